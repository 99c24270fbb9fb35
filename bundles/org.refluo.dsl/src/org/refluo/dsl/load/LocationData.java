package org.refluo.dsl.load;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.dsl.lowering.LocationTable;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;

/**
 * A location set as it is written, in the model or in its data file. It is empty where the file cannot be read.
 *
 * @param cells for each site, one text for each column; an empty one where the cell is missing
 */
public record LocationData(List<String> sites, List<String> columns, List<List<String>> cells) {
    /** @throws ModelException if its rows cannot be told */
    static LocationData of(LocationsDeclaration locations, LocationTable table) {
        List<ColumnDeclaration> columns = columnsOf(locations);
        List<String> names = table.allNames();
        int[] rows = table.rows();
        List<List<String>> byColumn =
                columns.stream().map(column -> cells(column, table, rows)).toList();
        return new LocationData(
                Arrays.stream(rows).mapToObj(names::get).toList(),
                columns.stream().map(ModelTraversal::nameOf).toList(),
                IntStream.range(0, rows.length)
                        .mapToObj(row ->
                                byColumn.stream().map(column -> column.get(row)).toList())
                        .toList());
    }

    static LocationData empty(LocationsDeclaration locations) {
        return new LocationData(
                List.of(),
                columnsOf(locations).stream().map(ModelTraversal::nameOf).toList(),
                List.of());
    }

    private static List<ColumnDeclaration> columnsOf(LocationsDeclaration locations) {
        LocationsDeclaration table = ColumnScopes.tableOf(locations);
        return table == null ? List.of() : table.getColumns();
    }

    private static List<String> cells(ColumnDeclaration column, LocationTable table, int[] rows) {
        LocationsDeclaration set = (LocationsDeclaration) column.eContainer();
        int index = ColumnScopes.writtenColumns(set).indexOf(column);
        if (index < 0 || set.getRows().isEmpty() || !set.getJudges().isEmpty()) {
            return table.shown(column);
        }
        return Arrays.stream(rows)
                .mapToObj(row -> set.getRows().get(row).getValues())
                .map(values -> index < values.size() ? SourceFile.textOf(values.get(index)) : "")
                .toList();
    }
}
