package org.refluo.diagram.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/** The mass balance of a solution over its horizon: bands between the nodes, as wide as the mass of each material. */
final class SankeyDiagram {
    private static final double BAR = 10;
    private static final double LEAST_PITCH = 140;
    private static final double LABEL_WIDTH = LEAST_PITCH - BAR - 12;
    private static final double THINNEST = 0.8;
    private static final double OPACITY = 0.5;
    private static final int CURVE_POINTS = 20;

    private final Units units;
    private final SankeyLayout layout;
    private final List<String> materials;
    private final ChartCanvas canvas;
    private final double pitch;

    private SankeyDiagram(List<String> nodes, List<SankeyLayout.Flow> flows, String title, Units units) {
        this.units = units;
        layout = new SankeyLayout(nodes, flows);
        materials = flows.stream().map(SankeyLayout.Flow::material).distinct().toList();
        canvas = new ChartCanvas(
                title,
                materials.stream()
                        .map(material -> new ChartCanvas.Key(material, colour(material)))
                        .toList());
        pitch = Math.max(
                LEAST_PITCH, (ChartCanvas.WIDTH - 2 * ChartCanvas.MARGIN - LEAST_PITCH) / (layout.columns() - 1));
    }

    /** Empty where one band or none would be all of it. Pieces stand outside the mass balance. */
    static Optional<Scene> of(Operations operations, Units units) {
        Map<List<String>, Double> totals = new LinkedHashMap<>();
        operations.flows().stream()
                .filter(flow -> flow.amount() > 0 && !operations.counted().contains(flow.material()))
                .forEach(flow ->
                        totals.merge(List.of(flow.from(), flow.to(), flow.material()), flow.amount(), Double::sum));
        List<SankeyLayout.Flow> flows = totals.entrySet().stream()
                .map(total -> new SankeyLayout.Flow(
                        total.getKey().get(0),
                        total.getKey().get(1),
                        total.getKey().get(2),
                        total.getValue()))
                .toList();
        List<String> nodes = Stream.concat(
                        operations.sites().stream().map(SiteUse::node),
                        flows.stream().flatMap(flow -> Stream.of(flow.from(), flow.to())))
                .distinct()
                .toList();
        String title = "Mass balance" + (operations.periods() > 1 ? " over " + operations.periods() + " periods" : "");
        return flows.size() < 2 ? Optional.empty() : Optional.of(new SankeyDiagram(nodes, flows, title, units).draw());
    }

    private Scene draw() {
        layout.bars().flatMap(bar -> bar.out.stream()).map(this::band).forEach(canvas::add);
        layout.bars().filter(bar -> !bar.node.isEmpty()).map(this::bar).forEach(canvas::add);
        return canvas.sceneAround();
    }

    private Shape band(SankeyLayout.Band band) {
        double start = left(band.from) + BAR;
        // A lane has no bar, so the band runs on through its place.
        double end = left(band.to) + (band.to.node.isEmpty() ? BAR : 0);
        double thickness = Math.max(THINNEST, layout.height(band.flow.amount()));
        List<Point> ring = new ArrayList<>();
        for (int at = 0; at <= CURVE_POINTS; at++) {
            double share = (double) at / CURVE_POINTS;
            double eased = share * share * (3 - 2 * share);
            Point upper = new Point(
                    start + share * (end - start), top() + band.startTop + eased * (band.endTop - band.startTop));
            ring.add(upper);
            ring.add(0, upper.plus(0, thickness));
        }
        SankeyLayout.Flow flow = band.flow;
        return Shape.Group.withTooltip(
                flow.from() + " → " + flow.to() + "\n" + flow.material() + ": " + mass(flow.amount()),
                Shape.Polygon.of(ring, Style.filled(colour(flow.material()).withOpacity(OPACITY))));
    }

    /** A node that ships more or less than it receives shows both, since the rest is stored, lost or added there. */
    private Shape bar(SankeyLayout.Bar bar) {
        double in = SankeyLayout.total(bar.in);
        double out = SankeyLayout.total(bar.out);
        String amounts = in == 0 || out == 0 || mass(in).equals(mass(out))
                ? mass(bar.amount())
                : Numbers.amount(in) + " → " + mass(out);
        String name = bar.copy ? "back to " + bar.node : bar.node;
        Point label = new Point(left(bar) + BAR + 5, top() + layout.middle(bar));
        return Shape.Group.withTooltip(
                name + (in > 0 ? "\nreceives " + mass(in) : "") + (out > 0 ? "\nships " + mass(out) : ""),
                new Shape.Rect(
                        new Box(left(bar), top() + bar.top, BAR, Math.max(THINNEST, layout.height(bar.amount()))),
                        Style.filled(Palette.INK)),
                text(name, label.plus(0, -7), Font.STRONG),
                text(amounts, label.plus(0, 8), Font.SMALL));
    }

    private static Shape text(String text, Point at, Font font) {
        return new Shape.Text(font.elide(text, LABEL_WIDTH), at, Shape.Anchor.START, font, Palette.INK);
    }

    private double left(SankeyLayout.Bar bar) {
        return ChartCanvas.MARGIN + bar.column * pitch;
    }

    private double top() {
        return canvas.top() + Font.STRONG.height();
    }

    private Colour colour(String material) {
        return Palette.category(materials.indexOf(material));
    }

    private String mass(double amount) {
        return (Numbers.amount(amount) + " " + units.mass()).strip();
    }
}
