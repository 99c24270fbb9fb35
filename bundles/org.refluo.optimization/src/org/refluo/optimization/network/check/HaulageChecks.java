package org.refluo.optimization.network.check;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Route;

/** Whether the distances that {@code haulage} needs are known. */
public final class HaulageChecks {
    private HaulageChecks() {}

    static List<Diagnostic> check(Network network) {
        return check(
                network,
                Stream.concat(
                        network.indicators().stream()
                                .flatMap(one ->
                                        Stream.concat(Stream.of(one.value()), Stream.ofNullable(one.denominator()))),
                        network.requirements().stream().flatMap(Requirement::formulas)));
    }

    /** For formulas outside the network, such as the objectives of a plan. */
    public static List<Diagnostic> check(Network network, Stream<LinearFormula> formulas) {
        Set<Measure.Haulage> hauled = new HashSet<>();
        formulas.flatMap(formula -> formula.terms().stream()).forEach(term -> {
            if (term.measure() instanceof Measure.Haulage haulage) {
                hauled.add(haulage);
            }
        });
        return network.routes().stream()
                .filter(route -> hauled.stream()
                        .anyMatch(haulage -> haulage.from().node().equals(route.from())
                                && haulage.to().node().equals(route.to())
                                && route.isCalled(haulage.label())))
                .flatMap(route -> check(route, network.node(route.from()), network.node(route.to())).stream())
                .toList();
    }

    /** Coordinates are had by all sites of a node or by none, so one linked pair tells. */
    private static Optional<Diagnostic> check(Route route, Node from, Node to) {
        for (int fromSite = 0; fromSite < from.sites().size(); fromSite++) {
            for (int toSite = 0; toSite < to.sites().size(); toSite++) {
                if (route.joins(fromSite, toSite, 0)) {
                    return Double.isNaN(route.distances().between(fromSite, toSite))
                            ? Optional.of(unknownDistance(route, from.siteName(fromSite), to.siteName(toSite)))
                            : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    public static Diagnostic unknownDistance(Route route, String from, String to) {
        return Diagnostic.error(
                "unknown-distance",
                "'haulage' needs the distance from " + from + " to " + to
                        + ", which is not known. Give both a latitude and longitude, or the route 'distances from' a file.",
                route.origin());
    }
}
