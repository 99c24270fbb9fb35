package org.refluo.report.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.sensitivity.Acceptability;
import org.refluo.optimization.sensitivity.RankCorrelation;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.sensitivity.WeightRange;
import org.refluo.optimization.sensitivity.WinningMargin;
import org.refluo.optimization.value.Numbers;

/** The tables of how firmly rankings stand. */
public final class SensitivityTables {

    private SensitivityTables() {}

    /** Those of the run's tables that have rows. */
    public static List<ResultTable> of(Sensitivity sensitivity) {
        return ResultTable.filled(Stream.concat(
                Stream.of(
                        lead(sensitivity),
                        weightRanges(sensitivity),
                        acceptability(sensitivity),
                        dominated(sensitivity)),
                RobustnessTables.of(sensitivity).stream()));
    }

    public static ResultTable weightRanges(Sensitivity sensitivity) {
        return new TableBuilder<>("Weight ranges", sensitivity.allRanges())
                .note(sensitivity.winner().name()
                        + " stays first while one weight moves within its range and the others"
                        + " keep their proportions."
                        + (sensitivity.groupRanges().isEmpty() ? "" : " The criteria of a group move together."))
                .words(
                        "Criterion",
                        range -> range.criterion().name()
                                + (sensitivity.groupRanges().contains(range) ? " (group)" : ""))
                .figures("Weight", ColumnFormat.SCORE, WeightRange::weight)
                .figures("From", ColumnFormat.SCORE, WeightRange::low)
                .figures("To", ColumnFormat.SCORE, WeightRange::high)
                .words("First below", range -> Objects.requireNonNullElse(range.below(), ""))
                .ifAny()
                .words("First above", range -> Objects.requireNonNullElse(range.above(), ""))
                .ifAny()
                .build(range -> range.criterion().origin());
    }

    public static ResultTable acceptability(Sensitivity sensitivity) {
        Acceptability acceptability = sensitivity.acceptability();
        TableBuilder<Acceptability.Standing> table = new TableBuilder<>(
                        "Rank acceptability",
                        sensitivity.lead() == null ? List.<Acceptability.Standing>of() : acceptability.standings())
                .note(sampling(sensitivity))
                .figures(
                        "Rank",
                        ColumnFormat.WHOLE,
                        standing -> standing.alternative().rank())
                .words("Alternative", standing -> standing.alternative().name());
        for (int at = 0; at < acceptability.places(); at++) {
            int place = at;
            table.figures(
                    Phrases.ordinal(place + 1),
                    ColumnFormat.SHARE,
                    standing -> standing.shares().get(place));
        }
        return table.build(standing -> standing.alternative().alternative().origin());
    }

    private static String sampling(Sensitivity sensitivity) {
        Acceptability drawn = sensitivity.acceptability();
        boolean fuzzyWeights = sensitivity.run().problem().weights().weights().stream()
                .anyMatch(weight -> !weight.fuzzy().isCrisp());
        String values = drawn.valueDraws() == 0
                ? ""
                : ", and each fuzzy rating from its membership function"
                        + (drawn.valueDraws() < drawn.samples()
                                ? " (" + Phrases.count(drawn.valueDraws(), "time") + " in all)"
                                : "");
        return "How often each takes each place in " + Phrases.count(drawn.samples(), "sample") + " (seed "
                + drawn.seed()
                + "), drawing each " + (fuzzyWeights ? "fuzzy weight from its membership function, each other " : "")
                + "weight within ±" + Numbers.percent(drawn.spread()) + " of itself" + values
                + ". Chance moves a share by up to "
                + Numbers.fixed(100 * drawn.margin(), drawn.margin() < 0.02 ? 1 : 0) + " points.";
    }

    public static ResultTable lead(Sensitivity sensitivity) {
        WinningMargin lead = sensitivity.lead();
        return new TableBuilder<>(
                        "Lead by criterion",
                        lead == null ? List.<WinningMargin.Contribution>of() : lead.contributions())
                .note(
                        lead == null
                                ? ""
                                : "What each criterion adds to the lead of "
                                        + lead.first().name() + " over "
                                        + lead.second().name() + ", which is " + Numbers.amount(lead.gap()) + ".")
                .words("Criterion", part -> part.criterion().name())
                .words("The first has", part -> part.ofFirst().text())
                .words("The second has", part -> part.ofSecond().text())
                .figures("Contribution", ColumnFormat.SCORE, WinningMargin.Contribution::value)
                .build(part -> part.criterion().origin());
    }

    public static ResultTable dominated(Sensitivity sensitivity) {
        return new TableBuilder<>("Dominated alternatives", sensitivity.dominated())
                .note(
                        "An alternative is dominated if another is as good on every criterion that has a weight, and better on at least one.")
                .figures("Rank", ColumnFormat.WHOLE, one -> one.alternative().rank())
                .words("Alternative", one -> one.alternative().name())
                .words("Dominated by", one -> one.by().name())
                .build(one -> one.alternative().alternative().origin());
    }

    public static ResultTable agreement(List<RankCorrelation> agreements) {
        ColumnFormat coefficient = new ColumnFormat(3, false);
        return new TableBuilder<>("Agreement", agreements)
                .note(
                        "Both coefficients are 1 for the same order, near 0 for unrelated orders and −1 for the reverse order.")
                .words("Ranking", one -> one.first().title())
                .words("Compared with", one -> one.second().title())
                .words("Same winner", one -> DetailTables.yesOrNo(one.sameWinner()))
                .figures("Spearman's ρ", coefficient, RankCorrelation::spearman)
                .figures("Kendall's τ", coefficient, RankCorrelation::kendall)
                .build(one -> one.first().problem().origin());
    }
}
