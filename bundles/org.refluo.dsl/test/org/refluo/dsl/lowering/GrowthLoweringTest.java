package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.network;
import static org.refluo.dsl.Models.sound;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Size;

/** Sizes, growth, closing, recipes, returns and trips, from their text to the network's records. */
class GrowthLoweringTest {
    private static String withFacility(String statements) {
        return network("periods 3  facility F at Towns { " + statements + " }  route S -> F  route F -> K");
    }

    private static Node facility(String statements) {
        return sound(withFacility(statements)).network("N").node("F");
    }

    /** At the second site, in the first period. */
    private static Map<NodeValue, Double> numbers(Map<NodeValue, SiteValue> values) {
        return values.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().at(1, 0).mode()));
    }

    @Test
    void eachValueOfANodeReachesItsOwnPlace() {
        Node node = facility("""
                passes a  capacity 90  minimum tonnes  opening cost 2  fixed cost 3  closing cost -4  lead time 1
                expansion upkeep 7 max 5 cost 6  buildable 2 - period""");
        assertThat(numbers(node.values()))
                .isEqualTo(Map.of(
                        NodeValue.CAPACITY,
                        90.0,
                        NodeValue.MINIMUM,
                        30.0,
                        NodeValue.OPENING_COST,
                        2.0,
                        NodeValue.FIXED_COST,
                        3.0,
                        NodeValue.CLOSING_COST,
                        -4.0,
                        NodeValue.LEAD_TIME,
                        1.0,
                        NodeValue.EXPANSION_MAX,
                        5.0,
                        NodeValue.EXPANSION_COST,
                        6.0,
                        NodeValue.EXPANSION_UPKEEP,
                        7.0,
                        NodeValue.BUILDABLE,
                        1.0));
        assertThat(IntStream.range(0, 3).mapToObj(period -> node.mayGrow(0, period)))
                .containsExactly(false, true, false);
    }

    @Test
    void anExpansionWithoutOptionsIsFree() {
        assertThat(facility("passes a  capacity 1  expansion").mayExpand()).isTrue();
    }

    @Test
    void sizesKeepTheirOrderAndTheirOwnValues() {
        Node node = facility("""
                size Small { capacity tonnes  cost 6  opening cost 1  fixed cost 2  minimum 3 }
                size Large { capacity 80 }
                fixed cost 9  passes a""");
        assertThat(node.sizes()).extracting(Size::name).containsExactly("Small", "Large");
        assertThat(numbers(node.sizes().get(0).values()))
                .isEqualTo(Map.of(
                        NodeValue.CAPACITY,
                        30.0,
                        NodeValue.UNIT_COST,
                        6.0,
                        NodeValue.OPENING_COST,
                        1.0,
                        NodeValue.FIXED_COST,
                        2.0,
                        NodeValue.MINIMUM,
                        3.0));
        assertThat(numbers(node.values())).isEqualTo(Map.of(NodeValue.FIXED_COST, 9.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            existing                                                  | Small | Small
            existing as Large                                         | Large | Large
            existing where longitude                                  | none  | Small
            existing  existing as Large where longitude               | Small | Large
            existing where longitude  existing where 1 - longitude    | Small | Small
            """)
    void existingSitesHaveTheFirstSizeUnlessOneIsNamed(String statements, String west, String east) {
        Node node = facility(statements + "  size Small { capacity 50 }  size Large { capacity 90 }  passes a");
        assertThat(IntStream.range(0, 2)
                        .mapToObj(site -> node.exists(site)
                                ? node.sizes().get(node.existingSize(site)).name()
                                : "none"))
                .containsExactly(west, east);
    }

    @Test
    void aRecipeIsOneProcessAndAMaterialMayComeOutAtSeveralTimes() {
        Node node = sound(network("""
                periods 3
                source T { offers b max 1 }
                facility F { process a: 2, b: 0.5 unbalanced -> a: 1, a: 0.25 after 2 }
                route S, T -> F  route F -> K""")).network("N").node("F");
        assertThat(node.activities()).singleElement().isInstanceOfSatisfying(Activity.Process.class, process -> {
            assertThat(process.ingredients())
                    .map(one -> one.material().name() + " " + one.at(0, 0))
                    .containsExactly("a 2", "b 0.5");
            assertThat(process.unbalanced()).isTrue();
            assertThat(process.yields()).map(output -> output.delay(0, 0)).containsExactly(0, 2);
        });
    }

    @Test
    void aRouteCarriesASinksReturns() {
        Network network = sound(network("""
                periods 2
                sink Shop { accepts a -> b: 30% after 1 price 4 }
                sink Tip { accepts b }
                route S -> K, Shop  route Shop -> Tip""")).network("N");
        assertThat(network.routes().get(2).materials())
                .extracting(Material::name)
                .containsExactly("b");
    }

    @Test
    void eachValueOfARouteReachesItsOwnPlace() {
        Route route = sound(
                        network(
                                "periods 3  route S -> K { cost 6  fixed cost 2  min 3  max 50  load K.tonnes  trip cost 5  takes 1 }"))
                .network("N")
                .routes()
                .get(0);
        assertThat(Stream.of(
                        RouteValue.COST,
                        RouteValue.FIXED_COST,
                        RouteValue.MIN,
                        RouteValue.MAX,
                        RouteValue.LOAD,
                        RouteValue.TRIP_COST,
                        RouteValue.TRANSIT_TIME))
                .map(key -> route.value(key).at(0, 1, 0).mode())
                .containsExactly(6.0, 2.0, 3.0, 50.0, 30.0, 5.0, 1.0);
    }

    @Test
    void openedCountsOneSizeOfItsOwnNode() {
        String nodes = """
                sink M { size Large { capacity 1 }  accepts a }
                sink O { size Small { capacity 1 }  accepts a }
                route S -> K, M, O
                """;
        Network network =
                sound(network(nodes + "indicator n = opened(M, Large)")).network("N");
        assertThat(network.indicators().get(0).value().terms())
                .singleElement()
                .extracting(LinearFormula.Term::measure)
                .isEqualTo(new Measure.Opened(Place.of("M"), "Large"));
        assertThat(fault(DiagnosticCodes.UNKNOWN_NAME, network(nodes + "indicator n = opened(M, «Small»)"))
                        .message())
                .contains("no size called Small", "Large");
        fault(DiagnosticCodes.UNKNOWN_NAME, network(nodes + "indicator n = opened(«Nowhere», Small)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            passes a  size A { }  size «A» { }                         | duplicate-name | already a size called A
            passes a  size Large { }  existing as «Lrage»              | unknown-name   | Did you mean Large
            passes a  size A { «available» 1 }                         | misplaced      | A size has no 'available'
            passes a  size A { cost 1  «cost 2» }                      | repeated       | 'cost' already
            passes a  size A { «passes» a }                            | syntax         | belongs in the block of a source
            passes a  capacity 1  «minimum 2»                          | minimum-above-capacity | capacity
            passes a  minimum «-2»                                     | negative-value | 'minimum'
            passes a  expansion max «-2»                               | negative-value | 'max'
            passes a  expansion  «expansion max 2»                     | repeated       | 'expansion' already
            passes a  opening cost 1  lead time «-1»                   | negative-value | 'lead time'
            passes a «unbalanced»                                      | unknown-option | 'passes' has no option
            capacity 5  «min» 3  passes a                              | syntax         | 'minimum'
            «load» 3  passes a                                         | syntax         | block of a route
            «process» a: 1, b -> a: 1                                  | incomplete     | with its amount
            process a: «-1» -> a: 1                                    | negative-value | 'amount'
            process a -> a: 50% after 1, «a: 50% after 1»              | repeated       | The yield of a after 1
            process a -> a: 50%, «a: 50% after 0»                      | repeated       | The yield of a already
            process a -> a: 1 after «-1»                               | negative-value | 'after'
            """)
    void aMistakeInANodeIsBlamedWhereItStands(String statements, String code, String message) {
        assertThat(fault(code, withFacility(statements)).message()).contains(message);
    }

    @Test
    void aSinksReturnsHaveNoRest() {
        fault(DiagnosticCodes.MISPLACED, network("sink M { accepts a -> a: «rest» }  route S -> M  route M -> K"));
    }

    @Test
    void aRoutesFixedCostCannotBeNegative() {
        fault(DiagnosticCodes.NEGATIVE_VALUE, network("route S -> K { fixed cost «-1» }"));
    }

    /** A model that was written before these words were keywords means what it meant. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "size",
                "expansion",
                "upkeep",
                "minimum",
                "existing",
                "where",
                "as",
                "closing",
                "buildable",
                "lead",
                "time",
                "unbalanced",
                "after",
                "load",
                "trip",
                "takes"
            })
    void aNewKeywordIsStillANameAtTheEndOfEveryStatement(String word) {
        Network network = sound("""
                material #, other
                parameter # = 0.5
                network N {
                  source S { offers other, # max # capacity # }
                  facility F { passes # fixed cost # process other -> other: #, #: # available 2 * # }
                  sink # { capacity # accepts other, # }
                  route S -> F { cost # max # carrying other, # }
                  route F -> #
                }
                """.replace("#", word)).network("N");
        assertThat(numbers(network.node("F").values()))
                .isEqualTo(Map.of(NodeValue.FIXED_COST, 0.5, NodeValue.AVAILABLE, 1.0));
        assertThat(network.node("F").activities())
                .noneMatch(activity -> activity instanceof Activity.Process process && process.unbalanced());
        assertThat(network.routes().get(0).values()).containsOnlyKeys(RouteValue.COST, RouteValue.MAX);
    }
}
