package org.refluo.ui.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.grid.DelimitedGrid;
import org.refluo.dsl.ide.grid.ModelGrids;
import org.refluo.dsl.ide.grid.TextGrid;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.tables.TableException;
import org.refluo.ui.form.BufferEditor;
import org.refluo.ui.form.EditQueue;
import org.refluo.ui.form.TypedInput;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** Edits a CSV or TSV file as a grid. The models that read it give its faults, its terms and its weights. */
@SuppressWarnings("NullAway.Init")
public final class DataGridEditor extends BufferEditor implements GridViewer.Editor, IGotoMarker {
    private GridViewer viewer;
    private EditQueue<Snapshot> edits;
    private CoalescingWorker<Runnable> reader;
    private @Nullable Snapshot snapshot;
    private List<String> headings = List.of();

    @Override
    public void createPartControl(Composite parent) {
        TypedInput input = new TypedInput(this::isBusy);
        viewer = new GridViewer(parent, this, input);
        edits = new EditQueue<>(viewer.control(), this::snapshot);
        reader = new CoalescingWorker<>(viewer.control(), "Reading " + file().getFileName(), Runnable::run);
        Services.get(PendingEdits.class).add(input, viewer.control());
        connect(viewer.control(), input, Map.of());
        IDocumentListener typing = new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                Ui.later(DataGridEditor.this::read);
            }
        };
        IResourceChangeListener checks = event -> {
            if (event.findMarkerDeltas(IMarker.PROBLEM, true).length > 0) {
                Ui.later(this::mark);
            }
        };
        text().addDocumentListener(typing);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(checks, IResourceChangeEvent.POST_CHANGE);
        // The models may have changed meanwhile.
        viewer.control().addListener(SWT.Activate, event -> {
            snapshot = null;
            read();
        });
        viewer.control().addDisposeListener(event -> {
            text().removeDocumentListener(typing);
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(checks);
        });
        read();
    }

    @Override
    public void perform(EditQueue.Edit<TextGrid> edit, Consumer<String> refused) {
        edits.add(state -> edit.make(state.content().grid()), this::read, refused);
    }

    @Override
    public boolean isBusy() {
        return edits != null && edits.isBusy();
    }

    @Override
    public void fillMenu(IMenuManager menu, int column) {
        if (!headings.isEmpty() && column >= 0) {
            menu.add(Actions.of("&Rename Column...", () -> askHeading("Rename Column", column, headings.get(column))));
        }
        if (!headings.isEmpty() || text().get().isBlank()) {
            menu.add(Actions.of("&Add Column...", () -> askHeading("Add Column", headings.size(), "")));
        }
        menu.add(Actions.of("Show as &Text", () -> Editors.open(file())));
    }

    @Override
    public void gotoMarker(IMarker marker) {
        viewer.reveal(marker.getAttribute(IMarker.CHAR_START, -1));
    }

    @Override
    public void setFocus() {
        viewer.setFocus();
    }

    @Override
    protected void reopen(IEditorInput moved) {
        ModelFiles.of(moved).ifPresent(Editors::show);
    }

    private void askHeading(String title, int column, String present) {
        InputDialog dialog =
                new InputDialog(getSite().getShell(), title, "Heading:", present, typed -> typed.isBlank() ? "" : null);
        if (dialog.open() == Window.OK) {
            perform(
                    grid -> ((DelimitedGrid) grid)
                            .setHeading(column, dialog.getValue().strip()),
                    viewer::refuse);
        }
    }

    private Snapshot snapshot() {
        String now = text().get();
        if (snapshot == null || !snapshot.text.equals(now)) {
            snapshot = new Snapshot(file(), now);
        }
        return snapshot;
    }

    private void read() {
        if (viewer.control().isDisposed()) {
            return;
        }
        Snapshot state = snapshot();
        reader.request(() -> {
            try {
                ModelGrids.Titled content = state.content();
                return () -> show(state, content);
            } catch (RefusedEditException broken) {
                return () -> viewer.refuse(broken.reason());
            }
        });
    }

    private void show(Snapshot state, ModelGrids.Titled content) {
        if (state == snapshot) {
            headings = content.grid() instanceof DelimitedGrid plain ? plain.headings() : List.of();
            viewer.show(content);
            mark();
        }
    }

    private void mark() {
        IFile resource = ModelFiles.find(file()).orElse(null);
        try {
            if (resource != null && !viewer.control().isDisposed()) {
                viewer.mark(Stream.of(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                        .map(marker -> new CellMark(
                                marker.getAttribute(IMarker.CHAR_START, -1),
                                marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR,
                                marker.getAttribute(IMarker.MESSAGE, "")))
                        .toList());
            }
        } catch (CoreException deletedMeanwhile) {
            viewer.mark(List.of());
        }
    }

    /** One state of the text. Its grid is made when a job first asks for it. */
    private static final class Snapshot {
        private final Path file;
        private final String text;
        private ModelGrids.@Nullable Titled content;

        Snapshot(Path file, String text) {
            this.file = file;
            this.text = text;
        }

        synchronized ModelGrids.Titled content() throws RefusedEditException {
            try {
                if (content == null) {
                    content = ModelGrids.ofFile(
                            file, text, Services.get(ValidationScheduler.class).loadReadersOf(file));
                }
                return content;
            } catch (TableException broken) {
                throw new RefusedEditException(
                        "Line " + broken.fault().position().line() + ": "
                                + broken.fault().message() + " Choose Show as Text in the context menu to mend it.");
            }
        }
    }
}
