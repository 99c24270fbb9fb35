package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Refit;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.diagnostic.Severity;
import org.refluo.optimization.network.Horizon;
import org.refluo.tables.Cell;
import org.refluo.tables.ColumnProfile;
import org.refluo.tables.TableShape;
import org.refluo.tables.YearLabels;

/** Says which shape a data file has where its declaration expects another, and which declarations would fit. */
final class ShapeFaults {
    /** Enough to tell which columns are headed as the ends of links. */
    private static final int PROBED_ROWS = 50;

    private static final int MOST_VALUE_COLUMNS = 4;

    private final DataRows file;
    private final TableShape shape;
    private final List<Refit> refits = new ArrayList<>();
    private final List<String> remedies = new ArrayList<>();

    private ShapeFaults(DataRows file, int[] rows, int names) {
        this.file = file;
        shape = file.read(table -> TableShape.of(table, rows, names));
    }

    private ShapeFaults(DataRows file, int mostRows) {
        this(file, IntStream.range(0, Math.min(mostRows, file.size())).toArray(), -1);
    }

    /**
     * For a location set in which two rows have one name.
     *
     * @param rows those that pass {@code where}
     * @param isRare whether few names repeat
     * @param values the columns that are read as values, whose terms may happen to differ in all rows
     * @return empty where the rows look like a slip in the data
     */
    static Optional<Diagnostic> ofRepeatedNames(
            DataRows file, int[] rows, int names, int repeating, boolean isRare, Set<Integer> values) {
        ShapeFaults found = new ShapeFaults(file, rows, names);
        boolean unexplained = found.shape.kind() == TableShape.Kind.REPEATED
                && found.shape
                        .splitting(names)
                        .filter(column -> !values.contains(column.index()))
                        .isEmpty();
        if (isRare && (unexplained || values.contains(found.shape.names().index()))) {
            return Optional.empty();
        }
        found.proposeForRepeats(names, repeating);
        Cell name = file.text(repeating, names);
        return Optional.of(found.diagnostic(
                "this reads one location for each " + Suggestions.quoted(file.headingOf(names)) + ", and "
                        + Suggestions.quoted(name.text()) + " stands again in row " + name.line(),
                DataFiles.pathOrigin(file.source())));
    }

    /** For a location set with many rows that have no name; empty unless another column names them all. */
    static Optional<Diagnostic> ofMissingNames(DataRows file, int[] rows, int names, long unnamed) {
        ShapeFaults found = new ShapeFaults(file, rows, names);
        ColumnProfile better = found.shape.names();
        if (found.shape.kind() == TableShape.Kind.REPEATED || better.index() == names || better.hasGaps()) {
            return Optional.empty();
        }
        found.propose(
                Refit.Kind.NAMES,
                better.heading(),
                "",
                "",
                "write names " + Spelling.quoted(better.heading()) + " after the file");
        return Optional.of(found.diagnostic(
                "this names the locations by " + Suggestions.quoted(file.headingOf(names)) + ", which "
                        + Phrases.count(unnamed, "row") + " lack",
                DataFiles.pathOrigin(file.source())));
    }

    /** For two links between one pair of places; empty unless they are of different years. */
    static Optional<Diagnostic> ofRepeatedPair(DataRows file, int row, int other) {
        if (!(file.source().eContainer() instanceof LinksDeclaration links)
                || links.getColumns().stream().anyMatch(ColumnDeclaration::isPerPeriod)) {
            return Optional.empty();
        }
        ShapeFaults found = new ShapeFaults(file, file.size());
        return found.shape
                .years()
                .filter(years -> !file.peek(row, years.index())
                        .text()
                        .equals(file.peek(other, years.index()).text()))
                .map(years -> {
                    found.proposeYears("", years);
                    return found.diagnostic(
                            "each pair has a row for each " + Suggestions.quoted(years.heading())
                                    + ", and a route takes one link for each pair",
                            DataFiles.pathOrigin(file.source()));
                });
    }

