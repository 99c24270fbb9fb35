package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a report says where recipes, existing sites, delays and a discount meet a plan's options. */
class CombinedStatementsTest {
    /** A exists and is dear to run. B is cheap, but cannot be had before 2031. */
    private static final String PLANTS = """
            material waste
            locations Plots (old, rate) { A: 1, 10  B: 0, 1 }
            network N {
              periods 2030 to 2031
              source Town { supplies waste amount 10 }
              sink Plant at Plots {
                opening cost 20  fixed cost 5  closing cost 1  existing where old  lead time 1
                accepts waste cost rate
              }
              route Town -> Plant
              indicator dirt = inflow(Plant.A)
            }
            """;

    @TempDir
    Path folder;

    /** The report and the diagnostics, as one line. */
    private String run(String model) throws IOException {
        Call call = Call.refluo("run", Samples.write(folder, model), "--full", "--out", folder.resolve("out"));
        return (call.err() + call.out()).replaceAll("\\s+", " ");
    }

    /** 40 t need 10 t of acid, at 7 + 1 + 2 a tonne, and 40 units of the recipe at 1. North pays 3 a tonne to ship. */
    @ParameterizedTest
    @ValueSource(strings = {"supplies battery amount tonnes", "offers battery min tonnes"})
    void aReagentIsACostOfTheWasteThatItTreats(String supply) throws IOException {
        run("""
                material battery, acid, slag
                locations Towns (tonnes, toll) { North: 10, 3  South: 30, 0 }
                network N {
                  source Town at Towns { %s }
                  source Chemist { offers acid cost 7 }
                  facility Tank { passes acid cost 2 }
                  facility Plant { process battery: 1, acid: 0.25 cost 1 -> slag: rest }
                  sink Dump { accepts slag }
                  route Town -> Plant { cost Town.toll }
                  route Chemist -> Tank { cost 1 }
                  route Tank -> Plant
                  route Plant -> Dump
                }
                plan P of N { minimize cost }
                """.formatted(supply));

        String report = Files.readString(folder.resolve("out/report.html"))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
        assertThat(report)
                .contains("Town North Plant 10 65 6.5", "Town South Plant 30 105 3.5", "4.25")
                .doesNotContain("falls to no source", "Chemist Tank 10 ");
    }

    @Test
    void aSiteThatHasOnlyWhatItAddsListsNoCapacityUnlessMoreWouldHelp() throws IOException {
        String model = """
                material waste
                network N {
                  periods 2
                  source Town { supplies waste amount 10 }
                  sink Plant { expansion cost 1  %s  accepts waste }
                  sink Export { accepts waste cost 9 }
                  route Town -> Plant, Export
                }
                plan P of N { minimize cost }
                """;
        assertThat(run(model.formatted(""))).doesNotContain("the capacity of Plant");
        assertThat(run(model.formatted("lead time 1"))).contains("the capacity of Plant in period 1 0 -9");
    }

    @Test
    void aSiteThatClosesIsNotCalledNew() throws IOException {
        assertThat(run(PLANTS + "plan P of N { minimize cost  explain: sites }"))
                .contains("With Plant A kept open, cost would rise by 4 ", "closed from the start");
        assertThat(run(PLANTS + "plan P of N by interval { minimize cost  discount: 10% }"))
                .contains("every plan has A and B", "Money in the objective is a present value.");
    }

    @Test
    void aTradeOffShowsNoRoundingErrorAndDiscountsOnlyMoney() throws IOException {
        assertThat(run("""
                material waste
                network N {
                  periods 3
                  source Town { supplies waste amount 10 }
                  sink Dump { accepts waste cost 10 }
                  sink Plant { opening cost 100  capacity 20  accepts waste cost 4 }
                  route Town -> Dump, Plant
                  indicator co2 = 2 * inflow(Dump)
                }
                plan P of N { minimize cost  minimize co2  discount: 100% }
                """))
                .contains("cost is 170 and co2 is 0. ", "Money in the objective is a present value.")
                .doesNotContain("Plant: Plant");
    }

