package org.refluo.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/**
 * Finds the cheapest way over the grid from one box to another, by A* (Hart, Nilsson and Raphael, 1968). Nothing is
 * forbidden, only dear, so there is a way even between boxes that touch. A state is a cell and a heading.
 */
final class TrackSearch {
    private static final int MARGIN = 16;
    private static final long MOST_CELLS = 400_000;
    private static final int CELLS_SEARCHED_IN_FULL = 12_000;
    private static final int MOST_GREED = 8;
    private static final int[] DX = {1, 0, -1, 0};
    private static final int[] DY = {0, 1, 0, -1};

    private static final int STEP = 2;
    private static final int BEND = 16;
    private static final int OFF_CENTRE = 3;
    private static final int BESIDE_TRACK = 5;
    private static final int ACROSS_TRACK = 24;
    private static final int BESIDE_BOX = 10;
    private static final int ON_TRACK = 60;
    private static final int IN_BOX = 300;
    /** The cells that a track runs straight at each end, which leaves room for an arrowhead. */
    private static final int STUB = 2;

    record Way(List<Point> points, int cost) {}

    private record Visit(int state, int cost, int estimate) implements Comparable<Visit> {
        @Override
        public int compareTo(Visit other) {
            return estimate == other.estimate ? state - other.state : estimate - other.estimate;
        }
    }

    private final Box from;
    private final Box to;
    private final int left;
    private final int top;
    private final int columns;
    private final int rows;
    /** Above 1, the search settles for a good way where the best would take too long to find. */
    private final int greed;
    /** The cost of entering each cell, first level and then upright. */
    private final int[][] tolls;

    private TrackSearch(Box from, Box to, Box area) {
        this.from = from;
        this.to = to;
        left = LayoutGrid.cell(area.x());
        top = LayoutGrid.cell(area.y());
        columns = LayoutGrid.cell(area.width()) + 1;
        rows = LayoutGrid.cell(area.height()) + 1;
        greed = Math.min(MOST_GREED, 1 + columns * rows / CELLS_SEARCHED_IN_FULL);
        tolls = new int[2][columns * rows];
    }

    static Way between(Box from, Box to, GraphLayout obstacles) {
        Box area = from.union(to).grown(MARGIN * LayoutGrid.STEP);
        if ((long) LayoutGrid.cell(area.width()) * LayoutGrid.cell(area.height()) > MOST_CELLS) {
            return new Way(elbow(from, to), 0);
        }
        TrackSearch search = new TrackSearch(from, to, area);
        search.avoid(obstacles);
        return search.run();
    }

    /** For boxes so far apart that nobody sees both. */
    private static List<Point> elbow(Box from, Box to) {
        boolean rightwards = from.x() < to.x();
        Point start =
                new Point(rightwards ? from.right() : from.x(), from.centre().y());
        Point end = new Point(rightwards ? to.x() : to.right(), to.centre().y());
        double middle = (start.x() + end.x()) / 2;
        return List.of(start, new Point(middle, start.y()), new Point(middle, end.y()), end);
    }

    private void avoid(GraphLayout obstacles) {
        for (Box box : obstacles.vertices()) {
            charge(box, IN_BOX, IN_BOX);
            charge(box.grown(LayoutGrid.STEP), BESIDE_BOX, BESIDE_BOX);
        }
        for (GraphLayout.Track track : obstacles.edges()) {
            charge(track.label().grown(2), IN_BOX, IN_BOX);
            for (int index = 1; index < track.points().size(); index++) {
                Box segment = Box.around(track.points().subList(index - 1, index + 1));
                boolean level = segment.height() == 0;
                charge(segment, level ? ON_TRACK : ACROSS_TRACK, level ? ACROSS_TRACK : ON_TRACK);
                charge(segment.grown(LayoutGrid.STEP), level ? BESIDE_TRACK : 0, level ? 0 : BESIDE_TRACK);
            }
        }
    }

    private void charge(Box box, int level, int upright) {
        int lastColumn = Math.min(columns - 1, LayoutGrid.cell(box.right()) - left);
        int lastRow = Math.min(rows - 1, LayoutGrid.cell(box.bottom()) - top);
        for (int row = Math.max(0, LayoutGrid.cell(box.y()) - top); row <= lastRow; row++) {
            for (int column = Math.max(0, LayoutGrid.cell(box.x()) - left); column <= lastColumn; column++) {
                tolls[0][row * columns + column] += level;
                tolls[1][row * columns + column] += upright;
            }
        }
    }

