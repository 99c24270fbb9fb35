package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.Command;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.files.Folders;
import org.refluo.ui.model.Editors;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

@ExtendWith(CleanWorkbench.class)
class RunTest {
    private static final String STALE = "The model has changed since this run.";

    @TempDir
    Path folder = Path.of("");

    @Test
    void runsTheTextAsItStandsAndSaysWhenItHasChanged() {
        ModelEditor editor = User.open(Models.network(folder));
        User.run();
        ResultsScreen results = ResultsScreen.show();
        results.turnTo("Summary");
        assertThat(results.words()).contains("220 EUR", "South").doesNotContain(STALE);

        User.replace(editor, "= 60", "= 70");
        assertThat(results.words()).contains(STALE);
        User.replace(editor, "= 70", "= 60");
        assertThat(results.words()).doesNotContain(STALE);

        User.replace(editor, "= 60", "= 70");
        Controls.click(results.view(), "Run again");
        Wait.untilIdle();
        assertThat(results.words()).contains("240 EUR").doesNotContain(STALE);
        assertThat(editor.isDirty()).isTrue();
    }

    @Test
    void aModelThatHasNotBeenRunShowsNoResultsAndExportsNone() {
        Path network = Models.network(folder.resolve("first"));
        User.open(network);
        User.run();
        Command export =
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand("org.refluo.ui.export");
        assertThat(export.isEnabled()).isTrue();

        User.open(Models.ranking(folder.resolve("second")));
        assertThat(export.isEnabled()).isFalse();
        assertThat(ResultsScreen.show().words()).contains("once it has run").doesNotContain("220 EUR");

        User.open(network);
        assertThat(export.isEnabled()).isTrue();
    }

    @Test
    void aRunThatEndsLateDoesNotTakeOverAnotherModelsResults() {
        Path network = Models.network(folder.resolve("first"));
        ModelEditor other = User.open(Models.ranking(folder.resolve("second")));
        User.open(network);

        User.begin("org.refluo.ui.run");
        Ui.page().activate(other);
        Wait.untilIdle();

        assertThat(Services.get(ResultStore.class).of(network)).isPresent();
        assertThat(Services.get(ResultStore.class).current()).isEmpty();
    }

    @Test
    void changedDataMakesResultsStale() {
        User.open(Models.ranking(folder));
        User.run();

        User.write(folder.resolve("sites.csv"), Models.SITES + "Field,80,poor\n");
        Folders.refresh();

        assertThat(ResultsScreen.show().words()).contains(STALE);
    }

    @Test
    void runsOneDeclarationFromTheCaretOrTheMenu() {
        ModelEditor editor = User.open(Models.ranking(folder));

        User.caret(editor, "weights Ev|en");
        User.command("org.refluo.ui.runHere");
        assertThat(ran()).containsExactly("Even");

        Controls.pick(Ui.shell().getMenuBar(), "Model", "Run Only", "Best");
        Wait.untilIdle();
        assertThat(ran()).containsExactly("Best");

        Controls.pick(editor.viewer().getTextWidget().getMenu(), "Run");
        Wait.untilIdle();
        assertThat(ran()).containsExactly("Best", "Even");
    }

    @Test
    void aModelWithAnErrorIsNotRun() {
        Path model = Models.network(folder);
        ModelEditor editor = User.open(model);
        User.replace(editor, "amount tonnes", "amount tones");
        editor.selectAndReveal(0, 0);

        assertThat(Dialogs.message(() -> User.begin("org.refluo.ui.run"))).contains("1 error", "tones");

        assertThat(User.selected(editor)).isEqualTo("tones");
        assertThat(Services.get(ResultStore.class).of(model)).isEmpty();
    }

    @Test
    void anInfeasibleRunMarksItsCausesUntilTheModelChanges() {
        Path model = Models.network(folder);
        ModelEditor editor = User.open(model);
        User.replace(editor, "= 60", "= 200");

        User.run();

        List<String> lines = User.text(editor).lines().toList();
        assertThat(User.markers(model))
                .allSatisfy(marker ->
                        assertThat(marker.getAttribute(IMarker.MESSAGE, "")).startsWith("Cheapest is infeasible."))
                .extracting(marker -> lines.get(marker.getAttribute(IMarker.LINE_NUMBER, 0) - 1)
                        .strip())
                .contains("source Town { supplies waste amount tonnes }", "capacity 80");
        User.replace(editor, "capacity 80", "capacity 100");
        assertThat(User.markers(model)).isEmpty();
    }

