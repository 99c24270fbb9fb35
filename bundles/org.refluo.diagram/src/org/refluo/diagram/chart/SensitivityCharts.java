package org.refluo.diagram.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Scene;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.sensitivity.Acceptability;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.sensitivity.WinningMargin;
import org.refluo.optimization.value.Numbers;

/** Charts of how firmly a ranking stands. */
final class SensitivityCharts {
    private static final int PLACES = 5;
    private static final int CONTENDERS = 12;

    private SensitivityCharts() {}

    static List<Scene> of(Sensitivity sensitivity) {
        WinningMargin lead = sensitivity.lead();
        if (lead == null) {
            return List.of();
        }
        return sensitivity.weightRanges().isEmpty()
                ? List.of(lead(lead), acceptability(sensitivity.acceptability()))
                : List.of(lead(lead), ranges(sensitivity), acceptability(sensitivity.acceptability()));
    }

    private static Scene lead(WinningMargin lead) {
        RowChart<WinningMargin.Contribution> chart = new RowChart<>(
                        "What sets the first two apart", lead.contributions())
                .key("Speaks for " + lead.first().name(), Palette.BLUE)
                .key("Speaks for " + lead.second().name(), Palette.ORANGE);
        return chart.draw(
                Axis.fromZero(chart.items().stream().mapToDouble(WinningMargin.Contribution::value)),
                "Contribution to the lead",
                part -> part.criterion().title(),
                part -> (part.value() > 0 ? "+" : "") + Numbers.fixed(part.value(), 4),
                (part, lane) -> List.of(lane.bar(0, part.value(), part.value() > 0 ? Palette.BLUE : Palette.ORANGE)));
    }

    private static Scene ranges(Sensitivity sensitivity) {
        Colour lost = Palette.ORANGE.mixed(Palette.PAPER, 0.55);
        return new RowChart<>("How far each weight may move", sensitivity.allRanges())
                .key(sensitivity.winner().name() + " stays first", Palette.SKY)
                .key("Another takes over", lost)
                .key("The weight in use", Palette.INK)
                .draw(
                        Axis.fromZero(DoubleStream.of(1)).inPercent(),
                        "Weight",
                        range -> range.criterion().title()
                                + (sensitivity.groupRanges().contains(range) ? " (group)" : ""),
                        range -> range.below() == null && range.above() == null
                                ? "any"
                                : Numbers.fixed(100 * range.low(), 1) + "% to " + Numbers.fixed(100 * range.high(), 1)
                                        + "%",
                        (range, lane) -> List.of(
                                lane.bar(0, 1, lost),
                                lane.bar(range.low(), range.high(), Palette.SKY),
                                lane.tick(range.weight())));
    }

    private static Scene acceptability(Acceptability acceptability) {
        int places = Math.min(PLACES, acceptability.places());
        RowChart<Acceptability.Standing> chart = new RowChart<>(
                "Places taken in " + Phrases.count(acceptability.samples(), "sample"),
                acceptability.standings().stream()
                        .filter(standing -> standing.shareOfTop(places) > 0)
                        .limit(CONTENDERS)
                        .toList());
        for (int place = 0; place < places; place++) {
            chart.key(Phrases.ordinal(place + 1), colour(place));
        }
        return chart.draw(
                Axis.fromZero(DoubleStream.of(1)).inPercent(),
                "Share of the samples",
                standing -> standing.alternative().name(),
                standing -> "first in " + Numbers.fixed(100 * standing.shareOfTop(1), 1) + "%",
                (standing, lane) -> IntStream.range(0, places)
                        .mapToObj(place ->
                                lane.bar(standing.shareOfTop(place), standing.shareOfTop(place + 1), colour(place)))
                        .toList());
    }

    private static Colour colour(int place) {
        return Palette.ramp(place / (PLACES - 1.0));
    }
}
