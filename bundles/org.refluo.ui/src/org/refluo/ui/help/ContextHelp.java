package org.refluo.ui.help;

import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.HelpTopic;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.support.Background;

/** Opens the manual at the statement at the caret, or at what it says of the active view or editor. */
public final class ContextHelp extends AbstractHandler {
    private static final Map<String, String> PARTS = Map.ofEntries(
            Map.entry("org.refluo.ui.models", "workbench.md#files"),
            Map.entry("org.refluo.ui.problems", "workbench.md#problems"),
            Map.entry("org.refluo.ui.results", "workbench.md#results"),
            Map.entry("org.refluo.ui.keptRuns", "workbench.md#what-if"),
            Map.entry("org.refluo.ui.comparison", "workbench.md#what-if"),
            Map.entry("org.refluo.ui.references", "workbench.md#the-text-editor"),
            Map.entry("org.refluo.ui.scale", "language.md#scales-and-criteria"),
            Map.entry("org.refluo.ui.map", "diagrams.md#the-map"),
            Map.entry("org.refluo.ui.diagram", "diagrams.md#editing"),
            Map.entry("org.refluo.ui.forms", "forms.md"),
            Map.entry("org.refluo.ui.grid", "forms.md#grids"),
            Map.entry(IPageLayout.ID_PROP_SHEET, "forms.md"),
            Map.entry(IPageLayout.ID_OUTLINE, "workbench.md#the-text-editor"));

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        IWorkbenchPart part = HandlerUtil.getActivePart(event);
        String place = part == null ? null : PARTS.get(part.getSite().getId());
        if (part instanceof ModelEditor editor && editor.model().isPresent()) {
            Document text = editor.model().get().current();
            int caret = editor.caret();
            Background.then("Help", () -> text.help(caret), HelpView::show);
        } else if (place != null) {
            HelpView.show(List.of(new HelpTopic(place, "")));
        } else {
            HelpView.showContents();
        }
        return null;
    }
}
