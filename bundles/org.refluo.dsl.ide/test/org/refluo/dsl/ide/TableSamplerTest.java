package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/** Goes through every word of a model that reads tables in all the ways there are. */
class TableSamplerTest {
    static final Path FILE = Path.of(
                    System.getProperty("refluo.root"), "bundles/org.refluo.dsl/test/sampler/tables/model.rfl")
            .toAbsolutePath()
            .normalize();

    private final String text;
    private final Document document;
    private final List<Token> words;

    TableSamplerTest() throws IOException {
        text = Files.readString(FILE);
        document = Document.of(FILE, text);
        words = Tokens.of(text).stream()
                .filter(token -> Spelling.isWord(token.text()))
                .toList();
    }

    @Test
    void everyWordIsProposedWhereItStands() {
        assertThat(words.stream()
                        .filter(word -> !isDeclared(word))
                        .filter(word -> document.complete(word.offset() + 1).stream()
                                .noneMatch(proposal -> List.of(proposal.label().split("[^\\w]+"))
                                        .contains(word.text())))
                        .map(this::inContext))
                .isEmpty();
    }

    @Test
    void everyWordIsExplained() {
        assertThat(words.stream()
                        .filter(word -> document.hover(word.offset() + 1).isEmpty())
                        .map(this::inContext))
                .isEmpty();
    }

    @Test
    void everyColumnCanBeRenamedAndTheModelStaysSound() throws RefusedEditException {
        for (Token word : words) {
            if (isDeclared(word)
                    && Spans.elementAt(document.model().source(), word.offset()) instanceof ColumnDeclaration column
                    && !NameResolver.isPosition(column)) {
                Map<Path, String> after = document.rename(word.offset(), "other", List.of()).files().stream()
                        .collect(Collectors.toMap(FileChange::file, FileChange::after));
                assertThat(Document.of(FILE, after.get(FILE), after).diagnostics())
                        .as(inContext(word))
                        .isEmpty();
            }
        }
    }

    private boolean isDeclared(Token word) {
        EObject element = Spans.elementAt(document.model().source(), word.offset());
        return !(element instanceof Reference || element instanceof Call)
                && element.eClass().getEStructuralFeature("name") != null
                && SourceFile.nameOriginOf(element).offset() == word.offset();
    }

    private String inContext(Token word) {
        return text.substring(word.offset() - 20, word.offset()) + "|" + word.text();
    }
}
