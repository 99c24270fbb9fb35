package org.refluo.optimization.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.value.Numbers;

/** The optimum as a fuzzy number. */
final class CutsMethod extends PlanMethod {
    static final Option.Numeric LEVELS = new Option.Numeric(
            "levels",
            "The memberships at which the fuzzy numbers are cut.",
            0,
            1,
            true,
            List.of(0.0, 0.25, 0.5, 0.75, 1.0));

    CutsMethod() {
        super("cuts", "The optimum as a fuzzy number: its best and worst value at each level of membership.", LEVELS);
    }

    @Override
    Map<Option, List<Double>> ownOptions(PlanProblem problem, int scenarios) {
        return Map.of(LEVELS, problem.options().numbers(LEVELS));
    }

    @Override
    List<PlanRun> run(RunInput run) {
        List<Double> levels = run.options().numbers(LEVELS);
        OptimalValueRanges ranges = new OptimalValueRanges(run);
        Map<Double, Range> found = new HashMap<>();
        for (double level : new TreeSet<>(levels).descendingSet()) {
            found.put(level, ranges.at(level, " at " + Numbers.plain(level)));
        }
        return List.of(new PlanRun.Cuts(
                run.setting(),
                levels.stream()
                        .map(level -> new PlanRun.Cut(level, Objects.requireNonNull(found.get(level))))
                        .toList()));
    }

    @Override
    Program program(RunInput run) {
        return run.first()
                .formulate(new Valuation.Best(run.options().numbers(LEVELS).get(0)))
                .program();
    }
}
