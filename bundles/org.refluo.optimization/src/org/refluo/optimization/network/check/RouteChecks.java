package org.refluo.optimization.network.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;

/** Whether each route carries something between some sites. */
final class RouteChecks {
    private RouteChecks() {}

    static List<Diagnostic> check(Network network) {
        List<Diagnostic> found = new ArrayList<>();
        for (Route route : network.routes()) {
            Node from = network.node(route.from());
            Node to = network.node(route.to());
            for (Material material : route.materials()) {
                if (!from.outputs().contains(material) || !to.inputs().contains(material)) {
                    found.add(Diagnostic.error(
                            "wrong-cargo",
                            "The route " + route.name() + " cannot carry " + material.name() + ": " + ends(from, to)
                                    + ". Take it out of 'carrying', or add a statement that handles it.",
                            route.origin()));
                }
            }
            if (route.materials().isEmpty()) {
                found.add(Diagnostic.warning(
                        "empty-route",
                        "The route " + route.name() + " carries nothing: " + ends(from, to) + ". "
                                + (Route.cargo(to, from).isEmpty()
                                        ? "Give them a material in common, or remove the route."
                                        : "Turn it round."),
                        route.origin()));
            } else if (!from.sites().isEmpty()
                    && IntStream.range(0, from.sites().size()).noneMatch(leaving(network, route))) {
                found.add(Diagnostic.warning(
                        "empty-route",
                        "The route " + route.name() + " carries nothing, since it joins no two sites. "
                                + (route.value(RouteValue.TRANSIT_TIME) != null
                                        ? "Check that what it 'takes' ends within the horizon."
                                        : from == to && from.sites().size() == 1
                                                ? "A site does not ship to itself."
                                                : "Check its 'within', its 'where' and its files."),
                        route.origin()));
            }
        }
        return found;
    }

    /** Whether the route joins a site to any other, in any period that is early enough to arrive. */
    static IntPredicate leaving(Network network, Route route) {
        int destinations = network.node(route.to()).sites().size();
        return site -> leaves(route, site, destinations, network.periods());
    }

    private static boolean leaves(Route route, int site, int destinations, int periods) {
        for (int period = 0; period < periods; period++) {
            for (int destination = 0; destination < destinations; destination++) {
                if (route.joins(site, destination, period) && route.arrival(site, destination, period) < periods) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String ends(Node from, Node to) {
        return from.name() + " puts out " + namesOrNothing(from.outputs()) + ", and " + to.name() + " takes in "
                + namesOrNothing(to.inputs());
    }

    private static String namesOrNothing(List<Material> materials) {
        return materials.isEmpty() ? "nothing" : NetworkChecks.names(materials);
    }
}
