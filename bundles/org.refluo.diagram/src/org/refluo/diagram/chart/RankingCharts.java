package org.refluo.diagram.chart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Scene;
import org.refluo.optimization.ranking.RankOrder;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingMethod;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;
import org.refluo.optimization.weights.WeightsResult;

/** Charts of weights and of scores. */
final class RankingCharts {

    private RankingCharts() {}

    static Scene weights(WeightsResult result) {
        RowChart<Weight> chart = new RowChart<>(
                "Weights of the criteria",
                result.weights().stream()
                        .sorted(Comparator.comparingDouble(Weight::value).reversed())
                        .toList());
        return chart.draw(
                Axis.fromZero(chart.items().stream().mapToDouble(Weight::value)).inPercent(),
                "Weight",
                weight -> weight.criterion().title(),
                weight -> Numbers.fixed(100 * weight.value(), 1) + "%",
                (weight, lane) -> List.of(lane.bar(0, weight.value(), Palette.BLUE)));
    }

    static Scene scores(RankingRun run) {
        boolean fuzzy =
                run.alternatives().stream().anyMatch(ranked -> !spread(ranked).isCrisp());
        RowChart<RankedAlternative> chart = new RowChart<>(fuzzy ? "Fuzzy scores" : "Scores", run.alternatives());
        RankingMethod method = run.problem().method();
        List<String> classes = method.classes(run.problem().options());
        for (int at = 0; at < classes.size(); at++) {
            int members = run.inClass(classes.get(at)).size();
            if (members > 0) {
                chart.key(
                        "Class " + classes.get(at) + " (" + Numbers.amount(members) + ")",
                        colour(classes, classes.get(at)));
            }
        }
        return chart.draw(
                Axis.fromZero(chart.items().stream()
                        .map(RankingCharts::spread)
                        .flatMapToDouble(score -> DoubleStream.of(score.low(), score.high()))),
                method.lowestScoreWins() ? "Score (the lowest wins)" : "Score",
                ranked -> ranked.rank() + ". " + ranked.name(),
                ranked -> Numbers.fixed(ranked.score(), 4),
                (ranked, lane) -> {
                    Colour colour = ranked.className()
                            .map(name -> colour(classes, name))
                            .orElse(ranked.rank() == 1 ? Palette.BLUE : Palette.SKY);
                    if (fuzzy) {
                        return List.of(lane.outline(spread(ranked), colour), lane.tick(ranked.score()));
                    }
                    return List.of(
                            Math.abs(ranked.score()) < RankOrder.TIE
                                    ? lane.dot(0, colour)
                                    : lane.bar(0, ranked.score(), colour));
                });
    }

    /** The colours of the map, short of its palest, which would be lost on white. */
    private static Colour colour(List<String> classes, String name) {
        return Palette.ramp(classes.indexOf(name) / Math.max(1.0, classes.size() - 1))
                .mixed(Palette.INK, 0.1);
    }

    private static Uncertain spread(RankedAlternative ranked) {
        return ranked.fuzzyScore().orElse(Uncertain.of(ranked.score()));
    }
}
