package org.refluo.tables;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a row of a table stands for, as far as its first rows show. This is a guess, for messages and proposals: no
 * reading depends on it.
 *
 * @param names the column of the locations' names, or of the origins of links
 * @param second the column of the years or of the destinations, where there is one
 */
public record TableShape(
        Kind kind,
        List<ColumnProfile> columns,
        ColumnProfile names,
        @Nullable ColumnProfile second) {
    private static final int SAMPLED_ROWS = 20_000;
    private static final int SAMPLED_CELLS = 500_000;
    private static final Pattern ORIGIN = Pattern.compile("(?:from|origin|source|von)(?:id|name|node|code)?");
    private static final Pattern DESTINATION =
            Pattern.compile("(?:to|destination|dest|target|nach)(?:id|name|node|code)?");

    /** What tells the rows apart. */
    public enum Kind {
        /** A row for each location. */
        LOCATIONS,
        /** A row for each location, and a column for each year. */
        YEARS_ACROSS,
        /** A row for each location and year. */
        YEARS_DOWN,
        /** A row for each pair of places. */
        LINKS,
        /** The same places down and across. */
        MATRIX,
        /** Several rows for a name, for no reason that shows. */
        REPEATED
    }

    public static TableShape of(RawTable table) {
        return of(table, IntStream.range(0, table.rowCount()).toArray(), -1);
    }

    /**
     * The shape of some of a table's rows.
     *
     * @param preferred the column to try first for the names; -1 for the one that a model reads by default
     */
    public static TableShape of(RawTable table, int[] chosen, int preferred) {
        int rows = Math.min(
                chosen.length,
                Math.min(SAMPLED_ROWS, SAMPLED_CELLS / table.headings().size()));
        List<ColumnProfile> columns = ColumnProfile.of(table, Arrays.copyOf(chosen, rows));
        int usual = preferred < 0 ? table.header().nameColumn(List.of()) : preferred;
        ColumnProfile first = columns.stream()
                .filter(column -> column.index() == usual)
                .findFirst()
                .orElse(columns.get(0));
        Optional<ColumnProfile> origins = headed(ORIGIN, columns);
        Optional<ColumnProfile> destinations = headed(DESTINATION, columns);
        if (origins.isPresent() && destinations.isPresent()) {
            return new TableShape(Kind.LINKS, columns, origins.get(), destinations.get());
        }
        List<ColumnProfile> candidates = columns.stream()
                .filter(column -> column == first
                        || !column.holdsNumbers()
                        || Header.isIdentifier(column.heading())
                        || isHeadedName(column))
                .filter(column -> !column.holdsYears() && !column.heading().contains("\\"))
                .filter(column -> 10 * Collections.frequency(column.texts(), "") <= rows)
                .sorted(Comparator.comparingInt(
                        column -> column == first && !first.holdsNumbers() ? 0 : unlikeNames(column)))
                .toList();
        return candidates.stream()
                .filter(ColumnProfile::isKey)
                .findFirst()
                .map(names -> new TableShape(kindWithOneRowEach(names, columns), columns, names, null))
                .or(() -> byYear(columns, candidates))
                .or(() -> byPair(columns, candidates))
                .orElseGet(() -> new TableShape(
                        Kind.REPEATED,
                        columns,
                        candidates.stream()
                                .max(Comparator.comparingInt(
                                        column -> column.distinct().size()))
                                .orElse(first),
                        null));
    }

    /** The columns that are headed by a year alone. */
    public List<ColumnProfile> yearColumns() {
        return yearColumns(columns);
    }

    /** The column that says which year a row is of, if the rows are of several. */
    public Optional<ColumnProfile> years() {
        return kind == Kind.YEARS_DOWN
                ? Optional.ofNullable(second)
                : columns.stream()
                        .filter(column ->
                                column.holdsYears() && column.distinct().size() > 1)
                        .findFirst();
    }

    /** Whether the headings say which columns are the ends of links, as {@code from} and {@code to} do. */
    public boolean hasHeadedEnds() {
        return headed(ORIGIN, columns).isPresent()
                && headed(DESTINATION, columns).isPresent();
    }

    /** The column with the fewest texts that tells apart the rows which share a text in another, such as a material. */
    public Optional<ColumnProfile> splitting(int repeating) {
        return columns.stream()
                .filter(column -> column.index() == repeating)
                .flatMap(names -> columns.stream()
                        .filter(other -> !other.holdsAmounts() && other.axis() == null && !other.isKey())
                        .filter(names::isKeyWith))
                .min(Comparator.comparingInt(column -> column.distinct().size()));
    }

    /** To follow "The file has". */
    public String description() {
        String named = "each " + NameMatching.quoted(names.heading());
        String other = second == null ? "" : NameMatching.quoted(second.heading());
        return switch (kind) {
            case LOCATIONS -> "a row for " + named;
            case YEARS_ACROSS -> "a row for " + named + ", and a column for each year";
            case YEARS_DOWN -> "a row for " + named + " and " + other;
            case LINKS -> "a row for each pair of " + NameMatching.quoted(names.heading()) + " and " + other;
            case MATRIX -> "the same places down and across, as a matrix";
            case REPEATED -> "several rows for some " + NameMatching.quoted(names.heading());
        };
    }

    private static List<ColumnProfile> yearColumns(List<ColumnProfile> columns) {
        return columns.stream()
                .filter(column -> YearLabels.yearOf(column.heading()).isPresent())
                .toList();
    }

    private static Kind kindWithOneRowEach(ColumnProfile names, List<ColumnProfile> columns) {
        Set<String> keys = names.texts().stream().map(NameMatching::key).collect(Collectors.toSet());
        long across = columns.stream()
                .filter(column -> column != names && keys.contains(NameMatching.key(column.heading())))
                .count();
        if (across > 1 && 2 * across >= columns.size()) {
            return Kind.MATRIX;
        }
        return yearColumns(columns).size() > 1 ? Kind.YEARS_ACROSS : Kind.LOCATIONS;
    }

    private static Optional<TableShape> byYear(List<ColumnProfile> columns, List<ColumnProfile> candidates) {
        return columns.stream()
                .filter(ColumnProfile::holdsYears)
                .flatMap(years -> candidates.stream()
                        .filter(years::isKeyWith)
                        .map(names -> new TableShape(Kind.YEARS_DOWN, columns, names, years)))
                .findFirst();
    }

    /** Towns and their regions differ in pairs too; but the places of links recur, or stand at both ends. */
    private static Optional<TableShape> byPair(List<ColumnProfile> columns, List<ColumnProfile> candidates) {
        List<ColumnProfile> ends = candidates.stream()
                .sorted(Comparator.comparingInt(ColumnProfile::index))
                .limit(2)
                .toList();
        if (ends.size() < 2 || !ends.get(0).isKeyWith(ends.get(1))) {
            return Optional.empty();
        }
        boolean recur = ends.stream()
                .allMatch(end -> 2 * end.distinct().size() <= end.texts().size());
        return recur
                        || !Collections.disjoint(
                                new HashSet<>(ends.get(0).texts()), ends.get(1).texts())
                ? Optional.of(new TableShape(Kind.LINKS, columns, ends.get(0), ends.get(1)))
                : Optional.empty();
    }

    /** People would rather read names than codes. */
    private static int unlikeNames(ColumnProfile column) {
        if (isHeadedName(column)) {
            return 1;
        }
        long coded = column.texts().stream()
                .filter(text -> text.chars().anyMatch(Character::isDigit))
                .count();
        return 2 * coded < column.texts().size() ? 2 : 3;
    }

    private static boolean isHeadedName(ColumnProfile column) {
        return NameMatching.key(column.heading()).endsWith("name");
    }

    private static Optional<ColumnProfile> headed(Pattern key, List<ColumnProfile> columns) {
        return columns.stream()
                .filter(column ->
                        key.matcher(NameMatching.key(column.heading())).matches() && !column.holdsYears())
                .findFirst();
    }
}
