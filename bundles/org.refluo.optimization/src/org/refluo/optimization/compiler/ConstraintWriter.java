package org.refluo.optimization.compiler;

import java.util.function.Supplier;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.value.Uncertain;

/** Writes the rows that hold a network to the model's values, and notes each in its layout. */
record ConstraintWriter(ProgramBuilder builder, VariableIndex layout) {

    /**
     * A limit this many times what can arrive does not tie a site to its being open: within the solver's tolerance on
     * whole numbers, a closed site could handle much of the flow.
     */
    private static final double FAR_ABOVE = 1000;

    /** Whether a limit is fit to be multiplied by a binary, given the most that it could have to admit. */
    static boolean ties(Uncertain limit, double most) {
        return limit.low() <= FAR_ABOVE * most;
    }

    static void bound(ProgramBuilder builder, int row, Relation relation, double bound) {
        builder.setRowBounds(
                row,
                relation == Relation.AT_MOST ? -ProgramBuilder.INFINITY : bound,
                relation == Relation.AT_LEAST ? ProgramBuilder.INFINITY : bound);
    }

    Network network() {
        return layout.network();
    }

    Valuation valuation() {
        return layout.valuation();
    }

    ProgramNames names() {
        return new ProgramNames(layout.network(), layout.scenario());
    }

    /** The sum of the columns is at most, or at least, the value times {@code open}. */
    int limit(ConstraintSubject subject, Relation relation, Uncertain range, int open, int... columns) {
        return add(subject, relation, range, valuation().limit(range, relation == Relation.AT_MOST), open, columns);
    }

    /** The column is the value times {@code open}. */
    void fix(ConstraintSubject subject, Uncertain value, int open, int column) {
        if (isChosen(value)) {
            limit(subject, Relation.AT_LEAST, value, open, column);
            limit(subject, Relation.AT_MOST, value, open, column);
        } else {
            add(
                    subject,
                    Relation.EQUAL,
                    value,
                    settle(subject, value, builder.rows(), VariableIndex.NONE),
                    open,
                    column);
        }
    }

    /** Whether the solver chooses this value of an equality. */
    boolean isChosen(Uncertain value) {
        return valuation() instanceof Valuation.Best
                && !valuation().range(value).isCrisp();
    }

    /** The value of an equality; the low end where the solver chooses. */
    double settle(ConstraintSubject subject, Uncertain value, int raisedRow, int loweredRow) {
        Uncertain range = valuation().range(value);
        if (value.isCrisp() || !(valuation() instanceof Valuation.Worst)) {
            return range.low();
        }
        double end = Valuation.end(range, isNextUnknownHigh());
        layout.unknowns().add(new UncertainEquality(subject, range, end, raisedRow, loweredRow));
        return end;
    }

    boolean isNextUnknownHigh() {
        return valuation() instanceof Valuation.Worst worst
                && worst.corner().get(layout.unknowns().size());
    }

    /** The sum of the columns is 0 unless the binary is 1, and then at most a bound that cuts off no plan.
     * The bound may be infinite, and the solver then finds one. */
    int tie(Supplier<String> name, double bound, int binary, int... columns) {
        int row = builder.addRow(-ProgramBuilder.INFINITY, 0, name);
        addOnes(row, columns);
        builder.add(row, binary, -Math.min(bound, ProgramBuilder.UNLIMITED));
        layout.ties().add(new VariableIndex.Tie(row, binary));
        return row;
    }

    private int add(
            ConstraintSubject subject, Relation relation, Uncertain range, double value, int open, int... columns) {
        int row = begin(subject, relation, range, value, open);
        addOnes(row, columns);
        if (open == VariableIndex.NONE) {
            bound(builder, row, relation, value);
        } else {
            bound(builder, row, relation, 0);
            builder.add(row, open, -value);
        }
        return row;
    }

    /** A limit whose coefficients and bound are yet to be written. */
    int begin(ConstraintSubject subject, Relation relation, Uncertain range, double value, int open) {
        ProgramNames names = names();
        int row = builder.addRow(0, 0, () -> names.of(subject));
        layout.limits().add(new LimitConstraint(subject, relation, row, open, range, value));
        return row;
    }

    private void addOnes(int row, int... columns) {
        for (int column : columns) {
            builder.add(row, column, 1);
        }
    }
}
