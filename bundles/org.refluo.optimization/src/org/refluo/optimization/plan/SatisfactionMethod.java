package org.refluo.optimization.plan;

import java.util.List;
import java.util.Objects;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.plan.result.Assumption;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.program.Program;

/** Werners' compromise. */
final class SatisfactionMethod extends PlanMethod implements OneDesignMethod {
    SatisfactionMethod() {
        super("satisfaction", "The plan that best satisfies both the uncertain limits and the objective.");
    }

    @Override
    List<PlanRun> run(RunInput run) {
        WernersCompromise.Found found = new WernersCompromise(run).find();
        Solution solution = run.session().report(found.solved());
        List<Assumption> nominal = NominalValues.of(
                found.solved().formulation().layout(), run.first().objective());
        return List.of(
                solution.hasPlan()
                        ? new PlanRun.Satisfaction(
                                run.setting(),
                                solution,
                                found.level(),
                                found.tight(),
                                found.loose(),
                                found.tightLevel(),
                                nominal)
                        : new PlanRun.Satisfaction(run.setting(), solution, null, null, null, null, nominal));
    }

    @Override
    public Formulation formulateLike(RunInput run, PlanRun solved) {
        return run.first()
                .formulate(new Valuation.Satisfying(
                        Objects.requireNonNull(((PlanRun.Satisfaction) solved).satisfaction())));
    }

    @Override
    Program program(RunInput run) {
        return new WernersCompromise(run).find().solved().formulation().program();
    }
}
