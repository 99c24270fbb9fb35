package org.refluo.dsl.lowering;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Operator;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteMaterials;
import org.refluo.dsl.model.RouteMatrix;
import org.refluo.dsl.model.RouteProperty;
import org.refluo.dsl.model.RouteStatement;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.RouteStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.EvaluationContext;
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
final class RouteLowering implements EvaluationContext {
    /** How many pairs are tried at once for a value that may fail; a later fault shows when the plan is run. */
    private static final int TRIED_PAIRS = 20_000;

    private final RouteDeclaration route;
    private final NodeDeclaration from;
    private final NodeDeclaration to;
    private final NetworkScope scope;
    private final Extent pairs;
    private final WrittenStatements<RouteStatement> statements = new WrittenStatements<>();
    private final @Nullable SiteMatrix distances;
    private final @Nullable SiteMatrix costs;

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
        distances = matrix(RouteStatements.DISTANCES);
        costs = matrix(RouteStatements.COSTS);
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
                kilometres(),
                values(links),
                single == null ? null : SourceFile.originOf(single),
                SourceFile.originOf(route));
        statements.requireAllRead();
        return lowered;
    }

    @Override
    public Formula column(Reference reference, ResolvedName.Column named) {
        boolean destination = named.node() == null ? reference.getName().equals(NameResolver.TO) : named.node() == to;
        NodeDeclaration end = destination ? to : from;
        if (named.node() != null && (from == to || named.node() != end)) {
            String column = "." + Spelling.name(reference.getMember());
            throw new ModelException(
                    DiagnosticCodes.AMBIGUOUS_NAME,
                    "On the route " + name() + ", " + reference.getName()
                            + (from == to && named.node() == to ? " is both ends" : " is neither end") + ". Write from"
                            + column + " or to" + column + ", or give each pair of nodes its own route.",
                    SourceFile.originOf(reference));
        }
        return scope.column(end, NameResolver.column(end, reference), destination);
    }

    @Override
    public Formula distance(Reference reference) {
        requireDistances(reference, "'distance'");
        if (distances != null) {
            return distances.formula();
        }
        Route.Distances kilometres = kilometres();
        return Formula.onDemand(
                pairs,
                (origin, destination, period) -> Uncertain.of(kilometres.between(origin, destination)),
                GreatCircles.RANGE);
    }

    private String name() {
        return from.getName() + " -> " + to.getName();
    }

    private @Nullable SiteMatrix matrix(StatementType type) {
        return statements.get(type) instanceof RouteMatrix matrix && matrix.getFile() != null
                ? SiteMatrix.of(matrix, from, to, scope.lowering())
                : null;
    }

    private Route.Distances kilometres() {
        LoweringContext lowering = scope.lowering();
        return distances != null
                ? distances::distance
                : lowering.once(
                        List.of(from, to),
                        GreatCircles.class,
                        () -> new GreatCircles(
                                NodeSites.of(from, lowering).sites(),
                                NodeSites.of(to, lowering).sites()));
    }

    private void requireDistances(EObject user, String subject) {
        for (NodeDeclaration end : distances == null ? List.of(from, to) : List.<NodeDeclaration>of()) {
            if (scope.sites(end).sites().get(0).coordinates() == null) {
                LocationsDeclaration locations = NameResolver.locationsOf(end);
                throw new ModelException(
                        DiagnosticCodes.NO_COORDINATES,
                        subject + " needs to know where " + end.getName() + " is. "
                                + (locations == null
                                        ? "Place it with 'at'"
                                        : "Give " + locations.getName() + " the columns latitude and longitude")
                                + ", or give the route 'distances from' a file.",
                        SourceFile.originOf(user));
            }
        }
    }

    private Route.Links links() {
        Route.Links listed = Route.Links.ALL;
        for (SiteMatrix matrix :
                Stream.of(distances, costs).filter(Objects::nonNull).toList()) {
            Route.Links before = listed;
            listed = (origin, destination, period) ->
                    matrix.links(origin, destination) && before.joins(origin, destination, period);
        }
        if (!(statements.get(RouteStatements.WITHIN) instanceof RouteProperty within)) {
            return listed;
        }
        requireDistances(within, "'within'");
        Route.Links possible = listed;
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
        Route.Distances kilometres = kilometres();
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
        if (costs != null) {
            total = statement instanceof RouteProperty
                    ? Formula.combine(
                            List.of(total, costs.formula()), ValueLiterals.operation(Operator.PLUS), statement)
                    : costs.formula();
        }
        scope.noteMoney(ValueKind.COST, total);
        return value(total, statement, links);
    }

    private Formula evaluate(RouteProperty statement) {
        return scope.evaluator().evaluate(statement.getValue(), statement, this);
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
