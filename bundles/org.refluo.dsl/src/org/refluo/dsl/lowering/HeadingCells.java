package org.refluo.dsl.lowering;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.value.CellReader;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;
import org.refluo.tables.Cell;

/**
 * The cells under a heading of a data file. The second index is the row of the file.
 *
 * @param columns the column of the file, or one for each period
 * @param missing says, of a row and a period, what a cell without data lacks
 */
record HeadingCells(
        String heading,
        DataRows file,
        List<Integer> columns,
        Extent extent,
        CellReader reader,
        BiFunction<Integer, Integer, String> missing,
        DiagnosticCollector findings)
        implements Cells {

    @Override
    public Kind kind() {
        return Kind.UNDECLARED;
    }

    @Override
    public Formula values() {
        return Formula.onDemand(
                extent,
                (entry, row, period) -> file.value(row, column(period), reader, () -> missing.apply(row, period)),
                null);
    }

    /** @param value what has been read from the cell, which is read again only if it may be a term */
    Rating rating(int row, Uncertain value) {
        Cell cell = file.raw(row, column(0));
        return reader.mayBeTerm(cell.text())
                ? file.rating(row, column(0), reader, () -> missing.apply(row, 0))
                : Rating.of(value, file.origin(cell));
    }

    Origin origin(int row, int period) {
        return file.origin(file.peek(row, column(period)));
    }

    @Override
    public boolean isValue(int entry, int row, int period) {
        Cell cell = file.peek(row, column(period));
        return cell.isFaulty() || !Double.isNaN(cell.number()) || reader.isValue(cell.text());
    }

    @Override
    public String text(int entry, int row, int period) {
        return file.text(row, column(period)).text();
    }

    @Override
    public boolean isKnown(int entry, int row, int period) {
        return !file.isMissing(row, column(period))
                || reader.isTerm(file.peek(row, column(period)).text());
    }

    @Override
    public boolean hasNumbers() {
        return IntStream.range(0, file.size())
                .anyMatch(row -> !Double.isNaN(file.peek(row, column(0)).number()));
    }

    @Override
    public boolean has(String text) {
        return IntStream.range(0, file.size()).anyMatch(row -> text(row, row, 0).equals(text));
    }

    @Override
    public void expect(String text, Expression written) {
        ColumnCells.warnUnlessAmong(text, file.texts(column(0)), heading, written, findings);
    }

    private int column(int period) {
        return columns.get(columns.size() == 1 ? 0 : period);
    }
}
