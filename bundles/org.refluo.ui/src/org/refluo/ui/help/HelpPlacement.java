package org.refluo.ui.help;

import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.refluo.ui.support.Ui;

/** Opens the help to the right of the editors, also in a layout that has no place for it, such as another Eclipse's. */
final class HelpPlacement {
    private HelpPlacement() {}

    /** @param mode as for {@link Ui#show} */
    static Optional<HelpView> open(int mode) {
        IWorkbenchWindow window = Ui.page().getWorkbenchWindow();
        EModelService models = window.getService(EModelService.class);
        MPerspective perspective = models.getActivePerspective(window.getService(MWindow.class));
        if (perspective != null
                && models.find(HelpView.ID, perspective) == null
                && models.find(IPageLayout.ID_EDITOR_AREA, perspective) instanceof MPlaceholder editors) {
            MPlaceholder place = window.getService(EPartService.class).createSharedPart(HelpView.ID);
            place.setToBeRendered(false);
            place.setCloseable(true);
            MPartStack stack = models.createModelElement(MPartStack.class);
            stack.setToBeRendered(false);
            stack.getChildren().add(place);
            // The views under the editors stand in a column with them, and the help gets the height of both.
            MPartSashContainerElement left =
                    (MUIElement) editors.getParent() instanceof MPartSashContainer column && !column.isHorizontal()
                            ? column
                            : editors;
            models.insert(stack, left, EModelService.RIGHT_OF, HelpView.SHARE);
        }
        return Ui.show(HelpView.ID, mode).map(HelpView.class::cast);
    }
}
