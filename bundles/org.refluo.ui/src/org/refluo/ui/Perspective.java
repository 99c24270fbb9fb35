package org.refluo.ui;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.refluo.ui.diagram.map.MapView;
import org.refluo.ui.editor.ReferencesView;
import org.refluo.ui.editor.ScaleView;
import org.refluo.ui.files.ModelsView;
import org.refluo.ui.help.HelpView;
import org.refluo.ui.model.ProblemsView;
import org.refluo.ui.results.ResultsView;
import org.refluo.ui.whatif.KeptRunsView;

/** Files and the outline on the left, the model beside them, what comes of it below, and any help on the right. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.refluo.ui.perspective";

    /** In pixels: what a field of Properties needs, with its label and its unit. */
    private static final float LEFT_WIDTH = 340;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, leftShare(), editors).addView(ModelsView.ID);
        layout.createPlaceholderFolder("help", IPageLayout.RIGHT, 1 - HelpView.SHARE, editors)
                .addPlaceholder(HelpView.ID);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.28f, "files");
        Stream.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET).forEach(details::addView);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.54f, editors);
        Stream.of(ResultsView.ID, MapView.ID, KeptRunsView.ID, ProblemsView.ID, ScaleView.ID)
                .forEach(bottom::addView);
        Stream.of(ReferencesView.ID, IPageLayout.ID_PROGRESS_VIEW).forEach(bottom::addPlaceholder);

        Stream.of(
                        ModelsView.ID,
                        ResultsView.ID,
                        MapView.ID,
                        KeptRunsView.ID,
                        ScaleView.ID,
                        HelpView.ID,
                        ProblemsView.ID,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET)
                .forEach(layout::addShowViewShortcut);
        Stream.of("project", "model", "example")
                .forEach(wizard -> layout.addNewWizardShortcut("org.refluo.ui.new." + wizard));
    }

    private static float leftShare() {
        int screen = Display.getCurrent().getPrimaryMonitor().getClientArea().width;
        return Math.max(0.21f, Math.min(0.27f, LEFT_WIDTH / screen));
    }
}
