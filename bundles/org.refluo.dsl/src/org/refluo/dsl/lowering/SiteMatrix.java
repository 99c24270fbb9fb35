package org.refluo.dsl.lowering;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteMatrix;
import org.refluo.dsl.value.CellReader;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.value.Uncertain;
import org.refluo.tables.Cell;
import org.refluo.tables.Table;

/** The distances or costs that a data file gives for the pairs of sites of one route. An empty cell is no link. */
final class SiteMatrix {
    private final @Nullable Uncertain[][] cells;
    private final Extent extent;
    private double low;
    private double high;

    private SiteMatrix(RouteMatrix statement, NodeDeclaration from, NodeDeclaration to, LoweringContext lowering) {
        DataSheet sheet = lowering.files().sheet(statement.getFile());
        List<Table.Row> rows = sheet.table().rows();
        List<Site> origins = NodeSites.of(from, lowering).sites();
        List<Site> destinations = NodeSites.of(to, lowering).sites();
        int[] down = indices(origins, rows.stream().map(Table.Row::name).toList(), "row", sheet, statement);
        int[] across = indices(destinations, sheet.table().headings(), "column", sheet, statement);
        CellReader reader = CriteriaLowering.reader(null, statement, lowering);
        boolean distances = statement.getKeyword().equals("distances");
        extent = new Extent(origins, destinations, 0);
        cells = new Uncertain[down.length][across.length];
        lowering.findings().each(IntStream.range(0, down.length).boxed().toList(), origin -> {
            for (int destination = 0; destination < across.length; destination++) {
                Cell cell = rows.get(down[origin]).values().get(across[destination]);
                if (!cell.isEmpty()) {
                    put(origin, destination, sheet.read(cell, reader, String::new), distances);
                }
            }
        });
    }

    static SiteMatrix of(RouteMatrix statement, NodeDeclaration from, NodeDeclaration to, LoweringContext lowering) {
        return lowering.once(
                List.of(statement, from, to), SiteMatrix.class, () -> new SiteMatrix(statement, from, to, lowering));
    }

    boolean links(int from, int to) {
        return cells[from][to] != null;
    }

    /** NaN where there is no link. */
    double distance(int from, int to) {
        Uncertain cell = cells[from][to];
        return cell == null ? Double.NaN : cell.low();
    }

    /** Zero where there is no link. */
    Formula formula() {
        return Formula.onDemand(
                extent,
                (from, to, period) -> Objects.requireNonNullElse(cells[from][to], Uncertain.ZERO),
                Uncertain.interval(low, high));
    }

    private void put(int from, int to, Rating cell, boolean distance) {
        Uncertain value = cell.value();
        if (distance && (value.low() < 0 || !value.isCrisp())) {
            throw new ModelException(
                    value.low() < 0 ? DiagnosticCodes.NEGATIVE_VALUE : DiagnosticCodes.MALFORMED_VALUE,
                    "The distance" + extent.where(from, to, 0) + " is " + value
                            + ", but must be a plain number of kilometres, 0 or more. For no link, leave the cell empty.",
                    cell.origin());
        }
        cells[from][to] = value;
        low = Math.min(low, value.low());
        high = Math.max(high, value.high());
    }

    /** For each site, its row or column. Those of other sites are ignored. */
    private static int[] indices(
            List<Site> sites, List<Cell> names, String line, DataSheet sheet, RouteMatrix statement) {
        Set<String> seen = new HashSet<>();
        for (Cell name : names) {
            if (!seen.add(name.text())) {
                throw new ModelException(
                        DiagnosticCodes.DUPLICATE_NAME,
                        Suggestions.quoted(name.text()) + " heads a second " + line + " here. Remove one of them.",
                        sheet.origin(name));
            }
        }
        LooseNames<Integer> lines = new LooseNames<>(
                IntStream.range(0, names.size()).boxed().toList(),
                index -> names.get(index).text());
        int[] indices = sites.stream()
                .mapToInt(site -> lines.find(site.name()).orElse(-1))
                .toArray();
        List<String> missing = IntStream.range(0, indices.length)
                .filter(site -> indices[site] < 0)
                .mapToObj(site -> sites.get(site).name())
                .toList();
        if (missing.isEmpty()) {
            return indices;
        }
        sites.forEach(site -> seen.remove(site.name()));
        List<String> near = Suggestions.near(missing.get(0), seen);
        Optional<Cell> misspelt =
                names.stream().filter(name -> near.contains(name.text())).findFirst();
        if (misspelt.isPresent()) {
            throw new ModelException(
                    DiagnosticCodes.UNKNOWN_NAME,
                    "The site " + missing.get(0) + " has no " + line + ". Is this one meant for it?",
                    sheet.origin(misspelt.get()),
                    missing.get(0));
        }
        throw new ModelException(
                DiagnosticCodes.MISSING_CELL,
                "The matrix has no " + line + " for " + Phrases.and(missing)
                        + ". The origins go down and the destinations"
                        + " across; for a site without links, leave the cells empty.",
                DataFiles.pathOrigin(statement.getFile()));
    }
}
