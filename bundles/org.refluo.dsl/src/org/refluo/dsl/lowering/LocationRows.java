package org.refluo.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ModelTraversal;

/**
 * Where a location set stands in one of its data files, for an editor that writes there.
 *
 * @param columns those whose cells the set reads, in its columns or in the file's {@code where}, in the file's order
 * @param rows for each location's name; none where a joined file lacks it
 */
public record LocationRows(DataRows file, int nameColumn, List<Integer> columns, Map<String, List<Integer>> rows) {
    /** One for each file of a set that is no subset. */
    public static List<LocationRows> of(LocationsDeclaration locations, LoweringContext lowering) {
        if (locations.getFiles().isEmpty()) {
            return List.of();
        }
        FileTable table = FileTable.of(locations, lowering);
        return table.headings().files().stream()
                .map(file -> of(locations, table, file))
                .toList();
    }

    private static LocationRows of(LocationsDeclaration locations, FileTable table, DataRows file) {
        TableHeadings headings = table.headings();
        Set<Integer> columns = new TreeSet<>();
        for (ColumnDeclaration column : locations.getColumns()) {
            for (TableHeadings.Heading heading : headings.of(column)) {
                if (heading.file() == file) {
                    columns.add(heading.column());
                    columns.addAll(heading.byPeriod().values());
                    columns.add(headings.hasRowsByPeriod(column, file) ? file.periodColumn() : -1);
                }
            }
        }
        Expression filter = file.source().getFilter();
        if (filter != null) {
            ModelTraversal.within(filter, Reference.class).forEach(name -> columns.add(file.find(name.getName())));
        }
        int names = headings.nameColumn(file);
        columns.removeAll(List.of(-1, names));
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        for (int entry = 0; entry < table.rows().size(); entry++) {
            rows.put(table.rows().name(entry), table.rows().rows(file, entry));
        }
        return new LocationRows(file, names, List.copyOf(columns), rows);
    }

    /** In the order of the file. */
    public List<Integer> rowsOf(String location) {
        return rows.getOrDefault(location, List.of());
    }
}
