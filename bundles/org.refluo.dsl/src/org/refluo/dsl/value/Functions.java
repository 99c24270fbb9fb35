package org.refluo.dsl.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/** Evaluates the functions of values. An uncertain argument gives the range of possible results. */
public final class Functions {
    private static final int MOST_DECIMALS = 15;

    private final Evaluator evaluator;
    private final EvaluationContext around;

    Functions(Evaluator evaluator, EvaluationContext around) {
        this.evaluator = evaluator;
        this.around = around;
    }

    /** @throws ModelException unless a call has the arguments that its function takes */
    public static void requireArguments(Call call, FunctionKind kind) {
        if (!kind.takes(call.getArguments().size()) || (kind == FunctionKind.SUM) != (call.getEach() != null)) {
            throw new ModelException(
                    DiagnosticCodes.MALFORMED_VALUE,
                    "This function is written " + kind.signature() + ".",
                    SourceFile.originOf(call));
        }
    }

    Formula evaluate(Call call, FunctionKind kind) {
        requireArguments(call, kind);
        return switch (kind) {
            case SERIES -> series(call);
            case IF -> choose(call);
            case KNOWN -> new Conditions(evaluator, around).known(call);
            case SUM -> sum(call);
            case MIN -> apply(call, values -> extreme(values, Math::min));
            case MAX -> apply(call, values -> extreme(values, Math::max));
            case ABS -> apply(call, values -> values[0].magnitude());
            case ROUND -> apply(call, Functions::round);
            case SQRT ->
                apply(
                        call,
                        values -> rising(
                                within(values[0], values[0].low() >= 0, "a negative number has no square root"),
                                Math::sqrt));
            case EXP -> apply(call, values -> rising(values[0], Math::exp));
            case LN ->
                apply(
                        call,
                        values -> rising(
                                within(values[0], values[0].low() > 0, "only a positive number has a logarithm"),
                                Math::log));
        };
    }

    private Formula apply(Call call, Function<Uncertain[], Uncertain> operation) {
        return evaluator.combine(evaluator.all(call.getArguments(), around), operation, call);
    }

    private Formula series(Call call) {
        evaluator.requirePeriods(call, "A series has a value for each period");
        int count = call.getArguments().size();
        if (count != evaluator.periods()) {
            throw new ModelException(
                    DiagnosticCodes.SERIES_LENGTH,
                    "The series has " + Phrases.count(count, "value") + ", but the network has "
                            + Phrases.count(evaluator.periods(), "period")
                            + ". Give one value for each period, or change the network's 'periods'.",
                    SourceFile.originOf(call));
        }
        List<Formula> values = evaluator.all(call.getArguments(), around);
        List<Formula> parts = new ArrayList<>(values);
        parts.add(evaluator.periodNumbers(1));
        return evaluator.derive(parts, (from, to, period) -> values.get(period).at(from, to, period), null, call);
    }

    /** Only the branch that is taken is computed, so {@code if(x > 0, 1 / x, 0)} has a value everywhere. */
    private Formula choose(Call call) {
        List<Formula> parts = evaluator.onDemand().all(call.getArguments(), around);
        return evaluator.derive(
                parts,
                (from, to, period) -> parts.get(Conditions.holds(parts.get(0).at(from, to, period)) ? 1 : 2)
                        .at(from, to, period),
                Formula.hull(parts.subList(1, parts.size())),
                call);
    }

    private Formula sum(Call call) {
        Environment environment = evaluator.environment();
        List<Formula> terms = environment.guarded(
                call,
                () -> environment.members().of(call.getEach(), evaluator, around).stream()
                        .map(member -> evaluator.evaluate(call.getArguments().get(0), call, member))
                        .toList());
        evaluator.count(terms.size(), call);
        return terms.isEmpty()
                ? Formula.ZERO
                : evaluator.combine(terms, values -> Stream.of(values).reduce(Uncertain.ZERO, Uncertain::plus), call);
    }

    private static Uncertain extreme(Uncertain[] values, DoubleBinaryOperator pick) {
        return Stream.of(values)
                .reduce((one, other) -> new Uncertain(
                        pick.applyAsDouble(one.low(), other.low()),
                        pick.applyAsDouble(one.coreLow(), other.coreLow()),
                        pick.applyAsDouble(one.coreHigh(), other.coreHigh()),
                        pick.applyAsDouble(one.high(), other.high())))
                .orElseThrow();
    }

    /** Halves go away from zero, as in a spreadsheet. */
    private static Uncertain round(Uncertain[] values) {
        Uncertain decimals = values.length > 1 ? values[1] : Uncertain.ZERO;
        if (!decimals.isCrisp()
                || decimals.low() != Math.rint(decimals.low())
                || Math.abs(decimals.low()) > MOST_DECIMALS) {
            throw new IllegalArgumentException(
                    "the count of decimals must be a whole number from -" + MOST_DECIMALS + " to " + MOST_DECIMALS);
        }
        return rising(
                values[0],
                value -> BigDecimal.valueOf(value)
                        .setScale((int) decimals.low(), RoundingMode.HALF_UP)
                        .doubleValue());
    }

    private static Uncertain within(Uncertain value, boolean inDomain, String otherwise) {
        if (!inDomain) {
            throw new ArithmeticException(otherwise);
        }
        return value;
    }

    private static Uncertain rising(Uncertain value, DoubleUnaryOperator function) {
        return value.isCrisp()
                ? Uncertain.of(function.applyAsDouble(value.low()))
                : new Uncertain(
                        function.applyAsDouble(value.low()),
                        function.applyAsDouble(value.coreLow()),
                        function.applyAsDouble(value.coreHigh()),
                        function.applyAsDouble(value.high()));
    }
}
