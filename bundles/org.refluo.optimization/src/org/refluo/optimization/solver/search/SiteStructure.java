package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * What the choices of a {@link SearchProblem} stand for, as far as the program shows. It steers the search, and no bound
 * rests on it.
 */
final class SiteStructure {
    /** For each echelon, the choices that say which of its sites are open. */
    final List<int[]> echelons;

    /** The program's whole columns. The choices after these count the open sites of the echelons. */
    private final int[] columns;

    /** By column: the first column of its site, and the number of its echelon from 1, or 0 for none. */
    private final int[] site;

    private final int[] echelon;

    /** By choice. */
    private final double[] stakes;

    private final int[] subjects;

    SiteStructure(Program program, LinkChoices links) {
        columns = program.integerColumns();
        List<int[]> echelonColumns = program.echelonSites();
        echelon = new int[program.columns()];
        for (int number = 0; number < echelonColumns.size(); number++) {
            for (int column : echelonColumns.get(number)) {
                echelon[column] = number + 1;
            }
        }
        echelons = echelonColumns.stream()
                .map(sites -> Arrays.stream(sites)
                        .map(column -> Arrays.binarySearch(columns, column))
                        .toArray())
                .toList();
        DisjointSets sites = new DisjointSets(program.columns());
        SparseMatrix matrix = program.matrix();
        for (int row = 0; row < program.rows(); row++) {
            if (!links.rows.get(row) && isAboutOneSite(program, row)) {
                for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                    sites.join(matrix.index(matrix.start(row)), matrix.index(entry));
                }
            }
        }
        site = IntStream.range(0, program.columns()).map(sites::first).toArray();
        subjects = new int[columns.length + echelons.size()];
        Map<Integer, Integer> firstChoice = new HashMap<>();
        Arrays.setAll(subjects, choice -> {
            int key = isCount(choice) ? ~site[echelonColumns.get(choice - columns.length)[0]] : site[columns[choice]];
            return firstChoice.computeIfAbsent(key, unseen -> choice);
        });
        double[] bySite = costsOfSites(program);
        stakes = new double[columns.length + echelons.size()];
        Arrays.setAll(
                stakes,
                choice -> isCount(choice)
                        ? Arrays.stream(echelons.get(choice - columns.length))
                                .mapToDouble(member -> stakes[member])
                                .average()
                                .orElse(0)
                        : Math.abs(bySite[site[columns[choice]]]));
    }

    /** Such a row, like "stays open" or "has one size", has only columns from 0 to 1, and no two of one echelon. */
    private boolean isAboutOneSite(Program program, int row) {
        SparseMatrix matrix = program.matrix();
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            if (program.upper(matrix.index(entry)) > 1) {
                return false;
            }
        }
        int[] echelonsOfRow = Arrays.stream(matrix.indices(), matrix.start(row), matrix.end(row))
                .map(column -> echelon[column])
                .filter(number -> number > 0)
                .toArray();
        return Arrays.stream(echelonsOfRow).distinct().count() == echelonsOfRow.length;
    }

    /** A site pays for being open in every period, and for one change of its state, such as its opening. */
    private double[] costsOfSites(Program program) {
        double[] costs = new double[program.columns()];
        for (int column = 0; column < costs.length; column++) {
            if (!program.isInteger(column)) {
                costs[site[column]] = Math.max(costs[site[column]], program.sense() * program.cost(column));
            }
        }
        for (int column : columns) {
            costs[site[column]] += program.sense() * program.cost(column);
        }
        if (Arrays.stream(columns).allMatch(column -> costs[site[column]] == 0)) {
            addCostsInRows(program, costs);
        }
        return costs;
    }

    /** Where the objective is a regret or a distance, the costs stand in rows that have many sites. */
    private void addCostsInRows(Program program, double[] costs) {
        SparseMatrix matrix = program.matrix();
        for (int row = 0; row < program.rows(); row++) {
            int[] entries = IntStream.range(matrix.start(row), matrix.end(row))
                    .filter(entry -> program.isInteger(matrix.index(entry)))
                    .toArray();
            for (int index = 0; entries.length > 2 && index < entries.length; index++) {
                costs[site[matrix.index(entries[index])]] += matrix.value(entries[index]);
            }
        }
    }

    /** Whether a choice is the number of open sites of an echelon. */
    boolean isCount(int choice) {
        return choice >= columns.length;
    }

    /** The choices, counts aside, that some values of the program's columns make. */
    double[] choicesIn(double[] plan) {
        return Arrays.stream(columns)
                .mapToDouble(column -> Math.rint(plan[column]))
                .toArray();
    }

    /** The number of sites in all echelons, each counted once however many periods there are. */
    long siteCount() {
        return echelons.stream()
                .flatMapToInt(Arrays::stream)
                .map(this::subject)
                .distinct()
                .count();
    }

    /** Whether each site only opens or does not, with no period or size to choose. */
    boolean hasOneChoicePerSite() {
        return siteCount() == echelons.stream().mapToInt(sites -> sites.length).sum();
    }

    /** The first of the choices that concern the same site in any period; or for a count, the same sites. */
    int subject(int choice) {
        return subjects[choice];
    }

    /** Whether two choices concern one site, in any periods. */
    boolean areOneSite(int choice, int other) {
        return subject(choice) == subject(other);
    }

    /** Whether two choices concern the same echelon in the same period. */
    boolean areRivals(int choice, int other) {
        return echelon[columns[choice]] == echelon[columns[other]];
    }

    /** What a choice's site costs when it is open throughout. For a count it is the mean of its echelon. */
    double stake(int choice) {
        return stakes[choice];
    }
}
