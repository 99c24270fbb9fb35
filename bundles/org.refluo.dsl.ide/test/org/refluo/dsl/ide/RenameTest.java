package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;

class RenameTest {
    private static final Document SAMPLE = Samples.document(Samples.MODEL);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (1 + |growth); growth; rise; rise
            route |Region; Region; Novi Sad; "Novi Sad"
            Towns.|Čačak; Čačak; "Niš"; Niš
            { |income: 3; income; wealth; wealth
            tonnes, |income; income; class; class
            amount |tonnes; tonnes; mass; mass
            100, |high; high; top; top
            """)
    void renamesEveryUse(String phrase, String name, String typed, String written) throws RefusedEditException {
        String comment = "Yearly growth";
        assertThat(Samples.after(SAMPLE, rename(SAMPLE, phrase, typed)))
                .isEqualTo(Samples.MODEL.replace(name, written).replace("Yearly " + written, comment));
    }

    @Test
    void quotesWhereABuiltInNameWouldHideIt() throws RefusedEditException {
        assertThat(Samples.after(SAMPLE, rename(SAMPLE, "indicator |hulks", "profit")))
                .contains("indicator profit = ", "share = \"profit\" /", "maximize \"profit\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sink |Mill; Trade; already a sink called Trade
            parameter |growth; tonnes; already means something else
            amount |tonnes; growth; already means something else
            (|latitude; north; must keep its name
            sink |Mill; ' '; Type a name
            |capacity; limit; Put the caret on a name
            """)
    void refusesWhatWouldChangeTheMeaning(String phrase, String typed, String reason) {
        assertThatThrownBy(() -> rename(SAMPLE, phrase, typed))
                .isInstanceOf(RefusedEditException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesWhileAUseCouldHideInABrokenStatement() {
        Document broken = Samples.document(Samples.with("(1 + growth)", "(1 + growth"));
        assertThatThrownBy(() -> rename(broken, "parameter |growth", "rise"))
                .hasMessageContaining("line 20 of unsaved.rfl");
    }

    @Test
    void reachesTheModelsThatImportTheDeclaration() throws IOException, RefusedEditException {
        Document centres = Samples.example("dismantling-centres");
        Document serbia = Samples.example("serbia-network");
        List<Path> models = List.of(serbia.file(), Samples.example("weee-chain").file());
        int caret = Samples.caret(centres.text(), "ranking |Priority");

        assertThat(centres.references(caret, models))
                .map(found -> found.line().strip())
                .containsExactly(
                        "ranking Priority of Towns using Government by pareto {",
                        "facility Centre at Priority class A {",
                        "facility Shredder at Priority top 5 {");
        assertThat(Samples.after(serbia, centres.rename(caret, "Order", models)))
                .isEqualTo(serbia.text().replace("Priority", "Order"));
    }

    @Test
    void renamesHeadingsAndTermsInDataFiles() throws IOException, RefusedEditException {
        Document landfill = Samples.example("regional-landfill");
        Change criterion = rename(landfill, "criterion |humidity", "wet, or not");
        assertThat(criterion.files())
                .hasSize(3)
                .allSatisfy(file ->
                        assertThat(file.after()).isEqualTo(file.before().replace("humidity", "\"wet, or not\"")));

        Change term = rename(landfill, "|very_strong:", "vast");
        assertThat(term.files())
                .map(file -> file.file().getFileName().toString())
                .containsExactly("judgments.csv", "model.rfl");
        assertThat(term.files().get(0).after())
                .contains("1/vast")
                .isEqualTo(term.files().get(0).before().replace("very strong", "vast"));
    }

    @Test
    void renamesACriterionWithTheIndicatorThatItRanksAPlanBy() throws RefusedEditException {
        Document document = Samples.document(Samples.MODEL + """
                criterion share maximize
                weights Green { share: 1 }
                ranking Designs of Design using Green by topsis
                """);
        assertThat(Samples.after(document, rename(document, "Green { |share", "quota")))
                .isEqualTo(document.text().replace("share", "quota"));
    }

    @Test
    void renamesALocationInAMatrixAndAScaleWithinACell(@TempDir Path folder) throws IOException, RefusedEditException {
        Files.writeString(folder.resolve("km.csv"), ",Čačak\nČačak,0\nnovi-sad,170\n");
        Files.writeString(folder.resolve("more.csv"), "name,size\nBor,1/Judged.strong\n");
        Document document = Document.of(
                folder.resolve("model.rfl"),
                Samples.with("* distance }", "* distance  distances from \"km.csv\" }")
                        + "locations More (size) from \"more.csv\"");
        assertThat(document.diagnostics()).isEmpty();

        assertThat(rename(document, "|\"Novi Sad", "Ruma").files().get(0).after())
                .endsWith("\nRuma,170\n");
        assertThat(rename(document, "scale |Judged", "Ratio").files().get(1).after())
                .endsWith("Bor,1/Ratio.strong\n");
    }

    @Test
    void leavesAHeadingThatAnotherModelReads(@TempDir Path folder) throws IOException, RefusedEditException {
        String text = "locations L (size) from \"l.csv\"\n";
        Files.writeString(folder.resolve("l.csv"), "name,size\nBor,1\n");
        Path other = Files.writeString(folder.resolve("other.rfl"), text);
        Document document = Document.of(folder.resolve("model.rfl"), text);
        assertThat(document.rename(text.indexOf("size"), "area", List.of(other)).files())
                .singleElement()
                .satisfies(file -> assertThat(file.after()).isEqualTo(text.replace("size", "area = size")));
    }

    private static Change rename(Document document, String phrase, String name) throws RefusedEditException {
        return document.rename(Samples.caret(document.text(), phrase), name, List.of());
    }
}
