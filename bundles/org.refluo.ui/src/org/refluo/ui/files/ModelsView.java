package org.refluo.ui.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.TypedTreeContentProvider;
import org.refluo.ui.support.Ui;

/** The open folders and their files. */
public final class ModelsView extends ViewPart {
    public static final String ID = "org.refluo.ui.models";

    private final IResourceChangeListener changes = event -> refreshSoon();
    private final AtomicBoolean refreshing = new AtomicBoolean();
    private @Nullable TreeViewer tree;

    /** Selects a file or a folder, if the view is open. */
    static void reveal(IResource resource) {
        if (Ui.page().findView(ID) instanceof ModelsView view && view.tree != null) {
            Deque<IResource> path = new ArrayDeque<>(List.of(resource));
            while (!Folders.isRoot(path.getFirst())) {
                path.addFirst(path.getFirst().getParent());
            }
            TreePath row = new TreePath(path.toArray());
            view.tree.refresh();
            view.tree.expandToLevel(row, 1);
            view.tree.setSelection(new TreeSelection(row), true);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        TreeViewer viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        tree = viewer;
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new TypedTreeContentProvider<>(IResource.class, Folders::roots, Folders::members));
        viewer.setLabelProvider(new FileLabels());
        viewer.setComparator(new ViewerComparator(String.CASE_INSENSITIVE_ORDER) {
            @Override
            public int category(Object row) {
                return row instanceof IContainer ? 0 : ModelFiles.isModel((IResource) row) ? 1 : 2;
            }
        });
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setAutoExpandLevel(2);
        viewer.setInput(ResourcesPlugin.getWorkspace().getRoot());
        viewer.addOpenListener(event -> viewer.getStructuredSelection().stream().forEach(row -> open(viewer, row)));
        getSite().setSelectionProvider(viewer);
        new FileActions(getViewSite(), viewer).install();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(changes, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(tree).getControl().setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(changes);
    }

    private void refreshSoon() {
        if (refreshing.compareAndSet(false, true)) {
            Ui.later(() -> {
                refreshing.set(false);
                if (tree != null && !tree.getControl().isDisposed()) {
                    tree.refresh();
                }
            });
        }
    }

    private void open(TreeViewer viewer, Object row) {
        if (!(row instanceof IFile file)) {
            viewer.setExpandedState(row, !viewer.getExpandedState(row));
        } else if (ModelFiles.isModel(file) || ModelFiles.isTextData(file)) {
            Editors.show(ModelFiles.path(file));
        } else {
            try {
                IDE.openEditor(getSite().getPage(), file);
            } catch (PartInitException failure) {
                Ui.refuse("Open", Background.reason(failure));
            }
        }
    }
}
