package org.refluo.dsl.ide.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.DeclarationEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.Dimension;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/** The rows of a property sheet for one statement or option, made from its description. */
final class StatementRows {
    private final PropertySheet sheet;
    private final EObject owner;
    private final StatementType type;
    private final @Nullable EObject written;
    private final String before;
    private final String after;
    private final Consumer<String> insert;
    private final Consumer<EObject> remove;

    /** @param before with {@code after}, a text in which the statement can be parsed on its own */
    private StatementRows(
            PropertySheet sheet,
            EObject owner,
            StatementType type,
            @Nullable EObject written,
            String before,
            String after,
            Consumer<String> insert,
            Consumer<EObject> remove) {
        this.sheet = sheet;
        this.owner = owner;
        this.type = type;
        this.written = written;
        this.before = before;
        this.after = after;
        this.insert = insert;
        this.remove = remove;
    }

    /**
     * @param owner the node, size or route
     * @param written null where the block has no such statement
     * @param insert puts the text of a new statement into the block
     */
    static StatementRows of(
            PropertySheet sheet,
            EObject owner,
            StatementType type,
            @Nullable EObject written,
            Consumer<String> insert,
            Consumer<EObject> remove) {
        Block block = Statements.blockOf(owner).orElseThrow();
        return new StatementRows(sheet, owner, type, written, block.opening() + " ", block.closing(), insert, remove);
    }

    /** Removes a statement and no more. */
    static Consumer<EObject> remover(PropertySheet sheet) {
        return statement -> BlockEdits.remove(sheet.draft, Spans.of(statement));
    }

    /** A row for the statement and one for each of its options, under keys that begin with a prefix. */
    void add(String prefix) {
        addValue(prefix + type.keyword(), type.label(), type.help());
        addOptions(prefix + type.keyword() + ".");
    }

    /** A statement without a value is a choice of yes or no. */
    void addValue(String key, String label, String help) {
        if (type.value() == ValueKind.NONE) {
            sheet.tick(key, label, written != null, help, value -> {
                if (written == null) {
                    insert.accept(type.phrase());
                } else {
                    remove.accept(written);
                }
            });
            return;
        }
        String text = written == null
                ? ""
                : Spans.oneLine(valueSpan(written).in(SourceFile.of(written).text()));
        sheet.add(key, label, text, help, choices(), this::set);
        boolean computed = type.dimension() != Dimension.NONE || type.value() == ValueKind.CONDITION;
        sheet.annotate(key, sheet.unit(type.dimension()), computed ? ValueNames.at(sheet, owner) : List.of());
    }

    private List<String> choices() {
        return switch (type.value()) {
            case MATERIALS -> sheet.names(MaterialDeclaration.class);
            case LINKS ->
                Stream.of(sheet.names(LinksDeclaration.class), sheet.names(RoadsDeclaration.class))
                        .flatMap(List::stream)
                        .toList();
            case SIZE_NAME ->
                ModelTraversal.only(owner.eContents(), SizeDeclaration.class).stream()
                        .map(size -> Spelling.name(size.getName()))
                        .toList();
            default -> List.of();
        };
    }

    /** Only a statement that is written has rows for its options. */
    void addOptions(String prefix) {
        EObject statement = written;
        if (statement == null) {
            return;
        }
        for (StatementType option : type.options()) {
            EObject present =
                    Statements.first(Statements.optionsOf(statement), option).orElse(null);
            new StatementRows(
                            sheet,
                            owner,
                            option,
                            present,
                            before + type.sample() + " ",
                            after,
                            text -> insertOption(statement, option, text),
                            remover(sheet))
                    .add(prefix);
        }
    }

    /** A path may be typed without its quotes. */
    private void set(String typed) throws RefusedEditException {
        if (typed.isEmpty()) {
            if (written != null) {
                remove.accept(written);
            }
            return;
        }
        boolean bare = type.value() == ValueKind.FILE && !Spelling.isQuote(typed.charAt(0));
        String text = bare ? Spelling.quoted(typed) : typed;
        List<String> materials = read(text);
        if (written == null) {
            insert.accept(type.phrase() + " " + text);
        } else {
            sheet.draft.reword(valueSpan(written), text);
        }
        DeclarationEdits.missingMaterials(sheet.draft, sheet.symbols, materials);
    }

    /** Parses a value on its own, so that it cannot change the statements around it. Gives its materials. */
    private List<String> read(String text) throws RefusedEditException {
        SourceFile probe = SourceFile.parse(Path.of("property.rfl"), before + type.spelled(text) + after);
        Span value = new Span(before.length() + type.phrase().length() + 1, text.length());
        boolean whole = !probe.hasSyntaxErrors()
                && ModelTraversal.within(probe.root(), EObject.class).stream()
                        .filter(element -> Statements.isStatement(element)
                                && Spans.of(element).offset() == before.length())
                        .anyMatch(statement -> valueSpan(statement).equals(value));
        if (!whole) {
            throw PropertySyntax.unreadable(text, type.value().description());
        }
        return PropertySyntax.materials(probe, value);
    }

    /** After the options that come before it in the description, but before any arrow. */
    private void insertOption(EObject written, StatementType option, String text) {
        int arrow = Spans.keyword(written, "->").map(Span::offset).orElse(Integer.MAX_VALUE);
        int end = Statements.optionsOf(written).stream()
                .filter(other -> type.options().indexOf(Statements.typeOf(other))
                        < type.options().indexOf(option))
                .mapToInt(other -> Spans.of(other).end())
                .filter(offset -> offset <= arrow)
                .max()
                .orElse(valueSpan(written).end());
        sheet.draft.apply(TextEdit.insert(end, " " + text));
    }

    /** From after a statement's words up to its first option or its arrow. Empty, after the words, without a value. */
    private static Span valueSpan(EObject statement) {
        Span whole = Spans.of(statement);
        int end = Spans.keyword(statement, "->").map(Span::offset).orElse(whole.end());
        for (EObject option : Statements.optionsOf(statement)) {
            end = Math.min(end, Spans.of(option).offset());
        }
        List<Token> tokens = Tokens.of(Span.between(whole.offset(), end)
                        .in(SourceFile.of(statement).text()))
                .stream()
                .filter(token -> !token.isHidden())
                .toList();
        int words = Statements.typeOf(statement).phrase().split(" ").length;
        int last = tokens.get(tokens.size() - 1).end();
        int first = words < tokens.size() ? tokens.get(words).offset() : last;
        return Span.between(whole.offset() + first, whole.offset() + last);
    }
}
