package org.refluo.optimization.compiler;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;

/**
 * The pairs of sites that a route joins, numbered by period of departure, origin and destination. The origin is
 * available then, or may have yields coming out; the destination is so on arrival, which is within the horizon.
 */
public final class Arcs {
    private final Route route;
    private final Node from;
    private final Node to;
    private final int[] starts;
    private final int[] destinations;

    /** @param tooMany is thrown if there are more than {@code most} */
    Arcs(Network network, Route route, long most, Supplier<ModelException> tooMany) {
        this.route = route;
        from = network.node(route.from());
        to = network.node(route.to());
        int origins = from.sites().size();
        starts = new int[network.periods() * origins + 1];
        IntStream.Builder found = IntStream.builder();
        int count = 0;
        boolean immediate = route.value(RouteValue.TRANSIT_TIME) == null;
        boolean delayedYields = from.hasDelayedYields();
        for (int period = 0; period < network.periods(); period++) {
            int now = period;
            int[] available = destinations(site -> !immediate || to.isAvailable(site, now));
            for (int site = 0; site < origins; site++) {
                if (delayedYields || from.isAvailable(site, period)) {
                    for (int destination : available) {
                        if (route.joins(site, destination, period)
                                && (immediate || arrives(network, site, destination, period))) {
                            found.add(destination);
                            count++;
                        }
                    }
                }
                if (count > most) {
                    throw tooMany.get();
                }
                starts[period * origins + site + 1] = count;
            }
        }
        destinations = found.build().toArray();
    }

    private boolean arrives(Network network, int fromSite, int toSite, int period) {
        int arrival = route.arrival(fromSite, toSite, period);
        return arrival < network.periods() && to.isAvailable(toSite, arrival);
    }

    private int[] destinations(IntPredicate wanted) {
        return IntStream.range(0, route.materials().isEmpty() ? 0 : to.sites().size())
                .filter(wanted)
                .toArray();
    }

    public Route route() {
        return route;
    }

    public Node from() {
        return from;
    }

    public Node to() {
        return to;
    }

    public int size() {
        return destinations.length;
    }

    public void forEach(Visitor visitor) {
        int origins = from.sites().size();
        for (int slot = 0; slot < starts.length - 1; slot++) {
            for (int arc = starts[slot]; arc < starts[slot + 1]; arc++) {
                visitor.visit(arc, slot % origins, destinations[arc], slot / origins);
            }
        }
    }

    void forEachFrom(int site, int period, Visitor visitor) {
        forEach(new Place(route.from(), site), Place.of(route.to()), period, visitor);
    }

    /** Visits those from one place to another in a period, without looking at the rest. */
    void forEach(Place origin, Place destination, int period, Visitor visitor) {
        int origins = from.sites().size();
        for (int site : origin.sites(from)) {
            int first = starts[period * origins + site];
            int end = starts[period * origins + site + 1];
            if (!destination.isWholeNode()) {
                first = Arrays.binarySearch(destinations, first, end, destination.site());
                end = first < 0 ? first : first + 1;
            }
            for (int arc = first; arc < end; arc++) {
                visitor.visit(arc, site, destinations[arc], period);
            }
        }
    }

    Ends ends(int arc) {
        int low = 0;
        int high = starts.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (starts[middle] <= arc) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Ends(
                low % from.sites().size(), destinations[arc], low / from.sites().size());
    }

    record Ends(int fromSite, int toSite, int period) {}

    @FunctionalInterface
    public interface Visitor {
        void visit(int arc, int fromSite, int toSite, int period);
    }
}
