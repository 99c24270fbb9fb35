package org.refluo.ui.tests.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.diagram.network.NodeShapes;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.optimization.network.NodeKind;
import org.refluo.ui.diagram.canvas.SceneExport;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

@ExtendWith(CleanWorkbench.class)
class DiagramEditorTest {
    private static final String UNDO = IWorkbenchCommandConstants.EDIT_UNDO;
    private static final String GLASS = """
            material glass // sorted by colour

            network Bottles {
              periods 2
              source   Town  { supplies glass amount series(10, 30) }
              facility Depot { passes glass }   /* by the river */
              sink     Works { accepts glass }
              sink     Dump  { accepts glass cost 5 }

              route Town  -> Depot { cost 1 }
              route Depot -> Works { cost 2 }

              indicator melted = inflow(Works)
            }

            plan Cheapest of Bottles { minimize cost }
            """;

    @TempDir
    Path folder;

    @Test
    void keepsAByteOrderMarkAndWindowsLineEnds() throws IOException {
        String windows = "\uFEFF" + GLASS.replace("\n", "\r\n");
        open(windows);
        Sketch.open().key('k');
        User.command(IWorkbenchCommandConstants.FILE_SAVE);

        assertThat(Files.readString(model()))
                .isEqualTo(windows.replace("cost 5 }\r\n", "cost 5 }\r\n  sink Sink {}\r\n"));
    }

    @Test
    void drawsANetworkInAnEmptyFileSolvesItAndUndoesToTheSameBytes() throws IOException {
        ModelEditor text = open("");
        byte[] before = Files.readAllBytes(model());
        Sketch diagram = Sketch.open();

        place(diagram, "Source", diagram.spot(0.2, 0.2), "Town");
        diagram.property("Supplies", "elv");
        diagram.property("Amount", "100");
        place(diagram, "Facility", diagram.spot(0.5, 0.5), "Centre");
        diagram.property("Capacity", "250");
        diagram.property("Opening cost", "1000");
        diagram.property("Process", "elv");
        diagram.property("Cost", "7");
        diagram.property("Yields", "metal: 80%, fluff: rest");
        place(diagram, "Sink", diagram.spot(0.75, 0.8), "Mill");
        diagram.property("Accepts", "metal, fluff");
        diagram.drag(diagram.connector("source Town"), diagram.at("facility Centre"));
        diagram.property("Cost", "2");
        diagram.tool("Route");
        diagram.drag(diagram.at("facility Centre"), diagram.at("sink Mill"));
        User.command(IWorkbenchCommandConstants.FILE_SAVE);

        assertThat(User.markers(model())).isEmpty();
        assertThat(((ResultSelection.OfPlan) User.run()).chosen().solution().objective())
                .isCloseTo(1000.0 + 100 * (7 + 2), within(1e-6));
        assertThat(diagram.texts()).contains("100", "1 of 1 site open", "40% used");
        assertThat(diagram.element("Centre → Mill").tooltip()).contains("metal: 80", "fluff: 20");
        assertThat(Files.readAllBytes(model())).isNotEqualTo(before);

        Ui.page().activate(Ui.page().getActiveEditor());
        for (int step = 0; step < 17; step++) {
            assertThat(User.text(text)).contains("network");
            User.command(UNDO);
        }
        User.command(IWorkbenchCommandConstants.FILE_SAVE);

        assertThat(Files.readAllBytes(model())).isEqualTo(before);
        assertThat(diagram.texts()).isEmpty();
        assertThat(layout()).doesNotExist();
    }

    @Test
    void editsTouchNothingElseAndShareOneHistoryWithTheText() {
        ModelEditor text = open(GLASS);
        Sketch diagram = Sketch.open();

        diagram.click(diagram.at("Depot → Works"));
        diagram.drag(diagram.head("Depot → Works"), diagram.at("sink Dump"));
        String reconnected = GLASS.replace("-> Works {", "-> Dump {");
        assertThat(User.text(text)).isEqualTo(reconnected);

        diagram.drag(diagram.at("sink Works"), diagram.at("sink Works").plus(0, 60));
        assertThat(layout()).exists();
        diagram.click(diagram.at("sink Works"));
        User.command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertThat(User.text(text)).doesNotContain("Works", "melted").contains("/* by the river */");
        assertThat(diagram.canvas().notice()).contains("Also deleted", "melted");

        Ui.page().activate(text);
        User.command(UNDO);
        assertThat(diagram.texts()).contains("Works");
        User.command(UNDO);
        assertThat(layout()).doesNotExist();
        User.command(UNDO);
        assertThat(User.text(text)).isEqualTo(GLASS);
        assertThat(text.isDirty()).isFalse();
    }

    @Test
    void keysAndTheMenuEditWithoutThePointer() {
        ModelEditor text = open(GLASS);
        Sketch diagram = Sketch.open();

        diagram.key('f', 'k', 'i', 'o', 's', 'k');
        Controls.all(diagram.canvas(), Text.class).get(0).notifyListeners(SWT.DefaultSelection, new Event());
        Wait.untilIdle();
        Controls.pick(diagram.canvas().getMenu(), "Add Route To", "Dump");
        Wait.untilIdle();
        assertThat(User.text(text))
                .contains("facility kiosk", "route kiosk -> Dump")
                .doesNotContain("Sink", "Source");

        Controls.pick(diagram.canvas().getMenu(), "Arrange", "Top to Bottom");
        Wait.untilIdle();
        assertThat(centre(diagram, "source Town").y())
                .isLessThan(centre(diagram, "facility Depot").y() - 60);
        assertThat(layout()).content().endsWith("network \"Bottles\" down\n");
    }

