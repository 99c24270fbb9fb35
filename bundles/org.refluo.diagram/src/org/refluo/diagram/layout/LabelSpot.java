package org.refluo.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/** Finds room for an edge's label: on its line if there is any, else as near to it as covers no vertex and no label. */
record LabelSpot(Graph.Edge edge, List<Point> points, GraphLayout others) {
    private static final int SAMPLES_PER_SEGMENT = 12;
    /** Keeps a label off the arrowheads. */
    private static final double CLEARANCE = 14;

    private static final double COVERS_TRACK = 400;
    private static final double COVERS_BEND = 40;
    private static final double PER_PIXEL_ASIDE = 6;

    Box find() {
        Box best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int aside = 0; aside * PER_PIXEL_ASIDE < least; aside += LayoutGrid.STEP / 2) {
            for (Box box : candidates(aside)) {
                double cost = aside * PER_PIXEL_ASIDE + imbalance(box);
                if (cost < least && isFree(box)) {
                    cost += clutter(box);
                    if (cost < least) {
                        least = cost;
                        best = box;
                    }
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** How far a label is from lying on a clear stretch of its own line. */
    double awkwardness(Box label) {
        return (clutter(label)
                        + PER_PIXEL_ASIDE
                                * label.centre().distanceTo(label.centre().nearestOn(points)))
                / 4;
    }

    private List<Box> candidates(double aside) {
        List<Box> boxes = new ArrayList<>();
        for (int index = 1; index < points.size(); index++) {
            Point start = points.get(index - 1);
            Point end = points.get(index);
            for (int sample = 1; sample < SAMPLES_PER_SEGMENT; sample++) {
                Point on = start.between(end, (double) sample / SAMPLES_PER_SEGMENT);
                for (double shift : aside == 0 ? List.of(0.0) : List.of(-aside, aside)) {
                    Point centre = start.y() == end.y() ? on.plus(0, shift) : on.plus(shift, 0);
                    boxes.add(Box.centredOn(centre, edge.labelWidth(), edge.labelHeight()));
                }
            }
        }
        return boxes;
    }

    private boolean isFree(Box box) {
        Box padded = box.grown(3);
        return !box.grown(CLEARANCE).contains(points.get(points.size() - 1))
                && others.vertices().stream().noneMatch(padded::overlaps)
                && others.edges().stream().noneMatch(track -> track.label().overlaps(padded));
    }

    /** From 0, halfway between the ends, to 30 at one of them. */
    private double imbalance(Box box) {
        double before = box.centre().distanceTo(points.get(0));
        double after = box.centre().distanceTo(points.get(points.size() - 1));
        return 30 * Math.abs(before - after) / Math.max(1, before + after);
    }

    private double clutter(Box box) {
        Box padded = box.grown(6);
        double cost = COVERS_BEND * points.stream().filter(padded::contains).count();
        for (GraphLayout.Track track : others.edges()) {
            for (int index = 1; index < track.points().size(); index++) {
                if (Box.around(track.points().subList(index - 1, index + 1)).overlaps(padded)) {
                    cost += COVERS_TRACK;
                }
            }
        }
        return cost;
    }
}
