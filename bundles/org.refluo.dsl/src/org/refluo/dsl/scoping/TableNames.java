package org.refluo.dsl.scoping;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;

/** Resolves the names that only tables give a meaning: headings, texts, and a location's standing in a ranking. */
final class TableNames {
    private static final List<String> STANDINGS = List.of("score", "rank");

    private TableNames() {}

    /** In the declaration of a table: a column that a sum reads, another of its own columns, and else a heading of its files. */
    static Optional<ResolvedName> inTable(Reference reference, Supplier<ResolvedName> otherwise) {
        TableDeclaration table = ColumnScopes.declaringTable(reference);
        if (table == null) {
            return Optional.empty();
        }
        return column(reference)
                .or(() -> SymbolTable.of(reference)
                        .member(table, ColumnDeclaration.class, reference.getName())
                        .filter(column -> column != ModelTraversal.enclosing(reference, ColumnDeclaration.class))
                        .map(column -> new ResolvedName.Column(null, column)))
                .or(() -> table.getFiles().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new ResolvedName.Heading(otherwise.get())));
    }

    /** The column of the innermost scope that has one of this name. */
    static Optional<ResolvedName> column(Reference reference) {
        SymbolTable symbols = SymbolTable.of(reference);
        return ColumnScopes.at(reference).stream()
                .flatMap(scope -> symbols
                        .member(scope.table(), ColumnDeclaration.class, reference.getName())
                        .<ResolvedName>map(column -> new ResolvedName.Column(scope.node(), column))
                        .or(() -> symbols.ratingsOf(scope.table(), reference.getName())
                                .map(ratings -> new ResolvedName.Rated(scope.node(), ratings)))
                        .stream())
                .findFirst();
    }

    /**
     * Whether a name on its own is the text that it spells.
     *
     * @param plain what a name means where it is no text
     */
    static boolean isText(Reference reference, Function<Reference, ResolvedName> plain) {
        if (ColumnScopes.columnAt(reference).filter(ColumnDeclaration::isText).isPresent()) {
            return true;
        }
        Expression other = Comparisons.counterpart(reference);
        if (other == null && !isResultOfText(reference)) {
            return false;
        }
        ResolvedName own = plain.apply(reference);
        if (own instanceof ResolvedName.Heading || isTextColumn(own)) {
            return false;
        }
        if (other == null || (other instanceof Reference name && isTextColumn(plain.apply(name)))) {
            return !(own instanceof ResolvedName.Column)
                    || Spelling.isQuote(SourceFile.textOf(reference).charAt(0));
        }
        return own instanceof ResolvedName.Unknown
                && Comparisons.truthOf(reference.getName()).isPresent();
    }

    /** Such as {@code Priority.score}, where the locations of that ranking are being read. */
    static Optional<ResolvedName> standing(Reference reference) {
        RankingDeclaration ranking = SymbolTable.of(reference)
                .find(RankingDeclaration.class, reference.getName())
                .orElse(null);
        LocationsDeclaration table = ColumnScopes.tableOf(ranking);
        if (ranking == null || table == null) {
            return Optional.empty();
        }
        if (!STANDINGS.contains(reference.getMember())) {
            throw new ModelException(Suggestions.notAmong(
                    DiagnosticCodes.UNKNOWN_NAME,
                    "A ranking gives a site no " + Spelling.name(reference.getMember()) + ".",
                    reference.getMember(),
                    STANDINGS,
                    Spelling::name,
                    SourceFile.originOf(reference, ModelPackage.Literals.REFERENCE__MEMBER)));
        }
        boolean read = ColumnScopes.at(reference).stream().anyMatch(scope -> scope.table() == table)
                || NameResolver.endsAt(reference).stream().anyMatch(end -> NameResolver.locationsOf(end) == table);
        if (!read) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "Each site has its own " + reference.getMember() + ", and none of "
                            + Spelling.name(ranking.getName())
                            + " is meant here. Use it in a node that stands at the ranking, or under 'for each' of such a node.",
                    SourceFile.originOf(reference));
        }
        return Optional.of(
                new ResolvedName.Standing(ranking, reference.getMember().equals("rank")));
    }

    private static boolean isTextColumn(ResolvedName name) {
        return name instanceof ResolvedName.Column named && named.column().isText();
    }

    /** Whether it is the value or the default of a column of text, or a branch of an {@code if} that is. */
    private static boolean isResultOfText(Expression expression) {
        if (expression.eContainer() instanceof Call call) {
            return FunctionKind.IF.word().equals(call.getName())
                    && call.getArguments().indexOf(expression) > 0
                    && isResultOfText(call);
        }
        return expression.eContainer() instanceof ColumnDeclaration column && column.isText();
    }
}
