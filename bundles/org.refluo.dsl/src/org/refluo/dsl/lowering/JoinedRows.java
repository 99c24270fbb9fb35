package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.Table;

/**
 * The entries of a table, which are its locations or links, and the rows of each data file that belong to each. The
 * first file gives the entries, and the others are joined to it by name.
 */
final class JoinedRows {
    private static final int NONE = -1;

    private static final int MOST_SLIPS = 5;

    /** Where at most one in so many rows repeats a name, that may be a slip. */
    private static final int ROWS_FOR_A_SLIP = 10;

    /** Two rows with one name. */
    private record Repeat(int first, int second) {}

    /** For each entry its first row, and for each row the next of its entry. */
    private record Chains(int[] first, int[] next) {}

    private final TableDeclaration table;
    private final TableHeadings headings;
    private final LoweringContext lowering;
    private final Map<DataRows, Chains> chains = new HashMap<>();
    private final Map<DataRows, List<Integer>> keyColumns = new HashMap<>();
    private final DataRows main;
    private final int[] entries;
    private final List<Integer> textColumns;

    JoinedRows(TableDeclaration table, TableHeadings headings, LoweringContext lowering) {
        this.table = table;
        this.headings = headings;
        this.lowering = lowering;
        main = headings.files().get(0);
        headings.files()
                .forEach(file ->
                        keyColumns.put(file, isLinks() ? file.pairColumns() : List.of(headings.nameColumn(file))));
        textColumns = headings.readIn(main).entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        if (isLinks()) {
            checkEnds();
        }
        int[] next = new int[main.size()];
        int[] passing = passing(main);
        if (isLinks() && !headings.mayRepeat(main)) {
            Arrays.fill(next, NONE);
            entries = passing;
        } else {
            entries =
                    group(main, passing, next, row -> isLinks() ? keyWithTexts(row) : key(main, row)).values().stream()
                            .mapToInt(Integer::intValue)
                            .toArray();
        }
        if (entries.length == 0) {
            throw noRows(
                    main,
                    "no row with a name under " + Suggestions.quoted(main.headingOf(headings.nameColumn(main)))
                            + ". Say which column holds the names, as in names \"Town\".");
        }
        if (!isLinks() && headings.mayRepeat(main)) {
            warnOfSplitNames();
        }
        chains.put(main, new Chains(entries, next));
        headings.files().stream().skip(1).forEach(this::join);
    }

    int size() {
        return entries.length;
    }

    /** The first row of each entry in the first file. */
    int[] firstRows() {
        return entries;
    }

    String name(int entry) {
        return key(main, entries[entry]);
    }

    Origin origin(int entry) {
        return origin(main, entries[entry]);
    }

    Origin origin(DataRows file, int row) {
        return file.origin(
                file.text(row, Objects.requireNonNull(keyColumns.get(file)).get(0)));
    }

    /** The name of a location, or {@code A -> B}. */
    String key(DataRows file, int row) {
        List<Integer> columns = Objects.requireNonNull(keyColumns.get(file));
        String first = file.text(row, columns.get(0)).text();
        return columns.size() == 1
                ? first
                : first + " -> " + file.text(row, columns.get(1)).text();
    }

    /** In the order of the file; none if a joined file lacks the entry. */
    List<Integer> rows(DataRows file, int entry) {
        Chains chain = Objects.requireNonNull(chains.get(file));
        List<Integer> rows = new ArrayList<>(1);
        for (int row = chain.first()[entry]; row != NONE; row = chain.next()[row]) {
            rows.add(row);
        }
        return rows;
    }

    /** Negative unless the entry has exactly one row in the file, as most have. */
    int onlyRow(DataRows file, int entry) {
        Chains chain = Objects.requireNonNull(chains.get(file));
        int first = chain.first()[entry];
        return first != NONE && chain.next()[first] == NONE ? first : NONE;
    }

    private boolean isLinks() {
        return table instanceof LinksDeclaration;
    }

    /** The first two columns are the ends of a link by default, which need not be what the file has there. */
    private void checkEnds() {
        if (main.columnOf("origins") >= 0 || main.columnOf("destinations") >= 0) {
            return;
        }
        Map<Integer, Boolean> read = headings.readIn(main);
        boolean endHoldsValues = main.pairColumns().stream().anyMatch(end -> Boolean.FALSE.equals(read.get(end)));
        ShapeFaults.ofUnnamedEnds(main, endHoldsValues).ifPresent(shape -> {
            if (shape.isError()) {
                throw new ModelException(shape);
            }
            lowering.findings().add(shape);
        });
    }

    /** Road and rail between one pair of places stay two links when their rows are added up. */
    private String keyWithTexts(int row) {
        StringBuilder key = new StringBuilder(key(main, row));
        textColumns.forEach(
                column -> key.append('\n').append(main.text(row, column).text()));
        return key.toString();
    }

