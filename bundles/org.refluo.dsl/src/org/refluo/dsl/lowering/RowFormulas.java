package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.CellReader;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.dsl.value.Texts;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;

/**
 * Computes the columns of a table, and the condition on its file, for single rows of that file. In its formulas the
 * first index is the location or link, and the second is the row.
 */
final class RowFormulas {
    /** What a row cannot tell by itself. */
    interface Entries {
        /** A declared column of the whole location or link; null if it is to be computed from this row. */
        @Nullable
        Cells column(Reference reference, ColumnDeclaration column);

        /** A heading of another file. */
        Cells heading(TableHeadings.Heading heading, ColumnDeclaration reader);

        /** Of the location or link of a row, for a message. */
        String nameOf(int row);
    }

    private final TableHeadings headings;
    private final @Nullable DataRows file;
    private final Extent extent;
    private final Entries entries;
    private final Evaluator evaluator;
    private final LoweringContext lowering;
    private final Map<ColumnDeclaration, ColumnCells> columns = new HashMap<>();

    /** @param file null for a column that reads no heading */
    RowFormulas(
            TableHeadings headings,
            @Nullable DataRows file,
            Extent extent,
            Entries entries,
            Horizon horizon,
            LoweringContext lowering) {
        this.headings = headings;
        this.file = file;
        this.extent = extent;
        this.entries = entries;
        this.lowering = lowering;
        evaluator = new Evaluator(lowering.environment(), horizon).onDemand();
    }

    Formula condition(Expression condition) {
        return evaluator.evaluate(condition, condition, context(null));
    }

    /** The column in each row, with its default where data are missing. */
    ColumnCells column(ColumnDeclaration column) {
        ColumnCells known = columns.get(column);
        if (known == null) {
            Expression value = column.getValue();
            Cells direct = value == null
                    ? heading(ModelTraversal.nameOf(column), column)
                    : evaluator.cells(value, context(column));
            known = withDefault(column.isText() ? texts(column, direct) : values(column, direct), column);
            columns.put(column, known);
        }
        return known;
    }

    /** What stands in for missing data; null without a default. It must not read the row, since there may be none. */
    @Nullable
    ColumnCells fallback(ColumnDeclaration column) {
        Expression fallback = column.getFallback();
        if (fallback == null) {
            return null;
        }
        if (column.isText()) {
            Texts texts = Texts.of(fallback, evaluator, context(column));
            return cells(
                    column, extent, (entry, row, period) -> TableColumn.Datum.of(texts.at(entry, row, period), false));
        }
        Formula values = evaluator.evaluate(fallback, column, context(column));
        return cells(
                column,
                values.extent(),
                (entry, row, period) -> new TableColumn.Datum(values.at(entry, row, period), "", false));
    }

    HeadingCells cellsOf(TableHeadings.Heading heading, @Nullable ColumnDeclaration column) {
        boolean wide = heading.column() < 0;
        Horizon horizon = evaluator.horizon();
        List<Integer> found = List.of(heading.column());
        if (wide && column != null) {
            evaluator.requirePeriods(
                    column, Spelling.name(ModelTraversal.nameOf(column)) + " has a value for each period");
            found = new PeriodLabels(heading.byPeriod().keySet(), horizon, "column", heading.file(), column)
                    .all().stream()
                            .map(label ->
                                    Objects.requireNonNull(heading.byPeriod().get(label)))
                            .toList();
        }
        return new HeadingCells(
                heading.name(),
                heading.file(),
                found,
                extent.and(Extent.ofPeriods(wide ? horizon.periods() : 0)),
                reader(column, heading.file().source()),
                (row, period) -> entries.nameOf(row) + " has no "
                        + (column == null ? heading.name() : ModelTraversal.nameOf(column))
                        + (wide ? " for " + horizon.name(period + 1) : "") + ". Fill in the cell, "
                        + (column == null
                                ? "or begin the condition with known(" + Spelling.name(heading.name()) + ") and."
                                : "give the column a 'default', or leave the row out with 'where'."),
                lowering.findings());
    }

    private CellReader reader(@Nullable ColumnDeclaration column, FileSource place) {
        Optional<CriterionDeclaration> criterion = column == null ? Optional.empty() : NameResolver.criterionOf(column);
        criterion.ifPresent(CrossReferences::require);
        return CriteriaLowering.reader(
                criterion.map(CriterionDeclaration::getScale).orElse(null), place, lowering);
    }

