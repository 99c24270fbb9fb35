package org.refluo.ui.importing;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The lines of the wizard's forms: a label in the first column of a grid of three, and fields in the other two. */
final class FormRows {
    private static final int CHOICE_WIDTH = 100;

    private FormRows() {}

    static Composite grid(Composite parent) {
        Composite fields = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(5, 4).applyTo(fields);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
        return fields;
    }

    static Composite row(Composite fields, String label, int cells) {
        label(fields, label);
        Composite row = new Composite(fields, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(cells).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(row);
        return row;
    }

    static Label label(Composite row, String text) {
        Label label = new Label(row, SWT.NONE);
        label.setText(text);
        GridDataFactory.swtDefaults().applyTo(label);
        return label;
    }

    static Combo choice(Composite row, int style, List<?> values) {
        Combo combo = new Combo(row, style);
        values.forEach(value -> combo.add(value.toString()));
        combo.select(0);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(CHOICE_WIDTH, SWT.DEFAULT)
                .applyTo(combo);
        return combo;
    }

    /** Leaves alone what is so already, so that an open list or a caret stays. */
    static void show(Combo combo, List<String> items, String chosen) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (!combo.getText().equals(chosen)) {
            combo.setText(chosen);
        }
    }
}
