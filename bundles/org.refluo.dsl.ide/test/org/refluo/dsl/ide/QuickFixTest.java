package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.text.Change;

class QuickFixTest {
    /** Each row: a phrase of the sample, a mistake in its place, and the fix that gives the sample back. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            (1 + growth); (1 + grwoth); Change to 'growth'
            route Region; route Regoin; Change to 'Region'
            100, high; 100, hihg; Change to 'high'
            by pareto; by paretto; Change to 'pareto'
            defuzzify:; defuzify:; Change to 'defuzzify'
            elv, hulk, parts; elv, hulk; Declare material 'parts'
            parts: rest; parts: 10%; Make 'parts' the rest
            Region -> Centre; Region –> Centre; Change to '->'
            "Income"; “Income”; Change to '"Income"'
            """)
    void mendsAMistake(String phrase, String mistake, String label) {
        assertThat(fixed(Samples.with(phrase, mistake), label)).isEqualTo(Samples.MODEL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            20.000; 20000
            20.000; 20
            20,000; 20000
            20 000; 20000
            1,250,000.5; 1250000.5
            1.250.000,5; 1250000.5
            12,5; 12.5
            """)
    void respellsANumber(String written, String meant) {
        assertThat(fixed(
                        Samples.with("accepts parts }", "accepts parts capacity " + written + " }"),
                        "Change to '" + meant + "'"))
                .contains("capacity " + meant + " }");
    }

    @Test
    void quotesAColumnThatIsNamedLikeANumber() {
        String text = """
                material w
                locations T ("2025", "2026") { Bor: 10, 12 }
                network N { periods 2  source S at T { supplies w amount series(2025, "2026") }  sink K { accepts w }  route S -> K }
                """;
        assertThat(fixed(text, "Change to '\"2025\"'")).contains("series(\"2025\", ");
    }

    @Test
    void addsAMissingRouteOrASink() {
        String text = Samples.with("Mill, Trade", "Mill");
        assertThat(fixed(text, "Add route Centre -> Trade")).contains("Mill { cost 2 }\n  route Centre -> Trade\n\n");
        assertThat(fixed(
                        text.replace("  sink Trade { accepts parts }\n", ""),
                        "Add a sink that accepts 'parts', and a route to it"))
                .contains("hulk }\n  sink PartsOutlet { accepts parts }\n", "route Centre -> PartsOutlet");
    }

    @Test
    void leadsARouteToANodeThatNothingReaches() {
        String text = Samples.with("  sink Mill", "  sink Export { accepts elv }\n  sink Mill");
        assertThat(fixed(text, "Add route Region -> Export")).contains("{ cost 2 }\n  route Region -> Export\n");
    }

    @Test
    void removesARouteThatCarriesNothing() {
        assertThat(fixed(Samples.with("{ cost 2 }", "{ cost 2 }\n  route Region -> Mill"), "Remove the route"))
                .isEqualTo(Samples.MODEL);
    }

    @Test
    void declaresAScenarioOrACriterion() {
        assertThat(fixed(Samples.with("minimize cost", "minimize cost  scenarios Base"), "Declare scenario 'Base'"))
                .contains("50% }\nscenario Base\n");
        assertThat(fixed(Samples.with("criterion noise minimize\n", ""), "Declare criterion 'noise' to minimize"))
                .isEqualTo(Samples.MODEL);
    }

    @Test
    void quotesAHiddenName() {
        assertThat(fixed("parameter distance = 5\n" + Samples.MODEL, "Change to '\"distance\"'"))
                .contains("0.4 * \"distance\"");
    }

    @Test
    void makesAJudgmentReciprocal() {
        assertThat(fixed(
                        Samples.with("{ income: 3  noise: 1 }", "by eigenvector { income: 1, 3  noise: 2, 1 }"),
                        "Change to '1/3'"))
                .contains("noise: 1/3, 1");
    }

    @Test
    void turnsARouteRound() {
        String text = Samples.with("Mill, Trade { cost 2 }", "Mill\n  route Trade -> Centre");
        assertThat(fixed(text, "Turn the route round")).contains("route Centre -> Trade\n");
    }

    @Test
    void addsAndDeclaresARest() {
        Document document = Samples.document(Samples.with("parts: rest", "parts: 10%"));
        assertThat(Samples.after(document, fix(document, "Add the output 'residue: rest'")))
                .contains("parts: 10%, residue: rest\n", "material elv, hulk, parts, residue\n");
    }

    @Test
    void declaresAParameterBesideTheOthers() {
        assertThat(fixed(Samples.with("cost 60", "cost fee"), "Declare parameter 'fee'"))
                .contains("10% * 2\nparameter fee = 0\n");
    }

    @Test
    void makesAllPastedSignsPlainAtOnce() {
        assertThat(fixed(
                        "units { mass: “t” }\nparameter a = −2 × 3\n",
                        "Make all 3 pasted quotes and signs in this file plain"))
                .isEqualTo("units { mass: \"t\" }\nparameter a = -2 * 3\n");
    }

    @Test
    void correctsAJudgmentWithItsMirrorImage(@TempDir Path folder) throws IOException {
        String criteria = "criterion a maximize criterion b maximize criterion c maximize criterion d maximize\n";
        String matrix = ",a,b,c,d\na,1,2,4,1/8\nb,1/2,1,2,4\nc,1/4,1/2,1,2\nd,8,1/4,1/2,1\n";
        String label = "Change the judgment to 8, and its reciprocal to 1/8";
        Files.writeString(folder.resolve("j.csv"), matrix);
        Document document = Document.of(folder.resolve("m.rfl"), criteria + "weights W by eigenvector from \"j.csv\"");
        assertThat(fix(document, label).files().get(0).after())
                .isEqualTo(matrix.replace("4,1/8", "4,8").replace("d,8", "d,1/8"));

        assertThat(fixed(
                        criteria + "weights W by eigenvector { a: 1, 2, 4, 1/8  b: 1, 2, 4  c: 1, 2  d: 1 }",
                        "Change the judgment to 8"))
                .contains("a: 1, 2, 4, 8  b");
    }

    @Test
    void correctsATermInADataFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("l.csv"), "name;size\r\nBor;\"hihg\"\r\n");
        Document document = Document.of(
                folder.resolve("m.rfl"),
                "scale S { high: 1 } criterion size maximize on S locations L (size) from \"l.csv\"");
        assertThat(fix(document, "Change to 'high'").files().get(0).after()).isEqualTo("name;size\r\nBor;\"high\"\r\n");
    }

    /** The text after a fix, which must leave no diagnostic. */
    private static String fixed(String text, String label) {
        Document document = Samples.document(text);
        String after = Samples.after(document, fix(document, label));
        assertThat(Samples.document(after).diagnostics()).isEmpty();
        return after;
    }

    private static Change fix(Document document, String label) {
        List<Change> fixes = document.diagnostics().stream()
                .flatMap(fault -> document.fixes(fault).stream())
                .toList();
        assertThat(fixes)
                .as("for %s", document.diagnostics())
                .extracting(Change::label)
                .contains(label);
        return fixes.stream()
                .filter(fix -> fix.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
