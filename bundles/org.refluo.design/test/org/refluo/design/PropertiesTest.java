package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.design.items.ItemFactory;
import org.refluo.design.items.ShownElement;
import org.refluo.design.services.DiagramServices;
import org.refluo.design.services.FlowServices;
import org.refluo.design.services.ToolServices;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.Statements;

/** What Sirius's Properties view offers, and how the diagram shows what was set there. */
class PropertiesTest {
    private static final String TEXT = """
            units { mass: "t"  money: "EUR" }
            material wood, nail, boat
            network Main {
              periods 3
              source Forest { offers wood, nail }
              facility Yard { process wood -> boat: 1 }
              sink Lake { accepts boat }
              sink Sea { accepts boat }
              route Forest -> Yard
              route Yard -> Lake, Sea { cost 2 }
            }
            """;

    private final DiagramServices diagram = new DiagramServices();
    private final AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(new ItemFactory());
    private Session session;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        session = Session.onText(folder, TEXT);
    }

    @Test
    void everyDescribedStatementHasARow() {
        assertThat(Statements.in(Block.ROUTE))
                .isNotEmpty()
                .allMatch(type -> hasRow(session.route("Forest", "Yard"), type.label()));
        assertThat(Statements.in(Statements.blockOf(session.node("Yard")).orElseThrow()))
                .isNotEmpty()
                .allMatch(type -> hasRow(session.node("Yard"), type.label()));
    }

    @Test
    void sizesExpansionAndExistingSitesAreSetAndShown() throws IOException {
        NodeDeclaration yard = session.node("Yard");
        set(yard, "Add: Size", "Small");
        set(yard, "Size Small: Capacity (t)", "50");
        set(yard, "Size Small: Opening cost (EUR)", "900");
        set(yard, "Size Small: Fixed cost (EUR/period)", "70");
        set(yard, "Expansion", "yes");
        set(yard, "Expansion: Max (t)", "20");
        set(yard, "Existing", "yes");
        set(yard, "Existing: Size", "Small");
        assertThat(session.saved())
                .contains("capacity 50", "opening cost 900", "fixed cost 70", "expansion max 20", "existing as Small");
        assertThat(new FlowServices(file -> Optional.empty(), file -> false).details(yard, Views.diagram()))
                .isEqualTo("1 existing site\nsize Small\nmay expand");
    }

    @Test
    void soAreRecipesAndReturns() {
        NodeDeclaration yard = session.node("Yard");
        NodeDeclaration lake = session.node("Lake");
        set(yard, "Process wood: Materials", "wood: 95%, nail: 5%");
        set(lake, "Accepts boat: Returns", "wood: 25% after 2");
        assertThat(lines(yard)).containsExactly("process wood 95%, nail 5%", "→ boat 1");
        assertThat(lines(lake)).containsExactly("accepts boat", "→ wood 25% after 2");
        ToolServices tools = new ToolServices(session.editing);
        assertThat(tools.ships(lake)).isTrue();
        assertThat(tools.ships(session.node("Sea"))).isFalse();
        tools.connect(lake, yard);
        RouteDeclaration back = session.route("Lake", "Yard");
        assertThat(row(back, "From").getChoiceOfValues(back).stream().map(String::valueOf))
                .containsExactly("Forest", "Yard", "Lake");
        assertThat(row(lake, "Accepts boat: Sum").canSetProperty(lake)).isFalse();
    }

    @Test
    void theSelectedArrowOfSeveralIsEditedAlone() {
        RouteDeclaration route = session.route("Yard", "Sea");
        NodeDeclaration yard = session.node("Yard");
        NodeDeclaration sea = session.node("Sea");
        assertThat(row(route, "Takes (periods)").canSetProperty(route)).isFalse();
        ShownElement arrow = ShownElement.of(Views.edge(route, yard, sea)).orElseThrow();
        assertThat(enter(arrow, "takes", "2")).isEqualTo("done");
        assertThat(enter(arrow, "takes", "1")).isEqualTo("done");
        assertThat(diagram.cargo(session.route("Yard", "Sea"), yard, sea)).isEqualTo("boat\ntakes 1");
        assertThat(diagram.cargo(session.route("Yard", "Lake"), yard, session.node("Lake")))
                .isEqualTo("boat");
    }

    @Test
    void aFormStaysWithItsNodeThroughARenameAndAnUndo() throws IOException {
        NodeDeclaration yard = session.node("Yard");
        ShownElement form =
                ShownElement.of(Views.box(diagram.lines(yard).get(0))).orElseThrow();
        assertThat(enter(form, "name", "Wharf")).isEqualTo("done");
        assertThat(enter(form, "capacity", "1 +")).contains("1 +");
        assertThat(enter(form, "capacity", "room")).isEqualTo("done");
        assertThat(form).isEqualTo(ShownElement.of(Views.box(yard)).orElseThrow());
        assertThat(form.faults()).contains("room");
        session.domain.getCommandStack().undo();
        assertThat(session.saved()).contains("facility Wharf { process").doesNotContain("room");
    }

    @Test
    void routesAreNamedAndLaidAlongLinks() throws IOException {
        Files.writeString(session.file.resolveSibling("arcs.csv"), "from,to,distance\nA,B,3\n");
        session.reloadWith(TEXT + "links Tracks (distance) from \"arcs.csv\"\n");
        RouteDeclaration route = session.route("Forest", "Yard");
        set(route, "Name", "Rail");
        set(route, "Along", "Tracks");
        assertThat(session.route("Forest", "Yard")).isSameAs(route);
        assertThat(session.saved()).contains("route Forest -> Yard as Rail { along Tracks }");
        assertThat(diagram.cargo(route, session.node("Forest"), session.node("Yard")))
                .startsWith("wood\nRail");
    }

    @Test
    void everyDeclarationHasAnIcon() throws IOException {
        session.reloadWith(TEXT + "links Tracks from \"arcs.csv\"\nroads Lanes from \"map.osm.pbf\"\n");
        assertThat(items.getChildren(session.root()))
                .hasSizeGreaterThan(2)
                .allSatisfy(item -> assertThat(Session.ROOT
                                .resolve("bundles/org.refluo.ui/icons")
                                .resolve(((URI) items.getImage(item)).lastSegment()))
                        .isRegularFile());
    }

    private boolean hasRow(EObject element, String label) {
        return items.getPropertyDescriptors(element).stream()
                .anyMatch(row -> row.getDisplayName(element).contains(label));
    }

    private IItemPropertyDescriptor row(EObject element, String label) {
        List<IItemPropertyDescriptor> rows = items.getPropertyDescriptors(element);
        List<String> labels =
                rows.stream().map(row -> row.getDisplayName(element)).toList();
        assertThat(labels).doesNotHaveDuplicates().contains(label);
        return rows.get(labels.indexOf(label));
    }

    private void set(EObject element, String label, String value) {
        IItemPropertyDescriptor row = row(element, label);
        assertThat(row.canSetProperty(element)).isTrue();
        row.setPropertyValue(element, value);
    }

    private List<String> lines(NodeDeclaration node) {
        return diagram.lines(node).stream()
                .map(diagram::lineLabel)
                .map(String::strip)
                .toList();
    }

    /** What the form is told. */
    private static String enter(ShownElement element, String key, String value) {
        StringBuilder told = new StringBuilder();
        element.set(key, value, () -> told.append("done"), told::append);
        return told.toString();
    }
}
