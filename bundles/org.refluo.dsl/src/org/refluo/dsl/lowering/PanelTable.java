package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NoJudgment;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.LooseNames;
import org.refluo.dsl.value.Texts;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.ranking.JudgedColumn;
import org.refluo.tables.Cell;

/** A location set that a panel rates. The first judge's rows give the locations, and every other judge has the same. */
final class PanelTable {

    /** A location as one judge names it. */
    record Entry(String name, Origin origin) {}

    private final LocationsDeclaration set;
    private final List<Entry> locations;
    private final Map<JudgeDeclaration, PanelFile> files = new HashMap<>();

    /** Each judge's rows, in that judge's order but in the first judge's spelling. */
    private final Map<JudgeDeclaration, List<Entry>> entries = new HashMap<>();

    private PanelTable(LocationsDeclaration set, LoweringContext lowering) {
        this.set = set;
        if (!set.getRows().isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "A location set has rows or judges, and this has both. Give these rows a 'judge' of their own, or keep them and move the judges into 'ratings'.",
                    SourceFile.nameOriginOf(set.getRows().get(0)));
        }
        JudgeDeclaration first = set.getJudges().get(0);
        locations = entriesOf(first, lowering.files());
        LooseNames<Entry> known = new LooseNames<>(locations, Entry::name);
        lowering.findings().each(set.getJudges(), judge -> {
            List<Entry> own = entriesOf(judge, lowering.files());
            if (judge.getFile() != null) {
                files.put(judge, new PanelFile(judge, lowering.files()));
            }
            if (judge != first && (judge.getFile() != null || first.getFile() != null)) {
                own = own.stream()
                        .map(entry -> new Entry(known.find(entry.name).orElse(entry).name, entry.origin))
                        .toList();
            }
            entries.put(judge, own);
            lowering.findings().each(judge.getRows(), row -> WrittenColumn.requireWhole(row, set));
            ballot(judge, 1, row -> List.of()).requireRowsOf(ballot(first, 1, row -> List.of()));
        });
    }

    static PanelTable of(LocationsDeclaration set, LoweringContext lowering) {
        return lowering.once(set, PanelTable.class, () -> new PanelTable(set, lowering));
    }

    static List<Entry> entriesOf(JudgeDeclaration judge, DataFiles data) {
        if (judge.getFile() == null) {
            return judge.getRows().stream()
                    .map(row -> new Entry(ModelTraversal.nameOf(row), SourceFile.nameOriginOf(row)))
                    .toList();
        }
        PanelFile file = new PanelFile(judge, data);
        return file.names().stream()
                .map(name -> new Entry(name.text(), file.origin(name)))
                .toList();
    }

    List<Entry> locations() {
        return locations;
    }

    /** What each judge says in a column of values that is not computed. */
    JudgedColumn.Panel judged(ColumnDeclaration column, LoweringContext run) {
        return run.once(column, JudgedColumn.Panel.class, () -> {
            List<Ballot> ballots = run.findings().map(set.getJudges(), judge -> {
                PanelFile file = files.get(judge);
                List<Rating> cells = file != null
                        ? file.ratings(column, run)
                        : run.findings().map(cellsOf(judge, column), cell -> CriteriaLowering.rating(cell, run));
                return ballot(judge, Ballot.weightOf(judge, run), row -> List.of(cells.get(row)));
            });
            return JudgedColumn.Panel.of(column.getName(), Ballot.counted(ballots, RatingsLowering::site));
        });
    }

    TableColumn column(ColumnDeclaration column, LoweringContext run) {
        if (column.isText()) {
            return texts(column);
        }
        Map<String, Rating> merged = judged(column, run).ratings();
        if (merged.isEmpty() && !locations.isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.MISSING_COLUMN,
                    "No judge gives any location its " + Spelling.name(column.getName())
                            + ". Add that to a judge's rows or file, or remove the column.",
                    SourceFile.nameOriginOf(column));
        }
        return TableColumn.ofRatings(column.getName(), locations.size(), row -> {
            Entry location = locations.get(row);
            Rating cell = merged.get(location.name);
            if (cell == null) {
                throw new ModelException(
                        DiagnosticCodes.MISSING_CELL,
                        "No judge gives " + Spelling.name(location.name) + " its " + Spelling.name(column.getName())
                                + ". At least one has to.",
                        location.origin);
            }
            return cell;
        });
    }

    /** Texts have no mean, so the judges who give one must agree. */
    private TableColumn texts(ColumnDeclaration column) {
        Map<String, String> agreed = new HashMap<>();
        for (JudgeDeclaration judge : set.getJudges()) {
            PanelFile file = files.get(judge);
            List<String> texts = file != null
                    ? file.column(column).stream().skip(1).map(Cell::text).toList()
                    : cellsOf(judge, column).stream()
                            .map(cell -> cell instanceof NoJudgment ? "" : Texts.literal(cell, cell))
                            .toList();
            for (int row = 0; row < texts.size(); row++) {
                Entry entry = Objects.requireNonNull(entries.get(judge)).get(row);
                String text = texts.get(row);
                String earlier = text.isEmpty() || text.equals("?") ? null : agreed.putIfAbsent(entry.name, text);
                if (earlier != null && !earlier.equals(text)) {
                    throw new ModelException(
                            DiagnosticCodes.MALFORMED_VALUE,
                            "The " + column.getName() + " of " + Spelling.name(entry.name) + " is "
                                    + Spelling.quoted(text)
                                    + " here, but " + Spelling.quoted(earlier)
                                    + " for an earlier judge. Texts have no mean: write the same, or ?.",
                            entry.origin);
                }
            }
        }
        return new TableColumn(column.getName(), true, locations.size(), 0, new TableColumn.Source() {
            @Override
            public TableColumn.Datum read(int row, int period) {
                String text = agreed.getOrDefault(locations.get(row).name, "");
                return TableColumn.Datum.of(text, !text.isEmpty());
            }

            @Override
            public Origin origin(int row, int period) {
                return locations.get(row).origin;
            }
        });
    }

    private List<Expression> cellsOf(JudgeDeclaration judge, ColumnDeclaration column) {
        int index = ColumnScopes.writtenColumns(set).indexOf(column);
        return judge.getRows().stream().map(row -> row.getValues().get(index)).toList();
    }

    private Ballot ballot(JudgeDeclaration judge, double weight, IntFunction<List<Rating>> cells) {
        List<Entry> own = entries.getOrDefault(judge, locations);
        return new Ballot(
                ModelTraversal.nameOf(judge),
                weight,
                IntStream.range(0, own.size())
                        .mapToObj(row -> new Ballot.Row(own.get(row).name, cells.apply(row), null, own.get(row).origin))
                        .toList(),
                SourceFile.nameOriginOf(judge));
    }
}
