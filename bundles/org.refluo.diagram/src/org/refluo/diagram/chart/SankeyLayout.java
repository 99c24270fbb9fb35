package org.refluo.diagram.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Places the nodes of a Sankey diagram in columns, and stacks the flows along their sides. A flow that passes a column
 * gets a lane in it, so that it crosses no node. A flow that goes round a loop ends at a copy of its node further right,
 * so that all flows run from left to right.
 */
final class SankeyLayout {
    /** Between the bars of a column: room for the two lines of a label. */
    private static final double GAP = 32;

    private static final double LANE_GAP = 6;
    private static final double FULLEST_COLUMN = 230;
    private static final int SWEEPS = 4;

    /** An amount of one material between two nodes. */
    record Flow(String from, String to, String material, double amount) {}

    /** A node in its column, or the lane of a flow that passes the column. */
    static final class Bar {
        /** Empty for a lane. */
        final String node;

        final boolean copy;
        final List<Band> in = new ArrayList<>();
        final List<Band> out = new ArrayList<>();
        int column;
        double top;

        Bar(String node, boolean copy) {
            this.node = node;
            this.copy = copy;
        }

        double amount() {
            return Math.max(total(in), total(out));
        }
    }

    /** A flow, or the part of one that joins two neighbouring columns. */
    static final class Band {
        final Flow flow;
        final Bar from;
        final Bar to;
        double startTop;
        double endTop;

        Band(Flow flow, Bar from, Bar to) {
            this.flow = flow;
            this.from = from;
            this.to = to;
            from.out.add(this);
            to.in.add(this);
        }
    }

    private final List<List<Bar>> columns = new ArrayList<>();
    private final double scale;

    /** @param nodes in the model's order, which decides where a loop is cut */
    SankeyLayout(List<String> nodes, List<Flow> flows) {
        List<String> order = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Stream.concat(
                        nodes.stream().filter(node -> flows.stream().noneMatch(flow -> flow.to.equals(node))),
                        nodes.stream())
                .forEach(node -> visit(node, flows, seen, order));
        Map<String, Bar> bars = new LinkedHashMap<>();
        order.forEach(node -> bars.put(node, new Bar(node, false)));
        Map<String, Bar> copies = new LinkedHashMap<>();
        Function<Flow, Bar> end = flow -> order.indexOf(flow.to) > order.indexOf(flow.from)
                ? Objects.requireNonNull(bars.get(flow.to))
                : copies.computeIfAbsent(flow.to, node -> new Bar(node, true));
        bars.forEach((node, bar) -> flows.stream()
                .filter(flow -> flow.from.equals(node))
                .map(end)
                .forEach(next -> next.column = Math.max(next.column, bar.column + 1)));
        Stream.concat(nodes.stream().map(bars::get), copies.values().stream())
                .filter(bar -> flows.stream().anyMatch(flow -> flow.from.equals(bar.node) || flow.to.equals(bar.node)))
                .forEach(this::place);
        flows.forEach(flow -> connect(flow, Objects.requireNonNull(bars.get(flow.from)), end.apply(flow)));
        scale = FULLEST_COLUMN
                / columns.stream()
                        .mapToDouble(column ->
                                column.stream().mapToDouble(Bar::amount).sum())
                        .max()
                        .orElse(1);
        untangle();
    }

    /** Depth first; the order that it leaves has every flow running forwards, but for those that close a loop. */
    private static void visit(String node, List<Flow> flows, Set<String> seen, List<String> order) {
        if (seen.add(node)) {
            flows.stream().filter(flow -> flow.from.equals(node)).forEach(flow -> visit(flow.to, flows, seen, order));
            order.add(0, node);
        }
    }

    private void place(Bar bar) {
        while (columns.size() <= bar.column) {
            columns.add(new ArrayList<>());
        }
        columns.get(bar.column).add(bar);
    }

    private void connect(Flow flow, Bar from, Bar to) {
        Bar last = from;
        while (last.column + 1 < to.column) {
            Bar lane = new Bar("", false);
            lane.column = last.column + 1;
            place(lane);
            last = new Band(flow, last, lane).to;
        }
        new Band(flow, last, to);
    }

    /** Orders each column by the barycentres of its neighbours, to and fro, and then each bar's bands. */
    private void untangle() {
        columns.forEach(this::stack);
        for (int sweep = 0; sweep <= SWEEPS; sweep++) {
            boolean forwards = sweep % 2 == 0;
            for (int step = 1; step < columns.size(); step++) {
                List<Bar> column = columns.get(forwards ? step : columns.size() - 1 - step);
                column.sort(Comparator.comparingDouble(bar -> barycentre(bar, forwards)));
                stack(column);
            }
        }
        bars().forEach(bar -> {
            bar.out.sort(Comparator.comparingDouble(band -> band.to.top));
            bar.in.sort(Comparator.comparingDouble(band -> band.from.top));
            double top = bar.top;
            for (Band band : bar.out) {
                band.startTop = top;
                top += height(band.flow.amount);
            }
            top = bar.top;
            for (Band band : bar.in) {
                band.endTop = top;
                top += height(band.flow.amount);
            }
        });
    }

    private double barycentre(Bar bar, boolean bySuppliers) {
        List<Band> bands = bySuppliers ? bar.in : bar.out;
        return bands.isEmpty()
                ? middle(bar)
                : bands.stream()
                                .mapToDouble(band -> band.flow.amount * middle(bySuppliers ? band.from : band.to))
                                .sum()
                        / total(bands);
    }

    private void stack(List<Bar> column) {
        double top = 0;
        for (int at = 0; at < column.size(); at++) {
            Bar bar = column.get(at);
            if (at > 0) {
                top += bar.node.isEmpty() && column.get(at - 1).node.isEmpty() ? LANE_GAP : GAP;
            }
            bar.top = top;
            top += height(bar.amount());
        }
    }

    static double total(List<Band> bands) {
        return bands.stream().mapToDouble(band -> band.flow.amount).sum();
    }

    double height(double amount) {
        return amount * scale;
    }

    double middle(Bar bar) {
        return bar.top + height(bar.amount()) / 2;
    }

    int columns() {
        return columns.size();
    }

    Stream<Bar> bars() {
        return columns.stream().flatMap(List::stream);
    }
}
