package org.refluo.ui.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.refluo.dsl.ide.importing.ColumnChoice;
import org.refluo.dsl.ide.importing.ImportDraft;

/** The list of a spreadsheet's columns to tick, and the fields that say what becomes of the selected one. */
final class ColumnForm {
    private static final int HEADING_WIDTH = 260;
    private static final int NAME_WIDTH = 110;

    private final Runnable changed;
    private final Map<String, ColumnChoice> chosen = new HashMap<>();
    private final Table table;
    private final Combo name;
    private final Combo reading;
    private final Combo gaps;
    private final Text factor;
    private List<ColumnChoice> columns = List.of();
    private List<String> wantedNames = List.of();
    private boolean filling;

    /** @param line takes the fields, below the list */
    ColumnForm(Composite area, Composite line, Runnable changed) {
        this.changed = changed;
        table = new Table(area, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        column("Heading", HEADING_WIDTH);
        column("In the model", NAME_WIDTH);
        GridDataFactory.fillDefaults().hint(HEADING_WIDTH + NAME_WIDTH, 200).applyTo(table);
        FormRows.label(line, "Ca&ll the column:");
        name = FormRows.choice(line, SWT.NONE, List.of());
        FormRows.label(line, "Read as:");
        reading = FormRows.choice(line, SWT.READ_ONLY, List.of(ColumnChoice.Reading.values()));
        reading.setToolTipText("A sum adds up the rows that have one name.");
        FormRows.label(line, "&If empty:");
        gaps = FormRows.choice(line, SWT.READ_ONLY, List.of(ColumnChoice.Gaps.values()));
        FormRows.label(line, "&Times:");
        factor = new Text(line, SWT.BORDER);
        factor.setMessage("1");
        factor.setToolTipText("A factor for another unit, such as 0.001 from metres to kilometres.");
        GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT).applyTo(factor);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                table.setSelection(item);
                choose(current(table.indexOf(item)).taken(item.getChecked()));
            }
            fill();
        });
        name.addListener(SWT.Modify, event -> edited());
        factor.addListener(SWT.Modify, event -> edited());
        reading.addListener(SWT.Selection, event -> edited());
        gaps.addListener(SWT.Selection, event -> edited());
    }

    /** Those that the user has changed. */
    Map<String, ColumnChoice> choices() {
        return Map.copyOf(chosen);
    }

    void startOver() {
        chosen.clear();
    }

    void show(ImportDraft draft) {
        String selected = table.getSelectionIndex() < 0
                ? ""
                : columns.get(table.getSelectionIndex()).heading();
        columns = draft.columns();
        wantedNames = draft.wantedNames();
        table.setItemCount(columns.size());
        int selection = -1;
        for (int index = 0; index < columns.size(); index++) {
            ColumnChoice column = columns.get(index);
            table.getItem(index).setText(new String[] {column.heading(), column.taken() ? column.name() : ""});
            table.getItem(index).setChecked(column.taken());
            if (column.heading().equals(selected) || (selection < 0 && column.taken())) {
                selection = index;
            }
        }
        if (Math.max(0, selection) != table.getSelectionIndex()) {
            table.setSelection(Math.max(0, selection));
        }
        fill();
    }

    private ColumnChoice current(int index) {
        return chosen.getOrDefault(columns.get(index).heading(), columns.get(index));
    }

    private void fill() {
        int index = table.getSelectionIndex();
        Stream.of(name, reading, gaps, factor).forEach(field -> field.setEnabled(index >= 0));
        if (index < 0) {
            return;
        }
        ColumnChoice column = current(index);
        filling = true;
        FormRows.show(name, wantedNames, name.getText().strip().equals(column.name()) ? name.getText() : column.name());
        reading.select(column.reading().ordinal());
        gaps.select(column.gaps().ordinal());
        if (!factor.getText().strip().equals(column.factor())) {
            factor.setText(column.factor());
        }
        factor.setEnabled(column.reading() != ColumnChoice.Reading.TEXT);
        filling = false;
    }

    /** Whoever edits a column means to take it. */
    private void edited() {
        if (!filling && table.getSelectionIndex() >= 0) {
            choose(new ColumnChoice(
                    columns.get(table.getSelectionIndex()).heading(),
                    true,
                    name.getText().strip(),
                    ColumnChoice.Reading.values()[reading.getSelectionIndex()],
                    ColumnChoice.Gaps.values()[gaps.getSelectionIndex()],
                    factor.getText().strip()));
        }
    }

    private void choose(ColumnChoice column) {
        chosen.put(column.heading(), column);
        changed.run();
    }

    private void column(String title, int width) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(title);
        column.setWidth(width);
    }
}
