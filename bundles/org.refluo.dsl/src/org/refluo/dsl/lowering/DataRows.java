package org.refluo.dsl.lowering;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.FileOption;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.CellReader;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;
import org.refluo.tables.Axis;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;
import org.refluo.tables.RawTable;
import org.refluo.tables.TableException;
import org.refluo.tables.YearLabels;

/** The headings and rows of a data file as they stand, whatever a declaration makes of them. */
public final class DataRows {
    private static final Pattern PERIOD_AT_AN_END =
            Pattern.compile("(.*?)[\\s_.:-]*(\\d{1,4}(?:[-/]\\d{2,4})?)|(\\d{4})[\\s_.:-]+(.+)");

    private final FileSource source;
    private final Path path;
    private final RawTable table;

    interface Step<T> {
        T on(RawTable table) throws TableException;
    }

    DataRows(FileSource source, Path path, RawTable table) {
        this.source = source;
        this.path = path;
        this.table = table;
    }

    public FileSource source() {
        return source;
    }

    public int size() {
        return table.rowCount();
    }

    public List<Cell> headings() {
        return table.headings();
    }

    /** The column with a heading, or -1. */
    public int find(String heading) {
        return read(rows -> rows.find(heading)).orElse(-1);
    }

    /** A name or other text, in the file's own spelling. */
    public Cell text(int row, int column) {
        return sound(table.text(row, column));
    }

    /** The different texts of a column, in the order of the file. */
    public Set<String> texts(int column) {
        return ColumnCells.textsOf(size(), row -> text(row, column).text());
    }

    /** A cell as a value is read from it, whether or not it holds one. */
    public Cell peek(int row, int column) {
        return table.peek(row, column);
    }

    /** A cell as it stands, which is enough for its place. */
    Cell raw(int row, int column) {
        return table.raw(row, column);
    }

    boolean isMissing(int row, int column) {
        return table.isMissing(row, column);
    }

    boolean isEmpty(int row, int column) {
        return table.isEmpty(row, column);
    }

    public Origin origin(Cell cell) {
        return new Origin(path, cell.line(), cell.column(), cell.offset(), cell.length());
    }

    /** The column that an option of the file names, such as {@code names "Town"}; -1 without that option. */
    int columnOf(String keyword) {
        for (FileOption option : source.getOptions()) {
            if (option.getKeyword().equals(keyword) && option.getValue() != null) {
                int column = find(option.getValue());
                if (column < 0) {
                    throw new ModelException(Suggestions.notAmong(
                            DiagnosticCodes.UNKNOWN_NAME,
                            fileName() + " has no heading " + Spelling.quoted(option.getValue()) + ".",
                            option.getValue(),
                            headingTexts(),
                            Spelling::quoted,
                            SourceFile.originOf(option, ModelPackage.Literals.FILE_OPTION__VALUE)));
                }
                return column;
            }
        }
        return -1;
    }

    /** The columns of the origins and the destinations: the first two, unless the file's options name others. */
    public List<Integer> pairColumns() {
        int origins = columnOf("origins");
        int destinations = columnOf("destinations");
        int first = table.firstColumn();
        if (origins < 0) {
            origins = destinations == first ? first + 1 : first;
        }
        if (destinations < 0) {
            destinations = origins == first + 1 ? first : first + 1;
        }
        if (origins == destinations
                || Math.max(origins, destinations) >= headings().size()) {
            throw new ModelException(
                    DiagnosticCodes.MISSING_COLUMN,
                    "A link needs one column for its origin and another for its destination. Name them after the"
                            + " file, as in origins \"from\" destinations \"to\".",
                    DataFiles.pathOrigin(source));
        }
        return List.of(origins, destinations);
    }

    /** The column that says which period a row is of; -1 if there is none. */
    int periodColumn() {
        int named = columnOf("periods");
        int year = named >= 0 ? named : find("year");
        return year >= 0 ? year : find("period");
    }

