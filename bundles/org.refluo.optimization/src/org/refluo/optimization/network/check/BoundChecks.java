package org.refluo.optimization.network.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.ThroughputBounds;

/** A choice to open a site or to use a link can only be stated where something limits the amount behind it. */
public final class BoundChecks {
    private BoundChecks() {}

    static List<Diagnostic> check(Network network) {
        ThroughputBounds throughput = new ThroughputBounds(network);
        List<Diagnostic> found = new ArrayList<>();
        for (Node node : network.nodes()) {
            if (node.isCandidate() && node.mayExpand()) {
                if (anywhere(
                        network,
                        node,
                        (site, period) -> Math.min(
                                node.mostExpansion(site, period), throughput.throughput(node, site, period)))) {
                    found.add(unlimitedExpansion(node));
                    continue;
                }
            }
            if (node.isCandidate()) {
                boolean capped = !anywhere(network, node, node::mostCapacity);
                List<Activity> unlimited = node.activities().stream()
                        .filter(activity -> activity.max() == null && (!capped || !node.counts(activity)))
                        .toList();
                unlimited.stream()
                        .filter(activity -> anywhere(
                                network, node, (site, period) -> throughput.handled(node, activity, site, period)))
                        .findFirst()
                        .map(activity -> unlimitedCandidate(node, activity))
                        .or(() -> unlimited.stream()
                                .filter(Activity.Pass.class::isInstance)
                                .flatMap(activity -> circling(network, throughput, node, activity).stream())
                                .findFirst())
                        .ifPresent(found::add);
            }
        }
        for (Route route : network.routes()) {
            Node from = network.node(route.from());
            if (route.isSwitched()
                    && route.max() == null
                    && anywhere(network, from, (site, period) -> throughput.shipped(route, from, site, period))) {
                found.add(unlimitedRoute(route));
            }
        }
        return found;
    }

    public static Diagnostic unlimitedCandidate(Node node, Activity activity) {
        return Diagnostic.error(
                "needs-capacity",
                "The sites of " + node.name()
                        + " are candidates, so what they handle needs a limit, and no supply limits their "
                        + activity.material().name() + ". " + remedy(node, activity),
                activity.origin(),
                node.name());
    }

    /** The supply bounds a site that material passes once. A requirement can make it pass again. */
    private static Optional<Diagnostic> circling(
            Network network, ThroughputBounds throughput, Node node, Activity activity) {
        List<String> circle =
                network.requirements().isEmpty() ? List.of() : throughput.circle(node, activity.material());
        return circle.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                        "circling-material",
                        "The " + activity.material().name() + " can come back to " + node.name() + " by way of "
                                + Phrases.and(circle)
                                + ", but a candidate without a limit passes the supply once at most, which may cut off the best plan. "
                                + remedy(node, activity),
                        activity.origin()));
    }

    private static String remedy(Node node, Activity activity) {
        return "Give " + (node.counts(activity) ? node.name() + " a 'capacity', or " : "") + "this statement a 'max'.";
    }

    public static Diagnostic unlimitedExpansion(Node node) {
        return Diagnostic.error(
                "needs-capacity",
                "The sites of " + node.name()
                        + " are candidates, so their expansion needs a limit, and no supply limits what they handle. Give 'expansion' a 'max'.",
                node.origin());
    }

    public static Diagnostic unlimitedRoute(Route route) {
        String statement =
                route.single() != null ? "single" : route.value(RouteValue.MIN) != null ? "min" : "fixed cost";
        return Diagnostic.error(
                "needs-capacity",
                "'" + statement + "' needs a limit on what one site ships, and nothing limits " + route.name()
                        + ". Give the route a 'max', or " + route.from() + " a 'capacity'.",
                Objects.requireNonNullElse(route.single(), route.origin()),
                route.from());
    }

    private static boolean anywhere(Network network, Node node, Bound bound) {
        return IntStream.range(0, network.periods())
                .anyMatch(period -> IntStream.range(0, node.sites().size())
                        .anyMatch(site -> Double.isInfinite(bound.at(site, period))));
    }

    @FunctionalInterface
    private interface Bound {
        double at(int site, int period);
    }
}
