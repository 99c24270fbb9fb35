package org.refluo.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Viewport;
import org.refluo.ui.support.Actions;

/**
 * Shows any scene, with zoom, pan, tooltips and a context menu that exports it. The scene stays fitted to the canvas
 * until the user zooms or pans.
 */
public final class SceneCanvas extends Canvas {
    /** How near, in pixels, the pointer must come to a shape. */
    public static final double REACH = 3;

    static final double ZOOM_STEP = 1.25;

    private static final int MOST_SHAPES_PAINTED_DIRECTLY = 800;
    private static final double QUIET_RADIUS = 24;
    private static final Scene BLANK = new Scene("", 1, 1, List.of());

    /**
     * What the canvas moves over.
     *
     * @param bounds what "fit" shows
     * @param largestFit a small picture is not blown up beyond this zoom
     */
    public record Extent(Box bounds, double largestFit, double smallestZoom, double largestZoom) {
        public static Extent of(Scene scene) {
            return new Extent(scene.bounds(), 1, 0.05, 8);
        }
    }

    private final SceneBuffer buffer = new SceneBuffer(this);
    private final ZoomAndPan navigation;
    private final List<Runnable> viewportListeners = new ArrayList<>();
    private Scene scene = BLANK;
    private String notice = "";
    /** Where the last click was, until the pointer moves away; a tooltip there would only be in the way. */
    private @Nullable Point clicked;

    private boolean heavy;
    private Viewport drawnFor = Viewport.IDENTITY;
    private Extent extent = Extent.of(BLANK);
    private Viewport viewport = Viewport.IDENTITY;
    private boolean fitted = true;
    private Supplier<List<Shape>> overlay = List::of;

    /** A canvas to look at: dragging pans and the wheel zooms. */
    public SceneCanvas(Composite parent) {
        this(parent, false);
        Actions.contextMenu(this, menu -> {
            ZoomActions.of(this).forEach(menu::add);
            Scene shown = scene;
            if (shown != BLANK) {
                menu.add(new Separator());
                SceneExport.actions(shown.title(), () -> shown).forEach(menu::add);
            }
        });
    }

