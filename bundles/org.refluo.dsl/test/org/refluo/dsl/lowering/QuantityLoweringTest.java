package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.network;
import static org.refluo.dsl.Models.sound;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.optimization.network.Indicator;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.value.Uncertain;

class QuantityLoweringTest {
    private static Network with(String statements) {
        return sound(network("route S -> K\n" + statements)).network("N");
    }

    /** Such as {@code 2 Inflow + -1 COST + 5}. */
    private static String shown(LinearFormula linear) {
        Stream<String> terms = linear.terms().stream()
                .map(term -> term.factor().at(0) + " "
                        + (term.measure() instanceof Measure.Money
                                ? term.measure()
                                : term.measure().getClass().getSimpleName()));
        return Stream.concat(terms, Stream.of(linear.constant().at(0).toString()))
                .collect(Collectors.joining(" + "));
    }

    private static String shown(LinearFormula numerator, LinearFormula denominator) {
        return denominator == null ? shown(numerator) : "(" + shown(numerator) + ") / (" + shown(denominator) + ")";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 * (inflow(K) - cost / 4) + 5     | 2 Inflow + -0.5 COST + 5
            -(other + other) * [1, 2]          | [-12, -6] Outflow + 0
            100 * inflow(K) / other            | (100 Inflow + 0) / (3 Outflow + 0)
            1 - inflow(K) / other              | (3 Outflow + -1 Inflow + 0) / (3 Outflow + 0)
            cost / other + revenue / other     | (1 COST + 1 REVENUE + 0) / (3 Outflow + 0)
            2 ^ 3 * opened(K)                  | 8 Opened + 0
            """)
    void writesAnIndicatorOut(String expression, String expected) {
        Indicator indicator = with("indicator i = " + expression + "  indicator other = 3 * outflow(S)")
                .indicators()
                .get(0);
        assertThat(shown(indicator.value(), indicator.denominator())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost <= 2 * inflow(K)                      | 1 COST + 0 AT_MOST 2 Inflow + 0
            80% <= inflow(K) / outflow(S)              | (1 Inflow + 0) / (1 Outflow + 0) AT_LEAST 0.8
            cost / inflow(K) = revenue / inflow(K)     | (1 COST + -1 REVENUE + 0) / (1 Inflow + 0) EQUAL 0
            inflow(K) / cost >= 1                      | (1 Inflow + 0) / (1 COST + 0) AT_LEAST 1
            """)
    void bringsARatioToTheLeft(String comparison, String expected) {
        Requirement requirement = with("require " + comparison).requirements().get(0);
        assertThat(shown(requirement.left(), requirement.denominator()) + " " + requirement.relation() + " "
                        + shown(requirement.right()))
                .isEqualTo(expected);
        assertThat(requirement.text()).isEqualTo(comparison);
    }

    @Test
    void forEachMeansTheSiteButAnIndicatorStaysWhole() {
        Requirement east = with("indicator all = inflow(K)  require inflow(K) <= tonnes + all for each K overall")
                .requirements()
                .get(1);
        assertThat(east.left()).isEqualTo(LinearFormula.of(new Measure.Inflow(new Place("K", 1), null)));
        assertThat(east.right().terms().get(0).measure()).isEqualTo(new Measure.Inflow(Place.of("K"), null));
        assertThat(east.right().constant()).isEqualTo(Series.of(Uncertain.of(30)));
        assertThat(east.overall()).isTrue();
    }

    @Test
    void aCostThatCanBeNegativeIsNoDenominator() {
        fault(
                DiagnosticCodes.NON_LINEAR,
                network("route S -> K { cost 5 - distance }  «require inflow(K) / cost <= 1»"));
        sound(network("route S -> K { cost 5 + distance }  require inflow(K) / cost <= 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            non-linear      | require «cost * inflow(K)» <= 1                  | multiplies two things
            non-linear      | require «cost ^ 2» <= 1                          | power
            non-linear      | require «cost / inflow(K) / inflow(K)» <= 1      | ratio of ratios
            non-linear      | «require cost / inflow(K) <= revenue»            | only a number
            non-linear      | «require cost / profit <= 1»                     | can be negative
            non-linear      | «require cost / (inflow(K) - 1) <= 1»            | can be negative
            non-linear      | indicator i = [«cost», 2]                        | inside an interval
            cycle           | indicator «i» = j  indicator j = i + cost        | through j
            malformed-value | indicator i = «flow(S)»                          | flow(Node, Node[, material])
            malformed-value | indicator i = inflow(«3»)                        | inflow(Node[, material])
            unknown-name    | indicator share = «K»                            | such as inflow(K)
            no-effect       | indicator i = «inflow(K, b)»                     | no route carries b to K
            no-effect       | indicator i = «stock(K)»                         | does not store
            no-effect       | require cost <= 1 for each «K»                   | same for each site
            """)
    void reports(String code, String statements, String message) {
        assertThat(fault(code, network("route S -> K\n" + statements)).message())
                .contains(message);
    }
}
