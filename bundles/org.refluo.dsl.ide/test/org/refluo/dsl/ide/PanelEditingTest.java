package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.edit.FormEdits;
import org.refluo.dsl.ide.edit.FormElement;
import org.refluo.dsl.ide.edit.Property;
import org.refluo.dsl.ide.grid.ModelGrids;
import org.refluo.dsl.ide.grid.TextGrid;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Completion, hover, renaming, formatting, forms and grids for hierarchies, panels and ratings. All data are constructed. */
class PanelEditingTest {
    static final String MODEL = """
            scale Level { low: 1  high: 5 }
            criterion ph target 7
            criterion support maximize on Level
            criterion access maximize

            locations Sites (ph, support) {
              judge Ann weight 2 {
                North: 6.5, low
                South: 8,   ?
              }
              judge Bo { North: 7, high  South: 8, high }
            }

            ratings access of Sites by eigenvector {
              North: 1, 3
              South:    1
            }

            weights Soil { ph: 1 }
            weights All by eigenvector merge geometric {
              judge Ann { Soil: 1, 2, ?  support: 1, 3  access: 1 }
              judge Cy { Soil: 1, 1, 1  support: 1, 1  access: 1 }
            }

            ranking Best of Sites where ph < 9 using All by topsis
            """;

    @TempDir
    private Path folder;

    private Document document = Samples.document(MODEL);

