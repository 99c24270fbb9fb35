package org.refluo.dsl.ide.map;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.refluo.dsl.ide.grid.ModelGrids;
import org.refluo.dsl.ide.grid.TextGrid;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.CoordinateCells;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.optimization.value.Coordinates;

/** A location set whose rows stand in a model. */
final class WrittenLocations implements LocationStore {
    private final LocationsDeclaration set;
    private final TextGrid grid;

    WrittenLocations(LoadedModel model, LocationsDeclaration set) {
        this.set = set;
        grid = ModelGrids.of(model, set).get(0).grid();
    }

    @Override
    public List<FileChange> move(String location, Coordinates place) throws RefusedEditException {
        return grid.set(placed(row(location), place)).files();
    }

    @Override
    public NewLocation propose(String template, Coordinates place) throws RefusedEditException {
        int row = row(template);
        List<NewLocation.Field> fields = otherColumns().stream()
                .map(column -> new NewLocation.Field(grid.headings().get(column), grid.text(row, column)))
                .toList();
        return new NewLocation(set.getName(), place, template, fields, List.of());
    }

    @Override
    public List<FileChange> add(NewLocation proposal, String name, List<String> values) throws RefusedEditException {
        int row = grid.rowCount();
        List<TextGrid.CellValue> cells = new ArrayList<>(placed(row, proposal.place()));
        cells.add(new TextGrid.CellValue(row, 0, name));
        List<Integer> columns = otherColumns();
        for (int at = 0; at < columns.size(); at++) {
            cells.add(new TextGrid.CellValue(row, columns.get(at), values.get(at)));
        }
        return grid.set(cells).files();
    }

    @Override
    public List<FileChange> remove(String location) throws RefusedEditException {
        return grid.deleteRows(new TreeSet<>(List.of(row(location)))).files();
    }

    private int row(String location) {
        return set.getRows().stream().map(ModelTraversal::nameOf).toList().indexOf(location);
    }

    private List<TextGrid.CellValue> placed(int row, Coordinates place) throws RefusedEditException {
        List<Integer> columns = axisColumns();
        List<String> degrees = LocationStore.degrees(place);
        return List.of(
                new TextGrid.CellValue(row, columns.get(0), degrees.get(0)),
                new TextGrid.CellValue(row, columns.get(1), degrees.get(1)));
    }

    /** In the grid, whose first column holds the names. */
    private List<Integer> axisColumns() throws RefusedEditException {
        List<Integer> columns = new ArrayList<>();
        for (ColumnDeclaration axis : CoordinateCells.declared(set)) {
            int written = ColumnScopes.writtenColumns(set).indexOf(axis);
            if (written < 0) {
                throw LocationStore.computed(axis);
            }
            columns.add(1 + written);
        }
        return columns;
    }

    private List<Integer> otherColumns() throws RefusedEditException {
        List<Integer> axes = axisColumns();
        return IntStream.rangeClosed(1, ColumnScopes.writtenColumns(set).size())
                .filter(column -> !axes.contains(column))
                .boxed()
                .toList();
    }
}
