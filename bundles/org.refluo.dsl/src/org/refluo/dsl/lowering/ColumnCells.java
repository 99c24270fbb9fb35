package org.refluo.dsl.lowering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/**
 * The cells of a declared column at the sites, pairs or rows that an expression is computed for.
 *
 * @param range holds every value; null if reading one may fail
 * @param texts those of the whole column
 */
record ColumnCells(
        String name,
        Kind kind,
        Extent extent,
        Reader reader,
        @Nullable Uncertain range,
        Supplier<Set<String>> texts,
        DiagnosticCollector findings)
        implements Cells {

    interface Reader {
        TableColumn.Datum at(int from, int to, int period);
    }

    /** Which row of a table a site, a pair or a row of another table reads. */
    interface RowIndex {
        int at(int from, int to, int period);
    }

    /** @param places what the row varies with; the column's periods are added */
    static ColumnCells of(
            TableColumn column, Extent places, RowIndex row, @Nullable Uncertain range, DiagnosticCollector findings) {
        return new ColumnCells(
                column.name(),
                column.isText() ? Kind.TEXTS : Kind.VALUES,
                places.and(Extent.ofPeriods(column.periods())),
                (from, to, period) -> column.at(row.at(from, to, period), period),
                range,
                column::texts,
                findings);
    }

    /** Leaves out the cells that cannot be read, which are at fault only where they are needed. */
    static Set<String> textsOf(int count, IntFunction<String> text) {
        Set<String> found = new LinkedHashSet<>();
        for (int index = 0; index < count; index++) {
            try {
                found.add(text.apply(index));
            } catch (ModelException unreadable) {
                continue;
            }
        }
        return found;
    }

    static void warnUnlessAmong(
            String text, Set<String> texts, String column, Expression written, DiagnosticCollector findings) {
        if (texts.contains(text)) {
            String key = Lookalikes.wording(text);
            texts.stream()
                    .filter(other ->
                            !other.equals(text) && Lookalikes.wording(other).equals(key))
                    .findFirst()
                    .ifPresent(other -> findings.warning(
                            DiagnosticCodes.AMBIGUOUS_VALUE,
                            "Some rows have " + Spelling.quoted(other) + " under " + Spelling.name(column)
                                    + ", which is not " + Spelling.quoted(text)
                                    + ". If they mean the same, spell them alike.",
                            SourceFile.originOf(written)));
            return;
        }
        Diagnostic unknown = Suggestions.notAmong(
                DiagnosticCodes.UNKNOWN_NAME,
                "No row has " + Spelling.quoted(text) + " under " + Spelling.name(column) + ".",
                text,
                texts.stream().filter(other -> !other.isEmpty()).toList(),
                Spelling::quoted,
                SourceFile.originOf(written));
        findings.warning(
                unknown.code(),
                unknown.message(),
                unknown.origin(),
                unknown.hints().toArray(String[]::new));
    }

    static boolean isMissingCell(ModelException fault) {
        return fault.diagnostic().code().equals(DiagnosticCodes.MISSING_CELL);
    }

    @Override
    public Formula values() {
        return Formula.onDemand(
                extent, (from, to, period) -> reader.at(from, to, period).value(), range);
    }

    @Override
    public boolean isValue(int from, int to, int period) {
        return kind == Kind.VALUES;
    }

    @Override
    public String text(int from, int to, int period) {
        return reader.at(from, to, period).text();
    }

    @Override
    public boolean isKnown(int from, int to, int period) {
        try {
            return reader.at(from, to, period).known();
        } catch (ModelException fault) {
            if (isMissingCell(fault)) {
                return false;
            }
            throw fault;
        }
    }

    @Override
    public boolean hasNumbers() {
        return kind == Kind.VALUES;
    }

    @Override
    public boolean has(String text) {
        return texts.get().contains(text);
    }

    @Override
    public void expect(String text, Expression written) {
        warnUnlessAmong(text, texts.get(), name, written, findings);
    }

    @Override
    public void expectAlike(Cells other, Expression comparison) {
        if (other instanceof ColumnCells column) {
            Set<String> theirs = column.texts.get();
            Lookalikes lookalikes = new Lookalikes(theirs);
            texts.get().stream()
                    .filter(text -> !theirs.contains(text))
                    .flatMap(text -> lookalikes.of(text).map(like -> List.of(text, like)).stream())
                    .findFirst()
                    .ifPresent(pair -> Lookalikes.warnOfTwo(pair.get(0), pair.get(1), comparison, findings));
        }
    }
}
