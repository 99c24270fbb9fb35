package org.refluo.report.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.ranking.JudgedColumn;
import org.refluo.optimization.ranking.RankOrder;
import org.refluo.optimization.ranking.RankingProblem;
import org.refluo.optimization.sensitivity.Disagreement;
import org.refluo.optimization.sensitivity.JudgeInfluence;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.weights.Judge;
import org.refluo.optimization.weights.Weight;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.optimization.weights.WeightsResult.JudgeWeights;

/** The tables of what judges said, and of where they disagree. */
public final class PanelTables {
    /** Beyond so many, a column for each judge would not fit a page. */
    private static final int MOST_JUDGE_COLUMNS = 6;

    private PanelTables() {}

    /** One row of some weights, between the judges who give it the least and the most. */
    private record Span(int row, Weight merged, JudgeWeights lowest, JudgeWeights highest) {
        double low() {
            return lowest.shares().get(row);
        }

        double high() {
            return highest.shares().get(row);
        }
    }

    private static List<JudgeWeights> weighedAlone(WeightsResult weights) {
        return weights.panel().stream()
                .filter(judge -> !judge.shares().isEmpty())
                .toList();
    }

    private static List<Span> spans(WeightsResult weights) {
        List<JudgeWeights> judges = weighedAlone(weights);
        return IntStream.range(0, judges.size() < 2 ? 0 : weights.local().size())
                .mapToObj(row -> {
                    Comparator<JudgeWeights> rising =
                            Comparator.comparingDouble(judge -> judge.shares().get(row));
                    return new Span(
                            row,
                            weights.local().get(row),
                            Collections.min(judges, rising),
                            Collections.max(judges, rising));
                })
                .toList();
    }

    /** A sentence on the row on which the judges of some weights are furthest apart; empty if they are one or agree. */
    public static Optional<String> widestDisagreement(WeightsResult weights) {
        return spans(weights).stream()
                .filter(span -> span.high() - span.low() > RankOrder.TIE)
                .max(Comparator.comparingDouble(span -> span.high() - span.low()))
                .map(span -> "The judges of " + weights.name() + " differ most on "
                        + Phrases.quoted(span.merged.criterion().title()) + ": "
                        + span.lowest.judge().name() + " gives it " + ColumnFormat.SHARE.text(span.low()) + ", and "
                        + span.highest.judge().name() + " " + ColumnFormat.SHARE.text(span.high()) + ".");
    }

    /** What each judge's rows would give alone. */
    static ResultTable judges(WeightsResult weights, String title) {
        List<JudgeWeights> judges = weighedAlone(weights);
        TableBuilder<Span> table = new TableBuilder<>(title, spans(weights))
                .note(widestDisagreement(weights).orElse("The judges agree.")
                        + counts(weights.panel().stream()
                                .map(JudgeWeights::judge)
                                .toList()))
                .words(
                        weights.problem().ofSites() ? "Alternative" : "Criterion",
                        span -> span.merged.criterion().name())
                .figures("Merged", ColumnFormat.SCORE, span -> span.merged.value());
        if (judges.size() <= MOST_JUDGE_COLUMNS) {
            judges.forEach(judge -> table.figures(
                    judge.judge().name(),
                    ColumnFormat.SCORE,
                    span -> judge.shares().get(span.row)));
        } else {
            table.figures("Least", ColumnFormat.SCORE, Span::low)
                    .words("Least by", span -> span.lowest.judge().name())
                    .figures("Most", ColumnFormat.SCORE, Span::high)
                    .words("Most by", span -> span.highest.judge().name());
        }
        return table.figures("Spread", ColumnFormat.SCORE, span -> span.high() - span.low())
                .build(span -> span.merged.criterion().origin());
    }

    private static String counts(List<Judge> judges) {
        return counts(
                judges.stream().map(Judge::name).toList(),
                judges.stream().map(Judge::weight).toList());
    }

    private static String counts(List<String> judges, List<Double> weights) {
        List<String> unusual = IntStream.range(0, judges.size())
                .filter(at -> weights.get(at) != 1)
                .mapToObj(at -> judges.get(at) + " has the weight " + Numbers.plain(weights.get(at)))
                .toList();
        return unusual.isEmpty() ? "" : " " + Phrases.and(unusual) + ".";
    }

    /** Who wins without each judge, and by each alone. */
    static ResultTable influence(Sensitivity sensitivity) {
        String open = "(too few judgments)";
        return new TableBuilder<>(
                        "Judges and the winner",
                        sensitivity.lead() == null ? List.<JudgeInfluence>of() : sensitivity.judges())
                .note("Who is first if one judge is left out of every panel, and if that judge's panels have no other.")
                .words("Judge", JudgeInfluence::judge)
                .words("First without", one -> Objects.requireNonNullElse(one.without(), open))
                .words("First alone", one -> Objects.requireNonNullElse(one.alone(), open))
                .words("Decides the winner", one -> DetailTables.yesOrNo(one.decisive()))
                .build(one -> sensitivity.run().problem().origin());
    }

    static ResultTable disagreements(Sensitivity sensitivity) {
        return new TableBuilder<>("Disputed ratings", sensitivity.disagreements())
                .note(
                        "The ratings on which the judges differ, the widest first. The spread is a part of the criterion's whole range.")
                .words("Alternative", Disagreement::alternative)
                .words("Criterion", Disagreement::criterion)
                .words("Lowest", one -> one.lowest().rating().text())
                .words("Lowest by", one -> one.lowest().judge())
                .words("Highest", one -> one.highest().rating().text())
                .words("Highest by", one -> one.highest().judge())
                .figures("Spread", ColumnFormat.SHARE, Disagreement::spread)
                .build(one -> one.lowest().rating().origin());
    }

    /** How a judged column of a ranking came about. */
    static Stream<ResultTable> worksheets(JudgedColumn column, RankingProblem problem) {
        String suffix = " on " + column.criterion();
        if (column instanceof JudgedColumn.Pairwise pairwise) {
            WeightsResult priorities = pairwise.priorities();
            return Stream.of(
                            WeightTables.worksheets(priorities).stream(),
                            DetailTables.findings(priorities.details(), priorities.origin()),
                            Stream.of(judges(priorities, "Priorities by judge")))
                    .flatMap(tables -> tables)
                    .map(table -> table.titled(table.title() + suffix));
        }
        JudgedColumn.Panel panel = (JudgedColumn.Panel) column;
        TableBuilder<Alternative> table = new TableBuilder<>(
                        "The panel" + suffix, problem.matrix().alternatives())
                .note("The rating is the mean of the row, part by part." + counts(panel.judges(), panel.weights()))
                .words("Alternative", Alternative::name);
        IntStream.range(0, panel.judges().size())
                .forEach(at -> table.words(
                        panel.judges().get(at),
                        site -> Objects.requireNonNull(panel.cells().get(site.name()))
                                .get(at)
                                .text()));
        return Stream.of(table.build(Alternative::origin));
    }
}
