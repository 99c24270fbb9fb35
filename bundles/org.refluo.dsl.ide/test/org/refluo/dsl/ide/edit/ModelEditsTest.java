package org.refluo.dsl.ide.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.Samples;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.optimization.network.NetworkOutline;

class ModelEditsTest {
    private static final DiagramElement.OfNode CENTRE = node("Centre");

    private Document document = Samples.document(Samples.MODEL);

    @Test
    void drawsASoundNetworkFromAnEmptyModel() throws RefusedEditException {
        document = Samples.document("// Glass.\n");
        apply(edits().addNode("Net", "sink", "Melter"));
        apply(edits().addNode("Net", "source", "Old Town"));
        apply(edits().addNodeFrom(node("Old Town"), "facility", "Sorter"));
        apply(edits().addRoute("Net", "Sorter", "Melter"));
        set(node("Old Town"), "supplies.new", "glass");
        set(node("Old Town"), "supplies.1.amount", "100");
        set(node("Sorter"), "process.new", "glass");
        set(node("Sorter"), "process.1.yields", "cullet: 90%, dust: rest");
        set(node("Sorter"), "process.1.cost", "5");
        set(node("Sorter"), "capacity", "500");
        set(node("Melter"), "accepts.new", "cullet, dust price 3");
        set(route("Sorter", "Melter"), "cost", "2");

        assertThat(document.text()).isEqualTo("""
                // Glass.

                material glass, cullet, dust

                network Net {
                  source "Old Town" {
                    supplies glass amount 100
                  }
                  facility Sorter {
                    capacity 500
                    process glass cost 5 -> cullet: 90%, dust: rest
                  }
                  sink Melter {
                    accepts cullet, dust price 3
                  }

                  route "Old Town" -> Sorter
                  route Sorter -> Melter { cost 2 }
                }

                plan Design of Net { minimize cost }
                """);
        assertThat(document.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Centre; capacity; 2 * 700; capacity 1000; capacity 2 * 700
            Centre; at; Best top 1; at Towns.Čačak; at Best top 1
            Centre; at; ''; ' at Towns.Čačak'; ''
            Centre; process.1.max; 9; elv cost 60; elv max 9 cost 60
            Centre; process.1.cost; ''; ' cost 60'; ''
            Centre; process.1.yields; hulk: 80%, parts: rest; 81%; 80%
            Mill; capacity; 7; { accepts hulk }; { capacity 7  accepts hulk }
            Mill; accepts.1.materials; ''; { accepts hulk }; {}
            Mill; at; Towns; sink Mill; sink Mill at Towns
            Mill; kind; facility; sink Mill; facility Mill
            """)
    void changesNothingButTheProperty(String node, String key, String value, String before, String after)
            throws RefusedEditException {
        set(node(node), key, value);
        assertThat(document.text()).isEqualTo(Samples.with(before, after));
    }

    @ParameterizedTest
    @ValueSource(strings = {"istanbul-elv", "vehicle-factory"})
    void settingAndClearingGivesBackTheSameBytes(String example) throws IOException, RefusedEditException {
        Document start = Samples.example(example);
        start = Document.of(start.file(), start.text().replace("\n", "\r\n"));
        NetworkOutline network = start.networks().get(0);
        for (NetworkOutline.NodeOutline outline : network.nodes()) {
            document = start;
            DiagramElement.OfNode node = new DiagramElement.OfNode(network.name(), outline.name());
            set(node, "fixed", "12");
            assertThat(edits().properties(node))
                    .anyMatch(row -> row.key().equals("fixed") && row.value().equals("12"));
            assertThat(document.text().replace("\r\n", "")).doesNotContain("\n");
            set(node, "fixed", "");
            assertThat(document.text()).isEqualTo(start.text());
        }
    }

    @Test
    void keepsTheLayoutAndCommentsWithinAValue() throws RefusedEditException {
        String wrapped = Samples.with("hulk: 81%, parts: rest", "hulk: 81%, // by mass\n         parts: rest");
        document = Samples.document(wrapped);
        set(CENTRE, "process.1.yields", "hulk: 70%, parts: rest");
        assertThat(document.text()).isEqualTo(wrapped.replace("81%", "70%"));
        set(CENTRE, "process.1.yields", "parts: 1");
        assertThat(document.text()).contains("-> parts: 1 // by mass");
    }

    @Test
    void anArrowThatChangesLeavesItsSharedStatement() throws RefusedEditException {
        set(route("Centre", "Mill"), "max", "5");
        assertThat(document.text())
                .isEqualTo(Samples.with(
                        "Mill, Trade { cost 2 }", "Trade { cost 2 }\n  route Centre -> Mill { cost 2  max 5 }"));

        document = Samples.document(Samples.MODEL);
        apply(edits().reconnect(route("Centre", "Trade"), "Region", "Trade"));
        assertThat(document.text())
                .isEqualTo(
                        Samples.with("Mill, Trade { cost 2 }", "Mill { cost 2 }\n  route Region -> Trade { cost 2 }"));
    }

    @Test
    void deletesOneArrowOfFour() throws RefusedEditException {
        document = Samples.document(Samples.with("Centre -> Mill, Trade", "Region, Centre -> Mill, Trade"));
        apply(edits().delete(List.of(route("Region", "Mill"))));
        assertThat(document.text())
                .isEqualTo(Samples.with("Trade { cost 2 }", "Trade { cost 2 }\n  route Region -> Trade { cost 2 }"));
    }

    @Test
    void aRouteLosesItsBracesWithItsLastStatement() throws RefusedEditException {
        DiagramElement.OfRoute route = route("Region", "Centre");
        set(route, "single", "yes");
        set(route, "distances", "roads.csv");
        assertThat(document.text()).contains("{ cost 0.4 * distance  single  distances from \"roads.csv\" }");
        set(route, "cost", "");
        set(route, "distances", "");
        set(route, "single", "no");
        assertThat(document.text()).isEqualTo(Samples.with(" { cost 0.4 * distance }", ""));
    }

    @Test
    void deletesANodeWithAllThatNeedsIt() throws RefusedEditException {
        assertThat(edits().dependents(List.of(node("Mill"))))
                .containsExactly(
                        "route Centre -> Mill",
                        "indicator hulks",
                        "indicator share",
                        "require share >= 50%",
                        "plan Most");
        apply(edits().delete(List.of(node("Mill"))));
        assertThat(document.text()).doesNotContain("Mill").endsWith("""
                  route Centre -> Trade { cost 2 }
                }

                plan Design of Net { minimize cost }
                """);
        apply(edits().delete(List.of(node("Region"), CENTRE)));
        assertThat(document.text()).contains("network Net {\n  // all of it\n\n  sink Trade { accepts parts }\n}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"istanbul-elv", "serbia-network", "vehicle-factory", "weee-chain"})
    void deletingWhatWasAddedGivesBackTheSameBytes(String example) throws IOException, RefusedEditException {
        Document start = Samples.example(example);
        NetworkOutline network = start.networks().get(0);
        for (String kind : List.of("facility", "sink")) {
            document = start;
            String first = network.nodes().get(0).name();
            String name = edits().freshName(first);
            apply(edits().addNodeFrom(new DiagramElement.OfNode(network.name(), first), kind, name));
            assertThat(document.text())
                    .contains(kind + " " + first + "2 {}\n", "route " + first + " -> " + name + "\n");
            apply(edits().delete(List.of(new DiagramElement.OfNode(network.name(), name))));
            assertThat(document.text()).isEqualTo(start.text());
        }
    }

    @Test
    void aReconnectedRouteReadsTheColumnsOfItsNewEnd() throws RefusedEditException {
        document = Samples.document(Samples.with("0.4 * distance", "1 / Region.tonnes"));
        set(route("Region", "Centre"), "from", "Centre");
        assertThat(document.text()).contains("route Centre -> Centre { cost 1 / Centre.tonnes }");
    }

    @Test
    void setsThePeriodsOfANetwork() throws RefusedEditException {
        set(new DiagramElement.OfNetwork("Net"), "periods", "3");
        assertThat(document.text()).isEqualTo(Samples.with("network Net {\n", "network Net {\n  periods 3\n"));
    }

    @Test
    void renamesThroughTheNameProperty() throws RefusedEditException {
        set(node("Mill"), ModelEdits.NAME, "Steel works");
        assertThat(document.text()).isEqualTo(Samples.MODEL.replace("Mill", "\"Steel works\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 +", "5 passes elv", "5 } sink X {", "5 // five", "1,000"})
    void refusesAValueThatIsMoreOrLessThanOne(String value) {
        assertThatThrownBy(() -> set(CENTRE, "capacity", value))
                .isInstanceOf(RefusedEditException.class)
                .hasMessageContaining("Write a value");
    }

    @Test
    void refusesWhatCannotBe() {
        assertThatThrownBy(() -> edits().addRoute("Net", "Mill", "Centre"))
                .hasMessageContaining("Nothing leaves the sink Mill");
        assertThatThrownBy(() -> edits().addNode("Net", "sink", "Centre"))
                .hasMessageContaining("already has a node Centre");
        assertThatThrownBy(() -> set(node("Gone"), "capacity", "1")).hasMessageContaining("does not declare node Gone");

        document = Samples.document(Samples.with("capacity 1000", "capacity 1000 * *"));
        assertThat(edits().obstacle()).get().asString().contains("line 23");
        assertThatThrownBy(() -> edits().addNode("Net", "sink", "Depot"))
                .hasMessage(edits().obstacle().orElseThrow());
    }

    @Test
    void selectionFollowsBothWays() {
        assertThat(edits().elementsAt(Samples.caret(Samples.MODEL, "capa|city")))
                .containsExactly(CENTRE);
        assertThat(edits().elementsAt(Samples.caret(Samples.MODEL, "cost |2")))
                .containsExactly(route("Centre", "Mill"), route("Centre", "Trade"));
        assertThat(edits().span(node("Mill")).orElseThrow().in(Samples.MODEL)).isEqualTo("sink Mill { accepts hulk }");
    }

    private ModelEdits edits() {
        return new ModelEdits(document);
    }

    private void set(DiagramElement element, String key, String value) throws RefusedEditException {
        apply(edits().set(element, key, value));
    }

    private void apply(Change change) {
        document = Document.of(document.file(), Samples.after(document, change));
    }

    private static DiagramElement.OfNode node(String name) {
        return new DiagramElement.OfNode("Net", name);
    }

    private static DiagramElement.OfRoute route(String from, String to) {
        return new DiagramElement.OfRoute("Net", from, to, 0);
    }
}