    @Test
    void theModelIsSoundAndFormatted() throws RefusedEditException {
        assertThat(document.diagnostics()).isEmpty();
        assertThat(TextEdit.apply(document.text(), document.format())).isEqualTo(MODEL);
        Document untidy =
                Samples.document(MODEL.replace("1, 2, ?  s", "1,2 ,? s").replace("weight 2 {", " weight  2{"));
        assertThat(TextEdit.apply(untidy.text(), untidy.format())).isEqualTo(MODEL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ph target 7; ph ta|; target
            ph target 7; ph target 7 |; on
            weights Soil { ph: 1 }; rat|; ratings
            ratings access of; ratings ac| of; access
            access of Sites by; access of | by; Sites
            Sites by eigenvector; Sites by g|; geometric_mean
            South:    1; |; South
            merge geometric; merge |; geometric, arithmetic
            merge geometric; me|; merge
            weights Soil { ph: 1 }; weights Soil { ph: 1  A| }; access, All
            weights Soil { ph: 1 }; weights Soil (ph, |) from "x"; support, access, All
            judge Ann weight 2; judge Ann |; weight, from
            judge Bo { North: 7, high  South: 8, high }; ju|; judge
            judge Bo { North: 7, high  South: 8, high }; judge Bo { S| }; South
            South: 8,   ?; South: 8, |; low, high
            Soil: 1, 2, ?  support: 1, 3; Soil: 1, 2, ?  su|; support
            ph < 9; acc|; access
            """)
    void proposes(String phrase, String typed, String expected) {
        String text = MODEL.replace(phrase, typed);
        assertThat(Samples.document(text.replace("|", "")).complete(text.indexOf('|')))
                .extracting(Proposal::label)
                .startsWith(expected.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ph |target; nearer
            |ratings; Adds a criterion's column
            Sites by |eigenvector; Saaty
            Ann |weight; How many times
            |merge; become one
            merge |geometric; reciprocal
            2, |?; No judgment
            |South:    1; support: high
            judge |Cy; Soil 33.3
            { |Soil: 1, 2; ph 100%
            Sites |where; Excludes
            """)
    void explains(String phrase, String expected) {
        assertThat(document.hover(Samples.caret(MODEL, phrase)).orElseThrow().text())
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource({"|South:    1, South", "weights |Soil, Soil", "judge |Ann weight, Ann", "ratings |access, access"})
    void renamesEverywhere(String phrase, String name) throws RefusedEditException {
        assertThat(Samples.after(document, document.rename(Samples.caret(MODEL, phrase), "Other", List.of())))
                .isEqualTo(MODEL.replace(name, "Other"));
    }

    @ParameterizedTest
    @CsvSource({"criterion |support, support", "|North: 6.5, North", "weights |Soil, Soil", "|high: 5, high"})
    void renamesInTheFilesOfJudges(String phrase, String name) throws IOException, RefusedEditException {
        Map<String, String> files = Map.of(
                "bo.csv", "site,ph,support (1-5)\nNorth,7,high\nSouth,8,low\n",
                "access.csv", "judge,North vs South\nBo,3\n",
                "survey.csv", "judge,Soil vs support,How much? [support/access]\nBo,2,3\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        String text = MODEL.replace("{ North: 7, high  South: 8, high }", "from \"bo.csv\"")
                .replace("{\n  North: 1, 3\n  South:    1\n}", "from \"access.csv\"")
                .replace("{ Soil: 1, 1, 1  support: 1, 1  access: 1 }", "from \"survey.csv\"");
        Document read = Document.of(folder.resolve("model.rfl"), text);
        assertThat(read.diagnostics()).isEmpty();

        Change change = read.rename(Samples.caret(text, phrase), "Other", List.of());

        files.forEach((file, cells) -> assertThat(TextEdit.apply(cells, change.edits(folder.resolve(file))))
                .isEqualTo(cells.replace(name, "Other")));
    }

    @Test
    void aLowVoteHasAFix() {
        String text =
                "criterion a maximize  criterion b maximize  weights W { judge X { a: 0  b: 1 }  judge Y { a: 9  b: 1 } }";
        Document low = Samples.document(text);
        assertThat(Samples.after(low, low.fixes(low.diagnostics().get(0)).get(0)))
                .isEqualTo(text.replace("W {", "W merge arithmetic {"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            CRITERION; ph; target; 6.5; ph target 6.5
            CRITERION; ph; direction; minimize; criterion ph minimize\\n
            CRITERION; support; direction; target; support target 0 on Level
            LOCATIONS; Sites; judge.Bo; 3; judge Bo weight 3 {
            LOCATIONS; Sites; judge.Ann; ''; judge Ann {\\n    North
            LOCATIONS; Sites; judges.new; Di Wu; judge "Di Wu" {\\n    North: 7, high\\n    South: 8, high\\n  }
            WEIGHTS; All; merge; arithmetic; eigenvector merge arithmetic {
            WEIGHTS; All; criterion.Soil; no; judge Ann { support: 1, 3  access: 1 }
            RATINGS; access; method; geometric_mean; of Sites by geometric_mean {
            """)
    void formsSet(FormElement.Kind kind, String name, String key, String value, String expected)
            throws RefusedEditException {
        apply(new FormEdits(document, List.of()).set(new FormElement(kind, name), key, value));
        assertThat(document.text()).contains(expected.replace("\\n", "\n"));
        assertThat(document.diagnostics()).noneMatch(Diagnostic::isError);
    }

    @Test
    void aFormOffersNoGroupThatWouldMakeACycleAndAddsRatings() throws RefusedEditException {
        document = Samples.document(MODEL + "criterion view maximize\n");
        FormEdits forms = new FormEdits(document, List.of());
        assertThat(forms.properties(new FormElement(FormElement.Kind.WEIGHTS, "Soil")))
                .map(Property::key)
                .contains("criterion.ph")
                .doesNotContain("criterion.All", "criterion.Soil");

        apply(forms.add(new FormElement(FormElement.Kind.RATINGS, forms.freshName(FormElement.Kind.RATINGS))));

        assertThat(document.text()).contains("ratings view of Sites by eigenvector {\n  North: 1, 1\n  South: 1\n}");
        assertThat(document.diagnostics()).isEmpty();
    }

    @Test
    void gridsShowEachJudgeAndAClearedCellIsNoJudgment() throws RefusedEditException {
        assertThat(grids(FormElement.Kind.LOCATIONS, "Sites"))
                .map(ModelGrids.Titled::title)
                .containsExactly("Ann", "Bo");
        assertThat(grids(FormElement.Kind.WEIGHTS, "All").get(0).grid().text(2, 0))
                .isEqualTo("?");

        apply(grids(FormElement.Kind.LOCATIONS, "Sites").get(1).grid().set(List.of(new TextGrid.CellValue(0, 1, ""))));
        apply(grids(FormElement.Kind.WEIGHTS, "All").get(1).grid().set(List.of(new TextGrid.CellValue(2, 0, ""))));
        apply(grids(FormElement.Kind.RATINGS, "access").get(0).grid().set(List.of(new TextGrid.CellValue(1, 0, "4"))));

        assertThat(document.text()).contains("Bo { North: ?, high", "Cy { Soil: 1, 1, ?", "North: 1, 1/4");
        assertThat(grids(FormElement.Kind.RATINGS, "access").get(0).weights().local())
                .map(weight -> Math.round(100 * weight.value()))
                .containsExactly(20L, 80L);
    }

    @Test
    void influencesHaveAWholeMatrixWithoutReciprocals() throws RefusedEditException {
        document = Samples.document(MODEL + "weights D by dematel { ph: 0, 3  access: 1, 0 }");
        apply(new FormEdits(document, List.of())
                .set(new FormElement(FormElement.Kind.WEIGHTS, "D"), "criterion.support", "yes"));

        assertThat(document.text()).endsWith("{ ph: 0, 3, 0  access: 1, 0, 0  support: 0, 0, 0 }");
        assertThat(grids(FormElement.Kind.WEIGHTS, "D").get(0).grid().headings())
                .containsExactly("Criterion", "ph", "access", "support");
    }

    private List<ModelGrids.Titled> grids(FormElement.Kind kind, String name) {
        return ModelGrids.of(
                document.model(),
                new FormEdits(document, List.of())
                        .find(new FormElement(kind, name))
                        .orElseThrow());
    }

    private void apply(Change change) {
        document = Samples.document(Samples.after(document, change));
    }
}
