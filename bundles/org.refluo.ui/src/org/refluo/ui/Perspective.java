package org.refluo.ui;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.refluo.ui.diagram.map.MapView;
import org.refluo.ui.editor.ReferencesView;
import org.refluo.ui.editor.ScaleView;
import org.refluo.ui.files.ModelsView;
import org.refluo.ui.model.ProblemsView;
import org.refluo.ui.results.ResultsView;
import org.refluo.ui.whatif.KeptRunsView;

/** Files and the outline on the left, the model beside them, and what comes of it below. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.refluo.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.2f, editors).addView(ModelsView.ID);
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
                        ProblemsView.ID,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET)
                .forEach(layout::addShowViewShortcut);
        Stream.of("project", "model", "example")
                .forEach(wizard -> layout.addNewWizardShortcut("org.refluo.ui.new." + wizard));
    }
}
