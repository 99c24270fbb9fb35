package org.refluo.diagram.chart;

import java.util.List;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.weights.WeightNode;
import org.refluo.optimization.weights.WeightsResult;

/** A hierarchy of weights as an indented tree. Each row has its local and its global weight, and a bar for the latter. */
final class HierarchyChart {
    /** More rows than this would not fit on a page. */
    private static final int MOST_ROWS = 60;

    private static final double HEIGHT = 20;
    private static final double INDENT = 18;
    private static final double WIDEST_TREE = 360;
    private static final double FIGURE = 56;
    private static final Style BRANCH = Style.stroked(Palette.GREY, 1);

    private final ChartCanvas canvas;
    private final Axis axis;
    private final Box field;

    /** From one level to the next; less than usual in a deep tree. */
    private final double indent;

    private HierarchyChart(String title, List<WeightNode> nodes) {
        canvas = new ChartCanvas(
                title,
                List.of(new ChartCanvas.Key("Group", Palette.BLUE), new ChartCanvas.Key("Criterion", Palette.SKY)));
        axis = Axis.fromZero(nodes.stream().mapToDouble(WeightNode::global)).inPercent();
        indent = Math.min(
                INDENT,
                WIDEST_TREE
                        / 2
                        / nodes.stream().mapToInt(WeightNode::depth).max().orElse(1));
        double tree = nodes.stream()
                .mapToDouble(node -> node.depth() * indent
                        + Font.STRONG.width(node.criterion().title()))
                .max()
                .orElse(0);
        double left = ChartCanvas.MARGIN + Math.max(120, Math.min(WIDEST_TREE, tree)) + 2 * FIGURE + 20;
        field = new Box(
                left,
                canvas.top() + HEIGHT,
                ChartCanvas.WIDTH - ChartCanvas.MARGIN - axis.widestLabel() / 2 - left,
                nodes.size() * HEIGHT + 4);
    }

    static Scene of(WeightsResult weights) {
        List<WeightNode> all = WeightNode.allOf(weights);
        List<WeightNode> nodes = all.subList(0, Math.min(MOST_ROWS, all.size()));
        String cut = nodes.size() == all.size()
                ? ""
                : " (the first " + nodes.size() + " rows of " + Numbers.amount(all.size()) + ")";
        return new HierarchyChart("Hierarchy of the criteria" + cut, nodes).draw(weights.name(), nodes);
    }

    private Scene draw(String top, List<WeightNode> nodes) {
        canvas.across(axis, "Global weight", field);
        canvas.add(name(top, 0, y(-1), Font.STRONG));
        canvas.small("Local", new Point(localEnd(), y(-1)), Shape.Anchor.END);
        canvas.small("Global", new Point(localEnd() + FIGURE, y(-1)), Shape.Anchor.END);
        // For each depth, where the line down to the next row of that depth begins.
        double[] stems = new double[nodes.size() + 2];
        stems[1] = y(-1) + HEIGHT / 2 - 2;
        for (int row = 0; row < nodes.size(); row++) {
            WeightNode node = nodes.get(row);
            double x = x(node.depth() - 1) + indent / 3;
            canvas.add(new Shape.Line(
                    List.of(new Point(x, stems[node.depth()]), new Point(x, y(row)), new Point(x + indent / 2, y(row))),
                    BRANCH));
            stems[node.depth()] = y(row);
            stems[node.depth() + 1] = y(row) + HEIGHT / 2 - 2;
            canvas.add(row(node, y(row)));
        }
        return canvas.scene(field);
    }

    private Shape row(WeightNode node, double y) {
        boolean group = node.group() != null;
        Font font = group ? Font.STRONG : Font.NORMAL;
        String title = node.criterion().title();
        return Shape.Group.withTooltip(
                title + ": " + percent(node.local()) + " of " + node.parent() + ", " + percent(node.global())
                        + " of the whole",
                name(title, node.depth(), y, font),
                new Shape.Text(percent(node.local()), new Point(localEnd(), y), Shape.Anchor.END, font, Palette.MUTED),
                new Shape.Text(
                        percent(node.global()), new Point(localEnd() + FIGURE, y), Shape.Anchor.END, font, Palette.INK),
                new RowChart.Lane(axis, field, y).bar(0, node.global(), group ? Palette.BLUE : Palette.SKY));
    }

    private Shape name(String name, int depth, double y, Font font) {
        return new Shape.Text(
                font.elide(name, localEnd() - FIGURE + 8 - x(depth)),
                new Point(x(depth), y),
                Shape.Anchor.START,
                font,
                Palette.INK);
    }

    private double localEnd() {
        return field.x() - FIGURE - 14;
    }

    private double x(int depth) {
        return ChartCanvas.MARGIN + depth * indent;
    }

    private double y(int row) {
        return field.y() + 2 + (row + 0.5) * HEIGHT;
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 1) + "%";
    }
}
