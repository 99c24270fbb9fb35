package org.refluo.dsl.lowering;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.dsl.value.Texts;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.value.Uncertain;

/** The columns of a location set whose rows are written in the model. */
public final class WrittenColumn {
    private WrittenColumn() {}

    /** One that is not computed. */
    static TableColumn of(ColumnDeclaration column, Horizon horizon, LoweringContext lowering) {
        LocationsDeclaration set = (LocationsDeclaration) column.eContainer();
        List<LocationRow> rows = set.getRows();
        Evaluator evaluator = new Evaluator(lowering.environment(), horizon);
        String name = ModelTraversal.nameOf(column);
        int index = ColumnScopes.writtenColumns(set).indexOf(column);
        List<Expression> cells = lowering.findings().map(rows, row -> {
            requireWhole(row, set);
            return row.getValues().get(index);
        });
        List<String> texts =
                column.isText() ? lowering.findings().map(cells, cell -> Texts.literal(cell, cell)) : List.of();
        List<Formula> values = column.isText()
                ? List.of()
                : cells.stream().map(cell -> evaluator.evaluate(cell, cell)).toList();
        int periods = values.stream()
                .mapToInt(value -> value.extent().periods())
                .max()
                .orElse(0);
        return new TableColumn(name, column.isText(), rows.size(), periods, new TableColumn.Source() {
            @Override
            public TableColumn.Datum read(int row, int period) {
                return column.isText()
                        ? TableColumn.Datum.of(texts.get(row), !texts.get(row).isEmpty())
                        : TableColumn.Datum.of(values.get(row).at(0, 0, period));
            }

            @Override
            public Origin origin(int row, int period) {
                return SourceFile.originOf(cells.get(row));
            }

            @Override
            public Rating rating(int row, Uncertain value) {
                return CriteriaLowering.rating(cells.get(row), lowering);
            }
        });
    }

    /** @param others gives the other columns */
    static TableColumn computed(
            ColumnDeclaration column,
            List<String> names,
            List<Origin> rows,
            Function<ColumnDeclaration, TableColumn> others,
            Horizon horizon,
            LoweringContext lowering) {
        Evaluator evaluator = new Evaluator(lowering.environment(), horizon).onDemand();
        Extent extent = Extent.ofRows(names.size(), names::get);
        EvaluationContext context = (reference, meaning) -> meaning instanceof ResolvedName.Column named
                ? ColumnCells.of(
                        others.apply(named.column()), extent, (row, same, period) -> row, null, lowering.findings())
                : null;
        Texts texts = column.isText() ? Texts.of(column.getValue(), evaluator, context) : null;
        Formula values = column.isText() ? Formula.ZERO : evaluator.evaluate(column.getValue(), column, context);
        return new TableColumn(
                ModelTraversal.nameOf(column),
                column.isText(),
                rows.size(),
                values.extent().periods(),
                new TableColumn.Source() {
                    @Override
                    public TableColumn.Datum read(int row, int period) {
                        return texts != null
                                ? TableColumn.Datum.of(texts.at(row, row, period), true)
                                : TableColumn.Datum.of(values.at(row, row, period));
                    }

                    @Override
                    public Origin origin(int row, int period) {
                        return rows.get(row);
                    }
                });
    }

    /** @throws ModelException unless a row has one value for each column that is not computed */
    public static void requireWhole(EObject row, LocationsDeclaration set) {
        List<ColumnDeclaration> columns = ColumnScopes.writtenColumns(set);
        int count = row.eContents().size();
        if (count == columns.size()) {
            return;
        }
        List<String> names = columns.stream().map(ModelTraversal::nameOf).toList();
        String remedy;
        if (count == 0) {
            remedy = "Write them after a colon; a name with spaces goes in double quotes.";
        } else if (count < names.size()) {
            remedy = "Add its " + Phrases.and(names.subList(count, names.size())) + ".";
        } else {
            remedy = "Declare more columns, or remove the rest; a number has a decimal point, not a comma.";
        }
        throw new ModelException(
                DiagnosticCodes.MISSING_CELL,
                Spelling.name(ModelTraversal.nameOf(row)) + " has " + Phrases.count(count, "value") + " for "
                        + Phrases.count(names.size(), "column") + ". " + remedy,
                SourceFile.originOf(row));
    }
}
