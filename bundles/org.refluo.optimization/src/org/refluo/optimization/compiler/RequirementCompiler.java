package org.refluo.optimization.compiler;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.value.Uncertain;

/** Writes each {@code require} as {@code left - right} against its constant, with a ratio multiplied out. */
final class RequirementCompiler {
    private final ConstraintWriter rows;
    private final Valuation valuation;

    RequirementCompiler(ConstraintWriter rows) {
        this.rows = rows;
        valuation = rows.valuation();
    }

    void compile() {
        for (Requirement requirement : rows.network().requirements()) {
            if (requirement.overall()) {
                add(requirement, VariableIndex.OVERALL);
            } else {
                IntStream.range(0, rows.network().periods()).forEach(period -> add(requirement, period));
            }
        }
    }

    private void add(Requirement requirement, int period) {
        Place site = requirement.site();
        ConstraintSubject subject = new ConstraintSubject(
                ConstraintSubject.Kind.REQUIRE,
                site == null ? null : rows.network().node(site.node()),
                site == null ? VariableIndex.NONE : site.site(),
                null,
                requirement,
                "",
                period,
                requirement.origin());
        if (requirement.relation() != Relation.EQUAL) {
            addInequality(subject, requirement, requirement.relation());
            return;
        }
        boolean ranges = valuation instanceof Valuation.Best || valuation instanceof Valuation.Worst;
        Optional<Doubt> doubt = ranges ? doubt(requirement, period) : Optional.empty();
        if (doubt.isPresent() && valuation instanceof Valuation.Best) {
            addInequality(subject, requirement, Relation.AT_LEAST);
            addInequality(subject, requirement, Relation.AT_MOST);
            return;
        }
        // Rohn's corners are per row: its right side all high and its left side all low, or the reverse.
        boolean rightHigh = rows.isNextUnknownHigh();
        int row = addRow(
                subject,
                requirement,
                Relation.EQUAL,
                !rightHigh,
                value -> Valuation.end(valuation.range(value), rightHigh));
        doubt.ifPresent(found -> {
            Uncertain range = valuation.range(found.value());
            rows.layout()
                    .unknowns()
                    .add(new UncertainEquality(
                            subject,
                            range,
                            Valuation.end(range, rightHigh == found.onRight()),
                            row,
                            VariableIndex.NONE));
        });
    }

    private void addInequality(ConstraintSubject subject, Requirement requirement, Relation relation) {
        boolean atMost = relation == Relation.AT_MOST;
        addRow(subject, requirement, relation, valuation.takesHigh(!atMost), value -> valuation.limit(value, atMost));
    }

    /**
     * @param high the end at which the coefficients of {@code left - right} stand
     * @param limit reads the constant on the right
     */
    private int addRow(
            ConstraintSubject subject,
            Requirement requirement,
            Relation relation,
            boolean high,
            ToDoubleFunction<Uncertain> limit) {
        int period = subject.period();
        LinearExpression form = new LinearExpression(rows.layout(), period).plus(requirement.left());
        LinearFormula denominator = requirement.denominator();
        Series right = requirement.right().constant();
        Uncertain leftConstant = LinearExpression.constant(requirement.left(), period, requirement.right());
        Uncertain range;
        double bound;
        if (denominator == null) {
            form.plus(requirement.right(), when -> -1);
            range = LinearExpression.constant(requirement.right(), period, requirement.left())
                    .minus(leftConstant);
            bound = limit.applyAsDouble(range);
        } else {
            form.plus(denominator, when -> -limit.applyAsDouble(right.at(when)));
            range = period == VariableIndex.OVERALL ? right.last() : right.at(period);
            Uncertain scaled = valuation
                    .range(LinearExpression.constant(denominator, period))
                    .times(limit.applyAsDouble(range));
            bound = Valuation.end(scaled.minus(valuation.range(leftConstant)), !high);
        }
        int row = rows.begin(subject, relation, range, limit.applyAsDouble(range), VariableIndex.NONE);
        double undecided =
                form.write(high, (column, coefficient) -> rows.builder().add(row, column, coefficient));
        ConstraintWriter.bound(rows.builder(), row, relation, bound - undecided);
        return row;
    }

    /** One uncertain value of an equality, to stand for them all in a report. */
    private Optional<Doubt> doubt(Requirement requirement, int period) {
        LinearFormula denominator =
                Objects.requireNonNullElse(requirement.denominator(), LinearFormula.of(Series.ZERO));
        return doubt(requirement.right(), period, true)
                .or(() -> doubt(denominator, period, true))
                .or(() -> doubt(requirement.left(), period, false));
    }

    private Optional<Doubt> doubt(LinearFormula side, int period, boolean onRight) {
        return Stream.concat(Stream.of(side.constant()), side.terms().stream().map(LinearFormula.Term::factor))
                .flatMap(series ->
                        period == VariableIndex.OVERALL ? series.values().stream() : Stream.of(series.at(period)))
                .filter(value -> !value.isCrisp())
                .findFirst()
                .or(() -> new LinearExpression(rows.layout(), period).plus(side).uncertainUnit())
                .map(value -> new Doubt(value, onRight));
    }

    private record Doubt(Uncertain value, boolean onRight) {}
}
