package org.refluo.ui.importing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;
import org.refluo.tables.Table;

/** Names a spreadsheet's columns as a model would, and proposes which to take. */
final class ColumnProposals {
    private static final Pattern NUMERIC = Pattern.compile("[\\[(]?-?\\d[-\\d.,e%/ ]*[\\])]?");

    private ColumnProposals() {}

    /** @param name in the model */
    record Column(String heading, String name, boolean taken) {}

    /** Columns of numbers are proposed, and those that the model has a criterion for. */
    static List<Column> of(Table table, Map<String, Boolean> ticks, SymbolTable symbols) {
        List<CriterionDeclaration> criteria = symbols.all(CriterionDeclaration.class);
        return IntStream.range(0, table.headings().size())
                .mapToObj(index -> {
                    String heading = table.headings().get(index).text();
                    String bare = distinguishes(NameMatching.withoutUnit(heading), table)
                            ? NameMatching.withoutUnit(heading)
                            : heading;
                    Optional<String> criterion =
                            among(criteria.stream().map(ModelTraversal::nameOf).toList(), bare);
                    boolean proposed = criterion.isPresent() || holdsNumbers(table, index);
                    return new Column(heading, criterion.orElse(word(bare)), ticks.getOrDefault(heading, proposed));
                })
                .toList();
    }

    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    /** The declared name that a data file's text would match. */
    static Optional<String> among(List<String> names, String text) {
        return names.stream()
                .filter(name -> NameMatching.key(name).equals(NameMatching.key(text)))
                .findFirst();
    }

    /** {@code haulage_cost} for {@code Haulage cost}. */
    static String word(String text) {
        return text.replace('İ', 'I').toLowerCase(Locale.ROOT).replaceAll("[ \\p{Pd}]+", "_");
    }

    /** {@code Waste (2023)} and {@code Waste (2024)} must keep their brackets. */
    private static boolean distinguishes(String bare, Table table) {
        return !bare.isEmpty()
                && table.headings().stream()
                                .filter(heading -> NameMatching.key(NameMatching.withoutUnit(heading.text()))
                                        .equals(NameMatching.key(bare)))
                                .count()
                        == 1;
    }

    /** Most of its cells, so that a stray word or error is shown and does not hide its column. */
    private static boolean holdsNumbers(Table table, int column) {
        List<Cell> filled = table.rows().stream()
                .map(row -> row.values().get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long numbers = filled.stream()
                .filter(cell -> isNumeric(cell.text()) && !cell.text().matches(".*\\d[-/.]\\d+[-/.]\\d{2,4}|\\d{4}-.*"))
                .count();
        return 2 * numbers > filled.size();
    }
}
