package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.FormEdits;
import org.refluo.dsl.ide.edit.FormElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.grid.ModelGrids;
import org.refluo.dsl.ide.service.Highlight;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Seeded; the system property {@code refluo.fuzz.rounds} makes it longer. */
class HalfTypedTextTest {
    private static final int ROUNDS = Integer.getInteger("refluo.fuzz.rounds", 150);
    private static final List<String> STRAYS = List.of(
            "{", "}", "(", ")", "\"", "/*", ",", ".", ":", "->", " at ", " by ", " cost ", "\n", "😀", "\r", "“");

    @Test
    void everyServiceAnswersWithinTheText() throws IOException {
        String sampler = Files.readString(TableSamplerTest.FILE);
        Random random = new Random(4);
        for (int round = 0; round < ROUNDS; round++) {
            boolean tables = round % 5 == 0;
            String model = tables
                    ? sampler
                    : List.of(GrowthEditingTest.MODEL, Samples.MODEL, PanelEditingTest.MODEL)
                            .get(round % 3);
            int caret = random.nextInt(model.length());
            int resume = switch (round % 4) {
                case 0 -> model.length();
                case 1 -> model.indexOf('\n', caret);
                default -> Math.min(model.length(), caret + random.nextInt(12));
            };
            String stray = random.nextBoolean() ? "" : STRAYS.get(random.nextInt(STRAYS.size()));
            Document document = Document.of(
                    tables ? TableSamplerTest.FILE : Samples.FILE,
                    model.substring(0, caret) + stray + model.substring(resume));
            int elsewhere = random.nextInt(document.text().length() + 1);
            assertThatCode(() -> {
                        askAboutAll(document);
                        askAt(document, caret + stray.length());
                        askAt(document, elsewhere);
                    })
                    .as("at %d and %d of%n%s", caret, elsewhere, document.text())
                    .doesNotThrowAnyException();
        }
    }

    private static void askAboutAll(Document document) {
        Span all = new Span(0, document.text().length());
        int end = 0;
        for (Highlight highlight : document.highlights()) {
            assertThat(Span.between(end, all.end()).covers(highlight.span()))
                    .as("%s after %d", highlight, end)
                    .isTrue();
            end = highlight.span().end();
        }
        assertThat(document.folds()).allMatch(fold -> all.covers(fold.span()));
        assertNested(all, document.outline());
        for (Diagnostic diagnostic : document.diagnostics()) {
            document.fixes(diagnostic)
                    .forEach(fix -> assertThat(Samples.after(document, fix)).isNotEqualTo(document.text()));
        }
        document.networks().forEach(network -> document.map().setsOfNodes(network.name()));
        document.map().locations();
        document.map().faultySets();
        document.model().layers();
        FormEdits forms = new FormEdits(document, List.of());
        for (FormElement element : forms.elements()) {
            forms.properties(element);
            forms.find(element).ifPresent(found -> ModelGrids.of(document.model(), found));
        }
    }

    private static void askAt(Document document, int caret) {
        assertThat(document.complete(caret))
                .allMatch(proposal -> proposal.replaced().touches(caret));
        document.hover(caret)
                .ifPresent(hover -> assertThat(hover.span().touches(caret)).isTrue());
        document.definition(caret);
        document.references(caret, List.of());
        document.scaleAt(caret);
        assertThat(document.help(caret)).isNotEmpty();
        ModelEdits edits = new ModelEdits(document);
        List<DiagramElement> elements = edits.elementsAt(caret);
        elements.forEach(edits::properties);
        edits.dependents(elements);
        try {
            document.format();
            assertThat(Samples.after(document, document.rename(caret, "renamed", List.of())))
                    .contains("renamed");
        } catch (RefusedEditException refusal) {
            assertThat(refusal.reason()).doesNotContain("null");
        }
    }

    private static void assertNested(Span outer, List<OutlineItem> items) {
        for (OutlineItem item : items) {
            assertThat(outer.covers(item.span()) && item.span().covers(item.nameSpan()))
                    .as("%s", item)
                    .isTrue();
            assertNested(item.span(), item.children());
        }
    }
}
