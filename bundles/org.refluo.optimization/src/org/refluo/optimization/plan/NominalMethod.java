package org.refluo.optimization.plan;

import java.util.List;
import java.util.Map;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.program.Program;

/** Plans for the nominal values. */
final class NominalMethod extends PlanMethod implements OneDesignMethod {
    static final Option.Numeric POINTS = Option.Numeric.whole(
            "points", "With two objectives, the most efficient designs to report.", 2, 1000, List.of(10.0));

    NominalMethod() {
        super(
                "nominal",
                "The optimum with intervals at their midpoint and fuzzy numbers at the middle of their core; with two objectives, the efficient designs.",
                POINTS);
    }

    @Override
    public boolean takesSecondObjective() {
        return true;
    }

    @Override
    Map<Option, List<Double>> ownOptions(PlanProblem problem, int scenarios) {
        return problem.objectives().size() > 1
                ? Map.of(POINTS, problem.options().numbers(POINTS))
                : Map.of();
    }

    @Override
    List<PlanRun> run(RunInput run) {
        if (run.first().problem().objectives().size() > 1) {
            return new TradeOff(run).designs((int) run.options().number(POINTS, 2));
        }
        return List.of(new PlanRun.Nominal(run.setting(), run.session().report(run.solve("", Valuation.NOMINAL))));
    }

    @Override
    public Formulation formulateLike(RunInput run, PlanRun solved) {
        return run.first().formulate(Valuation.NOMINAL);
    }

    @Override
    Program program(RunInput run) {
        return run.first().formulate(Valuation.NOMINAL).program();
    }
}
