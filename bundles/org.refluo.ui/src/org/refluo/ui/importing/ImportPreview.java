package org.refluo.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.refluo.dsl.ide.importing.ImportDraft;
import org.refluo.dsl.lowering.TablePreview;
import org.refluo.ui.model.TownDialog;
import org.refluo.ui.support.Widgets;

/** Shows a draft: the columns to choose from, the rows as they are read, the declaration, and remarks on them. */
final class ImportPreview {
    private static final int MOST_ROWS = 200;
    private static final int MOST_COLUMNS = 60;

    private final Label count;
    private final Control places;
    private final ColumnForm columns;
    private final Table rows;
    private final Text declaration;
    private final Text remarks;

    ImportPreview(Composite parent, Runnable changed, Runnable lookUp) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 4).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        FormRows.label(area, "Columns:");
        Composite above = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(above);
        GridDataFactory.fillDefaults().applyTo(above);
        count = new Label(above, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(count);
        places = Widgets.link(above, TownDialog.TITLE + "...", lookUp);
        places.setToolTipText("Find the coordinates of the locations by their names.");
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(8).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        columns = new ColumnForm(area, line, changed);
        rows = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        rows.setHeaderVisible(true);
        rows.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(460, 200).applyTo(rows);
        Composite texts = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(5, 4)
                .applyTo(texts);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(texts);
        FormRows.label(texts, "Declaration:");
        FormRows.label(texts, "Remarks:");
        declaration = text(texts);
        declaration.setFont(JFaceResources.getTextFont());
        remarks = text(texts);
    }

    ColumnForm columns() {
        return columns;
    }

    void show(ImportDraft draft) {
        columns.show(draft);
        places.setVisible(draft.canLookUp());
        count.setText(
                draft.count().isEmpty()
                        ? "Preview:"
                        : draft.count() + (draft.preview().size() > MOST_ROWS ? "; the first " + MOST_ROWS : "") + ":");
        showRows(draft.preview(), draft.rows().isLinks() ? "Link" : "Location");
        declaration.setText(
                String.join("\n", draft.declaration().lines().limit(MOST_ROWS).toList()));
        remarks.setText(String.join("\n", draft.remarks()));
    }

    private void showRows(TablePreview table, String kind) {
        rows.setRedraw(false);
        rows.removeAll();
        List.of(rows.getColumns()).forEach(TableColumn::dispose);
        if (!table.rows().isEmpty()) {
            Stream.concat(Stream.of(kind), table.headings().stream().limit(MOST_COLUMNS))
                    .forEach(heading -> new TableColumn(rows, SWT.LEFT).setText(heading));
        }
        table.rows().stream().limit(MOST_ROWS).forEach(this::add);
        List.of(rows.getColumns()).forEach(TableColumn::pack);
        rows.setRedraw(true);
    }

    private void add(TablePreview.Row row) {
        TableItem item = new TableItem(rows, SWT.NONE);
        item.setText(0, row.name());
        for (int column = 1; column < rows.getColumnCount(); column++) {
            Optional<String> cell = row.cells().get(column - 1);
            item.setText(column, cell.orElse("?"));
            if (cell.isEmpty()) {
                item.setForeground(column, JFaceColors.getErrorText(rows.getDisplay()));
            }
        }
    }

    private static Text text(Composite area) {
        Text text = new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 4 * text.getLineHeight())
                .applyTo(text);
        return text;
    }
}
