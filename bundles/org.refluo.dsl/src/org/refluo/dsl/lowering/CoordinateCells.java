package org.refluo.dsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.lowering.TableHeadings.Heading;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Coordinates;
import org.refluo.tables.Axis;
import org.refluo.tables.Cell;

/**
 * Where the coordinates of a location set stand in its data files, or would have to stand. An editor fills them in from
 * this, so it can be had while they are missing.
 *
 * @param file the one with the headings of the coordinates' defaults, else of the coordinates, else the first
 * @param columns of the latitude and the longitude; none if no file has their headings
 */
public record CoordinateCells(DataRows file, int nameColumn, List<Integer> columns, List<Location> locations) {
    /**
     * @param rows its rows in the file; none if that is a joined one which lacks it
     * @param coordinates null unless both can be read
     * @param isMissing whether it has neither of them, or lies at 0, 0
     */
    public record Location(
            String name,
            Origin origin,
            List<Integer> rows,
            @Nullable Coordinates coordinates,
            boolean isMissing) {}

    /** Empty where the coordinates are computed, or where the two do not come from one file. */
    public static Optional<CoordinateCells> of(LocationsDeclaration table, LoweringContext lowering) {
        TableHeadings headings = new TableHeadings(table, lowering.files());
        List<ColumnDeclaration> declared = declared(table);
        List<Heading> own = declared.isEmpty()
                ? found(headings, Stream.of("latitude", "longitude"))
                : declared.stream().flatMap(axis -> headings.of(axis).stream()).toList();
        List<Heading> defaults = found(
                headings,
                declared.stream()
                        .flatMap(axis -> axis.getFallback() instanceof Reference name
                                ? Stream.of(name.getName())
                                : Stream.of()));
        boolean direct = declared.stream()
                .allMatch(axis -> axis.getValue() == null || (axis.getValue() instanceof Reference && !own.isEmpty()));
        if (declared.size() == 1 || !direct || !isPairOrNone(own) || !isPairOrNone(defaults)) {
            return Optional.empty();
        }
        List<Heading> target = defaults.isEmpty() ? own : defaults;
        DataRows file =
                target.isEmpty() ? headings.files().get(0) : target.get(0).file();
        JoinedRows rows = new JoinedRows(table, headings, lowering);
        List<Location> locations = IntStream.range(0, rows.size())
                .mapToObj(entry -> {
                    List<Cell> cells = cells(own, rows, entry);
                    return location(rows, entry, file, cells.isEmpty() ? cells(defaults, rows, entry) : cells);
                })
                .toList();
        return Optional.of(new CoordinateCells(
                file,
                headings.nameColumn(file),
                target.stream().map(Heading::column).toList(),
                locations));
    }

    /** The columns {@code latitude} and {@code longitude}, in this order, as far as a set declares them. */
    public static List<ColumnDeclaration> declared(LocationsDeclaration table) {
        return Stream.of(Axis.values())
                .flatMap(axis -> table.getColumns().stream()
                        .filter(column -> axis.name().equalsIgnoreCase(column.getName()))
                        .limit(1))
                .toList();
    }

    private static List<Heading> found(TableHeadings headings, Stream<String> names) {
        return names.flatMap(name -> headings.find(name, null).stream()).toList();
    }

    private static boolean isPairOrNone(List<Heading> axes) {
        return axes.isEmpty()
                || (axes.size() == 2
                        && axes.get(0).file() == axes.get(1).file()
                        && axes.stream().allMatch(axis -> axis.column() >= 0));
    }

    /** The two cells in the first row of a location that fills either; none if no row does. */
    private static List<Cell> cells(List<Heading> axes, JoinedRows rows, int entry) {
        for (int row :
                axes.isEmpty() ? List.<Integer>of() : rows.rows(axes.get(0).file(), entry)) {
            List<Cell> cells = axes.stream()
                    .map(axis -> axis.file().peek(row, axis.column()))
                    .toList();
            if (!cells.stream().allMatch(Cell::isMissing)) {
                return cells;
            }
        }
        return List.of();
    }

    private static Location location(JoinedRows rows, int entry, DataRows file, List<Cell> cells) {
        boolean missing = cells.stream().allMatch(cell -> cell.number() == 0);
        boolean placed = !missing && cells.stream().noneMatch(cell -> Double.isNaN(cell.number()));
        return new Location(
                rows.name(entry),
                rows.origin(entry),
                rows.rows(file, entry),
                placed ? new Coordinates(cells.get(0).number(), cells.get(1).number()) : null,
                missing);
    }
}
