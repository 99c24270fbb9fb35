package org.refluo.ui.whatif;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunHistory;
import org.refluo.ui.run.RunService;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Widgets;

/**
 * One cell of a grid that says how the run on show differs from the one before, and leads to their comparison. It hides
 * while a run is under way or the results are stale, and where there is nothing to say.
 */
public final class DifferenceStrip {
    private final ResultStore results = Services.get(ResultStore.class);
    private final RunService runs = Services.get(RunService.class);
    private final RunHistory history = Services.get(RunHistory.class);
    private final Composite strip;
    private final Label sentence;
    private final Control compare;

    public DifferenceStrip(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 0)
                .spacing(8, 0)
                .applyTo(strip);
        sentence = Widgets.paragraph(strip, "");
        compare = Widgets.link(
                strip,
                "Compare",
                () -> RunDifference.step().ifPresent(step -> ComparisonInput.open(step.before(), step.after())));
        Runnable changed = this::update;
        results.addListener(changed);
        runs.addListener(changed);
        history.addListener(changed);
        strip.addDisposeListener(event -> {
            results.removeListener(changed);
            runs.removeListener(changed);
            history.removeListener(changed);
        });
        update();
    }

    private void update() {
        ResultSelection choice = results.current().orElse(null);
        boolean current = choice != null
                && runs.progress().isEmpty()
                && !results.isStale(choice.result().file());
        Optional<String> difference = current ? RunDifference.sentence() : Optional.empty();
        String words = difference.orElse(current ? history.fault() : "");
        sentence.setText(Actions.literal(words));
        compare.setVisible(difference.isPresent());
        Widgets.setShown(strip, !words.isEmpty());
        sentence.requestLayout();
    }
}
