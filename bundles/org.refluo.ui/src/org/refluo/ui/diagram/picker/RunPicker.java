package org.refluo.ui.diagram.picker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;

/** Picks a run of a model's results, in step with the Results view, and a period, in step with the other pickers. */
public final class RunPicker {
    private static final String STALE =
            "The model has changed since these results were found. Run it again to update them.";

    private final ResultStore results = Services.get(ResultStore.class);
    private final Picker<Optional<ResultSelection>> runs;
    private final Picker<Integer> periods;
    private final Runnable changed;
    private @Nullable ResultSelection hidden;
    private @Nullable ResultSelection shown;

    /**
     * @param none what the choice of no run is called
     * @param changed told when {@link #update} would give something else
     */
    public RunPicker(Composite parent, String none, Runnable changed) {
        this.changed = changed;
        runs = new Picker<>(
                parent, "Run", choice -> choice.map(RunPicker::label).orElse(none), this::choose);
        periods = new Picker<>(
                parent,
                "Period",
                period -> period == FlowOverlay.ALL_PERIODS ? "All periods" : "Period " + period,
                results::choosePeriod);

        results.addListener(changed);
        parent.addDisposeListener(event -> results.removeListener(changed));
    }

    /** Offers those runs of the choice's results that can be shown, and tells the one to show. */
    public Optional<ResultSelection> update(Optional<ResultSelection> chosen, Predicate<ResultSelection> showable) {
        shown = chosen.filter(showable).filter(choice -> choice != hidden).orElse(null);
        List<Optional<ResultSelection>> offered = new ArrayList<>(List.of(Optional.empty()));
        int selected = 0;
        for (ResultSelection choice :
                chosen.map(one -> ResultSelection.in(one.result())).orElse(List.of())) {
            if (showable.test(choice)) {
                selected = shown != null && label(shown).equals(label(choice)) ? offered.size() : selected;
                offered.add(Optional.of(choice));
            }
        }
        runs.show(offered, selected);
        int count = flows().map(flows -> flows.operations().periods()).orElse(1);
        periods.show(
                count == 1 ? List.of() : IntStream.rangeClosed(0, count).boxed().toList(),
                flows().map(FlowOverlay::period).orElse(-1));
        return Optional.ofNullable(shown);
    }

    /** Those of the plan that is shown, in the chosen period. */
    public Optional<FlowOverlay> flows() {
        if (!(shown instanceof ResultSelection.OfPlan plan)
                || !plan.chosen().solution().hasPlan()) {
            return Optional.empty();
        }
        FlowOverlay flows = FlowOverlay.of(
                plan.plan(), plan.run(), plan.chosen(), plan.result().units());
        return Optional.of(results.period() <= flows.operations().periods() ? flows.inPeriod(results.period()) : flows);
    }

    /** What the user should know about the results that are shown; empty if nothing. */
    public String caveat() {
        if (shown instanceof ResultSelection.OfPlan plan && flows().isEmpty()) {
            return "There are no flows to show for " + label(plan)
                    + ", as it has no solution. The Results view says why.";
        }
        return shown != null && results.isStale(shown.result().file()) ? STALE : "";
    }

    /** As if the user had chosen no run. */
    public void chooseNone() {
        choose(Optional.empty());
    }

    private void choose(Optional<ResultSelection> choice) {
        hidden = choice.isEmpty() && shown != null ? shown : hidden;
        choice.ifPresent(results::choose);
        changed.run();
    }

    private static String label(ResultSelection choice) {
        return choice.name() + (choice.label().isEmpty() ? "" : ": " + choice.label());
    }
}
