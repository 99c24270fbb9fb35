package org.refluo.ui.layout;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.refluo.ui.model.ProblemsView;
import org.refluo.ui.results.ResultsView;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/**
 * Lends an editor some of the height of the views below until it closes. In a low window the views take back what they
 * need as soon as they have something to show. A sash that the user has moved stays where it is.
 */
public final class EditorHeight implements IPartListener2 {
    /** Of the editors' row, as a multiple of the views under it. */
    private static final double ROW_HEIGHT = 2.2;
    /** In pixels: what a map or a table needs, with its tabs. */
    private static final double LEAST_VIEW_HEIGHT = 285;

    private final ResultStore results = Services.get(ResultStore.class);
    private final EModelService models;
    private final MUIElement row;
    private final MUIElement views;
    private final long before;
    private long lent;

    private EditorHeight(EModelService models, MUIElement row) {
        this.models = models;
        this.row = row;
        List<MUIElement> rows = row.getParent().getChildren();
        views = rows.get(1 - rows.indexOf(row));
        before = weight(row);
        lent = before;
    }

    public static void lendTo(IEditorPart editor) {
        MPart part = editor.getSite().getService(MPart.class);
        MUIElement row = part;
        while (row != null
                && !(row.getParent() != null
                        && (MUIElement) row.getParent() instanceof MPartSashContainer sash
                        && !sash.isHorizontal()
                        && sash.getChildren().size() == 2)) {
            row = row.getParent() != null ? row.getParent() : row.getCurSharedRef();
        }
        if (row != null && part.getWidget() instanceof Control control) {
            new EditorHeight(editor.getSite().getService(EModelService.class), row)
                    .lend(editor.getSite().getPage(), control);
        }
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (needsRoom(part)) {
            giveBack();
        }
    }

    private void lend(IWorkbenchPage page, Control editor) {
        boolean needed = results.current().isPresent()
                || Stream.of(page.getViewReferences())
                        .anyMatch(view -> needsRoom(view) && page.isPartVisible(view.getPart(false)));
        set(needed ? leavingRoom() : Math.round(ROW_HEIGHT * weight(views)));
        if (lent > before) {
            Runnable ran = () -> results.current().ifPresent(shown -> giveBack());
            results.addListener(ran);
            page.addPartListener(this);
            editor.addDisposeListener(event -> {
                results.removeListener(ran);
                page.removePartListener(this);
                Ui.later(() -> set(before));
            });
        }
    }

    /** Results is empty until there is a run, and a few lines of Problems will do. */
    private boolean needsRoom(IWorkbenchPartReference part) {
        return part instanceof IViewReference
                && !List.of(ResultsView.ID, ProblemsView.ID).contains(part.getId())
                && models.find(part.getId(), views) != null;
    }

    private void giveBack() {
        set(Math.min(lent, leavingRoom()));
    }

    private long leavingRoom() {
        double height = height(row) + height(views);
        return Math.round(Math.min(ROW_HEIGHT, height / LEAST_VIEW_HEIGHT - 1) * weight(views));
    }

    private void set(long wanted) {
        if (weight(row) == lent && Math.max(before, wanted) != lent) {
            lent = Math.max(before, wanted);
            row.setContainerData(Long.toString(lent));
        }
    }

    private static int height(MUIElement element) {
        return element.getWidget() instanceof Control control
                ? control.getSize().y
                : element.getWidget() instanceof Rectangle sashes ? sashes.height : 0;
    }

    private static long weight(MUIElement element) {
        String data = element.getContainerData();
        return data != null && data.matches("\\d{1,9}") ? Long.parseLong(data) : 0;
    }
}
