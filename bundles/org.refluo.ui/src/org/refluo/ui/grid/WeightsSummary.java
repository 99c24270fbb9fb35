package org.refluo.ui.grid;

import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.ui.support.Widgets;

/** The weights that a grid's judgments come to, and how consistent those are. It takes no room beside other grids. */
final class WeightsSummary {
    private final Table table;

    WeightsSummary(Composite parent) {
        table = new Table(parent, SWT.BORDER | SWT.HIDE_SELECTION);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 1).applyTo(table);
        new TableColumn(table, SWT.LEFT);
        new TableColumn(table, SWT.RIGHT);
        Widgets.setShown(table, false);
    }

    /** @param weights null while there are none; a summary that has shown some then stays, empty */
    void show(@Nullable WeightsResult weights) {
        table.removeAll();
        if (weights == null) {
            return;
        }
        if (!weights.panel().isEmpty()) {
            row("All " + weights.panel().size() + " judges", "").setFont(GridStyles.headingFont());
        }
        for (MethodDetail detail : weights.details()) {
            if (detail instanceof MethodDetail.Figure figure && figure.key().equals("consistencyRatio")) {
                row(figure.label(), String.format(Locale.ROOT, "%.3f", figure.value()))
                        .setFont(GridStyles.headingFont());
            }
        }
        weights.local()
                .forEach(weight ->
                        row(weight.criterion().name(), String.format(Locale.ROOT, "%.1f%%", 100 * weight.value())));
        int width = 0;
        for (TableColumn column : table.getColumns()) {
            column.pack();
            width += column.getWidth();
        }
        ((GridData) table.getLayoutData()).widthHint = width;
        Widgets.setShown(table, true);
    }

    private TableItem row(String label, String value) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(new String[] {label, value});
        return item;
    }
}