    /** The rows that pass {@code where}; of locations, without the rows of totals. */
    private int[] passing(DataRows file) {
        if (file.size() == 0) {
            throw noRows(file, "no rows under its headings. Add the data there.");
        }
        int[] rows = RowFilter.passing(headings, file, lowering);
        if (isLinks()) {
            return rows;
        }
        Map<Integer, Boolean> read = headings.readIn(file);
        Set<Integer> asText = read.keySet().stream()
                .filter(column -> Boolean.TRUE.equals(read.get(column)))
                .collect(Collectors.toSet());
        int names = Objects.requireNonNull(keyColumns.get(file)).get(0);
        long unnamed = Arrays.stream(rows)
                .filter(row -> file.isEmpty(row, names)
                        && read.keySet().stream().anyMatch(column -> !file.isEmpty(row, column)))
                .count();
        if (unnamed > MOST_SLIPS) {
            ShapeFaults.ofMissingNames(file, rows, names, unnamed).ifPresent(shape -> {
                throw new ModelException(shape);
            });
        }
        return file.read(raw -> raw.select(names, List.copyOf(read.keySet()), asText, rows)).rows().stream()
                .mapToInt(Table.Row::index)
                .toArray();
    }

    /** Chains the rows of each key, and gives the first of each. */
    private Map<String, Integer> group(DataRows file, int[] rows, int[] next, IntFunction<String> key) {
        boolean mayRepeat = isLinks() || headings.mayRepeat(file);
        Map<String, Integer> firsts = new LinkedHashMap<>();
        int[] last = new int[next.length];
        List<Repeat> repeats = new ArrayList<>();
        for (int row : rows) {
            Integer first = firsts.putIfAbsent(key.apply(row), row);
            next[row] = NONE;
            last[row] = row;
            if (first != null && mayRepeat) {
                next[last[first]] = row;
                last[first] = row;
            } else if (first != null) {
                repeats.add(new Repeat(first, row));
            }
        }
        if (!repeats.isEmpty()) {
            reportRepeats(file, rows, repeats);
        }
        return firsts;
    }

    private void join(DataRows file) {
        List<String> own = IntStream.range(0, size()).mapToObj(this::name).toList();
        LooseNames<String> names = new LooseNames<>(own, name -> name);
        int[] rows = passing(file);
        // Where a name may stand once, its exact spelling is preferred to a loose one.
        Set<String> exact = headings.mayRepeat(file)
                ? Set.of()
                : Arrays.stream(rows).mapToObj(row -> key(file, row)).collect(Collectors.toSet());
        int[] next = new int[file.size()];
        Map<String, Integer> firsts = group(
                file,
                rows,
                next,
                row -> names.find(key(file, row))
                        .filter(name -> !exact.contains(name))
                        .orElse(key(file, row)));
        int[] first =
                own.stream().mapToInt(name -> firsts.getOrDefault(name, NONE)).toArray();
        own.forEach(firsts::remove);
        if (!firsts.isEmpty()) {
            Lookalikes meant = new Lookalikes(own);
            firsts.forEach((name, row) -> meant.warnOfIgnored(name, () -> origin(file, row), lowering.findings()));
        }
        if (Arrays.stream(first).allMatch(row -> row == NONE)) {
            throw new ModelException(
                    DiagnosticCodes.MISSING_CELL,
                    "No row of this file has a name of " + main.fileName() + ", such as " + Suggestions.quoted(name(0))
                            + ". Say which "
                            + (isLinks()
                                    ? "columns hold them, with 'origins' and 'destinations'."
                                    : "column holds them, as in names \"Town\"."),
                    DataFiles.pathOrigin(file.source()));
        }
        chains.put(file, new Chains(first, next));
    }

    /** Rows are gathered by their exact names, so another spelling would take a part of a place's sum away. */
    private void warnOfSplitNames() {
        Map<String, String> spellings = new HashMap<>();
        for (int entry = 0; entry < size(); entry++) {
            String name = name(entry);
            String earlier = spellings.putIfAbsent(Lookalikes.wording(name), name);
            if (earlier != null) {
                lowering.findings()
                        .warning(
                                DiagnosticCodes.AMBIGUOUS_NAME,
                                Suggestions.quoted(name) + " is read as another location than "
                                        + Suggestions.quoted(earlier) + ". If they are one, spell them alike.",
                                origin(entry));
            }
        }
    }

    private static ModelException noRows(DataRows file, String lack) {
        return new ModelException(
                DiagnosticCodes.DATA_FILE, file.fileName() + " has " + lack, DataFiles.pathOrigin(file.source()));
    }

    /** Many repeats come of a table in another shape, which is said once; a few are marked in their rows. */
    private void reportRepeats(DataRows file, int[] rows, List<Repeat> repeats) {
        int names = Objects.requireNonNull(keyColumns.get(file)).get(0);
        Set<Integer> values = new HashSet<>();
        headings.readIn(file).forEach((column, text) -> values.addAll(text ? Set.of() : Set.of(column)));
        boolean isRare = repeats.size() <= Math.max(1, rows.length / ROWS_FOR_A_SLIP);
        ShapeFaults.ofRepeatedNames(file, rows, names, repeats.get(0).second(), isRare, values)
                .ifPresent(shape -> {
                    throw new ModelException(shape);
                });
        for (Repeat repeat : repeats.subList(0, Math.min(repeats.size(), MOST_SLIPS))) {
            lowering.findings()
                    .error(
                            DiagnosticCodes.DUPLICATE_NAME,
                            "There is already a location called " + Suggestions.quoted(key(file, repeat.second()))
                                    + ", in row " + origin(file, repeat.first()).line()
                                    + ". Rename one of them, leave one out with 'where', or add them up by declaring"
                                    + " the columns 'summed'.",
                            origin(file, repeat.second()));
        }
    }
}
