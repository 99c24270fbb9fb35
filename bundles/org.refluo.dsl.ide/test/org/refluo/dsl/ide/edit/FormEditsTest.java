package org.refluo.dsl.ide.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.Samples;
import org.refluo.dsl.ide.edit.FormElement.Kind;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;

class FormEditsTest {
    private static final String NETWORK = """
            material glass

            network Glass {
              source Town { supplies glass amount tonnes }
              sink Furnace { accepts glass }
              route Town -> Furnace { cost 2 }
            }
            """;

    private Document document = Samples.document(NETWORK);

    @Test
    void unitsParametersScenariosAndAPlanAreMadeInForms() throws Exception {
        set(FormElement.UNITS, "mass", "t");
        set(FormElement.UNITS, "money", "€");
        FormElement tonnes = add(Kind.PARAMETER, "tonnes");
        assertThatThrownBy(() -> add(Kind.PARAMETER, "tonnes")).hasMessageContaining("already has");
        set(tonnes, "value", "100");
        FormElement growth = add(Kind.SCENARIO, "High growth");
        set(growth, "parameter.tonnes", "130");
        FormElement plan = add(Kind.PLAN, "Outlook");
        set(plan, "method", "interval");
        set(plan, "objective.1.direction", "maximize");
        set(plan, "objective.1", "profit");
        set(plan, "option.gap", "1%");
        set(plan, "scenario.High growth", Property.YES);

        assertThat(document.diagnostics()).isEmpty();
        assertThat(document.text())
                .contains("units { mass: \"t\"  money: \"€\" }", "parameter tonnes = 100\n", "  tonnes: 130\n")
                .endsWith(
                        "plan Outlook of Glass by interval { maximize profit  gap: 1%  scenarios \"High growth\" }\n");

        set(plan, "scenario.High growth", Property.NO);
        set(plan, "option.gap", "");
        set(plan, "sweep.tonnes", "1, 2");
        assertThat(document.text()).endsWith("{ maximize profit  sweep tonnes: 1, 2 }\n");
        assertThatThrownBy(() -> forms().delete(tonnes)).hasMessageContaining("still used");
        apply(forms().delete(growth));
        assertThat(document.text()).doesNotContain("High growth");
    }

    @Test
    void aRankingIsMadeInForms() throws Exception {
        document = Samples.document("locations Plots (rent, size, noise) { A: 1, 5, 1  B: 2, 3, 2 }\n");
        assertThat(forms().freshName(Kind.CRITERION)).isEqualTo("rent");
        set(add(Kind.CRITERION, "rent"), "direction", "minimize");
        set(add(Kind.CRITERION, "size"), "label", "Plot size");
        FormElement weights = add(Kind.WEIGHTS, "Agreed");
        add(Kind.CRITERION, "noise");
        set(weights, "criterion.noise", Property.YES);
        assertThat(document.text()).contains("  rent: 1, 1, 1\n  size: 1, 1\n  noise: 1\n}");
        set(weights, "criterion.size", Property.NO);
        FormElement ranking = add(Kind.RANKING, "Best");
        set(ranking, "method", "vikor");
        set(ranking, "where", "rent < 5");
        set(ranking, "option.consensus", "0.7");

        assertThat(document.diagnostics()).noneMatch(found -> found.isError());
        assertThat(document.text())
                .contains("criterion size \"Plot size\" maximize", "{\n  rent: 1, 1\n  noise: 1\n}")
                .endsWith("ranking Best of Plots where rent < 5 using Agreed by vikor { consensus: 0.7 }\n");
    }

    @Test
    void theTemplateOfJudgmentsListsTheModelsCriteria() {
        String text = "criterion rent minimize\ncriterion \"road access\" maximize\nweig";

        assertThat(Samples.document(text).complete(text.length()))
                .map(proposal -> proposal.text())
                .contains("weights Name by eigenvector {\n  rent: 1, 1\n  \"road access\": 1\n}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1% seconds: 5", "1 } material m {", "1 // one", "(1"})
    void aValueCannotChangeTheStatementsAroundIt(String typed) throws Exception {
        FormElement plan = add(Kind.PLAN, "Design");

        assertThatThrownBy(() -> set(plan, "option.gap", typed)).hasMessageContaining("cannot be read");
    }

    /** Whatever a form shows can be cleared and typed in again, and the model then means the same. */
    @ParameterizedTest
    @ValueSource(strings = {"serbia-network", "regional-landfill", "battery-depots"})
    void everyValueOfAnExampleCanBeRetyped(String example) throws IOException, RefusedEditException {
        Document original = Samples.example(example);
        for (FormElement element : new FormEdits(original, List.of()).elements()) {
            document = original;
            for (Property property : forms().properties(element)) {
                assertThat(property.help()).as(property.key()).isNotBlank();
                if (property.key().matches("(option|sweep|parameter)\\..*")
                        && !property.value().isEmpty()) {
                    set(element, property.key(), "");
                    set(element, property.key(), property.value());
                    assertThat(forms().properties(element)).contains(property);
                }
            }
        }
    }

    private FormElement add(Kind kind, String name) throws RefusedEditException {
        FormElement fresh = new FormElement(kind, name);
        apply(forms().add(fresh));
        return fresh;
    }

    private void set(FormElement element, String key, String value) throws RefusedEditException {
        apply(forms().set(element, key, value));
    }

    private void apply(Change change) {
        document = Document.of(document.file(), Samples.after(document, change));
    }

    private FormEdits forms() {
        return new FormEdits(document, List.of());
    }
}
