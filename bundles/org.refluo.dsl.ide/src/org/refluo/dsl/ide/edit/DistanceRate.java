package org.refluo.dsl.ide.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.Operation;
import org.refluo.dsl.model.Operator;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.syntax.SourceFile;

/** A route's cost as a planner thinks of it: so much for each unit and kilometre, and whatever else is added. */
final class DistanceRate {
    private static final String DISTANCE = "distance";
    private static final String PROBE = "parameter p = ";

    private final String cost;
    private final List<Expression> terms;

    /** @param cost as it is written; empty where the route has none */
    DistanceRate(String cost) {
        this.cost = cost;
        Expression whole = parse(cost);
        if (whole instanceof Operation sum && sum.getOperators().stream().allMatch(Operator.PLUS::equals)) {
            terms = sum.getOperands();
        } else {
            terms = whole == null ? List.of() : List.of(whole);
        }
    }

    /** The factor of {@code distance}; empty where no term is such a product. */
    String rate() {
        return terms.stream().flatMap(term -> factor(term).stream()).findFirst().orElse("");
    }

    /** The cost with another rate, or without one. */
    String with(String rate) throws RefusedEditException {
        int found = IntStream.range(0, terms.size())
                .filter(index -> factor(terms.get(index)).isPresent())
                .findFirst()
                .orElse(terms.size());
        if (found == terms.size() && cost.matches(".*\\bdistance\\b.*")) {
            throw new RefusedEditException(
                    "The cost already depends on the distance in another way. Change it under Cost.");
        }
        List<String> parts =
                new ArrayList<>(terms.stream().map(term -> text(Spans.of(term))).toList());
        if (found < parts.size()) {
            parts.remove(found);
        }
        if (!rate.isEmpty()) {
            PropertySyntax.VALUE.read(rate);
            boolean sum = parse(rate) instanceof Operation operation
                    && List.of(Operator.PLUS, Operator.MINUS)
                            .contains(operation.getOperators().get(0));
            parts.add(found, (sum ? "(" + rate + ")" : rate) + " * " + DISTANCE);
        }
        return String.join(" + ", parts);
    }

    private Optional<String> factor(Expression term) {
        if (isDistance(term)) {
            return Optional.of("1");
        }
        if (term instanceof Operation product) {
            List<Expression> factors = product.getOperands();
            int last = factors.size() - 1;
            Span whole = Spans.of(term);
            if (isDistance(factors.get(last)) && product.getOperators().get(last - 1) == Operator.TIMES) {
                return Optional.of(text(Span.between(
                        whole.offset(), Spans.of(factors.get(last - 1)).end())));
            }
            if (isDistance(factors.get(0)) && product.getOperators().get(0) == Operator.TIMES) {
                return Optional.of(text(Span.between(Spans.of(factors.get(1)).offset(), whole.end())));
            }
        }
        return Optional.empty();
    }

    private boolean isDistance(Expression expression) {
        return text(Spans.of(expression)).equals(DISTANCE);
    }

    private String text(Span span) {
        return span.in(PROBE + cost);
    }

    private static @Nullable Expression parse(String value) {
        SourceFile probe = SourceFile.parse(Path.of("property.rfl"), PROBE + value);
        return value.isEmpty() || probe.hasSyntaxErrors()
                ? null
                : ((ParameterDeclaration) probe.root().getElements().get(0)).getValue();
    }
}
