package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.Highlight;
import org.refluo.dsl.ide.service.Hover;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.dsl.ide.service.ScaleTerms;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

class ReadingTest {
    private static final Document SAMPLE = Samples.document(Samples.MODEL);

    @Test
    void theSampleIsSound() {
        assertThat(SAMPLE.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |material elv; KEYWORD
            // |Yearly; COMMENT
            (1 + |growth); PARAMETER
            100, |high; TERM
            amount |tonnes; COLUMN
            Towns.|Čačak; SITE
            |"Novi Sad"; SITE
            |"Income"; STRING
            by |pareto; METHOD
            |defuzzify; OPTION
            minimize |cost; BUILT_IN
            elv |cost 60; KEYWORD
            |inflow(; BUILT_IN
            inflow(|Mill; SINK
            Mill, |hulk; MATERIAL
            """)
    void coloursByMeaningAlsoWhileAnotherStatementIsBroken(String phrase, ElementKind kind) {
        Document broken = Samples.document(Samples.with("capacity 1000", "capacity 1000 * ("));
        int offset = Samples.caret(broken.text(), phrase);
        assertThat(broken.highlights())
                .filteredOn(highlight -> highlight.span().covers(new Span(offset, 1)))
                .extracting(Highlight::kind)
                .containsExactly(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (1 + |growth); parameter growth = 10% * 2; Yearly growth of the fleet.
            (1 + growth|); parameter growth = 10% * 2; Its value is 0.2.
            { gr|owth: 50%; parameter growth = 10% * 2; It has other values in scenario High.
            100, h|igh; Level.high: (0.3, 1, 1); triangular fuzzy number with the mode 1 and the centroid 0.766667
            10% |* 2; 10% * 2 = 0.2; ''
            using |Given; weights Given; income 75% and noise 25%
            ranking |Best; ranking Best of Towns using Given by pareto; The first are Čačak and Novi Sad.
            route |Region; source Region at Towns; 2 sites.
            amount |tonnes; Towns.tonnes; from 100 to 200
            elv |cost 60; cost; each unit processed
            { |cost 0.4; cost; each unit shipped
            |maximize on; maximize; More is better
            |defuzzify; defuzzify:; The default is centroid
            |inflow(; inflow(Node[, material]); receives
            parts: |rest; rest; less its other outputs
            """)
    void hoverExplains(String phrase, String heading, String text) {
        Hover hover = SAMPLE.hover(Samples.caret(Samples.MODEL, phrase)).orElseThrow();
        assertThat(hover.heading()).isEqualTo(heading);
        assertThat(hover.text()).contains(text);
    }

    @Test
    void everyKeywordOutsideTheDescribedStatementsIsInTheGlossary() {
        ILeafNode leaf = Spans.leafAt(SAMPLE.model().source(), 0).orElseThrow();
        assertThat(GrammarUtil.getAllKeywords(GrammarUtil.getGrammar(leaf.getGrammarElement())))
                .filteredOn(Spelling::isWord)
                .hasSizeGreaterThan(50)
                .filteredOn(keyword -> Stream.concat(Statements.all().stream(), Statements.options())
                        .noneMatch(type -> List.of(type.words().split(" ")).contains(keyword)))
                .allSatisfy(keyword -> assertThat(Glossary.meaning("weights", keyword))
                        .as(keyword)
                        .isNotEmpty());
    }

    @Test
    void followsNamesAndPathsIntoOtherFiles() throws IOException {
        Document serbia = Samples.example("serbia-network");
        Origin ranking = target(serbia, "at Prio|rity");
        assertThat(ranking.file()).isEqualTo(Samples.EXAMPLES.resolve("dismantling-centres/model.rfl"));
        assertThat(Files.readString(ranking.file()).substring(ranking.offset())).startsWith("Priority of Towns");
        assertThat(target(serbia, "\"regi|ons.csv").file()).hasFileName("regions.csv");

        Document site = Document.of(serbia.file(), serbia.text().replace("Priority top 5", "Towns.Beograd"));
        assertThat(target(site, "Towns.|Beograd"))
                .extracting(row -> row.file().getFileName().toString(), Origin::line)
                .containsExactly("towns.csv", 3);
    }

    @Test
    void outlinesDeclarationsAndTheirParts() {
        assertThat(SAMPLE.outline().get(0).children())
                .extracting(OutlineItem::name)
                .containsExactly("elv", "hulk", "parts");
        OutlineItem network = SAMPLE.outline().stream()
                .filter(item -> item.kind() == ElementKind.NETWORK)
                .findFirst()
                .orElseThrow();
        assertThat(network.nameSpan().in(Samples.MODEL)).isEqualTo("Net");
        assertThat(network.children())
                .map(item -> (item.name() + " " + item.detail()).strip())
                .containsExactly(
                        "Region at Towns",
                        "Centre at Towns.Čačak",
                        "Mill",
                        "Trade",
                        "Region -> Centre",
                        "Centre -> Mill, Trade",
                        "hulks = inflow(Mill, hulk)",
                        "share = hulks / outflow(Region)",
                        "share >= 50%");
    }

    @Test
    void foldsBlocksAndRunsOfComments() {
        String text = "// a\n// b\n\n// c\nnetwork N {\n  sink S {}\n}\nplan P {\n";
        assertThat(Samples.document(text).folds())
                .map(fold -> fold.span().in(text))
                .containsExactly("// a\n// b", "{\n  sink S {}\n}");
    }

    @Test
    void findsTheScaleOfATermAtTheCaret() {
        ScaleTerms scale =
                SAMPLE.scaleAt(Samples.caret(Samples.MODEL, "200, l|ow")).orElseThrow();
        assertThat(scale.terms()).containsEntry("high", Uncertain.triangle(0.3, 1, 1));
        assertThat(scale.selected()).isEqualTo("low");
        assertThat(SAMPLE.scaleAt(Samples.caret(Samples.MODEL, "(2, |3, 4)"))
                        .orElseThrow()
                        .selected())
                .isEqualTo("strong");
        assertThat(SAMPLE.scaleAt(0)).isEmpty();
    }

    @Test
    void offsetsCountAByteOrderMarkThatTheTextHas() throws RefusedEditException {
        String text = "\uFEFFparameter a=b";
        Document document = Samples.document(text);
        assertThat(Span.of(document.diagnostics().get(0).origin()).in(text)).isEqualTo("b");
        assertThat(TextEdit.apply(text, document.format())).isEqualTo("\uFEFFparameter a = b\n");
    }

    private static Origin target(Document document, String phrase) {
        return document.definition(Samples.caret(document.text(), phrase))
                .orElseThrow()
                .target();
    }
}
