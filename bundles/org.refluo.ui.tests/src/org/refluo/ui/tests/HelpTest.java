package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.ui.diagram.map.MapView;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.help.HelpView;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

@ExtendWith(CleanWorkbench.class)
class HelpTest {
    private static final String MODEL = """
            material glass
            locations Towns (latitude, longitude, tonnes) { Bor: 44.07, 22.10, 10 }
            layer Parks from "parks.geojson" colour "green"
            ranking Best of Towns using Size by topsis
            network Bottles {
              source Town at Towns { supplies glass amount tonnes }
              sink Works at Best top 1 {
                fixed cost 5
                lead time 1
                accepts glass max 400
              }
              route Town -> Works { fixed cost 3  within 50 }
              require haulage(Town, Works) <= 90
            }
            plan Cheapest of Bottles by regret { minimize cost }
            """;

    @Test
    void helpGoesToTheStatementAtTheCaretAndLeavesTheKeyboardThere(@TempDir Path folder) {
        ModelEditor editor = User.open(User.write(folder.resolve("model.rfl"), MODEL));
        Map<String, String> expected = Map.of(
                "loca|tions Towns", "Locations",
                "col|our", "colour \"green\"",
                "by top|sis", "topsis",
                "t|op 1", "at Best top 5",
                "fixed cost 5|", "paid in each period in which the site is open",
                "|  lead time", "lead time N",
                "glass m|ax", "accepts M",
                "fi|xed cost 3", "for each pair, in each period in which it ships",
                "hau|lage", "haulage(N, N",
                "by reg|ret", "Regret");

        expected.forEach((caret, words) -> {
            User.caret(editor, caret);
            User.command("org.refluo.ui.helpHere");
            assertThat(passage()).as(caret).contains(words);
        });
        assertThat(Ui.page().getActivePart()).isSameAs(editor);
        assertIsBeside(editor);

        User.view(MapView.ID);
        User.command("org.refluo.ui.helpHere");
        assertThat(passage()).startsWith("The map");
    }

    @Test
    void searchLeadsToARenderedPageThatCannotBeChanged() {
        User.command("org.refluo.ui.manual");
        Text query = Controls.all(User.view(HelpView.ID), Text.class).get(0);
        assertThat(passage()).isEqualTo("Manual");
        assertThat(page().getText()).contains("Tutorial: from an empty project");

        query.setText("What is the Curcic landfill?");
        Wait.untilIdle();
        assertThat(page().getText()).contains("Ćurčić et al. (2011): regional-landfill");

        query.setText("trip cost");
        Wait.untilIdle();
        query.notifyListeners(SWT.DefaultSelection, new Event());
        assertThat(passage()).contains("trip cost");
        assertThat(page().getEditable()).isFalse();
        assertThat(page().getText()).doesNotContain("```", "| ---", "](", "**");

        query.setText("zzzz");
        Wait.untilIdle();
        assertThat(page().getText()).startsWith("No section has “zzzz”.");
    }

    @Test
    void helpOpensBesideTheModelInALayoutThatHasNoPlaceForIt(@TempDir Path folder) {
        ModelEditor editor = User.open(User.write(folder.resolve("model.rfl"), "material glass"));
        IWorkbenchWindow window = Ui.page().getWorkbenchWindow();
        EModelService models = window.getService(EModelService.class);
        MUIElement place = models.find(HelpView.ID, models.getActivePerspective(window.getService(MWindow.class)));
        place.getParent().getChildren().remove(place);

        User.command("org.refluo.ui.helpHere");
        assertThat(passage()).isEqualTo("Materials");
        assertIsBeside(editor);
    }

    @AfterEach
    void closeHelp() {
        Ui.page().hideView(Ui.page().findView(HelpView.ID));
    }

    private static void assertIsBeside(ModelEditor editor) {
        StyledText model = editor.viewer().getTextWidget();
        assertThat(page().toDisplay(0, 0).x).isGreaterThanOrEqualTo(model.toDisplay(model.getSize().x, 0).x);
        assertThat(page().getSize().y).isGreaterThan(model.getSize().y);
    }

    private static StyledText page() {
        return Controls.all(User.area(Ui.page().findView(HelpView.ID)), StyledText.class)
                .get(0);
    }

    /** What the help has gone to: its line, and those after it that are tinted with it. */
    private static String passage() {
        StyledText page = page();
        Wait.until("the page is filled", () -> page.getCharCount() > 0);
        int first = page.getLineAtOffset(page.getCaretOffset());
        Color tint = page.getLineBackground(first);
        assertThat(page.getLinePixel(first)).isBetween(0, page.getClientArea().height - 1);
        return IntStream.range(first, page.getLineCount())
                .takeWhile(line -> line == first || (tint != null && tint.equals(page.getLineBackground(line))))
                .mapToObj(page::getLine)
                .collect(Collectors.joining("\n"));
    }
}
