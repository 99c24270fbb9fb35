package org.refluo.diagram.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.value.Uncertain;

/** The membership functions of a scale's terms. */
final class ScaleChart {

    private ScaleChart() {}

    static Scene of(Scale scale) {
        List<Scale.Term> terms = scale.terms();
        List<ChartCanvas.Key> legend = IntStream.range(0, terms.size())
                .mapToObj(at -> new ChartCanvas.Key(terms.get(at).name(), Palette.category(at)))
                .toList();
        XyPlot plot = new XyPlot(
                new ChartCanvas("The terms of " + scale.name(), legend),
                Axis.around(DoubleStream.of(scale.lowerEnd(), scale.upperEnd())),
                "Value",
                Axis.fromZero(DoubleStream.of(1)),
                "Membership");
        for (int at = 0; at < terms.size(); at++) {
            Uncertain value = terms.get(at).value();
            Colour colour = Palette.category(at);
            List<Point> corners = List.of(
                    plot.at(value.low(), 0),
                    plot.at(value.coreLow(), 1),
                    plot.at(value.coreHigh(), 1),
                    plot.at(value.high(), 0));
            plot.add(Shape.Group.withTooltip(
                    terms.get(at).name() + ": " + value,
                    Shape.Polygon.of(corners, Style.filled(colour.withOpacity(0.16))),
                    new Shape.Line(corners, Style.stroked(colour, 2))));
        }
        terms.forEach(term -> plot.label(
                Font.SMALL.elide(term.name(), 160), plot.at(term.value().mode(), 1)));
        return plot.scene();
    }
}
