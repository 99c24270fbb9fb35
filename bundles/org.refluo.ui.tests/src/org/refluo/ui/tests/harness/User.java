package org.refluo.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.files.Folders;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;
import org.refluo.ui.wizards.Example;

/** The steps that many tests share. Each returns when the workbench has come to rest. */
public final class User {
    private User() {}

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.resolveSibling(""));
            return Files.writeString(file, text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Opens a model in place, as {@code refluo workbench PATH} does. */
    public static ModelEditor open(Path model) {
        Folders.open(model);
        Wait.untilIdle();
        return (ModelEditor) Ui.page().getActiveEditor();
    }

    /** Opens a copy of an example. */
    public static ModelEditor openExample(String name) throws IOException {
        Example.all().stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow()
                .open();
        Wait.untilIdle();
        return (ModelEditor) Ui.page().getActiveEditor();
    }

    /** Executes a command, as its key or menu entry would. */
    public static void command(String id) {
        begin(id);
        Wait.untilIdle();
    }

    /** Executes a command, and does not wait for what it starts. */
    public static void begin(String id) {
        try {
            Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException failure) {
            throw new AssertionError(id + " could not be executed", failure);
        }
    }

    /** Runs the active editor's model. */
    public static ResultSelection run() {
        command("org.refluo.ui.run");
        return Services.get(ResultStore.class).current().orElseThrow();
    }

    public static String text(ModelEditor editor) {
        return editor.viewer().getDocument().get();
    }

    public static String selected(ITextEditor editor) {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    /** Puts the caret where {@code |} stands in the first such stretch of the text. */
    public static int caret(ModelEditor editor, String around) {
        int offset = find(editor, around.replace("|", "")) + around.indexOf('|');
        editor.selectAndReveal(offset, 0);
        return offset;
    }

    /** Types over the first such stretch of the text. */
    public static void replace(ModelEditor editor, String old, String typed) {
        editor.selectAndReveal(find(editor, old), old.length());
        editor.viewer().getTextWidget().insert(typed);
        Wait.untilIdle();
    }

    /** Presses a key of the main block, or Enter for a line feed. */
    public static void press(ModelEditor editor, char character) {
        Event key = new Event();
        key.character = character == '\n' ? SWT.CR : character;
        key.keyCode = key.character;
        editor.viewer().getTextWidget().notifyListeners(SWT.KeyDown, key);
    }

    /** Shows a view, and gives the control that holds all of it. */
    public static Composite view(String id) {
        Ui.show(id, IWorkbenchPage.VIEW_ACTIVATE).orElseThrow();
        Wait.untilIdle();
        return area(Ui.page().findView(id));
    }

    public static Composite area(IWorkbenchPart part) {
        return part.getSite().getService(Composite.class);
    }

    /** A file's errors and warnings, from the top. */
    public static List<IMarker> markers(Path file) {
        try {
            return Stream.of(ModelFiles.find(file)
                            .orElseThrow()
                            .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                    .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
                    .toList();
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
    }

    /** Applies the first quick fix with such a label, of the first marker that has one. */
    public static void fix(Path file, Predicate<String> label) {
        for (IMarker marker : markers(file)) {
            for (IMarkerResolution fix : IDE.getMarkerHelpRegistry().getResolutions(marker)) {
                if (label.test(fix.getLabel())) {
                    fix.run(marker);
                    Wait.untilIdle();
                    return;
                }
            }
        }
        throw new AssertionError("There is no such quick fix in " + file);
    }

    /** Without a window manager no window is ever told that it is active. */
    static void focus(Shell shell) {
        shell.forceActive();
        shell.notifyListeners(SWT.Activate, new Event());
        Wait.untilIdle();
    }

    private static int find(ModelEditor editor, String stretch) {
        assertThat(text(editor)).contains(stretch);
        return text(editor).indexOf(stretch);
    }
}
