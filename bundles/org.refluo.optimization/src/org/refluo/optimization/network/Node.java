package org.refluo.optimization.network;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/**
 * A source, facility or sink, with its sites.
 *
 * @param values those that the model gives
 * @param sizes in the order in which a site can grow through them
 * @param decisions by the number of the site; empty unless a plan fixes some sites
 */
public record Node(
        String name,
        NodeKind kind,
        List<Site> sites,
        List<Activity> activities,
        Map<NodeValue, SiteValue> values,
        List<Size> sizes,
        Map<Integer, SiteDecision> decisions,
        Origin origin) {

    public Node(
            String name,
            NodeKind kind,
            List<Site> sites,
            List<Activity> activities,
            Map<NodeValue, SiteValue> values,
            List<Size> sizes,
            Origin origin) {
        this(name, kind, sites, activities, values, sizes, Map.of(), origin);
    }

    /** A node without sizes, whose only values are the four most common. */
    public Node(
            String name,
            NodeKind kind,
            List<Site> sites,
            List<Activity> activities,
            @Nullable SiteValue capacity,
            @Nullable SiteValue openingCost,
            @Nullable SiteValue fixedCost,
            @Nullable SiteValue available,
            Origin origin) {
        this(name, kind, sites, activities, new EnumMap<>(NodeValue.class), List.of(), origin);
        values.compute(NodeValue.CAPACITY, (key, none) -> capacity);
        values.compute(NodeValue.OPENING_COST, (key, none) -> openingCost);
        values.compute(NodeValue.FIXED_COST, (key, none) -> fixedCost);
        values.compute(NodeValue.AVAILABLE, (key, none) -> available);
    }

    public @Nullable SiteValue value(NodeValue key) {
        return values.get(key);
    }

    public @Nullable SiteValue capacity() {
        return value(NodeValue.CAPACITY);
    }

    public @Nullable SiteValue openingCost() {
        return value(NodeValue.OPENING_COST);
    }

    public @Nullable SiteValue fixedCost() {
        return value(NodeValue.FIXED_COST);
    }

    public @Nullable SiteValue available() {
        return value(NodeValue.AVAILABLE);
    }

    /** The same node with each of its values, and of those of its sizes and activities, replaced. */
    public Node mapValues(ValueMapper<SiteValue> mapper) {
        Map<NodeValue, SiteValue> own = NodeValue.map(values, "", mapper);
        List<Size> mappedSizes =
                sizes.stream().map(size -> size.mapValues(mapper)).toList();
        List<Activity> mappedActivities =
                activities.stream().map(activity -> activity.mapValues(mapper)).toList();
        return new Node(name, kind, sites, mappedActivities, own, mappedSizes, decisions, origin);
    }

    /** Every value that {@link #mapValues} replaces, in the same order. */
    public List<ValueMapper.Labelled<SiteValue>> allValues() {
        return ValueMapper.collect(this::mapValues);
    }

    /** The same node with a site's decision taken, for every plan method. */
    public Node withDecision(int site, SiteDecision decision) {
        Map<Integer, SiteDecision> taken = new HashMap<>(decisions);
        taken.put(site, decision);
        return new Node(name, kind, sites, activities, values, sizes, Map.copyOf(taken), origin);
    }

    /** Whether the plan decides in which periods its sites are open. */
    public boolean isCandidate() {
        return isBuilt() || mayClose();
    }

    /** Whether a site is absent until the plan opens it, unless {@code existing} names it. */
    private boolean isBuilt() {
        return openingCost() != null || !sizes.isEmpty() || values.containsKey(NodeValue.EXISTING);
    }

    public boolean mayClose() {
        return values.containsKey(NodeValue.CLOSING_COST);
    }

    public boolean mayExpand() {
        return values.containsKey(NodeValue.EXPANSION_MAX)
                || values.containsKey(NodeValue.EXPANSION_COST)
                || values.containsKey(NodeValue.EXPANSION_UPKEEP);
    }

    /** Whether a site is open before the first period. */
    public boolean exists(int site) {
        if (decisions.get(site) == SiteDecision.Status.CLOSED && !mayClose()) {
            return false;
        }
        return !isBuilt()
                || isTrue(value(NodeValue.EXISTING), site)
                || sizes.stream().anyMatch(size -> isTrue(size.value(NodeValue.EXISTING), site));
    }

    /** The number of the size that an existing site has; 0 for a node without sizes. */
    public int existingSize(int site) {
        return IntStream.range(0, sizes.size())
                .filter(size -> isTrue(sizes.get(size).value(NodeValue.EXISTING), site))
                .max()
                .orElse(0);
    }

    private static boolean isTrue(@Nullable SiteValue condition, int site) {
        return condition != null && condition.isTrueAt(site, 0);
    }

    public int leadTime(int site) {
        SiteValue leadTime = value(NodeValue.LEAD_TIME);
        return leadTime == null ? 0 : leadTime.periodsAt(site, 0);
    }

    /** Whether opening or growth can take effect in a period: it must be buildable the lead time before. */
    public boolean mayGrow(int site, int period) {
        int paid = period - leadTime(site);
        SiteValue buildable = value(NodeValue.BUILDABLE);
        return paid >= 0 && (buildable == null || buildable.isTrueAt(site, paid));
    }

    public boolean stores() {
        return activities.stream().anyMatch(Activity.Store.class::isInstance);
    }

    /** Whether any yield or return may come out in a later period. */
    public boolean hasDelayedYields() {
        return activities.stream()
                .flatMap(activity -> activity.yields().stream())
                .anyMatch(output -> output.after() != null);
    }

    /** The materials that it takes in, in the order of its statements. */
    public List<Material> inputs() {
        return activities.stream()
                .flatMap(activity -> activity.inputs().stream())
                .distinct()
                .toList();
    }

    /** The materials that it puts out, in the order of its statements. */
    public List<Material> outputs() {
        return activities.stream()
                .flatMap(activity -> activity.outputs().stream())
                .distinct()
                .toList();
    }

    /** Whether any of what a statement handles is part of the throughput that {@code capacity} limits. */
    public boolean counts(Activity activity) {
        return !(activity instanceof Activity.Store)
                && activity.ingredients().stream().map(Ingredient::material).anyMatch(this::counts);
    }

    /** Whether a material adds to the throughput: pieces do so only where there is no mass. */
    public boolean counts(Material material) {
        return !material.counted() || isThroughputCounted();
    }

    /** What one unit of a statement adds to a site's throughput. */
    public Uncertain throughputPerUnit(Activity activity, int site, int period) {
        Uncertain sum = Uncertain.ZERO;
        for (Ingredient input : activity instanceof Activity.Store ? List.<Ingredient>of() : activity.ingredients()) {
            sum = counts(input.material()) ? sum.plus(input.at(site, period)) : sum;
        }
        return sum;
    }

    /** Its own capacity, to which an expansion adds: 0 for a node that expands and has neither one nor sizes. */
    public @Nullable SiteValue baseCapacity() {
        return capacity() == null && sizes.isEmpty() && mayExpand() ? SiteValue.of(Uncertain.ZERO, origin) : capacity();
    }

    /** The most capacity that a site can have in its largest size, fully expanded; infinite if there is no limit. */
    public double mostCapacity(int site, int period) {
        double ofSizes = sizes.stream()
                .mapToDouble(size -> highOrInfinite(size.value(NodeValue.CAPACITY), site, period))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        return Math.min(ofSizes, highOrInfinite(baseCapacity(), site, period)) + mostExpansion(site, period);
    }

    /** Infinite for an expansion without a max. */
    public double mostExpansion(int site, int period) {
        return mayExpand() ? highOrInfinite(value(NodeValue.EXPANSION_MAX), site, period) : 0;
    }

    private static double highOrInfinite(@Nullable SiteValue limit, int site, int period) {
        return limit == null ? Double.POSITIVE_INFINITY : limit.at(site, period).high();
    }

    /** Whether its throughput is in pieces, since it handles nothing else. */
    public boolean isThroughputCounted() {
        return activities.stream()
                .filter(activity -> !(activity instanceof Activity.Store))
                .flatMap(activity -> activity.ingredients().stream())
                .allMatch(ingredient -> ingredient.material().counted());
    }

    /** Such as {@code Dismantler Tuzla}; the node's name alone for a site that has no other. */
    public String siteName(int site) {
        String own = sites.get(site).name();
        return own.equals(name) ? name : name + " " + own;
    }

    public boolean isAvailable(int site, int period) {
        SiteValue available = available();
        return (available == null || available.isTrueAt(site, period))
                && (decisions.isEmpty() || decisions.get(site) != SiteDecision.Status.CLOSED);
    }
}
