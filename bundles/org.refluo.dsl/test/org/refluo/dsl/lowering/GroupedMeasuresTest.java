package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.sound;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Requirement;

/** Sums, groups and named routes in requirements. */
class GroupedMeasuresTest {
    private static String model(String requirement) {
        return """
                material m
                locations T (region text, co2) { A: North, 2  B: South, 3  C: North, 5 }
                network N {
                  periods 2
                  source S at T { supplies m amount 1 }
                  sink K at T where co2 > 2 { accepts m }
                  sink Tip { accepts m }
                  route S -> K as Rail
                  route S -> Tip as Rail
                  require %s
                }
                """.formatted(requirement);
    }

    private static String shown(Place place) {
        return place.node() + (place.isWholeNode() ? "" : place.site());
    }

    private static String shown(Measure measure) {
        if (measure instanceof Measure.Flow flow) {
            return shown(flow.from()) + ">" + shown(flow.to()) + (flow.label() == null ? "" : ":" + flow.label());
        }
        if (measure instanceof Measure.RouteSpending paid) {
            return "$" + shown(paid.from()) + ">" + shown(paid.to());
        }
        return shown(measure instanceof Measure.Inflow in ? in.place() : ((Measure.Outflow) measure).place());
    }

    /** Each requirement as its terms and its limit in the second period. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(co2 * inflow(K) for each K) <= 9                        | 3 K0 + 5 K1 <= 9
            sum(sum(K.co2 * flow(S.A, K) for each K) for each T) <= 9   | 9 S0>K0 + 15 S0>K1 <= 9
            inflow(K) <= co2 / sum(co2 for each K) for each K           | 1 K0 <= 0.375; 1 K1 <= 0.625
            if(period > 1, inflow(K), outflow(S)) <= 9                  | 1 K + 0 S <= 9
            inflow(K) + outflow(S) <= 9 for each region                 | 1 K0 + 1 S1 <= 9; 1 K1 + 1 S0 + 1 S2 <= 9
            inflow(Tip) + outflow(S) <= sum(co2 for each S) for each region | 1 Tip + 1 S0 + 1 S2 <= 7; 1 Tip + 1 S1 <= 3
            flow(Rail) <= 9                                             | 1 S>K:Rail + 1 S>Tip:Rail <= 9
            spending(Rail) <= 9                                         | 1 $S>K + 1 $S>Tip <= 9
            flow(Rail, m) <= co2 for each K                             | 1 S>K0:Rail + 1 S>Tip:Rail <= 3; 1 S>K1:Rail + 1 S>Tip:Rail <= 5
            """)
    void writesOut(String requirement, String expected) {
        assertThat(sound(model(requirement)).network("N").requirements().stream()
                        .map(one -> one.left().terms().stream()
                                        .map(term -> term.factor().at(1) + " " + shown(term.measure()))
                                        .collect(Collectors.joining(" + "))
                                + " <= " + one.right().constant().at(1))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected);
    }

    @Test
    void aGroupIsNamedInItsRequirement() {
        assertThat(sound(model("outflow(S) <= 9 for each region")).network("N").requirements())
                .extracting(Requirement::text)
                .containsExactly("outflow(S) <= 9 for region North", "outflow(S) <= 9 for region South");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unknown-name   | inflow(K) <= 1 for each «regio»     | Did you mean region?
            unknown-name   | flow(«Rial») <= 1                   | Did you mean Rail?
            misplaced      | inflow(K) <= 1 for each «co2»       | co2 text
            misplaced      | inflow(Tip) <= 1 for each «region»  | names no node
            non-linear     | max(«inflow(K)», 1) <= 2            | function
            non-linear     | if(«inflow(K)» > 1, 1, 2) <= 2      | condition
            duplicate-name | cost <= 1  route S -> Tip as «K»    | already a sink
            """)
    void refuses(String code, String requirement, String message) {
        assertThat(fault(code, model(requirement)).message()).contains(message);
    }
}
