package org.refluo.report.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.plan.result.CandidateState;

/**
 * A table of results. Its cells are worked out when they are asked for, so a large one costs little until it is shown.
 *
 * @param title such as {@code Flows}; it does not name the declaration or the run
 * @param note a sentence or two on how to read it; may be empty
 * @param size the number of rows
 * @param origins for each row, where the model or its data declares what the row is about
 * @param candidates for each row, the candidate site that it stands for, if any
 */
public record ResultTable(
        String title,
        String note,
        int size,
        List<ResultColumn> columns,
        IntFunction<Origin> origins,
        IntFunction<Optional<CandidateState>> candidates) {

    public ResultTable(String title, String note, int size, List<ResultColumn> columns, IntFunction<Origin> origins) {
        this(title, note, size, columns, origins, row -> Optional.empty());
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public List<String> headings() {
        return columns.stream().map(ResultColumn::heading).toList();
    }

    /** The cells of a row as people read them. */
    public List<String> texts(int row) {
        return columns.stream().map(column -> column.text(row)).toList();
    }

    public Origin origin(int row) {
        return origins.apply(row);
    }

    public ResultTable first(int rows) {
        return new ResultTable(title, note, Math.min(size, rows), columns, origins, candidates);
    }

    /** Those of the tables that have rows. */
    static List<ResultTable> filled(Stream<ResultTable> tables) {
        return tables.filter(table -> !table.isEmpty()).toList();
    }

    ResultTable ofCandidates(IntFunction<Optional<CandidateState>> sites) {
        return new ResultTable(title, note, size, columns, origins, sites);
    }

    ResultTable titled(String other) {
        return new ResultTable(other, note, size, columns, origins, candidates);
    }
}
