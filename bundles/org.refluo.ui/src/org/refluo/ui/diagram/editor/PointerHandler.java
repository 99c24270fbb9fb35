package org.refluo.ui.diagram.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.NetworkDrawing;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.optimization.network.NodeKind;
import org.refluo.ui.diagram.canvas.SceneCanvas;

/** Turns what the pointer does into selections and edits. */
final class PointerHandler {
    private static final int ADDING = SWT.MOD1 | SWT.SHIFT;
    private static final double SCROLL_STEP = 12;
    private static final int CARRY_MILLISECONDS = 30;

    private final DiagramViewer viewer;
    private final SceneCanvas canvas;
    private final ToolPalette palette;
    /** On the screen, as is {@link #pressedAt}; null while it is elsewhere. */
    private @Nullable Point pointer;

    private Point pressedAt = new Point(0, 0);
    private @Nullable Drag drag;
    private boolean moved;
    private @Nullable DiagramElement clicked;
    private @Nullable NodeKind carried;

    PointerHandler(DiagramViewer viewer, ToolPalette palette) {
        this.viewer = viewer;
        this.palette = palette;
        canvas = viewer.canvas();
        canvas.addListener(SWT.MouseDown, this::pressed);
        canvas.addListener(SWT.MouseMove, event -> hover(new Point(event.x, event.y)));
        canvas.addListener(SWT.MouseUp, this::released);
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClicked);
        canvas.addListener(SWT.MouseExit, event -> hover(drag == null ? null : pointer));
        canvas.setOverlay(this::overlay);
        palette.onChoice(this::toolChosen);
        ToolBar bar = palette.control();
        bar.addListener(SWT.MouseDown, event -> {
            carried = event.button == 1
                    ? palette.toolAt(event.x, event.y).flatMap(Tool::kind).orElse(null)
                    : null;
            carry();
        });
        bar.addListener(SWT.MouseUp, event -> dropped(pointerOnCanvas()));
    }

    /** Drops the gesture under way and the chosen tool, and tells whether there was either. */
    boolean cancel() {
        boolean busy = drag != null || palette.tool() != Tool.SELECT;
        palette.choose(Tool.SELECT);
        return busy;
    }

    /** Where the pointer is in the scene, if it is over the diagram. */
    Optional<Point> pointer() {
        return Optional.ofNullable(pointer).map(canvas.viewport()::toScene);
    }

    private void toolChosen() {
        drag = null;
        canvas.setCursor(
                palette.tool() == Tool.SELECT ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        canvas.setFocus();
        canvas.redraw();
    }

    /** Follows a tool that is dragged from the palette, which does not report the pointer's moves on every platform. */
    private void carry() {
        if (carried != null && !canvas.isDisposed()) {
            hover(pointerOnCanvas());
            canvas.getDisplay().timerExec(CARRY_MILLISECONDS, this::carry);
        }
    }

    private @Nullable Point pointerOnCanvas() {
        var mapped = canvas.toControl(canvas.getDisplay().getCursorLocation());
        Point point = new Point(mapped.x, mapped.y);
        return canvas.window().contains(point) ? point : null;
    }

    private void dropped(@Nullable Point point) {
        if (carried != null && point != null) {
            viewer.addNode(carried, canvas.viewport().toScene(point));
            palette.choose(Tool.SELECT);
        }
        carried = null;
    }

    private void pressed(Event event) {
        Point point = new Point(event.x, event.y);
        pointer = point;
        carried = null;
        if (event.button == 3) {
            cancel();
            Optional<DiagramElement> element = elementAt(point);
            if (element.filter(viewer.selection().elements()::contains).isEmpty()) {
                viewer.selection().set(element.stream().toList());
            }
        }
        if (event.button != 1 || canvas.isPanning() || drag != null) {
            return;
        }
        pressedAt = point;
        moved = false;
        clicked = null;
        Point at = canvas.viewport().toScene(point);
        if (palette.tool() == Tool.ROUTE) {
            drag = Drag.nodeAt(at, viewer.picture()).map(Drag.Connect::new).orElse(null);
        } else if (palette.tool() == Tool.SELECT) {
            drag = handleAt(point).orElseGet(() -> select(point, (event.stateMask & ADDING) != 0));
        }
    }

    private Drag select(Point point, boolean adding) {
        DiagramSelection selection = viewer.selection();
        DiagramElement element = elementAt(point).orElse(null);
        if (element == null) {
            selection.set(adding ? selection.elements() : List.of());
        } else if (adding) {
            selection.toggle(element);
        } else if (selection.elements().contains(element)) {
            clicked = element;
        } else {
            selection.set(List.of(element));
        }
        Point at = canvas.viewport().toScene(point);
        return element instanceof DiagramElement.OfNode
                ? new Drag.Move(at, selection.nodes())
                : new Drag.Marquee(at, selection.elements());
    }

    /** The gesture of the handle at a point: an end of the selected route, or a node's connector. */
    private Optional<Drag> handleAt(Point point) {
        DisplayedNetwork picture = viewer.picture();
        DiagramElement only = viewer.selection().only().orElse(null);
        List<Point> line =
                picture.route(only).map(NetworkDrawing.PlacedRoute::points).orElse(List.of());
        if (only instanceof DiagramElement.OfRoute route && !line.isEmpty()) {
            Point tail = line.get(0);
            Point head = line.get(line.size() - 1);
            for (Point end : List.of(head, tail)) {
                if (canvas.viewport().toScreen(end).distanceTo(point) <= SelectionFeedback.HANDLE_REACH) {
                    return Optional.of(new Drag.Reconnect(route, end.equals(head), end.equals(head) ? tail : head));
                }
            }
        }
        return withConnectorAt(point).map(Drag.Connect::new);
    }

    private Optional<DiagramElement.OfNode> withConnectorAt(Point point) {
        SelectionFeedback highlights = highlights();
        return viewer.picture().nodes().entrySet().stream()
                .filter(entry -> entry.getValue().node().ships())
                .filter(entry ->
                        highlights.connectorOf(entry.getValue()).distanceTo(point) <= SelectionFeedback.HANDLE_REACH)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private void hover(@Nullable Point point) {
        pointer = point;
        if (point != null && drag != null) {
            moved |= point.distanceTo(pressedAt) > SceneCanvas.REACH;
            Point inside = canvas.window().nearestTo(point);
            if (!inside.equals(point)) {
                Point step = inside.towards(point, SCROLL_STEP);
                canvas.setViewport(canvas.viewport().panned(inside.x() - step.x(), inside.y() - step.y()));
            }
        }
        canvas.redraw();
    }

    private void released(Event event) {
        if (event.button != 1 || canvas.isPanning()) {
            return;
        }
        Point point = new Point(event.x, event.y);
        hover(point);
        Point at = canvas.viewport().toScene(point);
        Drag ended = drag;
        if (ended instanceof Drag.Connect && !moved) {
            // A click starts a route too, and the next click ends it.
            return;
        }
        drag = null;
        if (ended != null && moved) {
            ended.finish(at, viewer);
        } else if (ended != null && clicked != null) {
            viewer.selection().set(List.of(clicked));
        }
        palette.tool().kind().ifPresent(kind -> viewer.addNode(kind, at));
        if (palette.tool() != Tool.SELECT && (event.stateMask & SWT.SHIFT) == 0) {
            palette.choose(Tool.SELECT);
        }
    }

    private void doubleClicked(Event event) {
        if (event.button == 1) {
            drag = null;
            DiagramElement element = elementAt(new Point(event.x, event.y)).orElse(null);
            if (element instanceof DiagramElement.OfNode node) {
                viewer.rename(node);
            } else if (element != null) {
                viewer.showProperties();
            }
        }
    }

    private Optional<DiagramElement> elementAt(Point point) {
        return canvas.groupAt(point).flatMap(group -> viewer.picture().withId(group.id()));
    }

    private SelectionFeedback highlights() {
        return new SelectionFeedback(viewer.picture(), canvas.viewport());
    }

    private List<Shape> overlay() {
        SelectionFeedback highlights = highlights();
        DisplayedNetwork picture = viewer.picture();
        List<Shape> shapes = new ArrayList<>(viewer.veil());
        List<DiagramElement> selected = viewer.selection().elements();
        selected.forEach(element -> shapes.addAll(highlights.selected(element, selected.size() == 1)));
        Point point = pointer;
        if (point == null) {
            return shapes;
        }
        Point at = canvas.viewport().toScene(point);
        NodeKind placing = carried != null ? carried : palette.tool().kind().orElse(null);
        if (drag != null) {
            shapes.addAll(moved ? drag.preview(at, highlights) : List.of());
        } else if (placing != null) {
            shapes.addAll(highlights.newNode(placing, at));
        } else {
            withConnectorAt(point)
                    .or(() -> Drag.nodeAt(at, picture))
                    .flatMap(picture::node)
                    .filter(node -> node.node().ships() && !(handleAt(point).orElse(null) instanceof Drag.Reconnect))
                    .ifPresent(node -> shapes.addAll(highlights.connector(node)));
        }
        return shapes;
    }
}
