package org.refluo.dsl.ide.importing;

import java.nio.file.Path;
import java.util.Map;
import org.refluo.optimization.value.Coordinates;

/**
 * What the user has chosen for a spreadsheet.
 *
 * @param columns by their headings, those that the user has changed; the others are proposed by what they hold
 * @param copies whether the rows are written into the model, and not read from the file at each run
 * @param places by location, the coordinates that have been looked up
 */
public record ImportRequest(
        Path model,
        String name,
        boolean copies,
        RowChoice rows,
        Map<String, ColumnChoice> columns,
        Map<String, Coordinates> places) {
    public ImportRequest(Path model, String name, boolean copies, RowChoice rows, Map<String, ColumnChoice> columns) {
        this(model, name, copies, rows, columns, Map.of());
    }
}
