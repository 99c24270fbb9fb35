package org.refluo.design.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/**
 * Applies {@link LabelPlacement} to one open diagram whenever its arrows are laid out. Only the figures move: the
 * {@code .aird} file keeps the places that Sirius or the user gave them.
 */
final class ArrowLabels {
    private static final String VIEWER = "org.eclipse.gef.EditPartViewer";

    private final Object viewer;
    private final Object layer;

    /** By the figure of the arrow. */
    private final Map<Object, Label> labels = new HashMap<>();

    private static final class Label {
        final Object figure;
        Box wanted = Box.EMPTY;
        Point shift = new Point(0, 0);

        Label(Object figure) {
            this.figure = figure;
        }
    }

    private ArrowLabels(Object viewer, Object layer) {
        this.viewer = viewer;
        this.layer = layer;
    }

    /** @param part that of an arrow's label */
    static void manage(Object part) throws ReflectiveOperationException {
        Object viewer = Gef.get(Gef.PART, part, "getViewer");
        Object figure = Gef.get(Gef.PART, part, "getFigure");
        Object arrow = Gef.get(Gef.FIGURE, figure, "getParent");
        String key = ArrowLabels.class.getName();
        ArrowLabels diagram = (ArrowLabels)
                Gef.type(VIEWER).getMethod("getProperty", String.class).invoke(viewer, key);
        if (diagram == null) {
            diagram = new ArrowLabels(viewer, Gef.get(Gef.FIGURE, arrow, "getParent"));
            Gef.type(VIEWER)
                    .getMethod("setProperty", String.class, Object.class)
                    .invoke(viewer, key, diagram);
            Gef.afterLayout(diagram.layer, diagram::place);
        }
        diagram.add(arrow, figure);
    }

    private void add(Object arrow, Object figure) throws ReflectiveOperationException {
        if (labels.put(arrow, new Label(figure)) == null) {
            Gef.afterLayout(arrow, () -> shift(arrow));
        }
        Gef.type(Gef.FIGURE).getMethod("revalidate").invoke(arrow);
    }

    /** The arrow has just put its label where Sirius wants it. */
    private void shift(Object arrow) throws ReflectiveOperationException {
        Label label = labels.get(arrow);
        if (label != null) {
            label.wanted = Gef.bounds(label.figure);
            Gef.type(Gef.FIGURE)
                    .getMethod("translate", int.class, int.class)
                    .invoke(label.figure, (int) label.shift.x(), (int) label.shift.y());
        }
    }

    /** Runs before the layer lays its arrows out, so it does that first, and has those whose label moves done again. */
    private void place() throws ReflectiveOperationException {
        List<?> arrows = Gef.list(Gef.FIGURE, layer, "getChildren");
        labels.keySet().retainAll(arrows);
        List<Map.Entry<Object, Label>> shown = new ArrayList<>();
        List<LabelPlacement.Arrow> drawn = new ArrayList<>();
        for (Object arrow : arrows) {
            Gef.type(Gef.FIGURE).getMethod("validate").invoke(arrow);
            Label label = labels.get(arrow);
            if (label != null && isVisible(arrow) && isVisible(label.figure)) {
                shown.add(Map.entry(arrow, label));
                int width = (Integer) Gef.get("org.eclipse.draw2d.Shape", arrow, "getLineWidth");
                drawn.add(new LabelPlacement.Arrow(points(arrow), width, label.wanted));
            }
        }
        List<Box> places = LabelPlacement.place(boxes(), drawn);
        for (int index = 0; index < shown.size(); index++) {
            Label label = shown.get(index).getValue();
            Point shift = new Point(
                    Math.round(places.get(index).x() - label.wanted.x()),
                    Math.round(places.get(index).y() - label.wanted.y()));
            if (!shift.equals(label.shift)) {
                label.shift = shift;
                Gef.type(Gef.FIGURE)
                        .getMethod("invalidate")
                        .invoke(shown.get(index).getKey());
            }
        }
    }

    private List<Box> boxes() throws ReflectiveOperationException {
        List<Box> boxes = new ArrayList<>();
        Object diagram = Gef.type(VIEWER).getMethod("getContents").invoke(viewer);
        for (Object part : diagram == null ? List.of() : Gef.list(Gef.PART, diagram, "getChildren")) {
            Object figure = Gef.get(Gef.PART, part, "getFigure");
            if (isVisible(figure)) {
                boxes.add(Gef.bounds(figure));
            }
        }
        return boxes;
    }

    private static List<Point> points(Object arrow) throws ReflectiveOperationException {
        int[] coordinates = (int[]) Gef.get(
                "org.eclipse.draw2d.geometry.PointList",
                Gef.get("org.eclipse.draw2d.Connection", arrow, "getPoints"),
                "toIntArray");
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < coordinates.length; index += 2) {
            points.add(new Point(coordinates[index], coordinates[index + 1]));
        }
        return points;
    }

    private static boolean isVisible(Object figure) throws ReflectiveOperationException {
        return (Boolean) Gef.get(Gef.FIGURE, figure, "isVisible");
    }
}
