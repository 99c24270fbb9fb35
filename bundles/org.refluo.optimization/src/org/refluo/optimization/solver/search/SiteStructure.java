package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/** What the whole columns stand for, as far as the program shows. It steers the search, and no bound rests on it. */
final class SiteStructure {
    /** The binary columns of each echelon. */
    final List<int[]> echelons;

    private final int[] site;
    private final int[] echelon;
    private final double[] stake;

    SiteStructure(Program program) {
        echelons = program.echelonSites();
        echelon = new int[program.columns()];
        for (int number = 0; number < echelons.size(); number++) {
            for (int column : echelons.get(number)) {
                echelon[column] = number + 1;
            }
        }
        site = sites(program);
        stake = new double[program.columns()];
        for (int column : program.integerColumns()) {
            stake[site[column]] += program.cost(column);
        }
        if (Arrays.stream(stake).allMatch(cost -> cost == 0)) {
            stakeByRows(program);
        }
    }

    /** Where the objective is a regret or a distance, the costs stand in rows that have many sites. */
    private void stakeByRows(Program program) {
        SparseMatrix matrix = program.matrix();
        for (int row = 0; row < program.rows(); row++) {
            int[] entries = IntStream.range(matrix.start(row), matrix.end(row))
                    .filter(entry -> program.isInteger(matrix.index(entry)))
                    .toArray();
            for (int index = 0; entries.length > 2 && index < entries.length; index++) {
                stake[site[matrix.index(entries[index])]] += matrix.value(entries[index]);
            }
        }
    }

    /** A row of just two whole columns says that a site stays open. */
    private static int[] sites(Program program) {
        int[] site = new int[program.columns()];
        Arrays.setAll(site, column -> column);
        SparseMatrix matrix = program.matrix();
        for (int row = 0; row < program.rows(); row++) {
            int entry = matrix.start(row);
            if (matrix.end(row) == entry + 2
                    && program.isInteger(matrix.index(entry))
                    && program.isInteger(matrix.index(entry + 1))) {
                int first = Math.min(site[matrix.index(entry)], site[matrix.index(entry + 1)]);
                site[matrix.index(entry)] = first;
                site[matrix.index(entry + 1)] = first;
            }
        }
        return site;
    }

    /** Whether two columns stand for one site, in any periods. */
    boolean areOneSite(int column, int other) {
        return site[column] == site[other];
    }

    boolean areRivals(int column, int other) {
        return echelon[column] == echelon[other];
    }

    /**
     * What a site costs when it is open throughout. For a column after the program's, which counts the open sites of an
     * echelon, it is their mean.
     */
    double stake(int column) {
        return column < site.length
                ? Math.abs(stake[site[column]])
                : Arrays.stream(echelons.get(column - site.length))
                        .mapToDouble(this::stake)
                        .average()
                        .orElse(0);
    }
}