    /** For a column that finds no heading; empty where the shape does not explain that. */
    static Optional<Diagnostic> ofMissingColumn(DataRows file, ColumnDeclaration column) {
        ShapeFaults found = new ShapeFaults(file, file.size());
        String name = ModelTraversal.nameOf(column);
        Map<Integer, Integer> years = file.columnsByPeriod(name);
        if (years.isEmpty() && found.shape.kind() == TableShape.Kind.YEARS_ACROSS) {
            years = file.columnsByPeriod("");
        }
        if (column.eContainer() instanceof LinksDeclaration && found.couldBeMatrix()) {
            found.propose(Refit.Kind.MATRIX, "", "", "", "read it in the route, with 'distances from' or 'costs from'");
            return Optional.of(found.diagnostic(
                    "places down and across, as a matrix",
                    "links have a row for each pair",
                    DataFiles.pathOrigin(file.source())));
        }
        if (years.size() < 2 || column.isPerPeriod() || NameResolver.isPosition(column)) {
            return Optional.empty();
        }
        String last = file.headingOf(Objects.requireNonNull(years.get(Collections.max(years.keySet()))));
        String written = Spelling.name(name);
        found.propose(Refit.Kind.PER_PERIOD, "", "", span(years.keySet()), "declare " + written + " 'per period'");
        found.propose(
                Refit.Kind.ONE_YEAR, "", "", last, "read one year, as in " + written + " = " + Spelling.quoted(last));
        return Optional.of(found.diagnostic(
                "a column for each year",
                "none is headed " + Suggestions.quoted(name),
                SourceFile.nameOriginOf(column)));
    }

    /** For a column {@code per period} in whose file no periods were found. */
    static Diagnostic ofMissingPeriods(DataRows file, ColumnDeclaration column, String heading) {
        ShapeFaults found = new ShapeFaults(file, file.size());
        Optional<ColumnProfile> years = found.shape.years();
        found.remedies.add("name the column of the periods after the file, as in periods "
                + Spelling.quoted(years.map(ColumnProfile::heading).orElse("Date")));
        if (years.isPresent()) {
            String names = found.shape.kind() == TableShape.Kind.YEARS_DOWN
                            && column.eContainer() instanceof LocationsDeclaration
                    ? found.shape.names().heading()
                    : "";
            found.refits.add(new Refit(Refit.Kind.PER_PERIOD, names, years.get().heading(), found.span(years.get())));
        } else {
            found.propose(Refit.Kind.ONCE, "", "", "", "remove 'per period'");
        }
        return found.diagnostic(
                Spelling.name(ModelTraversal.nameOf(column))
                        + " needs a column 'year' or 'period', or headings such as '" + heading + " 2025'",
                SourceFile.nameOriginOf(column));
    }

    /**
     * For links that take their first two columns for their ends.
     *
     * @param endHoldsValues whether the declaration also reads one of those as a value
     * @return empty where nothing speaks against that; a warning where only the headings do
     */
    static Optional<Diagnostic> ofUnnamedEnds(DataRows file, boolean endHoldsValues) {
        ShapeFaults found = new ShapeFaults(file, endHoldsValues ? file.size() : PROBED_ROWS);
        List<Integer> ends = file.pairColumns();
        ColumnProfile first = found.shape.names();
        ColumnProfile second = found.shape.second();
        boolean isLinks = found.shape.kind() == TableShape.Kind.LINKS;
        if (isLinks
                && second != null
                && (endHoldsValues || found.shape.hasHeadedEnds())
                && !ends.equals(List.of(first.index(), second.index()))) {
            found.proposeLinks(first, second, "write");
        } else if (endHoldsValues && !isLinks) {
            found.propose(Refit.Kind.LOCATIONS, first.heading(), "", "", "declare it as 'locations'");
            found.remedies.add("name the two columns with 'origins' and 'destinations'");
        } else {
            return Optional.empty();
        }
        Diagnostic fault = found.diagnostic(
                "this reads links from " + Suggestions.quoted(file.headingOf(ends.get(0))) + " to "
                        + Suggestions.quoted(file.headingOf(ends.get(1))),
                DataFiles.pathOrigin(file.source()));
        return Optional.of(
                endHoldsValues
                        ? fault
                        : new Diagnostic(
                                Severity.WARNING, fault.code(), fault.message(), fault.origin(), fault.hints()));
    }

    /** For the file of {@code distances from} or {@code costs from} that lists pairs, with other than one value each. */
    static Diagnostic ofPairList(DataRows file, List<Integer> others) {
        ShapeFaults found = new ShapeFaults(file, file.size());
        ColumnProfile second = found.shape.second();
        List<Integer> ends = found.shape.hasHeadedEnds() && second != null && file.columnOf("origins") < 0
                ? List.of(found.shape.names().index(), second.index())
                : file.pairColumns();
        String origins = file.headingOf(ends.get(0));
        String destinations = file.headingOf(ends.get(1));
        found.shape.columns().stream()
                .filter(column -> column.holdsAmounts() && !ends.contains(column.index()))
                .limit(MOST_VALUE_COLUMNS)
                .forEach(column ->
                        found.refits.add(new Refit(Refit.Kind.ALONG, origins, destinations, column.heading())));
        found.remedies.add("declare it as 'links', and write 'along' here");
        return found.diagnostic(
                "a row for each pair of " + Suggestions.quoted(origins) + " and " + Suggestions.quoted(destinations)
                        + ", with " + Phrases.count(others.size(), "other column"),
                "this reads a matrix, or one value for each pair",
                DataFiles.pathOrigin(file.source()));
    }

