package org.refluo.dsl.lowering;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Operator;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteMaterials;
import org.refluo.dsl.model.RouteProperty;
import org.refluo.dsl.model.RouteStatement;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.RouteStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Conditions;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.dsl.value.ValueLiterals;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.value.Uncertain;

/** Evaluates the statements of a route for one pair of its nodes. */
final class RouteLowering {
    /** How many pairs are tried at once for a value that may fail; a later fault shows when the plan is run. */
    private static final int TRIED_PAIRS = 20_000;

    private final RouteDeclaration route;
    private final NodeDeclaration from;
    private final NodeDeclaration to;
    private final NetworkScope scope;
    private final Extent pairs;
    private final WrittenStatements<RouteStatement> statements = new WrittenStatements<>();
    private final RoutePairs listed;

    RouteLowering(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to, NetworkScope scope) {
        this.route = route;
        this.from = from;
        this.to = to;
        this.scope = scope;
        pairs = new Extent(scope.sites(from).sites(), scope.sites(to).sites(), 0);
        if ((long) pairs.origins().size() * pairs.destinations().size() * scope.periods() > ModelLimits.PAIR_PERIODS) {
            throw new ModelException(ModelLimits.exceeded(
                    "The route " + name() + " has",
                    ModelLimits.PAIR_PERIODS,
                    "pairs of sites over all periods",
                    "Merge sites, or choose the candidates with a ranking.",
                    SourceFile.originOf(route)));
        }
        route.getStatements().forEach(statement -> statements.put(statement, statement));
        listed = new RoutePairs(statements, from, to, pairs, scope);
    }

    /** @param cargo what it carries unless it says otherwise */
    Route lower(List<Material> cargo) {
        List<Material> materials = cargo;
        if (statements.get(RouteStatements.CARRYING) instanceof RouteMaterials carrying) {
            CrossReferences.require(carrying);
            materials =
                    carrying.getMaterials().stream().map(NetworkScope::material).toList();
        }
        Route.Links links = links();
        RouteStatement single = statements.get(RouteStatements.SINGLE);
        Route lowered = new Route(
                from.getName(),
                to.getName(),
                materials,
                links,
                listed.kilometres(),
                values(links),
                single == null ? null : SourceFile.originOf(single),
                SourceFile.originOf(route),
                route.getLabel() == null ? null : route.getLabel().getName());
        statements.requireAllRead();
        return lowered;
    }

    private String name() {
        return from.getName() + " -> " + to.getName();
    }

    /** The listed pairs that meet the route's condition. */
    private Route.Links filtered() {
        Route.Links all = listed.listed();
        Expression condition = listed.condition();
        if (condition == null) {
            return all;
        }
        PairValue holds = value(
                scope.evaluator().evaluate(condition, condition, listed.context()),
                (RouteStatement) condition.eContainer(),
                all);
        return (origin, destination, period) ->
                all.joins(origin, destination, period) && Conditions.holds(holds.at(origin, destination, period));
    }

    /** A value to which no check objects. The run checks the real one. */
    private static Uncertain harmless(@Nullable RouteValue kind) {
        if (kind == RouteValue.MIN || kind == RouteValue.TRANSIT_TIME) {
            return Uncertain.ZERO;
        }
        return kind == RouteValue.MAX ? Uncertain.of(1e15) : Uncertain.ONE;
    }

    private Route.Links links() {
        Route.Links possible = filtered();
        if (!(statements.get(RouteStatements.WITHIN) instanceof RouteProperty within)) {
            return possible;
        }
        listed.requireDistances(within, "'within'");
        Formula formula = notNegative(within);
        PairValue reach = value(formula, within, possible);
        if (formula.isSafe() && isUncertain(formula)) {
            scope.lowering()
                    .findings()
                    .warning(
                            DiagnosticCodes.NO_EFFECT,
                            "An uncertain 'within' counts at its middle under every method, in the best and the worst case too. To see its effect, sweep it or set it in scenarios.",
                            reach.origin());
        }
        Route.Distances kilometres = listed.kilometres();
        return (origin, destination, period) -> possible.joins(origin, destination, period)
                && kilometres.between(origin, destination)
                        <= reach.at(origin, destination, period).mode();
    }

    /** Looks at each site of either end, rather than at every pair. */
    private boolean isUncertain(Formula formula) {
        int origins = pairs.origins().size();
        int destinations = pairs.destinations().size();
        return IntStream.range(0, Math.max(origins, destinations))
                .anyMatch(site -> IntStream.range(
                                0, Math.max(1, formula.extent().periods()))
                        .anyMatch(period -> !formula.at(site % origins, site % destinations, period)
                                .isCrisp()));
    }

    private Map<RouteValue, PairValue> values(Route.Links links) {
        Map<RouteValue, PairValue> values = new EnumMap<>(RouteValue.class);
        Optional.ofNullable(cost(links)).ifPresent(cost -> values.put(RouteValue.COST, cost));
        for (StatementType type : Statements.in(Block.ROUTE)) {
            if (type.routeValue() != null && statements.get(type) instanceof RouteProperty written) {
                values.put(type.routeValue(), value(notNegative(written), written, links));
            }
        }
        return values;
    }

    private @Nullable PairValue cost(Route.Links links) {
        RouteStatement perUnit = statements.get(RouteStatements.COST);
        RouteStatement statement = perUnit != null ? perUnit : statements.get(RouteStatements.COSTS);
        if (statement == null) {
            return null;
        }
        Formula total = statement instanceof RouteProperty cost ? evaluate(cost) : Formula.ZERO;
        Formula costs = listed.costs();
        if (costs != null) {
            total = statement instanceof RouteProperty
                    ? Formula.combine(List.of(total, costs), ValueLiterals.operation(Operator.PLUS), statement)
                    : costs;
        }
        scope.noteMoney(ValueKind.COST, total);
        return value(total, statement, links);
    }

    private Formula evaluate(RouteProperty statement) {
        return scope.evaluator().evaluate(statement.getValue(), statement, listed.context());
    }

    private Formula notNegative(RouteProperty statement) {
        Formula formula = evaluate(statement);
        Origin origin = SourceFile.originOf(statement.getValue());
        PairValue.Table checked = (start, end, period) -> {
            Uncertain value = formula.at(start, end, period);
            if (value.low() < 0) {
                throw NodeLowering.negative(
                        Statements.typeOf(statement).words(),
                        name() + formula.extent().where(start, end, period),
                        value,
                        origin);
            }
            return value;
        };
        return formula.mayBeNegative() ? Formula.onDemand(pairs, checked, null) : formula;
    }

    private PairValue value(Formula formula, RouteStatement statement, Route.Links links) {
        if (statement instanceof RouteProperty property
                && Statements.typeOf(property) != RouteStatements.WITHIN
                && scope.lowering().roads().cannotJudge(property.getValue())) {
            Uncertain standIn = harmless(Statements.typeOf(property).routeValue());
            return new PairValue((origin, destination, period) -> standIn, SourceFile.originOf(statement));
        }
        int destinations = pairs.destinations().size();
        long count = formula.isSafe() ? 0 : (long) pairs.origins().size() * destinations * scope.periods();
        for (int index = 0; index < Math.min(count, TRIED_PAIRS); index++) {
            int period = index % scope.periods();
            int destination = index / scope.periods() % destinations;
            int origin = index / scope.periods() / destinations;
            if ((from != to || origin != destination) && links.joins(origin, destination, period)) {
                formula.at(origin, destination, period);
            }
        }
        return new PairValue(formula::at, SourceFile.originOf(statement));
    }
}