    private Way run() {
        boolean loop = from.equals(to);
        int[] costs = new int[columns * rows * 4];
        int[] previous = new int[costs.length];
        Arrays.fill(costs, Integer.MAX_VALUE);
        PriorityQueue<Visit> queue = new PriorityQueue<>();
        ports(from, loop ? List.of(0) : List.of(0, 1, 2, 3)).forEach((state, cost) -> {
            costs[state] = cost;
            previous[state] = -1;
            queue.add(new Visit(state, cost, cost + remaining(state / 4)));
        });
        Map<Integer, Integer> goals = ports(to, loop ? List.of(3) : List.of(0, 1, 2, 3));
        int best = Integer.MAX_VALUE;
        int last = -1;
        int lastSide = 0;
        while (!queue.isEmpty() && queue.element().estimate() < best) {
            Visit visit = queue.remove();
            if (visit.cost() > costs[visit.state()]) {
                continue;
            }
            int cell = visit.state() / 4;
            for (int turn = -1; turn <= 1; turn++) {
                int heading = (visit.state() + turn + 4) % 4;
                int cost = visit.cost() + (turn == 0 ? 0 : BEND);
                Integer arrival = remaining(cell) == 0 ? goals.get(cell * 4 + (heading + 2) % 4) : null;
                if (arrival != null && cost + arrival < best) {
                    best = cost + arrival;
                    last = visit.state();
                    lastSide = heading;
                }
                int next = neighbour(cell, heading);
                if (next >= 0 && cost + STEP + tolls[heading % 2][next] < costs[next * 4 + heading]) {
                    int state = next * 4 + heading;
                    costs[state] = cost + STEP + tolls[heading % 2][next];
                    previous[state] = visit.state();
                    queue.add(new Visit(state, costs[state], costs[state] + remaining(next)));
                }
            }
        }
        return new Way(corners(last, lastSide, previous), best);
    }

    /** The states at the outer ends of the stubs that leave a box on the given sides, with the cost of each. */
    private Map<Integer, Integer> ports(Box box, List<Integer> sides) {
        Map<Integer, Integer> ports = new TreeMap<>();
        int halfWidth = LayoutGrid.cell(box.width() / 2);
        int halfHeight = LayoutGrid.cell(box.height() / 2);
        for (int side : sides) {
            int reach = side % 2 == 0 ? halfHeight - 1 : halfWidth - 2;
            for (int offset = -reach; offset <= reach; offset++) {
                int column = LayoutGrid.cell(box.centre().x()) - left + (side % 2 == 0 ? DX[side] * halfWidth : offset);
                int row = LayoutGrid.cell(box.centre().y()) - top + (side % 2 == 0 ? offset : DY[side] * halfHeight);
                int cell = row * columns + column;
                int cost = OFF_CENTRE * Math.abs(offset);
                for (int step = 0; step < STUB; step++) {
                    cell = neighbour(cell, side);
                    cost += tolls[side % 2][cell];
                }
                ports.put(cell * 4 + side, cost);
            }
        }
        return ports;
    }

    private int neighbour(int cell, int heading) {
        int column = cell % columns + DX[heading];
        int row = cell / columns + DY[heading];
        return column < 0 || column >= columns || row < 0 || row >= rows ? -1 : row * columns + column;
    }

    private int remaining(int cell) {
        double x = (cell % columns + left) * LayoutGrid.STEP;
        double y = (cell / columns + top) * LayoutGrid.STEP;
        return STEP
                * greed
                * (Math.max(0, LayoutGrid.cell(Math.max(to.x() - x, x - to.right())) - STUB)
                        + Math.max(0, LayoutGrid.cell(Math.max(to.y() - y, y - to.bottom())) - STUB));
    }

    private List<Point> corners(int last, int lastHeading, int[] previous) {
        List<Point> points = new ArrayList<>(List.of(point(last, lastHeading, STUB)));
        int heading = lastHeading;
        int first = last;
        for (int state = last; state >= 0; state = previous[state]) {
            if (state % 4 != heading) {
                points.add(point(state, heading, 0));
                heading = state % 4;
            }
            first = state;
        }
        points.add(point(first, heading, -STUB));
        Collections.reverse(points);
        return points;
    }

    private Point point(int state, int heading, int ahead) {
        int cell = state / 4;
        return new Point(
                (cell % columns + left + DX[heading] * ahead) * LayoutGrid.STEP,
                (cell / columns + top + DY[heading] * ahead) * LayoutGrid.STEP);
    }
}
