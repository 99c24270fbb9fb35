package org.refluo.dsl.ide.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.Samples;
import org.refluo.dsl.ide.grid.TextGrid.CellValue;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.weights.Weight;

class ModelGridsTest {
    private static final String CRITERIA = """
            scale Level { low: 1  "very high": 9 }
            criterion a maximize on Level
            criterion b maximize
            criterion c minimize
            """;
    private static final String TOWNS = """
            locations Towns (a, b) {
              Bor:  low, 20 // counted in May
              Ruma: low
            }
            """;

    @Test
    void writtenOutLocationsKeepTheirCommentsAndOfferTheirTerms() throws Exception {
        TextGrid grid = last(TOWNS).grid();
        assertThat(grid.choices(1)).containsExactly("low", "very high");

        Change change = grid.set(List.of(
                new CellValue(0, 1, "very high"),
                new CellValue(1, 2, "[3, 4]"),
                new CellValue(2, 0, "Novi Sad"),
                new CellValue(2, 2, "5"),
                new CellValue(3, 0, "Ub")));

        assertThat(after(change)).isEqualTo("""
                locations Towns (a, b) {
                  Bor:  "very high", 20 // counted in May
                  Ruma: low, [3, 4]
                  "Novi Sad": missing, 5
                  Ub: missing, missing
                }
                """);
        assertThat(last(after(change)).grid().text(0, 1)).isEqualTo("very high");
        assertThat(Samples.document(CRITERIA + after(change)).diagnostics())
                .anyMatch(found -> found.isError() && found.message().contains("missing"));
        assertThat(after(grid.deleteRows(new TreeSet<>(Set.of(1)))))
                .doesNotContain("Ruma")
                .contains("Bor");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,5", "1 200", "2 Ub: 1", "3 } material m {", "4 // four"})
    void aCellThatIsNotOneValueIsRefused(String typed) {
        assertThatThrownBy(() -> last(TOWNS).grid().set(List.of(new CellValue(0, 2, typed))))
                .hasMessageContaining("cannot be read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: 1, 2, 4  b: 1, 2  c: 1                   | a: 1, 2, 1/3  b: 1, 2  c: 1
            a: 1, 2, 4  b: 1/2, 1, 2  c: 1/4, 1/2, 1    | a: 1, 2, 1/3  b: 1/2, 1, 2  c: 3, 1/2, 1
            """)
    void aJudgmentSetsItsReciprocal(String rows, String expected) throws Exception {
        ModelGrids.Titled matrix = last("weights W by eigenvector { " + rows + " }");
        assertThat(matrix.grid().text(2, 0)).isEqualTo("1/4");
        assertThat(matrix.weights().weights())
                .map(weight -> Math.round(7 * weight.value()))
                .containsExactly(4L, 2L, 1L);

        assertThat(after(matrix.grid().set(List.of(new CellValue(2, 0, "3")))))
                .isEqualTo("weights W by eigenvector { " + expected + " }");
        assertThatThrownBy(() -> matrix.grid().set(List.of(new CellValue(1, 1, "3"))))
                .hasMessageContaining("itself");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3|1/3",
                "1/strong|strong",
                "2/3|3/2",
                "(1/2, 1, 3)|(1/3, 1, 2)",
                "(1,5; 2; 3)|(1/3; 1/2; 1/1,5)",
                "2 * x|1/(2 * x)"
            })
    void reciprocalsAreWrittenAsPeopleWould(String judgment, String reciprocal) {
        assertThat(JudgmentGrid.reciprocal(judgment)).isEqualTo(reciprocal);
    }

    @Test
    void aFileOfJudgmentsIsAMatrixWhateverItsOrder() throws Exception {
        Path file = Samples.FILE.resolveSibling("pairs.csv");
        String text = ";c;a;b\na;4;1;2\nb;2;;1\nc;1;;\n";
        LoadedModel model = Document.of(
                        Samples.FILE, CRITERIA + "weights W by eigenvector from \"pairs.csv\"", Map.of(file, text))
                .model();

        ModelGrids.Titled matrix = ModelGrids.ofFile(file, text, List.of(model));

        assertThat(matrix.grid().headings()).containsExactly("a", "b", "c");
        assertThat(matrix.grid().text(2, 1)).isEqualTo("1/2");
        assertThat(matrix.weights().weights()).map(Weight::value).hasSize(3);
        assertThat(matrix.grid()
                        .set(List.of(new CellValue(2, 1, "5")))
                        .files()
                        .get(0)
                        .after())
                .isEqualTo(";c;a;b\na;4;1;2\nb;1/5;;1\nc;1;;\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2,/,1,3/,,1                            | 1,2,7/,1,3/,,1
            1,2,?/1,3/1                              | 1,2,7/1,3/1
            No,,a,b,c,w/1,a,1,2,,0.6/2,b,,1,3/3,c,,,1 | No,,a,b,c,w/1,a,1,2,7,0.6/2,b,,1,3/3,c,,,1
            """)
    void aMatrixWithoutHeadingsOrWithFurtherColumnsIsEditedInPlace(String before, String after) throws Exception {
        Path file = Samples.FILE.resolveSibling("pairs.csv");
        String text = before.replace('/', '\n');
        LoadedModel model = Document.of(
                        Samples.FILE, CRITERIA + "weights W by eigenvector from \"pairs.csv\"", Map.of(file, text))
                .model();

        TextGrid grid = ModelGrids.ofFile(file, text, List.of(model)).grid();

        assertThat(grid.headings()).containsExactly("a", "b", "c");
        assertThat(List.of(grid.text(0, 2), grid.text(2, 1))).containsExactly("?", "1/3");
        assertThat(grid.set(List.of(new CellValue(0, 2, "7"))).files().get(0).after())
                .isEqualTo(after.replace('/', '\n'));
    }

    private static ModelGrids.Titled last(String declaration) {
        LoadedModel model = Samples.document(CRITERIA + declaration).model();
        return ModelGrids.of(model, model.root().getElements().get(4)).get(0);
    }

    private static String after(Change change) {
        return change.files().get(0).after().substring(CRITERIA.length());
    }
}
