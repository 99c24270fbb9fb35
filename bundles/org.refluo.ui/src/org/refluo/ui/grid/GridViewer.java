package org.refluo.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.CellEditorCreatedEvent;
import org.eclipse.nebula.widgets.nattable.edit.editor.ICellEditor;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.refluo.diagram.scene.Point;
import org.refluo.dsl.ide.grid.ModelGrids;
import org.refluo.dsl.ide.grid.TextGrid;
import org.refluo.dsl.ide.grid.TextGrid.CellValue;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.tables.DelimitedCells;
import org.refluo.ui.form.EditQueue;
import org.refluo.ui.form.TypedInput;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Ui;
import org.refluo.ui.support.Widgets;

/** A grid, beside it the weights that its judgments come to, and below it the fault of the selected cell. */
public final class GridViewer implements TypedInput.Field {
    private static final String TABLE_HINT =
            "Type or paste into the cells; the last row adds another. A click on a heading sorts.";
    private static final String MATRIX_HINT =
            "How many times does the row matter more than the column? The reciprocal fills itself.";

    private static final String RATINGS_HINT =
            "How many times is the row better than the column? The reciprocal fills itself.";

    /** Where the edits of a grid go. */
    public interface Editor {
        /** @param edit is given the grid of the text as it stands when its turn comes */
        void perform(EditQueue.Edit<TextGrid> edit, Consumer<String> refused);

        boolean isBusy();

        /** Adds entries to the context menu of a column. */
        default void fillMenu(IMenuManager menu, int column) {}
    }

    private final Editor editor;
    private final GridCells cells = new GridCells();
    private final Composite area;
    private final GridWidget table;
    private final WeightsSummary summary;
    private final Label status;
    private String refusal = "";
    private String matrixHint = MATRIX_HINT;

    public GridViewer(Composite parent, Editor editor, TypedInput input) {
        this.editor = editor;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(area);
        table = new GridWidget(area, this, cells);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
        summary = new WeightsSummary(area);
        status = Widgets.caption(area);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(status.getParent());
        table.addLayerListener(event -> {
            if (event instanceof ISelectionEvent || event instanceof CellEditorCreatedEvent) {
                explain();
                input.changed();
            }
        });
        table.addListener(SWT.MouseDown, event -> refusal = "");
        table.addListener(SWT.KeyDown, event -> refusal = "");
        Actions.contextMenu(table, this::fillMenu);
        input.add(this);
        area.addDisposeListener(event -> input.remove(this));
    }

    public Control control() {
        return area;
    }

    public void setFocus() {
        table.setFocus();
    }

    public void show(ModelGrids.Titled shown) {
        TextGrid grid = shown.grid();
        Optional<TextGrid> before = cells.grid();
        cells.show(grid, !editor.isBusy());
        WeightsResult weights = shown.weights();
        summary.show(weights);
        if (weights != null) {
            matrixHint = weights.problem().ofSites() ? RATINGS_HINT : MATRIX_HINT;
        }
        // A refresh of the structure would close the editor of the cell that the user has gone on to.
        if (before.filter(old -> old.headings().equals(grid.headings()) && old.rowCount() == grid.rowCount())
                .isEmpty()) {
            restructure();
        }
        redraw();
    }

    public void mark(List<CellMark> marks) {
        cells.mark(marks);
        redraw();
    }

    /** Selects the cell that stands at an offset of the text. */
    void reveal(int offset) {
        cells.cellAt(offset)
                .ifPresent(cell ->
                        table.doCommand(new SelectCellCommand(table.selection(), cell.x, cell.y, false, false)));
    }

    @Override
    public boolean isPending() {
        ICellEditor open = table.getActiveCellEditor();
        return open != null && !open.isClosed();
    }

    @Override
    public void commit() {
        table.commitAndCloseActiveCellEditor();
    }

    void enter(int row, int column, String text) {
        set(List.of(new CellValue(cells.rowInText(row), column, text)));
    }

    void sortBy(int column) {
        if (cells.hasFreeRows() && column >= 0) {
            cells.sortBy(column);
            redraw();
        }
    }

    void clear() {
        set(selected()
                .filter(at -> cells.isWritten(at.rowPosition))
                .map(at -> new CellValue(cells.rowInText(at.rowPosition), at.columnPosition, ""))
                .toList());
    }

