package org.refluo.dsl.value;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Comparison;
import org.refluo.dsl.model.Conjunction;
import org.refluo.dsl.model.Disjunction;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.Negation;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.Tuple;
import org.refluo.dsl.scoping.Comparisons;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/** Evaluates comparisons, {@code and}, {@code or} and {@code not}. A condition is 1 where it holds, and else 0. */
public final class Conditions {
    private static final Uncertain RANGE = Uncertain.interval(0, 1);

    /** Two numbers that differ by less than this share are equal, so that {@code 0.1 + 0.2 = 0.3} holds. */
    private static final double ROUNDING = 1e-14;

    private final Evaluator evaluator;
    private final EvaluationContext around;

    private interface Test {
        boolean at(int from, int to, int period);
    }

    Conditions(Evaluator evaluator, EvaluationContext around) {
        this.evaluator = evaluator;
        this.around = around;
    }

    /** A value is true unless it is 0, and an uncertain one counts at its middle. */
    public static boolean holds(Uncertain value) {
        return value.mode() != 0;
    }

    /** The first of the parts that {@code and} joins for which a test fails, or else the whole condition. */
    public static Expression firstFailing(Expression condition, Predicate<Expression> holds) {
        if (condition instanceof Tuple brackets && brackets.getValues().size() == 1) {
            return firstFailing(brackets.getValues().get(0), holds);
        }
        return condition instanceof Conjunction all
                ? all.getOperands().stream()
                        .filter(holds.negate())
                        .findFirst()
                        .map(part -> firstFailing(part, holds))
                        .orElse(condition)
                : condition;
    }

    /** Holds where all of some conditions do. */
    public static Formula all(
            List<Expression> conditions, Evaluator evaluator, EvaluationContext around, EObject source) {
        return new Conditions(evaluator, around).join(conditions, false, source);
    }

    /** Whether {@code if}, {@code known}, {@code and} or {@code or} may keep a part of a value from being read. */
    public static boolean isGuarded(Expression part) {
        for (EObject around = part.eContainer(); around instanceof Expression; around = around.eContainer()) {
            if (around instanceof Conjunction
                    || around instanceof Disjunction
                    || (around instanceof Call call
                            && FunctionKind.named(call.getName())
                                    .filter(kind -> kind == FunctionKind.IF || kind == FunctionKind.KNOWN)
                                    .isPresent())) {
                return true;
            }
        }
        return false;
    }

    Formula not(Negation negation) {
        Formula operand = evaluator.evaluate(negation.getOperand(), negation, around);
        return truth(List.of(operand), (from, to, period) -> !holds(operand.at(from, to, period)), negation);
    }

    /**
     * Looks no further than the operand that settles it, so {@code known(x) and x > 0} never reads a missing x.
     *
     * @param settling true for {@code or}, false for {@code and}
     */
    Formula join(List<Expression> operands, boolean settling, EObject source) {
        List<Formula> parts = evaluator.onDemand().all(operands, around);
        return truth(
                parts,
                (from, to, period) -> {
                    for (Formula part : parts) {
                        if (holds(part.at(from, to, period)) == settling) {
                            return settling;
                        }
                    }
                    return !settling;
                },
                source);
    }

    Formula known(Call call) {
        Expression argument = call.getArguments().get(0);
        Cells cells = evaluator.cells(argument, around);
        if (cells == null) {
            evaluator.evaluate(argument, call, around);
            throw new ModelException(
                    DiagnosticCodes.MALFORMED_VALUE,
                    "'known' asks whether a cell holds data. Name a column in its brackets.",
                    SourceFile.originOf(argument));
        }
        return truth(List.of(shape(cells.extent())), cells::isKnown, call);
    }

    Formula compare(Comparison comparison) {
        if (!Comparisons.isEquality(comparison)) {
            return compareValues(comparison, null, null);
        }
        Expression left = comparison.getLeft();
        Expression right = comparison.getRight();
        Cells leftCells = evaluator.cells(left, around);
        Cells rightCells = evaluator.cells(right, around);
        if (leftCells != null && makesText(leftCells, right, rightCells)) {
            return compareTexts(comparison, leftCells, right, rightCells);
        }
        if (rightCells != null && makesText(rightCells, left, leftCells)) {
            return compareTexts(comparison, rightCells, left, leftCells);
        }
        return compareValues(comparison, leftCells, rightCells);
    }

