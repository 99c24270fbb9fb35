package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.value.Uncertain;

/** Gives a location or link its cell of one column: from its row, from its row of the period, or as the sum of its rows. */
final class FileColumn {
    private final FileTable table;
    private final ColumnDeclaration column;
    private final Horizon horizon;
    private final LoweringContext lowering;
    private final TableHeadings headings;
    private final JoinedRows rows;
    private final Extent extent;
    private final String name;

    FileColumn(FileTable table, ColumnDeclaration column, Horizon horizon, LoweringContext lowering) {
        this.table = table;
        this.column = column;
        this.horizon = horizon;
        this.lowering = lowering;
        headings = table.headings();
        rows = table.rows();
        extent = Extent.ofRows(rows.size(), rows::name);
        name = ModelTraversal.nameOf(column);
    }

    TableColumn read() {
        DataRows home = headings.homeOf(column);
        RowFormulas formulas = formulas(home);
        ColumnCells cells = formulas.column(column);
        if (home == null) {
            return tabled(column.isText(), cells.extent().periods(), new TableColumn.Source() {
                @Override
                public TableColumn.Datum read(int entry, int period) {
                    return cells.reader().at(entry, entry, period);
                }

                @Override
                public Origin origin(int entry, int period) {
                    return rows.origin(entry);
                }
            });
        }
        HeadingCells first = headings.of(column).stream()
                .findFirst()
                .map(heading -> formulas.cellsOf(heading, column))
                .orElse(null);
        boolean direct = column.getValue() == null || column.getValue() instanceof Reference;
        Gathering source =
                new Gathering(home, cells.reader(), column.isSummed(), formulas.fallback(column), first, direct);
        return tabled(column.isText(), source.labels.isEmpty() ? cells.extent().periods() : horizon.periods(), source);
    }

    private TableColumn tabled(boolean text, int periods, TableColumn.Source source) {
        if ((long) rows.size() * periods > ModelLimits.VALUES) {
            throw new ModelException(ModelLimits.exceeded(
                    "The column " + name + " has",
                    ModelLimits.VALUES,
                    "values over all rows and periods",
                    "Use fewer periods, or leave rows out with 'where'.",
                    SourceFile.nameOriginOf(column)));
        }
        return new TableColumn(name, text, rows.size(), periods, source);
    }

    private RowFormulas formulas(@Nullable DataRows file) {
        RowFormulas.Entries entries = new RowFormulas.Entries() {
            @Override
            public @Nullable Cells column(Reference reference, ColumnDeclaration other) {
                boolean ofThisRow = column.isSummed() && other.isSummed() && headings.homeOf(other) == file;
                return ofThisRow ? null : whole(table.column(other, horizon, lowering));
            }

            @Override
            public Cells heading(TableHeadings.Heading heading, ColumnDeclaration reader) {
                return joined(heading);
            }

            @Override
            public String nameOf(int row) {
                return Suggestions.quoted(file == null ? name : rows.key(file, row));
            }
        };
        return new RowFormulas(headings, file, extent, entries, horizon, lowering);
    }

    private Cells whole(TableColumn other) {
        return ColumnCells.of(other, extent, (entry, row, period) -> entry, null, lowering.findings());
    }

    /** A heading of another file than the column's own, read as text if that file has no number under it. */
    private Cells joined(TableHeadings.Heading heading) {
        HeadingCells cells = formulas(heading.file()).cellsOf(heading, column);
        boolean text = column.isText() || !cells.hasNumbers();
        Formula values = cells.values();
        Gathering source = new Gathering(
                heading.file(),
                (entry, row, period) -> text
                        ? TableColumn.Datum.of(cells.text(entry, row, period), cells.isKnown(entry, row, period))
                        : TableColumn.Datum.of(values.at(entry, row, period)),
                false,
                null,
                cells,
                false);
        return whole(tabled(text, source.labels.isEmpty() ? cells.extent().periods() : horizon.periods(), source));
    }

    /** Gathers the rows of one file. */
    private final class Gathering implements TableColumn.Source {
        private final DataRows file;
        private final ColumnCells.Reader cells;
        private final boolean summed;
        private final @Nullable ColumnCells fallback;
        private final @Nullable HeadingCells heading;
        private final boolean direct;

        /** Each row's year or number, and that of each period; both empty unless the rows are of periods. */
        private final int[] labelOfRow;

        private final List<Integer> labels;

