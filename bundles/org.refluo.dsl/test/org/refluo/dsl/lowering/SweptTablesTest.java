package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.Models;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.SiteValue;

/** What is read for one run must not leak into another, wherever in a table a parameter stands. The data are constructed. */
class SweptTablesTest {
    private static final String MODEL = """
            material m
            parameter first = 1  parameter joined = 1  parameter gap = 1  parameter factor = 1
            parameter subset = 1  parameter placed = 1  parameter listed = 1  parameter linked = 1
            locations Towns (size, tonnes summed default gap, mass = tonnes * size * factor)
              from "towns.csv" where Edition = first  from "tonnes.csv" where Edition = joined
            locations Large = Towns where size > subset
            locations Plots (room) { Hill: 2  Dale: 3 }
            links Arcs (km, mode) from "arcs.csv" where Edition = listed
            network N {
              source S at Towns { supplies m amount mass + sum(size for each Large) }
              sink K at Plots where room > placed { accepts m }
              route S -> K { along Arcs where mode = linked  cost km }
            }
            plan P of N { minimize cost %s }
            """;
    private static final String[] FILES = {
        "towns.csv", "Town,Edition,Size\nAsh,1,2\nElm,1,3\nElm,2,5\nAsh,2,7\n",
        "tonnes.csv", "Town,Edition,Tonnes\nAsh,1,10\nAsh,1,20\nAsh,2,40\nElm,2,80\n",
        "arcs.csv",
                "from,to,Edition,mode,km\nAsh,Hill,1,1,1\nAsh,Dale,1,1,2\nElm,Dale,1,1,3\nAsh,Dale,1,2,5\nElm,Dale,1,2,7\n"
                        + "Elm,Dale,2,1,11\nAsh,Dale,2,1,13\n"
    };

    @ParameterizedTest
    @ValueSource(strings = {"first", "joined", "gap", "factor", "subset", "placed", "listed", "linked"})
    void eachRunOfASweepIsTheModelWithThatValue(String parameter) {
        List<Double> swept = costs(MODEL.formatted("sweep " + parameter + ": 1, 2"));
        assertThat(swept).doesNotHaveDuplicates();
        assertThat(swept)
                .containsExactly(
                        costs(MODEL.formatted("")).get(0),
                        costs(MODEL.formatted("").replace(parameter + " = 1", parameter + " = 2"))
                                .get(0));
    }

    /** Each source ships to its nearest sink. */
    private static List<Double> costs(String text) {
        return Models.sound(text, FILES).plan("P").variants().stream()
                .map(run -> run.problem().get().network())
                .map(SweptTablesTest::cost)
                .toList();
    }

    private static double cost(Network network) {
        Node source = network.node("S");
        Route route = network.routes().get(0);
        SiteValue amount = ((Activity.Supply) source.activities().get(0)).amount();
        return IntStream.range(0, source.sites().size())
                .mapToDouble(from -> amount.at(from, 0).low()
                        * IntStream.range(0, network.node("K").sites().size())
                                .filter(to -> route.joins(from, to, 0))
                                .mapToDouble(to -> route.cost().at(from, to, 0).low())
                                .min()
                                .orElseThrow())
                .sum();
    }
}
