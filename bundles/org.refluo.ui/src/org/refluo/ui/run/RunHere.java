package org.refluo.ui.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Services;

/** Runs the weights, ranking or plan at the caret, and the whole model anywhere else. */
public final class RunHere extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor) {
            int caret = editor.caret();
            editor.model()
                    .map(OpenModel::current)
                    .ifPresent(document -> Background.then(
                            "Run",
                            () -> RunHandler.runnable(document)
                                    .filter(item -> item.span().touches(caret))
                                    .findFirst(),
                            item -> Services.get(RunService.class)
                                    .start(
                                            document.file(),
                                            item.map(OutlineItem::name).orElse(null))));
        }
        return null;
    }
}