    @Test
    void aSweptDiscountIsNotSetAgainstAnUndiscountedBaseline() throws IOException {
        String plans = """
                parameter interest = 0
                plan Today of N { minimize cost  closed: Plant.B  %s }
                plan P of N { minimize cost  discount: interest  sweep interest: 0, 100%%  baseline: Today }
                """;
        // Today pays 105 in each year. The plan pays 125 in the first, and 16 in the second.
        assertThat(run(PLANTS + plans.formatted("")))
                .contains("has another objective or discount", "interest = 0 optimal 141 -69 ")
                .doesNotContain("-77");
        assertThat(run(PLANTS + plans.formatted("discount: interest  sweep interest: 0, 100%")))
                .contains("interest = 1 optimal 133 -24.5 ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "route Town -> Plant { where from.region = to.region }; \"Niš\" and others \"NIŠ\"",
                "route Town -> Plant  require inflow(Plant) <= outflow(Town) for each region; \"NIŠ\" and others \"Niš\"",
                "route Town -> Plant { load 5  trip cost 1 }; the pieces of drum travel without any trip"
            })
    void whatWouldBePassedOverGetsAWarning(String statements, String warning) throws IOException {
        assertThat(run("""
                material waste, drum counted
                locations Towns (region text) { A: Bor  B: Niš }
                locations Plots (region text) { X: Bor  Y: NIŠ }
                network N {
                  source Town at Towns { offers waste, drum max 1 }
                  sink Plant at Plots { accepts waste, drum price 1 }
                  %s
                }
                plan P of N { maximize profit }
                """.formatted(statements))).contains(warning);
    }

    /** Opening in period 1 would save 10, but only one scenario allows it. */
    @Test
    void theDesignForTheMeanValuesIsBuiltWhenEveryScenarioAllowsIt() throws IOException {
        Call call = Call.refluo("run", Samples.write(folder, """
                material waste
                parameter permit = 1
                scenario Early
                scenario Late { permit: 2 }
                network N {
                  periods 2
                  source Town { supplies waste amount 5 * (period - 1) }
                  sink Plant { opening cost 10 * period  buildable period >= permit  accepts waste cost 1 }
                  route Town -> Plant
                }
                plan P of N by stochastic { minimize cost  scenarios Early, Late }
                """));

        assertThat(call.exit()).isZero();
        assertThat(call.out()).contains("the expected cost is 25.", "The design for the mean values does as well.");
    }

    @Test
    void theFixedSitesOfAnotherNetworkAreOpenInItsDesignAndAsABaseline() throws IOException {
        String today = """
                network Now {
                  periods %s
                  source Town { supplies waste amount 10 }
                  sink Plant at Plots.A { fixed cost 5  accepts waste cost rate }
                  route Town -> Plant
                }
                plan Today of Now { minimize cost }
                plan P of N { minimize cost  %s: Today }
                """;
        assertThat(run(PLANTS + today.formatted("2030 to 2031", "design"))).contains("Open no new site: cost is 210.");
        assertThat(run(PLANTS + today.formatted("2030 to 2031", "baseline")))
                .contains("cost falls by 69 (32.9%); Plant B opens, and Plant A closes.")
                .doesNotContain("warning");
        assertThat(run(PLANTS + today.formatted("2029 to 2030", "design")))
                .contains("The design of Today is for 2029 to 2030, and this run for 2030 to 2031.");
        assertThat(run(PLANTS + today.formatted("1", "baseline"))).contains("Today spans other periods than P");
    }

    @Test
    void scenariosOfDifferentYearsShareNoDesign() throws IOException {
        assertThat(run(PLANTS.replace("2030 to 2031", "start to start + 1") + """
                parameter start = 2030
                scenario Soon
                scenario Later { start: 2035 }
                plan P of N by regret { minimize cost  scenarios Soon, Later }
                """))
                .contains("error: One design needs", "Soon and Later differ in their years.");
    }

