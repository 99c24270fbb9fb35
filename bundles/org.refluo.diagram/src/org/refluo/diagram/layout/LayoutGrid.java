package org.refluo.diagram.layout;

import org.refluo.diagram.scene.Point;

/** The lattice on which the user's nodes stand and their routes run. */
public final class LayoutGrid {
    public static final int STEP = 10;

    private LayoutGrid() {}

    public static Point snap(Point point) {
        return new Point(cell(point.x()) * STEP, cell(point.y()) * STEP);
    }

    /** The least length from this one up that has its middle and both ends on the grid. */
    public static double side(double length) {
        return Math.ceil(length / (2 * STEP)) * 2 * STEP;
    }

    static int cell(double coordinate) {
        return (int) Math.round(coordinate / STEP);
    }
}
