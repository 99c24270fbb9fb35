package org.refluo.dsl.lowering;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Judge;

/**
 * One judge's rows as they are written or read, before their names are looked up.
 *
 * @param judge empty where no judge is named
 * @param weight how many times the judge counts
 */
record Ballot(String judge, double weight, List<Row> rows, Origin origin) {

    /** @param percent the first cell as it is written, without its sign, if that is a plain percentage */
    record Row(String name, List<Rating> cells, @Nullable BigDecimal percent, Origin origin) {}

    /** The number of a text such as {@code 12.5%}; null for any other text. */
    static @Nullable BigDecimal percentIn(String text) {
        return text.matches("\\d{1,9}(\\.\\d{1,9})? ?%")
                ? new BigDecimal(text.replace("%", "").strip())
                : null;
    }

    /** @throws ModelException if it is uncertain or negative */
    static double weightOf(Uncertain value, Origin origin) {
        if (!value.isCrisp() || value.low() < 0) {
            throw new ModelException(
                    DiagnosticCodes.OUT_OF_RANGE,
                    "A judge's weight is " + value + ". Write one number: 2 to count twice, or 0 to be left out.",
                    origin);
        }
        return value.low();
    }

    static double weightOf(JudgeDeclaration judge, LoweringContext lowering) {
        Expression weight = judge.getWeight();
        return weight == null ? 1 : weightOf(lowering.constant(weight), SourceFile.originOf(weight));
    }

    /**
     * The judges whose weight is above zero.
     *
     * @param subject what a row stands for
     * @throws ModelException if there are none
     */
    static List<Judge> counted(List<Ballot> ballots, Function<Row, Criterion> subject) {
        List<Judge> judges = ballots.stream()
                .filter(ballot -> ballot.weight > 0)
                .map(ballot -> new Judge(
                        ballot.judge,
                        ballot.weight,
                        ballot.rows.stream()
                                .map(row -> new Judge.Row(subject.apply(row), row.cells, row.origin))
                                .toList(),
                        ballot.origin))
                .toList();
        if (judges.isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.OUT_OF_RANGE,
                    "Every judge has the weight 0. Give at least one a weight above zero.",
                    ballots.get(0).origin);
        }
        return judges;
    }

    /** @throws ModelException unless it has just one row for each of the first judge's, and no other */
    void requireRowsOf(Ballot first) {
        Set<String> missing = first.rows.stream().map(Row::name).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> seen = new HashSet<>();
        for (Row row : rows) {
            if (!seen.add(row.name)) {
                throw new ModelException(
                        DiagnosticCodes.DUPLICATE_NAME, row.name + " has two rows. Remove one.", row.origin);
            }
            if (!missing.remove(row.name)) {
                throw new ModelException(Suggestions.unknown(
                        DiagnosticCodes.UNKNOWN_NAME,
                        "Judge " + judge + " rates " + Suggestions.quoted(row.name) + ", but judge " + first.judge
                                + " does not.",
                        row.name,
                        missing,
                        "All judges need the same rows; write ? for no rating.",
                        name -> row.origin.file().equals(origin.file()) ? Spelling.name(name) : name,
                        row.origin));
            }
        }
        if (!missing.isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.MISSING_CELL,
                    "Judge " + judge + " has no row for " + Phrases.and(missing)
                            + ". All judges need the same rows; write ? for no rating.",
                    origin);
        }
    }
}