    @Test
    void stoppingKeepsTheBestPlanFound() {
        User.open(User.write(folder.resolve("hard.rfl"), Models.hard()));
        ResultsScreen results = ResultsScreen.show();

        User.begin("org.refluo.ui.run");
        Wait.until("there is a plan and a gap", () -> results.words().matches("(?s).*best plan [\\d,]+, gap.*"));
        User.command("org.refluo.ui.stop");

        Solution solution = ((ResultSelection.OfPlan)
                        Services.get(ResultStore.class).current().orElseThrow())
                .chosen()
                .solution();
        assertThat(solution.status()).isEqualTo(SolveStatus.FEASIBLE);
        assertThat(solution.operations().flows()).hasSize(120);
    }

    @Test
    void picksARunAndStaysOnThePage() {
        User.open(User.write(
                folder.resolve("a.rfl"),
                Models.NETWORK.replace("minimize cost", "minimize cost sweep tonnes: 40, 100, 200")));
        User.run();
        ResultsScreen results = ResultsScreen.show();
        assertThat(results.pickers().get(1).getItems())
                .containsExactly("tonnes = 40", "tonnes = 100", "tonnes = 200 (infeasible)");
        results.turnTo("Costs");
        assertThat(results.column("Amount (EUR)")).containsExactly("100", "80", "180");

        results.pick(1, "tonnes = 100");

        assertThat(results.column("Amount (EUR)")).containsExactly("380", "200", "580");
    }

    @Test
    void sortsCopiesAndLeadsToTheDeclaration() {
        User.open(Models.ranking(folder));
        User.run();
        ResultsScreen results = ResultsScreen.show();
        results.turnTo("Ratings");

        results.sortBy("price");
        assertThat(results.column("Alternative")).containsExactly("Harbour", "Quarry", "=Depot");
        results.sortBy("price");
        assertThat(results.column("Alternative")).containsExactly("=Depot", "Quarry", "Harbour");

        results.table().setSelection(0, 1);
        User.command(IWorkbenchCommandConstants.EDIT_COPY);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        assertThat(((String) clipboard.getContents(TextTransfer.getInstance())).lines())
                .containsExactly("Alternative\tprice\taccess", "'=Depot\t1500\tgood", "Quarry\t120\tpoor");
        clipboard.dispose();

        results.table().setSelection(2);
        results.table().notifyListeners(SWT.DefaultSelection, new Event());
        assertThat(Editors.activeFile()).contains(folder.resolve("sites.csv"));
        assertThat(User.selected((ITextEditor) Ui.page().getActiveEditor())).isEqualTo("Harbour");
    }

    @Test
    void resultsFollowTheEditor() {
        ModelEditor network = User.open(Models.network(folder));
        User.run();
        User.open(Models.ranking(folder));
        assertThat(User.run().name()).isEqualTo("Best");

        Ui.page().activate(network);

        assertThat(ResultsScreen.show().pickers().get(0).getText()).isEqualTo("Plan Cheapest");
    }

    @Test
    void exportsTheReport() {
        User.open(Models.network(folder));
        User.run();

        Dialogs.answer(() -> User.begin("org.refluo.ui.export"), dialog -> {
            Controls.fill(dialog, "Folder:", folder.resolve("model.rfl/out").toString());
            assertThat(Controls.labelled(dialog, "Finish").isEnabled()).isFalse();
            Controls.fill(dialog, "Folder:", folder.resolve("out").toString());
            Controls.click(dialog, "Open the report in a browser");
            Controls.click(dialog, "Finish");
        });
        Wait.untilIdle();

        assertThat(folder.resolve("out/report.html")).content().contains("220 EUR");
        assertThat(folder.resolve("out/results.xlsx")).isNotEmptyFile();
        assertThat(folder.resolve("out/results.json")).isNotEmptyFile();
        assertThat(folder.resolve("out/tables")).isDirectoryContaining("glob:**.csv");
    }

    private static List<String> ran() {
        return ResultSelection.in(
                        Services.get(ResultStore.class).current().orElseThrow().result())
                .stream()
                .map(ResultSelection::name)
                .toList();
    }
}
