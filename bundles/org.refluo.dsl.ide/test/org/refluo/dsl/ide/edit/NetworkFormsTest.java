package org.refluo.dsl.ide.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.Samples;
import org.refluo.dsl.ide.text.RefusedEditException;

/** What the form of a node or a route offers to someone who does not know the language. */
class NetworkFormsTest {
    private static final DiagramElement PLANT = new DiagramElement.OfNode("N", "Plant");
    private static final DiagramElement ROUTE = new DiagramElement.OfRoute("N", "Town", "Plant", 0);

    private Document document = Samples.document("""
            units { mass: "t"  money: "EUR" }
            parameter share = 30%
            material elv, hulk, parts
            locations Towns (latitude, longitude, tonnes) { Bor: 44, 22, 5  "Novi Sad": 45, 19, 7 }

            network N {
              source Town at Towns { supplies elv amount tonnes }
              facility Plant at Towns {
                // Rented.
                process elv -> hulk: 50%, parts: share
              }
              sink Mill { accepts hulk, parts }

              route Town -> Plant, Mill { cost 3 }
            }
            """);

    @Test
    void aFieldHasItsUnitAndTheNamesThatItMayUse() {
        assertThat(List.of("capacity", "opening", "fixed", "process.1.cost", "lead"))
                .map(key -> property(PLANT, key).unit())
                .containsExactly("t", "EUR", "EUR/period", "EUR/t", "periods");
        assertThat(property(PLANT, "capacity").names()).containsSubsequence("tonnes", "share", "period");
        assertThat(property(ROUTE, "cost").names()).contains("distance", "from.tonnes", "to.tonnes");
        assertThat(property(PLANT, "at").choices()).containsExactly("Towns", "Towns.Bor", "Towns.\"Novi Sad\"");
    }

    @Test
    void aTickMakesTheSitesCandidates() throws RefusedEditException {
        String before = document.text();

        set(PLANT, "candidates", Property.YES);
        assertThat(property(PLANT, "opening").value()).isEqualTo("0");

        set(PLANT, "candidates", Property.NO);
        assertThat(document.text()).isEqualTo(before);
    }

    @Test
    void yieldsAreATableWithTheirSum() throws RefusedEditException {
        assertThat(property(PLANT, "process.1.yield.sum").value()).isEqualTo("80%");

        set(PLANT, "process.1.yield.new", "fluff");
        set(PLANT, "process.1.yield.3", "rest");
        set(PLANT, "process.1.yield.1", "");

        assertThat(document.text()).contains("process elv -> parts: share, fluff: rest", "parts, fluff\n");
        assertThat(property(PLANT, "process.1.yield.sum").value()).isEqualTo("30% and the rest");
        assertThatThrownBy(() -> set(PLANT, "process.1.yield.1", "1, hulk: 2")).hasMessageContaining("cannot be read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | ''      | 0.4   | 0.4 * distance
            3                         | ''      | a + b | 3 + (a + b) * distance
            3 - a                     | ''      | 2     | 3 - a + 2 * distance
            distance * a / 2 + 5      | a / 2   | 1     | 1 * distance + 5
            5 + (1, 2, 3) * distance  | (1, 2, 3) | ''  | 5
            """)
    void theCostPerTonneKilometreIsOneTermOfTheCost(String cost, String rate, String typed, String changed)
            throws RefusedEditException {
        assertThat(new DistanceRate(cost).rate()).isEqualTo(rate);
        assertThat(new DistanceRate(cost).with(typed)).isEqualTo(changed);
    }

    @Test
    void aRouteTakesItsRateAndTheNetworkItsIndicatorsAndRequirements() throws RefusedEditException {
        DiagramElement network = new DiagramElement.OfNetwork("N");

        set(ROUTE, "cost.rate", "0.4");
        set(network, "indicator.1", "sold = inflow(Mill)");
        set(network, "require.1", "sold >= 1 overall");

        assertThat(property(ROUTE, "cost.rate").unit()).isEqualTo("EUR/(t·km)");
        assertThat(property(network, "require.2").names()).contains("inflow", "Mill", "sold");
        assertThat(document.text())
                .contains("route Town -> Plant { cost 3 + 0.4 * distance }", "route Town -> Mill { cost 3 }")
                .endsWith("  indicator sold = inflow(Mill)\n  require sold >= 1 overall\n}\n");
    }

    @Test
    void pastedNodesGetNamesOfTheirOwnAndKeepTheRoutesAmongThem() throws RefusedEditException {
        String clipboard = new ModelEdits(document).copy("N", List.of("Town", "Plant"));

        ModelEdits.Pasted again = new ModelEdits(document).paste("N", clipboard);
        assertThat(again.nodes()).containsExactly("Town2", "Plant2");
        assertThat(Samples.after(document, again.change()))
                .contains("  facility Plant2 at Towns {\n    // Rented.\n", "  route Town2 -> Plant2 { cost 3 }\n");

        Document empty = Samples.document("");
        assertThat(Samples.after(
                        empty, new ModelEdits(empty).paste("M", clipboard).change()))
                .contains("material elv, hulk, parts", "source Town at Towns", "route Town -> Plant");
        assertThatThrownBy(() -> new ModelEdits(document).paste("N", "Bor\t44")).hasMessageContaining("Only nodes");
    }

    private Property property(DiagramElement element, String key) {
        return new ModelEdits(document)
                .properties(element).stream()
                        .filter(property -> property.key().equals(key))
                        .findFirst()
                        .orElseThrow();
    }

    private void set(DiagramElement element, String key, String value) throws RefusedEditException {
        document = Samples.document(Samples.after(document, new ModelEdits(document).set(element, key, value)));
    }
}
