package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

/** Follows docs/tutorial.md with its own snippets, and expects what it quotes. */
@ExtendWith(CleanWorkbench.class)
class TutorialTest {
    @Test
    void leadsFromAnEmptyProjectToTheResultsThatItQuotes(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("refluo.home"), "docs", "tutorial.md"));
        Iterator<String> snippets = all("(?s)```text\n(.*?)```", page).iterator();
        Iterator<String> quotes = all("(?m)^> (.*)$", page).iterator();
        List<String> bold = all("\\*\\*(.*?)\\*\\*", page);

        Dialogs.answer(() -> Controls.pick(Ui.shell().getMenuBar(), "File", "New Project..."), dialog -> {
            Controls.fill(dialog, "In folder:", folder.toString());
            Controls.fill(dialog, "Name:", "glass");
            Controls.click(dialog, "Finish");
        });
        Wait.untilIdle();
        ModelEditor editor = (ModelEditor) Ui.page().getActiveEditor();
        Path model = folder.resolve("glass/model.rfl");
        append(editor, snippets.next());
        append(editor, snippets.next());
        User.fix(model, bold::contains);
        User.fix(model, bold::contains);
        assertThat(User.markers(model)).isEmpty();

        append(editor, snippets.next());
        User.run();
        ResultsScreen results = ResultsScreen.show();
        results.turnTo("Summary");
        assertThat(results.words()).contains(quotes.next());

        append(editor, snippets.next());
        rewrite(editor, snippets.next());
        User.run();
        assertThat(results.words()).contains(quotes.next());
        assertThat(bold).contains("Why Not Here?", "Keep Plant Salzburg Open", "Let the Plan Decide on Plant Salzburg");
        assertThat(Dialogs.message(() -> results.onSite("Plant", "Salzburg", "Why Not Here?")))
                .contains(quotes.next());
        results.onSite("Plant", "Salzburg", "Keep Plant Salzburg Open");
        assertThat(results.words()).contains(quotes.next());
        compareTheLastTwoRuns();
        ResultsScreen.show().onSite("Plant", "Salzburg", "Let the Plan Decide on Plant Salzburg");
        assertThat(exportedReport(model))
                .contains(quotes.next(), "Saving against Today", "210,489 EUR", "Cost per t", "Runners-up");

        append(editor, snippets.next());
        rewrite(editor, snippets.next());
        append(editor, snippets.next());
        runAlone(editor, "plan Out|look");
        results.turnTo("Summary");
        results.pick(1, results.pickers().get(1).getItem(3));
        assertThat(results.words()).contains(quotes.next());
        assertThat(User.markers(model)).hasSize(2);

        rewrite(editor, snippets.next());
        append(editor, snippets.next());
        runAlone(editor, "plan Bou|nds");
        assertThat(results.words()).contains(quotes.next());
        assertThat(User.text(editor).strip())
                .isEqualTo(all("(?s)```rfl\n(.*?)```", page).get(0).strip());
    }

    private static void compareTheLastTwoRuns() {
        KeptRunsScreen runs = KeptRunsScreen.show();
        runs.name(0, "With Salzburg");
        ResultsScreen comparison = runs.compare(0, 1);
        comparison.turnTo("Changes in the model");
        assertThat(comparison.column("With Salzburg"))
                .singleElement()
                .asString()
                .contains("open: Plant.Salzburg");
        comparison.turnTo("Changes in figures");
        assertThat(comparison.column("Change")).contains("150,000", "-64,000");
        comparison.turnTo("Changes on the map");
        assertThat(comparison.showsSomething()).isTrue();
        Ui.page().closeEditor(Ui.page().getActiveEditor(), false);
    }

    private static String exportedReport(Path model) throws IOException {
        Dialogs.answer(() -> User.begin("org.refluo.ui.export"), dialog -> {
            Controls.click(dialog, "Open the report in a browser");
            Controls.click(dialog, "Finish");
        });
        Wait.untilIdle();
        return Files.readString(model.resolveSibling("results/report.html"));
    }

    private static void runAlone(ModelEditor editor, String caret) {
        Ui.page().activate(editor);
        User.caret(editor, caret);
        User.command("org.refluo.ui.runHere");
    }

    private static List<String> all(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static void append(ModelEditor editor, String snippet) {
        editor.viewer().getTextWidget().append("\n" + snippet);
        Wait.untilIdle();
    }

    /** Replaces the line that starts as the snippet does. */
    private static void rewrite(ModelEditor editor, String snippet) {
        String start = snippet.substring(0, snippet.indexOf('{'));
        String old = User.text(editor)
                .lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow();
        User.replace(editor, old + "\n", snippet);
    }
}
