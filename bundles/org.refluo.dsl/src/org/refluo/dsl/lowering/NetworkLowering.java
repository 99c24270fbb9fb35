package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NetworkStatement;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Indicator;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.value.Units;

/** Evaluates every value of a network for one run. */
public final class NetworkLowering {
    private final NetworkDeclaration declaration;
    private final NetworkScope scope;
    private final QuantityLowering quantities;
    private final Map<NodeDeclaration, Node> nodes = new LinkedHashMap<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<Indicator> indicators = new ArrayList<>();
    private final List<Requirement> requirements = new ArrayList<>();

    private NetworkLowering(NetworkDeclaration declaration, List<RequireStatement> further, LoweringContext lowering) {
        this.declaration = declaration;
        scope = new NetworkScope(horizon(declaration, lowering), lowering);
        quantities = new QuantityLowering(scope);
        lowering.findings()
                .all(
                        () -> each(NodeDeclaration.class, node -> nodes.put(node, NodeLowering.lower(node, scope))),
                        () -> each(RouteDeclaration.class, this::addRoutes),
                        () -> each(IndicatorDeclaration.class, this::addIndicator),
                        () -> each(RequireStatement.class, this::addRequirement),
                        () -> lowering.findings().each(further, this::addRequirement));
    }

    public static Network lower(NetworkDeclaration network, LoweringContext lowering) {
        return lowering.once(network, Network.class, () -> new NetworkLowering(network, List.of(), lowering).network());
    }

    /** With the requirements of a plan after its own. */
    static Network lower(NetworkDeclaration network, List<RequireStatement> further, LoweringContext lowering) {
        return further.isEmpty()
                ? lower(network, lowering)
                : lowering.once(
                        further, Network.class, () -> new NetworkLowering(network, further, lowering).network());
    }

    /** The labels of a file's own {@code units} block, or else of the first that it imports. */
    public static Units unitsAt(EObject place) {
        return SymbolTable.of(place).models().stream()
                .flatMap(model -> ModelTraversal.only(model.getElements(), UnitsDeclaration.class).stream())
                .findFirst()
                .map(units -> OptionLowering.units(units, new DiagnosticCollector()))
                .orElse(Units.NONE);
    }

    private Network network() {
        return new Network(
                ModelTraversal.nameOf(declaration),
                scope.horizon(),
                unitsAt(declaration),
                List.copyOf(nodes.values()),
                List.copyOf(routes),
                List.copyOf(indicators),
                List.copyOf(requirements),
                SourceFile.originOf(declaration));
    }

    private static Horizon horizon(NetworkDeclaration network, LoweringContext lowering) {
        List<Periods> statements = ModelTraversal.only(network.getStatements(), Periods.class);
        if (statements.isEmpty()) {
            return Horizon.of(1);
        }
        Periods statement = statements.get(0);
        Integer firstYear =
                statement.getLast() == null ? null : lowering.count(statement.getValue(), statement, "The first year");
        int periods = firstYear == null
                ? lowering.count(statement.getValue(), statement, "The number of periods")
                : lowering.count(statement.getLast(), statement, "The last year") - firstYear + 1;
        if (periods < 1) {
            throw new ModelException(
                    DiagnosticCodes.OUT_OF_RANGE,
                    "The last year is before the first. Write the earlier one first.",
                    SourceFile.originOf(statement));
        }
        if (periods > ModelLimits.PERIODS) {
            throw new ModelException(ModelLimits.exceeded(
                    "The network has",
                    ModelLimits.PERIODS,
                    "periods",
                    firstYear == null
                            ? "Use longer ones; to name them by years, write 'periods 2025 to 2034'."
                            : "Use longer ones.",
                    SourceFile.originOf(statement)));
        }
        return new Horizon(periods, firstYear);
    }

    private <T extends NetworkStatement> void each(Class<T> type, Consumer<T> step) {
        scope.lowering().findings().each(ModelTraversal.only(declaration.getStatements(), type), step);
    }

    private void addRoutes(RouteDeclaration route) {
        CrossReferences.require(route);
        if (routes.size()
                        + (long) route.getOrigins().size()
                                * route.getDestinations().size()
                > ModelLimits.ROUTES) {
            throw new ModelException(ModelLimits.exceeded(
                    "The network has",
                    ModelLimits.ROUTES,
                    "routes between nodes",
                    "Make nodes of one kind the sites of one node.",
                    SourceFile.nameOriginOf(declaration)));
        }
        for (NodeDeclaration from : route.getOrigins()) {
            for (NodeDeclaration to : route.getDestinations()) {
                Node start = nodes.get(from);
                Node end = nodes.get(to);
                List<Material> cargo = start == null || end == null ? List.of() : Route.cargo(start, end);
                routes.add(new RouteLowering(route, from, to, scope).lower(cargo));
            }
        }
    }

    private void addRequirement(RequireStatement statement) {
        requirements.addAll(new RequirementLowering(statement, scope, quantities).lower());
    }

    private void addIndicator(IndicatorDeclaration indicator) {
        Quantity quantity = quantities.of(indicator);
        MeasureSum denominator = quantity.denominator();
        scope.evaluator().count(quantity.numerator().terms().size(), indicator);
        indicators.add(new Indicator(
                ModelTraversal.nameOf(indicator),
                quantity.numerator().linear(),
                denominator == null ? null : denominator.linear(),
                SourceFile.originOf(indicator)));
    }
}