    @Test
    void selectionFollowsBothWays() {
        ModelEditor text = open(GLASS);
        Sketch diagram = Sketch.open();
        IEditorPart editor = Ui.page().getActiveEditor();

        diagram.click(diagram.at("facility Depot"));
        assertThat(User.selected(text)).isEqualTo("facility Depot { passes glass }");
        diagram.key(SWT.TAB);
        assertThat(User.selected(text)).startsWith("sink     Works");
        diagram.drag(diagram.spot(0.01, 0.01), diagram.spot(0.99, 0.99));
        assertThat(selected(editor)).hasSize(6);

        Ui.page().activate(text);
        User.caret(text, "cost |1");
        Wait.until(
                "the route is selected",
                () -> selected(editor).equals(List.of(new DiagramElement.OfRoute("Bottles", "Town", "Depot", 0))));
    }

    @Test
    void syntaxErrorKeepsTheLastDiagramAndRefusesEdits() {
        ModelEditor text = open(GLASS);
        Sketch diagram = Sketch.open();
        List<String> good = diagram.texts();

        User.replace(text, "facility Depot {", "facility Depot -> {");
        String broken = User.text(text);
        diagram.key('s');

        assertThat(diagram.texts()).isEqualTo(good);
        assertThat(User.text(text)).isEqualTo(broken);
        assertThat(diagram.canvas().notice()).contains("line 6");

        User.replace(text, "Depot -> { passes glass", "Depot { capacity 40  passes sand");
        assertThat(diagram.texts()).contains("capacity 40");
        assertThat(diagram.element("facility Depot").tooltip()).contains("Error:", "sand");
        assertThat(diagram.canvas().notice()).isEmpty();
    }

    @Test
    void refusedValueStaysInItsFieldWithTheReason() {
        ModelEditor text = open(GLASS);
        Sketch diagram = Sketch.open();
        diagram.click(diagram.at("facility Depot"));
        String calm = Controls.words(User.view(IPageLayout.ID_PROP_SHEET));

        diagram.property("Capacity", "5 } sink X {");

        assertThat(User.text(text)).isEqualTo(GLASS);
        String words = Controls.words(User.view(IPageLayout.ID_PROP_SHEET));
        assertThat(words).contains("5 } sink X {");
        assertThat(words.lines()).hasSize((int) calm.lines().count() + 2);
    }

    @Test
    void positionsSurviveRenamesAndReopening() {
        ModelEditor text = open(GLASS);
        Sketch diagram = Sketch.open();
        diagram.drag(diagram.at("facility Depot"), diagram.at("facility Depot").plus(0, 90));
        diagram.key(SWT.ARROW_DOWN);
        Point chosen = centre(diagram, "facility Depot");

        diagram.doubleClick(diagram.at("facility Depot"));
        diagram.name("Yard 1");
        assertThat(User.text(text)).contains("facility \"Yard 1\"").doesNotContain("Depot");
        assertThat(layout())
                .content()
                .contains("facility \"Yard 1\" " + Math.round(chosen.x()) + " " + Math.round(chosen.y()));

        Ui.page().closeEditor(Ui.page().getActiveEditor(), true);
        User.replace(text, User.text(text), GLASS.replace("Depot", "Hub"));
        assertThat(centre(Sketch.open(), "facility Hub")).isEqualTo(chosen);
    }

    @Test
    void layoutFileOfALaterVersionIsLeftAlone() {
        User.write(layout(), "refluo-layout 2\n");
        open(GLASS);
        Sketch diagram = Sketch.open();

        diagram.drag(diagram.at("source Town"), diagram.at("source Town").plus(0, 60));

        assertThat(layout()).hasContent("refluo-layout 2\n");
        assertThat(diagram.canvas().notice()).contains("model.layout", "Update Refluo");
    }

    @Test
    void showsTheFlowsOfTheChosenPeriodAndExportsThem() {
        open(GLASS);
        Sketch diagram = Sketch.open();
        User.run();
        assertThat(diagram.texts()).contains("40");

        List<Combo> pickers = Controls.all(diagram.area(), Combo.class);
        Controls.choose(pickers.get(1), "Period 2");
        Wait.untilIdle();
        assertThat(diagram.texts()).contains("30").doesNotContain("40");
        ImageData png = new ImageData(new java.io.ByteArrayInputStream(
                SceneExport.png(diagram.canvas().scene())));
        Box paper = diagram.canvas().scene().bounds();
        Point inside = diagram.element("facility Depot")
                .children()
                .get(0)
                .bounds()
                .topLeft()
                .plus(5 - paper.x(), 5 - paper.y());
        assertThat(png.palette.getRGB(png.getPixel((int) (3 * inside.x()), (int) (3 * inside.y()))).red)
                .isEqualTo(NodeShapes.fill(NodeKind.FACILITY).red());

        Controls.choose(pickers.get(1), "All periods");
        Controls.choose(pickers.get(0), "No results");
        Wait.untilIdle();
        assertThat(diagram.texts()).doesNotContain("40", "30");
    }

    private static void place(Sketch diagram, String tool, Point point, String name) {
        diagram.tool(tool);
        diagram.click(point);
        diagram.name(name);
    }

    private static Point centre(Sketch diagram, String node) {
        return diagram.element(node).children().get(0).bounds().centre();
    }

    private static List<?> selected(IEditorPart editor) {
        return ((IStructuredSelection) editor.getSite().getSelectionProvider().getSelection()).toList();
    }

    private ModelEditor open(String text) {
        return User.open(User.write(model(), text));
    }

    private Path model() {
        return folder.resolve("model.rfl");
    }

    private Path layout() {
        return folder.resolve("model.layout");
    }
}
