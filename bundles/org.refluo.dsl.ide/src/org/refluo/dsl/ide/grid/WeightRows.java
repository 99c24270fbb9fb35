package org.refluo.dsl.ide.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.JudgmentRow;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.optimization.weights.Weightings;

/** The rows of weights or ratings, and of each of their judges. A criterion or a location is added to or taken from all of them at once. */
public final class WeightRows {
    private final Assessment weights;

    public WeightRows(Assessment weights) {
        this.weights = weights;
    }

    /** Rows from the diagonal on in which every criterion matters as much as any other. Names come spelt. */
    public static String evenJudgments(List<String> criteria, String cell) {
        return IntStream.range(0, criteria.size())
                .mapToObj(row -> criteria.get(row) + ": 1" + (", " + cell).repeat(criteria.size() - 1 - row))
                .collect(Collectors.joining("\n"));
    }

    /** Given weights, where the method is misspelt. */
    public WeightingMethod method() {
        return Weightings.METHODS.stream()
                .filter(method -> method.name().equals(weights.getMethod()))
                .findFirst()
                .orElse(Weightings.GIVEN);
    }

    /** Whether the method takes rows, and no file holds any of them. */
    public boolean isWrittenOut() {
        return method().input() != WeightingMethod.Input.DATA
                && ModelTraversal.within(weights, FileSource.class).isEmpty();
    }

    public List<String> names() {
        return names(blocks().get(0));
    }

    /** The new criterion starts out as important as each of the others. */
    public void add(EditSequence draft, String name) {
        for (EObject block : lastFirst(blocks())) {
            List<JudgmentRow> rows = rows(block);
            boolean influences = isMatrix() && !isPairwise();
            boolean whole = influences
                    || (rows.size() > 1 && rows.get(rows.size() - 1).getValues().size() == rows.size());
            int cells = isMatrix() ? (whole ? rows.size() + 1 : 1) : headings().size();
            String cell = influences || (method().name().equals("swara")) ? "0" : "1";
            BlockEdits.addAfter(
                    draft, block, rows, Spelling.name(name) + ": " + cell + (", " + cell).repeat(cells - 1));
            if (isMatrix()) {
                lastFirst(rows)
                        .forEach(
                                row -> draft.apply(TextEdit.insert(Spans.of(row).end(), ", " + cell)));
            }
        }
    }

    public void remove(EditSequence draft, String name) {
        for (EObject block : lastFirst(blocks())) {
            List<JudgmentRow> rows = rows(block);
            int gone = names(block).indexOf(name);
            for (int index = rows.size() - 1; gone >= 0 && index >= 0; index--) {
                List<Span> cells = Spans.of(rows.get(index), "values");
                int cell = gone - firstColumn(rows, index);
                if (index == gone) {
                    BlockEdits.remove(draft, Spans.of(rows.get(index)));
                } else if (isMatrix() && cell >= 0 && cell < cells.size() && cells.size() > 1) {
                    draft.apply(TextEdit.delete(
                            cell == 0
                                    ? Span.between(
                                            cells.get(0).offset(), cells.get(1).offset())
                                    : Span.between(
                                            cells.get(cell - 1).end(),
                                            cells.get(cell).end())));
                }
            }
        }
    }

    boolean isPairwise() {
        return method().input() == WeightingMethod.Input.PAIRS;
    }

    boolean isMatrix() {
        return method().input().isMatrix();
    }

    /** The feature of a row that stands before its colon. */
    String nameFeature() {
        return weights instanceof RatingsDeclaration ? "name" : "criterion";
    }

    /** Of the cells after a criterion's name, where they are no matrix. */
    List<String> headings() {
        return method().input() == WeightingMethod.Input.BEST_AND_WORST
                ? List.of("Best over it", "It over the worst")
                : List.of("Value");
    }

    /** The judges, or else the declaration itself. */
    List<? extends EObject> blocks() {
        return weights.getJudges().isEmpty() ? List.of(weights) : weights.getJudges();
    }

    static List<JudgmentRow> rows(EObject block) {
        return ModelTraversal.only(block.eContents(), JudgmentRow.class);
    }

    static Optional<FileSource> file(EObject block) {
        return ModelTraversal.only(block.eContents(), FileSource.class).stream().findFirst();
    }

    static List<String> names(EObject block) {
        return rows(block).stream().map(ModelTraversal::subjectOf).toList();
    }

    /** A row of a matrix is whole, or starts at the diagonal. */
    static int firstColumn(List<JudgmentRow> rows, int row) {
        return rows.get(row).getValues().size() == rows.size() ? 0 : row;
    }

    /** Edits are made from the end of the text to its start, so that the places before each stay true. */
    private static <T> List<T> lastFirst(List<T> elements) {
        List<T> reversed = new ArrayList<>(elements);
        Collections.reverse(reversed);
        return reversed;
    }
}
