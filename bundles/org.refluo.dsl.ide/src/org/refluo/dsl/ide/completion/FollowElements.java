package org.refluo.dsl.ide.completion;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.refluo.dsl.RefluoRuntimeModule;
import org.refluo.dsl.ide.contentassist.antlr.RefluoParser;
import org.refluo.dsl.ide.contentassist.antlr.internal.InternalRefluoLexer;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;

/**
 * What the grammar allows next, from Xtext's content assist parser. That parser is given only the statement at the
 * caret, so neither the length of a model nor its other mistakes matter.
 *
 * @param features such as {@code RankingDeclaration.weights}
 */
record FollowElements(Set<String> keywords, Set<String> features) {
    private static final Injector INJECTOR = Guice.createInjector(new RefluoRuntimeModule(), binder -> {
        binder.bind(IContentAssistParser.class).to(RefluoParser.class);
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                .to(InternalRefluoLexer.class);
    });

    static FollowElements after(EnclosingBlock block, List<Token> statement) {
        // In a location set the parser tells a judge from a row only once it is whole; in ratings it reads alike.
        boolean judge = block == EnclosingBlock.LOCATIONS
                && !statement.isEmpty()
                && statement.get(0).is("judge");
        StringBuilder text = new StringBuilder((judge ? EnclosingBlock.RATINGS : block).opening).append(' ');
        statement.forEach(token -> text.append(plain(token)).append(' '));
        Collection<AbstractElement> elements = new LinkedHashSet<>();
        INJECTOR.getInstance(FollowElementComputer.class)
                .computeFollowElements(
                        INJECTOR.getInstance(IContentAssistParser.class).getFollowElements(text.toString(), true),
                        elements);
        FollowElements expected = new FollowElements(new LinkedHashSet<>(), new LinkedHashSet<>());
        for (AbstractElement element : elements) {
            String rule = GrammarUtil.containingRule(element).getName();
            if (element instanceof Assignment assignment) {
                expected.features.add(rule + "." + assignment.getFeature());
            } else if (element instanceof Keyword keyword
                    && !rule.equals("Word")
                    && Spelling.isWord(keyword.getValue())) {
                expected.keywords.add(keyword.getValue());
            }
        }
        return expected;
    }

    FollowElements without(FollowElements other) {
        FollowElements rest = new FollowElements(new LinkedHashSet<>(keywords), new LinkedHashSet<>(features));
        rest.keywords.removeAll(other.keywords);
        rest.features.removeAll(other.features);
        return rest;
    }

    /** That parser's lexer knows only ASCII. */
    private static String plain(Token token) {
        return switch (token.kind()) {
            case WORD -> "x";
            case STRING -> "\"x\"";
            case NUMBER -> "1";
            default -> token.text();
        };
    }
}