    /** Whether it has a column of periods, or columns that are headed by periods, alone or with one of some names. */
    boolean hasPeriods(List<String> names) {
        return source.getOptions().stream()
                        .anyMatch(option -> option.getKeyword().equals("periods"))
                || periodColumn() >= 0
                || headings().stream()
                        .anyMatch(heading -> YearLabels.yearOf(heading.text()).isPresent())
                || names.stream().anyMatch(name -> !columnsByPeriod(name).isEmpty());
    }

    /** The year or the number that a cell or a heading names a period by. */
    static OptionalInt periodOf(String label) {
        OptionalInt year = YearLabels.yearOf(label);
        return year.isEmpty() && label.matches("\\d{1,4}") ? OptionalInt.of(Integer.parseInt(label)) : year;
    }

    /** The columns headed by a name and a period, as in {@code tonnes 2025}, by that period. An empty name finds the bare ones. */
    public Map<Integer, Integer> columnsByPeriod(String name) {
        Map<Integer, Integer> found = new TreeMap<>();
        for (int column = 0; column < headings().size(); column++) {
            String heading = NameMatching.withoutUnit(headings().get(column).text());
            Matcher parts = PERIOD_AT_AN_END.matcher(heading);
            OptionalInt period = name.isEmpty() ? periodOf(heading) : OptionalInt.empty();
            if (!name.isEmpty() && parts.matches()) {
                boolean last = parts.group(1) != null;
                boolean named = NameMatching.key(NameMatching.withoutUnit(parts.group(last ? 1 : 4)))
                        .equals(NameMatching.key(name));
                period = named ? periodOf(parts.group(last ? 2 : 3)) : period;
            }
            if (period.isPresent() && found.put(period.getAsInt(), column) != null) {
                throw new ModelException(
                        DiagnosticCodes.DUPLICATE_NAME,
                        "A second column is headed by the period " + period.getAsInt()
                                + ". Name the one that is meant by its whole heading, or rename the other.",
                        origin(headings().get(column)));
            }
        }
        return found;
    }

    /** @param missing says what a cell without data lacks */
    Rating rating(int row, int column, CellReader reader, Supplier<String> missing) {
        return rating(table.value(row, column), reader, missing);
    }

    private Rating rating(Cell cell, CellReader reader, Supplier<String> missing) {
        if (sound(cell).isMissing() && !reader.isTerm(cell.text())) {
            throw new ModelException(DiagnosticCodes.MISSING_CELL, missing.get(), origin(cell));
        }
        return reader.read(cell.text(), origin(cell));
    }

    /** The value of {@link #rating}, which is quicker to get for a plain number. */
    Uncertain value(int row, int column, CellReader reader, Supplier<String> missing) {
        Cell cell = table.value(row, column);
        double number = cell.number();
        return Double.isNaN(number) ? rating(cell, reader, missing).value() : Uncertain.of(number);
    }

    String shown(int row, int column, boolean asText) {
        return (asText ? table.text(row, column) : table.peek(row, column)).text();
    }

    void readAsCoordinate(int column, Axis axis) {
        table.readAsCoordinate(column, axis);
    }

    /** Those from the first on that have a heading. */
    List<Integer> tableColumns() {
        return IntStream.range(table.firstColumn(), headings().size())
                .filter(column -> !headings().get(column).isEmpty())
                .boxed()
                .toList();
    }

    /** What a model calls a column by: its heading, or its letter if it has none. */
    String headingOf(int column) {
        return table.nameOf(column);
    }

    List<String> headingTexts() {
        return headings().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    String fileName() {
        return String.valueOf(path.getFileName());
    }

    /** Those of the layout, and of the cells that have been read. */
    List<Diagnostic> faults() {
        return table.faults().stream()
                .map(fault -> DataFiles.diagnostic(fault, path, source))
                .toList();
    }

    <T> T read(Step<T> step) {
        try {
            return step.on(table);
        } catch (TableException unreadable) {
            throw new ModelException(DataFiles.diagnostic(unreadable.fault(), path, source));
        }
    }

    private Cell sound(Cell cell) {
        if (cell.isFaulty()) {
            throw new ModelException(faults().stream()
                    .filter(Diagnostic::isError)
                    .min(Comparator.comparingInt(
                            fault -> Math.abs(fault.origin().line() - cell.line())))
                    .orElseThrow());
        }
        return cell;
    }
}
