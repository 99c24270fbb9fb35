package org.refluo.dsl.ide.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.tables.ColumnProfile;
import org.refluo.tables.NameMatching;
import org.refluo.tables.RawTable;
import org.refluo.tables.TableShape;
import org.refluo.tables.YearLabels;

/** A spreadsheet once it is settled what its rows stand for: the columns that are left for values, and its years. */
final class SheetLayout {
    private static final Pattern NAME_AND_YEAR = Pattern.compile("(.*\\p{L})[\\s_.:-]*([12]\\d{3}(?:[-/]\\d{2,4})?)");

    /**
     * One heading, or several that differ only in their years.
     *
     * @param stem what those have in common; empty for bare years
     * @param byYear empty for one heading
     * @param shown the one heading, or that of the last year chosen
     */
    record Source(String title, String stem, Map<Integer, ColumnProfile> byYear, ColumnProfile shown) {}

    private final SheetSurvey survey;
    private final RowChoice rows;
    private final NavigableMap<Integer, String> years = new TreeMap<>();
    private final @Nullable ColumnProfile yearColumn;
    private final List<Source> sources = new ArrayList<>();

    SheetLayout(SheetSurvey survey, RowChoice asked) throws RefusedEditException {
        this.survey = survey;
        TableShape shape = survey.shape();
        boolean links = asked.links() == null ? shape.kind() == TableShape.Kind.LINKS : asked.links();
        ColumnProfile names = survey.column(asked.names()).orElse(shape.names());
        List<ColumnProfile> keys = links ? List.of(names, destinations(asked, names)) : List.of(names);
        yearColumn = findYears(keys);
        List<ColumnProfile> values = shape.columns().stream()
                .filter(column -> !keys.contains(column) && column != yearColumn)
                .filter(column -> !column.heading().contains("\\"))
                .toList();
        Map<String, NavigableMap<Integer, ColumnProfile>> runs = yearColumn == null ? runsOfYears(values) : Map.of();
        runs.values().forEach(run -> run.keySet().forEach(year -> years.put(year, year.toString())));
        int last = years.containsKey(asked.lastYear()) ? asked.lastYear() : years.isEmpty() ? 0 : years.lastKey();
        int first = years.containsKey(asked.firstYear()) ? Math.min(asked.firstYear(), last) : last;
        rows = new RowChoice(links, names.heading(), links ? keys.get(1).heading() : "", first, last, asked.filter());
        values.forEach(column -> add(column, runs));
    }

    /** With nothing left to the wizard. */
    RowChoice rows() {
        return rows;
    }

    /** Each with its label in the file. */
    NavigableMap<Integer, String> years() {
        return years;
    }

    /** The column that says which year a row is of. */
    Optional<ColumnProfile> yearColumn() {
        return Optional.ofNullable(yearColumn);
    }

    List<Source> sources() {
        return sources;
    }

    SheetSurvey survey() {
        return survey;
    }

    private ColumnProfile destinations(RowChoice asked, ColumnProfile origins) throws RefusedEditException {
        TableShape shape = survey.shape();
        return Stream.of(
                        survey.column(asked.destinations()).stream(),
                        Stream.ofNullable(shape.kind() == TableShape.Kind.LINKS ? shape.second() : null),
                        shape.columns().stream().filter(column -> column.index() > origins.index()),
                        shape.columns().stream())
                .flatMap(columns -> columns)
                .filter(column -> column != origins)
                .findFirst()
                .orElseThrow(() -> new RefusedEditException("A link needs two columns, and this file has one."));
    }

    /** Where every name stands once, a year is only a fact about it, such as when it opened. */
    private @Nullable ColumnProfile findYears(List<ColumnProfile> keys) {
        List<ColumnProfile> dated = survey.shape().columns().stream()
                .filter(column -> column.holdsYears() && !keys.contains(column))
                .toList();
        RawTable table = survey.table();
        Set<List<String>> seen = new HashSet<>();
        if (dated.isEmpty()
                || IntStream.range(0, table.rowCount())
                        .allMatch(row -> seen.add(keys.stream()
                                .map(key -> table.text(row, key.index()).text())
                                .toList()))) {
            return null;
        }
        ColumnProfile column = survey.shape().years().filter(dated::contains).orElse(dated.get(0));
        IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.text(row, column.index()).text())
                .distinct()
                .forEach(label -> YearLabels.yearOf(label).ifPresent(year -> years.putIfAbsent(year, label)));
        return column;
    }

    private static Map<String, NavigableMap<Integer, ColumnProfile>> runsOfYears(List<ColumnProfile> columns) {
        Map<String, NavigableMap<Integer, ColumnProfile>> runs = new LinkedHashMap<>();
        for (ColumnProfile column : columns) {
            String heading = NameMatching.withoutUnit(column.heading());
            Matcher parts = NAME_AND_YEAR.matcher(heading);
            boolean named = YearLabels.yearOf(heading).isEmpty() && parts.matches();
            YearLabels.yearOf(named ? parts.group(2) : heading)
                    .ifPresent(year -> runs.computeIfAbsent(named ? parts.group(1) : "", stem -> new TreeMap<>())
                            .putIfAbsent(year, column));
        }
        runs.values().removeIf(run -> run.size() < 2);
        return runs;
    }

    /** A run of years stands where its earliest does. */
    private void add(ColumnProfile column, Map<String, NavigableMap<Integer, ColumnProfile>> runs) {
        for (Map.Entry<String, NavigableMap<Integer, ColumnProfile>> entry : runs.entrySet()) {
            NavigableMap<Integer, ColumnProfile> run = entry.getValue();
            if (run.firstEntry().getValue() == column) {
                String title = (entry.getKey() + " " + run.firstKey() + " to " + run.lastKey()).strip();
                sources.add(new Source(title, entry.getKey(), run, run.getOrDefault(rows.lastYear(), column)));
            }
            if (run.values().stream().anyMatch(member -> member == column)) {
                return;
            }
        }
        sources.add(new Source(column.heading(), "", Map.of(), column));
    }
}
