package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.network;
import static org.refluo.dsl.Models.sound;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.value.Uncertain;

class NetworkLoweringTest {
    private static final double DEGREE = 111.19508;

    private static Route route(String statements, String... files) {
        return sound(network(statements), files).network("N").routes().get(0);
    }

    @Test
    void aValueVariesWithTheSiteAndThePeriod() {
        Network network = sound("parameter trend = 2 ^ period\n" + network("""
                        periods 2
                        facility F at Towns { capacity tonnes * trend + series(0, 1)  passes a }
                        route S -> F  route F -> K
                        """)).network("N");
        SiteValue capacity = network.node("F").capacity();
        assertThat(List.of(capacity.at(0, 0), capacity.at(0, 1), capacity.at(1, 0), capacity.at(1, 1)))
                .extracting(Uncertain::mode)
                .containsExactly(20.0, 41.0, 60.0, 121.0);
    }

    @Test
    void aCellInTheModelMayBeASeries() {
        Node node = sound("locations L (room) { A: series(1, 2)  B: 5 }\n"
                        + network("periods 2  sink M at L { accepts a max room }  route S -> K, M"))
                .network("N")
                .node("M");
        SiteValue max = node.activities().get(0).max();
        assertThat(List.of(max.at(0, 1), max.at(1, 1))).containsExactly(Uncertain.of(2), Uncertain.of(5));
    }

    @Test
    void aStatementStandsOnceForEachMaterial() {
        Network network = sound(network("""
                        source T { offers a, b max 5 }
                        facility F { process a, b cost 2 -> a: 25%, b: rest max 9 }
                        sink M { accepts a, b }
                        route S, T -> F  route F -> K, M
                        """)).network("N");
        assertThat(network.node("F").activities()).hasSize(2).allSatisfy(activity -> {
            assertThat(activity.max().at(0, 0)).isEqualTo(Uncertain.of(9));
            assertThat(((Activity.Process) activity).yields())
                    .extracting(Yield::isRest)
                    .containsExactly(false, true);
        });
        assertThat(network.routes())
                .extracting(route -> route.name() + " " + route.materials().size())
                .containsExactly("S -> F 1", "T -> F 2", "F -> K 1", "F -> M 2");
    }

    @Test
    void aRouteReadsTheDistanceAndTheColumnsOfItsEnds() {
        Route route = route("route S -> K { cost 2 * distance + S.tonnes - to.tonnes / 10  max K.tonnes }");
        assertThat(route.cost().at(0, 1, 0).mode()).isCloseTo(2 * DEGREE + 10 - 3, within(1e-4));
        assertThat(route.cost().at(1, 1, 0).mode()).isEqualTo(27);
        assertThat(route.max().at(0, 1, 0).mode()).isEqualTo(30);
    }

    @Test
    void withinDropsThePairsThatAreFurtherApart() {
        Route route = route("periods 2  route S -> K { within series(111, 112) }");
        assertThat(List.of(route.joins(0, 0, 0), route.joins(0, 1, 0), route.joins(0, 1, 1)))
                .containsExactly(true, false, true);
    }

    @Test
    void matricesAreReadByNameAndAnEmptyCellIsNoLink() {
        Route route = route(
                "route S -> K { cost 2 * distance  distances from \"km.csv\"  costs from \"toll.csv\" }",
                "km.csv",
                "km,east,WEST,Elsewhere\nEast,1,,9\nWest,3,4,9\n",
                "toll.csv",
                ",West,East\nWest,,\"[1, 2]\"\nEast,5,6\n");
        assertThat(List.of(route.joins(0, 0, 0), route.joins(0, 1, 0), route.joins(1, 0, 0), route.joins(1, 1, 0)))
                .containsExactly(false, true, false, true);
        assertThat(route.cost().at(0, 1, 0)).isEqualTo(Uncertain.interval(7, 8));
        assertThat(route.distances().between(1, 1)).isEqualTo(1);
    }

    @Test
    void aFaultOfAMatrixIsInItsFile() {
        String text = network("route S -> K { distances from \"km.csv\" }");
        fault(DiagnosticCodes.NEGATIVE_VALUE, text, "km.csv", ",West,East\nWest,1,«-2»\nEast,3,4\n");
        fault(DiagnosticCodes.UNKNOWN_NAME, text, "km.csv", ",West,East\nWest,1,2\n«Eats»,3,4\n");
        fault(
                DiagnosticCodes.MISSING_CELL,
                text.replace("\"km.csv\"", "«\"km.csv\"»"),
                "km.csv",
                ",West,East\nWest,1,2\n");
    }

    @Test
    void aNegativeAmountIsBlamedOnItsCell() {
        fault(
                DiagnosticCodes.NEGATIVE_VALUE,
                "locations L (t) from \"l.csv\"\n" + network("source T at L { supplies a amount 2 * t }"),
                "l.csv",
                "name,t\nA,1\nB,«-3»\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            negative-value | sink M { capacity «[-1, 2]» }                           | cannot be negative
            negative-value | facility F { process a -> b: «-5%» }                    | 'yield'
            negative-value | route S -> K { max «100 - distance» }                   | from West to East
            not-finite     | route S -> K { cost «1 / distance» }                    | from West to West
            not-finite     | sink M at Towns { capacity «1 / (tonnes - 30)» }        | at East
            series-length  | periods 3  sink M { capacity «series(1, 2)» }           | 2 values, but the network has 3 periods
            out-of-range   | periods «1.5»                                           | whole number
            no-coordinates | sink M { accepts a }  route S -> M { cost «distance» }  | Place it with 'at'
            no-coordinates | sink M { accepts a }  route S -> M { «within 5» }       | 'within' needs
            ambiguous-name | facility F at Towns { }  route F -> F { max «F.tonnes» } | from.tonnes or to.tonnes
            ambiguous-name | source T { }  route S, T -> K { max «S.tonnes» }        | neither end
            incomplete     | source T { «supplies a cost 1» }                        | needs an 'amount'
            misplaced      | sink M { «passes» a }                                   | Use 'accepts'
            misplaced      | facility F { process a -> b: «rest» / 2 }               | whole yield
            misplaced      | sink M «at Towns top 1» { }                             | choose from a ranking
            unknown-option | sink M { accepts a «amount» 1 }                         | 'min', 'max', 'cost' or 'price'
            repeated       | sink M { accepts a max 1 «max 2» }                      | 'max' already
            repeated       | sink M { accepts a  «accepts b, a» }                    | 'accepts a' already
            repeated       | sink M { accepts a, «a» }                               | twice
            repeated       | sink M { fixed cost 1  «fixed cost 2» }                 | 'fixed cost' already
            repeated       | facility F { process a -> b: 50%, «b: 50%» }            | The yield of b
            repeated       | periods 2  «periods 3»                                  | 'periods' already
            out-of-range   | sink M { accepts a «min 3» max 2 }  route S -> K, M     | above the max
            unknown-distance | sink M { accepts a }  «route S -> K, M»  indicator i = haulage(S, M) | 'haulage' needs
            no-effect      | route S -> K { cost 1 }  «route S -> K»                 | for nothing
            empty-route    | route S -> K  «route K -> S»                            | Turn it round
            unreached-node | route S -> K  «sink M { accepts a }»                    | Nothing reaches M
            yields-over    | facility F { «process a -> a: 120%» }  route S -> F  route F -> K | 120%
            nowhere-to-go  | facility F { «process a -> b: 1» }  route S -> F, K     | nowhere to go
            """)
    void reports(String code, String statements, String message) {
        assertThat(fault(code, network(statements)).message()).contains(message);
    }
}
