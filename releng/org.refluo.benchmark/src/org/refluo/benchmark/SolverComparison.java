package org.refluo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.SolveMonitor;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.Solver;
import org.refluo.optimization.solver.SolverChoice;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.solver.ojalgo.OjAlgoEngine;
import org.refluo.optimization.value.Numbers;

/**
 * One instance, solved side by side. Refluo's time runs from the model's file to the checked result with its shadow
 * prices; the others are given the textbook's program ready made.
 *
 * @param early the cost of Refluo's best plan after ten seconds
 */
record SolverComparison(
        String name,
        Timed<SolverResult> refluo,
        double early,
        Timed<SolverResult> textbook,
        String ojAlgo,
        String cbc) {
    static final String[] HEADINGS = {
        "Instance", "Cost", "Refluo", "Textbook", "Ratio", "Ratio of CPU time", "ojAlgo", "cbc"
    };
    private static final double EARLY_SECONDS = 10;

    /** @throws IllegalStateException if Refluo and the textbook contradict each other */
    static SolverComparison run(Instance instance, double gap, double seconds, Settings settings) throws IOException {
        Path folder = Files.createTempDirectory(settings.folder(), "race");
        Path model = instance.write(folder);
        EarlyPlan early = new EarlyPlan();
        Timed<SolverResult> refluo = Timed.of(() ->
                finishOf(solve(ModelLoader.load(model), gap, seconds, early).get(0)));
        double earlyCost = refluo.seconds() <= EARLY_SECONDS ? refluo.result().cost() : early.cost;
        if (settings.baselineSeconds() == 0) {
            Timed<SolverResult> none = new Timed<>(new SolverResult(false, null, null), Double.NaN, Double.NaN);
            return new SolverComparison(instance.name(), refluo, earlyCost, none, "not run", "not run");
        }
        Program program = instance.textbook();
        Timed<SolverResult> textbook = solve(new HighsEngine(), program, gap, settings.baselineSeconds());
        if (refluo.result().contradicts(textbook.result()) || textbook.result().contradicts(refluo.result())) {
            throw new IllegalStateException(
                    instance.name() + ": Refluo found " + refluo.result() + " and the textbook " + textbook.result());
        }
        String ojAlgo = "not run";
        String cbc = "not run";
        if (settings.othersSeconds() > 0) {
            Timed<SolverResult> slow = solve(new OjAlgoEngine(), program, gap, settings.othersSeconds());
            ojAlgo = slow.result().describe(slow.seconds());
            cbc = Cbc.solve(program, gap, settings.othersSeconds(), folder)
                    .map(run -> run.result().describe(run.seconds()))
                    .orElse("not installed");
        }
        return new SolverComparison(instance.name(), refluo, earlyCost, textbook, ojAlgo, cbc);
    }

    /** The solution of each run of a model's only plan. */
    static List<Solution> solve(LoadedModel model, double gap, double seconds, PlanMonitor monitor) {
        return Plans.run(
                        model.plan(model.planNames().get(0)),
                        new PlanSettings(SolverChoice.AUTO, gap, seconds),
                        monitor)
                .runs()
                .stream()
                .map(run -> run.cases().get(0).solution())
                .toList();
    }

    static SolverResult finishOf(Solution solution) {
        return new SolverResult(solution.status() == SolveStatus.OPTIMAL, solution.objective(), solution.bound());
    }

    static Timed<SolverResult> solve(Engine engine, Program program, double gap, double seconds) {
        return Timed.of(() -> {
            SolveResult outcome = new Solver(engine)
                    .solve(program, SolveOptions.DEFAULTS.withGap(gap).withSeconds(seconds), SolveMonitor.NONE);
            return new SolverResult(outcome.status() == SolveStatus.OPTIMAL, outcome.objective(), outcome.bound());
        });
    }

    /** Where the textbook ran out of time, the true ratio is smaller than this; where Refluo did, it is infinite. */
    double ratio() {
        return refluo.result().proven() ? refluo.seconds() / textbook.seconds() : Double.POSITIVE_INFINITY;
    }

    /** How far the plan after ten seconds was above the best that either found, in per cent. */
    double earlyExcess() {
        return 100 * (early / Math.min(refluo.result().cost(), textbook.result().cost()) - 1);
    }

    String[] cells() {
        if (Double.isNaN(textbook.seconds())) {
            String cost = Numbers.fixed(refluo.result().cost(), 0);
            return new String[] {name, cost, refluo.result().describe(refluo.seconds()), "not run", "", "", ojAlgo, cbc
            };
        }
        String below = textbook.result().proven() ? "" : "< ";
        return new String[] {
            name,
            Numbers.fixed(refluo.result().cost(), 0),
            refluo.result().describe(refluo.seconds()),
            textbook.result().describe(textbook.seconds()),
            below + Numbers.fixed(ratio(), 3),
            below + Numbers.fixed(refluo.processorSeconds() / textbook.processorSeconds(), 3),
            ojAlgo,
            cbc
        };
    }

    private static final class EarlyPlan implements PlanMonitor {
        private final long began = System.nanoTime();
        private volatile double cost = Double.POSITIVE_INFINITY;

        @Override
        public void progress(Progress progress) {
            Double incumbent = progress.incumbent();
            if (incumbent != null && System.nanoTime() - began <= EARLY_SECONDS * 1e9) {
                cost = Math.min(cost, incumbent);
            }
        }
    }
}
