package org.refluo.ui.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.refluo.report.files.AtomicFiles;
import org.refluo.report.html.HtmlComparison;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.SaveDialog;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Widgets;
import org.refluo.ui.whatif.ComparisonInput;

/** Shows what changes from one kept run to another. A list picks among the plans and rankings that both have. */
@SuppressWarnings("NullAway.Init")
public final class ComparisonEditor extends EditorPart {
    private ComparisonInput input;
    private ResultPageBook book;

    @Override
    public void init(IEditorSite site, IEditorInput given) {
        input = (ComparisonInput) given;
        setSite(site);
        setInput(given);
        setPartName(given.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(12, 0).applyTo(bar);
        Combo picker = new Combo(bar, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().applyTo(picker);
        Widgets.setShown(picker, false);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(Widgets.paragraph(bar, input.getToolTipText()));
        Widgets.link(bar, "Export as HTML...", this::export);
        book = new ResultPageBook(parent, "");
        new CoalescingWorker<List<ComparisonPages.Subject>>(
                        parent, "Comparing runs", subjects -> offer(picker, subjects))
                .request(new ComparisonPages(input.tables())::subjects);
    }

    @Override
    public void setFocus() {
        // All editors of this kind share their action bars.
        IActionBars bars = getEditorSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.of("Copy", book::copy));
        bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), Actions.of("Select All", book::selectAll));
        bars.updateActionBars();
        book.setFocus();
    }

    /** Run, Results and the map stay with the model while this editor is in front. */
    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == Path.class ? type.cast(input.model()) : super.getAdapter(type);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    private void offer(Combo picker, List<ComparisonPages.Subject> subjects) {
        picker.setItems(subjects.stream().map(ComparisonPages.Subject::title).toArray(String[]::new));
        picker.addListener(
                SWT.Selection,
                event -> book.show(subjects.get(picker.getSelectionIndex()).pages()));
        Widgets.setShown(picker, subjects.size() > 1);
        picker.select(0);
        book.show(subjects.get(0).pages());
    }

    private void export() {
        SaveDialog.ask("Export Comparison", "runs", input.getName(), "html")
                .ifPresent(file -> Background.then(
                        "Export Comparison",
                        () -> {
                            AtomicFiles.write(
                                    file, HtmlComparison.of(input.tables()).getBytes(StandardCharsets.UTF_8));
                            return file;
                        },
                        ModelFiles::refresh));
    }
}
