package org.refluo.dsl.lowering;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;

/**
 * The first locations or links of a table, as a run reads them from its data files.
 *
 * @param headings one for each column, and for each year of a column {@code per period}
 * @param size how many there are in all
 * @param faults for each column the first of its cells that cannot be read, in any row; and those of its files
 */
public record TablePreview(List<String> headings, List<Row> rows, int size, List<Diagnostic> faults) {
    public static final TablePreview EMPTY = new TablePreview(List.of(), List.of(), 0, List.of());

    /**
     * @param name of a location, or {@code A -> B}
     * @param cells values as a model writes them, and terms and texts as the file does; empty where one is at fault
     */
    public record Row(String name, List<Optional<String>> cells) {}

    /**
     * @param horizon the periods in which the columns {@code per period} are read; without any, those are left out
     * @throws ModelException if the rows cannot be told
     */
    public static TablePreview of(TableDeclaration declaration, Horizon horizon, int most, LoweringContext lowering) {
        FileTable table = FileTable.of(declaration, lowering);
        List<String> headings = new ArrayList<>();
        List<IntFunction<String>> columns = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (ColumnDeclaration column : declaration.getColumns()) {
            List<TableColumn> timely = new ArrayList<>();
            LoweringContext.unlessByPeriod(() -> timely.add(new FileColumn(table, column, horizon, lowering).read()));
            if (timely.isEmpty()) {
                continue;
            }
            TableColumn read = timely.get(0);
            try {
                read.readAll(IntStream.range(0, read.size()).toArray(), new DiagnosticCollector());
            } catch (ModelException fault) {
                faults.add(fault.diagnostic());
            }
            for (int period = 0; period < Math.max(1, read.periods()); period++) {
                int when = period;
                headings.add(read.name() + (read.periods() == 0 ? "" : " " + horizon.label(period + 1)));
                columns.add(entry -> written(read, entry, when));
            }
        }
        table.headings().files().forEach(file -> faults.addAll(file.faults()));
        int size = table.rows().size();
        return new TablePreview(
                headings,
                IntStream.range(0, Math.min(size, most))
                        .mapToObj(entry -> new Row(
                                table.rows().name(entry),
                                columns.stream()
                                        .map(column -> cell(column, entry))
                                        .toList()))
                        .toList(),
                size,
                faults);
    }

    private static Optional<String> cell(IntFunction<String> column, int entry) {
        try {
            return Optional.of(column.apply(entry));
        } catch (ModelException faulty) {
            return Optional.empty();
        }
    }

    private static String written(TableColumn column, int entry, int period) {
        TableColumn.Datum datum = column.at(entry, period);
        if (column.isText()) {
            return datum.text();
        }
        String term = column.periods() == 0 ? column.rating(entry).term() : null;
        return term != null
                ? Spelling.name(term)
                : datum.value()
                        .written(number -> BigDecimal.valueOf(number)
                                .round(MathContext.DECIMAL64)
                                .stripTrailingZeros()
                                .toPlainString());
    }
}
