package org.refluo.ui.tests.diagram;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

/** Works a canvas with the pointer and the keys, and reads what it shows. */
record Sketch(Composite area, SceneCanvas canvas) {
    static Sketch in(Composite area) {
        return new Sketch(area, Controls.all(area, SceneCanvas.class).get(0));
    }

    /** Opens the diagram of the active editor's model. */
    static Sketch open() {
        User.command("org.refluo.ui.openDiagram");
        return in(User.area(Ui.page().getActiveEditor()));
    }

    List<String> texts() {
        return shapes(canvas.scene().shapes())
                .flatMap(shape -> shape instanceof Shape.Text text ? Stream.of(text.text()) : Stream.of())
                .toList();
    }

    /** The topmost element whose tooltip starts so. */
    Shape.Group element(String tooltip) {
        return groups(tooltip)
                .reduce((lower, upper) -> upper)
                .orElseThrow(() -> new AssertionError("There is no " + tooltip + " among " + texts()));
    }

    /** On the screen: the middle of a node, or of a route's label. */
    Point at(String tooltip) {
        return canvas.viewport()
                .toScreen(element(tooltip).children().get(0).bounds().centre());
    }

    /** The arrow beside a node that starts a route. */
    Point connector(String tooltip) {
        Box box = canvas.viewport().toScreen(element(tooltip).children().get(0).bounds());
        return new Point(box.right() + 11, box.centre().y());
    }

    /** The tip of a route's arrow. */
    Point head(String tooltip) {
        Shape.Polygon head = (Shape.Polygon)
                groups(tooltip).findFirst().orElseThrow().children().get(1);
        return canvas.viewport().toScreen(head.rings().get(0).get(0));
    }

    /** By shares of the canvas's width and height. */
    Point spot(double across, double down) {
        return new Point(canvas.window().width() * across, canvas.window().height() * down);
    }

    void tool(String name) {
        ToolItem item = Controls.all(area, ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(each -> each.getText().equals(name))
                .findFirst()
                .orElseThrow();
        item.setSelection(true);
        item.notifyListeners(SWT.Selection, new Event());
    }

    void hover(Point point) {
        mouse(SWT.MouseMove, point, 0, 0);
    }

    void click(Point point) {
        drag(point, point);
    }

    void doubleClick(Point point) {
        click(point);
        mouse(SWT.MouseDown, point, 1, 0);
        mouse(SWT.MouseDoubleClick, point, 1, 0);
        mouse(SWT.MouseUp, point, 1, SWT.BUTTON1);
    }

    void drag(Point from, Point to) {
        hover(from);
        mouse(SWT.MouseDown, from, 1, 0);
        mouse(SWT.MouseMove, from.between(to, 0.5), 0, SWT.BUTTON1);
        mouse(SWT.MouseMove, to, 0, SWT.BUTTON1);
        mouse(SWT.MouseUp, to, 1, SWT.BUTTON1);
        Wait.untilIdle();
    }

    /** Presses the keys faster than the editor can answer. */
    void key(int... codes) {
        for (int code : codes) {
            Event event = new Event();
            event.keyCode = code;
            event.character = code < SWT.KEYCODE_BIT ? (char) code : 0;
            canvas.notifyListeners(SWT.KeyDown, event);
        }
        Wait.untilIdle();
    }

    /** Types into the field that is open on a node, and presses Enter. */
    void name(String name) {
        enter(Controls.all(canvas, Text.class).get(0), name);
    }

    /** Types into a field of the Properties view, and presses Enter. */
    void property(String label, String value) {
        enter(field(label), value);
        Ui.page().activate(Ui.page().getActiveEditor());
    }

    /** A field of the Properties view, which becomes the active part. */
    Control field(String label) {
        Composite view = User.view(IPageLayout.ID_PROP_SHEET);
        List<Control> form = Controls.all(view, Control.class);
        return IntStream.range(1, form.size())
                .filter(index -> form.get(index - 1) instanceof Label before
                        && before.getText().equals(label)
                        && !(form.get(index) instanceof Label))
                .mapToObj(form::get)
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no field " + label + " in:\n" + Controls.words(view)));
    }

    private static void enter(Control field, String value) {
        if (field instanceof Combo combo) {
            combo.setText(value);
        } else {
            ((Text) field).setText(value);
        }
        field.notifyListeners(SWT.DefaultSelection, new Event());
        Wait.untilIdle();
    }

    private Stream<Shape.Group> groups(String tooltip) {
        return shapes(canvas.scene().shapes())
                .flatMap(shape -> shape instanceof Shape.Group group ? Stream.of(group) : Stream.of())
                .filter(group -> String.valueOf(group.tooltip()).startsWith(tooltip));
    }

    private static Stream<Shape> shapes(List<Shape> shapes) {
        return shapes.stream()
                .flatMap(shape -> Stream.concat(
                        Stream.of(shape), shape instanceof Shape.Group group ? shapes(group.children()) : Stream.of()));
    }

    private void mouse(int type, Point point, int button, int held) {
        Event event = new Event();
        event.x = (int) Math.round(point.x());
        event.y = (int) Math.round(point.y());
        event.button = button;
        event.stateMask = held;
        canvas.notifyListeners(type, event);
    }
}
