package org.refluo.benchmark;

import java.util.Locale;

/** The kinds of network that studies of reverse logistics have, each with its usual size and the gap that suits it. */
enum Shape {
    TEN_YEARS(80, 20, 6, 10, 1e-3),
    TWENTY_SCENARIOS(80, 20, 6, 20, 1e-3),
    RISING_QUOTA(100, 25, 8, 5, 1e-3),
    SINGLE_ROUTES(120, 20, 6, 1, 1e-3),
    NATIONAL(1500, 120, 20, 1, 1e-2),
    MEDIAN(300, 0, 0, 1, 1e-4),
    SIZES(50, 12, 4, 10, 1e-3),
    FIXED_LINKS(100, 20, 6, 1, 1e-3),
    CLOSED_LOOP(80, 20, 6, 6, 1e-3);

    final int towns;
    final int sorters;
    final int plants;

    /** The number of periods, or of scenarios. */
    final int stages;

    final double gap;

    Shape(int towns, int sorters, int plants, int stages, double gap) {
        this.towns = towns;
        this.sorters = sorters;
        this.plants = plants;
        this.stages = stages;
        this.gap = gap;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
