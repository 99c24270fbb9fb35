package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * The binary columns that say whether one flow is used, as for a link with a fixed cost or a single destination. There
 * are as many as there are flows, so they are kept from the simplex method: while a link is undecided, its fixed cost is
 * spread over its flow's ceiling (Balinski, 1961), which is all that the linear relaxation would make of it.
 */
final class LinkChoices {
    static final LinkChoices NONE = new LinkChoices(List.of(), List.of(), new BitSet());

    /** A scaled flow below this is the simplex method's rounding. */
    private static final double NO_FLOW = 1e-7;

    /** A link that has to be branched on is reported as at least this far from whole. */
    private static final double LEAST_FRACTION = 1e-3;

    final List<Link> all;

    /** The rows that the search enforces itself: {@code flow <= M × used}, and those of the groups. */
    final BitSet rows;

    /** Links of which at most one may be used. */
    private final List<Link[]> groups;

    /**
     * @param used the binary column
     * @param cost of using it at all
     * @param ceiling of the flow
     */
    record Link(int used, int flow, double cost, double ceiling) {}

    private LinkChoices(List<Link> links, List<Link[]> groups, BitSet rows) {
        all = links;
        this.groups = groups;
        this.rows = rows;
    }

    /** Finds none if some member of a group takes part in other rows too. */
    static LinkChoices of(Program program, double[] ceilings) {
        SparseMatrix matrix = program.matrix();
        SparseMatrix byColumn = matrix.transposed(program.columns());
        BitSet taken = new BitSet();
        program.echelonSites().stream().flatMapToInt(Arrays::stream).forEach(taken::set);
        BitSet groupRows = new BitSet();
        IntStream.range(0, program.rows()).filter(row -> isGroup(program, row)).forEach(groupRows::set);
        Link[] linkOf = new Link[program.columns()];
        List<Link> links = new ArrayList<>();
        BitSet ties = new BitSet();
        BitSet rows = new BitSet();
        for (int used : program.integerColumns()) {
            int[] own = Arrays.copyOfRange(byColumn.indices(), byColumn.start(used), byColumn.end(used));
            int[] others = Arrays.stream(own).filter(row -> !groupRows.get(row)).toArray();
            if (taken.get(used) || others.length != 1 || own.length > 2 || !isTie(program, others[0], used)) {
                continue;
            }
            int first = matrix.start(others[0]);
            int flowEntry = matrix.index(first) == used ? first + 1 : first;
            int flow = matrix.index(flowEntry);
            double most = -matrix.value(2 * first + 1 - flowEntry) / matrix.value(flowEntry);
            if (!taken.get(flow)) {
                taken.set(flow);
                linkOf[used] =
                        new Link(used, flow, program.sense() * program.cost(used), Math.min(most, ceilings[flow]));
                links.add(linkOf[used]);
                ties.set(others[0]);
                Arrays.stream(own).forEach(rows::set);
            }
        }
        List<Link[]> groups = rows.stream()
                .filter(row -> !ties.get(row))
                .mapToObj(row -> Arrays.stream(matrix.indices(), matrix.start(row), matrix.end(row))
                        .mapToObj(column -> linkOf[column])
                        .toArray(Link[]::new))
                .toList();
        boolean complete = groups.stream().flatMap(Arrays::stream).allMatch(link -> link != null);
        return complete ? new LinkChoices(links, groups, rows) : NONE;
    }

    /** Whether a row says that at most one of some binary columns is 1. */
    private static boolean isGroup(Program program, int row) {
        SparseMatrix matrix = program.matrix();
        double limit = program.rowUpper(row);
        return limit > 0
                && program.rowLower(row) <= 0
                && IntStream.range(matrix.start(row), matrix.end(row))
                        .allMatch(entry -> matrix.value(entry) == limit && program.isBinary(matrix.index(entry)));
    }

    /** Whether a row says {@code flow <= M × used}, and using the link earns nothing. */
    private static boolean isTie(Program program, int row, int used) {
        SparseMatrix matrix = program.matrix();
        return program.isBinary(used)
                && program.sense() * program.cost(used) >= 0
                && matrix.length(row) == 2
                && program.rowUpper(row) == 0
                && program.rowLower(row) == Double.NEGATIVE_INFINITY
                && IntStream.range(matrix.start(row), matrix.end(row)).allMatch(entry -> {
                    int column = matrix.index(entry);
                    return column == used
                            ? matrix.value(entry) < 0
                            : matrix.value(entry) > 0 && !program.isInteger(column) && program.lower(column) == 0;
                });
    }

    /**
     * Gives each link's flow the bound and the cost that follow from the node's decisions on the links.
     *
     * @return the fixed cost of the links that the node has decided to use
     */
    double apply(double[] plainCost, double[] lower, double[] upper, double[] cost) {
        for (Link[] group : groups) {
            boolean decided = false;
            for (Link link : group) {
                decided |= lower[link.used] > 0;
            }
            for (int member = 0; decided && member < group.length; member++) {
                upper[group[member].used] = lower[group[member].used];
            }
        }
        double paid = 0;
        for (Link link : all) {
            boolean chosen = lower[link.used] > 0;
            upper[link.flow] = upper[link.used] * link.ceiling;
            cost[link.used] = 0;
            cost[link.flow] = plainCost[link.flow] + (chosen || link.ceiling == 0 ? 0 : link.cost / link.ceiling);
            paid += chosen ? link.cost : 0;
        }
        return paid;
    }

    /** Derives the value of each link's binary column from its flow. It is whole unless a branch on it is needed. */
    void complete(double[] values, double[] lower) {
        for (Link link : all) {
            double flow = values[link.flow];
            if (lower[link.used] > 0 || flow <= NO_FLOW) {
                values[link.used] = lower[link.used];
            } else {
                values[link.used] =
                        link.cost == 0 || flow >= link.ceiling - NO_FLOW ? 1 : fraction(flow / link.ceiling);
            }
        }
        for (Link[] group : groups) {
            double total = 0;
            int inUse = 0;
            for (Link link : group) {
                total += values[link.flow];
                inUse += values[link.used] > 0 ? 1 : 0;
            }
            for (int member = 0; inUse > 1 && member < group.length; member++) {
                Link link = group[member];
                values[link.used] = values[link.used] > 0 ? fraction(values[link.flow] / total) : 0;
            }
        }
    }

    private static double fraction(double share) {
        return Math.max(LEAST_FRACTION, Math.min(1 - LEAST_FRACTION, share));
    }
}
