package org.refluo.dsl.lowering;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.scoping.Comparisons;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.value.CellReader;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.tables.BareTable;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;
import org.refluo.tables.TableDiagnostic;

/**
 * A data file of weights or ratings. Where the names stand tells its form: a {@link JudgmentSurvey}, and else a
 * {@link JudgmentMatrix} or a {@link JudgmentList}, whichever the method takes.
 */
public final class JudgmentSheet {
    /** Names are looked for in so many of the first rows, and of the first columns. */
    private static final int SEARCHED = 64;

    private static final Pattern SUMMARY =
            Pattern.compile("(?:col(?:umn)?)?(?:sums?|totals?)|geo(?:metric)?mean|median|c\\.?[ri]\\.?|r\\.?i\\.?|n"
                    + "|(?:λ|lambda|consistency|eigen|priorit|weight).*");

    /** A name within the text of a cell. */
    public record NameInCell(Cell cell, String name, int start, int end) {}

    /**
     * Where a matrix stands in its file.
     *
     * @param lines for each name, the line of its row
     * @param columns for each name, its column, from 0
     * @param fromDiagonal whether each row begins with its diagonal cell, in the first of the columns
     */
    public record MatrixLayout(List<String> names, List<Integer> lines, List<Integer> columns, boolean fromDiagonal) {}

    private final FileSource source;
    private final Assessment owner;
    private final Path path;
    private final BareTable table;
    private final JudgedNames names;
    private final WeightingMethod.Input input;
    private final CellReader reader;
    private final DiagnosticCollector findings;
    private boolean doubted;

    public JudgmentSheet(FileSource source, Assessment owner, LoweringContext lowering) {
        this.source = source;
        this.owner = owner;
        path = DataFiles.resolve(source.getPath(), source);
        input = Methods.of(owner).input();
        table = lowering.files().judgments(source);
        names = new JudgedNames(owner, lowering);
        reader = CriteriaLowering.reader(NameResolver.scaleAt(owner), owner, lowering);
        findings = lowering.findings();
    }

    /** Whether a cell holds no judgment: it is empty, a question mark, or a mark of missing data. */
    static boolean isBlank(Cell cell, CellReader reader) {
        return (cell.isMissing() || cell.text().equals("?")) && !reader.isTerm(cell.text());
    }

    /** Every cell that holds something. */
    public List<Cell> cells() {
        return IntStream.range(0, table.rowCount())
                .boxed()
                .flatMap(row -> filled(row).mapToObj(column -> table.text(row, column)))
                .toList();
    }

    /** Where criteria, weights or locations are named, as a whole cell or within the heading of a survey. */
    public List<NameInCell> mentions() {
        return cells().stream()
                .flatMap(cell -> SurveyHeading.of(cell, names).stream())
                .flatMap(heading -> heading.names().stream())
                .toList();
    }

    /** Empty if the file is no matrix, or if its rows and columns cannot be told. */
    public Optional<MatrixLayout> matrix() {
        try {
            return input.isMatrix() && JudgmentSurvey.headerOf(this).isEmpty()
                    ? Optional.of(new JudgmentMatrix(this).layout())
                    : Optional.empty();
        } catch (ModelException unclear) {
            return Optional.empty();
        }
    }

    /**
     * One for each row of a survey, and else one.
     *
     * @param judge whose file it is; empty if it is that of the whole declaration
     */
    List<Ballot> ballots(String judge, Origin origin) {
        OptionalInt survey = JudgmentSurvey.headerOf(this);
        if (survey.isPresent()) {
            return new JudgmentSurvey(this, survey.getAsInt()).ballots();
        }
        List<Ballot.Row> rows = input.isMatrix() ? new JudgmentMatrix(this).rows() : new JudgmentList(this).rows(judge);
        return List.of(new Ballot(judge, 1, rows, origin));
    }

    BareTable table() {
        return table;
    }

    JudgedNames names() {
        return names;
    }

    WeightingMethod.Input input() {
        return input;
    }

    DiagnosticCollector findings() {
        return findings;
    }

    /** The rows among which the headings are looked for. */
    IntStream firstRows() {
        return IntStream.range(0, Math.min(SEARCHED, table.rowCount()));
    }

    /** The columns in which a row holds something. */
    IntStream filled(int row) {
        return IntStream.range(0, table.width(row))
                .filter(column -> !table.text(row, column).isEmpty());
    }

    Optional<String> name(int row, int column) {
        return names.find(table.text(row, column).text());
    }