    private ColumnCells values(ColumnDeclaration column, @Nullable Cells direct) {
        Formula values = column.getValue() == null && direct != null
                ? direct.values()
                : evaluator.evaluate(column.getValue(), column, context(column));
        return cells(
                column, values.extent(), (entry, row, period) -> TableColumn.Datum.of(values.at(entry, row, period)));
    }

    private ColumnCells texts(ColumnDeclaration column, @Nullable Cells direct) {
        if (direct != null && direct.kind() != Cells.Kind.VALUES) {
            return cells(
                    column,
                    direct.extent(),
                    (entry, row, period) ->
                            TableColumn.Datum.of(direct.text(entry, row, period), direct.isKnown(entry, row, period)));
        }
        if (column.getValue() instanceof Reference name && NameResolver.of(name) instanceof ResolvedName.Heading) {
            throw context(column).unknownHeading(name);
        }
        Texts texts = Texts.of(column.getValue(), evaluator, context(column));
        return cells(
                column,
                extent.and(Extent.ofPeriods(column.isPerPeriod() ? evaluator.periods() : 0)),
                (entry, row, period) -> TableColumn.Datum.of(texts.at(entry, row, period), true));
    }

    private ColumnCells withDefault(ColumnCells read, ColumnDeclaration column) {
        ColumnCells fallback = fallback(column);
        return cells(
                column,
                fallback == null ? read.extent() : read.extent().and(fallback.extent()),
                new LastRead(
                        (entry, row, period) -> (fallback == null || read.isKnown(entry, row, period) ? read : fallback)
                                .reader()
                                .at(entry, row, period)));
    }

    private ColumnCells cells(ColumnDeclaration column, Extent over, ColumnCells.Reader reader) {
        return new ColumnCells(
                ModelTraversal.nameOf(column),
                column.isText() ? Cells.Kind.TEXTS : Cells.Kind.VALUES,
                extent.and(over),
                reader,
                null,
                () -> ColumnCells.textsOf(
                        file == null ? 0 : file.size(),
                        row -> reader.at(0, row, 0).text()),
                lowering.findings());
    }

    private @Nullable Cells heading(String name, @Nullable ColumnDeclaration column) {
        Optional<TableHeadings.Heading> found =
                column == null && file != null ? headings.find(name, null, file) : headings.find(name, column);
        return found.map(heading -> heading.file() == file || column == null
                        ? cellsOf(heading, column)
                        : entries.heading(heading, column))
                .orElse(null);
    }

    private EvaluationContext context(@Nullable ColumnDeclaration column) {
        return new EvaluationContext() {
            @Override
            public @Nullable Cells cells(Reference reference, ResolvedName name) {
                if (name instanceof ResolvedName.Column named) {
                    Cells whole = entries.column(reference, named.column());
                    return whole != null ? whole : column(named.column());
                }
                return name instanceof ResolvedName.Heading ? heading(reference.getName(), column) : null;
            }

            @Override
            public ModelException unknownHeading(Reference reference) {
                List<String> others = new ArrayList<>();
                Stream.concat(
                                Objects.requireNonNull(ModelTraversal.enclosing(reference, TableDeclaration.class))
                                        .getColumns()
                                        .stream()
                                        .filter(other -> other != column),
                                SymbolTable.of(reference).all(ParameterDeclaration.class).stream())
                        .forEach(declared -> others.add(ModelTraversal.nameOf(declared)));
                return headings.unknown(reference.getName(), others, SourceFile.originOf(reference));
            }
        };
    }

    /** Keeps the last cell, so that a column which several others use is computed once for each row. */
    private static final class LastRead implements ColumnCells.Reader {
        private final ColumnCells.Reader reader;
        private final int[] place = new int[3];
        private TableColumn.@Nullable Datum last;

        LastRead(ColumnCells.Reader reader) {
            this.reader = reader;
        }

        @Override
        public TableColumn.Datum at(int entry, int row, int period) {
            if (last == null || place[0] != entry || place[1] != row || place[2] != period) {
                last = reader.at(entry, row, period);
                place[0] = entry;
                place[1] = row;
                place[2] = period;
            }
            return last;
        }
    }
}
