package org.refluo.ui.diagram.editor;

import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.form.BufferEditor;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.support.Actions;

/** Edits a model as a diagram. */
@SuppressWarnings("NullAway.Init")
public final class DiagramEditor extends BufferEditor {
    public static final String ID = "org.refluo.ui.diagram";

    private OpenModel model;
    private DiagramViewer viewer;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        setPartName("Diagram: " + getPartName());
        model = OpenModel.of(text())
                .orElseThrow(() -> new PartInitException(input.getName() + " is not a model. Open a .rfl file."));
    }

    @Override
    public void createPartControl(Composite parent) {
        viewer = new DiagramViewer(parent, model, getEditorSite());
        viewer.control()
                .addListener(SWT.Activate, event -> viewer.state().layout().reload());
        new TextLink(viewer, this);
        getSite().setSelectionProvider(viewer.selection());
        Runnable rename = () -> viewer.selection().nodes().stream().findFirst().ifPresent(viewer::rename);
        connect(
                viewer.control(),
                viewer.input(),
                Map.of(
                        ActionFactory.DELETE.getId(),
                        Actions.of("Delete", viewer::deleteSelection),
                        ActionFactory.SELECT_ALL.getId(),
                        Actions.of("Select All", viewer::selectAll),
                        ActionFactory.COPY.getId(),
                        Actions.of("Copy", viewer::copy),
                        ActionFactory.PASTE.getId(),
                        Actions.of("Paste", viewer::paste),
                        ActionFactory.RENAME.getId(),
                        Actions.of("Rename", rename)));
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type == IPropertySheetPage.class && viewer != null) {
            return type.cast(new PropertiesPage(viewer));
        }
        return super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        viewer.canvas().setFocus();
    }

    @Override
    protected void reopen(IEditorInput moved) {
        OpenDiagram.open(moved);
    }
}
