package org.refluo.optimization.compiler;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Ingredient;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Requirement;

/**
 * What a row of the program is about, in the model's terms.
 *
 * @param site {@link VariableIndex#NONE} without a node
 * @param period {@link VariableIndex#OVERALL} for a requirement over the horizon
 * @param other for a route's limit, the destination; for a size's limit, the size; for a yield or an ingredient, its material; otherwise empty
 */
public record ConstraintSubject(
        Kind kind,
        @Nullable Node node,
        int site,
        @Nullable Activity activity,
        @Nullable Requirement requirement,
        String other,
        int period,
        Origin origin) {

    public enum Kind {
        CAPACITY,
        MINIMUM,
        EXPANSION,
        MIN,
        MAX,
        ROUTE_MIN,
        ROUTE_MAX,
        REQUIRE,
        SINGLE,
        SUPPLY,
        INITIAL,
        FINAL,
        INGREDIENT,
        YIELD;

        /** Whether the modeller sets it, rather than finds it so. */
        public boolean isLimit() {
            return compareTo(SINGLE) < 0;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    static ConstraintSubject of(
            Kind kind, Node node, int site, @Nullable Activity activity, int period, Origin origin) {
        return new ConstraintSubject(kind, node, site, activity, null, "", period, origin);
    }

    public @Nullable String nodeName() {
        return node == null ? null : node.name();
    }

    public @Nullable String siteName() {
        return node == null ? null : node.sites().get(site).name();
    }

    /** A capacity or minimum has one only where it covers no other. */
    public @Nullable String materialName() {
        if ((kind == Kind.CAPACITY || kind == Kind.MINIMUM) && node != null) {
            List<String> names = node.activities().stream()
                    .filter(node::counts)
                    .flatMap(one -> one.ingredients().stream())
                    .map(Ingredient::material)
                    .filter(node::counts)
                    .map(Material::name)
                    .distinct()
                    .toList();
            return names.size() == 1 ? names.get(0) : null;
        }
        return activity == null ? null : activity.name();
    }

    /** Counted from 1, as results do. */
    public @Nullable Integer periodNumber() {
        return period == VariableIndex.OVERALL ? null : period + 1;
    }

    /** Whether its amounts are pieces rather than mass. */
    public boolean isCounted() {
        return activity != null ? activity.material().counted() : node != null && node.isThroughputCounted();
    }

    /** Such as {@code the capacity of Dismantler Tuzla in period 2}. */
    public String describe(Network network) {
        return phrase(node == null ? "" : node.siteName(site)) + when(network);
    }

    public String when(Network network) {
        if (period == VariableIndex.OVERALL) {
            return network.periods() == 1 ? "" : " overall";
        }
        return network.during(period);
    }

    /** @param place stands for the site, and is empty for a requirement on the whole network */
    public String phrase(String place) {
        String of = " of " + materialName();
        String stock = activity instanceof Activity.Store ? " stock" : "";
        return switch (kind) {
            case CAPACITY, MINIMUM -> "the " + kind.word() + " of " + place + (other.isEmpty() ? "" : " as " + other);
            case EXPANSION -> "the max expansion of " + place;
            case ROUTE_MIN -> "the min from " + place + (other.isEmpty() ? "" : " to " + other);
            case MIN, MAX -> "the " + kind.word() + stock + of + " at " + place;
            case ROUTE_MAX -> "the max from " + place + (other.isEmpty() ? "" : " to " + other);
            case REQUIRE -> Objects.requireNonNull(requirement).text() + (place.isEmpty() ? "" : " for " + place);
            case SINGLE -> "the single destination of " + place;
            case SUPPLY -> "the supply" + of + " at " + place;
            case INITIAL, FINAL -> "the " + kind.word() + " stock" + of + " at " + place;
            case INGREDIENT -> "the amount of " + other + " in the process of " + materialName() + " at " + place;
            case YIELD -> "the yield of " + other + " from " + materialName() + " at " + place;
        };
    }
}
