package org.refluo.dsl.lowering;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.tables.YearLabels;

/**
 * Matches the periods of a network with the years or numbers that a data file has.
 *
 * @param line {@code row} or {@code column}: what the file has for each period
 */
public record PeriodLabels(
        Set<Integer> present, Horizon horizon, String line, DataRows file, ColumnDeclaration column) {
    /** The last of some years, or numbers of periods, that follow one another without a gap. */
    public static Horizon lastUnbroken(Set<Integer> labels) {
        int last = Collections.max(labels);
        int first = last;
        while (labels.contains(first - 1)) {
            first--;
        }
        return YearLabels.yearOf(Integer.toString(first)).isPresent()
                ? new Horizon(last - first + 1, first)
                : Horizon.of(last);
    }

    /**
     * For each period, its label in the file. A file that counts its periods from 1 serves a network with years too.
     *
     * @throws ModelException if the file lacks one
     */
    List<Integer> all() {
        boolean counted = !horizon.hasYears() || (present.contains(1) && !present.contains(horizon.label(1)));
        List<Integer> labels = IntStream.rangeClosed(1, horizon.periods())
                .mapToObj(period -> counted ? period : horizon.label(period))
                .toList();
        List<String> missing = labels.stream()
                .filter(label -> !present.contains(label))
                .map(String::valueOf)
                .toList();
        if (missing.isEmpty()) {
            return labels;
        }
        String span = present.isEmpty() ? "" : Collections.min(present) + " to " + Collections.max(present);
        String remedy;
        if (present.isEmpty()) {
            remedy = "It names no period by a year, such as 2025 or 2025-26, or by a number.";
        } else if (counted && !present.contains(1)) {
            remedy = "To name the network's periods as the file does, write 'periods " + span + "'.";
        } else {
            remedy = "Its periods run from " + span + ". Add what is missing, or change the network's 'periods'.";
        }
        throw new ModelException(
                DiagnosticCodes.MISSING_COLUMN,
                file.fileName() + " has no " + line + " of " + Spelling.name(ModelTraversal.nameOf(column)) + " for "
                        + (counted ? "period " : "") + Phrases.and(missing) + ". " + remedy,
                SourceFile.nameOriginOf(column));
    }
}
