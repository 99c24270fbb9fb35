package org.refluo.ui.diagram.editor;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.support.Ui;

/** Makes room in the window for a diagram beside its text. */
final class EditorArea {
    private static final float DIAGRAM_WIDTH = 0.62f;
    /** Of the editors' row, as a multiple of the views under it. */
    private static final double ROW_HEIGHT = 2.2;

    /** In pixels: what the views below keep in any case, so that a map or a table is still of use. */
    private static final double LEAST_VIEW_HEIGHT = 285;

    private EditorArea() {}

    /** Moves the diagram from the text's stack of editors to the neighbouring one, which is made if there is none. */
    static void split(IEditorPart text, IEditorPart diagram) {
        EModelService models = diagram.getSite().getService(EModelService.class);
        MPart part = diagram.getSite().getService(MPart.class);
        MElementContainer<MUIElement> home =
                text.getSite().getService(MPart.class).getParent();
        if (part.getParent() != home || !((MUIElement) home instanceof MPartStack textStack)) {
            return;
        }
        MPartStack stack = home.getParent().getChildren().stream()
                .filter(other -> other != textStack && other.isToBeRendered() && other instanceof MPartStack)
                .map(MPartStack.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    MPartStack fresh = models.createModelElement(MPartStack.class);
                    models.insert(fresh, textStack, EModelService.RIGHT_OF, DIAGRAM_WIDTH);
                    return fresh;
                });
        stack.getChildren().add(part);
        stack.setSelectedElement(part);
        text.getSite().getPage().activate(text);
        heighten(stack, (Control) part.getWidget());
    }

    /** Takes height from the views below until the diagram closes, unless the user has moved the sash by then. */
    private static void heighten(MUIElement stack, Control diagram) {
        MUIElement element = stack;
        while (element != null
                && !(isColumn(element.getParent())
                        && element.getParent().getChildren().size() == 2)) {
            element = element.getParent() != null ? element.getParent() : element.getCurSharedRef();
        }
        if (element == null) {
            return;
        }
        MUIElement row = element;
        List<MUIElement> rows = row.getParent().getChildren();
        String before = row.getContainerData();
        MUIElement views = rows.get(1 - rows.indexOf(row));
        double height = height(row) + height(views);
        long wanted = Math.round(Math.min(ROW_HEIGHT, height / LEAST_VIEW_HEIGHT - 1) * weight(views));
        if (wanted > weight(row)) {
            row.setContainerData(Long.toString(wanted));
            diagram.addDisposeListener(event -> Ui.later(() -> {
                if (weight(row) == wanted) {
                    row.setContainerData(before);
                }
            }));
        }
    }

    private static int height(MUIElement element) {
        return element.getWidget() instanceof Control control
                ? control.getSize().y
                : element.getWidget() instanceof Rectangle sashes ? sashes.height : 0;
    }

    private static boolean isColumn(@Nullable MUIElement element) {
        return element instanceof MPartSashContainer sash && !sash.isHorizontal();
    }

    private static long weight(MUIElement element) {
        String data = element.getContainerData();
        return data != null && data.matches("\\d{1,9}") ? Long.parseLong(data) : 0;
    }
}
