package org.refluo.dsl.lowering;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.Conditions;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;

/** Chooses the rows of a data file that pass its {@code where}. No other cell of the rest is looked at. */
final class RowFilter implements RowFormulas.Entries {
    private final TableHeadings headings;
    private final DataRows file;

    private RowFilter(TableHeadings headings, DataRows file) {
        this.headings = headings;
        this.file = file;
    }

    static int[] passing(TableHeadings headings, DataRows file, LoweringContext lowering) {
        Expression filter = file.source().getFilter();
        if (filter == null) {
            return IntStream.range(0, file.size()).toArray();
        }
        RowFilter rows = new RowFilter(headings, file);
        Formula condition = new RowFormulas(
                        headings, file, Extent.ofRows(file.size(), rows::place), rows, Horizon.NONE, lowering)
                .condition(filter);
        IntStream.Builder passing = IntStream.builder();
        lowering.findings().each(() -> IntStream.range(0, file.size()).iterator(), (Integer row) -> {
            if (Conditions.holds(condition.at(row, row, 0))) {
                passing.add(row);
            }
        });
        int[] found = passing.build().toArray();
        if (found.length == 0 && file.size() > 0) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    (file.size() == 1 ? "No row" : "None of the " + Phrases.count(file.size(), "row")) + " of "
                            + file.fileName() + " meets this condition. Loosen it.",
                    SourceFile.originOf(filter));
        }
        return found;
    }

    @Override
    public @Nullable Cells column(Reference reference, ColumnDeclaration column) {
        return null;
    }

    @Override
    public Cells heading(TableHeadings.Heading heading, ColumnDeclaration reader) {
        throw new ModelException(
                DiagnosticCodes.MISPLACED,
                "This condition chooses rows of " + file.fileName() + ", but "
                        + Spelling.name(ModelTraversal.nameOf(reader)) + " comes from "
                        + heading.file().fileName()
                        + ". Put the condition after that file, or declare a subset, as in 'locations Some = All where ...'.",
                SourceFile.originOf(file.source().getFilter()));
    }

    @Override
    public String nameOf(int row) {
        return "This row";
    }

    private String place(int row) {
        return "row " + file.peek(row, 0).line() + " of " + file.fileName();
    }
}
