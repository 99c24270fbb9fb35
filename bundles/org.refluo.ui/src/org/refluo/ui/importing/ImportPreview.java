package org.refluo.ui.importing;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.refluo.optimization.decision.Phrases;
import org.refluo.tables.Cell;
import org.refluo.tables.Table.Row;

/** Shows a draft: the columns to tick, the rows as they are read, the declaration, and remarks on them. */
final class ImportPreview {
    private static final int MOST_ROWS = 200;

    private final Label count;
    private final Table columns;
    private final Table rows;
    private final Text declaration;
    private final Text remarks;

    /** @param ticked told of a heading, and whether it is now ticked */
    ImportPreview(Composite parent, BiConsumer<String, Boolean> ticked) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        new Label(area, SWT.NONE).setText("Columns:");
        count = new Label(area, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(count);
        columns = new Table(area, SWT.BORDER | SWT.CHECK);
        GridDataFactory.fillDefaults().hint(180, 170).applyTo(columns);
        columns.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                ticked.accept(item.getText(), item.getChecked());
            }
        });
        rows = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        rows.setHeaderVisible(true);
        rows.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(540, 170).applyTo(rows);
        declaration = text(area, "Declaration:", 3, SWT.H_SCROLL);
        declaration.setFont(JFaceResources.getTextFont());
        remarks = text(area, "Remarks:", 6, SWT.WRAP);
    }

    void show(ImportDraft draft) {
        columns.setItemCount(draft.columns().size());
        for (int index = 0; index < draft.columns().size(); index++) {
            columns.getItem(index).setText(draft.columns().get(index).heading());
            columns.getItem(index).setChecked(draft.columns().get(index).taken());
        }
        int size = draft.table().rows().size();
        count.setText(
                size == 0
                        ? "Preview:"
                        : Phrases.count(size, "location")
                                + (size > MOST_ROWS ? ", of which the first " + MOST_ROWS : "") + ":");
        showRows(draft);
        declaration.setText(
                String.join("\n", draft.declaration().lines().limit(MOST_ROWS).toList()));
        remarks.setText(String.join("\n", draft.remarks()));
    }

    private void showRows(ImportDraft draft) {
        rows.setRedraw(false);
        rows.removeAll();
        List.of(rows.getColumns()).forEach(TableColumn::dispose);
        if (!draft.table().rows().isEmpty()) {
            new TableColumn(rows, SWT.LEFT).setText("Location");
            draft.columns().stream()
                    .filter(ColumnProposals.Column::taken)
                    .forEach(column -> new TableColumn(rows, SWT.LEFT).setText(column.name()));
        }
        draft.table().rows().stream().limit(MOST_ROWS).forEach(this::add);
        List.of(rows.getColumns()).forEach(TableColumn::pack);
        rows.setRedraw(true);
    }

    private void add(Row row) {
        TableItem item = new TableItem(rows, SWT.NONE);
        item.setText(0, row.name().text());
        int column = 1;
        for (Cell cell : row.values()) {
            item.setText(column, cell.text());
            if (cell.isFaulty()) {
                item.setForeground(column, JFaceColors.getErrorText(rows.getDisplay()));
            }
            column++;
        }
    }

    private static Text text(Composite area, String title, int lines, int style) {
        Label label = new Label(area, SWT.NONE);
        label.setText(title);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
        Text text = new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | style);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(100, lines * text.getLineHeight())
                .applyTo(text);
        return text;
    }
}
