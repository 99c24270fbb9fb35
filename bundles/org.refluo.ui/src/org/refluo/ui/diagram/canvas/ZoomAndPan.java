package org.refluo.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/** Zooms and pans a canvas with the pointer, the wheel, the keys and the scroll bars. */
final class ZoomAndPan {
    private static final int STEP = 40;
    private static final double WHEEL_LINES_PER_NOTCH = 3;

    private final SceneCanvas canvas;
    private final boolean editor;
    private final List<Consumer<Point>> clickListeners = new ArrayList<>();
    private Predicate<Point> reserved;
    private @Nullable Point grip;
    private boolean dragged;
    private boolean spaceHeld;

    ZoomAndPan(SceneCanvas canvas, boolean editor) {
        this.canvas = canvas;
        this.editor = editor;
        reserved = point -> editor;
        canvas.addListener(SWT.MouseDown, this::pressed);
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseUp, this::released);
        canvas.addListener(SWT.MouseVerticalWheel, event -> wheeled(event, (event.stateMask & SWT.SHIFT) != 0));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> wheeled(event, true));
        canvas.addListener(SWT.KeyDown, this::keyPressed);
        canvas.addListener(SWT.KeyUp, event -> holdSpace(spaceHeld && event.keyCode != SWT.SPACE));
        canvas.addListener(SWT.FocusOut, event -> holdSpace(false));
        if (editor) {
            ScrollBar across = canvas.getHorizontalBar();
            ScrollBar down = canvas.getVerticalBar();
            across.addListener(SWT.Selection, event -> pan(-scrolled().x() - across.getSelection(), 0));
            down.addListener(SWT.Selection, event -> pan(0, -scrolled().y() - down.getSelection()));
        } else {
            canvas.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        }
    }

    void onClick(Consumer<Point> listener) {
        clickListeners.add(listener);
    }

    void reserve(Predicate<Point> points) {
        reserved = points;
    }

    boolean isPanning() {
        return grip != null || spaceHeld;
    }

    void updateScrollBars() {
        if (editor) {
            Box all = scrolled();
            Box window = canvas.window();
            update(canvas.getHorizontalBar(), -all.x(), all.width(), window.width());
            update(canvas.getVerticalBar(), -all.y(), all.height(), window.height());
        }
    }

    /** What the scroll bars span, in screen pixels. */
    private Box scrolled() {
        return canvas.extentOnScreen().union(canvas.window());
    }

    private static void update(ScrollBar bar, double position, double length, double visible) {
        bar.setValues((int) Math.round(position), 0, (int) Math.round(length), (int) visible, STEP, (int) visible);
    }

    private void pressed(Event event) {
        canvas.setFocus();
        if (event.button == 2 || (event.button == 1 && (spaceHeld || !reserved.test(new Point(event.x, event.y))))) {
            grip = new Point(event.x, event.y);
            dragged = false;
        }
    }

    private void moved(Event event) {
        Point point = new Point(event.x, event.y);
        // A dialog that opens while the button is down keeps its release from the canvas.
        grip = (event.stateMask & SWT.BUTTON_MASK) == 0 ? null : grip;
        if (grip != null && (dragged || grip.distanceTo(point) > SceneCanvas.REACH)) {
            dragged = true;
            canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
            pan(point.x() - grip.x(), point.y() - grip.y());
            grip = point;
        }
    }

    private void released(Event event) {
        Point clicked = dragged || event.button != 1 ? null : grip;
        if (grip != null && !spaceHeld) {
            canvas.setCursor(null);
        }
        grip = null;
        if (clicked != null) {
            clickListeners.forEach(listener -> listener.accept(clicked));
        }
    }

    private void wheeled(Event event, boolean sideways) {
        event.doit = false;
        double notches = event.count / WHEEL_LINES_PER_NOTCH;
        if ((event.stateMask & SWT.MOD1) != 0 || !(editor || sideways)) {
            canvas.zoom(Math.pow(SceneCanvas.ZOOM_STEP, notches), new Point(event.x, event.y));
        } else {
            pan(sideways ? notches * STEP : 0, sideways ? 0 : notches * STEP);
        }
    }

    private void keyPressed(Event event) {
        switch (event.character) {
            case '+', '=' -> canvas.zoom(SceneCanvas.ZOOM_STEP, canvas.window().centre());
            case '-' -> canvas.zoom(1 / SceneCanvas.ZOOM_STEP, canvas.window().centre());
            case '0' -> canvas.fit();
            case ' ' -> holdSpace(true);
            default -> {
                Point direction = ArrowKeys.direction(event.keyCode);
                if (direction != null && !editor) {
                    pan(-direction.x() * STEP, -direction.y() * STEP);
                }
            }
        }
    }

    private void holdSpace(boolean held) {
        if (held != spaceHeld) {
            spaceHeld = held;
            canvas.setCursor(held ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL) : null);
        }
    }

    private void pan(double right, double down) {
        canvas.setViewport(canvas.viewport().panned(right, down));
    }
}
