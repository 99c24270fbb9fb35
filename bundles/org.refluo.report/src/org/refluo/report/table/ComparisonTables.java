package org.refluo.report.table;

import java.util.List;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.plan.comparison.SolutionDifference;
import org.refluo.report.compare.ResultComparison;

/**
 * The tables that compare two results.
 *
 * @param before heads the columns of the earlier result, and {@code after} those of the later
 */
public record ComparisonTables(ResultComparison comparison, String before, String after) {
    public ResultTable model() {
        return new TableBuilder<>("Changes in the model", comparison.modelChanges())
                .words("What", ResultComparison.ModelChange::what)
                .words(before, ResultComparison.ModelChange::before)
                .words(after, ResultComparison.ModelChange::after)
                .build(change -> Origin.NONE);
    }

    public List<ResultTable> of(ResultComparison.Plans pair) {
        SolutionDifference difference = pair.difference();
        return difference.differs()
                ? new DifferenceTables(
                                difference,
                                pair.after().goal(),
                                comparison.after().units(),
                                before,
                                after)
                        .all()
                : List.of();
    }

    public ResultTable of(ResultComparison.Rankings pair) {
        return new TableBuilder<>("Changes in rank", pair.moves())
                .words("Alternative", SolutionDifference.Change::subject)
                .figures(before, ColumnFormat.WHOLE, SolutionDifference.Change::before)
                .figures(after, ColumnFormat.WHOLE, SolutionDifference.Change::after)
                .build(move -> Origin.NONE);
    }
}
