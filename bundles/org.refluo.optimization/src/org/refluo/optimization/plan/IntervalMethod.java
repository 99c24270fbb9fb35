package org.refluo.optimization.plan;

import java.util.List;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.program.Program;

/** The range of the optimum over the intervals (Tong, 1994). */
final class IntervalMethod extends PlanMethod {
    IntervalMethod() {
        super("interval", "The best and the worst optimum over all values in the intervals.");
    }

    @Override
    List<PlanRun> run(RunInput run) {
        return List.of(new PlanRun.Interval(run.setting(), new OptimalValueRanges(run).at(0, "")));
    }

    @Override
    Program program(RunInput run) {
        return run.first().formulate(new Valuation.Best(0)).program();
    }
}
