package org.refluo.dsl.lowering;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Environment;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.value.Uncertain;

/**
 * What every step of lowering works with.
 *
 * @param environment the parameters of the run
 * @param findings takes warnings, and the faults besides the one that is thrown
 */
public record LoweringContext(Environment environment, DataFiles files, RoadFiles roads, DiagnosticCollector findings) {
    public LoweringContext in(Environment other) {
        return new LoweringContext(other, files, roads, findings);
    }

    public LoweringContext reportingTo(DiagnosticCollector other) {
        return new LoweringContext(environment, files, roads, other);
    }

    <T> T once(Object key, Class<T> type, Supplier<T> compute) {
        return environment.once(key, type, compute);
    }

    /** Computes once for all networks what turns out not to depend on the period, and else once for each horizon. */
    <T> T byPeriod(Object key, Horizon horizon, Class<T> type, Function<Horizon, T> compute) {
        try {
            return once(List.of(key, Horizon.NONE), type, () -> compute.apply(Horizon.NONE));
        } catch (ModelException fault) {
            if (horizon.equals(Horizon.NONE) || !needsPeriod(fault)) {
                throw fault;
            }
            return once(List.of(key, horizon), type, () -> compute.apply(horizon));
        }
    }

    /** Computes a value to find its faults. One that depends on the period is checked in each network that reads it. */
    public static void unlessByPeriod(Runnable evaluation) {
        try {
            evaluation.run();
        } catch (ModelException fault) {
            if (!needsPeriod(fault)) {
                throw fault;
            }
        }
    }

    static boolean needsPeriod(ModelException fault) {
        return fault.diagnostic().code().equals(DiagnosticCodes.NEEDS_PERIOD);
    }

    Uncertain constant(Expression expression) {
        return environment.constant(expression, expression);
    }

    /** @param subject what the number is, to begin a message */
    double crisp(Expression expression, String subject) {
        Uncertain value = constant(expression);
        if (!value.isCrisp()) {
            throw new ModelException(
                    DiagnosticCodes.MALFORMED_VALUE,
                    subject + " must be a plain number, and " + value + " is uncertain. Write one number.",
                    SourceFile.originOf(expression));
        }
        return value.low();
    }

    /** A whole number from 1 on; one beyond the range of an int becomes the largest. */
    int count(@Nullable Expression expression, EObject owner, String subject) {
        Uncertain value = environment.constant(expression, owner);
        if (!value.isCrisp() || value.low() < 1 || value.low() != Math.rint(value.low())) {
            throw new ModelException(
                    DiagnosticCodes.OUT_OF_RANGE,
                    subject + " is " + value + ". Write a whole number, 1 or more.",
                    SourceFile.originOf(expression == null ? owner : expression));
        }
        return (int) value.low();
    }
}
