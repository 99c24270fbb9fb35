package org.refluo.optimization.plan.result;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.value.Coordinates;

/**
 * A site and what the plan makes of it.
 *
 * @param openedIn the first period in which it is open, or null if it never is
 * @param throughput for each period, what its {@code capacity} would limit
 * @param capacity for each period, 0 while it is closed; empty where it has none
 * @param origin the node's declaration
 * @param initial its state before the first period
 * @param schedule its state in each period
 */
public record SiteUse(
        String node,
        NodeKind kind,
        String site,
        @Nullable Coordinates coordinates,
        boolean candidate,
        @Nullable Integer openedIn,
        List<Double> throughput,
        List<Double> capacity,
        Origin origin,
        SiteDecision.State initial,
        SiteDecision.Schedule schedule) {

    /** A site without sizes or expansion that stays open. */
    public SiteUse(
            String node,
            NodeKind kind,
            String site,
            @Nullable Coordinates coordinates,
            boolean candidate,
            @Nullable Integer openedIn,
            List<Double> throughput,
            List<Double> capacity,
            Origin origin) {
        this(
                node,
                kind,
                site,
                coordinates,
                candidate,
                openedIn,
                throughput,
                capacity,
                origin,
                new SiteDecision.State(!candidate, null, 0),
                new SiteDecision.Schedule(IntStream.rangeClosed(1, throughput.size())
                        .mapToObj(period -> new SiteDecision.State(openedIn != null && period >= openedIn, null, 0))
                        .toList()));
    }

    /** Such as {@code Plant Bor}; the node's name alone for a site that has no other. */
    public String fullName() {
        return site.equals(node) ? node : node + " " + site;
    }

    /** Whether it is a candidate that is open before the first period. */
    public boolean existing() {
        return candidate && initial.open();
    }

    /** The sizes that it has, in order. */
    public List<String> sizes() {
        return schedule.states().stream()
                .map(SiteDecision.State::size)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** @param period from 1 */
    public SiteDecision.State state(int period) {
        return schedule.states().get(period - 1);
    }

    /** The period at whose start it closes, or null if it does not. */
    public @Nullable Integer closedIn() {
        for (int period = 1; period <= schedule.states().size(); period++) {
            if (candidate && !state(period).open() && (period == 1 ? initial : state(period - 1)).open()) {
                return period;
            }
        }
        return null;
    }

    /** Whether there is more to say of it than when it opens: it exists already, has a size, expands or closes. */
    public boolean hasHistory() {
        return existing()
                || closedIn() != null
                || schedule.states().stream().anyMatch(state -> state.size() != null || state.expansion() > 0);
    }

    /** In any period. */
    public boolean isOpen() {
        return openedIn != null;
    }

    public double totalThroughput() {
        return throughput.stream().mapToDouble(Double::doubleValue).sum();
    }

    public double totalCapacity() {
        return capacity.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Throughput over capacity while it is open, or null where it has no capacity. */
    public @Nullable Double utilisation() {
        double total = totalCapacity();
        return total > 0 ? totalThroughput() / total : null;
    }
}
