package org.refluo.optimization.network;

import org.jspecify.annotations.Nullable;

/**
 * A quantity that is linear in the plan. One that names no material covers counted materials only where there are no
 * others.
 */
public sealed interface Measure {
    /** Whether it is a state, read at the end of the horizon, rather than summed over the periods. */
    default boolean isState() {
        return this instanceof Stock || this instanceof Opened;
    }

    /** The one material that it covers, if it names one. */
    default @Nullable Material material() {
        return null;
    }

    default Dimension dimension() {
        if (this instanceof Money || this instanceof Spending || this instanceof RouteSpending) {
            return Dimension.MONEY;
        }
        if (this instanceof Haulage) {
            return Dimension.HAULAGE;
        }
        Material material = material();
        return this instanceof Opened || (material != null && material.counted()) ? Dimension.COUNT : Dimension.MASS;
    }

    enum Dimension {
        MONEY,
        MASS,
        COUNT,
        HAULAGE
    }

    /** Over the whole network. */
    enum Money implements Measure {
        COST,
        REVENUE,
        PROFIT
    }

    record Inflow(Place place, @Nullable Material material) implements Measure {}

    record Outflow(Place place, @Nullable Material material) implements Measure {}

    /** @param label only the routes of this name count; null for all */
    record Flow(
            Place from,
            Place to,
            @Nullable Material material,
            @Nullable String label) implements Measure {}

    /** Amount times kilometres, likewise. */
    record Haulage(
            Place from,
            Place to,
            @Nullable Material material,
            @Nullable String label) implements Measure {}

    record Stock(Place place, @Nullable Material material) implements Measure {}

    /**
     * The number of sites that are open.
     *
     * @param size the name of the one size that counts, or null for any
     */
    record Opened(Place place, @Nullable String size) implements Measure {
        public Opened(Place place) {
            this(place, null);
        }
    }

    /** All costs of the place and of the routes that leave it. */
    record Spending(Place place) implements Measure {}

    /** All costs of the routes of one name between two places. */
    record RouteSpending(Place from, Place to, String label) implements Measure {}
}
