package org.refluo.dsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteMatrix;
import org.refluo.dsl.value.CellReader;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.value.Uncertain;

/** Distances or costs that a file gives for some pairs of sites, which are then the only ones linked. */
interface PairTable extends Route.Links, Route.Distances {
    Formula formula();

    /** What {@code distances from} or {@code costs from} reads: a matrix, or a row for each pair. */
    static PairTable of(RouteMatrix statement, NodeDeclaration from, NodeDeclaration to, LoweringContext lowering) {
        return lowering.once(List.of(statement, from, to), PairTable.class, () -> {
            Extent pairs = new Extent(
                    NodeSites.of(from, lowering).sites(),
                    NodeSites.of(to, lowering).sites(),
                    0);
            Optional<DataRows> list = lowering.files().pairList(statement.getFile());
            return list.isPresent()
                    ? listed(statement, list.get(), pairs, from == to, lowering)
                    : new SiteMatrix(statement, pairs, from == to, lowering);
        });
    }

    static boolean isDistance(Uncertain value) {
        return value.isCrisp() && value.low() >= 0;
    }

    /** @param remedy how to say that there is no link */
    static ModelException notADistance(String where, Uncertain value, String remedy, Origin origin) {
        return new ModelException(
                value.low() < 0 ? DiagnosticCodes.NEGATIVE_VALUE : DiagnosticCodes.MALFORMED_VALUE,
                "The distance" + where + " is " + value
                        + ", but must be a plain number of kilometres, 0 or more. For no link, " + remedy + ".",
                origin);
    }

    /** As in a matrix, an empty value is no link. */
    private static PairTable listed(
            RouteMatrix statement, DataRows file, Extent pairs, boolean oneNode, LoweringContext lowering) {
        List<Integer> ends = file.pairColumns();
        List<Integer> others = file.tableColumns().stream()
                .filter(column -> !ends.contains(column))
                .toList();
        if (others.size() != 1) {
            throw new ModelException(ShapeFaults.ofPairList(file, others));
        }
        int values = others.get(0);
        int[] rows = IntStream.range(0, file.size())
                .filter(row -> !file.isEmpty(row, values))
                .toArray();
        PairKeys keys = new PairKeys(file, rows);
        CellReader reader = CriteriaLowering.reader(null, statement, lowering);
        TableColumn column = new TableColumn(statement.getKeyword(), false, rows.length, 0, new TableColumn.Source() {
            @Override
            public TableColumn.Datum read(int link, int period) {
                return TableColumn.Datum.of(file.value(
                        rows[link],
                        values,
                        reader,
                        () -> keys.name(link) + " has no value. For no link, leave the cell empty."));
            }

            @Override
            public Origin origin(int link, int period) {
                return file.origin(file.peek(rows[link], values));
            }
        });
        LinkedPairs linked = new LinkedPairs(
                keys.between(pairs.origins(), pairs.destinations(), (name, horizon) -> column, lowering.findings()),
                pairs,
                statement.isBothWays(),
                oneNode);
        if (linked.candidates().origins().isEmpty()) {
            lowering.findings()
                    .warning(
                            DiagnosticCodes.NO_EFFECT,
                            "No row of " + file.fileName() + " leads from a site of this route's origin to one of its"
                                    + " destination. Name the two columns with 'origins' and 'destinations', or add 'both ways'.",
                            DataFiles.pathOrigin(statement.getFile()));
        }
        linked.choose(Formula.ONE, List.of(), lowering.findings());
        return linked.values(column, statement.getKeyword().equals("distances"), lowering.findings());
    }
}
