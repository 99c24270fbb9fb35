package org.refluo.report.files;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.value.Uncertain;
import org.refluo.report.table.ModelTables;
import org.refluo.report.table.PlanTables;
import org.refluo.report.table.PlansCompared;
import org.refluo.report.table.RankingTables;
import org.refluo.report.table.ResultColumn;
import org.refluo.report.table.ResultTable;
import org.refluo.report.table.RobustnessTables;
import org.refluo.report.table.SensitivityTables;
import org.refluo.report.table.WeightTables;
import org.refluo.tables.write.CellValue;
import org.refluo.tables.write.OutputSheet;

/** All tables of a result for spreadsheets. Those of a declaration's runs are stacked, with columns that tell them apart. */
final class ResultSheets {

    /** A table under the labels of its run and case. */
    private record Part(String run, String label, ResultTable table) {}

    private final Map<String, List<Part>> stacks = new LinkedHashMap<>();

    private ResultSheets() {}

    /** Results first, then workings, each named by its declaration and its title. */
    static List<OutputSheet> of(ModelResult result) {
        ResultSheets sheets = new ResultSheets();
        result.plans().stream()
                .map(PlanResult::network)
                .distinct()
                .forEach(network -> sheets.add(network, "", "", List.of(PlansCompared.of(result, network))));
        result.plans().forEach(plan -> sheets.plan(new PlanTables(plan, result.units())));
        result.rankings().forEach(ranking -> sheets.ranking(ranking, result.sensitivities()));
        sheets.add("", "", "", RobustnessTables.comparisons(result.sensitivities()));
        sheets.add("", "", "", List.of(ModelTables.assumptions(result)));
        result.allWeights().forEach(weights -> sheets.add(weights.name(), "", "", WeightTables.of(weights)));
        result.allWeights().forEach(weights -> sheets.add(weights.name(), "", "", WeightTables.worksheets(weights)));
        result.rankings()
                .forEach(ranking -> ranking.runs()
                        .forEach(run ->
                                sheets.add(ranking.name(), run.setting().label(), "", RankingTables.worksheets(run))));
        sheets.add("", "", "", List.of(ModelTables.diagnostics(result), ModelTables.inputs(result)));
        return sheets.stacks.entrySet().stream()
                .map(stack -> sheet(stack.getKey(), stack.getValue()))
                .toList();
    }

    private void ranking(RankingResult ranking, Sensitivities sensitivities) {
        for (RankingRun run : ranking.runs()) {
            String label = run.setting().label();
            add(ranking.name(), label, "", RankingTables.of(run));
            sensitivities
                    .of(run)
                    .ifPresent(sensitivity -> add(ranking.name(), label, "", SensitivityTables.of(sensitivity)));
        }
    }

    private void plan(PlanTables tables) {
        String name = tables.plan().name();
        add(name, "", "", List.of(tables.runs()));
        for (PlanRun run : tables.plan().runs()) {
            add(name, run.label(), "", tables.findings(run));
            run.cases()
                    .forEach(one -> add(
                            name,
                            run.label(),
                            one.label(),
                            tables.of(one.solution()).all()));
        }
    }

    private void add(String declaration, String run, String label, List<ResultTable> tables) {
        tables.stream()
                .filter(table -> !table.isEmpty())
                .forEach(table -> stacks.computeIfAbsent(
                                (declaration + " " + table.title()).strip(), name -> new ArrayList<>())
                        .add(new Part(run, label, table)));
    }

    private static OutputSheet sheet(String name, List<Part> parts) {
        boolean runs = parts.stream().anyMatch(part -> !part.run.isEmpty());
        boolean cases = parts.stream().anyMatch(part -> !part.label.isEmpty());
        List<Key> keys = new ArrayList<>();
        for (Part part : parts) {
            int next = 0;
            for (Key key : columns(part.table).keySet()) {
                if (!keys.contains(key)) {
                    keys.add(next, key);
                }
                next = keys.indexOf(key) + 1;
            }
        }
        List<List<CellValue>> rows = new ArrayList<>();
        for (Part part : parts) {
            Map<Key, ResultColumn> columns = columns(part.table);
            List<IntFunction<CellValue>> cells =
                    labels(runs, cases, row -> CellValue.of(part.run), row -> CellValue.of(part.label));
            keys.forEach(key -> cells.add(entries(columns.get(key))));
            IntStream.range(0, part.table.size()).forEach(row -> rows.add(row(cells, row)));
        }
        List<String> headings = labels(runs, cases, "Run", "Case");
        keys.forEach(key -> headings.add(key.heading));
        return new OutputSheet(name, parts.get(0).table.title(), headings, rows);
    }

    /** Works its cells out when they are written, so that the matrices of a large sweep are never all in memory. */
    private static List<CellValue> row(List<IntFunction<CellValue>> cells, int row) {
        return new AbstractList<>() {
            @Override
            public CellValue get(int column) {
                return cells.get(column).apply(row);
            }

            @Override
            public int size() {
                return cells.size();
            }
        };
    }

    private static <T> List<T> labels(boolean runs, boolean cases, T run, T label) {
        return new ArrayList<>(List.of(run, label).subList(runs ? 0 : 1, cases ? 2 : 1));
    }

    /** A criterion may have the name of a heading, so equal headings are numbered. */
    private record Key(String heading, int number) {}

    private static Map<Key, ResultColumn> columns(ResultTable table) {
        Map<Key, ResultColumn> columns = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        table.columns()
                .forEach(column ->
                        columns.put(new Key(column.heading(), seen.merge(column.heading(), 1, Integer::sum)), column));
        return columns;
    }

    private static IntFunction<CellValue> entries(@Nullable ResultColumn column) {
        if (!(column instanceof ResultColumn.Figures figures)) {
            return row -> column == null ? CellValue.BLANK : CellValue.of(column.text(row));
        }
        String format = figures.notation().code();
        return row -> {
            Uncertain value = figures.values().at(row);
            if (value == null) {
                return CellValue.BLANK;
            }
            return value.isCrisp() ? CellValue.of(value.low(), format) : CellValue.of(value.toString());
        };
    }
}
