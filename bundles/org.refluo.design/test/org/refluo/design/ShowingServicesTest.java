package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.design.services.DiagramServices;
import org.refluo.design.services.FlowServices;
import org.refluo.design.services.ValidationServices;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.run.ModelRunner;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.ui.run.ResultSelection;

/** The labels, diagnostics and flows of the diagram. */
class ShowingServicesTest {
    private static final String TEXT = """
            units { mass: "t" }
            material waste
            network Main {
              source Town { supplies waste amount 1000 }
              sink Kiln { capacity 750  accepts waste cost 1 }
              sink Tip { accepts waste cost 2 }
              sink Abroad { accepts waste cost 9 }
              route Town -> Kiln, Tip, Abroad
            }
            plan Cheapest of Main { minimize cost }
            """;

    private final DiagramServices diagram = new DiagramServices();

    @TempDir
    Path folder;

    @Test
    void aNodeShowsItsSitesProcessesAndYields() throws IOException {
        Session session = Session.onExample(folder, "istanbul-elv");
        NodeDeclaration shredder = session.node("Shredder");
        assertThat(new FlowServices(file -> Optional.empty(), file -> false).details(shredder, Views.diagram()))
                .matches("\\d+ candidate sites\ncapacity 15,000 each");
        assertThat(diagram.lines(shredder).stream().map(diagram::lineLabel).map(String::strip))
                .containsExactly("process hulk", "→ asr 18.5%", "→ ferrous 81.5% * 65 / 74", "→ nonferrous rest");
        assertThat(diagram.isCandidate(shredder)).isTrue();
        assertThat(diagram.isCandidate(session.node("Collector"))).isFalse();
        assertThat(diagram.fill(shredder)).isNotEqualTo(diagram.fill(session.node("Market")));
    }

    @Test
    void eachArrowOfARouteShowsItsOwnMaterials() throws IOException {
        Session session = Session.onExample(folder, "vehicle-factory");
        NodeDeclaration smelters = session.node("Smelters");
        assertThat(diagram.cargo(session.route("Shredder", "Smelters"), session.node("Shredder"), smelters))
                .isEqualTo("ferrous");
        assertThat(diagram.cargo(session.route("Shredder", "Smelters"), session.node("HeavySorter"), smelters))
                .isEqualTo("aluminium, copper, wire");
    }

    @Test
    void everyDiagnosticShowsOnceOnItsElement() throws IOException {
        Session session = Session.onText(
                folder,
                TEXT.replace("cost 2", "cost fee").replace("Tip, Abroad", "Tip, Abroad { cost toll }")
                        + "parameter p = q\n");
        ValidationServices validation = new ValidationServices();
        assertThat(validation.errors(session.node("Tip"))).contains("fee").hasLineCount(1);
        assertThat(validation.errors(session.route("Town", "Tip")))
                .contains("toll")
                .hasLineCount(1);
        assertThat(validation.errors(session.network()))
                .startsWith("model.rfl:11: ")
                .hasLineCount(1);
        assertThat(validation.errors(session.node("Kiln"))).isEmpty();
        assertThat(ModelLoader.load(session.file).diagnostics().stream().filter(Diagnostic::isError))
                .hasSize(3);
    }

    @Test
    void aWarningIsNoError() throws IOException {
        Session session = Session.onText(folder, TEXT.replace("Tip, Abroad", "Tip"));
        assertThat(new ValidationServices().warnings(session.node("Abroad"))).contains("Abroad");
        assertThat(new ValidationServices().errors(session.node("Abroad"))).isEmpty();
    }

    @Test
    void theLayerOfFlowsShowsTheChosenRun() throws IOException {
        Session session = Session.onText(folder, TEXT);
        ResultSelection chosen = ResultSelection.in(
                        ModelRunner.run(ModelLoader.load(session.file), null, PlanSettings.DEFAULTS, PlanMonitor.NONE))
                .get(0);
        FlowServices flows = new FlowServices(file -> Optional.of(chosen), file -> false);
        var route = session.route("Town", "Tip");
        NodeDeclaration town = session.node("Town");
        assertThat(flows.caption(session.network())).isEqualTo("Flows of Cheapest");
        assertThat(flows.amount(route, town, session.node("Kiln"))).isEqualTo("750 t");
        assertThat(flows.amount(route, town, session.node("Tip"))).isEqualTo("250 t");
        assertThat(flows.thickness(route, town, session.node("Kiln")))
                .isGreaterThan(flows.thickness(route, town, session.node("Tip")));
        assertThat(flows.isIdle(route, town, session.node("Abroad"))).isTrue();
        assertThat(flows.isIdle(route, town, session.node("Tip"))).isFalse();
        assertThat(flows.details(session.node("Kiln"), Views.diagram("Flows"))).endsWith("100% used");
        assertThat(flows.details(session.node("Kiln"), Views.diagram())).endsWith("capacity 750");
    }

    @Test
    void withoutARunItSaysHowToGetOne() throws IOException {
        Session session = Session.onText(folder, TEXT);
        FlowServices flows = new FlowServices(file -> Optional.empty(), file -> false);
        assertThat(flows.hasFlows(session.route("Town", "Tip"))).isFalse();
        assertThat(flows.caption(session.network())).startsWith("To see flows, run the model");
    }
}
