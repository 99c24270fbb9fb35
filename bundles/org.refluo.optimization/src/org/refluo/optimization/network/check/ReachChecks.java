package org.refluo.optimization.network.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Route;

/** Follows each material from where it enters the network: what it never reaches, and where it is stuck. */
final class ReachChecks {
    private final Network network;
    private final Map<String, Set<Material>> present = new HashMap<>();
    private final List<Diagnostic> found = new ArrayList<>();

    private ReachChecks(Network network) {
        this.network = network;
    }

    static List<Diagnostic> check(Network network) {
        ReachChecks checks = new ReachChecks(network);
        checks.spread();
        network.nodes().forEach(checks::check);
        return checks.found;
    }

    private void spread() {
        for (Node node : network.nodes()) {
            for (Activity activity : node.activities()) {
                if (!activity.takesIn() || (activity instanceof Activity.Store store && store.initial() != null)) {
                    arrive(node, activity.material());
                }
            }
        }
    }

    private void arrive(Node node, Material material) {
        if (!presentAt(node).add(material)) {
            return;
        }
        for (Activity activity : node.activities()) {
            if (handles(activity, material)) {
                for (Material output : activity.outputs()) {
                    exits(node, output).forEach(route -> arrive(network.node(route.to()), output));
                }
            }
        }
    }

    private static boolean handles(Activity activity, Material material) {
        return activity.ingredients().stream().anyMatch(one -> one.material().equals(material));
    }

    private Set<Material> presentAt(Node node) {
        return present.computeIfAbsent(node.name(), name -> new HashSet<>());
    }

    private List<Route> exits(Node node, Material material) {
        return network.routes().stream()
                .filter(route ->
                        route.from().equals(node.name()) && route.materials().contains(material))
                .toList();
    }

    private void check(Node node) {
        if (presentAt(node).isEmpty()) {
            found.add(unreached(node));
        } else {
            node.activities()
                    .forEach(activity -> activity.inputs().forEach(material -> checkBrought(node, activity, material)));
        }
        Set<Material> seen = new HashSet<>();
        for (Activity activity : node.activities()) {
            if (presentAt(node).stream().anyMatch(material -> handles(activity, material))) {
                for (Material output : activity.outputs()) {
                    if (!exits(node, output).isEmpty()) {
                        checkStranded(node, activity);
                    } else if (seen.add(output)) {
                        found.add(nowhereToGo(node, activity, output));
                    }
                }
            }
        }
    }

    private Diagnostic unreached(Node node) {
        String message;
        if (node.activities().isEmpty()) {
            String statements = switch (node.kind()) {
                case SOURCE -> "'supplies' or 'offers'";
                case FACILITY -> "'passes' or 'process'";
                case SINK -> "'accepts'";
            };
            message = node.name() + " handles no material, so nothing goes through it. Add " + statements + ".";
        } else {
            message = "Nothing reaches " + node.name() + ", which takes in " + NetworkChecks.names(node.inputs())
                    + ". Add a route to it from a node that has that to ship, or remove it.";
        }
        return Diagnostic.warning("unreached-node", message, node.origin(), node.name());
    }

    /** What a site makes leaves it, so a statement for that material is idle unless a route brings some. */
    private void checkBrought(Node node, Activity activity, Material material) {
        boolean made = node.activities().stream()
                .anyMatch(other -> !handles(other, material) && other.outputs().contains(material));
        boolean brought = network.routes().stream()
                .anyMatch(route ->
                        route.to().equals(node.name()) && route.materials().contains(material));
        if (made && !brought) {
            found.add(Diagnostic.warning(
                    "own-output",
                    "'" + activity.keyword() + "' applies to what " + node.name() + " receives, and no route brings it "
                            + material.name()
                            + ". What it makes itself is shipped at once: move this statement to a facility of its own, with a route from "
                            + node.name() + ".",
                    activity.origin()));
        } else if (!brought && activity.inputs().size() > 1 && !presentAt(node).contains(material)) {
            found.add(Diagnostic.warning(
                    "missing-ingredient",
                    "No route brings " + node.name() + " the " + material.name()
                            + " that this recipe takes, so it can never run. Add a route from a node that has some, or take it out of the recipe.",
                    activity.origin()));
        }
    }

    private Diagnostic nowhereToGo(Node node, Activity activity, Material material) {
        List<String> takers = network.nodes().stream()
                .filter(other -> other != node && other.inputs().contains(material))
                .map(Node::name)
                .toList();
        String remedy = takers.isEmpty()
                ? "Add a sink that accepts it, and a route there."
                : "Add a route that carries it, such as 'route " + node.name() + " -> " + takers.get(0) + "'.";
        return Diagnostic.error(
                "nowhere-to-go",
                "The " + material.name() + " that " + node.name() + " puts out has nowhere to go. " + remedy,
                activity.origin(),
                Stream.concat(Stream.of(node.name(), material.name()), takers.stream())
                        .toArray(String[]::new));
    }

    /** A supply must leave, so a site that has one needs a link of its own. */
    private void checkStranded(Node node, Activity activity) {
        if (!(activity instanceof Activity.Supply supply) || node.isCandidate()) {
            return;
        }
        List<Route> routes = exits(node, supply.material());
        IntPredicate linked = routes.stream()
                .map(route -> RouteChecks.leaving(network, route))
                .reduce(site -> false, IntPredicate::or);
        List<String> stranded = IntStream.range(0, node.sites().size())
                .filter(linked.negate())
                .filter(site -> IntStream.range(0, network.periods())
                        .anyMatch(period -> node.isAvailable(site, period)
                                && supply.amount().at(site, period).high() > 0))
                .mapToObj(site -> node.sites().get(site).name())
                .toList();
        if (!stranded.isEmpty()) {
            found.add(Diagnostic.warning(
                    "stranded-site",
                    "No link takes " + supply.material().name() + " away from " + Phrases.and(stranded)
                            + ", so there can be no plan. Widen 'within' or 'where', add a link to the route's file, or add a site nearby.",
                    routes.get(0).origin()));
        }
    }
}
