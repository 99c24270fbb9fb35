package org.refluo.ui.tests.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.refluo.ui.grid.GridWidget;
import org.refluo.ui.support.Ui;
import org.refluo.ui.support.Widgets;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

/** Works a grid. Columns and rows count from 0, without the headings. */
record Cells(GridWidget widget) {

    static Cells ofActiveEditor() {
        Wait.untilIdle();
        return new Cells(Controls.all(User.area(Ui.page().getActiveEditor()), GridWidget.class)
                .get(0));
    }

    /** With the empty last row, where there is one. */
    List<String> column(int column) {
        return IntStream.range(0, widget.selection().getRowCount())
                .mapToObj(row -> (String) widget.selection().getDataValueByPosition(column, row))
                .toList();
    }

    boolean isMarked(int column, int row) {
        return widget.selection().getConfigLabelsByPosition(column, row).stream()
                .anyMatch(List.of("error", "warning")::contains);
    }

    void select(int column, int row) {
        widget.doCommand(new SelectCellCommand(widget.selection(), column, row, false, false));
    }

    /** Leaves the value in the cell's editor, without Enter. */
    void type(int column, int row, String value) {
        select(column, row);
        Event key = new Event();
        key.keyCode = SWT.F2;
        widget.notifyListeners(SWT.KeyDown, key);
        ((Text) widget.getActiveCellEditor().getEditorControl()).setText(value);
        Wait.untilIdle();
    }

    void enter(int column, int row, String value) {
        type(column, row, value);
        widget.commitAndCloseActiveCellEditor();
        Wait.untilIdle();
    }

    void paste(int column, int row, String copied) {
        select(column, row);
        Widgets.copy(copied);
        widget.paste();
        Wait.untilIdle();
    }

    /** The same as a click does, with its wait for a second one. */
    void clickHeading(int column) {
        Rectangle heading =
                Wait.forA("a heading", () -> Optional.ofNullable(widget.getBoundsByPosition(column + 1, 0)));
        Object before = widget.getDataValueByPosition(column + 1, 0);
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event click = new Event();
            click.button = 1;
            click.count = 1;
            click.x = heading.x + heading.width / 2;
            click.y = heading.y + heading.height / 2;
            widget.notifyListeners(type, click);
        }
        Wait.until("the heading shows the order", () -> !before.equals(widget.getDataValueByPosition(column + 1, 0)));
    }
}
