package org.refluo.dsl.ide.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.tables.write.CellValue;

/** A block of rows {@code name: value, value}, such as written-out locations, a scale's terms or given weights. */
final class RowGrid implements TextGrid {
    /** Keeps the place of a cell that has no value yet. The check marks it, as a name that nothing has. */
    private static final String MISSING = "missing";

    /** @param text whether it holds names or text rather than values */
    record Column(String heading, List<String> choices, boolean text) {}

    private final EObject owner;
    private final SourceFile source;
    private final List<? extends EObject> rows;
    private final List<Column> columns;
    private final List<List<Span>> cells = new ArrayList<>();

    /** @param nameFeature the feature of a row that stands before its colon */
    RowGrid(EObject owner, List<? extends EObject> rows, String nameFeature, List<Column> columns) {
        this.owner = owner;
        this.rows = rows;
        source = SourceFile.of(owner);
        this.columns = new ArrayList<>(columns);
        for (EObject row : rows) {
            List<Span> spans = new ArrayList<>(Spans.of(row, nameFeature));
            spans.addAll(Spans.of(row, "values"));
            cells.add(spans);
            // A cell too many is shown, so that it can be seen and cleared.
            while (this.columns.size() < spans.size()) {
                this.columns.add(new Column("", List.of(), false));
            }
        }
    }

    @Override
    public Path file() {
        return source.path();
    }

    @Override
    public List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public String text(int row, int column) {
        return span(row, column)
                .map(cell -> CellValues.shown(Spans.oneLine(cell.in(source.text()))))
                .orElse("");
    }

    @Override
    public Optional<Span> span(int row, int column) {
        List<Span> spans = cells.get(row);
        return column < spans.size() ? Optional.of(spans.get(column)) : Optional.empty();
    }

    @Override
    public List<String> choices(int column) {
        return columns.get(column).choices();
    }

    /** Edits are made from the end of the text to its start, so that the spans before each stay true. */
    @Override
    public Change set(List<CellValue> values) throws RefusedEditException {
        SortedMap<Integer, SortedMap<Integer, String>> byRow = CellValues.byRow(values, columns.size());
        EditSequence draft = new EditSequence(source);
        List<String> added = new ArrayList<>();
        for (SortedMap<Integer, String> row : byRow.tailMap(rows.size()).values()) {
            if (row.values().stream().anyMatch(text -> !text.isEmpty())) {
                added.add(written(0, row.getOrDefault(0, "")) + cellsFrom(1, columns.size() - 1, row));
            }
        }
        if (!added.isEmpty()) {
            BlockEdits.addRows(draft, owner, rows, added);
        }
        for (int row : new TreeSet<>(byRow.headMap(rows.size()).keySet()).descendingSet()) {
            edit(draft, row, byRow.getOrDefault(row, Collections.emptySortedMap()));
        }
        return draft.finish(CellValues.label(values));
    }

    @Override
    public Change deleteRows(SortedSet<Integer> removed) throws RefusedEditException {
        EditSequence draft = new EditSequence(source);
        new TreeSet<>(removed).descendingSet().forEach(row -> BlockEdits.remove(draft, Spans.of(rows.get(row))));
        return draft.finish("Delete rows");
    }

    private void edit(EditSequence draft, int row, SortedMap<Integer, String> values) throws RefusedEditException {
        List<Span> spans = cells.get(row);
        if (values.tailMap(spans.size()).values().stream().anyMatch(text -> !text.isEmpty())) {
            Span tail = Span.between(
                    spans.get(spans.size() - 1).end(), Spans.of(rows.get(row)).end());
            draft.apply(TextEdit.replace(tail, cellsFrom(spans.size(), values.lastKey(), values)));
        }
        for (int column = spans.size() - 1; column >= 0; column--) {
            String typed = values.get(column);
            if (typed == null || typed.equals(text(row, column))) {
                continue;
            }
            if (typed.isEmpty() && columns.get(column).heading().isEmpty()) {
                draft.apply(TextEdit.delete(Span.between(
                        spans.get(column - 1).end(), spans.get(column).end())));
            } else {
                draft.reword(spans.get(column), written(column, typed));
            }
        }
    }

    /** Some cells of a row, each with the sign that goes before it. */
    private String cellsFrom(int first, int last, Map<Integer, String> values) throws RefusedEditException {
        StringBuilder text = new StringBuilder();
        for (int column = first; column <= last; column++) {
            text.append(column == 1 ? ": " : ", ").append(written(column, values.getOrDefault(column, "")));
        }
        return text.toString();
    }

    private String written(int column, String typed) throws RefusedEditException {
        if (column == 0 && typed.isEmpty()) {
            throw new RefusedEditException(
                    "A row needs a name in its first column. To remove a row, choose Delete Rows.");
        }
        boolean judged = owner instanceof Assessment || owner instanceof JudgeDeclaration;
        if (judged && column > 0 && (typed.isEmpty() || typed.equals(JudgmentGrid.UNKNOWN))) {
            return JudgmentGrid.UNKNOWN;
        }
        if (columns.get(column).text()) {
            return Spelling.name(Spans.oneLine(typed));
        }
        return typed.isEmpty() ? MISSING : CellValues.written(typed, choices(column));
    }
}
