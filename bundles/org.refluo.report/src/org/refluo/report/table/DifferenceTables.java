package org.refluo.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.comparison.SolutionDifference;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.value.Units;

/**
 * The tables of what changes from one solution to another.
 *
 * @param goal what both objectives measure
 * @param before heads the columns of the first solution, and {@code after} those of the second
 */
public record DifferenceTables(
        SolutionDifference difference, PlanResult.Goal goal, Units units, String before, String after) {
    /** Those of the tables that have rows. */
    public List<ResultTable> all() {
        return ResultTable.filled(Stream.of(figures(), sites(), flows()));
    }

    /** The objective, the money and the indicators. */
    public ResultTable figures() {
        List<SolutionDifference.Change<String>> rows = new ArrayList<>();
        difference
                .money()
                .forEach(line -> rows.add(named(line, Phrases.heading(moneyName(line.subject()), units.money()))));
        rows.addAll(difference.indicators());
        SolutionDifference.Change<String> objective = difference.objective();
        boolean listed = Stream.concat(difference.money().stream(), difference.indicators().stream())
                .anyMatch(line -> line.subject().equals(goal.name())
                        && !new SolutionDifference.Change<>("", line.after(), objective.after()).differs());
        if (!listed && difference.hasPlans()) {
            rows.add(0, named(objective, "Objective: " + goal.heading()));
        }
        return sides(
                        new TableBuilder<>("Changes in figures", rows)
                                .words("Figure", SolutionDifference.Change::subject),
                        row -> row,
                        "")
                .figures("Relative", ColumnFormat.SHARE, SolutionDifference.Change::share)
                .build(row -> Origin.NONE);
    }

    /** The sites that are decided anew, then the facilities and sinks whose throughput changes. */
    public ResultTable sites() {
        List<SolutionDifference.SiteChange> sites = difference.sites().stream()
                .filter(site -> site.isDecidedAnew()
                        || (site.throughput().differs() && site.after().kind() != NodeKind.SOURCE))
                .sorted(Comparator.comparing(site -> !site.isDecidedAnew()))
                .toList();
        return sides(
                        new TableBuilder<>("Changes in sites", sites)
                                .note("The figures are each site's throughput.")
                                .words("Site", site -> site.after().name())
                                .words(
                                        "Decision",
                                        site -> site.opens()
                                                ? "opens"
                                                : site.closes()
                                                        ? "closes"
                                                        : site.isDecidedAnew()
                                                                ? site.before().decision() + " → "
                                                                        + site.after()
                                                                                .decision()
                                                                : "")
                                .ifAny(),
                        SolutionDifference.SiteChange::throughput,
                        units.mass())
                .build(site -> Origin.NONE);
    }

    public ResultTable flows() {
        return sides(
                        new TableBuilder<>("Changes in flows", difference.flows())
                                .note("The largest change first.")
                                .words(
                                        "From",
                                        flow -> CandidateState.name(
                                                flow.subject().from(),
                                                flow.subject().fromSite()))
                                .words(
                                        "To",
                                        flow -> CandidateState.name(
                                                flow.subject().to(),
                                                flow.subject().toSite()))
                                .words("Material", flow -> flow.subject().material()),
                        flow -> flow,
                        units.mass())
                .build(flow -> Origin.NONE);
    }

    private <T> TableBuilder<T> sides(
            TableBuilder<T> table, Function<T, SolutionDifference.Change<?>> change, String unit) {
        return table.figures(
                        Phrases.heading(before, unit),
                        ColumnFormat.FREE,
                        row -> change.apply(row).before())
                .figures(
                        Phrases.heading(after, unit),
                        ColumnFormat.FREE,
                        row -> change.apply(row).after())
                .figures(
                        Phrases.heading("Change", unit),
                        ColumnFormat.FREE,
                        row -> change.apply(row).amount());
    }

    private static String moneyName(String subject) {
        return switch (subject) {
            case "cost" -> "Total cost";
            case "revenue", "profit" -> Phrases.capitalised(subject);
            default -> Phrases.capitalised(subject) + " cost";
        };
    }

    private static SolutionDifference.Change<String> named(SolutionDifference.Change<String> change, String name) {
        return new SolutionDifference.Change<>(name, change.before(), change.after());
    }
}
