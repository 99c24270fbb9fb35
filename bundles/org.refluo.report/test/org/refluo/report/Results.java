package org.refluo.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.BindingLimit;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.ranking.RankingProblem;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.Rankings;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.result.StatedValue;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.value.Units;
import org.refluo.optimization.weights.Judge;
import org.refluo.optimization.weights.Weightings;
import org.refluo.optimization.weights.WeightsProblem;

/** Small results for the tests of reports. */
public final class Results {
    /** Names that HTML, a spreadsheet and CSV would each take for something else. */
    public static final List<String> NAMES = List.of("<b>", "=1+1", "a\"b, c");

    public static final Units UNITS = new Units("t", "EUR");
    public static final Origin CENTRE = new Origin(Path.of("model.rfl"), 7, 3, 100, 20);

    private Results() {}

    /** Ranks the names in their order; the first is ahead on price and behind on the other criterion. */
    public static RankingResult ranking(String name, String method) {
        return ranking(name, method, Options.DEFAULTS);
    }

    public static RankingResult ranking(String name, String method, Options options) {
        List<Criterion> criteria = List.of(
                new Criterion("price", "<i>Price", false, null, 0, 0, Origin.NONE),
                new Criterion("Alternative", null, true, null, 0, 0, Origin.NONE));
        Judge judge = new Judge(
                "",
                List.of(
                        new Judge.Row(criteria.get(0), ratings(3), Origin.NONE),
                        new Judge.Row(criteria.get(1), ratings(1), Origin.NONE)),
                Origin.NONE);
        List<List<Rating>> rows = List.of(ratings(10, 5), ratings(20, 10), ratings(40, 5));
        List<Alternative> sites = IntStream.range(0, rows.size())
                .mapToObj(row ->
                        new Alternative(NAMES.get(row), new Coordinates(44 + row, 20), rows.get(row), Origin.NONE))
                .toList();
        return RankingResult.of(List.of(Rankings.rank(new RankingProblem(
                name,
                Rankings.named(method).orElseThrow(),
                Weightings.weigh(new WeightsProblem("Aims", Weightings.GIVEN, List.of(judge), null, Origin.NONE)),
                new DecisionMatrix("Sites", criteria, sites),
                options,
                RunSetting.NONE,
                Origin.NONE))));
    }

    private static List<Rating> ratings(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Rating.of(Uncertain.of(value), Origin.NONE))
                .toList();
    }

    /** Two periods in which the first name opens, and the second too if the cost is above 1,000. */
    public static Solution solution(double cost) {
        Operations operations = new Operations(
                2,
                Set.of(),
                List.of(site(NAMES.get(0), 1), site(NAMES.get(1), cost > 1000 ? Integer.valueOf(2) : null)),
                List.of(
                        new Shipment("Centre", NAMES.get(0), "Mill", "Mill", "metal", 1, 0.25, null, 0, CENTRE),
                        new Shipment("Centre", NAMES.get(0), "Mill", "Mill", "metal", 2, 12_345.678, null, 0, CENTRE)),
                List.of(),
                List.of(),
                List.of(
                        new Payment(Payment.Kind.OPENING, "Centre", NAMES.get(0), 1, 0.75 * cost),
                        new Payment(Payment.Kind.TRANSPORT, "Centre", NAMES.get(0), 2, 0.25 * cost),
                        new Payment(Payment.Kind.REVENUE, "Mill", "Mill", 2, 1500)));
        BindingLimit limit =
                new BindingLimit("capacity", "the capacity of Centre", "Centre", null, null, 1, 100, -2.5, "t", CENTRE);
        return new Solution(
                SolveStatus.OPTIMAL, cost, cost, 0.0, "HiGHS", 0, operations, List.of(), List.of(limit), null);
    }

    private static SiteUse site(String name, @Nullable Integer opened) {
        List<Double> throughput = opened == null ? List.of(0.0, 0.0) : List.of(50.0, 100.0);
        List<Double> capacity = opened == null ? throughput : List.of(100.0, 100.0);
        return new SiteUse("Centre", NodeKind.FACILITY, name, null, true, opened, throughput, capacity, CENTRE);
    }

    public static Solution infeasible() {
        Explanation why = new Explanation(
                "300 t must be taken and the Centre sites take 200 t.",
                List.of(new Explanation.Statement("It limits Centre.", CENTRE)),
                List.of(new Explanation.Relaxation("the capacity of Centre", "Centre", null, null, null, 100, CENTRE)));
        Operations none = new Operations(
                2, Set.of(), List.of(site(NAMES.get(0), null)), List.of(), List.of(), List.of(), List.of());
        return new Solution(SolveStatus.INFEASIBLE, null, null, null, "HiGHS", 0, none, List.of(), List.of(), why);
    }

    public static PlanRun run(String scenario, Solution solution) {
        return new PlanRun.Nominal(new RunSetting(scenario, Map.of()), solution);
    }

    public static PlanResult plan(PlanRun... runs) {
        return new PlanResult(
                "Rollout",
                "Chain",
                "nominal",
                List.of(new PlanResult.Goal("cost", false, "EUR")),
                Map.of("gap", "0.01%"),
                List.of(runs),
                List.of(),
                Origin.NONE);
    }

    /** A plan of three runs, of which the last is infeasible, and the rankings. */
    public static ModelResult model(Path file, RankingResult... rankings) {
        return new ModelResult(
                file,
                "",
                List.of(new ModelResult.Input(file, "ab12".repeat(16))),
                UNITS,
                List.of(),
                List.of(rankings),
                Sensitivities.of(List.of(rankings), () -> false),
                List.of(),
                List.of(plan(run("Low", solution(1000)), run("High", solution(2000)), run("Extreme", infeasible()))),
                List.of(Diagnostic.warning("any", "Look at <script>.", CENTRE)),
                List.of(new StatedValue("Parameters", "road", "1.3", "From <a> survey", CENTRE)),
                List.of());
    }
}
