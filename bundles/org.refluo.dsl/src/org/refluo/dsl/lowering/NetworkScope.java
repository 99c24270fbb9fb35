package org.refluo.dsl.lowering;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Measure;

/** What the statements of one network share in one run: its periods, and the sites and columns of its nodes. */
final class NetworkScope {
    private final LoweringContext lowering;
    private final Evaluator evaluator;

    private final Set<ValueKind> negativeMoney = new HashSet<>();

    NetworkScope(Horizon horizon, LoweringContext lowering) {
        this.lowering = lowering;
        evaluator = new Evaluator(lowering.environment(), horizon);
    }

    static Material material(MaterialDeclaration material) {
        return new Material(material.getName(), material.isCounted());
    }

    LoweringContext lowering() {
        return lowering;
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Horizon horizon() {
        return evaluator.horizon();
    }

    int periods() {
        return evaluator.periods();
    }

    NodeSites sites(NodeDeclaration node) {
        NodeSites sites = NodeSites.of(node, lowering);
        if ((long) sites.sites().size() * periods() > ModelLimits.SITE_PERIODS) {
            throw new ModelException(ModelLimits.exceeded(
                    "The sites of " + node.getName() + " times the periods are",
                    ModelLimits.SITE_PERIODS,
                    "in all",
                    "Use fewer periods, or merge sites.",
                    SourceFile.nameOriginOf(node)));
        }
        return sites;
    }

    /** Reads the columns of a node at each of its sites. */
    LocationCells at(NodeDeclaration node) {
        return at(node, new Extent(sites(node).sites(), List.of(), 0), (site, same) -> site);
    }

    /** @param site which of the node's sites each of some places is at */
    LocationCells at(NodeDeclaration node, Extent places, IntBinaryOperator site) {
        return new LocationCells(
                node,
                NameResolver.locationsOf(node),
                sites(node).rows(),
                places,
                site,
                horizon(),
                lowering,
                EvaluationContext.NONE);
    }

    /** Where the cell of a column stands, in the model or in its data file. */
    Origin cellOrigin(NodeDeclaration node, ColumnDeclaration column, int site, int period) {
        return new LocationTable((LocationsDeclaration) column.eContainer(), lowering)
                .column(column, horizon())
                .origin(sites(node).rows()[site], period);
    }

    /** Notes a {@code cost} or a {@code price}, to tell later whether their totals can be negative. */
    void noteMoney(ValueKind kind, Formula value) {
        if (value.mayBeNegative()) {
            negativeMoney.add(kind);
        }
    }

    boolean mayBeNegative(Measure measure) {
        if (measure == Measure.Money.COST
                || measure instanceof Measure.Spending
                || measure instanceof Measure.RouteSpending) {
            return negativeMoney.contains(ValueKind.COST);
        }
        return measure == Measure.Money.PROFIT
                || (measure == Measure.Money.REVENUE && negativeMoney.contains(ValueKind.PRICE));
    }
}
