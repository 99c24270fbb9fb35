package org.refluo.ui.model;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** Opens files, and shows places in them. Call it on the UI thread. */
public final class Editors {
    public static final String MODEL_EDITOR = "org.refluo.ui.editor";
    public static final String GRID_EDITOR = "org.refluo.ui.grid";

    private Editors() {}

    /** The file in the editor that is in front, of whatever kind. */
    public static Optional<Path> activeFile() {
        return Optional.ofNullable(Ui.page().getActiveEditor())
                .flatMap(editor -> Optional.ofNullable(Adapters.adapt(editor, Path.class))
                        .or(() -> ModelFiles.of(editor.getEditorInput())));
    }

    /** Opens a model or a data file as text. */
    public static Optional<ITextEditor> open(Path file) {
        return open(file, true);
    }

    /** Opens a file as a user expects to see it: a model as text, CSV as a grid, and the rest in the desktop's program. */
    public static void show(Path file) {
        if (ModelFiles.isModel(file)) {
            open(file);
        } else if (opensAsGrid(file)) {
            open(file, GRID_EDITOR, true);
        } else {
            launch(file);
        }
    }

    public static boolean opensAsGrid(Path file) {
        return file.toString().matches("(?i).*\\.[ct]sv");
    }

    /** Selects what was read from there. A workbook opens in the user's spreadsheet program. */
    public static void reveal(Origin origin) {
        if (!origin.isKnown()) {
            return;
        }
        Path file = origin.file().toAbsolutePath().normalize();
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(?:xlsx|ods)")) {
            launch(file);
            return;
        }
        open(file).ifPresent(editor -> {
            int size = editor.getDocumentProvider()
                    .getDocument(editor.getEditorInput())
                    .getLength();
            int offset = Math.min(Math.max(0, origin.offset()), size);
            editor.selectAndReveal(offset, Math.min(origin.length(), size - offset));
        });
    }

    /** Hands a file to the program that the desktop has for it. */
    public static void launch(Path file) {
        if (!Program.launch(file.toString())) {
            Ui.refuse("Open", "Your desktop has no program for " + file + ". Open it from one of your choice.");
        }
    }

    static void openBehind(Path file) {
        IWorkbenchPage page = Ui.page();
        IEditorPart front = page.getActiveEditor();
        IWorkbenchPartReference active = page.getActivePartReference();
        boolean viewFillsWindow =
                active instanceof IViewReference && page.getPartState(active) == IWorkbenchPage.STATE_MAXIMIZED;
        open(file, false);
        if (front != null) {
            page.bringToTop(front);
        }
        // Opening an editor brings the editors' area back.
        if (viewFillsWindow) {
            page.setPartState(active, IWorkbenchPage.STATE_RESTORED);
            page.setPartState(active, IWorkbenchPage.STATE_MAXIMIZED);
        }
    }

    private static Optional<ITextEditor> open(Path file, boolean activate) {
        return open(file, ModelFiles.isModel(file) ? MODEL_EDITOR : EditorsUI.DEFAULT_TEXT_EDITOR_ID, activate)
                .map(editor -> Adapters.adapt(editor, ITextEditor.class));
    }

    private static Optional<IEditorPart> open(Path file, String editor, boolean activate) {
        IEditorInput input = ModelFiles.find(file)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
        try {
            return Optional.ofNullable(Ui.page()
                    .openEditor(input, editor, activate, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
        } catch (PartInitException failure) {
            Ui.refuse("Open", Background.reason(failure));
            return Optional.empty();
        }
    }
}
