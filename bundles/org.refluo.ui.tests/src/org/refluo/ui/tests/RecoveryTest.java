package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.TextBuffers;
import org.refluo.ui.recovery.RecoveryJournal;
import org.refluo.ui.recovery.RecoveryOffer;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

@ExtendWith(CleanWorkbench.class)
class RecoveryTest {
    @TempDir
    private Path folder;

    @Test
    void aCopyIsKeptExactlyWhileTheTextIsUnsaved() throws IOException {
        Path copies = Platform.getStateLocation(Platform.getBundle("org.refluo.ui"))
                .toPath()
                .resolve("recovery");
        ModelEditor editor = User.open(User.write(folder.resolve("model.rfl"), "material Glass\n"));

        User.replace(editor, "Glass", "Čelik");
        assertThat(files(copies))
                .singleElement()
                .satisfies(copy -> assertThat(Files.readString(copy))
                        .startsWith("refluo-recovery 1\n")
                        .endsWith("\n\nmaterial Čelik\n"));
        User.command("org.eclipse.ui.file.save");
        assertThat(files(copies)).isEmpty();

        User.replace(editor, "Čelik", "Paper");
        assertThat(files(copies)).hasSize(1);
        Ui.page().closeAllEditors(false);
        Wait.untilIdle();
        assertThat(files(copies)).isEmpty();
    }

    @Test
    void restoringOpensModelsAndDataUnsavedAndMakesALostFileAgain() throws IOException {
        Path model = User.write(folder.resolve("no #1/model.rfl"), "material Glass\n");
        Path data = User.write(folder.resolve("sites.csv"), "name\r\nA\r\n");
        Path lost = folder.resolve("gone/lost.rfl");
        Map<Path, String> typed =
                Map.of(model, "material Glass\nmaterial Čelik\n", data, "name\r\nA\r\nNiš\r\n", lost, "material Tin\n");
        new RecoveryJournal(copies(), () -> typed).close();

        answer("Restore");

        assertThat(TextBuffers.unsaved()).isEqualTo(Map.of(model, typed.get(model), data, typed.get(data)));
        assertThat(Ui.page().getEditorReferences())
                .anyMatch(editor -> editor.getId().equals(Editors.GRID_EDITOR));
        assertThat(model).hasContent("material Glass");
        assertThat(lost).hasContent("material Tin");
        assertThat(files(copies())).as("the new start's own copies").hasSize(2);
    }

    @Test
    void aCopyOfTheFirstFormatStaysUntilItIsDiscarded() throws IOException {
        Path model = User.write(folder.resolve("model.rfl"), "material Glass\n");
        Path copy = User.write(
                copies().resolve("a.unsaved"),
                "refluo-recovery 1\nfile " + model.toUri() + "\ntime 2020-03-01T09:30:00Z\n\nmaterial Tin\n");

        assertThat(Dialogs.message(this::offer)).contains(model.toString(), "has changed since");
        answer("Ask Next Time");
        assertThat(copy).exists();

        answer("Discard");
        assertThat(copy).doesNotExist();
        assertThat(Ui.page().getEditorReferences()).isEmpty();
    }

    @Test
    void aCopyOfALaterFormatIsNamedAndLeftAlone() {
        Path copy = User.write(copies().resolve("a.unsaved"), "refluo-recovery 2\n");

        assertThat(Dialogs.message(this::offer)).contains(copy.toString());
        assertThat(copy).exists();
    }

    private Path copies() {
        return folder.resolve("copies");
    }

    private void offer() {
        new RecoveryOffer(new RecoveryJournal(copies(), TextBuffers::unsaved)).make();
    }

    private void answer(String button) {
        Dialogs.answer(this::offer, dialog -> Controls.click(dialog, button));
        Wait.untilIdle();
    }

    private static List<Path> files(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }
}
