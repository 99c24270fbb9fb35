package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;

/** Which parts of a window are taken, so that no label covers a site or another label. */
final class OccupancyGrid {
    private static final double CELL = 32;
    private static final double FINE_CELL = 4;
    private static final int MOST_SAMPLES = 100;

    private final Box window;
    private final Map<Integer, List<Box>> taken = new HashMap<>();
    private final Map<Integer, Double> ink = new HashMap<>();

    OccupancyGrid(Box window) {
        this.window = window;
    }

    /** Notes where a flow runs, which a label may cover if it must. */
    void cross(Shape.Line line) {
        List<Point> points = line.points();
        for (int index = 1; index < points.size(); index++) {
            Point from = points.get(index - 1);
            Point to = points.get(index);
            double steps = Math.min(MOST_SAMPLES, Math.ceil(from.distanceTo(to) / FINE_CELL));
            for (int step = 0; step < steps; step++) {
                Point point = from.between(to, step / steps);
                if (window.contains(point)) {
                    cells(new Box(point.x(), point.y(), 0, 0), FINE_CELL)
                            .forEach(cell -> ink.merge(cell, line.style().strokeWidth(), Double::sum));
                }
            }
        }
    }

    /** How much of the flows lies in the box; 0 for none. */
    double inkIn(Box box) {
        return cells(box, FINE_CELL).stream()
                .mapToDouble(cell -> ink.getOrDefault(cell, 0.0))
                .sum();
    }

    void take(Box box) {
        cells(box.intersection(window), CELL)
                .forEach(cell ->
                        taken.computeIfAbsent(cell, key -> new ArrayList<>()).add(box));
    }

    boolean isFree(Box box) {
        return window.contains(box)
                && cells(box, CELL).stream()
                        .noneMatch(cell ->
                                taken.getOrDefault(cell, List.of()).stream().anyMatch(box::overlaps));
    }

    private static List<Integer> cells(Box box, double size) {
        List<Integer> cells = new ArrayList<>();
        for (int row = (int) (box.y() / size); row <= (int) (box.bottom() / size); row++) {
            for (int column = (int) (box.x() / size); column <= (int) (box.right() / size); column++) {
                cells.add((row << 16) + column);
            }
        }
        return cells;
    }
}
