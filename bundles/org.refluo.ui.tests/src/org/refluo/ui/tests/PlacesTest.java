package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.optimization.gazetteer.Gazetteer;
import org.refluo.tables.write.CellValue;
import org.refluo.tables.write.OutputSheet;
import org.refluo.tables.write.XlsxWriter;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

@ExtendWith(CleanWorkbench.class)
class PlacesTest {
    @TempDir
    Path folder = Path.of("");

    @BeforeEach
    void needsTheTowns() {
        assumeFalse(Gazetteer.bundled().isEmpty(), "built without npm");
    }

    @Test
    void theChosenTownsAreSavedInTheFilesOwnEncoding() throws IOException {
        Charset encoding = Charset.forName("windows-1250");
        Path towns = Files.writeString(
                folder.resolve("towns.csv"),
                "Grad;t\r\nČačak;1,5\r\nKruševac;2\r\nBelgrade;3\r\nDeponija 7;4\r\n",
                encoding);
        Path model =
                User.write(folder.resolve("model.rfl"), "locations Towns (t, latitude, longitude) from \"towns.csv\"");
        User.open(model);

        Dialogs.answer(() -> User.fix(towns, label -> label.startsWith("Look up")), dialog -> {
            List<Table> tables = Controls.all(dialog, Table.class);
            assertThat(tables.get(0).getItem(0).getText(1)).startsWith("Belgrade, Serbia");
            assertThat(tables.get(0).getItem(1).getText(2)).isEqualTo("not found");
            Controls.select(tables.get(0), 1);
            Controls.fill(dialog, "Search for:", "vranje");
            Controls.select(tables.get(1), 0);
            Controls.click(dialog, "Fill In");
        });
        Wait.untilIdle();
        Ui.page().saveAllEditors(false);
        Wait.untilIdle();

        assertThat(Files.readString(towns, encoding))
                .startsWith("Grad;t;latitude;longitude\r\nČačak;1,5;43,8914;20,3497\r\nKruševac;2;43,")
                .endsWith("\r\nBelgrade;3;44,8040;20,4651\r\nDeponija 7;4;42,5514;21,9003\r\n");
        assertThat(User.markers(towns)).isEmpty();
    }

    @Test
    void theWizardLooksUpThePlacesOfAStudyThatThenRuns() throws IOException {
        String rows = "Town,Waste\nCacak,3\nVranje,4\nYard 7,5\n";
        Path towns = User.write(folder.resolve("towns.csv"), rows);
        ModelEditor editor = User.open(User.write(folder.resolve("model.rfl"), ""));

        Dialogs.answer(
                () -> Controls.pick(Ui.shell().getMenuBar(), "Model", "Locations or Links from a Spreadsheet..."),
                wizard -> {
                    Controls.fill(wizard, "Spreadsheet:", towns.toString());
                    Wait.untilIdle();
                    Dialogs.answer(() -> Controls.click(wizard, "Look Up Places..."), dialog -> {
                        Controls.fill(dialog, "Search for:", "43.5, 21.25");
                        Controls.select(Controls.all(dialog, Table.class).get(1), 0);
                        Controls.click(dialog, "Fill In");
                    });
                    Wait.untilIdle();
                    Controls.click(wizard, "Next >");
                    Wait.untilIdle();
                    Controls.click(wizard, "Finish");
                });
        Wait.untilIdle();

        assertThat(towns).hasContent(rows);
        assertThat(Files.readString(folder.resolve("Towns-coordinates.csv")))
                .contains("Cacak,43.8914,20.3497\n", "Yard 7,43.5000,21.2500\n");
        assertThat(User.text(editor)).contains("network Siting");
        User.run();
        assertThat(ResultsScreen.show().words()).contains("Yard 7");
    }

    @Test
    void aWorkbookGetsAFileOfCoordinates() throws IOException {
        Path book = folder.resolve("towns.xlsx");
        try (OutputStream file = Files.newOutputStream(book)) {
            List<CellValue> row = List.of(CellValue.of("Čačak"), CellValue.of("3"));
            XlsxWriter.write(List.of(new OutputSheet("Towns", List.of("Town", "t"), List.of(row))), file);
        }
        Path model =
                User.write(folder.resolve("model.rfl"), "locations Towns (t, latitude, longitude) from \"towns.xlsx\"");
        ModelEditor editor = User.open(model);

        User.fix(book, label -> label.startsWith("Fill in"));

        assertThat(User.text(editor)).endsWith(" from \"Towns-coordinates.csv\"");
        assertThat(Files.readString(folder.resolve("Towns-coordinates.csv"))).endsWith("Čačak,43.8914,20.3497\n");
        assertThat(User.markers(book)).isEmpty();
        assertThat(User.markers(model)).isEmpty();
    }
}
