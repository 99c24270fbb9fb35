package org.refluo.ui.whatif;

import org.refluo.report.history.KeptRun;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.report.compare.ResultComparison;
import org.refluo.report.summary.ComparisonWording;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunHistory;
import org.refluo.ui.run.RunService;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Widgets;
import java.util.function.Consumer;
import java.util.concurrent.atomic.AtomicReference;

/** Says how the run on show differs from the one before. */
public final class RunDifference {
    private RunDifference() {}

    /** Tells the sentence once after each run that has one, for as long as the control lives. */
    public static void onRun(Control owner, Consumer<String> tell) {
        RunHistory history = Services.get(RunHistory.class);
        AtomicReference<Optional<KeptRun>> told = new AtomicReference<>(step().map(RunHistory.Step::after));
        Runnable changed = () -> {
            Optional<KeptRun> latest = step().map(RunHistory.Step::after);
            if (!latest.equals(told.getAndSet(latest))) {
                sentence().ifPresent(tell);
            }
        };
        history.addListener(changed);
        owner.addDisposeListener(event -> history.removeListener(changed));
    }

    static Optional<RunHistory.Step> step() {
        return Services.get(ResultStore.class).current().flatMap(choice -> Services.get(RunHistory.class).stepTo(choice.result()));
    }

    /** Empty where the run before had no counterpart of it. */
    static Optional<String> sentence() {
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
