package org.refluo.report.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Numbers;

/** Tables of what only some methods give: their details and worksheets. */
public final class DetailTables {

    private DetailTables() {}

    /** A detail's value in words; empty for rows, which need a table. */
    public static String text(MethodDetail detail) {
        if (detail instanceof MethodDetail.Figure figure) {
            return Numbers.amount(figure.value());
        } else if (detail instanceof MethodDetail.Share share) {
            return Numbers.percent(share.value());
        } else if (detail instanceof MethodDetail.Shares shares) {
            return shares.value().stream().map(Numbers::percent).collect(Collectors.joining(", "));
        } else if (detail instanceof MethodDetail.Flag flag) {
            return yesOrNo(flag.value());
        } else if (detail instanceof MethodDetail.Fuzzy fuzzy) {
            return fuzzy.value().toString();
        } else if (detail instanceof MethodDetail.Word word) {
            return word.value();
        }
        return detail instanceof MethodDetail.Names names ? Phrases.and(names.value()) : "";
    }

    static String yesOrNo(boolean yes) {
        return yes ? "yes" : "no";
    }

    /** One row of the single figures, and a table for each detail that has rows. */
    static Stream<ResultTable> findings(List<MethodDetail> details, Origin origin) {
        List<MethodDetail> single = details.stream()
                .filter(detail -> !(detail instanceof MethodDetail.Rows))
                .toList();
        return Stream.concat(
                Stream.of(new TableBuilder<>(
                                "Findings", single.isEmpty() ? List.<List<MethodDetail>>of() : List.of(single))
                        .details(row -> row)
                        .build(row -> origin)),
                details.stream()
                        .filter(MethodDetail.Rows.class::isInstance)
                        .map(rows -> new TableBuilder<>(rows.label(), ((MethodDetail.Rows) rows).value())
                                .details(row -> row)
                                .build(row -> origin)));
    }

    static ResultTable of(Worksheet sheet, Origin origin) {
        List<Integer> rows = IntStream.range(0, sheet.rows().size()).boxed().toList();
        TableBuilder<Integer> table =
                new TableBuilder<>(sheet.title(), rows).note(sheet.formula()).words(sheet.heading(), sheet.rows()::get);
        int width = sheet.columns().size();
        // A column of figures for each criterion has a size of its own; the cells of a matrix are of one kind.
        boolean matrix = !sheet.heading().equals("Criterion") || sheet.rows().equals(sheet.columns());
        ColumnFormat shared =
                ColumnFormat.fitting(rows.size() * width, cell -> sheet.cells().at(cell / width, cell % width));
        for (int at = 0; at < width; at++) {
            int column = at;
            ColumnFormat notation = matrix
                    ? shared
                    : ColumnFormat.fitting(rows.size(), row -> sheet.cells().at(row, column));
            table.fuzzy(sheet.columns().get(at), notation, row -> sheet.cells().at(row, column));
        }
        return table.build(row -> origin);
    }
}
