package org.refluo.dsl.ide.reading;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.refluo.dsl.ide.names.Mentions;
import org.refluo.dsl.ide.names.SiteMentions;
import org.refluo.dsl.ide.service.Hover;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NoJudgment;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.Comparisons;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.value.Uncertain;

/** What to say about a name, a keyword, or a number or sign within a value. */
public final class HoverProvider {
    private static final int LONGEST_EXPRESSION = 80;

    private HoverProvider() {}

    public static Optional<Hover> at(Mentions mentions, int offset) {
        LoadedModel model = mentions.model();
        return mentions.at(offset)
                .map(name -> new Hover(
                        name.span(),
                        DeclarationDescriptions.heading(name.target()),
                        DeclarationDescriptions.text(model, name.target())))
                .or(() -> SiteMentions.at(model, offset)
                        .map(site -> new Hover(
                                site.span(),
                                Spelling.name(site.set().getName()) + "." + Spelling.name(site.name()),
                                DeclarationDescriptions.cells(model, site.set(), site.name()))))
                .or(() -> Stream.of(offset, offset - 1)
                        .flatMap(at -> Spans.leafAt(model.source(), at).stream())
                        .flatMap(leaf -> token(model, leaf).stream())
                        .findFirst());
    }

    private static Optional<Hover> token(LoadedModel model, ILeafNode leaf) {
        Span span = new Span(leaf.getTotalOffset(), leaf.getTotalLength());
        EObject element = NodeModelUtils.findActualSemanticObjectFor(leaf);
        if (element == null) {
            return Optional.empty();
        }
        Optional<Vocabulary.Use> word = Vocabulary.in(element).stream()
                .filter(use -> use.span().equals(span))
                .findFirst();
        if (word.isPresent()) {
            return Optional.of(new Hover(
                    span, word.get().entry().heading(), word.get().entry().meaning()));
        }
        if (element instanceof NoJudgment) {
            return Optional.of(new Hover(span, "?", Glossary.meaning("?")));
        }
        if (element instanceof Expression expression) {
            if (expression instanceof Reference name) {
                return model.heading(name)
                        .map(heading ->
                                new Hover(span, Spelling.name(name.getName()), DeclarationDescriptions.source(heading)))
                        .or(() -> undeclared(name, span));
            }
            String meaning = Spelling.isWord(leaf.getText())
                    ? Glossary.meaning(expression instanceof Call ? "sum" : "", leaf.getText())
                    : "";
            return meaning.isEmpty() ? value(model, expression) : Optional.of(new Hover(span, leaf.getText(), meaning));
        }
        if (!(leaf.getGrammarElement() instanceof Keyword keyword)
                || GrammarUtil.containingRule(keyword).getName().equals("Word")) {
            return Optional.empty();
        }
        if (Statements.isStatement(element)) {
            StatementType type = Statements.typeOf(element);
            if (keyword.getValue().equals("->")) {
                return Optional.of(new Hover(span, "->", type.yieldsHelp()));
            }
            if (List.of(type.words().split(" ")).contains(keyword.getValue())) {
                return Optional.of(new Hover(span, type.words(), type.help()));
            }
        }
        String meaning = Glossary.meaning(SourceFile.textOf(element).split("\\W", 2)[0], keyword.getValue());
        return meaning.isEmpty() ? Optional.empty() : Optional.of(new Hover(span, keyword.getValue(), meaning));
    }

    /** A text that is written without quotes, or a location's standing in a ranking. */
    private static Optional<Hover> undeclared(Reference name, Span span) {
        ResolvedName meaning = NameResolver.of(name);
        if (meaning instanceof ResolvedName.Standing standing) {
            return Optional.of(new Hover(
                    span,
                    Spans.header(name),
                    standing.isRank()
                            ? "The location's place in the ranking: 1 for the best."
                            : "The score that the ranking's method gives the location."));
        }
        boolean isText = meaning instanceof ResolvedName.Text
                || (meaning instanceof ResolvedName.Heading heading
                        && !(heading.otherwise() instanceof ResolvedName.Parameter)
                        && Comparisons.counterpart(name) != null
                        && name.eContainingFeature() == ModelPackage.Literals.COMPARISON__RIGHT);
        return isText
                ? Optional.of(new Hover(
                        span,
                        Spelling.quoted(name.getName()),
                        "No column has this name, so it stands for its own text."))
                : Optional.empty();
    }

    /** The value of the widest expression around that has one of its own. */
    private static Optional<Hover> value(LoadedModel model, Expression expression) {
        Optional<Hover> hover = Optional.empty();
        for (EObject around = expression; around instanceof Expression whole; around = around.eContainer()) {
            Optional<Uncertain> value = model.value(whole);
            if (value.isEmpty()) {
                break;
            }
            String written = Spans.header(whole);
            String heading = written.equals(value.get().toString())
                    ? written
                    : OutlineProvider.brief(written, LONGEST_EXPRESSION) + " = " + value.get();
            String form = DeclarationDescriptions.form(value.get());
            hover = form.isEmpty() && heading.equals(written)
                    ? Optional.empty()
                    : Optional.of(new Hover(Spans.of(whole), heading, form));
        }
        return hover;
    }
}
