package org.refluo.ui.diagram.map;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** The model that the user is at, as it was last checked. While its text has a syntax error, the text before stands. */
final class FollowedModel implements IPartListener2 {
    private final IViewPart view;
    private final Runnable changed;
    private final Consumer<Document> listener;
    private @Nullable OpenModel model;
    private @Nullable Document sound;
    private boolean broken;
    private boolean hidden;

    /** @param changed told when {@link #follow} would give something else, and when the view comes into sight */
    FollowedModel(IViewPart view, Control owner, Runnable changed) {
        this.view = view;
        this.changed = changed;
        listener = text -> changed.run();
        IWorkbenchPage page = view.getSite().getPage();
        page.addPartListener(this);
        owner.addDisposeListener(event -> {
            page.removePartListener(this);
            turnTo(null);
        });
    }

    /** Empty while no editor holds the model. */
    Optional<Document> follow() {
        turnTo(Services.get(ResultStore.class)
                .activeModel()
                .flatMap(OpenModel::of)
                .orElse(null));
        Document text = model == null ? null : model.loaded().orElse(null);
        broken = text != null && text.model().sources().stream().anyMatch(SourceFile::hasSyntaxErrors);
        sound = broken && sound != null ? sound : text;
        return Optional.ofNullable(sound);
    }

    /** False while another view covers the map, which need then not keep up with the typing. */
    boolean isWatched() {
        return !hidden;
    }

    /** What the user should know about what is shown; empty if nothing. */
    String caveat() {
        return broken ? "The model has a syntax error. The map follows it again when that is corrected." : "";
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        hidden &= part.getPart(false) != view;
        if (part.getPart(false) == view || part instanceof IEditorReference) {
            changed.run();
        }
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
        hidden |= part.getPart(false) == view;
    }

    /** An editor gives up its text only after it has told of its closing. */
    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            Ui.later(() -> {
                if (model != null) {
                    changed.run();
                }
            });
        }
    }

    private void turnTo(@Nullable OpenModel next) {
        if (next != model) {
            if (model != null) {
                model.removeListener(listener);
            }
            if (next != null) {
                next.addListener(listener);
            }
            model = next;
            sound = null;
        }
    }
}
