package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.engine.Incumbent;

/**
 * Gives each size of a site its own copy of the flows that arrive there (Jena, Cordeau and Gendron, 2015). As compiled,
 * the sizes share them. The relaxation can then mix a small and a large site into one that just fits its nearest sources.
 * With copies, each held to {@code ceiling × size}, a site that is a fifth large gets only a fifth of each source.
 *
 * <p>Every plan has a counterpart here: its flows, divided like the site's throughput. So each bound holds for the original.
 * Only Benders' method gains by it, since there those limits are plain bounds; as cuts they cost more than they save.
 */
public final class Disaggregation {
    private final Program original;
    private final SparseMatrix matrix;
    private final SparseMatrix byColumn;
    private final ProgramBuilder builder;

    /** The columns of the sites so far. None may belong to two, since each site divides them in its own shares. */
    private final BitSet taken = new BitSet();

    /** For each column after the original's, the one that it is a copy of. */
    private final List<Integer> originals = new ArrayList<>();

    private Disaggregation(Program program) {
        original = program;
        matrix = program.matrix();
        byColumn = matrix.transposed(program.columns());
        builder = program.toBuilder();
    }

    /** An incumbent for the program with copies, which passes on to this one; or this one, if no site has sizes. */
    public static Incumbent of(Incumbent incumbent) {
        int[] throughputs = sumsOfSizes(incumbent.program());
        if (throughputs.length == 0) {
            return incumbent;
        }
        Disaggregation split = new Disaggregation(incumbent.program());
        Arrays.stream(throughputs).forEach(split::copyInflows);
        Program program = split.builder.build();
        return incumbent.forEquivalent(program, split::merged, design -> Arrays.copyOf(design, program.columns()));
    }

    /** The rows that say {@code amounts handled = parts}, where each part has a capacity with a binary of its own. */
    private static int[] sumsOfSizes(Program program) {
        Map<Integer, Integer> sizeOfPart = new HashMap<>();
        program.echelons().stream().flatMapToInt(Arrays::stream).forEach(capacity -> {
            int[] limited = program.matrix().indicesOfSign(capacity, 1);
            Arrays.stream(program.matrix().indicesOfSign(capacity, -1))
                    .filter(size -> limited.length == 1 && program.isBinary(size))
                    .forEach(size -> sizeOfPart.put(limited[0], size));
        });
        return IntStream.range(0, program.rows())
                .filter(row -> isBalance(program, row))
                .filter(row -> {
                    int[] parts = program.matrix().indicesOfSign(row, -1);
                    return parts.length > 1
                            && Arrays.stream(parts).allMatch(sizeOfPart::containsKey)
                            && Arrays.stream(parts)
                                            .mapToObj(sizeOfPart::get)
                                            .distinct()
                                            .count()
                                    == parts.length;
                })
                .toArray();
    }

    /** The first size keeps the original's columns and balances. */
    private void copyInflows(int throughput) {
        int[] handled = matrix.indicesOfSign(throughput, 1);
        int[] balances = Arrays.stream(handled)
                .flatMap(column -> IntStream.range(byColumn.start(column), byColumn.end(column)))
                .filter(entry -> byColumn.value(entry) < 0)
                .map(byColumn::index)
                .distinct()
                .filter(row -> isBalance(original, row)
                        && Arrays.stream(matrix.indicesOfSign(row, -1))
                                .allMatch(drain -> Arrays.stream(handled).anyMatch(column -> column == drain)))
                .toArray();
        int[] flows = IntStream.concat(
                        Arrays.stream(handled),
                        Arrays.stream(balances).flatMap(row -> Arrays.stream(matrix.indicesOfSign(row, 1))))
                .distinct()
                .toArray();
        int[] changed = IntStream.concat(Arrays.stream(flows), Arrays.stream(matrix.indicesOfSign(throughput, -1)))
                .toArray();
        if (balances.length == 0 || !Arrays.stream(changed).allMatch(this::mayChange)) {
            return;
        }
        Arrays.stream(changed).forEach(taken::set);
        IntStream.range(matrix.start(throughput), matrix.end(throughput))
                .filter(entry -> matrix.value(entry) < 0)
                .skip(1)
                .forEach(part -> {
                    Map<Integer, Integer> ownRows = new HashMap<>();
                    int ownThroughput = copyRow(throughput);
                    ownRows.put(throughput, ownThroughput);
                    Arrays.stream(balances).forEach(row -> ownRows.put(row, copyRow(row)));
                    builder.add(throughput, matrix.index(part), -matrix.value(part));
                    builder.add(ownThroughput, matrix.index(part), matrix.value(part));
                    Arrays.stream(flows).forEach(flow -> addCopy(flow, ownRows));
                });
    }

    /** An empty balance with the name of one of the original's. */
    private int copyRow(int row) {
        return builder.addRow(0, 0, () -> original.rowName(row));
    }

    private boolean mayChange(int column) {
        return original.lower(column) == 0
                && !original.isInteger(column)
                && !original.isLinking(column)
                && !taken.get(column);
    }

    /** @param ownRows by the original's row, that of this size; in every other row the copies add up */
    private void addCopy(int column, Map<Integer, Integer> ownRows) {
        int copy = builder.addColumn(0, original.upper(column), () -> original.columnName(column));
        builder.addCost(copy, original.cost(column));
        for (int entry = byColumn.start(column); entry < byColumn.end(column); entry++) {
            int row = byColumn.index(entry);
            builder.add(ownRows.getOrDefault(row, row), copy, byColumn.value(entry));
        }
        originals.add(column);
    }

    private static boolean isBalance(Program program, int row) {
        return program.rowLower(row) == 0 && program.rowUpper(row) == 0;
    }

    private double[] merged(double[] values) {
        double[] sums = Arrays.copyOf(values, original.columns());
        for (int copy = 0; copy < originals.size(); copy++) {
            sums[originals.get(copy)] += values[sums.length + copy];
        }
        return sums;
    }
}
