package org.refluo.dsl.lowering;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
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
final class SiteMatrix implements PairTable {
    private final @Nullable Uncertain[][] cells;
    private final Extent extent;
    private double low;
    private double high;

    /** @param oneNode whether both ends are one node */
    SiteMatrix(RouteMatrix statement, Extent pairs, boolean oneNode, LoweringContext lowering) {
        DataSheet sheet = lowering.files().sheet(statement.getFile());
        List<Table.Row> rows = sheet.table().rows();
        List<Cell> rowNames = rows.stream().map(Table.Row::name).toList();
        List<Cell> headings = sheet.table().headings();
        int[] down = indices(pairs.origins(), rowNames, "row", sheet);
        int[] across = indices(pairs.destinations(), headings, "column", sheet);
        int[] backDown = statement.isBothWays() ? indices(pairs.destinations(), rowNames, "row", sheet) : null;
        int[] backAcross = statement.isBothWays() ? indices(pairs.origins(), headings, "column", sheet) : null;
        requireAll(
                pairs.origins(),
                site -> down[site] >= 0 || (backAcross != null && backAcross[site] >= 0),
                rowNames,
                "row",
                sheet,
                statement);
        requireAll(
                pairs.destinations(),
                site -> across[site] >= 0 || (backDown != null && backDown[site] >= 0),
                headings,
                "column",
                sheet,
                statement);
        CellReader reader = CriteriaLowering.reader(null, statement, lowering);
        boolean distances = statement.getKeyword().equals("distances");
        extent = pairs;
        cells = new Uncertain[down.length][across.length];
        lowering.findings().each(IntStream.range(0, down.length).boxed().toList(), origin -> {
            for (int destination = 0; destination < across.length; destination++) {
                Cell cell = filled(rows, down[origin], across[destination]);
                if (cell == null && backDown != null && backAcross != null) {
                    cell = filled(rows, backDown[destination], backAcross[origin]);
                }
                if (cell != null) {
                    put(origin, destination, sheet.read(cell, reader, String::new), distances);
                }
            }
        });
        MatrixGaps.check(statement, this, pairs, oneNode, lowering.findings());
    }

    private static @Nullable Cell filled(List<Table.Row> rows, int row, int column) {
        Cell cell = row < 0 || column < 0 ? null : rows.get(row).values().get(column);
        return cell == null || cell.isEmpty() ? null : cell;
    }

    @Override
    public boolean joins(int from, int to, int period) {
        return cells[from][to] != null;
    }

    @Override
    public double between(int from, int to) {
        Uncertain cell = cells[from][to];
        return cell == null ? Double.NaN : cell.low();
    }

    /** Zero where there is no link. */
    @Override
    public Formula formula() {
        return Formula.onDemand(
                extent,
                (from, to, period) -> Objects.requireNonNullElse(cells[from][to], Uncertain.ZERO),
                Uncertain.interval(low, high));
    }

    private void put(int from, int to, Rating cell, boolean distance) {
        Uncertain value = cell.value();
        if (distance && !PairTable.isDistance(value)) {
            throw PairTable.notADistance(extent.where(from, to, 0), value, "leave the cell empty", cell.origin());
        }
        cells[from][to] = value;
        low = Math.min(low, value.low());
        high = Math.max(high, value.high());
    }

    /** For each site, its row or column, or -1. Those of other sites are ignored. */
    private static int[] indices(List<Site> sites, List<Cell> names, String line, DataSheet sheet) {
        Set<String> seen = new HashSet<>();
        for (Cell name : names) {
            if (!seen.add(name.text())) {
                throw new ModelException(
                        DiagnosticCodes.DUPLICATE_NAME,
                        Suggestions.quoted(name.text()) + " heads a second " + line + " here. Remove one of them.",
                        sheet.origin(name));
            }
        }
        LooseNames<Integer> lines =
                LooseNames.indicesOf(names.stream().map(Cell::text).toList());
        return sites.stream()
                .mapToInt(site -> lines.find(site.name()).orElse(-1))
                .toArray();
    }

    private static void requireAll(
            List<Site> sites,
            IntPredicate found,
            List<Cell> names,
            String line,
            DataSheet sheet,
            RouteMatrix statement) {
        List<String> missing = IntStream.range(0, sites.size())
                .filter(found.negate())
                .mapToObj(site -> sites.get(site).name())
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        Set<String> seen = names.stream().map(Cell::text).collect(Collectors.toCollection(HashSet::new));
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
