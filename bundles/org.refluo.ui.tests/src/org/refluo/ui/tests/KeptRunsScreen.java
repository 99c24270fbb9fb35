package org.refluo.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;
import org.refluo.ui.whatif.KeptRunsView;

/** The Kept Runs view, as a test reads and works it. */
record KeptRunsScreen(Composite view) {
    static KeptRunsScreen show() {
        return new KeptRunsScreen(User.view(KeptRunsView.ID));
    }

    Table table() {
        return Controls.all(view, Table.class).get(0);
    }

    List<String> names() {
        return Stream.of(table().getItems()).map(row -> row.getText(1)).toList();
    }

    void select(int... rows) {
        table().setSelection(rows);
        table().notifyListeners(SWT.Selection, new Event());
    }

    void name(int row, String name) {
        select(row);
        Dialogs.answer(() -> Controls.click(view, "Name..."), dialog -> {
            Controls.all(dialog, Text.class).get(0).setText(name);
            Controls.click(dialog, "OK");
        });
        Wait.untilIdle();
    }

    ResultsScreen compare(int... rows) {
        select(rows);
        Controls.click(view, "Compare");
        Wait.untilIdle();
        return ResultsScreen.comparison();
    }
}
