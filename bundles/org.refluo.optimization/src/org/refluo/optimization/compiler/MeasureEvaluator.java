package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.value.Uncertain;

/**
 * The measures of a solution. An uncertain cost or price counts at the value that the objective gave it, so that the
 * accounts add up to the objective, and otherwise at the value that the inequalities gave it.
 */
public final class MeasureEvaluator {
    private final VariableIndex layout;
    private final Objective objective;
    private final double[] values;
    private final Map<LinearExpression.Key, Uncertain> weights;
    private final Map<LinearExpression.Key, Double> known = new HashMap<>();
    private @Nullable Map<LinearExpression.Key, Uncertain> slackWeights;

    public MeasureEvaluator(VariableIndex layout, Objective objective, double[] values) {
        this.layout = layout;
        this.objective = objective;
        this.values = values;
        weights = new LinearExpression(layout, VariableIndex.OVERALL)
                .plus(objective.value())
                .weights();
    }

    /**
     * @param period or {@link VariableIndex#OVERALL}
     * @param reading settles the formula's own uncertain factors and constant
     */
    public double value(LinearFormula formula, int period, ToDoubleFunction<Uncertain> reading) {
        double sum = reading.applyAsDouble(LinearExpression.constant(formula, period));
        for (Map.Entry<LinearExpression.Key, Uncertain> term :
                new LinearExpression(layout, period).plus(formula).weights().entrySet()) {
            sum += reading.applyAsDouble(term.getValue()) * known.computeIfAbsent(term.getKey(), this::measure);
        }
        return sum;
    }

    public double value(LinearFormula formula, int period) {
        return value(formula, period, this::middle);
    }

    /** What a quota is multiplied by in its row; 1 for any other limit. */
    public double base(LimitConstraint limit) {
        Requirement requirement = limit.subject().requirement();
        if (requirement == null || requirement.denominator() == null) {
            return 1;
        }
        return value(
                requirement.denominator(),
                limit.subject().period(),
                limit.relation() == Requirement.Relation.EQUAL
                        ? this::middle
                        : value -> layout.valuation()
                                .coefficient(value, limit.relation() == Requirement.Relation.AT_MOST));
    }

    /** The objective's. */
    public double discount() {
        return objective.discount();
    }

    public double middle(Uncertain value) {
        return layout.valuation().range(value).mode();
    }

    private double measure(LinearExpression.Key key) {
        double[] sum = {0};
        read(key.measure(), key.period(), (source, amount) -> sum[0] += amount);
        return sum[0];
    }

    /** By period, then site and kind; none of zero. */
    public List<Payment> payments() {
        List<Payment> payments = new ArrayList<>();
        for (int period = 0; period < layout.network().periods(); period++) {
            Map<Place, Map<Payment.Kind, Double>> sums = new LinkedHashMap<>();
            ObjDoubleConsumer<MeasureExpansion.Source> book = (source, amount) -> sums.computeIfAbsent(
                            new Place(Objects.requireNonNull(source.node()).name(), source.site()),
                            site -> new EnumMap<>(Payment.Kind.class))
                    .merge(Objects.requireNonNull(source.kind()), amount, Double::sum);
            for (Node node : layout.network().nodes()) {
                read(new Measure.Spending(Place.of(node.name())), period, book);
            }
            read(Measure.Money.REVENUE, period, book);
            int number = period + 1;
            sums.forEach((place, kinds) -> {
                String site = layout.network()
                        .node(place.node())
                        .sites()
                        .get(place.site())
                        .name();
                kinds.forEach((kind, amount) -> payments.add(new Payment(kind, place.node(), site, number, amount)));
            });
        }
        return payments;
    }

    private void read(Measure measure, int period, ObjDoubleConsumer<MeasureExpansion.Source> amounts) {
        new MeasureExpansion(layout, column -> values[column] != 0, (column, less, unit, source) -> {
                    double quantity = (column == VariableIndex.NONE ? 1 : values[column])
                            - (less == VariableIndex.NONE ? 0 : values[less]);
                    double amount = quantity * perUnit(unit, source, period);
                    if (amount != 0) {
                        amounts.accept(source, amount);
                    }
                })
                .write(measure, period);
    }

    /** One of a route's costs along an arc: of a unit, of a trip, or of its use. */
    public double rate(Arcs arcs, RouteValue key, int fromSite, int toSite, int period) {
        PairValue cost = arcs.route().value(key);
        return cost == null
                ? 0
                : perUnit(
                        cost.at(fromSite, toSite, period),
                        new MeasureExpansion.Source(Payment.Kind.TRANSPORT, arcs.from(), fromSite),
                        period);
    }

    /** Where the objective and the inequalities are indifferent, low costs and high prices are the favourable ones. */
    private double perUnit(Uncertain unit, MeasureExpansion.Source source, int period) {
        Node node = source.node();
        if (unit.isCrisp() || node == null) {
            return unit.low();
        }
        boolean earned = source.kind() == Payment.Kind.REVENUE;
        List<Measure> measures = earned
                ? List.of(Measure.Money.REVENUE)
                : List.of(
                        new Measure.Spending(Place.of(node.name())),
                        new Measure.Spending(new Place(node.name(), source.site())));
        double gain = -objective.loss(weight(weights, measures, period));
        if (gain == 0) {
            gain = weight(slackWeights(), measures, period);
        }
        return layout.valuation().coefficient(unit, gain == 0 ? earned : gain > 0);
    }

    /** What each measure adds to the room that the inequalities leave. */
    private Map<LinearExpression.Key, Uncertain> slackWeights() {
        if (slackWeights == null) {
            LinearExpression slack = new LinearExpression(layout, VariableIndex.OVERALL);
            for (Requirement requirement : layout.network().requirements()) {
                if (requirement.relation() != Requirement.Relation.EQUAL) {
                    int sign = requirement.relation() == Requirement.Relation.AT_LEAST ? 1 : -1;
                    slack.plus(requirement.left(), when -> sign)
                            .plus(
                                    Objects.requireNonNullElse(requirement.denominator(), requirement.right()),
                                    when -> -sign);
                }
            }
            slackWeights = slack.weights();
        }
        return slackWeights;
    }

    private static double weight(Map<LinearExpression.Key, Uncertain> weights, List<Measure> measures, int period) {
        return measures.stream()
                .mapToDouble(measure -> weights.getOrDefault(new LinearExpression.Key(measure, period), Uncertain.ZERO)
                        .mode())
                .sum();
    }
}
