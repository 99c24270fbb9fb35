package org.refluo.ui.diagram.editor;

import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;

/** Makes room in the window for a diagram beside its text. In a narrow one it stays a tab of its own. */
final class EditorArea {
    private static final float DIAGRAM_WIDTH = 0.62f;
    /** In pixels. Two editors in less would each be too narrow, as would any form or grid that opens among them. */
    private static final int NARROWEST = 1150;

    private EditorArea() {}

    /** Moves the diagram from the text's stack of editors to the neighbouring one, which is made if there is none. */
    static void split(IEditorPart text, IEditorPart diagram) {
        EModelService models = diagram.getSite().getService(EModelService.class);
        MPart part = diagram.getSite().getService(MPart.class);
        MElementContainer<MUIElement> home =
                text.getSite().getService(MPart.class).getParent();
        if (part.getParent() != home || !((MUIElement) home instanceof MPartStack textStack) || isNarrow(home)) {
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
    }

    private static boolean isNarrow(MElementContainer<MUIElement> stack) {
        boolean alone = stack.getParent().getChildren().stream()
                        .filter(MUIElement::isToBeRendered)
                        .count()
                == 1;
        return alone && stack.getWidget() instanceof Control folder && folder.getSize().x < NARROWEST;
    }
}
