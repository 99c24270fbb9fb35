package org.refluo.dsl.validation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Route;

/**
 * Several routes may join two nodes, as road and rail do. But one without any cost or limit lets the plan get round the
 * others, and is most likely left over.
 */
final class ParallelRouteChecks {
    private ParallelRouteChecks() {}

    static void check(Network network, DiagnosticCollector findings) {
        Map<List<String>, List<Route>> byEnds =
                network.routes().stream().collect(Collectors.groupingBy(route -> List.of(route.from(), route.to())));
        for (Route free :
                network.routes().stream().filter(ParallelRouteChecks::isFree).toList()) {
            byEnds.getOrDefault(List.of(free.from(), free.to()), List.of()).stream()
                    .filter(other -> !isFree(other) && !Collections.disjoint(other.materials(), free.materials()))
                    .findFirst()
                    .ifPresent(other -> findings.warning(
                            DiagnosticCodes.NO_EFFECT,
                            "This route ships " + free.name()
                                    + " for nothing and without limit, so the plan can get round" + " the one on line "
                                    + other.origin().line() + ". Remove one, or give this one a cost.",
                            free.origin()));
        }
    }

    private static boolean isFree(Route route) {
        return route.values().isEmpty() && route.single() == null && route.links() == Route.Links.ALL;
    }
}
