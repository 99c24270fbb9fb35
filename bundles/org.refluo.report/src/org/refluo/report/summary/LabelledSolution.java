package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;

/** A solution that holds a plan, with what tells it from the plan's others. */
record LabelledSolution(String label, Solution solution, double objective) {

    static List<LabelledSolution> of(PlanRun run) {
        List<LabelledSolution> solved = new ArrayList<>();
        for (PlanRun.Case one : run.cases()) {
            Double objective = one.solution().objective();
            if (objective != null) {
                solved.add(new LabelledSolution(run.label(one), one.solution(), objective));
            }
        }
        return solved;
    }
}
