package org.refluo.ui.tests.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.TextBuffers;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.User;

/** A constructed file as a German spreadsheet program saves it. */
@ExtendWith(CleanWorkbench.class)
class GridTest {
    private static final String SAVE = "org.eclipse.ui.file.save";
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String SITES =
            "Ort;price;access\r\nKöln;120,5;poor\r\n\"Hafen; Süd\";90;good\r\nAue;1500;good\r\n";

    private Path file;
    private Cells cells;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("sites.csv"), SITES, WESTERN);
        User.open(User.write(folder.resolve("model.rfl"), """
                scale Rating { poor: (1, 1, 4)  good: (6, 9, 9) }
                criterion price minimize
                criterion access maximize on Rating
                locations Sites (price, access) from "sites.csv" encoding "windows-1252"
                """));
        Editors.show(file);
        cells = Cells.ofActiveEditor();
    }

    @Test
    void savingASortedGridChangesOnlyTheTypedCell() {
        cells.clickHeading(1);
        assertThat(cells.column(0)).containsExactly("Hafen; Süd", "Köln", "Aue", "");

        cells.type(1, 0, "95,5");
        User.command(SAVE);

        assertThat(file).content(WESTERN).isEqualTo(SITES.replace(";90;", ";95,5;"));
    }

    @Test
    void theEncodingIsKeptWhenNothingCanRunBetweenTheEditAndTheSave() throws CoreException {
        ITextFileBuffer buffer = TextBuffers.of(file).orElseThrow();
        String edited = SITES.replace("Aue", "Mühle");

        ICoreRunnable editAndSave = monitor -> {
            buffer.getDocument().set(edited);
            buffer.commit(monitor, false);
        };
        ResourcesPlugin.getWorkspace().run(editAndSave, null);

        assertThat(file).hasBinaryContent(edited.getBytes(WESTERN));
    }

    @Test
    void aPasteAddsRowsAndIsUndoneAtOnce() {
        cells.paste(0, 2, "Aue\t15\tpoor\nMühle\t7\tgood\n");
        User.command(SAVE);
        assertThat(file).content(WESTERN).endsWith(";good\r\nAue;15;poor\r\nMühle;7;good\r\n");

        User.command("org.eclipse.ui.edit.undo");

        assertThat(cells.column(1)).containsExactly("120,5", "90", "1500", "");
    }

    @Test
    void aBadCellIsMarkedUntilATermIsChosen() {
        cells.paste(2, 1, "god");
        assertThat(cells.isMarked(2, 1)).isTrue();
        assertThat(cells.isMarked(2, 0)).isFalse();
        assertThat(Controls.words(User.area(Ui.page().getActiveEditor()))).contains("'god'");

        Controls.pick(cells.widget().getMenu(), "Set To", "poor");

        assertThat(Cells.ofActiveEditor().column(2)).containsExactly("poor", "poor", "good", "");
        assertThat(cells.isMarked(2, 1)).isFalse();
    }
}
