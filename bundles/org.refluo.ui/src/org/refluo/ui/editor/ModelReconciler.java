package org.refluo.ui.editor;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.support.Background;

/** Works something out in the background from each loaded state of a viewer's model, and shows it if still true. */
final class ModelReconciler<T> implements ITextInputListener {
    private final ITextViewer viewer;
    private final Function<Document, T> work;
    private final Consumer<T> show;
    private final Consumer<Document> listener = this::loaded;
    private @Nullable OpenModel model;

    ModelReconciler(ITextViewer viewer, Function<Document, T> work, Consumer<T> show) {
        this.viewer = viewer;
        this.work = work;
        this.show = show;
        viewer.addTextInputListener(this);
        follow(viewer.getDocument());
    }

    void dispose() {
        viewer.removeTextInputListener(this);
        follow(null);
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {}

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        follow(after);
    }

    private void follow(@Nullable IDocument text) {
        if (model != null) {
            model.removeListener(listener);
        }
        model = OpenModel.of(text).orElse(null);
        if (model != null) {
            model.addListener(listener);
            model.loaded().ifPresent(listener);
        }
    }

    private void loaded(Document document) {
        Background.then("Reading the model", () -> work.apply(document), outcome -> {
            if (model != null && model.isCurrent(document)) {
                show.accept(outcome);
            }
        });
    }
}
