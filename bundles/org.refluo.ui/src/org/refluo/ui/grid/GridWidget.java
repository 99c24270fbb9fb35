package org.refluo.ui.grid;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.factory.primitive.IntLists;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.util.GUIHelper;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The table itself. It is public since the workbench looks for Copy, Paste and Select All on the focused control. */
public final class GridWidget extends NatTable {
    private static final int MEASURED_ROWS = 200;
    private static final int PADDING = 22;
    private static final int NARROWEST = 64;
    private static final int WIDEST = 280;

    private final GridViewer viewer;
    private final GridCells cells;
    private final DataLayer body;
    private final DataLayer columnHeadings;
    private final DataLayer rowHeadings;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;

    // NatTable paints with factories that Eclipse Collections finds once, through Java's service loader. Under OSGi
    // that sees them only from the class loader of their own bundle.
    static {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(IntLists.class.getClassLoader());
        try {
            Maps.mutable.empty();
            Sets.mutable.empty();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    GridWidget(Composite parent, GridViewer viewer, GridCells cells) {
        super(parent, DEFAULT_STYLE_OPTIONS | SWT.BORDER, false);
        this.viewer = viewer;
        this.cells = cells;
        body = new DataLayer(new Provider(cells::columnCount, cells::rowCount, cells::text));
        body.setConfigLabelAccumulator(
                (labels, column, row) -> GridStyles.labels(cells, row, column).forEach(labels::addLabel));
        selection = new SelectionLayer(body);
        viewport = new ViewportLayer(selection);
        IDataProvider across = new Provider(cells::columnCount, () -> 1, (row, column) -> cells.heading(column));
        IDataProvider down = new Provider(() -> 1, cells::rowCount, (row, column) -> cells.rowHeading(row));
        columnHeadings = new DataLayer(across);
        rowHeadings = new DataLayer(down);
        ColumnHeaderLayer top = new ColumnHeaderLayer(columnHeadings, viewport, selection);
        RowHeaderLayer left = new RowHeaderLayer(rowHeadings, viewport, selection);
        CornerLayer corner = new CornerLayer(new DataLayer(new DefaultCornerDataProvider(across, down)), left, top);
        setLayer(new GridLayer(viewport, top, left, corner, false));
        GridStyles.apply(this, viewer, cells);
    }

    public void copy() {
        viewer.copy();
    }

    public void paste() {
        viewer.paste();
    }

    public void selectAll() {
        selection.selectAll();
    }

    public SelectionLayer selection() {
        return selection;
    }

    /** Where the cell at which the selection began stands in the widget. */
    Rectangle boundsOfAnchor() {
        PositionCoordinate anchor = selection.getSelectionAnchor();
        return getBoundsByPosition(
                1 + viewport.getColumnPositionByIndex(anchor.columnPosition),
                1 + viewport.getRowPositionByIndex(anchor.rowPosition));
    }

    /** Makes the columns as wide as their first rows need. */
    void fit() {
        GC gc = new GC(this);
        gc.setFont(GridStyles.headingFont());
        int height = gc.getFontMetrics().getHeight() + 6;
        List.of(body, columnHeadings).forEach(layer -> layer.setDefaultRowHeight(unscaled(height)));
        int rows = Math.min(MEASURED_ROWS, cells.rowCount());
        for (int column = 0; column < cells.columnCount(); column++) {
            int width = gc.stringExtent(cells.heading(column) + " ▲").x;
            for (int row = 0; row < rows; row++) {
                width = Math.max(width, gc.stringExtent(cells.text(row, column)).x);
            }
            body.setColumnWidthByPosition(
                    column, unscaled(Math.max(NARROWEST, Math.min(WIDEST, width + PADDING))), false);
        }
        int width = gc.stringExtent(cells.rowCount() + "0").x;
        for (int row = 0; row < rows; row++) {
            width = Math.max(width, gc.stringExtent(cells.rowHeading(row)).x);
        }
        rowHeadings.setDefaultColumnWidth(unscaled(Math.min(WIDEST, width + PADDING)));
        gc.dispose();
    }

    /** NatTable scales its sizes to the screen, and a measured one already is. */
    private static int unscaled(int pixels) {
        return GUIHelper.convertHorizontalDpiToPixel(pixels);
    }

    private final class Provider implements IDataProvider {
        private final IntSupplier columns;
        private final IntSupplier rows;
        private final BiFunction<Integer, Integer, String> text;

        Provider(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text) {
            this.columns = columns;
            this.rows = rows;
            this.text = text;
        }

        @Override
        public Object getDataValue(int column, int row) {
            return row < 0 || row >= getRowCount() || column < 0 || column >= getColumnCount()
                    ? ""
                    : text.apply(row, column);
        }

        @Override
        public void setDataValue(int column, int row, @Nullable Object value) {
            viewer.enter(row, column, Objects.toString(value, ""));
        }

        @Override
        public int getColumnCount() {
            return columns.getAsInt();
        }

        @Override
        public int getRowCount() {
            return rows.getAsInt();
        }
    }
}
