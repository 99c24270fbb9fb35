package org.refluo.optimization.solver.ojalgo;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Incumbent;

/** Solves with ojAlgo. Its search supplies plans, and {@link BranchAndBound} the bound and the verdict. */
public final class OjAlgoEngine implements Engine {
    static {
        // Without this, ojAlgo writes about unknown hardware on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public Ending solve(Incumbent incumbent) {
        Program program = incumbent.program();
        if (hasEmptyRange(program)) {
            return Ending.INFEASIBLE;
        }
        Optimisation.Result relaxed = solveLinear(program);
        if (incumbent.isStopped() || !relaxed.getState().isOptimal()) {
            return endingOf(relaxed, incumbent);
        }
        double[] values = valuesOf(relaxed);
        if (!program.admits(values)) {
            return Ending.DONE;
        }
        if (!program.hasIntegers()) {
            incumbent.offer(values);
            incumbent.settle(values, DualSolution.at(program, values));
            return Ending.DONE;
        }
        incumbent.prove(program.sense() * program.objective(values));
        tryDesign(program, incumbent.start(), incumbent);
        tryDesign(
                program,
                IntStream.range(0, values.length)
                        .mapToDouble(column -> Math.ceil(values[column] - 1e-6))
                        .toArray(),
                incumbent);
        if (!incumbent.isProven()) {
            findPlans(program, incumbent);
        }
        return new BranchAndBound(program, incumbent).search(values) ? Ending.INFEASIBLE : Ending.DONE;
    }

    private static boolean hasEmptyRange(Program program) {
        return IntStream.range(0, program.columns()).anyMatch(column -> program.lower(column) > program.upper(column))
                || IntStream.range(0, program.rows()).anyMatch(row -> program.rowLower(row) > program.rowUpper(row));
    }

    private static void tryDesign(Program program, double @Nullable [] design, Incumbent incumbent) {
        if (design != null) {
            Optimisation.Result flows = solveLinear(program.withIntegersFixed(design));
            if (flows.getState().isFeasible()) {
                incumbent.offer(valuesOf(flows));
            }
        }
    }

    private static void findPlans(Program program, Incumbent incumbent) {
        ExpressionsBasedModel model = modelOf(program);
        for (int column : program.integerColumns()) {
            model.getVariable(column).integer(true);
        }
        // ojAlgo takes the gap as a number of digits.
        int digits = incumbent.gap() < 1e-3 ? 10 : (int) Math.ceil(-Math.log10(Math.min(0.1, incumbent.gap())) - 1e-9);
        model.options.integer(IntegerStrategy.newConfigurable()
                .withParallelism(() -> 1)
                .withGMICutConfiguration(null)
                .withGapTolerance(NumberContext.of(digits + 1, 8))
                .withModelStrategyFactory(
                        (simplified, strategy) -> new PseudoCostStrategy(simplified, strategy, incumbent)));
        Optimisation.Result result = model.minimise();
        if (result.getState().isFeasible()) {
            double[] values = valuesOf(result);
            if (!incumbent.offer(values)) {
                tryDesign(program, values, incumbent);
            }
        }
    }

    private static Ending endingOf(Optimisation.Result result, Incumbent incumbent) {
        if (incumbent.isStopped()) {
            return Ending.DONE;
        }
        return switch (result.getState()) {
            case INFEASIBLE -> Ending.INFEASIBLE;
            case UNBOUNDED -> Ending.NO_OPTIMUM;
            default -> Ending.DONE;
        };
    }

    /** Solves as if no column were whole. */
    static Optimisation.Result solveLinear(Program program) {
        return modelOf(program).minimise();
    }

    static double[] valuesOf(Optimisation.Result result) {
        return IntStream.range(0, result.size())
                .mapToDouble(result::doubleValue)
                .toArray();
    }

    private static ExpressionsBasedModel modelOf(Program program) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int column = 0; column < program.columns(); column++) {
            Variable variable = model.addVariable().weight(program.sense() * program.cost(column));
            limit(variable, program.lower(column), program.upper(column));
        }
        SparseMatrix matrix = program.matrix();
        for (int row = 0; row < program.rows(); row++) {
            Expression sum = model.addExpression();
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                sum.set(model.getVariable(matrix.index(entry)), matrix.value(entry));
            }
            limit(sum, program.rowLower(row), program.rowUpper(row));
        }
        return model;
    }

    private static void limit(ModelEntity<?> entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(BigDecimal.valueOf(lower));
        }
        if (Double.isFinite(upper)) {
            entity.upper(BigDecimal.valueOf(upper));
        }
    }
}
