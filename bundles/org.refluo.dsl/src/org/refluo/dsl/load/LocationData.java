package org.refluo.dsl.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.tables.Cell;
import org.refluo.tables.Table;

/**
 * A location set as it is written, in the model or in its data file. It is empty where the file cannot be read.
 *
 * @param cells for each site, one text for each column; an empty one where the cell is missing
 */
public record LocationData(List<String> sites, List<String> columns, List<List<String>> cells) {
    static LocationData of(LocationsDeclaration locations, Optional<Table> table) {
        List<String> columns =
                locations.getColumns().stream().map(ModelTraversal::nameOf).toList();
        List<String> sites = new ArrayList<>();
        List<List<String>> cells = new ArrayList<>();
        for (LocationRow row : locations.getRows()) {
            List<Expression> values = row.getValues();
            sites.add(ModelTraversal.nameOf(row));
            cells.add(IntStream.range(0, columns.size())
                    .mapToObj(column -> column < values.size() ? SourceFile.textOf(values.get(column)) : "")
                    .toList());
        }
        for (Table.Row row : table.map(Table::rows).orElse(List.of())) {
            sites.add(row.name().text());
            cells.add(row.values().stream().map(Cell::text).toList());
        }
        return new LocationData(List.copyOf(sites), columns, List.copyOf(cells));
    }
}
