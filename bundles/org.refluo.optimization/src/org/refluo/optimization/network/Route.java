package org.refluo.optimization.network;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Coordinates;

/**
 * Shipping from the sites of one node to those of another. A statement with several ends becomes one route for each
 * pair of nodes, all with the statement's origin.
 *
 * @param materials what it carries, with the default already worked out
 * @param links which pairs of sites are joined; a site is never joined to itself, whatever this says
 * @param values those that the model gives
 * @param single where {@code single} stands, or null; routes from one node with an equal origin here and a material in
 *     common make one choice of destination
 * @param label the name after {@code as}, which several routes may share
 */
public record Route(
        String from,
        String to,
        List<Material> materials,
        Links links,
        Distances distances,
        Map<RouteValue, PairValue> values,
        @Nullable Origin single,
        Origin origin,
        @Nullable String label) {

    /** A route without a name. */
    public Route(
            String from,
            String to,
            List<Material> materials,
            Links links,
            Distances distances,
            Map<RouteValue, PairValue> values,
            @Nullable Origin single,
            Origin origin) {
        this(from, to, materials, links, distances, values, single, origin, null);
    }

    /** A route whose only values are the two most common. */
    public Route(
            String from,
            String to,
            List<Material> materials,
            Links links,
            Distances distances,
            @Nullable PairValue cost,
            @Nullable PairValue max,
            @Nullable Origin single,
            Origin origin) {
        this(from, to, materials, links, distances, new EnumMap<>(RouteValue.class), single, origin);
        values.compute(RouteValue.COST, (key, none) -> cost);
        values.compute(RouteValue.MAX, (key, none) -> max);
    }

    public @Nullable PairValue value(RouteValue key) {
        return values.get(key);
    }

    public @Nullable PairValue cost() {
        return value(RouteValue.COST);
    }

    public @Nullable PairValue max() {
        return value(RouteValue.MAX);
    }

    /** The same route with each of its values replaced. */
    public Route mapValues(ValueMapper<PairValue> mapper) {
        Map<RouteValue, PairValue> mapped = new EnumMap<>(RouteValue.class);
        for (RouteValue key : RouteValue.values()) {
            mapped.compute(key, (same, none) -> mapper.mapIfGiven(key.label(), value(key)));
        }
        return with(links, distances, mapped);
    }

    /** Every value that {@link #mapValues} replaces, in the same order. */
    public List<ValueMapper.Labelled<PairValue>> allValues() {
        return ValueMapper.collect(this::mapValues);
    }

    /** The same route between other pairs of sites. */
    public Route withLinks(Links otherLinks, Distances otherDistances) {
        return with(otherLinks, otherDistances, values);
    }

    private Route with(Links otherLinks, Distances otherDistances, Map<RouteValue, PairValue> otherValues) {
        return new Route(from, to, materials, otherLinks, otherDistances, otherValues, single, origin, label);
    }

    /** The period in which a shipment arrives, which may lie after the last. */
    public int arrival(int fromSite, int toSite, int period) {
        PairValue transit = value(RouteValue.TRANSIT_TIME);
        return transit == null ? period : period + SiteValue.periods(transit.at(fromSite, toSite, period));
    }

    /** Whether the plan decides for each pair and period if it ships at all. */
    public boolean isSwitched() {
        return single != null || values.containsKey(RouteValue.FIXED_COST) || values.containsKey(RouteValue.MIN);
    }

    /** What a route carries by default: all that one end puts out and the other takes in. */
    public static List<Material> cargo(Node from, Node to) {
        return from.outputs().stream().filter(to.inputs()::contains).toList();
    }

    /** Whether a measure that names a route, or none, covers this one. */
    public boolean isCalled(@Nullable String name) {
        return name == null || name.equals(label);
    }

    /** Such as {@code Region -> Centre}. */
    public String name() {
        return from + " -> " + to;
    }

    /** Whether both are {@code single} and a site must choose between their destinations. */
    public boolean competesWith(Route other) {
        return single != null
                && single.equals(other.single)
                && from.equals(other.from)
                && !Collections.disjoint(materials, other.materials);
    }

    public boolean joins(int fromSite, int toSite, int period) {
        return (fromSite != toSite || !from.equals(to)) && links.joins(fromSite, toSite, period);
    }

    /** False for a pair that {@code within} or an empty cell of a matrix drops. */
    @FunctionalInterface
    public interface Links {
        Links ALL = (fromSite, toSite, period) -> true;

        boolean joins(int fromSite, int toSite, int period);
    }

    /** Kilometres between two sites, or NaN where they are not known. */
    @FunctionalInterface
    public interface Distances {
        double between(int fromSite, int toSite);

        /** Where the ways run that they measure; null unless those are roads. */
        default @Nullable RoadShapes roads() {
            return null;
        }

        /** The same kilometres, known to be over these roads. */
        default Distances over(@Nullable RoadShapes roads) {
            return new Distances() {
                @Override
                public double between(int fromSite, int toSite) {
                    return Distances.this.between(fromSite, toSite);
                }

                @Override
                public @Nullable RoadShapes roads() {
                    return roads;
                }
            };
        }

        static Distances greatCircle(List<Site> from, List<Site> to) {
            return (fromSite, toSite) -> {
                Coordinates start = from.get(fromSite).coordinates();
                Coordinates end = to.get(toSite).coordinates();
                return start == null || end == null ? Double.NaN : start.distanceTo(end);
            };
        }
    }
}
