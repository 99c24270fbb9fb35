package org.refluo.ui.tests.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.Models;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

@ExtendWith(CleanWorkbench.class)
class FormsTest {
    private static final String JUDGMENTS = """
            criterion rent minimize
            criterion noise minimize
            criterion access maximize
            weights Agreed by eigenvector {
              rent: 1, 2, 4
              noise: 1, 2
              access: 1
            }
            """;

    private ModelEditor text;
    private Composite forms;

    @Test
    void aScenarioIsAddedAndSavedWithoutTheText(@TempDir Path folder) {
        Path model = Models.network(folder);
        open(model);

        Dialogs.answer(() -> Controls.pick(list().getMenu(), "Add", "Scenario"), dialog -> {
            Controls.fill(dialog, "Name:", "Boom");
            Controls.click(dialog, "OK");
        });
        Wait.until("the scenario has a form", () -> Controls.words(forms).contains("Scenario Boom"));
        Controls.fill(forms, "tonnes", "75");
        Wait.untilIdle();
        User.command("org.eclipse.ui.file.save");

        assertThat(model).content().containsPattern("scenario Boom \\{\\s+tonnes: 75\\s+}");
    }

    @Test
    void aTableOfTheModelIsAGrid(@TempDir Path folder) {
        open(Models.network(folder));
        choose("Yards");

        Cells.ofActiveEditor().paste(0, 2, "East End\t40");

        assertThat(User.text(text)).contains("  South: 100\n  \"East End\": 40\n");
    }

    @Test
    void judgmentsFillTheirReciprocalsAndShowTheirWeights(@TempDir Path folder) {
        open(User.write(folder.resolve("model.rfl"), JUDGMENTS));
        choose("Agreed");
        Cells matrix = Cells.ofActiveEditor();
        assertThat(matrix.column(0)).containsExactly("1", "1/2", "1/4");
        assertThat(summary()).containsExactly("0.000", "57.1%", "28.6%", "14.3%");

        matrix.enter(0, 2, "9");

        assertThat(User.text(text)).contains("rent: 1, 2, 1/9");
        assertThat(Double.parseDouble(summary().get(0))).isGreaterThan(0.1);
        assertThat(IntStream.range(0, 9).filter(cell -> matrix.isMarked(cell % 3, cell / 3)))
                .isNotEmpty();
    }

    private void open(Path model) {
        text = User.open(model);
        User.command("org.refluo.ui.openForms");
        forms = User.area(Ui.page().getActiveEditor());
    }

    private Tree list() {
        return Controls.all(forms, Tree.class).get(0);
    }

    private void choose(String name) {
        Stream.of(list().getItems())
                .flatMap(kind -> Stream.of(kind.getItems()))
                .filter(item -> item.getText().equals(name))
                .forEach(item -> Controls.select(item, SWT.Selection));
        Wait.untilIdle();
    }

    private List<String> summary() {
        return Stream.of(Controls.all(forms, Table.class).get(0).getItems())
                .map(row -> row.getText(1))
                .toList();
    }
}
