package org.refluo.optimization.solution;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.LimitConstraint;
import org.refluo.optimization.compiler.MeasureEvaluator;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.plan.result.BindingLimit;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.Scaling;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;

/** Finds the limits that a solution reaches, and prices them by the duals of its settled program. */
final class BindingLimits {
    /** A price is confirmed by a solve of its own while their columns add up to no more than this. */
    private static final int COLUMNS_TO_SOLVE = 20_000;

    private static final int MOST_SOLVES = 30;

    /** A limit is raised by this share of its terms, and by a step that the solver can see in its own units. */
    private static final double RELATIVE_STEP = 1e-6;

    private static final double SCALED_STEP = 1e-4;
    private static final double POINT = 0.01;

    private final VariableIndex layout;
    private final Program program;
    private final double[] values;
    private final double[] duals;
    private final MeasureEvaluator ledger;

    /** @param duals empty if the limits could not be priced */
    BindingLimits(VariableIndex layout, Program program, double[] values, double[] duals, MeasureEvaluator ledger) {
        this.layout = layout;
        this.program = program;
        this.values = values;
        this.duals = duals.clone();
        this.ledger = ledger;
    }

    List<BindingLimit> find(Function<Program, SolveResult> solver) {
        List<LimitConstraint> binding =
                layout.limits().stream().filter(this::binds).toList();
        if (duals.length > 0) {
            binding.stream()
                    .filter(this::isInDoubt)
                    .sorted(Comparator.comparingDouble(limit -> -Math.abs(duals[limit.row()])))
                    .limit(Math.min(MOST_SOLVES, COLUMNS_TO_SOLVE / Math.max(1, program.columns())))
                    .forEach(limit -> confirm(limit, solver));
        }
        // A limit that always binds counts only where a rise changes something.
        return binding.stream()
                .filter(limit -> !alwaysBinds(limit) || isPriced(limit))
                .map(this::describe)
                .sorted(Comparator.comparingDouble(
                        limit -> -Math.abs(Objects.requireNonNullElse(limit.shadowPrice(), 0.0))))
                .toList();
    }

    /** Also true of a limit that cannot rise at all. */
    private boolean isPriced(LimitConstraint limit) {
        return duals.length > 0 && duals[limit.row()] != 0;
    }

    private boolean binds(LimitConstraint limit) {
        if (!limit.subject().kind().isLimit() || !limit.applies(values)) {
            return false;
        }
        RowValue row = RowValue.of(program, limit.row(), values);
        boolean idle = row.size() == 0
                && (limit.isQuota()
                        || limit.relation() != Relation.EQUAL
                                && limit.open() == VariableIndex.NONE
                                && !isPriced(limit));
        return row.binds() && !idle && isOpen(limit.subject());
    }

    /** An equality, and the capacity of 0 of a site that has only what it adds, which is no more than it needs. */
    private static boolean alwaysBinds(LimitConstraint limit) {
        Node node = limit.subject().node();
        return limit.relation() == Relation.EQUAL
                || (limit.subject().kind() == ConstraintSubject.Kind.CAPACITY
                        && limit.value() == 0
                        && node != null
                        && node.mayExpand());
    }

    private boolean isOpen(ConstraintSubject subject) {
        Node node = subject.node();
        return node == null
                || subject.period() == VariableIndex.OVERALL
                || layout.isOpen(node, subject.site(), subject.period(), values);
    }

    /**
     * Where two limits bind the same flow, the duals split its worth between them at will, though raising either alone
     * gains nothing. Likewise the dual of a floor or an equality may be the price of a fall, not of a rise.
     */
    private boolean isInDoubt(LimitConstraint limit) {
        return hasFlows(limit) && (limit.relation() != Relation.AT_MOST || isPriced(limit));
    }

    /** Takes the dual at a slightly higher limit, where it is the price of a rise. */
    private void confirm(LimitConstraint limit, Function<Program, SolveResult> solver) {
        int row = limit.row();
        double step = SCALED_STEP * Scaling.of(program).rowUnit(row)
                + RELATIVE_STEP * RowValue.of(program, row, values).size();
        ProgramBuilder raised = program.toBuilder();
        raised.setRowBounds(row, program.rowLower(row) + step, program.rowUpper(row) + step);
        SolveResult outcome = solver.apply(raised.build());
        if (outcome.duals().length > 0) {
            duals[row] = outcome.duals()[row];
        } else if (outcome.status() == SolveStatus.INFEASIBLE) {
            duals[row] = Double.NaN;
        }
    }

    /** False for a limit on the open sites alone, which cannot move while they are fixed. */
    private boolean hasFlows(LimitConstraint limit) {
        SparseMatrix matrix = program.matrix();
        return IntStream.range(matrix.start(limit.row()), matrix.end(limit.row()))
                .map(matrix::index)
                .anyMatch(column -> column >= layout.design().size()
                        || (layout.design().isAmount(column) && program.lower(column) < program.upper(column)));
    }

    private BindingLimit describe(LimitConstraint limit) {
        ConstraintSubject subject = limit.subject();
        Requirement requirement = subject.requirement();
        double stands = limit.value();
        double scale = 1;
        String per = subject.isCounted() ? "piece" : layout.network().units().mass();
        if (limit.isQuota()) {
            scale = ledger.base(limit) * (limit.isShare() ? POINT : 1);
            per = limit.isShare() ? "point" : "";
        } else if (requirement != null) {
            stands += ledger.value(
                    new LinearFormula(
                            requirement.right().terms(), requirement.left().constant()),
                    subject.period());
            per = requirement.left().unit(layout.network().units());
        }
        Double price = null;
        if (duals.length > 0 && hasFlows(limit) && !Double.isNaN(duals[limit.row()])) {
            price = isPriced(limit) ? duals[limit.row()] * scale : 0;
        }
        return new BindingLimit(
                subject.kind().word(),
                subject.describe(layout.network()),
                subject.nodeName(),
                subject.siteName(),
                subject.materialName(),
                subject.periodNumber(),
                stands,
                price,
                per.isEmpty() ? "unit" : per,
                subject.origin());
    }
}
