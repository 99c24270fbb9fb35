package org.refluo.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.refluo.report.table.ResultColumn;
import org.refluo.report.table.ResultTable;
import org.refluo.ui.model.Editors;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Ui;
import org.refluo.ui.support.Widgets;
import org.refluo.ui.whatif.SiteMenu;

/** A table that sorts by any column, is copied as a spreadsheet reads it, and leads to each row's declaration. */
final class TablePage {
    /** Columns are made as wide as this many rows need. */
    private static final int MEASURED_ROWS = 300;

    private static final int PADDING = 26;
    private static final int WIDEST = 640;

    private final Composite area;
    private final Label note;
    private final CoalescingWorker<Sorted> sorting;
    private @Nullable Table grid;
    private @Nullable Sorted shown;
    private @Nullable Sorting wanted;

    private record Sorting(String table, String heading, boolean rising) {}

    /** @param rows the table's row for each line on the screen */
    private record Sorted(ResultTable table, int[] rows) {}

    TablePage(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        note = Widgets.caption(area);
        sorting = new CoalescingWorker<>(area, "Sorting", this::rearrange);
    }

    Control show(ResultTable table) {
        // The same table of the next run stays where the user had scrolled it.
        boolean alike =
                shown != null && shown.table.title().equals(table.title()) && shown.table.size() == table.size();
        int top = grid != null && alike ? grid.getTopIndex() : 0;
        if (grid != null) {
            grid.dispose();
        }
        note.setText(Actions.literal(table.note()));
        Widgets.setShown(note.getParent(), !table.note().isEmpty());
        shown = new Sorted(table, IntStream.range(0, table.size()).toArray());
        Table made = new Table(area, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
        grid = made;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(made);
        made.setHeaderVisible(true);
        addColumns(made, table);
        made.addListener(SWT.SetData, event -> ((TableItem) event.item).setText(cells(event.index)));
        made.addListener(SWT.DefaultSelection, event -> goToDeclaration());
        made.setItemCount(table.size());
        Actions.contextMenu(made, menu -> {
            if (made.getSelectionCount() == 1) {
                table.candidates()
                        .apply(Objects.requireNonNull(shown).rows[made.getSelectionIndex()])
                        .ifPresent(site -> SiteMenu.fill(menu, site.node(), site.site()));
            }
            menu.add(Actions.of("&Go to Declaration", this::goToDeclaration));
            menu.add(Actions.of("&Copy", Icons.descriptor("copy"), this::copy));
            menu.add(Actions.of("Select &All", this::selectAll));
        });
        if (wanted != null
                && wanted.table.equals(table.title())
                && table.headings().contains(wanted.heading)) {
            sort(made, table, wanted);
        }
        made.requestLayout();
        Ui.later(() -> {
            if (top > 0 && !made.isDisposed()) {
                made.setTopIndex(top);
            }
        });
        return area;
    }

    /** The selected rows, or all if none is, under their headings. */
    void copy() {
        Sorted sorted = shown;
        if (grid != null && sorted != null) {
            int[] lines = grid.getSelectionIndices();
            int[] rows = lines.length == 0
                    ? sorted.rows
                    : IntStream.of(lines)
                            .sorted()
                            .map(line -> sorted.rows[line])
                            .toArray();
            Background.then("Copy", () -> ClipboardText.of(sorted.table, rows), Widgets::copy);
        }
    }

    void selectAll() {
        if (grid != null) {
            grid.selectAll();
        }
    }

    private void addColumns(Table made, ResultTable table) {
        // Windows cannot align a first column to the right, and GTK stretches the last: both are left empty.
        new TableColumn(made, SWT.LEFT).setResizable(false);
        GC ruler = new GC(made);
        for (ResultColumn column : table.columns()) {
            TableColumn header = new TableColumn(made, column.isNumeric() ? SWT.RIGHT : SWT.LEFT);
            header.setText(Actions.literal(column.heading()));
            int cells = IntStream.range(0, Math.min(MEASURED_ROWS, table.size()))
                    .map(row -> ruler.textExtent(column.text(row)).x)
                    .max()
                    .orElse(0);
            int heading = ruler.textExtent(column.heading()).x * 9 / 8 + PADDING / 2;
            header.setWidth(Math.min(WIDEST, Math.max(cells, heading) + PADDING));
            header.addListener(SWT.Selection, event -> {
                boolean rising = made.getSortColumn() != header || made.getSortDirection() != SWT.UP;
                sort(made, table, new Sorting(table.title(), column.heading(), rising));
            });
        }
        ruler.dispose();
        new TableColumn(made, SWT.LEFT).setWidth(PADDING);
    }

    private void sort(Table made, ResultTable table, Sorting how) {
        wanted = how;
        int index = table.headings().indexOf(how.heading);
        made.setSortColumn(made.getColumn(index + 1));
        made.setSortDirection(how.rising ? SWT.UP : SWT.DOWN);
        ResultColumn column = table.columns().get(index);
        sorting.request(() -> {
            Comparator<Integer> order =
                    how.rising ? column.order() : column.order().reversed();
            Map<Boolean, List<Integer>> byEmptiness = IntStream.range(0, table.size())
                    .boxed()
                    .sorted(order)
                    .collect(Collectors.partitioningBy(row -> column.text(row).isEmpty()));
            return new Sorted(
                    table,
                    byEmptiness.values().stream()
                            .flatMap(List::stream)
                            .mapToInt(Integer::intValue)
                            .toArray());
        });
    }

    private void rearrange(Sorted sorted) {
        if (grid != null && shown != null && shown.table == sorted.table) {
            shown = sorted;
            grid.deselectAll();
            grid.clearAll();
            grid.setTopIndex(0);
        }
    }

    private String[] cells(int line) {
        Sorted sorted = Objects.requireNonNull(shown);
        return Stream.concat(Stream.of(""), sorted.table.texts(sorted.rows[line]).stream())
                .toArray(String[]::new);
    }

    private void goToDeclaration() {
        if (grid != null && shown != null && grid.getSelectionIndex() >= 0) {
            Editors.reveal(shown.table.origin(shown.rows[grid.getSelectionIndex()]));
        }
    }
}
