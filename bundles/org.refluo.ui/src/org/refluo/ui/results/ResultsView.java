package org.refluo.ui.results;

import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.model.Editors;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunService;
import org.refluo.ui.support.Actions;

/** The chosen run of the model in the active editor: a list of its pages, and the one that is selected. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.refluo.ui.results";

    private final Runnable changed = this::update;
    private final IPartListener2 editors = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
                Editors.activeFile().flatMap(ResultStore::of).ifPresent(ResultStore::choose);
            }
        }
    };
    private @Nullable Content content;

    private record Content(RunPicker picker, RunBanner banner, ResultPageBook book) {}

    @Override
    public void createPartControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Composite bar = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 0).applyTo(bar);
        RunPicker picker = new RunPicker(bar);
        RunBanner banner = new RunBanner(bar);
        ResultPageBook book = new ResultPageBook(area);
        content = new Content(picker, banner, book);
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.of("Copy", book::copy));
        bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), Actions.of("Select All", book::selectAll));
        ResultStore.addListener(changed);
        RunService.addListener(changed);
        getSite().getPage().addPartListener(editors);
        update();
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(content).book.setFocus();
    }

    @Override
    public void dispose() {
        ResultStore.removeListener(changed);
        RunService.removeListener(changed);
        getSite().getPage().removePartListener(editors);
    }

    private void update() {
        if (content != null) {
            ResultSelection choice = ResultStore.current().orElse(null);
            content.banner.show(choice);
            content.picker.show(choice);
            content.book.show(choice);
        }
    }
}