    /** Whether a column is compared with the other operand as text. */
    private boolean makesText(Cells column, @Nullable Expression other, @Nullable Cells otherCells) {
        if (column.kind() != Cells.Kind.UNDECLARED) {
            return column.kind() == Cells.Kind.TEXTS;
        }
        if (otherCells != null) {
            return (otherCells.kind() != Cells.Kind.VALUES || holdsName(column, other)) && !column.hasNumbers();
        }
        return other instanceof Reference name
                && NameResolver.of(name) instanceof ResolvedName.Heading heading
                && (heading.otherwise() instanceof ResolvedName.Unknown || !column.hasNumbers());
    }

    private static boolean holdsName(Cells column, @Nullable Expression other) {
        return other instanceof Reference name && column.has(name.getName());
    }

    private Formula compareTexts(
            Comparison comparison, Cells column, @Nullable Expression other, @Nullable Cells cells) {
        boolean equal = comparison.getRelation().equals("=");
        // In Level = Region, the column Level may well hold the word that also heads another column;
        // and in Stream = glass, words can never equal the numbers of a column glass.
        boolean literal = cells != null
                && (cells.kind() == Cells.Kind.UNDECLARED
                        || (cells.kind() == Cells.Kind.VALUES && column.kind() == Cells.Kind.UNDECLARED))
                && holdsName(column, other);
        if (cells == null || literal) {
            String text =
                    literal && other instanceof Reference name ? name.getName() : Texts.literal(other, comparison);
            column.expect(text, Objects.requireNonNull(other));
            return truth(
                    List.of(shape(column.extent())),
                    (from, to, period) -> column.text(from, to, period).equals(text) == equal,
                    comparison);
        }
        if (cells.kind() == Cells.Kind.VALUES) {
            throw new ModelException(
                    DiagnosticCodes.MALFORMED_VALUE,
                    "This compares a column of text with a column of values. Declare both as 'text', or neither.",
                    SourceFile.originOf(comparison));
        }
        column.expectAlike(cells, comparison);
        return truth(
                List.of(shape(column.extent().and(cells.extent()))),
                (from, to, period) -> column.text(from, to, period).equals(cells.text(from, to, period)) == equal,
                comparison);
    }

    /** A cell under an undeclared heading that holds no value equals none. */
    private Formula compareValues(Comparison comparison, @Nullable Cells leftCells, @Nullable Cells rightCells) {
        Formula left = evaluator.evaluate(comparison.getLeft(), comparison, around);
        Formula right = evaluator.evaluate(comparison.getRight(), comparison, around);
        IntPredicate relation = switch (comparison.getRelation()) {
            case "=" -> order -> order == 0;
            case "<>" -> order -> order != 0;
            case "<" -> order -> order < 0;
            case "<=" -> order -> order <= 0;
            case ">" -> order -> order > 0;
            default -> order -> order >= 0;
        };
        Test leftIsValue = isValue(leftCells);
        Test rightIsValue = isValue(rightCells);
        return truth(
                List.of(left, right),
                (from, to, period) -> relation.test(
                        leftIsValue.at(from, to, period) && rightIsValue.at(from, to, period)
                                ? order(
                                        left.at(from, to, period).mode(),
                                        right.at(from, to, period).mode())
                                : 1),
                comparison);
    }

    private static Test isValue(@Nullable Cells cells) {
        return cells != null && cells.kind() == Cells.Kind.UNDECLARED ? cells::isValue : (from, to, period) -> true;
    }

    private static int order(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.abs(one) ? 0 : Double.compare(one, other);
    }

    /** Stands for cells of text among the parts of a formula. */
    private static Formula shape(Extent extent) {
        return Formula.onDemand(extent, (from, to, period) -> Uncertain.ZERO, Uncertain.ZERO);
    }

    private Formula truth(List<Formula> parts, Test test, EObject source) {
        return evaluator.derive(
                parts, (from, to, period) -> test.at(from, to, period) ? Uncertain.ONE : Uncertain.ZERO, RANGE, source);
    }
}
