package org.refluo.design.figures;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/**
 * Moves each label of an arrow that a line crosses, or that lies over a box, a badge or an earlier label, to the nearest
 * clear place beside its own line. Where there is none, it takes the least cluttered one. A clear label stays.
 */
public final class LabelPlacement {
    /** Sirius draws an arrow's badge halfway along it. */
    private static final double BADGE = 16;

    private static final double GAP = 2;
    private static final double STEP = 4;
    private static final int STEPS_ASIDE = 8;

    // What a place costs, in pixels of distance from the wanted one.
    private static final double PER_PIXEL_ASIDE = 2;
    private static final double PER_PIXEL_AMBIGUOUS = 6;
    private static final double CROSSED = 600;
    private static final double BEYOND_ANOTHER = 1500;
    private static final double COVERING = 3000;

    private final List<Arrow> arrows;
    private final List<Box> taken;

    /** @param label where Sirius or the user has put it */
    public record Arrow(List<Point> points, double width, Box label) {}

    private LabelPlacement(List<Box> boxes, List<Arrow> arrows) {
        this.arrows = arrows;
        taken = new ArrayList<>(boxes);
        arrows.stream()
                .filter(arrow -> arrow.points().size() > 1)
                .forEach(arrow -> taken.add(Box.centredOn(halfway(arrow.points()), BADGE, BADGE)));
    }

    /** The labels, in the order of their arrows. */
    public static List<Box> place(List<Box> boxes, List<Arrow> arrows) {
        LabelPlacement placement = new LabelPlacement(boxes, arrows);
        List<Box> labels = new ArrayList<>();
        for (Arrow arrow : arrows) {
            Box label = placement.best(arrow);
            placement.taken.add(label);
            labels.add(label);
        }
        return labels;
    }

    private Box best(Arrow arrow) {
        Box best = arrow.label();
        double least = clutter(best);
        if (least > 0 && arrow.points().size() > 1) {
            least += ambiguity(arrow, best);
        }
        for (int steps = 0; steps <= STEPS_ASIDE && steps * STEP * PER_PIXEL_ASIDE < least; steps++) {
            for (Box place : beside(arrow, steps * STEP)) {
                double distance = steps * STEP * PER_PIXEL_ASIDE
                        + place.centre().distanceTo(arrow.label().centre());
                double cost = distance < least ? distance + clutter(place) + ambiguity(arrow, place) : distance;
                if (cost < least) {
                    least = cost;
                    best = place;
                }
            }
        }
        return best;
    }

    /** The places on either side of an arrow at which its label keeps a distance; without one, also on the line. */
    private static List<Box> beside(Arrow arrow, double aside) {
        Box label = arrow.label();
        List<Box> places = new ArrayList<>();
        for (int index = 1; index < arrow.points().size(); index++) {
            Point start = arrow.points().get(index - 1);
            Point end = arrow.points().get(index);
            double length = start.distanceTo(end);
            for (double along = STEP; along < length; along += 2 * STEP) {
                double normalX = (start.y() - end.y()) / length;
                double normalY = (end.x() - start.x()) / length;
                double reach = Math.abs(normalX) * (label.width() + arrow.width() + 2 * GAP) / 2
                        + Math.abs(normalY) * (label.height() + arrow.width() + 2 * GAP) / 2
                        + aside;
                for (double side : aside == 0 ? List.of(-reach, 0.0, reach) : List.of(-reach, reach)) {
                    Point centre = start.between(end, along / length).plus(side * normalX, side * normalY);
                    places.add(Box.centredOn(centre, label.width(), label.height()));
                }
            }
        }
        return places;
    }

    private double clutter(Box label) {
        double cost = 0;
        for (Box other : taken) {
            if (other.overlaps(label)) {
                Box shared = other.intersection(label);
                cost += COVERING + shared.width() * shared.height();
            }
        }
        for (Arrow arrow : arrows) {
            cost += crosses(arrow, label) ? CROSSED : 0;
        }
        return cost;
    }

    /** Unless it is clearly nearer to its own line than to another, a label could be taken for that one's. */
    private double ambiguity(Arrow own, Box label) {
        double nearest = arrows.stream()
                .filter(other -> other != own && other.points().size() > 1)
                .mapToDouble(other -> distance(label, other))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double lead = nearest - distance(label, own);
        return (lead < 0 ? BEYOND_ANOTHER : 0) + PER_PIXEL_AMBIGUOUS * Math.max(0, BADGE - lead);
    }

    private static double distance(Box label, Arrow arrow) {
        return label.centre().distanceTo(label.centre().nearestOn(arrow.points()));
    }

    private static boolean crosses(Arrow arrow, Box label) {
        Box near = label.grown(arrow.width() / 2);
        Rectangle2D area = new Rectangle2D.Double(near.x(), near.y(), near.width(), near.height());
        for (int index = 1; index < arrow.points().size(); index++) {
            Point start = arrow.points().get(index - 1);
            Point end = arrow.points().get(index);
            if (area.intersectsLine(start.x(), start.y(), end.x(), end.y())) {
                return true;
            }
        }
        return false;
    }

    private static Point halfway(List<Point> points) {
        double left = 0;
        for (int index = 1; index < points.size(); index++) {
            left += points.get(index - 1).distanceTo(points.get(index)) / 2;
        }
        for (int index = 1; index < points.size(); index++) {
            double length = points.get(index - 1).distanceTo(points.get(index));
            if (left < length) {
                return points.get(index - 1).between(points.get(index), left / length);
            }
            left -= length;
        }
        return points.get(0);
    }
}
