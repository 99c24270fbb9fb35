package org.refluo.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.SolverChoice;

/**
 * Refluo's run of a model's only plan, from the file to the checked result.
 *
 * @param plans each better plan for the whole model, the final one included
 * @param digest a hash of every flow and site of the final plan
 */
record StudyRun(SolverResult result, double seconds, List<Sighting> plans, int digest) {
    /** The steps whose plans are plans for the whole model, and not for one of its scenarios. */
    private static final List<String> WHOLE_MODEL = List.of("", "all scenarios");

    /** @param seconds since the model was read */
    record Sighting(double seconds, double cost) {}

    static StudyRun of(Path file, double gap, double limit) {
        long began = System.nanoTime();
        LoadedModel model = ModelLoader.load(file);
        long read = System.nanoTime();
        List<Sighting> plans = new CopyOnWriteArrayList<>();
        PlanMonitor monitor = new PlanMonitor() {
            @Override
            public void progress(Progress progress) {
                Double cost = progress.incumbent();
                if (cost != null && WHOLE_MODEL.contains(progress.label())) {
                    plans.add(new Sighting(secondsSince(read), cost));
                }
            }
        };
        PlanRun run = Plans.run(
                        model.plan(model.planNames().get(0)), new PlanSettings(SolverChoice.AUTO, gap, limit), monitor)
                .runs()
                .get(0);
        SolverResult result = resultOf(run);
        plans.add(new Sighting(secondsSince(read), result.cost()));
        double seconds = secondsSince(began);
        int digest = run.cases().stream()
                .map(one -> one.solution().operations().toString())
                .toList()
                .hashCode();
        return new StudyRun(result, seconds, plans, digest);
    }

    private static SolverResult resultOf(PlanRun run) {
        if (run instanceof PlanRun.Stochastic stochastic) {
            SharedDesign design = stochastic.design();
            return new SolverResult(design.status() == SolveStatus.OPTIMAL, design.objective(), design.bound());
        }
        return SolverComparison.finishOf(run.cases().get(0).solution());
    }

    private static double secondsSince(long moment) {
        return (System.nanoTime() - moment) / 1e9;
    }

    /** Infinite if the time ran out. */
    double secondsToProve() {
        return result.proven() ? seconds : Double.POSITIVE_INFINITY;
    }

    /** Seconds after the model was read. */
    double firstPlan() {
        return plans.get(0).seconds();
    }

    /** Of the best plan after a share of the time that followed the reading; infinite if there was none. */
    double costAfter(double share) {
        double moment = share * plans.get(plans.size() - 1).seconds();
        return plans.stream()
                .filter(plan -> plan.seconds() <= moment)
                .mapToDouble(Sighting::cost)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Seconds after the model was read at which a plan was within a share of the final one. */
    double secondsToWithin(double share) {
        return plans.stream()
                .filter(plan -> plan.cost() <= result.cost() + share * Math.abs(result.cost()))
                .mapToDouble(Sighting::seconds)
                .min()
                .orElseThrow();
    }

    String describe() {
        return result.describe(seconds);
    }
}