        /** @param direct whether the cells are those under the heading, and not computed from them */
        Gathering(
                DataRows file,
                ColumnCells.Reader cells,
                boolean summed,
                @Nullable ColumnCells fallback,
                @Nullable HeadingCells heading,
                boolean direct) {
            this.file = file;
            this.cells = cells;
            this.summed = summed;
            this.fallback = fallback;
            this.heading = heading;
            this.direct = direct;
            boolean byPeriod = headings.hasRowsByPeriod(column, file);
            labelOfRow = new int[byPeriod ? file.size() : 0];
            labels = byPeriod ? readLabels() : List.of();
        }

        private List<Integer> readLabels() {
            new Evaluator(lowering.environment(), horizon)
                    .requirePeriods(column, Spelling.name(name) + " has a value for each period");
            int periods = file.periodColumn();
            Map<String, Integer> parsed = new HashMap<>();
            for (int entry = 0; entry < rows.size(); entry++) {
                for (int row : rows.rows(file, entry)) {
                    labelOfRow[row] = parsed.computeIfAbsent(
                            file.text(row, periods).text(),
                            text -> DataRows.periodOf(text).orElse(-1));
                }
            }
            Set<Integer> present = new HashSet<>(parsed.values());
            present.remove(-1);
            return new PeriodLabels(present, horizon, "row", file, column).all();
        }

        private List<Integer> rowsOf(int entry, int period) {
            List<Integer> all = rows.rows(file, entry);
            return labels.isEmpty()
                    ? all
                    : all.stream()
                            .filter(row -> labelOfRow[row] == labels.get(period))
                            .toList();
        }

        @Override
        public TableColumn.Datum read(int entry, int period) {
            int only = labels.isEmpty() ? rows.onlyRow(file, entry) : -1;
            if (only >= 0) {
                return cells.at(entry, only, period);
            }
            List<Integer> own = rowsOf(entry, period);
            if (own.isEmpty()) {
                return absent(entry, period);
            }
            TableColumn.Datum datum = cells.at(entry, own.get(0), period);
            for (int row : own.subList(1, own.size())) {
                TableColumn.Datum next = cells.at(entry, row, period);
                if (summed) {
                    datum = new TableColumn.Datum(
                            sum(datum.value(), next.value(), row), "", datum.known() || next.known());
                } else if (!labels.isEmpty() || (datum.known() && next.known() && !datum.equals(next))) {
                    throw repeated(entry, own.get(0), row, period);
                } else if (!datum.known()) {
                    datum = next;
                }
            }
            return datum;
        }

        private Uncertain sum(Uncertain one, Uncertain other, int row) {
            try {
                return one.plus(other);
            } catch (ArithmeticException tooLarge) {
                throw new ModelException(
                        DiagnosticCodes.NOT_FINITE,
                        "The sum of " + name + " is too large to compute. Check the numbers in these rows.",
                        rows.origin(file, row));
            }
        }

        private TableColumn.Datum absent(int entry, int period) {
            if (fallback != null) {
                return fallback.reader().at(entry, entry, period);
            }
            throw new ModelException(
                    DiagnosticCodes.MISSING_CELL,
                    Suggestions.quoted(rows.name(entry)) + " has no row"
                            + (labels.isEmpty() ? "" : " for " + horizon.name(period + 1)) + " in " + file.fileName()
                            + ", and so no " + name
                            + ". Add the row, give the column a 'default', or leave it out with 'where'.",
                    rows.origin(entry));
        }

        private ModelException repeated(int entry, int first, int second, int period) {
            String earlier = " row " + rows.origin(file, first).line();
            return new ModelException(
                    DiagnosticCodes.DUPLICATE_NAME,
                    Suggestions.quoted(rows.name(entry))
                            + (labels.isEmpty()
                                    ? " has another " + name + " here than in" + earlier
                                            + ". Declare the column 'summed' or 'per period'"
                                    : " already has its " + name + " for " + horizon.name(period + 1) + " in" + earlier
                                            + ". Declare the column 'summed'")
                            + ", or choose rows with 'where'.",
                    heading == null ? rows.origin(file, second) : heading.origin(second, period));
        }

        @Override
        public Origin origin(int entry, int period) {
            List<Integer> own = rowsOf(entry, period);
            return own.isEmpty() || heading == null ? rows.origin(entry) : heading.origin(own.get(0), period);
        }

        @Override
        public @Nullable Rating rating(int entry, Uncertain value) {
            List<Integer> own = rowsOf(entry, 0);
            return direct && heading != null && own.size() == 1 ? heading.rating(own.get(0), value) : null;
        }
    }
}
