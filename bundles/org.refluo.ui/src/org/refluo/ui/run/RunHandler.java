package org.refluo.ui.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** Runs the model that the user is at. */
public final class RunHandler extends AbstractHandler {

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        model().ifPresentOrElse(
                        model -> Services.get(RunService.class).start(model, null),
                        () -> Ui.refuse("Run", "Open a model first, or select one in the Models view."));
        return null;
    }

    /** The one selected in the active view, else the active editor's, else the one whose results are shown. */
    static Optional<Path> model() {
        IWorkbenchPage page = Ui.page();
        Object selected =
                page.getActivePart() instanceof IViewPart && page.getSelection() instanceof IStructuredSelection rows
                        ? rows.getFirstElement()
                        : null;
        return Optional.ofNullable(Adapters.adapt(selected, IResource.class))
                .filter(ModelFiles::isModel)
                .map(ModelFiles::path)
                .or(() -> Editors.activeFile().filter(ModelFiles::isModel))
                .or(() -> Services.get(ResultStore.class).activeModel());
    }

    /** The declarations that can be run alone. */
    static Stream<OutlineItem> runnable(Document document) {
        return document.outline().stream()
                .filter(item -> Set.of(ElementKind.WEIGHTS, ElementKind.RANKING, ElementKind.PLAN)
                        .contains(item.kind()));
    }
}
