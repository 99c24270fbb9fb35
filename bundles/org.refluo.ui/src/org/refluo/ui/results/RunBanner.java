package org.refluo.ui.results;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunService;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Widgets;

/** Shows a run's progress, or that the model has changed since its results were made. */
final class RunBanner {
    private final ResultStore results = Services.get(ResultStore.class);
    private final RunService runs = Services.get(RunService.class);
    private final Composite strip;
    private final Label icon;
    private final Label message;
    private final Control again;

    RunBanner(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 0)
                .spacing(8, 0)
                .applyTo(strip);
        icon = new Label(strip, SWT.NONE);
        message = new Label(strip, SWT.NONE);
        Widgets.emphasise(message, 0);
        again = Widgets.link(
                strip,
                "Run again",
                () -> results.current()
                        .ifPresent(choice -> runs.start(choice.result().file(), null)));
    }

    void show(@Nullable ResultSelection choice) {
        Optional<String> progress = runs.progress();
        boolean stale = choice != null && results.isStale(choice.result().file());
        icon.setImage(
                progress.isPresent()
                        ? Icons.image("run")
                        : PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
        message.setText(Actions.literal(progress.orElse("The model has changed since this run.")));
        again.setVisible(progress.isEmpty());
        Widgets.setShown(strip, progress.isPresent() || stale);
        Stream.of(icon, message).forEach(Control::requestLayout);
    }
}
