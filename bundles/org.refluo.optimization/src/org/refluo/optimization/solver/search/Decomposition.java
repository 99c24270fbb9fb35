package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.optimization.program.BoundPropagation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.program.VariableUpperBounds;

/**
 * A program taken apart for Benders' method. The whole columns and the {@linkplain Program#isLinking linking} ones go
 * to a master. Once they are fixed, the rest falls into {@link Block}s that share no row, such as scenarios or periods.
 * The master has one more column for each group of blocks, its <em>estimate</em> of their cost.
 */
final class Decomposition {
    /** Smaller pieces are put together, since a solve has a cost however small it is. */
    private static final int LEAST_COLUMNS = 200;

    /** With more blocks than this, neighbours share an estimate, which keeps the master small. */
    private static final int MOST_ESTIMATES = 30;

    final Program program;

    /** By column of the master, that of the program. The estimates follow these. */
    final int[] linking;

    final List<Block> blocks = new ArrayList<>();

    private final int[] masterColumn;
    private final int[] masterRows;

    private Decomposition(Program original, SparseMatrix byColumn, int[] blockOfRow) {
        int count = count(blockOfRow);
        double[] ceilings = BoundPropagation.implied(original);
        ProgramBuilder bounded = original.toBuilder();
        for (int column = 0; column < ceilings.length; column++) {
            bounded.setBounds(column, original.lower(column), ceilings[column]);
        }
        program = bounded.build();
        linking = IntStream.range(0, program.columns())
                .filter(column -> isOfMaster(column, program, byColumn))
                .toArray();
        masterColumn = new int[program.columns()];
        Arrays.fill(masterColumn, -1);
        for (int place = 0; place < linking.length; place++) {
            masterColumn[linking[place]] = place;
        }
        masterRows = IntStream.range(0, program.rows())
                .filter(row -> blockOfRow[row] < 0)
                .toArray();
        int[] blockOfColumn = new int[program.columns()];
        Arrays.setAll(
                blockOfColumn,
                column -> masterColumn[column] >= 0 ? -1 : blockOfRow[byColumn.index(byColumn.start(column))]);
        int[][] rows = members(blockOfRow, count);
        int[][] columns = members(blockOfColumn, count);
        SparseMatrix gates = VariableUpperBounds.of(program, byColumn);
        for (int block = 0; block < count; block++) {
            blocks.add(new Block(program, byColumn, gates, masterColumn, rows[block], columns[block]));
        }
    }

    /** Empty if the cost of a block has no lower limit. */
    static Optional<Decomposition> of(Program program) {
        SparseMatrix byColumn = program.matrix().transposed(program.columns());
        return Optional.of(new Decomposition(program, byColumn, blockOfRow(program, byColumn)))
                .filter(Decomposition::isBounded);
    }

    /** The number of blocks that a program falls into. */
    static int blocksIn(Program program) {
        return count(blockOfRow(program, program.matrix().transposed(program.columns())));
    }

    private static int count(int[] blockOfRow) {
        return Arrays.stream(blockOfRow).max().orElse(-1) + 1;
    }

    private static boolean isOfMaster(int column, Program program, SparseMatrix byColumn) {
        return program.isInteger(column) || program.isLinking(column) || byColumn.length(column) == 0;
    }

    /** -1 for a row that has only columns of the master. */
    private static int[] blockOfRow(Program program, SparseMatrix byColumn) {
        DisjointSets pieces = new DisjointSets(program.rows());
        int[] size = new int[program.rows()];
        for (int column = 0; column < program.columns(); column++) {
            if (!isOfMaster(column, program, byColumn)) {
                int first = byColumn.index(byColumn.start(column));
                size[first]++;
                for (int entry = byColumn.start(column) + 1; entry < byColumn.end(column); entry++) {
                    pieces.join(first, byColumn.index(entry));
                }
            }
        }
        for (int row = 0; row < size.length; row++) {
            if (pieces.first(row) != row) {
                size[pieces.first(row)] += size[row];
            }
        }
        int[] blockOfRow = new int[program.rows()];
        int block = -1;
        int filled = LEAST_COLUMNS;
        for (int row = 0; row < blockOfRow.length; row++) {
            int first = pieces.first(row);
            if (first == row && size[row] > 0) {
                if (filled >= LEAST_COLUMNS) {
                    block++;
                    filled = 0;
                }
                filled += size[row];
            }
            blockOfRow[row] = size[first] == 0 ? -1 : first == row ? block : blockOfRow[first];
        }
        return blockOfRow;
    }

    private static int[][] members(int[] blockOf, int blocks) {
        IntStream.Builder[] members = new IntStream.Builder[blocks];
        Arrays.setAll(members, block -> IntStream.builder());
        for (int index = 0; index < blockOf.length; index++) {
            if (blockOf[index] >= 0) {
                members[blockOf[index]].add(index);
            }
        }
        return Arrays.stream(members).map(each -> each.build().toArray()).toArray(int[][]::new);
    }

    int estimates() {
        return Math.min(blocks.size(), MOST_ESTIMATES);
    }

    /** The number of the estimate that a block's cost is part of. */
    int estimateOf(int block) {
        return (int) ((long) block * estimates() / blocks.size());
    }

    /** Whether every block's cost has a lower limit, without which the master would be unbounded. */
    private boolean isBounded() {
        return blocks.stream().allMatch(block -> Double.isFinite(block.leastCost()));
    }

    /** The master without any cuts. It minimizes, and has the program's whole columns in their order. */
    Program master() {
        ProgramBuilder master = new ProgramBuilder();
        master.addOffset(program.sense() * program.offset());
        for (int column : linking) {
            int place =
                    master.addColumn(program.lower(column), program.upper(column), () -> program.columnName(column));
            master.setInteger(place, program.isInteger(column));
            master.addCost(place, program.sense() * program.cost(column));
        }
        int first = master.addColumns(estimates(), 0, ProgramBuilder.INFINITY, estimate -> "estimate");
        IntStream.range(first, master.columns()).forEach(estimate -> master.addCost(estimate, 1));
        for (int block = 0; block < blocks.size(); block++) {
            int estimate = first + estimateOf(block);
            master.setBounds(
                    estimate, master.lower(estimate) + blocks.get(block).leastCost(), ProgramBuilder.INFINITY);
        }
        SparseMatrix matrix = program.matrix();
        for (int row : masterRows) {
            int place = master.addRow(program.rowLower(row), program.rowUpper(row), () -> program.rowName(row));
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                master.add(place, masterColumn[matrix.index(entry)], matrix.value(entry));
            }
        }
        return master.build();
    }
}
