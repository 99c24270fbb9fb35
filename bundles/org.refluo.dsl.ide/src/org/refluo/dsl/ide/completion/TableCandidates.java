package org.refluo.dsl.ide.completion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;

/** The columns, headings and texts that an expression at the caret can name. */
final class TableCandidates {
    private static final int MOST_TEXTS = 200;

    private final EnclosingDeclarations around;
    private final CaretContext caret;
    private final SymbolTable symbols;

    TableCandidates(EnclosingDeclarations around) {
        this.around = around;
        caret = around.caret();
        symbols = around.symbols();
    }

    /** Those of the sets after {@code for each}, of the set before {@code where}, and of the links of a route. */
    List<ColumnDeclaration> columns() {
        List<@Nullable Declaration> tables = new ArrayList<>();
        for (int index = 1; index < caret.ahead.size(); index++) {
            if (caret.ahead.get(index - 1).is("each")) {
                String name = Spelling.readName(caret.ahead.get(index).text());
                tables.add(around.node(name).map(NameResolver::locationsOf).orElseGet(() -> set(name)));
            }
        }
        String before = switch (caret.lead()) {
            case "locations" -> isDeclaringTable() ? "" : "=";
            case "ranking" -> "of";
            default -> "at";
        };
        if (caret.has("where")) {
            CaretContext.nameAfter(before, caret.statement).ifPresent(name -> tables.add(set(name)));
        }
        if (around.owner() instanceof RouteDeclaration route) {
            CaretContext.nameAfter("along", caret.statement)
                    .flatMap(name -> symbols.find(Declaration.class, name))
                    .or(() -> ColumnScopes.linksOf(route))
                    .ifPresent(tables::add);
        }
        return tables.stream()
                .flatMap(table -> symbols.members(table, ColumnDeclaration.class).stream())
                .filter(column -> !(column.eContainer() instanceof LinksDeclaration && NameResolver.isPosition(column)))
                .distinct()
                .toList();
    }

    /** In the declaration of a table: the columns that it lists, and the headings of its files. */
    Stream<ProposalCandidate> ownNames() {
        if (!isDeclaringTable()) {
            return Stream.empty();
        }
        List<Token> tokens = caret.declaration();
        List<ProposalCandidate> names = new ArrayList<>();
        int depth = 0;
        for (int index = 2; index + 1 < tokens.size() && (depth > 0 || index == 2); index++) {
            Token token = tokens.get(index);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 1
                    && (token.is("(") || token.is(","))
                    && tokens.get(index + 1).isName()) {
                names.add(ProposalCandidate.name(
                        Spelling.readName(tokens.get(index + 1).text()), ElementKind.COLUMN, "column"));
            }
        }
        FileCandidates.allHeadings(around)
                .forEach(heading -> names.add(ProposalCandidate.name(heading, ElementKind.COLUMN, "heading")));
        return names.stream();
    }

    /** After a column of text and {@code =} or {@code <>}: what its rows hold. */
    Stream<ProposalCandidate> texts(List<ColumnDeclaration> visible) {
        int last = caret.statement.size() - 1;
        boolean compares = last > 0
                && (caret.statement.get(last).is("=")
                        || caret.statement.get(last).is("<>"));
        if (!compares || (isDeclaringTable() && caret.brackets().size() == 2 && !caret.has("from"))) {
            return Stream.empty();
        }
        String name = caret.nameBack(1);
        Stream<String> texts = isDeclaringTable()
                ? FileCandidates.textsUnder(around, name).stream()
                : visible.stream()
                        .filter(column -> column.isText() && name.equals(column.getName()))
                        .limit(1)
                        .flatMap(this::textsOf);
        return texts.filter(text -> !text.isEmpty())
                .distinct()
                .limit(MOST_TEXTS)
                .map(text -> ProposalCandidate.name(text, ElementKind.STRING, name));
    }

    /** After {@code for each}: in a sum the nodes and location sets, and in a requirement the nodes and their columns of text. */
    Stream<ProposalCandidate> each() {
        List<EObject> found = new ArrayList<>(around.nodes());
        if (caret.brackets().size() > 1) {
            found.addAll(symbols.all(LocationsDeclaration.class));
        } else {
            Set<String> seen = new HashSet<>();
            around.nodes().stream()
                    .flatMap(node -> around.columns(node).stream())
                    .filter(column -> column.isText() && seen.add(column.getName()))
                    .forEach(found::add);
        }
        return ProposalCandidate.declared(found);
    }

    boolean isDeclaringTable() {
        return caret.block() == EnclosingBlock.FILE
                && List.of("locations", "links").contains(caret.lead())
                && !(caret.statement.size() > 2 && caret.statement.get(2).is("="));
    }

    private Stream<String> textsOf(ColumnDeclaration column) {
        if (column.eContainer() instanceof LocationsDeclaration set) {
            int index = set.getColumns().indexOf(column);
            return around.model().locations(set).cells().stream().map(row -> row.get(index));
        }
        return around.model().headings(column).stream()
                .filter(heading -> heading.column() >= 0)
                .limit(1)
                .flatMap(heading -> heading.file().texts(heading.column()).stream());
    }

    private @Nullable LocationsDeclaration set(String name) {
        return ColumnScopes.tableOf(symbols.find(LocationsDeclaration.class, name)
                .map(Declaration.class::cast)
                .orElseGet(() -> symbols.find(RankingDeclaration.class, name).orElse(null)));
    }
}
