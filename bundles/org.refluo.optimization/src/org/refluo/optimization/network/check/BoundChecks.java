package org.refluo.optimization.network.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.ThroughputBounds;

/** A candidate without a limit is held to the supply, which cuts off plans in which material passes it twice. */
public final class BoundChecks {
    private BoundChecks() {}

    static List<Diagnostic> check(Network network) {
        ThroughputBounds throughput = new ThroughputBounds(network);
        List<Diagnostic> found = new ArrayList<>();
        for (Node node : network.nodes()) {
            if (node.isCandidate()) {
                boolean capped = !anywhere(network, node, node::mostCapacity);
                node.activities().stream()
                        .filter(activity -> activity.max() == null && (!capped || !node.counts(activity)))
                        .filter(Activity.Pass.class::isInstance)
                        .flatMap(activity -> circling(network, throughput, node, activity).stream())
                        .findFirst()
                        .ifPresent(found::add);
            }
        }
        return found;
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
