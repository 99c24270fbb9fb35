package org.refluo.report.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.ranking.Exclusion;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;

/** The tables of a ranking. */
public final class RankingTables {

    private RankingTables() {}

    /** The ranking, then what the method found. */
    public static List<ResultTable> of(RankingRun run) {
        return ResultTable.filled(Stream.concat(
                Stream.of(ranking(run), excluded(run)),
                DetailTables.findings(run.details(), run.problem().origin())));
    }

    public static ResultTable ranking(RankingRun run) {
        return new TableBuilder<>("Ranking", run.alternatives())
                .note(run.problem().method().legend())
                .figures("Rank", ColumnFormat.WHOLE, RankedAlternative::rank)
                .words("Alternative", RankedAlternative::name)
                .figures("Score", ColumnFormat.SCORE, RankedAlternative::score)
                .details(RankedAlternative::details)
                .build(ranked -> ranked.alternative().origin());
    }

    private static ResultTable excluded(RankingRun run) {
        return new TableBuilder<>("Excluded", run.problem().excluded())
                .note("These fail the ranking's condition, and have no effect on the scores of the others.")
                .words("Location", Exclusion::name)
                .words("Fails", Exclusion::comparison)
                .words("With", Exclusion::value)
                .ifAny()
                .build(Exclusion::origin);
    }

    /** One row for each run, with its winner. */
    public static ResultTable runs(RankingResult ranking) {
        return new TableBuilder<>("Runs", ranking.runs())
                .words("Run", run -> run.setting().label())
                .words("First", run -> names(run.top(1)))
                .figures(
                        "Score",
                        ColumnFormat.SCORE,
                        run -> run.alternatives().get(0).score())
                .words("Next", run -> next(run).map(RankedAlternative::name).orElse(""))
                .figures(
                        "Its score",
                        ColumnFormat.SCORE,
                        run -> next(run).map(RankedAlternative::score).orElse(null))
                .build(run -> ranking.origin());
    }

    /** Such as {@code Bor, Niš and Ruma}. */
    public static String names(List<RankedAlternative> alternatives) {
        return Phrases.and(alternatives.stream().map(RankedAlternative::name).toList());
    }

    private static Optional<RankedAlternative> next(RankingRun run) {
        return run.alternatives().stream().filter(ranked -> ranked.rank() > 1).findFirst();
    }

    /** The ratings as the method read them, what their terms mean, and the intermediate matrices. */
    public static List<ResultTable> worksheets(RankingRun run) {
        DecisionMatrix matrix = run.problem().matrix();
        return ResultTable.filled(Stream.concat(
                Stream.concat(
                        run.problem().judged().stream()
                                .flatMap(column -> PanelTables.worksheets(column, run.problem())),
                        Stream.of(ratings(matrix), terms(matrix))),
                run.worksheets().stream()
                        .map(sheet -> DetailTables.of(sheet, run.problem().origin()))));
    }

    private static ResultTable ratings(DecisionMatrix matrix) {
        TableBuilder<Alternative> table =
                new TableBuilder<>("Ratings", matrix.alternatives()).words("Alternative", Alternative::name);
        for (int at = 0; at < matrix.criteria().size(); at++) {
            int column = at;
            String name = matrix.criteria().get(at).name();
            Function<Alternative, Rating> rating =
                    alternative -> alternative.ratings().get(column);
            if (matrix.column(at).ratings().stream().anyMatch(one -> one.term() != null)) {
                table.words(name, rating.andThen(Rating::text));
            } else {
                table.fuzzy(name, rating.andThen(Rating::value));
            }
        }
        return table.build(Alternative::origin);
    }

    private static ResultTable terms(DecisionMatrix matrix) {
        record Meaning(Scale scale, Scale.Term term) {}
        Map<String, Scale> scales = new LinkedHashMap<>();
        Stream.concat(
                        matrix.criteria().stream().map(Criterion::scale),
                        matrix.alternatives().stream()
                                .flatMap(one -> one.ratings().stream())
                                .map(Rating::scale))
                .filter(Objects::nonNull)
                .forEach(scale -> scales.putIfAbsent(scale.name(), scale));
        List<Meaning> meanings = scales.values().stream()
                .flatMap(scale -> scale.terms().stream().map(term -> new Meaning(scale, term)))
                .toList();
        return new TableBuilder<>("Terms", meanings)
                .words("Scale", meaning -> meaning.scale.name())
                .words("Term", meaning -> meaning.term.name())
                .fuzzy("Value", meaning -> meaning.term.value())
                .build(meaning -> meaning.scale.origin());
    }
}
