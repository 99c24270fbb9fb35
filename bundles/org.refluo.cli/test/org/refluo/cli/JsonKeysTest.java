package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs rely on these keys. A key may be added here, and none may ever be taken out. */
class JsonKeysTest {
    private static Call call;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        Path model = Samples.write(folder, Samples.DEPOTS + """
                scenario Low { tonnes: 50 }
                scenario High { tonnes: 200 }
                network Vague {
                  source Homes { offers glass max (90, 100, 110) }
                  facility Yard { stores glass initial 5 final 5  passes glass }
                  sink Furnace { accepts glass price (1, 2, 3) }
                  route Homes -> Yard
                  route Yard -> Furnace
                }
                network Slow {
                  periods 2
                  source Homes { supplies glass amount 10 }
                  sink Shops { accepts glass -> glass: 50% after 2 }
                  sink Tip { accepts glass cost 9 }
                  route Homes -> Shops { load 4  trip cost 1 }
                  route Shops -> Tip
                }
                plan Later of Slow { minimize cost  discount: 5% }
                plan Range of Vague by interval { maximize profit }
                plan Fuzzy of Vague by cuts { maximize profit }
                plan Middle of Vague by satisfaction { maximize profit }
                plan Hedge of Glass by stochastic { minimize cost  scenarios Low, High }
                plan Safe of Glass by regret { minimize cost  scenarios Low, High }
                plan Front of Glass { minimize cost  maximize opened(Depot) }
                plan Over of Glass { minimize cost  sweep tonnes: 999 }
                """);
        call = Call.refluo("run", model, "--format", "json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs.0 | file sha256
            units | mass money
            weights.Rent | method values consistencyRatio
            rankings.Cheap | method weights options runs
            rankings.Cheap.runs.0 | scenario parameters options alternatives sensitivity
            rankings.Cheap.runs.0.alternatives.0 | name rank score
            plans.Base | method network objectives options runs
            plans.Base.objectives.0 | name maximize
            plans.Base.runs.0 | scenario parameters status objective bound gap solver seconds cost revenue costs
            plans.Base.runs.0 | indicators indicatorsPerPeriod opened sites flows handled stocks bindingLimits
            plans.Base.runs.0.sites.0 | node site candidate openedIn throughput capacity utilisation
            plans.Base.runs.0.flows.0 | from fromSite to toSite material period amount distance cost
            plans.Base.runs.0.handled.0 | node site material period activity amount outputs
            plans.Later.runs.0 | trips underWay discount cashFlows
            plans.Later.runs.0.sites.0 | existing closedIn size expansion
            plans.Later.runs.0.flows.0 | route arrival
            plans.Later.runs.0.handled.0 | inputs
            plans.Later.runs.0.trips.0 | from fromSite to toSite route period amount trips loadFactor charge
            plans.Later.runs.0.underWay.0 | node site material period amount
            plans.Later.runs.0.cashFlows.0 | period cost revenue discountFactor presentValue
            plans.Range.runs.0.best.stocks.0 | node site material period amount
            plans.Range.runs.0.best.bindingLimits.0 | node site material period kind description limit shadowPrice per line
            plans.Range.runs.0.worst | status objective exact values
            plans.Fuzzy.runs.0.cuts.0 | level best worst
            plans.Middle.runs.0 | status satisfaction tightObjective looseObjective tightLevel nominalValues
            plans.Middle.runs.0.nominalValues.0 | subject range value file line column
            plans.Hedge.runs.0 | waitAndSee meanValueDesign valueOfStochasticSolution valueOfPerfectInformation
            plans.Safe.runs.0 | status objective bound gap solver seconds opened scenarios
            plans.Safe.runs.0.scenarios.0 | scenario probability ownOptimum regret status flows
            plans.Front.runs.0 | design objectives status flows
            plans.Over.runs.0 | explanation relaxations statements
            plans.Over.runs.0.relaxations.0 | node site material period description shortfall file line column
            plans.Over.runs.0.statements.0 | role file line column
            """)
    void eachKeyIsThereAndInTheManual(String path, String keys) throws IOException {
        List<String> expected = List.of(keys.split(" "));

        assertThat(call.json(path).getAsJsonObject().keySet()).containsAll(expected);
        assertThat(Files.readString(Call.ROOT.resolve("docs/command-line.md")))
                .contains(expected.stream().map(key -> "`" + key + "`").toList());
    }

    @Test
    void aSiteSelectionHasTheKeysOfItsHierarchyPanelsAndConsensus() throws IOException {
        Call study = Call.refluo("run", Call.ROOT.resolve("examples/transfer-station/model.rfl"), "--format", "json");
        String manual = Files.readString(Call.ROOT.resolve("docs/command-line.md"))
                + Files.readString(Call.ROOT.resolve("docs/reports.md")).replace('"', '`');

        assertThat(study.err()).isEmpty();
        for (String line : """
                weights.Aims | values hierarchy merge panel
                weights.Aims.hierarchy.0 | name parent group local global
                weights.Aims.panel.0 | name weight values
                rankings.Sum.runs.0 | excluded ratings
                rankings.Sum.runs.0.excluded.0 | name fails value
                rankings.Sum.runs.0.ratings.access | method values consistencyRatio
                rankings.Sum.runs.0.sensitivity.groupRanges.0 | group weight low high below above
                rankings.Sum.runs.0.sensitivity.reversals | tried found
                rankings.Sum.runs.0.sensitivity.judges.0 | name without alone decisive
                rankings.Sum.runs.0.sensitivity.disagreements.0 | name criterion lowest highest spread
                consensus.0 | of rankings majority alternatives
                consensus.0.alternatives.0 | name rank meanPlace ranks
                """.lines().toList()) {
            String[] parts = line.split(" \\| ");
            List<String> keys = List.of(parts[1].split(" "));
            assertThat(study.json(parts[0]).getAsJsonObject().keySet())
                    .as(parts[0])
                    .containsAll(keys);
            assertThat(manual)
                    .contains(keys.stream().map(key -> "`" + key + "`").toList());
        }
        assertThat(study.json("weights.Aims.values").getAsJsonObject().keySet())
                .containsExactly("land", "haul", "access", "water", "slope", "homes", "support");
        assertThat(study.json("consensus.0.alternatives.0.name").getAsString()).isEqualTo("Old Quarry");
    }

    @Test
    void whatDoesNotExistIsNullAndFilesAreNamedFromTheModel() {
        assertThat(call.json("format").getAsInt()).isEqualTo(1);
        assertThat(call.json("inputs.0.file").getAsString()).isEqualTo("model.rfl");
        assertThat(List.of(call.json("plans.Base.runs.0.scenario"), call.json("plans.Over.runs.0.objective")))
                .allMatch(JsonElement::isJsonNull);
        assertThat(call.json("plans.Base.runs.0.opened")).hasToString("{\"Depot\":[\"Čačak\"]}");
    }
}
