package org.refluo.ui.diagram.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;
import org.refluo.ui.diagram.canvas.CanvasMessages;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.support.Icons;

/** Moves a location that is dragged, and adds one at a double click, or at a click while that tool is chosen. */
final class MapPointer {
    private static final double RING = 8;
    /** In pixels. A shorter drag is a click of an unsteady hand, and moves nothing. */
    private static final double SHORTEST_DRAG = 5;

    private final SceneCanvas canvas;
    private final Supplier<MapSubject> drawn;
    private final MapCommands commands;
    private final Runnable editing;
    private final IAction tool = new Action("Add Location", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
            updateCursor(null);
        }
    };
    private @Nullable Grip grip;
    /** Where a location is about to be. It is marked until the map shows the location there. */
    private @Nullable Coordinates target;

    private boolean adding;

    private record Grip(SiteMap.Site location, Point pressed) {}

    /**
     * @param drawn the subject of the scene that the canvas holds
     * @param editing told before a location is added or moved
     */
    MapPointer(SceneCanvas canvas, Supplier<MapSubject> drawn, MapCommands commands, Runnable editing) {
        this.canvas = canvas;
        this.drawn = drawn;
        this.commands = commands;
        this.editing = editing;
        tool.setImageDescriptor(Icons.descriptor("locations"));
        tool.setToolTipText("Add a location where you click next");
        canvas.reserve(point -> tool.isChecked() || locationAt(point).isPresent());
        canvas.addListener(SWT.MouseDown, this::pressed);
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseUp, this::released);
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && commands.canEdit() && siteAt(at(event)).isEmpty()) {
                add(at(event));
            }
        });
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                grip = null;
                tool.setChecked(false);
                updateCursor(null);
                mark(null);
            }
        });
        canvas.setOverlay(this::feedback);
    }

    IAction tool() {
        return tool;
    }

    /** The site that is drawn at a point: of a node, of a ranking or of a location set. */
    Optional<SiteMap.Site> siteAt(Point point) {
        SiteMap map = drawn.get().map();
        return map == null ? Optional.empty() : canvas.groupAt(point).flatMap(map::siteOf);
    }

    Optional<SiteMap.Site> locationAt(Point point) {
        return siteAt(point).flatMap(drawn.get()::locationOf);
    }

    void add(Point point) {
        if (!adding) {
            adding = true;
            Coordinates place = SiteMap.placeAt(point, canvas.viewport());
            canvas.hold();
            editing.run();
            mark(place);
            commands.add(place, () -> {
                adding = false;
                mark(null);
            });
        }
    }

    /** The map now shows the model as it is. */
    void caughtUp() {
        if (grip == null) {
            mark(null);
        }
    }

    private void pressed(Event event) {
        if (event.button == 1 && !canvas.isPanning() && !tool.isChecked() && !adding) {
            grip = locationAt(at(event))
                    .map(location -> new Grip(location, at(event)))
                    .orElse(null);
            mark(null);
        }
    }

    private void moved(Event event) {
        Grip held = grip;
        SiteMap map = drawn.get().map();
        if (held == null || map == null) {
            updateCursor(at(event));
        } else if (target != null || held.pressed().distanceTo(at(event)) >= SHORTEST_DRAG) {
            mark(SiteMap.placeAt(canvas.window().nearestTo(at(event)), canvas.viewport()));
        }
    }

    private void released(Event event) {
        Grip held = grip;
        Coordinates place = target;
        if (event.button != 1) {
            return;
        }
        grip = null;
        if (tool.isChecked() && !canvas.isPanning() && canvas.window().contains(at(event))) {
            tool.setChecked(false);
            updateCursor(null);
            add(at(event));
        } else if (held != null && place != null && canvas.window().contains(at(event))) {
            canvas.hold();
            editing.run();
            commands.move(held.location(), place, () -> mark(null));
        } else if (held != null) {
            mark(null);
        }
    }

    private void updateCursor(@Nullable Point pointer) {
        if (!canvas.isPanning()) {
            int shape = tool.isChecked()
                    ? SWT.CURSOR_CROSS
                    : pointer != null && locationAt(pointer).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
            canvas.setCursor(canvas.getDisplay().getSystemCursor(shape));
        }
    }

    private void mark(@Nullable Coordinates place) {
        target = place;
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }

    private List<Shape> feedback() {
        MapSubject subject = drawn.get();
        SiteMap map = subject.map();
        if (map == null) {
            return CanvasMessages.hint(subject.notice(), canvas.window());
        }
        List<Shape> shapes = new ArrayList<>(map.scaleBar(canvas.viewport(), canvas.window()));
        Coordinates place = target;
        if (place != null) {
            Point at = map.onScreen(place, canvas.viewport());
            Style pen = Style.stroked(Palette.VERMILION, 1.6);
            shapes.add(new Shape.Circle(at, RING, pen));
            shapes.add(new Shape.Circle(at, 1.5, Style.filled(Palette.VERMILION)));
            if (grip != null) {
                Coordinates from = grip.location().coordinates();
                String text = place.latitude() + ", " + place.longitude() + " ("
                        + Numbers.fixed(from.distanceTo(place), 1) + " km)";
                boolean left = at.x() > canvas.window().centre().x();
                shapes.add(new Shape.Line(map.onScreen(from, canvas.viewport()), at, pen.withDashes()));
                shapes.add(new Shape.Text(
                                text,
                                at.plus(left ? -RING : RING, at.y() < 4 * RING ? 3 * RING : -2 * RING),
                                left ? Shape.Anchor.END : Shape.Anchor.START,
                                Font.STRONG,
                                Palette.INK)
                        .withHalo());
            }
        }
        return shapes;
    }

    private static Point at(Event event) {
        return new Point(event.x, event.y);
    }
}