    /** As a spreadsheet does: tabs between the cells, and quotes around one that holds a tab or a line end. */
    void copy() {
        int[] columns = table.selection().getSelectedColumnPositions();
        String text = selectedRows()
                .mapToObj(row -> IntStream.of(columns)
                        .mapToObj(column -> cells.text(row, column))
                        .map(cell -> cell.matches("(?s).*[\\t\\n\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator()));
        if (!text.isEmpty()) {
            Widgets.copy(text);
        }
    }

    /** From the top left of the selection on. One value fills all of the selection. */
    void paste() {
        List<List<String>> rows = DelimitedCells.pasted(Widgets.pasted());
        if (rows.size() == 1 && rows.get(0).size() == 1) {
            fill(rows.get(0).get(0));
            return;
        }
        int top =
                selected().mapToInt(at -> at.rowPosition).min().orElse(cells.hasFreeRows() ? cells.rowCount() - 1 : 0);
        int left = selected().mapToInt(at -> at.columnPosition).min().orElse(0);
        List<CellValue> values = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                values.add(new CellValue(
                        cells.rowInText(top + row), left + column, rows.get(row).get(column)));
            }
        }
        set(values);
    }

    private void set(List<CellValue> values) {
        if (values.isEmpty()) {
            return;
        }
        cells.showEarly(values);
        editor.perform(grid -> grid.set(values), reason -> {
            cells.takeBack(values);
            refuse(reason);
        });
        redraw();
    }

    /** Opens the list of terms below the selected cell, if its column has any. */
    boolean offerTerms() {
        List<IAction> terms = terms();
        if (!terms.isEmpty()) {
            Rectangle cell = table.boundsOfAnchor();
            Actions.popUp(Actions.submenu("", terms), table, new Point(cell.x, cell.y + cell.height));
        }
        return !terms.isEmpty();
    }

    /** Each sets all of the selection to one term. */
    private List<IAction> terms() {
        int column = table.selection().getSelectionAnchor().columnPosition;
        return cells.grid().filter(grid -> column >= 0).stream()
                .flatMap(grid -> grid.choices(column).stream())
                .map(term -> Actions.of(Actions.literal(term), () -> fill(term)))
                .toList();
    }

    private void fill(String value) {
        set(selected()
                .map(at -> new CellValue(cells.rowInText(at.rowPosition), at.columnPosition, value))
                .toList());
    }

    private void fillMenu(IMenuManager menu) {
        PositionCoordinate anchor = table.selection().getSelectionAnchor();
        List<IAction> terms = terms();
        if (!terms.isEmpty()) {
            menu.add(Actions.submenu("&Set To", terms));
        }
        menu.add(Actions.of("&Copy\tCtrl+C", this::copy));
        menu.add(Actions.of("&Paste\tCtrl+V", this::paste));
        menu.add(Actions.of("C&lear\tDelete", this::clear));
        SortedSet<Integer> rows =
                selectedRows().map(cells::rowInText).boxed().collect(Collectors.toCollection(TreeSet::new));
        if (cells.hasFreeRows() && !rows.isEmpty()) {
            menu.add(Actions.of("&Delete Rows", () -> editor.perform(grid -> grid.deleteRows(rows), this::refuse)));
        }
        menu.add(new Separator());
        editor.fillMenu(menu, anchor.columnPosition);
    }

    /** Says why an edit was not made, until the next key or click. */
    public void refuse(String reason) {
        refusal = reason;
        redraw();
    }

    /** Keeps the selected cell, and the cell that is being typed in. */
    private void restructure() {
        if (isPending()) {
            table.getActiveCellEditor().getEditorControl().addDisposeListener(event -> Ui.later(this::restructure));
            return;
        }
        if (!table.isDisposed()) {
            PositionCoordinate anchor = new PositionCoordinate(table.selection().getSelectionAnchor());
            table.fit();
            table.refresh(false);
            if (anchor.rowPosition >= 0
                    && anchor.rowPosition < cells.rowCount()
                    && anchor.columnPosition < cells.columnCount()) {
                table.selection().selectCell(anchor.columnPosition, anchor.rowPosition, false, false);
            }
        }
    }

    private void redraw() {
        if (!table.isDisposed()) {
            table.redraw();
            explain();
        }
    }

    private void explain() {
        PositionCoordinate anchor = table.selection().getSelectionAnchor();
        String message = refusal.isEmpty()
                ? cells.markAt(anchor.rowPosition, anchor.columnPosition)
                        .map(CellMark::message)
                        .orElse((cells.hasFreeRows() ? TABLE_HINT : matrixHint)
                                + (terms().isEmpty() ? "" : " A double click lists the choices."))
                : refusal;
        status.setForeground(refusal.isEmpty() ? null : JFaceColors.getErrorText(status.getDisplay()));
        if (!status.getText().equals(Actions.literal(message))) {
            status.setText(Actions.literal(message));
            area.layout(true, true);
        }
    }

    private Stream<PositionCoordinate> selected() {
        return Stream.of(table.selection().getSelectedCellPositions());
    }

    private IntStream selectedRows() {
        return selected()
                .mapToInt(at -> at.rowPosition)
                .filter(cells::isWritten)
                .distinct()
                .sorted();
    }
}
