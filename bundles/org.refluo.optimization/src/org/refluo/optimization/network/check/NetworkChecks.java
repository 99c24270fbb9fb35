package org.refluo.optimization.network.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Site;

/** Finds what is wrong with a network's structure. It needs no solver, and is quick enough to follow typing. */
public final class NetworkChecks {
    private NetworkChecks() {}

    public static List<Diagnostic> check(Network network) {
        List<Diagnostic> found = new ArrayList<>(YieldChecks.check(network));
        found.addAll(ValueChecks.check(network));
        found.addAll(RouteChecks.check(network));
        found.addAll(ReachChecks.check(network));
        found.addAll(BoundChecks.check(network));
        found.addAll(HaulageChecks.check(network));
        found.addAll(StateChecks.check(network));
        return found.stream().distinct().toList();
    }

    /**
     * One design for several scenarios needs the same sites and periods in each.
     *
     * @param scenarios the names of the two, for the message
     */
    public static void requireSameSites(Network first, Network other, String scenarios) {
        String both = "One design needs the same sites and periods in every scenario, but " + scenarios + " differ in ";
        if (first.periods() != other.periods()) {
            throw new ModelException("different-sites", both + "the number of periods.", first.origin());
        }
        if (!first.horizon().equals(other.horizon())) {
            throw new ModelException("different-sites", both + "their years.", first.origin());
        }
        for (Node node : first.nodes()) {
            if (!siteNames(node).equals(siteNames(other.node(node.name())))) {
                throw new ModelException(
                        "different-sites",
                        both + "the sites of " + node.name() + ". List them all, and shut some with 'available'.",
                        node.origin());
            }
            if (!startingPoints(node).equals(startingPoints(other.node(node.name())))) {
                throw new ModelException(
                        "different-sites",
                        "One design needs the same existing sites and lead times in every scenario, but " + scenarios
                                + " differ in those of " + node.name()
                                + ". Sweep what differs, or shut sites with 'available'.",
                        node.origin());
            }
        }
    }

    private static List<List<Integer>> startingPoints(Node node) {
        return IntStream.range(0, node.sites().size())
                .mapToObj(site -> List.of(node.exists(site) ? node.existingSize(site) : -1, node.leadTime(site)))
                .toList();
    }

    private static List<String> siteNames(Node node) {
        return node.sites().stream().map(Site::name).toList();
    }

    static String names(Collection<Material> materials) {
        return Phrases.and(materials.stream().map(Material::name).toList());
    }
}
