package org.refluo.dsl.ide.places;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Coordinates;

/** The coordinates of one location set, in the model's text or in its data files. */
interface CoordinateTable {
    /** The locations that have coordinates, by name. */
    Map<String, Coordinates> placed();

    /** The locations without, in their order, each with the places where a check would say so. */
    Map<String, List<Origin>> unplaced();

    /** Whether there are cells for the coordinates already, so that one location can be filled in alone. */
    boolean hasColumns();

    /** Where a check would say that the columns are missing. */
    default List<Origin> columnOrigins() {
        return List.of();
    }

    /** Adds the columns where they are missing, and fills in some of the unplaced locations. */
    List<FileChange> fill(Map<String, Coordinates> chosen);

    /** With four decimals, which is about ten metres. Three could be read as thousands. */
    static List<String> written(Coordinates place) {
        return List.of(
                String.format(Locale.ROOT, "%.4f", place.latitude()),
                String.format(Locale.ROOT, "%.4f", place.longitude()));
    }
}
