package org.refluo.ui.results;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.diagram.map.MapView;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunService;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;
import org.refluo.ui.whatif.DifferenceStrip;

/** The chosen run of the model in the active editor: a list of its pages, and the one that is selected. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.refluo.ui.results";

    private final ResultStore results = Services.get(ResultStore.class);
    private final RunService runs = Services.get(RunService.class);
    private final Runnable changed = this::update;
    private @Nullable Content content;

    private record Content(RunPicker picker, RunBanner banner, ResultPageBook book) {}

    /** Opens the view without taking the focus. The map shows results too, so it is not covered. */
    public static void bringForward() {
        Ui.show(ID, IWorkbenchPage.VIEW_CREATE).ifPresent(view -> {
            IViewPart map = Ui.page().findView(MapView.ID);
            IViewPart[] stack = Objects.requireNonNullElse(Ui.page().getViewStack(view), new IViewPart[0]);
            if (map == null || !Ui.page().isPartVisible(map) || !List.of(stack).contains(map)) {
                Ui.page().bringToTop(view);
            }
        });
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Composite bar = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(16, 0).applyTo(bar);
        RunPicker picker = new RunPicker(bar);
        RunBanner banner = new RunBanner(bar);
        new DifferenceStrip(bar);
        ResultPageBook book = new ResultPageBook(area, "A model's rankings and plans show here once it has run.");
        content = new Content(picker, banner, book);
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.of("Copy", book::copy));
        bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), Actions.of("Select All", book::selectAll));
        results.addListener(changed);
        runs.addListener(changed);

        update();
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(content).book.setFocus();
    }

    @Override
    public void dispose() {
        results.removeListener(changed);
        runs.removeListener(changed);
    }

    private void update() {
        if (content != null) {
            ResultSelection choice = results.current().orElse(null);
            content.banner.show(choice);
            content.picker.show(choice);
            content.book.show(choice);
        }
    }
}
