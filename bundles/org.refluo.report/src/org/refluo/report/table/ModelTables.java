package org.refluo.report.table;

import java.util.List;
import java.util.function.BiFunction;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.result.StatedValue;

/** The tables about a model as a whole. */
public final class ModelTables {

    private ModelTables() {}

    public static ResultTable inputs(ModelResult result) {
        return new TableBuilder<>("Inputs", result.inputs())
                .words("File", input -> result.nameOf(input.file()))
                .words("SHA-256", ModelResult.Input::sha256)
                .build(input -> new Origin(input.file(), 1, 1, 0, 0));
    }

    public static ResultTable diagnostics(ModelResult result) {
        return new TableBuilder<>(result.hasErrors() ? "Errors and warnings" : "Warnings", result.diagnostics())
                .words("Where", one -> place(result, one.origin()))
                .words("Kind", one -> one.isError() ? "error" : "warning")
                .onlyIf(result.hasErrors())
                .words("Message", Diagnostic::message)
                .build(Diagnostic::origin);
    }

    public static ResultTable assumptions(ModelResult result) {
        return new TableBuilder<>("Assumptions", result.assumptions())
                .note(
                        "As the model states them. The source is the modeller's comment, if there is one, and the place in the model.")
                .words("Of", StatedValue::subject)
                .words("What", StatedValue::name)
                .words("Value", StatedValue::value)
                .words(
                        "Source",
                        value -> value.comment().isEmpty()
                                ? place(result, value.origin())
                                : value.comment() + " (" + place(result, value.origin()) + ")")
                .build(StatedValue::origin);
    }

    /** A row for each ranking, with those who come first and second in any of its runs. */
    public static ResultTable rankings(ModelResult result) {
        BiFunction<RankingResult, Integer, String> placed = (ranking, rank) -> Phrases.and(ranking.runs().stream()
                .flatMap(run -> run.alternatives().stream())
                .filter(one -> one.rank() == rank)
                .map(RankedAlternative::name)
                .distinct()
                .toList());
        return new TableBuilder<>(
                        "Rankings compared",
                        result.rankings().size() > 1 ? result.rankings() : List.<RankingResult>of())
                .note("Several names share a place, or take it in different runs.")
                .words("Ranking", RankingResult::name)
                .words("Of", ranking -> ranking.runs().get(0).problem().matrix().name())
                .words(
                        "Weights",
                        ranking -> ranking.runs().get(0).problem().weights().name())
                .words("First", ranking -> placed.apply(ranking, 1))
                .words("Second", ranking -> placed.apply(ranking, 2))
                .build(RankingResult::origin);
    }

    /** The first few of a ranking, without its method's details. */
    public static ResultTable leaders(RankingRun run, String setting, int most) {
        return new TableBuilder<>(
                        ("The first places " + setting).strip(),
                        run.alternatives().stream().limit(most).toList())
                .note(run.problem().method().lowestScoreWins() ? "The lowest score wins." : "")
                .figures("Rank", ColumnFormat.WHOLE, RankedAlternative::rank)
                .words("Alternative", RankedAlternative::name)
                .figures("Score", ColumnFormat.SCORE, RankedAlternative::score)
                .build(ranked -> ranked.alternative().origin());
    }

    private static String place(ModelResult result, Origin origin) {
        return origin.isKnown() ? result.nameOf(origin.file()) + ":" + origin.line() : "";
    }
}
