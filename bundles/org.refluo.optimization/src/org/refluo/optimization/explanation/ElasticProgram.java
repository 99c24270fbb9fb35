package org.refluo.optimization.explanation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.LimitConstraint;
import org.refluo.optimization.compiler.MeasureEvaluator;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;

/**
 * Finds the smallest relaxation by elastic programming (Chinneck and Dravnieks, 1991): each limit may be broken at a
 * price, and the total is minimized. The duals of that optimum tell which other limits take part in the conflict.
 */
final class ElasticProgram {
    /** What the modeller finds, such as a supply, gives way only where no limit that they set can. */
    private static final double DATA_PRICE = 1000;

    /** One site or destination more than a limit allows counts as this share of a typical supply or demand. */
    private static final double SITE_PRICE = 0.01;

    private static final double ROUNDING = 1e-9;

    private final Formulation formulation;
    private final Objective objective;
    private final Program program;
    private final ProgramBuilder builder;
    private final double typicalAmount;
    private final Map<Integer, Give> gives = new HashMap<>();

    /** The columns by which a row's bound rises and falls, in multiples of a scale. */
    private record Give(int rise, int fall, double scale) {
        double amount(double[] values) {
            double amount =
                    (rise == VariableIndex.NONE ? 0 : values[rise]) - (fall == VariableIndex.NONE ? 0 : values[fall]);
            return amount * scale;
        }
    }

    private ElasticProgram(Formulation formulation, Objective objective, boolean withData) {
        this.objective = objective;
        this.formulation = formulation;
        program = formulation.program();
        builder = program.toBuilder();
        typicalAmount = formulation.layout().limits().stream()
                .filter(limit ->
                        limit.relation() != Relation.AT_MOST && limit.subject().requirement() == null)
                .mapToDouble(LimitConstraint::value)
                .filter(value -> value > 0)
                .average()
                .orElse(1);
        builder.clearObjective();
        builder.setMaximize(false);
        for (VariableIndex layout : formulation.layouts()) {
            for (LimitConstraint limit : layout.limits()) {
                if (withData || limit.subject().kind().isLimit()) {
                    loosen(limit);
                }
            }
        }
    }

    /** Empty if the solver was stopped before it found a relaxation. */
    static Optional<List<ConstraintViolation>> relax(
            Formulation formulation, Objective objective, Function<Program, SolveResult> solver) {
        return new ElasticProgram(formulation, objective, false)
                .solve(solver)
                .or(() -> new ElasticProgram(formulation, objective, true).solve(solver));
    }

    private void loosen(LimitConstraint limit) {
        double scale = scale(limit.row());
        int rise = limit.relation() == Relation.AT_LEAST ? VariableIndex.NONE : addGive(limit, -scale);
        int fall = limit.relation() == Relation.AT_MOST ? VariableIndex.NONE : addGive(limit, scale);
        gives.put(limit.row(), new Give(rise, fall, scale));
        if (rise != VariableIndex.NONE && limit.open() != VariableIndex.NONE) {
            int row = builder.addRow(-ProgramBuilder.INFINITY, 0, () -> "gives only if open");
            builder.add(row, rise, 1);
            builder.add(row, limit.open(), -ProgramBuilder.UNLIMITED);
        }
    }

    private int addGive(LimitConstraint limit, double coefficient) {
        int column = builder.addColumn(0, ProgramBuilder.INFINITY, () -> "give");
        builder.add(limit.row(), column, coefficient);
        ConstraintSubject.Kind kind = limit.subject().kind();
        builder.addCost(
                column,
                kind == ConstraintSubject.Kind.SUPPLY || kind == ConstraintSubject.Kind.INITIAL ? DATA_PRICE : 1);
        return column;
    }

    /** The largest coefficient of an amount, so that breaking any row by one unit of mass costs about the same. */
    private double scale(int row) {
        SparseMatrix matrix = program.matrix();
        double ofAmounts = 0;
        double ofChoices = 0;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            int column = matrix.index(entry);
            if (formulation.layout().design().isAmount(column) && !program.isInteger(column)) {
                ofAmounts = Math.max(ofAmounts, Math.abs(matrix.value(entry)));
            } else {
                ofChoices = Math.max(ofChoices, Math.abs(matrix.value(entry)));
            }
        }
        return ofAmounts > 0 ? ofAmounts : ofChoices > 0 ? ofChoices / (SITE_PRICE * typicalAmount) : 1;
    }

    private Optional<List<ConstraintViolation>> solve(Function<Program, SolveResult> solver) {
        Formulation elastic = new Formulation(builder.build(), formulation.layouts());
        SolveResult outcome = solver.apply(elastic.program());
        if (!outcome.hasPlan()) {
            return Optional.empty();
        }
        if (!elastic.isSettled()) {
            SolveResult settled = solver.apply(elastic.settled(outcome.values()));
            outcome = settled.status() == SolveStatus.OPTIMAL ? settled : outcome;
        }
        List<ConstraintViolation> strains = new ArrayList<>();
        for (VariableIndex layout : formulation.layouts()) {
            for (LimitConstraint limit : layout.limits()) {
                Give give = gives.get(limit.row());
                double amount = give == null ? 0 : give.amount(outcome.values());
                if (amount != 0 || resists(limit, outcome)) {
                    double base =
                            amount == 0 ? 1 : new MeasureEvaluator(layout, objective, outcome.values()).base(limit);
                    strains.add(new ConstraintViolation(layout, limit, base == 0 ? amount : amount / base, base == 0));
                }
            }
        }
        return strains.stream().anyMatch(ConstraintViolation::moves) ? Optional.of(strains) : Optional.empty();
    }

    /** A row on whole columns has no dual once they are settled, so it counts wherever it binds. */
    private boolean resists(LimitConstraint limit, SolveResult outcome) {
        int row = limit.row();
        if (!limit.applies(outcome.values())) {
            return false;
        }
        if (outcome.duals().length > 0 && outcome.duals()[row] != 0) {
            return true;
        }
        SparseMatrix matrix = program.matrix();
        double sum = program.activity(row, outcome.values());
        return matrix.end(row) > matrix.start(row)
                && IntStream.range(matrix.start(row), matrix.end(row))
                        .allMatch(entry -> program.isInteger(matrix.index(entry)))
                && Math.min(sum - program.rowLower(row), program.rowUpper(row) - sum)
                        <= ROUNDING * matrix.grossDot(row, outcome.values());
    }
}
