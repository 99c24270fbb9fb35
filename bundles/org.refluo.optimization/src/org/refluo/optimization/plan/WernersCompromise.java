package org.refluo.optimization.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.LimitConstraint;
import org.refluo.optimization.compiler.NetworkCompiler;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;

/**
 * Werners' method (1987): the highest level λ at which the limits stand at {@code loose + λ (tight - loose)} and the
 * objective is at least as good as {@code tight + λ (loose - tight)}.
 */
final class WernersCompromise {
    private static final double PRECISION = 1e-7;

    /** A level found at the very edge of feasibility may lie beyond it by the solver's tolerance. */
    private static final double[] STEPS_BACK = {0, 1e-7, 1e-6, 1e-5, 1e-4};

    private final RunInput run;
    private final Objective objective;

    /** The figures mean nothing unless the solve has a plan. */
    record Found(SolvedFormulation solved, double level, double tight, double loose, double tightLevel) {}

    /** The objective that a level asks for. */
    private record Goal(double tight, double loose) {
        double at(double level) {
            return tight + level * (loose - tight);
        }
    }

    WernersCompromise(RunInput run) {
        this.run = run;
        objective = run.first().objective();
    }

    Found find() {
        SolvedFormulation loose = solveAt("loose limits", 0);
        if (!loose.hasPlan()) {
            return new Found(loose, 0, 0, 0, 0);
        }
        List<LimitConstraint> elastic = loose.formulation().layout().limits().stream()
                .filter(limit -> limit.relation() != Requirement.Relation.EQUAL && isUncertain(limit))
                .toList();
        if (elastic.isEmpty()) {
            run.session()
                    .warn(
                            "nothing-to-satisfy",
                            "No limit of " + run.first().topology().network().name()
                                    + " is uncertain, so this is the nominal plan. Write a capacity, min, max or requirement as an interval or fuzzy number.",
                            objective.origin());
            return new Found(loose, 1, loose.value(), loose.value(), 1);
        }
        SolvedFormulation tight = solveAt("tight limits", 1);
        if (tight.outcome().status() == SolveStatus.INFEASIBLE) {
            tight = highest("tightest limits with a plan", elastic, loose, null, 1);
        }
        if (!tight.hasPlan()) {
            return new Found(tight, 0, 0, 0, 0);
        }
        double tightLevel = levelOf(tight);
        boolean tightCostsNothing = tight.loss() - loose.loss() <= loose.resolution();
        SolvedFormulation found = tightCostsNothing
                ? tight
                : highest("compromise", elastic, loose, new Goal(tight.value(), loose.value()), tightLevel);
        return new Found(found, levelOf(found), tight.value(), loose.value(), tightLevel);
    }

    private static boolean isUncertain(LimitConstraint limit) {
        Requirement requirement = limit.subject().requirement();
        return !limit.range().isCrisp()
                || (limit.isQuota()
                        && requirement != null
                        && !requirement.right().constant().isCrisp());
    }

    private SolvedFormulation solveAt(String step, double level) {
        return run.solve(step, new Valuation.Satisfying(level));
    }

    private static double levelOf(SolvedFormulation solved) {
        return ((Valuation.Satisfying) solved.formulation().layout().valuation()).level();
    }

    /** The optimum at the highest level that has a plan, and one that meets the goal if there is one. */
    private SolvedFormulation highest(
            String step, List<LimitConstraint> elastic, SolvedFormulation loose, @Nullable Goal goal, double most) {
        if (elastic.stream().anyMatch(LimitConstraint::isQuota)) {
            return bisect(step, loose, goal, most);
        }
        SolveResult outcome = run.session().solve(step, levelProgram(elastic, goal, most));
        if (!outcome.hasPlan()) {
            return cutShort(loose);
        }
        int columns = loose.formulation().program().columns();
        double level = outcome.values()[columns];
        for (double back : STEPS_BACK) {
            run.session().startFrom(Arrays.copyOf(outcome.values(), columns));
            SolvedFormulation solved = solveAt(step, Math.max(0, level - back));
            if (meets(solved, goal, run.session().gap(), solved.resolution())) {
                return outcome.status() == SolveStatus.OPTIMAL ? solved : cutShort(solved);
            }
        }
        return cutShort(loose);
    }

    /** A plan at a level that is not proven to be the highest. */
    private static SolvedFormulation cutShort(SolvedFormulation solved) {
        return solved.withBound(SolveStatus.FEASIBLE, null);
    }

    /** A quota times its denominator is not linear in the level, but a level that fails rules out all above it. */
    private SolvedFormulation bisect(String step, SolvedFormulation loose, @Nullable Goal goal, double most) {
        SolvedFormulation found = loose;
        double failing = most;
        while (failing - levelOf(found) > PRECISION) {
            SolvedFormulation solved = solveAt(step, (levelOf(found) + failing) / 2);
            if (solved.outcome().status() == SolveStatus.UNKNOWN) {
                return cutShort(found);
            }
            if (meets(solved, goal, 1e-12, 0)) {
                found = solved;
            } else {
                failing = levelOf(solved);
            }
        }
        return found;
    }

    private boolean meets(SolvedFormulation solved, @Nullable Goal goal, double share, double rounding) {
        return solved.hasPlan()
                && (goal == null
                        || objective.loss(solved.value() - goal.at(levelOf(solved)))
                                <= share * Math.abs(solved.value()) + rounding);
    }

    /** Maximizes the level, the first column after the network's, over the program with loose limits. */
    private Program levelProgram(List<LimitConstraint> elastic, @Nullable Goal goal, double most) {
        Topology topology = run.first().topology();
        NetworkCompiler compiler = new NetworkCompiler(List.of(topology.network()), null);
        VariableIndex layout = compiler.add(topology, new Valuation.Satisfying(0), "");
        ProgramBuilder builder = compiler.builder();
        int level = builder.addColumn(0, most, () -> "satisfaction");
        builder.addCost(level, 1);
        builder.setMaximize(true);
        elastic.forEach(limit -> tighten(builder, limit, level));
        if (goal != null) {
            builder.add(compiler.demand(layout, objective, goal.tight()), level, goal.tight() - goal.loose());
        }
        return builder.build();
    }

    private static void tighten(ProgramBuilder builder, LimitConstraint limit, int level) {
        boolean atMost = limit.relation() == Requirement.Relation.AT_MOST;
        double change = Valuation.end(limit.range(), !atMost) - limit.value();
        if (limit.open() == VariableIndex.NONE) {
            builder.add(limit.row(), level, -change);
            return;
        }
        // The level of a limit counts only while its site is open: it is at least level + open - 1, and at least 0.
        int own = builder.addColumn(0, 1, () -> "satisfaction if open");
        int row = builder.addRow(-1, ProgramBuilder.INFINITY, () -> "satisfaction if open");
        builder.add(row, own, 1);
        builder.add(row, level, -1);
        builder.add(row, limit.open(), -1);
        builder.add(limit.row(), own, -change);
    }
}
