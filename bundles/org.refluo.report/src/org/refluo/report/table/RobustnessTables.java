package org.refluo.report.table;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.sensitivity.Consensus;
import org.refluo.optimization.sensitivity.RankReversals;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.value.Numbers;

/** The tables of whether a winner outlasts other alternatives, other judges and other methods. */
public final class RobustnessTables {
    /** Beyond so many, a column for each ranking would not fit a page. */
    private static final int MOST_RANKING_COLUMNS = 8;

    private RobustnessTables() {}

    /** Those that have rows. */
    public static List<ResultTable> of(Sensitivity sensitivity) {
        return ResultTable.filled(Stream.of(
                reversals(sensitivity), PanelTables.influence(sensitivity), PanelTables.disagreements(sensitivity)));
    }

    private static ResultTable reversals(Sensitivity sensitivity) {
        RankReversals reversals = sensitivity.reversals();
        int all = sensitivity.run().alternatives().size();
        return new TableBuilder<>("Rank reversals", reversals.found())
                .note(
                        (reversals.tried() == all
                                        ? "Each alternative was"
                                        : reversals.tried() + " of the " + Numbers.amount(all) + " alternatives were")
                                + " removed in turn. These removals change the order of the others; the highest placed change is shown.")
                .words("Without", one -> one.removed().name())
                .words("Moves up", one -> one.rises().name())
                .figures("From rank", ColumnFormat.WHOLE, one -> one.rises().rank())
                .words("Passes", one -> one.falls().name())
                .figures("Of rank", ColumnFormat.WHOLE, one -> one.falls().rank())
                .words("Another winner", one -> DetailTables.yesOrNo(one.changesWinner()))
                .build(one -> one.removed().alternative().origin());
    }

    /** The consensus on each set of alternatives, then the agreement of each pair of rankings. */
    public static List<ResultTable> comparisons(Sensitivities sensitivities) {
        return ResultTable.filled(Stream.concat(
                sensitivities.consensus().stream().map(RobustnessTables::consensus),
                Stream.of(SensitivityTables.agreement(sensitivities.agreements()))));
    }

    private static ResultTable consensus(Consensus consensus) {
        List<RankingRun> runs = consensus.runs();
        TableBuilder<Consensus.Place> table = new TableBuilder<>(
                        "Consensus on " + consensus.subject(), consensus.places())
                .note(conclusion(consensus))
                .figures("Rank", ColumnFormat.WHOLE, Consensus.Place::rank)
                .words("Alternative", place -> place.alternative().name())
                .figures("Mean place", new ColumnFormat(2, false), Consensus.Place::meanPlace);
        if (runs.size() <= MOST_RANKING_COLUMNS) {
            IntStream.range(0, runs.size())
                    .forEach(at -> table.figures(
                            runs.get(at).problem().name(),
                            ColumnFormat.WHOLE,
                            place -> place.ranks().get(at)));
        } else {
            table.figures("Best", ColumnFormat.WHOLE, place -> Collections.min(place.ranks()))
                    .figures("Worst", ColumnFormat.WHOLE, place -> Collections.max(place.ranks()))
                    .figures("Times first", ColumnFormat.WHOLE, place -> Collections.frequency(place.ranks(), 1));
        }
        return table.build(place -> place.alternative().origin());
    }

    private static String conclusion(Consensus consensus) {
        List<Consensus.Place> first = consensus.places().stream()
                .takeWhile(place -> place.rank() == 1)
                .toList();
        String names = Phrases.and(
                first.stream().map(place -> place.alternative().name()).toList());
        String over = " the best mean place over "
                + Phrases.and(consensus.runs().stream().map(RankingRun::title).toList()) + ".";
        if (first.size() > 1) {
            return names + " share" + over;
        }
        return names + " has" + over + " It is first in "
                + Collections.frequency(first.get(0).ranks(), 1) + " of the "
                + consensus.runs().size()
                + (consensus.majority()
                        ? ", and a majority puts it ahead of each rival."
                        : ", but not ahead of every rival by a majority.");
    }
}
