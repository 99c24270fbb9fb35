package org.refluo.dsl.ide.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.option.Option;

/** The kinds of row that the forms of declarations share: a clause of the heading, and a statement of the block. */
final class DeclarationRows {
    private final PropertySheet sheet;
    private final EObject owner;
    private final String opening;
    private final List<? extends EObject> statements;

    /**
     * @param keyword of the declaration
     * @param statements those of its block
     */
    DeclarationRows(PropertySheet sheet, EObject owner, String keyword, List<? extends EObject> statements) {
        this.sheet = sheet;
        this.owner = owner;
        this.statements = statements;
        opening = keyword + " x { ";
    }

    /**
     * A clause such as {@code by topsis}, whose name is one of some choices. An empty choice removes it.
     *
     * @param later the keywords of the clauses that go after it
     */
    void clause(String keyword, String feature, String label, String help, List<String> choices, String... later) {
        Optional<Span> name = Spans.of(owner, feature).stream().findFirst();
        String value = name.map(span -> Spelling.readName(span.in(text()))).orElse("");
        List<String> all = Stream.concat(choices.stream(), name.map(any -> value).stream())
                .distinct()
                .toList();
        sheet.choice(feature, label, value, help, all, chosen -> {
            if (name.isEmpty()) {
                sheet.draft.apply(TextEdit.insert(headingEnd(later), " " + keyword + " " + Spelling.name(chosen)));
            } else if (chosen.isEmpty()) {
                BlockEdits.remove(
                        sheet.draft,
                        Span.between(
                                Spans.keyword(owner, keyword).orElseThrow().offset(),
                                name.get().end()));
            } else {
                sheet.draft.reword(name.get(), Spelling.name(chosen));
            }
        });
    }

    /** The heading's {@code where}. */
    void condition(String label, String help, String... later) {
        Optional<Span> written = Spans.of(owner, "filter").stream().findFirst();
        sheet.add("where", label, PropertySheet.text(owner, "filter"), help, List.of(), typed -> {
            if (typed.isEmpty()) {
                BlockEdits.remove(
                        sheet.draft,
                        Span.between(
                                Spans.keyword(owner, "where").orElseThrow().offset(),
                                written.orElseThrow().end()));
                return;
            }
            requireWhole("ranking x where ", typed, "", typed, help);
            if (written.isPresent()) {
                sheet.draft.reword(written.get(), typed);
            } else {
                sheet.draft.apply(TextEdit.insert(headingEnd(later), " where " + typed));
            }
        });
    }

    /** Where the heading ends: before the first of some keywords, or else before the block. */
    int headingEnd(String... later) {
        Span whole = Spans.of(owner);
        int limit = Stream.concat(Stream.of(later), Stream.of("{"))
                .flatMap(keyword -> Spans.keyword(owner, keyword).stream())
                .mapToInt(Span::offset)
                .min()
                .orElse(whole.end());
        List<Token> tokens = visible(Span.between(whole.offset(), limit).in(text()));
        return whole.offset() + tokens.get(tokens.size() - 1).end();
    }

    /**
     * A statement whose value is all that follows some words. An empty value removes it.
     *
     * @param written null where the block has none
     * @param words such as {@code sweep rate:}
     */
    void statement(
            String key, String label, String help, List<String> choices, @Nullable EObject written, String words) {
        Span value = written == null ? null : after(written, words);
        sheet.add(key, label, value == null ? "" : Spans.oneLine(value.in(text())), help, choices, typed -> {
            if (!typed.isEmpty()) {
                requireWhole(opening, words + " " + typed, " }", typed, help);
            }
            if (written == null || value == null) {
                BlockEdits.addAfter(sheet.draft, owner, statements, words + " " + typed);
            } else if (typed.isEmpty()) {
                BlockEdits.remove(sheet.draft, Spans.of(written));
            } else {
                sheet.draft.reword(value, typed);
            }
        });
        sheet.annotate(key, "", sheet.names(ParameterDeclaration.class));
    }

    /** A row for each statement of a type, and an empty one that adds another. */
    void repeated(Class<? extends EObject> type, String keyword, String label, String help, List<String> names) {
        List<? extends EObject> written = ModelTraversal.only(statements, type);
        for (int index = 0; index <= written.size(); index++) {
            boolean fresh = index == written.size();
            String key = keyword + "." + (index + 1);
            statement(
                    key,
                    fresh ? "Add" : label + " " + (index + 1),
                    help,
                    List.of(),
                    fresh ? null : written.get(index),
                    keyword);
            sheet.annotate(key, "", names);
        }
    }

    private List<String> otherPlans() {
        return sheet.plainNames(PlanDeclaration.class).stream()
                .filter(name -> !name.equals(ModelTraversal.nameOf(owner)))
                .map(Spelling::name)
                .toList();
    }

    /** The options of a method, and any others that are written, so that those can be cleared. */
    void options(List<Option> options) {
        List<OptionRow> rows = ModelTraversal.only(statements, OptionRow.class);
        for (Option option : options) {
            option(
                    option.name(),
                    Glossary.describe(option),
                    option instanceof Option.Choice choice
                            ? choice.words()
                            : option instanceof Option.OtherPlan ? otherPlans() : List.of());
        }
        rows.stream()
                .map(OptionRow::getName)
                .filter(name ->
                        options.stream().noneMatch(option -> option.name().equals(name)))
                .forEach(name -> option(name, "The method has no such option. Clear it.", List.of()));
    }

    private void option(String name, String help, List<String> choices) {
        OptionRow row = PropertySheet.first(statements, OptionRow.class, any -> name.equals(any.getName()));
        statement(
                "option." + name,
                Phrases.capitalised(name.replace('_', ' ')),
                help,
                choices,
                row,
                Spelling.name(name) + ":");
    }

    /** Parses a statement on its own, so that a value cannot change the statements around it. */
    static void requireWhole(String before, String statement, String after, String typed, String help)
            throws RefusedEditException {
        SourceFile probe = SourceFile.parse(Path.of("property.rfl"), before + statement + after);
        Span whole = new Span(before.length(), statement.length());
        if (probe.hasSyntaxErrors()
                || ModelTraversal.within(probe.root(), EObject.class).stream()
                        .noneMatch(element ->
                                element != probe.root() && Spans.of(element).equals(whole))) {
            throw new RefusedEditException(Suggestions.quoted(typed) + " cannot be read. " + help);
        }
    }

    private Span after(EObject statement, String words) {
        Span whole = Spans.of(statement);
        // A statement that is being typed may end with its words.
        int start = visible(whole.in(text())).stream()
                .skip(visible(words).size())
                .mapToInt(Token::offset)
                .findFirst()
                .orElse(whole.length());
        return Span.between(whole.offset() + start, whole.end());
    }

    private String text() {
        return SourceFile.of(owner).text();
    }

    private static List<Token> visible(String text) {
        return Tokens.of(text).stream().filter(token -> !token.isHidden()).toList();
    }
}
