package org.refluo.dsl.lowering;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.CellReader;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;
import org.refluo.tables.Table;

/**
 * One judge's ratings of a location set, in a data file with a row for each location. Where the file has a column
 * {@code judge}, only that judge's rows are read, so a whole panel can share one file.
 */
public final class PanelFile {
    private final DataRows file;
    private final int names;

    /** Of each declared column that the file has. */
    private final Map<ColumnDeclaration, Integer> columns = new LinkedHashMap<>();

    private final int[] rows;
    private final int judges;

    public PanelFile(JudgeDeclaration judge, DataFiles files) {
        file = files.rows(judge.getFile());
        Set<Integer> texts = new HashSet<>();
        for (ColumnDeclaration column : ColumnScopes.writtenColumns((LocationsDeclaration) judge.eContainer())) {
            int found = file.find(ModelTraversal.nameOf(column));
            if (found >= 0) {
                columns.put(column, found);
                texts.addAll(column.isText() ? List.of(found) : List.of());
            }
        }
        List<Integer> read = List.copyOf(columns.values());
        judges = read.contains(file.find("judge")) ? -1 : file.find("judge");
        int named = file.columnOf("names");
        int usual = named >= 0 ? named : file.read(raw -> raw.nameColumn(read));
        names = usual != judges
                ? usual
                : file.tableColumns().stream()
                        .filter(column -> column != judges && !read.contains(column))
                        .findFirst()
                        .orElse(usual);
        int[] own = rowsOf(judge);
        rows = file.read(raw -> raw.select(names, read, texts, own)).rows().stream()
                .mapToInt(Table.Row::index)
                .toArray();
    }

    private int[] rowsOf(JudgeDeclaration judge) {
        String key = NameMatching.key(ModelTraversal.nameOf(judge));
        int[] own = IntStream.range(0, file.size())
                .filter(row -> judges < 0
                        || NameMatching.key(file.text(row, judges).text()).equals(key))
                .toArray();
        if (own.length == 0 && judges >= 0) {
            throw new ModelException(Suggestions.notAmong(
                    DiagnosticCodes.UNKNOWN_NAME,
                    file.fileName() + " has no row of the judge " + Spelling.name(judge.getName()) + ".",
                    judge.getName(),
                    file.texts(judges),
                    Spelling::name,
                    SourceFile.nameOriginOf(judge)));
        }
        return own;
    }

    /** The cells that name the judge's locations. */
    public List<Cell> names() {
        return Arrays.stream(rows).mapToObj(row -> file.text(row, names)).toList();
    }

    /** The heading of a declared column, then its cells; none if the file lacks it. */
    public List<Cell> column(ColumnDeclaration column) {
        Integer at = columns.get(column);
        return at == null
                ? List.of()
                : Stream.concat(
                                Stream.of(file.headings().get(at)),
                                Arrays.stream(rows)
                                        .mapToObj(row -> column.isText() ? file.text(row, at) : file.peek(row, at)))
                        .toList();
    }

    Origin origin(Cell cell) {
        return file.origin(cell);
    }

    /** One for each of the {@link #names}. An empty cell is no rating, and nor is any in a column that is absent. */
    List<Rating> ratings(ColumnDeclaration column, LoweringContext lowering) {
        Integer at = columns.get(column);
        if (at == null) {
            warnOfUnread(column, lowering.findings());
            return names().stream().map(name -> Rating.missing(origin(name))).toList();
        }
        CellReader reader = CriteriaLowering.reader(
                NameResolver.criterionOf(column)
                        .map(CriterionDeclaration::getScale)
                        .orElse(null),
                column,
                lowering);
        return lowering.findings().map(Arrays.stream(rows).boxed().toList(), row -> {
            Cell cell = file.peek(row, at);
            return JudgmentSheet.isBlank(cell, reader)
                    ? Rating.missing(origin(cell))
                    : file.rating(row, at, reader, () -> "This cell holds no rating. Write one, or ?.");
        });
    }

    /** A heading that nothing reads may be that of the absent column, spelt otherwise. */
    private void warnOfUnread(ColumnDeclaration absent, DiagnosticCollector findings) {
        file.tableColumns().stream()
                .filter(column -> column != names && column != judges && !columns.containsValue(column))
                .map(file.headings()::get)
                .filter(heading -> !NameResolver.isPosition(absent))
                .findFirst()
                .ifPresent(heading -> findings.warning(
                        DiagnosticCodes.MISSING_COLUMN,
                        "No column is headed " + Suggestions.quoted(absent.getName())
                                + ", so this judge has no say in it, and "
                                + Suggestions.quoted(heading.text())
                                + " is not read. Correct the heading, or add an empty column.",
                        origin(heading)));
    }
}