    private void proposeForRepeats(int names, int repeating) {
        ColumnProfile first = shape.names();
        ColumnProfile second = shape.second();
        String named = first.index() == names || shape.kind() == TableShape.Kind.REPEATED ? "" : first.heading();
        if (!named.isEmpty() && shape.kind() != TableShape.Kind.LINKS) {
            remedies.add("write names " + Spelling.quoted(named) + " after the file");
        }
        if (second != null && shape.kind() == TableShape.Kind.YEARS_DOWN) {
            proposeYears(named, second);
            return;
        }
        if (second != null) {
            proposeLinks(first, second, "declare it as 'links', with");
            proposeRows(named, second, second.texts().get(0));
        } else {
            if (!named.isEmpty()) {
                refits.add(new Refit(Refit.Kind.NAMES, named, "", ""));
            }
            shape.splitting(names)
                    .ifPresentOrElse(
                            other -> proposeRows(
                                    "",
                                    other,
                                    file.peek(repeating, other.index()).text()),
                            () -> remedies.add("choose rows with 'where'"));
        }
        propose(Refit.Kind.SUMMED, second == null ? "" : named, "", "", "declare the columns 'summed'");
    }

    private void proposeYears(String names, ColumnProfile years) {
        boolean found = years.index() == file.periodColumn();
        String both = remedies.isEmpty() ? "" : remedies.remove(0) + ", and then ";
        propose(
                Refit.Kind.PER_PERIOD,
                names,
                found ? "" : years.heading(),
                span(years),
                both + "declare the columns 'per period'"
                        + (found ? "" : " with periods " + Spelling.quoted(years.heading())));
        proposeRows(
                names,
                years,
                Collections.max(
                        file.texts(years.index()),
                        Comparator.comparingInt(text -> YearLabels.yearOf(text).orElse(0))));
    }

    private String span(ColumnProfile years) {
        return span(file.texts(years.index()).stream()
                .flatMap(text -> YearLabels.yearOf(text).stream().boxed())
                .collect(Collectors.toSet()));
    }

    /** As a network's {@code periods} names them. */
    private static String span(Set<Integer> years) {
        Horizon horizon = PeriodLabels.lastUnbroken(years);
        return (horizon.hasYears() ? horizon.label(1) + " to " : "") + horizon.label(horizon.periods());
    }

    private void proposeRows(String names, ColumnProfile column, String text) {
        String value = Spelling.value(text);
        propose(
                Refit.Kind.SOME_ROWS,
                names,
                column.heading(),
                value,
                "choose rows, as in where " + Spelling.name(column.heading()) + " = " + value);
    }

    private void proposeLinks(ColumnProfile origins, ColumnProfile destinations, String lead) {
        propose(
                Refit.Kind.LINKS,
                origins.heading(),
                destinations.heading(),
                "",
                lead + " origins " + Spelling.quoted(origins.heading()) + " destinations "
                        + Spelling.quoted(destinations.heading()));
    }

    private void propose(Refit.Kind kind, String names, String second, String value, String remedy) {
        refits.add(new Refit(kind, names, second, value));
        remedies.add(remedy);
    }

    /** The origins and the destinations of a matrix need not be the same places. */
    private boolean couldBeMatrix() {
        return shape.kind() == TableShape.Kind.MATRIX
                || (shape.kind() == TableShape.Kind.LOCATIONS
                        && shape.columns().size() > 2
                        && shape.columns().stream().skip(1).allMatch(ColumnProfile::holdsAmounts));
    }

    private Diagnostic diagnostic(String expected, Origin origin) {
        return diagnostic(shape.description(), expected, origin);
    }

    private Diagnostic diagnostic(String found, String expected, Origin origin) {
        return Diagnostic.error(
                DiagnosticCodes.TABLE_SHAPE,
                file.fileName() + " has " + found + ", but " + expected + ". "
                        + Phrases.capitalised(String.join("; or ", remedies)) + ".",
                origin,
                Refit.hints(refits));
    }
}
