package org.refluo.ui.whatif;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.widgets.Control;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.report.compare.ResultComparison;
import org.refluo.report.history.KeptRun;
import org.refluo.report.summary.ComparisonWording;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunHistory;
import org.refluo.ui.support.Services;

/** Says how the run on show differs from the one before. */
public final class RunDifference {
    private RunDifference() {}

    /** Calls back once a new run has been compared with the one before, for as long as the control lives. */
    public static void onRun(Control owner, Runnable compared) {
        RunHistory history = Services.get(RunHistory.class);
        AtomicReference<Optional<KeptRun>> told = new AtomicReference<>(step().map(RunHistory.Step::after));
        Runnable changed = () -> {
            Optional<KeptRun> latest = step().map(RunHistory.Step::after);
            if (!latest.equals(told.getAndSet(latest)) && latest.isPresent()) {
                compared.run();
            }
        };
        history.addListener(changed);
        owner.addDisposeListener(event -> history.removeListener(changed));
    }

    static Optional<RunHistory.Step> step() {
        return Services.get(ResultStore.class)
                .current()
                .flatMap(choice -> Services.get(RunHistory.class).stepTo(choice.result()));
    }

    /** Empty where the run before had no counterpart of it. */
    public static Optional<String> sentence() {
        return Services.get(ResultStore.class)
                .current()
                .flatMap(choice -> step().flatMap(step -> clause(step.comparison(), choice)))
                .map(change -> "Since the run before" + change + ".");
    }

    /** A stochastic plan is judged by its mean, whichever scenario is on show. */
    private static Optional<String> clause(ResultComparison comparison, ResultSelection choice) {
        if (choice instanceof ResultSelection.OfPlan plan) {
            PlanRun.Case mean =
                    new PlanRun.Case(BaselineDifference.EXPECTED, plan.chosen().solution());
            return plan(comparison, plan, mean).or(() -> plan(comparison, plan, plan.chosen()));
        }
        return comparison.rankings().stream()
                .filter(pair -> choice instanceof ResultSelection.OfRanking
                        && pair.after().ranking().equals(choice.name())
                        && pair.after().label().equals(choice.label()))
                .findFirst()
                .map(pair -> ", " + ComparisonWording.clause(pair));
    }

    private static Optional<String> plan(
            ResultComparison comparison, ResultSelection.OfPlan choice, PlanRun.Case which) {
        String label = choice.run().label(which);
        return comparison.plans().stream()
                .filter(pair -> pair.after().plan().equals(choice.name())
                        && pair.after().label().equals(label))
                .findFirst()
                .map(pair -> (which.label().isEmpty() ? "" : " (" + which.label() + ")") + ", "
                        + ComparisonWording.clause(pair));
    }
}
