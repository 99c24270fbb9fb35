package org.refluo.dsl.ide.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Horizon;

/**
 * What a row of a spreadsheet stands for, and which rows are read. What is null, empty or 0 is left to the wizard.
 *
 * @param names the heading of the locations' names, or of the origins of links
 * @param firstYear with {@code lastYear}: one year to read, or several that become periods
 */
public record RowChoice(
        @Nullable Boolean links,
        String names,
        String destinations,
        int firstYear,
        int lastYear,
        List<RowCondition> filter) {
    public static final RowChoice PROPOSED = new RowChoice(null, "", "", 0, 0, List.of());

    public boolean isLinks() {
        return Boolean.TRUE.equals(links);
    }

    boolean hasPeriods() {
        return firstYear < lastYear;
    }

    Horizon horizon() {
        return hasPeriods() ? new Horizon(lastYear - firstYear + 1, firstYear) : Horizon.NONE;
    }
}
