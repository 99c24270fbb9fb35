package org.refluo.design.workbench;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.jspecify.annotations.Nullable;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.resource.SharedText;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.model.TextBuffers;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/**
 * The moments at which a model's {@link SharedText} is reconciled: when the user turns to a Sirius editor, when a text
 * editor closes, and before Run and Save.
 */
final class TextHandover implements IPartListener2, PendingEdits.Source, IExecutionListener {
    private static final Set<String> SAVING =
            Set.of(IWorkbenchCommandConstants.FILE_SAVE, IWorkbenchCommandConstants.FILE_SAVE_ALL);

    private TextHandover() {}

    static void start() {
        TextHandover handover = new TextHandover();
        Ui.inEachWindow(window -> {
            window.getPartService().addPartListener(handover);
            Services.get(PendingEdits.class).add(handover, window.getShell());
        });
        PlatformUI.getWorkbench().getService(ICommandService.class).addExecutionListener(handover);
        followActiveEditor();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        Ui.later(TextHandover::followActiveEditor);
    }

    /** Unsaved text that was given up with its editor goes from the diagram too. */
    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            Ui.later(() -> reconcile(model -> TextBuffers.of(model.file()).isEmpty()));
        }
    }

    /** The cell editors of Sirius's properties, tables and labels take their value when they lose the focus. */
    @Override
    public void commit() {
        activeModel().ifPresent(file -> {
            if (Display.getCurrent().getFocusControl() instanceof Text field) {
                field.notifyListeners(SWT.FocusOut, new Event());
            }
            reconcile(model -> model.file().equals(file));
        });
    }

    @Override
    public void preExecute(String command, ExecutionEvent event) {
        if (!SAVING.contains(command)) {
            return;
        }
        // A session may have opened since the last look, and has yet to get its policy.
        reconcile(model -> false);
        if (activeModel().isPresent()) {
            Services.get(PendingEdits.class).saveAfterFlush(new NullProgressMonitor(), () -> {});
        }
    }

    @Override
    public void notHandled(String command, NotHandledException failure) {}

    @Override
    public void postExecuteFailure(String command, ExecutionException failure) {}

    @Override
    public void postExecuteSuccess(String command, @Nullable Object result) {}

    /** Only with one of its editors open, for Sirius saves a session that has none whenever it changes. */
    private static void followActiveEditor() {
        Optional<Path> file = activeModel();
        reconcile(model -> file.filter(model.file()::equals).isPresent());
    }

    /** The model of the editor in front, if that is one of Sirius. */
    private static Optional<Path> activeModel() {
        IEditorPart editor = Ui.page().getActiveEditor();
        try {
            return editor == null ? Optional.empty() : SiriusAccess.file(editor);
        } catch (ReflectiveOperationException failure) {
            Ui.log(failure);
            return Optional.empty();
        }
    }

    private static void reconcile(Predicate<ModelResource> wanted) {
        try {
            for (Object session : SiriusAccess.sessions()) {
                for (ModelResource model : SiriusAccess.models(session)) {
                    FollowingPolicy.install(session);
                    model.shared().filter(text -> wanted.test(model)).ifPresent(SharedText::reconcile);
                }
            }
        } catch (ReflectiveOperationException failure) {
            Ui.log(failure);
        }
    }
}
