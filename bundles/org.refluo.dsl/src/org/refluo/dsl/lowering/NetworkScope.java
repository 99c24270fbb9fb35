package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Measure;

/** What the statements of one network share in one run: its periods, and the sites and columns of its nodes. */
final class NetworkScope {
    private final LoweringContext lowering;
    private final Evaluator evaluator;
    private final Map<List<Object>, Formula> columns = new HashMap<>();
    private final Set<ValueKind> negativeMoney = new HashSet<>();

    NetworkScope(int periods, LoweringContext lowering) {
        this.lowering = lowering;
        evaluator = new Evaluator(lowering.environment(), periods);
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

    /** @param destination whether the node's sites are the destinations of a route, and not its origins */
    Formula column(NodeDeclaration node, ColumnDeclaration column, boolean destination) {
        List<Object> key = List.of(node, column, destination);
        Formula known = columns.get(key);
        if (known == null) {
            NodeSites at = sites(node);
            List<Formula> rows =
                    new LocationTable((LocationsDeclaration) column.eContainer(), lowering).cells(column, evaluator);
            List<Formula> cells = at.rows().stream().map(rows::get).toList();
            int periods = cells.stream().anyMatch(one -> one.extent().periods() > 0) ? periods() : 0;
            Extent extent = destination
                    ? new Extent(List.of(), at.sites(), periods)
                    : new Extent(at.sites(), List.of(), periods);
            known = evaluator.counted(
                    Formula.tabulate(
                            extent, (site, same, period) -> cells.get(site).at(0, 0, period)),
                    node);
            columns.put(key, known);
        }
        return known;
    }

    /** Where the cell of a column stands, in the model or in its data file. */
    Origin cellOrigin(NodeDeclaration node, ColumnDeclaration column, int site) {
        LocationsDeclaration locations = (LocationsDeclaration) column.eContainer();
        int row = sites(node).rows().get(site);
        return locations.getFile() != null
                ? new LocationTable(locations, lowering)
                        .ratings(column)
                        .get(row)
                        .origin()
                : SourceFile.originOf(locations
                        .getRows()
                        .get(row)
                        .getValues()
                        .get(locations.getColumns().indexOf(column)));
    }

    /** Notes a {@code cost} or a {@code price}, to tell later whether their totals can be negative. */
    void noteMoney(ValueKind kind, Formula value) {
        if (value.mayBeNegative()) {
            negativeMoney.add(kind);
        }
    }

    boolean mayBeNegative(Measure measure) {
        if (measure == Measure.Money.COST || measure instanceof Measure.Spending) {
            return negativeMoney.contains(ValueKind.COST);
        }
        return measure == Measure.Money.PROFIT
                || (measure == Measure.Money.REVENUE && negativeMoney.contains(ValueKind.PRICE));
    }
}