    /** As they are paid, renting costs 120 and building 102. In present value they cost 90 and 101.5. */
    @ParameterizedTest
    @ValueSource(strings = {"minimize cost  minimize co2", "minimize co2  minimize cost"})
    void aRankingOfDiscountedDesignsGoesByTheirPresentValues(String objectives) throws IOException {
        Call call = Call.refluo("run", Samples.write(folder, """
                material waste
                criterion cost minimize
                locations Ways (price, rate) { Build: 100, 1  Rent: 0, 60 }
                network N {
                  periods 2
                  source Town { supplies waste amount 1 }
                  sink Plant at Ways { opening cost price  accepts waste cost rate }
                  route Town -> Plant
                  indicator co2 = inflow(Plant.Rent)
                }
                plan P of N { %s  discount: 100%% }
                weights W { cost: 1 }
                ranking R of P using W by weighted_sum
                """.formatted(objectives)));

        assertThat(call.out())
                .contains("design " + (objectives.endsWith("co2") ? 1 : 2) + " ranks first", "against 0.8867");
    }

    @Test
    void scenariosShareAnExpansionEvenWithoutCandidates() throws IOException {
        assertThat(run("""
                material waste
                parameter tonnes = 2
                scenario Low
                scenario High { tonnes: 10 }
                network N {
                  source Town { supplies waste amount tonnes }
                  sink Plant { expansion cost 1  accepts waste }
                  route Town -> Plant
                }
                plan P of N by regret { minimize cost  scenarios Low, High }
                """)).contains("more than 8 from the best").doesNotContain("share nothing");
    }

    @Test
    void aStockThatAClosingWouldRemoveGetsAWarning() throws IOException {
        String model = """
                material waste
                network N {
                  facility Heap { %s  stores waste initial 50  passes waste }
                  sink Dump { accepts waste cost 10 }
                  route Heap -> Dump
                }
                plan P of N { minimize cost }
                """;
        assertThat(run(model.formatted("closing cost 0"))).contains("If Heap closes in the first period");
        assertThat(run(model.formatted(""))).doesNotContain("If Heap closes");
    }

    @Test
    void aDesignCanBeTriedOnTheOutageOfASiteThatItBuilds() throws IOException {
        assertThat(run("""
                material waste
                parameter working = 1
                scenario Outage { working: 0 }
                network N {
                  source Town { supplies waste amount 10 }
                  sink Plant { opening cost 20  fixed cost 5  available working  accepts waste cost 1 }
                  sink Export { accepts waste cost 9 }
                  route Town -> Plant, Export
                }
                plan Proposal of N { minimize cost }
                plan Stress of N { minimize cost  design: Proposal  scenarios Outage }
                """)).contains("cost is 35.", "cost is 110.");
    }

    @Test
    void aRunWithoutAPlanNamesTheSitesThatWereNotItsToChoose() throws IOException {
        assertThat(run(PLANTS + "plan P of N { minimize cost  closed: Plant.A }"))
                .contains("There is no plan.", "keeping Plant A closed");
        assertThat(run(PLANTS + """
                        plan Best of N { minimize cost }
                        plan P of N { minimize cost  design: Best  require dirt >= 1 }
                        """)).contains("There is no plan.", "the given design of Plant");
    }

    @Test
    void aQuotaThatOnlyTheCalendarPreventsNamesTheDelays() throws IOException {
        assertThat(run("""
                material waste, compost
                network N {
                  periods 3
                  source Town { supplies waste amount 10 }
                  facility Plant { process waste -> compost: 1 after 1 }
                  sink Farm { accepts compost }
                  sink Dump { accepts waste }
                  route Town -> Plant, Dump
                  route Plant -> Farm { takes 1 }
                  require inflow(Plant) >= 5
                }
                plan P of N { minimize cost }
                """))
                .contains("In period 2", "the transit time of Plant -> Farm", "the delayed yields of Plant");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lead time 1; buildable 2031; A number on its own is a condition that always holds",
                "lead time 1; buildable year = 2030 or 2031; Before 2031, write what is compared",
                "where old; where old or year >= 2031; This condition changes at Plant B in 2031",
                "Town -> Plant; Town -> Plant { min 4  max 3 }; The min is above the max from Town to Plant A"
            })
    void whatCannotMeanWhatItSaysGetsAWarning(String written, String mistaken, String warning) throws IOException {
        for (String statement : List.of(written, mistaken)) {
            String said = Call.refluo("check", Samples.write(folder, PLANTS.replace(written, statement)))
                    .err();
            assertThat(said.contains(warning)).as(said).isEqualTo(statement.equals(mistaken));
        }
    }
}
