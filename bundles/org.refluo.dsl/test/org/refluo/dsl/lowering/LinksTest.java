package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.load;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.network.Route;

/** Which pairs a route links, and what they cost. All data are constructed. */
class LinksTest {
    private static final String[] FILES = {
        "arcs.csv",
                "from,to,mode,metres,toll\nA,B,road,5000,1\nA,B,rail,7000,2\nB,A,road,3000,\nB,C,rail,9000,4\nA,Elsewhere,road,far,x\n",
        "list.csv", "origin,destination,km\nA,B,5\nA,C,\nB,A,3\nB,C,9\n",
        "years.csv", "from,to,mode,year,toll\nA,B,road,2025,1\nA,B,road,2026,2\nA,B,rail,2025,\nA,B,rail,2026,8\n",
        "typo.csv", "from,to,km\nA,B,5\nB,C.,3\n",
        "away.csv", "from,to,km,mode\nX,Y,5,rail\n",
        "half.csv", ",A,B,C\nA,0,5,20\nB,,0,15\nC,,,0\n",
        "hollow.csv", ",A,B,C\nA,,5,20\nB,5,,15\nC,20,15,\n"
    };

    private static String model(String route) {
        return """
                material m
                locations T (region text, size) { A: North, 1  B: North, 2  C: South, 3 }
                links Arcs (distance = metres / 1000, toll, mode text) from "arcs.csv"
                links Years (toll per period, mode text) from "years.csv"  links Away (km, mode text) from "away.csv"
                network N {
                  periods 2025 to 2026
                  source S at T { supplies m amount 1 }
                  sink K at T { accepts m }
                  sink Rest { accepts m }
                  route S -> K { %s }
                  route S -> Rest
                }
                """.formatted(route);
    }

    /** Such as {@code AB 5, BC 9}: the linked pairs with their costs. */
    private static String costs(String statements, int period) {
        LoadedModel model = load(model(statements), FILES);
        assertThat(model.diagnostics())
                .filteredOn(found -> !found.code().equals("stranded-site"))
                .isEmpty();
        Route route = model.network("N").routes().get(0);
        return IntStream.range(0, 9)
                .filter(pair -> route.joins(pair / 3, pair % 3, period))
                .mapToObj(pair -> "" + "ABC".charAt(pair / 3) + "ABC".charAt(pair % 3) + " "
                        + route.cost().at(pair / 3, pair % 3, period))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            along Arcs where mode = rail  cost toll + distance                    | AB 9, BC 13
            along Arcs  cost distance  where mode = road                          | AB 5, BA 3
            along Arcs where mode = road  cost if(known(toll), toll, 0)           | AB 1, BA 0
            along Arcs where mode = rail both ways  cost distance                 | AB 7, BA 7, BC 9, CB 9
            along Arcs both ways where mode = road and distance < 4  cost distance | BA 3
            along Arcs where mode = rail  within 8  cost to.size                  | AB 2
            along Arcs where mode = rail and from.region <> to.region  cost 1     | BC 1
            where from.region = to.region and S.size < K.size  cost 1             | AB 1
            local  cost distance                                                  | AA 0, BB 0, CC 0
            distances from "list.csv"  cost distance                              | AB 5, BA 3, BC 9
            costs from "list.csv" both ways                                       | AB 5, BA 3, BC 9, CB 9
            costs from "list.csv" origins "destination"                           | AB 3, BA 5, CB 9
            costs from "half.csv" both ways  where from.size > to.size            | BA 5, CA 20, CB 15
            """)
    void linksPairs(String statements, String expected) {
        assertThat(costs(statements, 0)).isEqualTo(expected);
    }

    @Test
    void aPairMayTakeAnotherLinkInEachPeriod() {
        String statements = "along Years where (mode = rail) = (year > 2025)  cost toll";
        assertThat(costs(statements, 0)).isEqualTo("AB 1");
        assertThat(costs(statements, 1)).isEqualTo("AB 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            along Arcs                                 | arcs.csv  | 3  | already has a link, in row 2
            along Arcs where mode = road  cost toll    | arcs.csv  | 4  | 'B -> A' has no toll
            along Arcs where mode <> ship and mode = road | model.rfl | 10 | No row has "ship"
            along Arc                                  | model.rfl | 10 | Did you mean Arcs?
            along Years where mode = road  cost distance | model.rfl | 10 | a column called distance
            costs from "half.csv"                      | model.rfl | 10 | 'both ways'
            costs from "typo.csv"                      | typo.csv  | 3  | If it means 'C'
        along Away where mode = rail  cost km      | model.rfl | 10 | No row of Away leads
        costs from "hollow.csv"                    | model.rfl | 10 | Write 0 there
            """)
    void saysWhatIsWrong(String statements, String file, int line, String message) {
        assertThat(load(model(statements), FILES).diagnostics())
                .filteredOn(found -> !List.of("stranded-site", "empty-route").contains(found.code()))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.message()).contains(message);
                    assertThat(found.origin().file()).hasFileName(file);
                    assertThat(found.origin().line()).isEqualTo(line);
                });
    }
}
