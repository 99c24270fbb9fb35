package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.refluo.ui.Perspective;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.help.HelpView;
import org.refluo.ui.results.ResultsView;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

/** Goes through the product as a newcomer would. {@link CleanWorkbench} fails it if anything reaches the error log. */
@ExtendWith(CleanWorkbench.class)
class TourTest {
    @Test
    void theProductHasOnePerspectiveAndAModellersMenus() throws IOException {
        ModelEditor editor = User.openExample("weee-chain");
        Menu bar = Ui.shell().getMenuBar();

        assertThat(Ui.shell().getText()).isEqualTo(editor.getTitle() + " - Refluo");
        assertThat(PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives())
                .extracting(IPerspectiveDescriptor::getId)
                .containsExactly(Perspective.ID);
        assertThat(Controls.entries(bar)).containsExactly("File", "Edit", "Model", "View", "Help");
        assertThat(Controls.entries(editor.viewer().getTextWidget().getMenu()))
                .containsExactly(
                        "Run",
                        "Run at Caret",
                        "Open Forms",
                        "Open Diagram",
                        "Help on This",
                        "Go to Declaration",
                        "Find References",
                        "Rename...",
                        "Format",
                        "Toggle Comment",
                        "Quick Fix",
                        "Cut",
                        "Copy",
                        "Paste");
    }

    @Test
    void twoClicksLeadFromTheWelcomePageToASolvedExample() {
        Controls.pick(Ui.shell().getMenuBar(), "Help", "Welcome");
        Wait.untilIdle();

        Controls.click(User.area(Ui.page().getActiveEditor()), "regional-landfill");
        Wait.untilIdle();
        Controls.all(Ui.shell(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(tool -> tool.getText().equals("Run"))
                .forEach(tool -> tool.notifyListeners(SWT.Selection, new Event()));
        Wait.untilIdle();

        assertThat(Ui.page().isPartVisible(Ui.page().findView(ResultsView.ID))).isTrue();
        ResultsScreen results = ResultsScreen.show();
        results.turnTo("Summary");
        assertThat(results.words()).contains("ranks first of 9");
    }

    @Test
    void everyPageOfEveryKindOfResultShows() throws IOException {
        Set<String> seen = new HashSet<>();
        for (String example : List.of("dismantling-centres", "vehicle-factory", "weee-chain", "battery-depots")) {
            User.openExample(example);
            User.run();
            ResultsScreen results = ResultsScreen.show();
            for (String declaration : results.pickers().get(0).getItems()) {
                results.pick(0, declaration);
                List<String> pages = results.pages();
                for (int page = 1; page < pages.size(); page++) {
                    results.turnTo(page);
                    assertThat(results.showsSomething())
                            .as(declaration + ": " + pages.get(page))
                            .isTrue();
                }
                seen.addAll(pages);
            }
        }
        assertThat(seen)
                .contains("Weights", "Ranking", "Fuzzy scores", "Runs", "Sites", "Flows", "Stocks", "Indicators")
                .contains("Costs", "Binding limits", "Costs by node and kind");
    }

    @Test
    void everyViewAndDialogOpens() throws IOException {
        User.openExample("istanbul-elv");
        Menu bar = Ui.shell().getMenuBar();
        for (String view : List.of("Models", "Properties", "Outline", "Map", "Problems", "Scale", "Results")) {
            Controls.pick(bar, "View", view);
            Wait.untilIdle();
            assertThat(Ui.page().getActivePartReference().getPartName()).isEqualTo(view);
        }
        Controls.pick(bar, "Model", "Open Diagram");
        Wait.untilIdle();
        assertThat(Ui.page().getActiveEditor().getSite().getId()).isEqualTo("org.refluo.ui.diagram");
        Controls.pick(bar, "Help", "Tutorial");
        StyledText help = Controls.all(User.view(HelpView.ID), StyledText.class).get(0);
        Wait.until("the tutorial shows", () -> help.getText().startsWith("Tutorial"));
        Controls.pick(bar, "Help", "Language Reference");
        assertThat(help.getText()).startsWith("The language");
        Ui.page().hideView(Ui.page().findView(HelpView.ID));

        assertThat(Dialogs.message(() -> Controls.pick(bar, "Help", "About Refluo")))
                .contains("reverse logistics");
        Dialogs.answer(() -> Controls.pick(bar, "File", "Preferences..."), dialog -> {
            assertThat(Controls.all(dialog, Tree.class).get(0).getItems())
                    .extracting(TreeItem::getText)
                    .containsExactly("Refluo", "General");
            Controls.fill(dialog, "Time limit (s):", "soon");
            assertThat(Controls.labelled(dialog, "Apply and Close").isEnabled()).isFalse();
        });
    }
}
