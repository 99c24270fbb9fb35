package org.refluo.dsl.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.value.Uncertain;

/**
 * The value of an expression for every site and period that it varies over. It is computed once and kept, so that
 * its faults show at once and reading it is quick. Only a value that varies with both ends of a route is computed on
 * demand, from the parts that are kept. A formula is immutable, and any thread may read it.
 */
public final class Formula {
    public static final Formula ZERO = of(Uncertain.ZERO);
    public static final Formula ONE = of(Uncertain.ONE);

    /** Bounds the stack that reading a value over pairs takes. */
    private static final int DEEPEST = 500;

    private final Extent extent;
    private final PairValue.Table table;
    private final @Nullable Uncertain range;
    private final int depth;

    private Formula(Extent extent, PairValue.Table table, @Nullable Uncertain range, int depth) {
        this.extent = extent;
        this.table = table;
        this.range = range;
        this.depth = depth;
    }

    public static Formula of(Uncertain value) {
        return new Formula(Extent.NONE, (from, to, period) -> value, Uncertain.interval(value.low(), value.high()), 0);
    }

    /** Computes and keeps every value of an extent that is not over pairs. */
    public static Formula tabulate(Extent extent, PairValue.Table values) {
        int sites = Math.max(1, extent.origins().size() + extent.destinations().size());
        int periods = Math.max(1, extent.periods());
        Uncertain[] cells = new Uncertain[sites * periods];
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < cells.length; index++) {
            cells[index] = values.at(index / periods, index / periods, index % periods);
            low = Math.min(low, cells[index].low());
            high = Math.max(high, cells[index].high());
        }
        int byOrigin = extent.origins().isEmpty() ? 0 : periods;
        int byDestination = extent.destinations().isEmpty() ? 0 : periods;
        int byPeriod = extent.periods() == 0 ? 0 : 1;
        return new Formula(
                extent,
                (from, to, period) -> cells[from * byOrigin + to * byDestination + period * byPeriod],
                Uncertain.interval(low, high),
                0);
    }

    /** @param range holds every value; null if that is not known, or if computing one may fail */
    public static Formula onDemand(Extent extent, PairValue.Table values, @Nullable Uncertain range) {
        return new Formula(extent, values, range, 0);
    }

    /**
     * Applies an operation to the values of some formulas, site by site and period by period.
     *
     * @param operation throws an {@link ArithmeticException} or an {@link IllegalArgumentException} whose message is
     *     for the modeller; given intervals, it must enclose its results on their members, or throw
     * @param source is blamed for a fault
     */
    public static Formula combine(List<Formula> parts, Function<Uncertain[], Uncertain> operation, EObject source) {
        return combine(parts, operation, false, source);
    }

    /** @param onDemand whether a value is computed, and can fail, only when it is read */
    static Formula combine(
            List<Formula> parts, Function<Uncertain[], Uncertain> operation, boolean onDemand, EObject source) {
        Extent extent = extentOf(parts);
        PairValue.Table[] tables = new PairValue.Table[parts.size()];
        Arrays.setAll(tables, index -> parts.get(index).table);
        PairValue.Table values = (from, to, period) -> {
            Uncertain[] operands = new Uncertain[tables.length];
            for (int index = 0; index < operands.length; index++) {
                operands[index] = tables[index].at(from, to, period);
            }
            try {
                return operation.apply(operands);
            } catch (ArithmeticException | IllegalArgumentException fault) {
                throw ValueLiterals.fault(
                        fault, SourceFile.textOf(source), extent.where(from, to, period), SourceFile.originOf(source));
            }
        };
        return derive(parts, values, () -> rangeOf(parts, operation), onDemand, source);
    }

    /**
     * Values that are computed from some formulas, and vary as they do.
     *
     * @param range holds every value if all parts can be computed; null if that is not known
     */
    static Formula derive(
            List<Formula> parts,
            PairValue.Table values,
            Supplier<@Nullable Uncertain> range,
            boolean onDemand,
            EObject source) {
        Extent extent = extentOf(parts);
        if (extent.isOverPairs() || (onDemand && extent.isOverSites())) {
            return over(parts, extent, values, parts.stream().allMatch(Formula::isSafe) ? range.get() : null, source);
        }
        try {
            return tabulate(extent, values);
        } catch (ModelException fault) {
            if (onDemand) {
                return over(parts, extent, values, null, source);
            }
            throw fault;
        }
    }

    /** An interval that holds the values of all the formulas; null if that is not known. */
    static @Nullable Uncertain hull(List<Formula> parts) {
        return rangeOf(
                parts,
                ranges -> Stream.of(ranges)
                        .reduce((one, other) -> Uncertain.interval(
                                Math.min(one.low(), other.low()), Math.max(one.high(), other.high())))
                        .orElseThrow());
    }

    public Extent extent() {
        return extent;
    }

    public Uncertain at(int from, int to, int period) {
        return table.at(from, to, period);
    }

    /** The value of a formula that varies over nothing. */
    public Uncertain value() {
        return at(0, 0, 0);
    }

    /** Whether it is certain that every value can be computed. */
    public boolean isSafe() {
        return range != null;
    }

    public boolean mayBeNegative() {
        return range == null || range.low() < 0;
    }

    /** How many values it keeps. */
    int size() {
        return extent.isOverPairs() || depth > 0
                ? 1
                : Math.max(1, extent.origins().size() + extent.destinations().size()) * Math.max(1, extent.periods());
    }

    private static Extent extentOf(List<Formula> parts) {
        Extent extent = Extent.NONE;
        for (Formula part : parts) {
            extent = extent.and(part.extent);
        }
        return extent;
    }

    private static Formula over(
            List<Formula> parts, Extent extent, PairValue.Table values, @Nullable Uncertain range, EObject source) {
        int depth = 1 + parts.stream().mapToInt(part -> part.depth).max().orElse(0);
        if (depth > DEEPEST) {
            throw new ModelException(ModelLimits.exceeded(
                    "This value has",
                    DEEPEST,
                    extent.isOverPairs() ? "operations on pairs of sites" : "operations in a condition or a column",
                    "Put the constant parts in brackets, or use 'costs from'.",
                    SourceFile.originOf(source)));
        }
        return new Formula(extent, values, range, depth);
    }

    private static @Nullable Uncertain rangeOf(List<Formula> parts, Function<Uncertain[], Uncertain> operation) {
        if (!parts.stream().allMatch(Formula::isSafe)) {
            return null;
        }
        try {
            return operation.apply(parts.stream().map(part -> part.range).toArray(Uncertain[]::new));
        } catch (ArithmeticException | IllegalArgumentException mayFail) {
            return null;
        }
    }
}
