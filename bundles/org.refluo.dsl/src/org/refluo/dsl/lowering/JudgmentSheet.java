package org.refluo.dsl.lowering;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.value.CellReader;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Judge;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.tables.Cell;
import org.refluo.tables.Table;

/** The rows of weights, or of one judge, that stand in a data file with a criterion at the head of each row. */
final class JudgmentSheet {
    private final DataSheet sheet;
    private final CellReader reader;
    private final List<CriterionDeclaration> declared;
    private final LooseNames<CriterionDeclaration> criteria;
    private final LoweringContext lowering;

    JudgmentSheet(FileSource file, WeightsDeclaration weights, LoweringContext lowering) {
        this.lowering = lowering;
        sheet = lowering.files().sheet(file);
        reader = CriteriaLowering.reader(weights.getScale(), weights, lowering);
        declared = SymbolTable.of(weights).all(CriterionDeclaration.class);
        criteria = new LooseNames<>(declared, ModelTraversal::nameOf);
    }

    /** For pairwise judgments, criteria head the columns too, in any order. */
    List<Judge.Row> rows(WeightingMethod.Input input) {
        boolean pairs = input == WeightingMethod.Input.PAIRS;
        List<Table.Row> rows = sheet.table().rows();
        List<CriterionDeclaration> down =
                named(rows.stream().map(Table.Row::name).toList());
        if (!pairs) {
            requireHeading(sheet.table().headings().get(0));
            requireNoMoreColumns(input == WeightingMethod.Input.VALUES ? 1 : 2);
        }
        int[] columns = pairs ? columnsOf(down) : new int[0];
        return lowering.findings().map(indices(0, rows.size()), index -> {
            Table.Row row = rows.get(index);
            List<Rating> cells = pairs
                    ? judgments(index, columns)
                    : lowering.findings()
                            .map(row.values(), cell -> read(cell, row.name().text() + " has no value here"));
            return new Judge.Row(
                    CriteriaLowering.criterion(down.get(index), lowering), cells, sheet.origin(row.name()));
        });
    }

    /** An empty cell is 1 on the diagonal, and elsewhere the reciprocal of its mirror image. */
    private List<Rating> judgments(int row, int[] columns) {
        List<Table.Row> rows = sheet.table().rows();
        List<Cell> cells = rows.get(row).values();
        boolean fromDiagonal = IntStream.range(0, row)
                .allMatch(column -> cells.get(columns[column]).isEmpty());
        return lowering.findings().map(indices(fromDiagonal ? row : 0, columns.length), column -> {
            Cell cell = cells.get(columns[column]);
            Cell mirror = rows.get(column).values().get(columns[row]);
            String missing = "There is no judgment of " + rows.get(row).name().text() + " over "
                    + rows.get(column).name().text() + ", nor the other way round";
            if (cell.isEmpty() && column == row) {
                return Rating.of(Uncertain.ONE, sheet.origin(cell));
            }
            if (!cell.isEmpty() || mirror.isEmpty()) {
                return read(cell, missing);
            }
            Rating opposite = read(mirror, missing);
            return opposite.value().low() < Double.MIN_NORMAL
                    ? opposite
                    : Rating.of(opposite.value().reciprocal(), sheet.origin(cell));
        });
    }

    /** In a file without headings, the first criterion would be taken for them and lost. */
    private void requireHeading(Cell heading) {
        if (reader.isValue(heading.text())) {
            throw new ModelException(
                    DiagnosticCodes.DATA_FILE,
                    "The first row must hold headings, and this is a value. Put a row such as 'criterion, weight' above it.",
                    sheet.origin(heading));
        }
    }

    /** Such a column may hold notes, another judge or the end of a fuzzy number, so it cannot be ignored. */
    private void requireNoMoreColumns(int count) {
        List<Cell> headings = sheet.table().headings();
        if (headings.size() > count) {
            throw new ModelException(
                    DiagnosticCodes.DATA_FILE,
                    "These weights take " + Phrases.count(count, "column")
                            + " after the criteria, and this is one more. Remove it. Each judge has a file, a fuzzy number is one cell, and pairwise judgments need a method, such as 'by eigenvector'.",
                    sheet.origin(headings.get(count)));
        }
    }

    /** For each row, the column of its criterion. */
    private int[] columnsOf(List<CriterionDeclaration> down) {
        List<Cell> headings = sheet.table().headings();
        List<CriterionDeclaration> across = named(headings);
        requireAll(across, headings, down, "row");
        requireAll(down, sheet.table().rows().stream().map(Table.Row::name).toList(), across, "column");
        return down.stream().mapToInt(across::indexOf).toArray();
    }

    private void requireAll(
            List<CriterionDeclaration> some, List<Cell> names, List<CriterionDeclaration> others, String line) {
        for (int index = 0; index < some.size(); index++) {
            if (!others.contains(some.get(index))) {
                throw new ModelException(
                        DiagnosticCodes.MISSING_CELL,
                        some.get(index).getName() + " has no " + line
                                + ". The same criteria must head the rows and the columns.",
                        sheet.origin(names.get(index)));
            }
        }
    }

    private List<CriterionDeclaration> named(List<Cell> names) {
        Set<CriterionDeclaration> seen = new HashSet<>();
        return lowering.findings().map(names, name -> {
            CriterionDeclaration criterion = criteria.find(name.text())
                    .orElseThrow(() -> new ModelException(Suggestions.unknown(
                            DiagnosticCodes.UNKNOWN_NAME,
                            "There is no criterion called " + Suggestions.quoted(name.text()) + ".",
                            name.text(),
                            declared.stream().map(ModelTraversal::nameOf).toList(),
                            remedy(name.text()),
                            UnaryOperator.identity(),
                            sheet.origin(name))));
            if (!seen.add(criterion)) {
                throw new ModelException(
                        DiagnosticCodes.DUPLICATE_NAME,
                        criterion.getName() + " stands here a second time. Remove one.",
                        sheet.origin(name));
            }
            return criterion;
        });
    }

    private String remedy(String unknown) {
        if (reader.isValue(unknown)) {
            return "Each row begins with a criterion's name, under a row of headings.";
        }
        return new LooseNames<>(declared, criterion -> Objects.toString(criterion.getLabel(), ""))
                .find(unknown)
                .map(labelled -> "That is a label: write the name, " + labelled.getName() + ".")
                .orElse("Declare it in the model, or remove it from the file.");
    }

    private Rating read(Cell cell, String missing) {
        return sheet.read(cell, reader, () -> missing);
    }

    private static List<Integer> indices(int start, int end) {
        return IntStream.range(start, end).boxed().toList();
    }
}
