package org.refluo.dsl.ide.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.names.ElementKinds;
import org.refluo.dsl.ide.names.Mentions;
import org.refluo.dsl.ide.names.SiteMentions;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.Highlight;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/** Colours, first by what each token looks like, and then by what it means. */
public final class HighlightingProvider {
    private static final String PUNCTUATION = "{}()[],:.";

    private HighlightingProvider() {}

    public static List<Highlight> lexical(String text) {
        List<Token> tokens = Tokens.of(text);
        List<Highlight> highlights = new ArrayList<>();
        for (int index = 0; index < tokens.size(); index++) {
            Span span =
                    Span.between(tokens.get(index).offset(), tokens.get(index).end());
            ElementKind kind = kind(tokens, index);
            if (kind != null) {
                highlights.add(new Highlight(span, kind, false));
            }
        }
        return highlights;
    }

    public static List<Highlight> semantic(Mentions mentions) {
        SourceFile source = mentions.model().source();
        Map<Integer, Highlight> highlights = new TreeMap<>();
        Consumer<Highlight> put = highlight -> highlights.put(highlight.span().offset(), highlight);
        lexical(source.text()).forEach(put);
        source.root().eAllContents().forEachRemaining(element -> {
            Vocabulary.in(element)
                    .forEach(use ->
                            put.accept(new Highlight(use.span(), use.entry().kind(), false)));
            if (element instanceof Reference name
                    && name.getName() != null
                    && NameResolver.of(name) instanceof ResolvedName.Text) {
                put.accept(new Highlight(Spans.of(name), ElementKind.STRING, false));
            } else if (element instanceof Reference name
                    && mentions.model().heading(name).isPresent()) {
                put.accept(new Highlight(Spans.of(name), ElementKind.COLUMN, false));
            }
            SiteMentions.namedBy(element)
                    .ifPresent(site -> put.accept(new Highlight(site.span(), ElementKind.SITE, false)));
        });
        mentions.own()
                .forEach(name ->
                        put.accept(new Highlight(name.span(), ElementKinds.of(name.target()), name.declaration())));
        return List.copyOf(highlights.values());
    }

    private static @Nullable ElementKind kind(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        return switch (token.kind()) {
            case KEYWORD -> looksLikeName(tokens, index) ? null : ElementKind.KEYWORD;
            case STRING -> ElementKind.STRING;
            case NUMBER -> ElementKind.NUMBER;
            case COMMENT -> ElementKind.COMMENT;
            case SIGN ->
                token.is("%") ? ElementKind.NUMBER : PUNCTUATION.contains(token.text()) ? null : ElementKind.OPERATOR;
            case BAD ->
                Spelling.isQuote(token.text().charAt(0))
                        ? ElementKind.STRING
                        : token.text().startsWith("/*") ? ElementKind.COMMENT : null;
            case WORD, SPACE -> null;
        };
    }

    private static boolean looksLikeName(List<Token> tokens, int index) {
        Token next = tokens.get(Math.min(index + 1, tokens.size() - 1));
        return next.is(":")
                || next.is(".")
                || next.is(",")
                || (index > 0 && tokens.get(index - 1).is("."));
    }
}