    /** For an editor, the left button and the arrow keys are left to its tools, and the wheel scrolls. It has no menu. */
    public SceneCanvas(Composite parent, boolean editor) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | (editor ? SWT.H_SCROLL | SWT.V_SCROLL : SWT.NONE));
        navigation = new ZoomAndPan(this, editor);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> change(fitted ? fitting() : viewport));
        addListener(SWT.MouseMove, this::updateTooltip);
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            addListener(type, event -> {
                clicked = new Point(event.x, event.y);
                setToolTipText(null);
            });
        }
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = (scene.title() + " " + notice).strip()));
    }

    /** Shows another picture, fitted to the canvas. */
    public void setScene(Scene newScene) {
        fitted = true;
        buffer.clear();
        update(newScene);
    }

    /** Shows nothing, and fits what comes next. */
    public void clear() {
        setScene(BLANK);
    }

    /** Shows a new state of the same picture, keeping the zoom and position that the user chose. */
    public void update(Scene newScene) {
        show(newScene, Viewport.IDENTITY);
        setExtent(Extent.of(newScene));
    }

    /** Shows a scene in screen pixels that was made for one viewport, and moves it along until the next one comes. */
    public void show(Scene newScene, Viewport madeFor) {
        scene = newScene;
        drawnFor = madeFor;
        heavy = weight(scene.shapes()) > MOST_SHAPES_PAINTED_DIRECTLY;
        if (!heavy) {
            buffer.clear();
        }
        redraw();
    }

    public void setExtent(Extent newExtent) {
        extent = newExtent;
        change(fitted ? fitting() : viewport);
    }

    /** Shapes in screen pixels that are painted over the scene, and asked for at every repaint. */
    public void setOverlay(Supplier<List<Shape>> shapes) {
        overlay = shapes;
        redraw();
    }

    /** A message along the top, which screen readers get too; an empty one takes it away. */
    public void setNotice(String message) {
        notice = message;
        redraw();
    }

    public String notice() {
        return notice;
    }

    /** Tells the id of the group that was clicked. */
    public void onClick(Consumer<String> listener) {
        navigation.onClick(point -> groupAt(point).map(Shape.Group::id).ifPresent(listener));
    }

    /** Leaves the left button to the caller's own tools at these points, where a drag then does not pan. */
    public void reserve(Predicate<Point> points) {
        navigation.reserve(points);
    }

    /** Runs when the zoom, the position or the size of the canvas has changed. */
    public void onViewportChange(Runnable listener) {
        viewportListeners.add(listener);
    }

    public Scene scene() {
        return scene;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Box window() {
        Rectangle area = getClientArea();
        return new Box(0, 0, Math.max(1, area.width), Math.max(1, area.height));
    }

    /** Whether the pointer is moving the picture, or is about to. */
    public boolean isPanning() {
        return navigation.isPanning();
    }

    public Optional<Shape.Group> groupAt(Point onScreen) {
        Viewport placed = viewport.relativeTo(drawnFor);
        return scene.groupAt(placed.toScene(onScreen), REACH / placed.zoom());
    }

    public boolean isFitted() {
        return fitted;
    }

    public void fit() {
        fitted = true;
        change(fitting());
    }

    /** Stops fitting, so that the picture stays where it is when the scene changes. */
    public void hold() {
        fitted = false;
    }

    public void setViewport(Viewport newViewport) {
        hold();
        change(newViewport);
    }

    public void zoom(double factor, Point fixed) {
        double zoom = Math.max(extent.smallestZoom(), Math.min(extent.largestZoom(), viewport.zoom() * factor));
        setViewport(viewport.zoomedAt(fixed, zoom));
    }

    /** Pans as little as brings a part of the scene into view. */
    public void reveal(Box part) {
        Box box = viewport.toScreen(part);
        Box window = window();
        if (!window.contains(box)) {
            box = box.grown(12);
            setViewport(viewport.panned(
                    Math.max(-box.x(), Math.min(0, window.right() - box.right())),
                    Math.max(-box.y(), Math.min(0, window.bottom() - box.bottom()))));
        }
    }

    Box extentOnScreen() {
        return viewport.toScreen(extent.bounds());
    }

    private Viewport fitting() {
        return Viewport.fitting(extent.bounds(), window(), extent.largestFit());
    }

    private void change(Viewport newViewport) {
        viewport = newViewport;
        navigation.updateScrollBars();
        viewportListeners.forEach(Runnable::run);
        redraw();
    }

    private void paint(GC gc) {
        Box window = window();
        ScenePainter.clear(gc, window);
        SceneBuffer.Frame frame = new SceneBuffer.Frame(scene, drawnFor, viewport, window);
        if (heavy) {
            buffer.paint(gc, frame);
        } else {
            frame.painter(gc).paintAll();
        }
        List<Shape> above = new ArrayList<>(overlay.get());
        above.addAll(CanvasMessages.banner(notice, window));
        new ScenePainter(gc, above, Viewport.IDENTITY, window).paintAll();
    }

    private void updateTooltip(Event event) {
        Point pointer = new Point(event.x, event.y);
        if (clicked != null && clicked.distanceTo(pointer) > QUIET_RADIUS) {
            clicked = null;
        }
        @Nullable
        String tooltip = clicked != null || (event.stateMask & SWT.BUTTON_MASK) != 0
                ? null
                : groupAt(pointer)
                        .map(Shape.Group::tooltip)
                        .map(Actions::literal)
                        .orElse(null);
        if (!Objects.equals(tooltip, getToolTipText())) {
            setToolTipText(tooltip);
        }
    }

    /** Roughly the time to paint the shapes, counted in plain ones. */
    private static int weight(List<Shape> shapes) {
        int weight = 0;
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Group group) {
                weight += weight(group.children());
            } else if (shape instanceof Shape.Clip clip) {
                weight += weight(clip.children());
            } else if (shape instanceof Shape.Polygon polygon) {
                weight += 1 + polygon.rings().stream().mapToInt(List::size).sum() / 10;
            } else {
                weight += shape instanceof Shape.Text ? 3 : 1;
            }
        }
        return weight;
    }
}
