package org.refluo.optimization.solver.location;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * A program that says no more than this: every source ships all it has, to any open sites that have room. It may also
 * limit the number of open sites.
 */
final class FacilityLocationProblem {
    /** By source. */
    final double[] supply;

    /** By site. */
    final double[] capacity;

    /** By site. */
    final double[] opening;

    /** By source and site, the cost of shipping all of the source's supply. */
    final double[][] shipping;

    final double offset;

    /** Null if any number of sites may open. */
    final @Nullable Count count;

    private final Program program;
    private final int[] openColumns;
    private final int[] throughputColumns;
    private final int[][] flowColumns;

    /** Limits on the number of open sites, and the row that sets them. */
    record Count(int row, int least, int most) {}

    private FacilityLocationProblem(Program program, int sources, int[] openColumns, @Nullable Count count) {
        this.count = count;
        this.program = program;
        this.openColumns = openColumns;
        offset = program.sense() * program.offset();
        supply = new double[sources];
        capacity = new double[openColumns.length];
        opening = Arrays.stream(openColumns).mapToDouble(this::cost).toArray();
        shipping = new double[sources][openColumns.length];
        throughputColumns = new int[openColumns.length];
        flowColumns = new int[sources][openColumns.length];
    }

    /**
     * Recognizes, and accounts for every row and column of: per site a binary column, a throughput, a row {@code
     * throughput <= capacity × open} and a row {@code inflows = throughput}; per source a row {@code outflows = supply}
     * with one flow to each site; and perhaps a row that adds up the binary columns.
     */
    static Optional<FacilityLocationProblem> of(Program program) {
        int[] open = program.integerColumns();
        Count count = count(program, open.length);
        int sources = program.rows() - 2 * open.length - (count == null ? 0 : 1);
        if (open.length < 2 || sources < 1 || program.columns() != (sources + 2L) * open.length) {
            return Optional.empty();
        }
        FacilityLocationProblem location = new FacilityLocationProblem(program, sources, open, count);
        SparseMatrix byColumn = program.matrix().transposed(program.columns());
        int[] siteOfRow = new int[program.rows()];
        Arrays.fill(siteOfRow, -1);
        for (int site = 0; site < open.length; site++) {
            if (!location.readSite(site, byColumn, siteOfRow)) {
                return Optional.empty();
            }
        }
        int source = 0;
        for (int row = 0; row < program.rows(); row++) {
            if (siteOfRow[row] < 0
                    && row != location.countRow()
                    && !location.readSource(source++, row, byColumn, siteOfRow)) {
                return Optional.empty();
            }
        }
        return Optional.of(location).filter(FacilityLocationProblem::hasRoomAtAnyCount);
    }

    private static @Nullable Count count(Program program, int sites) {
        SparseMatrix matrix = program.matrix();
        for (int row = 0; row < program.rows(); row++) {
            double unit = matrix.length(row) == sites && sites > 0 ? matrix.value(matrix.start(row)) : 0;
            if (unit > 0
                    && IntStream.range(matrix.start(row), matrix.end(row))
                            .allMatch(entry -> matrix.value(entry) == unit && program.isInteger(matrix.index(entry)))) {
                return new Count(row, (int) Math.max(1, Math.ceil(program.rowLower(row) / unit - 1e-9)), (int)
                        Math.floor(program.rowUpper(row) / unit + 1e-9));
            }
        }
        return null;
    }

    private int countRow() {
        return count == null ? -1 : count.row();
    }

    /** Whether any allowed number of sites can take the supply, so that a choice by count need not look at capacities. */
    private boolean hasRoomAtAnyCount() {
        return count == null
                || (count.least() <= Math.min(count.most(), sites())
                        && Arrays.stream(capacity).sorted().limit(count.least()).sum()
                                >= Arrays.stream(supply).sum() * (1 - 1e-12));
    }

    private boolean readSite(int site, SparseMatrix byColumn, int[] siteOfRow) {
        SparseMatrix matrix = program.matrix();
        int open = openColumns[site];
        if (!program.isBinary(open) || byColumn.length(open) != (count == null ? 1 : 2)) {
            return false;
        }
        int limitEntry = otherEntry(byColumn, open, countRow());
        int limit = byColumn.index(limitEntry);
        if (matrix.length(limit) != 2 || program.rowUpper(limit) != 0 || Double.isFinite(program.rowLower(limit))) {
            return false;
        }
        int term = otherEntry(matrix, limit, open);
        int throughput = matrix.index(term);
        if (!isFlow(throughput, byColumn) || matrix.value(term) != 1) {
            return false;
        }
        int entry = otherEntry(byColumn, throughput, limit);
        int balance = byColumn.index(entry);
        capacity[site] = Math.min(-byColumn.value(limitEntry), program.upper(throughput));
        throughputColumns[site] = throughput;
        boolean fresh = siteOfRow[limit] < 0 && siteOfRow[balance] < 0;
        siteOfRow[limit] = site;
        siteOfRow[balance] = site;
        return fresh
                && capacity[site] > 0
                && byColumn.value(entry) == -1
                && program.rowLower(balance) == 0
                && program.rowUpper(balance) == 0;
    }

    private boolean readSource(int source, int row, SparseMatrix byColumn, int[] siteOfRow) {
        SparseMatrix matrix = program.matrix();
        supply[source] = program.rowLower(row);
        if (!(supply[source] > 0) || program.rowUpper(row) != supply[source] || matrix.length(row) != sites()) {
            return false;
        }
        Arrays.fill(flowColumns[source], -1);
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            int flow = matrix.index(entry);
            if (!isFlow(flow, byColumn) || matrix.value(entry) != 1 || program.upper(flow) < supply[source]) {
                return false;
            }
            int arrival = otherEntry(byColumn, flow, row);
            int site = siteOfRow[byColumn.index(arrival)];
            if (site < 0 || flowColumns[source][site] >= 0 || byColumn.value(arrival) != 1) {
                return false;
            }
            flowColumns[source][site] = flow;
            shipping[source][site] = (cost(flow) + cost(throughputColumns[site])) * supply[source];
        }
        return true;
    }

    private boolean isFlow(int column, SparseMatrix byColumn) {
        return !program.isInteger(column) && program.lower(column) == 0 && byColumn.length(column) == 2;
    }

    /** The first entry of a line that is not at this index. */
    private static int otherEntry(SparseMatrix matrix, int line, int index) {
        return matrix.start(line) + (matrix.index(matrix.start(line)) == index ? 1 : 0);
    }

    private double cost(int column) {
        return program.sense() * program.cost(column);
    }

    int sources() {
        return supply.length;
    }

    int sites() {
        return capacity.length;
    }

    /** The sites that are open in some values of the program's columns. */
    int[] openIn(double[] values) {
        return IntStream.range(0, sites())
                .filter(site -> values[openColumns[site]] > 0.5)
                .toArray();
    }

    /** @param amounts by place among the open sites, and source */
    double[] values(int[] open, double[][] amounts) {
        double[] values = new double[program.columns()];
        for (int place = 0; place < open.length; place++) {
            values[openColumns[open[place]]] = 1;
            for (int source = 0; source < sources(); source++) {
                values[flowColumns[source][open[place]]] = amounts[place][source];
                values[throughputColumns[open[place]]] += amounts[place][source];
            }
        }
        return values;
    }
}
