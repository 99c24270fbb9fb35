package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.design.items.ItemFactory;
import org.refluo.design.services.ToolServices;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.optimization.diagnostic.Diagnostic;

/** The tools on the factory example, whose routes have several origins. */
class ToolServicesTest {
    private Session session;
    private ToolServices tools;
    private String original;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        session = Session.onExample(folder, "vehicle-factory");
        tools = new ToolServices(session.editing);
        original = Files.readString(session.file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"source", "facility", "sink"})
    void addsANode(String kind) throws IOException {
        assertThat(after(() -> tools.addNode(session.network(), kind)))
                .containsPattern(kind + " (Source|Facility|Sink) ");
    }

    @Test
    void addsANodeThatAnotherShipsTo() throws IOException {
        assertThat(after(() -> tools.addNode(session.node("Yard"), "sink")))
                .contains("sink Sink", "route Yard -> Sink");
    }

    @Test
    void connects() throws IOException {
        assertThat(after(() -> tools.connect(session.node("Dismantlers"), session.node("Shredder"))))
                .contains("route Dismantlers -> Shredder");
    }

    @Test
    void reconnectsOneArrowOfSeveral() throws IOException {
        NodeDeclaration sorter = session.node("LightSorter");
        RouteDeclaration route = session.route("LightSorter", "ThermalPlant");
        assertThat(after(() ->
                        tools.reconnect(route, sorter, session.node("ThermalPlant"), sorter, session.node("Landfill"))))
                .containsPattern("route HeavySorter -> ThermalPlant +\\{ cost \\[15, 20] }")
                .containsPattern("route LightSorter -> Landfill +\\{ cost \\[15, 20] }");
    }

    @Test
    void renamesEverywhereAndKeepsTheElements() throws IOException {
        NodeDeclaration node = session.node("Shredder");
        RouteDeclaration route = session.route("Yard", "Shredder");
        assertThat(after(() -> tools.rename(node, "Hammer mill")))
                .contains("inflow(\"Hammer mill\")")
                .doesNotContain("Shredder");
        assertThat(session.node("Hammer mill")).isSameAs(node);
        assertThat(session.route("Yard", "Hammer mill")).isSameAs(route);
    }

    @Test
    void refusesANameThatIsTaken() throws IOException {
        tools.rename(session.node("Shredder"), "Yard");
        assertThat(session.dialogs).singleElement().asString().contains("Yard");
        assertThat(session.saved()).isEqualTo(original);
    }

    @Test
    void deletesANodeWithWhatNeedsIt() throws IOException {
        assertThat(after(() -> tools.deleteNode(session.node("Incinerator"))))
                .doesNotContain("Incinerator", "energy_rate");
        assertThat(session.dialogs).singleElement().asString().contains("indicator energy_rate");
    }

    @Test
    void deletesOneArrowOfSeveral() throws IOException {
        assertThat(after(() -> tools.deleteArrow(
                        session.route("LightSorter", "Incinerator"),
                        session.node("LightSorter"),
                        session.node("Incinerator"))))
                .contains("route HeavySorter -> Incinerator");
    }

    @Test
    void aRouteOutlastsItsFirstArrow() {
        RouteDeclaration route = session.route("Shredder", "Landfill");
        tools.deleteArrow(route, session.node("Shredder"), session.node("Landfill"));
        assertThat(session.route("LightSorter", "Landfill")).isSameAs(route);
    }

    @Test
    void deletesANodeAndItsArrowInOneCommand() throws IOException {
        NodeDeclaration sorter = session.node("LightSorter");
        NodeDeclaration plant = session.node("ThermalPlant");
        RouteDeclaration route = session.route("LightSorter", "ThermalPlant");
        assertThat(after(() -> {
                    tools.deleteNode(plant);
                    tools.deleteArrow(route, sorter, plant);
                }))
                .doesNotContain("ThermalPlant");
    }

    @Test
    void aPropertyIsOneStepOfTheHistory() throws IOException {
        NodeDeclaration yard = session.node("Yard");
        IItemPropertyDescriptor capacity =
                new AdapterFactoryItemDelegator(new ItemFactory()).getPropertyDescriptor(yard, "capacity");
        capacity.setPropertyValue(yard, "90000");
        assertThat(session.saved()).contains("capacity 90000");
        session.domain.getCommandStack().undo();
        assertThat(session.saved()).isEqualTo(original);
    }

    /** The saved text, which must be valid and formatted, keep its comments, and come back by undo and redo. */
    private String after(Runnable tool) throws IOException {
        session.command(tool);
        String text = session.saved();
        assertThat(session.dialogs).allMatch(dialog -> dialog.startsWith("Also deleted"));
        assertThat(ModelLoader.load(session.file).diagnostics()).noneMatch(Diagnostic::isError);
        assertThat(ModelFormatter.format(session.file, text)).isEqualTo(text);
        assertThat(comments(text)).isEqualTo(comments(original));
        session.domain.getCommandStack().undo();
        assertThat(session.saved()).isEqualTo(original);
        session.domain.getCommandStack().redo();
        assertThat(session.saved()).isEqualTo(text);
        return text;
    }

    private static List<String> comments(String text) {
        return text.lines().filter(line -> line.startsWith("//")).toList();
    }
}
