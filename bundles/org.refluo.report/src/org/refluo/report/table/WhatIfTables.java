package org.refluo.report.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.comparison.SolutionDifference;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SiteReversal;
import org.refluo.optimization.plan.result.WhatIfs;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/** The tables that set a run beside its baseline, and beside the other designs that were tried. */
public record WhatIfTables(PlanResult plan, PlanRun run, Units units) {
    /** Those of the tables that have rows. The baseline's are those of the run's first case, or of the expected one. */
    public List<ResultTable> all() {
        Stream<ResultTable> baseline = BaselineDifference.of(plan, run).stream()
                .limit(1)
                .filter(found -> found.difference().differs())
                .flatMap(found -> against(found).all().stream());
        return ResultTable.filled(
                Stream.of(Stream.of(baselineCases()), baseline, Stream.of(alternatives(), siteValues()))
                        .flatMap(tables -> tables));
    }

    public DifferenceTables against(BaselineDifference found) {
        String which = found.label().isEmpty() || run.cases().size() == 1 ? "" : ", " + found.label();
        return new DifferenceTables(found.difference(), goal(), units, "Baseline" + which, "This plan" + which);
    }

    private ResultTable baselineCases() {
        return new TableBuilder<>(
                        "Against the baseline",
                        run.cases().size() > 1 ? BaselineDifference.of(plan, run) : List.<BaselineDifference>of())
                .words("Compared", BaselineDifference::label)
                .words("Baseline", BaselineDifference::baseline)
                .amounts(
                        "Its " + goal().heading(),
                        found -> found.difference().objective().before())
                .amounts("This plan's", found -> found.difference().objective().after())
                .amounts("Change", found -> found.difference().objective().amount())
                .figures(
                        "Relative",
                        ColumnFormat.SHARE,
                        found -> found.difference().objective().share())
                .build(found -> plan.origin());
    }

    public ResultTable alternatives() {
        WhatIfs.Analysis analysis = plan.whatIfs().of(run);
        Double tolerance = analysis.tolerance();
        List<PlanRun> designs = analysis.alternatives();
        TableBuilder<Integer> table = new TableBuilder<>(
                        "Alternatives",
                        IntStream.range(0, designs.size()).boxed().toList())
                .note(
                        tolerance == null
                                ? ""
                                : "Designs within " + Numbers.percent(tolerance)
                                        + " of the best, each as different from those before it as can be."
                                        + atTheEnd())
                .figures("Alternative", ColumnFormat.WHOLE, at -> at + 1);
        return outcome(
                        table,
                        at -> designs.get(at).objective(),
                        at -> CandidateState.changed(run, designs.get(at)),
                        "Opens",
                        "Leaves out")
                .build(at -> plan.origin());
    }

    public ResultTable siteValues() {
        List<SiteReversal> values = plan.whatIfs().of(run).siteValues();
        TableBuilder<SiteReversal> table = new TableBuilder<>("Site values", values)
                .note("The best plan if the decision on one site is reversed, the closest call first."
                        + (hasPassingSites(plan, run)
                                ? " A row's own site is closed from the start, or open in the last period; one that also closes may do so later."
                                : ""))
                .place(
                        "Node",
                        "Site",
                        value -> value.decision().node(),
                        value -> value.decision().site())
                .words("If it is", value -> value.decision().open() ? "closed" : "opened")
                .words("Status", value -> PlanTables.status(value.status()))
                .onlyIf(values.stream().anyMatch(value -> value.status() != SolveStatus.OPTIMAL));
        return outcome(table, SiteReversal::objective, SiteReversal::instead, "Also opens", "Also closes")
                .build(value -> plan.origin())
                .ofCandidates(row -> Optional.of(values.get(row).decision()));
    }

    /** The next best designs: the alternatives, or else the different ones that reversing a site gives. */
    public ResultTable runnersUp() {
        record Design(double objective, List<CandidateState> changes) {}
        WhatIfs.Analysis analysis = plan.whatIfs().of(run);
        Map<Set<CandidateState>, Design> designs = new LinkedHashMap<>();
        BiConsumer<Double, List<CandidateState>> add =
                (objective, changes) -> designs.putIfAbsent(Set.copyOf(changes), new Design(objective, changes));
        analysis.alternatives()
                .forEach(other ->
                        add.accept(Objects.requireNonNull(other.objective()), CandidateState.changed(run, other)));
        analysis.siteValues().stream()
                .filter(value ->
                        value.objective() != null && !plan.whatIfs().fixed().contains(value.decision()))
                .forEach(value -> add.accept(
                        Objects.requireNonNull(value.objective()),
                        Stream.concat(Stream.of(value.decision().reversed()), value.instead().stream())
                                .toList()));
        int sign = maximizes() ? -1 : 1;
        List<Design> sorted = designs.values().stream()
                .sorted(Comparator.comparingDouble(design -> sign * design.objective))
                .toList();
        return outcome(
                        new TableBuilder<>("Runners-up", sorted).note(atTheEnd().strip()),
                        Design::objective,
                        Design::changes,
                        "Opens",
                        "Leaves out")
                .build(design -> plan.origin());
    }

    private <T> TableBuilder<T> outcome(
            TableBuilder<T> table,
            TableBuilder.Figure<T> objective,
            Function<T, List<CandidateState>> changes,
            String opens,
            String closes) {
        Function<T, SolutionDifference.Change<String>> change =
                row -> new SolutionDifference.Change<>("", run.objective(), (Double) objective.of(row));
        return table.words(opens, row -> Phrases.and(CandidateState.names(changes.apply(row), true)))
                .ifAny()
                .words(closes, row -> Phrases.and(CandidateState.names(changes.apply(row), false)))
                .ifAny()
                .amounts(Phrases.capitalised(Phrases.heading(measure(plan, run), goal().unit())), objective)
                .amounts("Change", row -> change.apply(row).amount())
                .figures(
                        "Relative",
                        new ColumnFormat(2, true),
                        row -> change.apply(row).share());
    }

    private String atTheEnd() {
        return hasPassingSites(plan, run)
                ? " Designs are compared in the last period, so a site that one leaves out may serve until it closes."
                : "";
    }

    /** Whether a site can be open for a while and not at the end: it exists, or some design closes it. */
    public static boolean hasPassingSites(PlanResult plan, PlanRun run) {
        return Stream.concat(Stream.of(run), plan.whatIfs().of(run).alternatives().stream())
                .map(design -> design.cases().get(0).solution())
                .filter(solution -> solution.hasPlan() && solution.operations().periods() > 1)
                .flatMap(solution -> solution.operations().sites().stream())
                .anyMatch(site -> site.existing() || site.closedIn() != null);
    }

    /** Such as {@code Plant Bor open and Depot Ub closed}. */
    public static String fixedSites(PlanResult plan) {
        return Stream.of(true, false)
                .filter(open -> plan.whatIfs().fixed().stream().anyMatch(site -> site.open() == open))
                .map(open ->
                        Phrases.and(CandidateState.names(plan.whatIfs().fixed(), open)) + (open ? " open" : " closed"))
                .collect(Collectors.joining(", and "));
    }

    /** What the run's own objective measures, such as {@code expected cost}. */
    public static String measure(PlanResult plan, PlanRun run) {
        return run instanceof PlanRun.Regret
                ? "largest regret"
                : (run instanceof PlanRun.Stochastic ? "expected " : "")
                        + plan.objectives().get(0).name();
    }

    private boolean maximizes() {
        return goal().maximize() && !(run instanceof PlanRun.Regret);
    }

    private PlanResult.Goal goal() {
        return plan.objectives().get(0);
    }
}
