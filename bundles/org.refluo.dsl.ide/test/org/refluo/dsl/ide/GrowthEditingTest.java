package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.service.Hover;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.optimization.network.NetworkOutline;

/** The editing services on sizes, growth, closing, recipes, returns and trips. */
class GrowthEditingTest {
    static final String MODEL = """
            material wood, nail, boat, used

            locations Towns (built, size) { West: 1, 5  East: 0, 7 }

            network Net {
              periods 3
              source Raw { offers wood, nail max 100 }

              facility Yard at Towns {
                size Small { capacity size  opening cost 100 }
                size Large { capacity 200  opening cost 260 }
                existing where built as Small
                process wood: 95%, nail: 5% -> boat: 1
              }

              sink Shop { accepts boat price 40 -> used: 25% after 1 }
              sink Tip { accepts used }

              route Raw -> Yard { load 20  trip cost 3 }
              route Yard -> Shop
              route Shop -> Tip

              require opened(Yard, Large) <= 1
            }
            """;

    private static final Document DOCUMENT = Samples.document(MODEL);

    @Test
    void theSampleIsSoundAndFormatted() throws RefusedEditException {
        assertThat(DOCUMENT.diagnostics()).isEmpty();
        assertThat(DOCUMENT.format()).isEmpty();
        Document squeezed =
                Samples.document(with("  opening cost 100 }\n    size Large", " opening  cost 100}size Large"));
        assertThat(TextEdit.apply(squeezed.text(), squeezed.format())).isEqualTo(MODEL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            capacity 200  opening cost 260; |; capacity, opening cost, fixed cost, minimum, cost
            capacity 200; capacity bu|; built
            existing where built as Small; clo|; closing cost
            existing where built as Small; le|; lead time
            existing where built as Small; existing |; where, as
            existing where built as Small; expansion max 3 |; cost, upkeep
            built as Small; built as |; Small, Large
            5% -> boat; 5% un| -> boat; unbalanced
            boat: 1; boat: 1 af|; after
            Yard, Large; Yard, |; Small, Large
            trip cost 3; tr|; trip cost
            """)
    void completes(String phrase, String typed, String expected) {
        assertThat(proposals(with(phrase, typed))).startsWith(expected.split(", "));
    }

    @Test
    void aNameThatIsAlsoAKeywordStartsNoStatement() {
        assertThat(proposals(with(
                        "source Raw { offers wood, nail max 100 }", "source Raw at Towns { offers wood max size | }")))
                .contains("min", "cost")
                .doesNotContain("max", "price", "unbalanced");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            si|ze Small; size; one of its sizes
            opening co|st 260; opening cost; Growing into it
            wh|ere; where; Only the sites
            trip co|st; trip cost; each trip
            af|ter; after; periods later
            40 -|> used; ->; comes back
            Yard, La|rge; size Large; capacity 200
            """)
    void explains(String phrase, String heading, String text) {
        Hover hover = DOCUMENT.hover(Samples.caret(MODEL, phrase)).orElseThrow();
        assertThat(hover.heading()).isEqualTo(heading);
        assertThat(hover.text()).contains(text);
    }

    @Test
    void theDiagramLearnsOfSizesReturnsAndTrips() {
        NetworkOutline network = DOCUMENT.networks().get(0);
        NetworkOutline.NodeOutline yard = network.nodes().get(1);
        assertThat(yard.candidate()).isTrue();
        assertThat(yard.growth().existing()).isEqualTo(NetworkOutline.Existing.SOME);
        assertThat(yard.growth().sizes()).containsExactly("Small", "Large");
        assertThat(yard.activities().get(0).amounts()).containsExactly("95%", "5%");
        assertThat(network.nodes().get(2).activities().get(0).yields())
                .containsExactly(new NetworkOutline.YieldOutline("used", "25% after 1"));
        assertThat(network.routes().get(0).notes()).containsExactly("load 20");
        assertThat(network.routes().get(2).materials()).containsExactly("used");
    }

    @Test
    void aSizeIsInTheOutlineAndIsRenamedWithItsUses() throws RefusedEditException {
        OutlineItem network = DOCUMENT.outline().get(2);
        assertThat(network.children().get(1).children())
                .extracting(OutlineItem::name)
                .containsExactly("Small", "Large");
        assertThat(Samples.after(
                        DOCUMENT, DOCUMENT.rename(Samples.caret(MODEL, "Yard, La|rge"), "Very big", List.of())))
                .isEqualTo(MODEL.replace("Large", "\"Very big\""));
        assertThat(set(DOCUMENT, "Yard", "size.1.name", "Pilot").text()).isEqualTo(MODEL.replace("Small", "Pilot"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"boat: 0.7", "boat: 1.2"})
    void yieldsThatDoNotAddUpCanBeDeclaredUnbalanced(String yields) {
        Document faulty = Samples.document(with("boat: 1", yields));
        Change fix = faulty.fixes(faulty.diagnostics().get(0)).stream()
                .filter(one -> one.label().contains("'unbalanced'"))
                .findFirst()
                .orElseThrow();
        Document mended = Samples.document(Samples.after(faulty, fix));
        assertThat(mended.text()).isEqualTo(with("-> boat: 1", "unbalanced -> " + yields));
        assertThat(mended.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Yard; size.2.cost; 4; opening cost 260; opening cost 260  cost 4
            Yard; size.1.capacity; ''; 'capacity size  '; ''
            Yard; size.2.name; ''; '    size Large { capacity 200  opening cost 260 }|'; ''
            Yard; size.new; Very big; 260 }; 260 }|    size "Very big" {}
            Yard; existing.as; Large; as Small; as Large
            Yard; existing.where; ''; ' where built'; ''
            Yard; 2.existing; yes; as Small; as Small|    existing
            Yard; expansion; yes; as Small; as Small|    expansion
            Yard; process.1.materials; wood: 0.9, nail: 0.1; 95%, nail: 5%; 0.9, nail: 0.1
            Yard; process.1.unbalanced; yes; 5% ->; 5% unbalanced ->
            Shop; accepts.1.yields; ''; ' -> used: 25% after 1'; ''
            Shop; accepts.1.max; 8; boat price; boat max 8 price
            Tip; accepts.1.yields; wood: 10% after 2; accepts used; accepts used -> wood: 10% after 2
            Tip; closing; -5; { accepts used; { closing cost -5  accepts used
            """)
    void aPropertyChangesNothingButItsText(String node, String key, String value, String before, String after)
            throws RefusedEditException {
        assertThat(set(DOCUMENT, node, key, value).text())
                .isEqualTo(with(before.replace('|', '\n'), after.replace('|', '\n')));
    }

    @Test
    void optionsAreWrittenInTheOrderOfTheirDescription() throws RefusedEditException {
        Document expanding = set(DOCUMENT, "Yard", "expansion", "yes");
        assertThat(set(set(expanding, "Yard", "expansion.upkeep", "2"), "Yard", "expansion.max", "9")
                        .text())
                .contains("expansion max 9 upkeep 2\n");
    }

    @Test
    void aValueCannotSmuggleInAnotherStatementOrOption() {
        assertThatThrownBy(() -> set(DOCUMENT, "Yard", "size.1.capacity", "5 cost 3"))
                .isInstanceOf(RefusedEditException.class);
        assertThatThrownBy(() -> set(DOCUMENT, "Yard", "existing.where", "built as Large"))
                .isInstanceOf(RefusedEditException.class);
        assertThatThrownBy(() -> set(DOCUMENT, "Yard", "size.new", "Small")).hasMessageContaining("already has a size");
    }

    /** So a statement that is described is also in the Properties view and in Sirius. */
    @Test
    void everyDescribedStatementCanBeSetAndReadBack() throws RefusedEditException {
        for (StatementType type : Statements.in(Block.ROUTE)) {
            assertRoundTrip(new DiagramElement.OfRoute("Net", "Shop", "Tip", 0), type);
        }
        for (StatementType type : Statements.ofSitesIn(Block.SINK)) {
            if (!type.hasBlock()) {
                assertRoundTrip(new DiagramElement.OfNode("Net", "Tip"), type);
            }
        }
    }

    private static void assertRoundTrip(DiagramElement element, StatementType type) throws RefusedEditException {
        boolean flag = type.value() == ValueKind.NONE;
        String value = flag ? "yes" : type.value().sample();
        Document changed = set(DOCUMENT, element, type.keyword(), value);
        assertThat(changed.text()).contains(type.sample());
        assertThat(new ModelEdits(changed).properties(element))
                .anyMatch(row -> row.key().equals(type.keyword()) && row.value().equals(value));
        assertThat(set(changed, element, type.keyword(), flag ? "no" : "")
                        .text()
                        .replace("used, x", "used"))
                .isEqualTo(MODEL);
    }

    private static Document set(Document document, String node, String key, String value) throws RefusedEditException {
        return set(document, new DiagramElement.OfNode("Net", node), key, value);
    }

    private static Document set(Document document, DiagramElement element, String key, String value)
            throws RefusedEditException {
        return Samples.document(Samples.after(document, new ModelEdits(document).set(element, key, value)));
    }

    private static List<String> proposals(String text) {
        return Samples.document(text.replace("|", "")).complete(text.indexOf('|')).stream()
                .map(Proposal::label)
                .toList();
    }

    private static String with(String phrase, String replacement) {
        assertThat(MODEL).containsOnlyOnce(phrase);
        return MODEL.replace(phrase, replacement);
    }
}