    /** The first of some rows or columns that has the highest count, if that is at least the least. */
    static OptionalInt fullest(IntStream lines, IntToLongFunction count, int least) {
        OptionalInt best = OptionalInt.empty();
        long most = least - 1L;
        for (int line : lines.toArray()) {
            long own = count.applyAsLong(line);
            if (own > most) {
                most = own;
                best = OptionalInt.of(line);
            }
        }
        return best;
    }

    /** The column that holds the most names from some row on. */
    OptionalInt nameColumn(int firstRow) {
        int width = firstRows().map(table::width).max().orElse(0);
        return fullest(
                IntStream.range(0, Math.min(SEARCHED, width)),
                column -> IntStream.range(firstRow, Math.min(table.rowCount(), firstRow + SEARCHED))
                        .boxed()
                        .flatMap(row -> name(row, column).stream())
                        .distinct()
                        .count(),
                1);
    }

    /** Whether a cell holds a judgment or a question mark, rather than a name, a note or nothing. */
    boolean isValue(int row, int column) {
        Cell cell = table.text(row, column);
        return !cell.isEmpty()
                && (cell.text().equals("?")
                        || cell.kind() == Cell.Kind.DATE
                        || table.isFigure(row, column)
                        || (Comparisons.truthOf(cell.text()).isEmpty() && reader.isValue(cell.text())));
    }

    boolean hasValue(int row) {
        return filled(row).anyMatch(column -> isValue(row, column));
    }

    /** Whether a name is that of something that a spreadsheet computes from the judgments, such as a sum or the CR. */
    static boolean isSummary(Cell name) {
        return BareTable.isTotal(name.text())
                || SUMMARY.matcher(NameMatching.key(name.text()).replaceFirst("[:=]$", ""))
                        .matches();
    }

    Rating rating(int row, int column) {
        Cell cell = value(row, column);
        return isBlank(cell, reader) ? Rating.missing(origin(cell)) : reader.read(cell.text(), origin(cell));
    }

    /** A row with one cell from each of some columns. */
    Ballot.Row row(String name, Cell head, int row, List<Integer> columns) {
        List<Rating> cells = findings.map(columns, column -> rating(row, column));
        return new Ballot.Row(
                name, cells, Ballot.percentIn(value(row, columns.get(0)).text()), origin(head));
    }

    private Cell value(int row, int column) {
        List<TableDiagnostic> faults = new ArrayList<>(0);
        Cell cell = table.value(row, column, faults);
        for (TableDiagnostic fault : faults) {
            Diagnostic found = DataFiles.diagnostic(fault, path, source);
            if (found.isError()) {
                throw new ModelException(found);
            }
            // One doubt about the decimal mark stands for all of the file.
            if (!doubted) {
                findings.add(found);
            }
            doubted = true;
        }
        return cell;
    }

    /** A decimal comma without quotes moves the rest of its row to the right, and the last cell beyond the headings. */
    void requireWithinHeadings(int row, int header) {
        Cell surplus = table.text(row, table.width(header));
        if (table.isCommaSeparated() && !surplus.isEmpty()) {
            throw fault(
                    DiagnosticCodes.DATA_FILE,
                    Suggestions.quoted(surplus.text())
                            + " stands beyond the last heading. If a name or a number in this row contains a comma, put it in double quotes; otherwise add a heading.",
                    surplus);
        }
    }

    /** @throws ModelException unless all that the brackets of the weights list are among those that were read */
    void requireListed(Collection<String> read) {
        List<String> absent =
                names.listed().stream().filter(name -> !read.contains(name)).toList();
        if (!absent.isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.MISSING_CELL,
                    "The file has nothing on " + Phrases.and(absent)
                            + ". Add that there, or take it out of the brackets.",
                    DataFiles.pathOrigin(source));
        }
        Ballots.requireFew(read.size(), owner, DataFiles.pathOrigin(source));
    }

    ModelException unknown(Cell name) {
        return name.isEmpty()
                ? fault(DiagnosticCodes.DATA_FILE, "This row has values but no name. Name it, or delete it.", name)
                : names.unknown(name.text(), UnaryOperator.identity(), origin(name));
    }

    ModelException repeated(String what, Cell cell) {
        return fault(DiagnosticCodes.DUPLICATE_NAME, what + " stands here a second time. Remove one.", cell);
    }

    ModelException fault(String code, String message, Cell cell) {
        return new ModelException(code, message, origin(cell));
    }

    void warn(String message, Cell cell) {
        findings.warning(DiagnosticCodes.DATA_FILE, message, origin(cell));
    }

    Origin origin(Cell cell) {
        return new Origin(path, cell.line(), cell.column(), cell.offset(), cell.length());
    }
}
