package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.syntax.SourceFile;

class CompletionTest {
    /** Each row: a phrase of the sample, what is being typed in its place, and the first proposals. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            maximize on Level; maximize on |; Level, Judged
            noise minimize; noise |; maximize, minimize, target, on
            noise minimize; noise minimize { |}; indifference, preference
            100, high, 3; 100, |; low, high, growth
            { income: 3  noise: 1 }; by extent on Judged { income: 1, 1/| }; equal, strong
            { income: 3  noise: 1 }; { income: 3  | }; noise
            { income: 3  noise: 1 }; by ei|; eigenvector
            by pareto { defuzzify: mode }; by top|; topsis
            using Given by pareto { defuzzify: mode }; using |; Given
            defuzzify: mode; defuzzify: |; centroid, mode
            defuzzify: mode; cl|; classes
            growth: 50%; |; growth
            amount tonnes * (1 + growth); amount t|; tonnes
            amount tonnes * (1 + growth); |; amount, cost, supplies
            amount tonnes * (1 + growth); amount Level.|; low, high
            at Towns.Čačak; at |; Towns, Best
            at Towns.Čačak; at Towns.cac|; Čačak
            at Towns.Čačak; at Best class |; A, B, C
            capacity 1000; |; passes, process, stores, capacity, opening cost
            cost 60 -> hulk: 81%, parts: rest; cost 60 -> hulk: 81%, p|; parts
            parts: rest; parts: |; rest, latitude
            accepts hulk; accepts hulk, |; elv, parts
            cost 0.4 * distance; cost 0.4 * |; distance, growth, Region, Centre
            cost 0.4 * distance; cost Region.t|; tonnes
            cost 0.4 * distance; cost 1  w|; within
            Centre -> Mill, Trade { cost 2 }; Centre -> |; Centre, Mill, Trade
            inflow(Mill, hulk); inflow(|; Region, Centre, Mill, Trade
            inflow(Mill, hulk); flow(Centre, Mill, |); elv, hulk, parts
            inflow(Mill, hulk); inflow(Region.|); Čačak, Novi Sad
            require share >= 50%; require sh|; share
            require share >= 50%; require outflow(Region) <= to| for each Region; tonnes
            require share >= 50%; require share >= 50% |; overall, for each
            minimize cost; minimize |; cost, revenue, profit, hulks, share
            minimize cost; minimize cost  scenarios |; High
            minimize cost; minimize cost  ga|; gap
            by interval { maximize hulks }; by s|; satisfaction, stochastic
            material elv,; import "weee-chain/m|" material elv,; weee-chain/model.rfl
            """)
    void proposesWhatFitsFirst(String phrase, String typed, String expected) {
        assertThat(complete(Samples.with(phrase, typed)))
                .extracting(Proposal::label)
                .startsWith(expected.split(", "));
    }

    @Test
    void offersOnlyTheOptionsOfTheStatementThatAreStillFree() {
        String text = Samples.with("capacity 1000", "stores elv min 5 |");
        assertThat(complete(text))
                .extracting(Proposal::label)
                .containsExactlyInAnyOrder("initial", "max", "final", "cost");
    }

    @Test
    void worksInABlockThatIsNotClosedYet() {
        assertThat(complete("material glass\nnetwork N {\n  source A {}\n  sink B {\n    accepts |"))
                .extracting(Proposal::label)
                .containsExactly("glass");
        assertThat(complete("network N {\n  source A {}\n  sink B {}\n  route A -> |"))
                .extracting(Proposal::label)
                .containsExactly("B");
    }

    @Test
    void quotesANameThatNeedsItOrThatABuiltInOneHides() {
        assertThat(complete(Samples.with("Towns.Čačak", "Towns.sad|")))
                .extracting(Proposal::text)
                .containsExactly("\"Novi Sad\"");
        assertThat(complete("parameter distance = 1\nnetwork N { route A -> B { cost dist| } }"))
                .extracting(Proposal::text)
                .containsExactly("distance", "\"distance\"");
    }

    @Test
    void proposesTheHeadingsOfADataFileAndThenCriteriaForThem() {
        assertThat(complete("locations L (latitude, |) from \"dismantling-centres/towns.csv\""))
                .extracting(Proposal::text)
                .startsWith("longitude", "economy", "income");
        assertThat(complete("locations L (size, noise) {}\ncriterion size maximize\ncriterion |"))
                .extracting(Proposal::text)
                .containsExactly("noise");
    }

    @Test
    void isSilentInCommentsAndNumbers() {
        assertThat(complete("// net|")).isEmpty();
        assertThat(complete("parameter a = 1\nparameter b = 1|")).isEmpty();
    }

    @Test
    void indentsATemplateAndMarksItsFields() {
        Proposal template = complete("network N {\r\n  fac|\r\n}").get(1);
        assertThat(template.text())
                .isEqualTo("facility Name at Sites {\r\n    capacity 1000\r\n    passes material\r\n  }");
        assertThat(template.fields())
                .map(field -> field.in(template.text()))
                .containsExactly("Name", "Sites", "1000", "material");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|",
                "weights W { | }",
                "plan P { | }",
                "network N { | }",
                "network N { source S { | } }",
                "network N { facility S { | } }",
                "network N { sink S { | } }"
            })
    void everyTemplateParses(String text) {
        assertThat(complete(text))
                .filteredOn(proposal -> proposal.kind() == ElementKind.TEMPLATE)
                .isNotEmpty()
                .allSatisfy(template -> assertThat(SourceFile.parse(Samples.FILE, text.replace("|", template.text()))
                                .diagnostics())
                        .isEmpty());
    }

    private static List<Proposal> complete(String text) {
        return Samples.document(text.replace("|", "")).complete(text.indexOf('|'));
    }
}
