package org.refluo.dsl.value;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.NumberLiteral;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;

/** The text of an expression that stands in a column of text, for each row. */
@FunctionalInterface
public interface Texts {
    String at(int from, int to, int period);

    /** A column, a heading, a name or number as it is written, or an {@code if} that chooses among those. */
    static Texts of(Expression expression, Evaluator evaluator, EvaluationContext around) {
        if (expression instanceof Call call && FunctionKind.IF.word().equals(call.getName())) {
            Functions.requireArguments(call, FunctionKind.IF);
            Formula condition =
                    evaluator.onDemand().evaluate(call.getArguments().get(0), call, around);
            Texts yes = of(call.getArguments().get(1), evaluator, around);
            Texts no = of(call.getArguments().get(2), evaluator, around);
            return (from, to, period) ->
                    (Conditions.holds(condition.at(from, to, period)) ? yes : no).at(from, to, period);
        }
        Cells cells = evaluator.cells(expression, around);
        if (cells != null && cells.kind() != Cells.Kind.VALUES) {
            return cells::text;
        }
        String text = literal(expression, expression);
        return (from, to, period) -> text;
    }

    /** A name, or a number with the digits that it is written in. */
    static String literal(@Nullable Expression expression, EObject owner) {
        if (expression instanceof NumberLiteral number) {
            return SourceFile.textOf(number);
        }
        if (expression instanceof Reference name
                && name.getMember() == null
                && name.getName() != null
                && !(NameResolver.of(name) instanceof ResolvedName.Column)) {
            return name.getName();
        }
        if (expression instanceof Reference name && NameResolver.of(name) instanceof ResolvedName.Unknown unknown) {
            throw new ModelException(unknown.fault());
        }
        EObject blamed = expression == null ? owner : expression;
        String written = SourceFile.textOf(blamed);
        throw new ModelException(
                DiagnosticCodes.MALFORMED_VALUE,
                "A text is needed here, and " + Suggestions.quoted(written) + " is a value. Write the text in double"
                        + " quotes, or name a column that is declared as 'text'.",
                SourceFile.originOf(blamed));
    }
}
