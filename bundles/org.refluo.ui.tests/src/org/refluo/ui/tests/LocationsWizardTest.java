package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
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
class LocationsWizardTest {
    private static final String MODEL = """
            scale Level { low: 1  veryHigh: 9 }
            criterion road_access maximize on Level
            locations Depots { North, South } // keep

            parameter growth = 0
            """;
    private static final String TOWNS = """
            Survey;;;;

            Town;Area;Waste (t/year);Road access;Notes
            Bor;44,07;1.230;Very High;old mine
            Novi Sad;45,25;12.410,5;low;
            Total;;13.640,5;;
            """;

    @TempDir
    Path folder;

    @Test
    void previewsAFileAndLinksToItInOneStep() {
        ModelEditor editor = open();
        inWizard(User.write(folder.resolve("towns.csv"), TOWNS), wizard -> {
            assertThat(rows(wizard)).containsExactly("Bor|44.07|1230|veryHigh", "Novi Sad|45.25|12410.5|low");
            assertThat(Controls.words(wizard)).contains("2 locations", "Row 6: The row 'Total' is taken for totals");
            untick(wizard, 0);
            Controls.click(wizard, "Finish");
        });
        assertThat(User.text(editor))
                .isEqualTo(MODEL.replace("keep\n", "keep\nlocations Towns (waste, road_access) from \"towns.csv\"\n"));
        User.command("org.eclipse.ui.edit.undo");
        assertThat(User.text(editor)).isEqualTo(MODEL);
    }

    @Test
    void copiesRowsWithTheTermsOfTheirScale() {
        ModelEditor editor = open();
        inWizard(User.write(folder.resolve("towns.csv"), TOWNS), wizard -> {
            Controls.click(wizard, "Copy the rows into the model");
            Wait.untilIdle();
            Controls.click(wizard, "Finish");
        });
        assertThat(User.text(editor).replaceAll(" +", " "))
                .contains("Bor: 44.07, 1230, veryHigh\n", "\"Novi Sad\": 45.25, 12410.5, low\n")
                .doesNotContain("Total");
        assertThat(User.markers(folder.resolve("model.rfl"))).isEmpty();
    }

    @Test
    void anAmbiguousNumberAndATakenNameMustBeSettled() {
        ModelEditor editor = open();
        inWizard(User.write(folder.resolve("depots.csv"), "Town;Waste\nBor;14.478\n"), wizard -> {
            assertThat(Controls.words(wizard)).contains("Row 2: '14.478' can mean 14.478 or 14478", "choose decimal");
            assertThat(Controls.labelled(wizard, "Finish").isEnabled()).isFalse();
            Controls.choose(Controls.all(wizard, Combo.class).get(1), ",");
            Wait.untilIdle();
            assertThat(rows(wizard)).containsExactly("Bor|14478");
            assertThat(Controls.words(wizard)).contains("has a table called Depots already");
            combo(wizard, "Name:", 0).setText("Old depots");
            Wait.untilIdle();
            Controls.click(wizard, "Finish");
        });
        assertThat(User.text(editor)).contains("locations \"Old depots\" (waste) from \"depots.csv\" decimal \",\"\n");
    }

    @Test
    void takesTheChosenSheetIntoANewModel() throws IOException {
        open();
        Path book = Files.createDirectory(folder.resolve("data")).resolve("survey.xlsx");
        try (OutputStream output = Files.newOutputStream(book)) {
            XlsxWriter.write(List.of(sheet("2023", 5), sheet("2024", 7.125)), output);
        }
        inWizard(book, wizard -> {
            assertThat(rows(wizard)).containsExactly("Bor|5");
            Controls.choose(Controls.all(wizard, Combo.class).get(0), "2024");
            Controls.fill(wizard, "Model:", folder.resolve("new.rfl").toString());
            Wait.untilIdle();
            assertThat(rows(wizard)).containsExactly("Bor|7.125");
            Controls.click(wizard, "Finish");
        });
        assertThat(User.text((ModelEditor) Ui.page().getActiveEditor()))
                .isEqualTo("locations Survey (waste) from \"data/survey.xlsx\" sheet \"2024\"\n");
    }

    @Test
    void makesAStudyOfALongTable() {
        ModelEditor editor = User.open(User.write(folder.resolve("model.rfl"), ""));
        String census = """
                Year,Town,Type,Y,X,Waste (kg)
                2024,Ash,town,44,20,1000
                2024,Elm,port,45,21,2000
                2025,Ash,town,44,20,3000
                2025,Elm,port,45,21,4000
                """;
        inWizard(User.write(folder.resolve("census.csv"), census), wizard -> {
            assertThat(rows(wizard)).containsExactly("Ash|44|20|3000", "Elm|45|21|4000");
            Controls.choose(combo(wizard, "Years from", 0), "2024");
            Controls.choose(combo(wizard, "Only where:", 0), "Type");
            combo(wizard, "Only where:", 2).setText("town");
            Table columns = Controls.all(wizard, Table.class).get(0);
            Controls.select(columns, 1);
            combo(wizard, "Call the column:", 0).setText("latitude");
            Controls.select(columns, 2);
            combo(wizard, "Call the column:", 0).setText("longitude");
            Controls.select(columns, 3);
            Controls.fill(wizard, "Times:", "0.001");
            Wait.untilIdle();
            assertThat(rows(wizard)).containsExactly("Ash|44|20|1|3");
            Controls.click(wizard, "Next >");
            combo(wizard, "Opening cost:", 0).setText("500");
            Wait.untilIdle();
            Controls.click(wizard, "Finish");
        });
        assertThat(User.text(editor))
                .contains("waste = waste * 0.001 per period", "periods 2024 to 2025", "opening_cost = 500", "plan ");
        assertThat(User.markers(folder.resolve("model.rfl"))).isEmpty();
        User.command("org.eclipse.ui.edit.undo");
        assertThat(User.text(editor)).isEmpty();
    }

    /** One of the lists that follow a label. */
    private static Combo combo(Shell wizard, String label, int skipped) {
        Control before = Controls.labelled(wizard, label);
        return Controls.all(wizard, Control.class).stream()
                .dropWhile(control -> control != before)
                .filter(Combo.class::isInstance)
                .map(Combo.class::cast)
                .toList()
                .get(skipped);
    }

    private ModelEditor open() {
        return User.open(User.write(folder.resolve("model.rfl"), MODEL));
    }

    private static void inWizard(Path spreadsheet, Consumer<Shell> acting) {
        Dialogs.answer(
                () -> Controls.pick(Ui.shell().getMenuBar(), "Model", "Locations or Links from a Spreadsheet..."),
                wizard -> {
                    Controls.fill(wizard, "Spreadsheet:", spreadsheet.toString());
                    Wait.untilIdle();
                    acting.accept(wizard);
                });
        Wait.untilIdle();
    }

    private static void untick(Shell wizard, int column) {
        Table columns = Controls.all(wizard, Table.class).get(0);
        columns.getItem(column).setChecked(false);
        Event event = new Event();
        event.item = columns.getItem(column);
        event.detail = SWT.CHECK;
        columns.notifyListeners(SWT.Selection, event);
        Wait.untilIdle();
    }

    private static List<String> rows(Shell wizard) {
        Table preview = Controls.all(wizard, Table.class).get(1);
        return Stream.of(preview.getItems())
                .map(row -> IntStream.range(0, preview.getColumnCount())
                        .mapToObj(row::getText)
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static OutputSheet sheet(String name, double waste) {
        return new OutputSheet(
                name, List.of("Town", "Waste"), List.of(List.of(CellValue.of("Bor"), CellValue.of(waste))));
    }
}
