package org.refluo.optimization.solver;

import static org.refluo.optimization.program.ProgramBuilder.INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.Presolve;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.solver.location.LocationSearch;
import org.refluo.optimization.solver.search.BranchCutAndPrice;
import org.refluo.optimization.solver.search.LargeNetworkSearch;

/**
 * Searches a program that opens sites with what its network shows. It finds plans and bounds and nothing else, so an
 * engine must follow it that takes any program: one without sites, without a plan, or on which it got stuck.
 */
final class StructuredEngine implements Engine {
    /** A first pass to this gap gives a good plan early. */
    private static final double ROUGH_GAP = 0.05;

    /** A design may leave too little room for the choices on its routes, and proving that could take for ever. */
    private static final int NODES_FOR_ROUTES = 200;

    /** With more whole columns than this for each site, most choices are on routes, which HiGHS's cuts suit better. */
    private static final int CHOICES_PER_SITE = 2;

    /** With fewer periods or scenarios than this, the flows are solved together with the sites. */
    private static final int LEAST_BLOCKS = 3;

    /** Benders' method pays where the master is this much smaller than the program. */
    private static final int COLUMNS_PER_CHOICE = 8;

    private static final int AMOUNTS_PER_CHOICE = 2;

    /** From about so many sources and sites on, a node takes the simplex method too long. */
    private static final int MANY_ROWS = 1000;

    @Override
    public String name() {
        return HighsEngine.NAME;
    }

    @Override
    public Ending solve(Incumbent incumbent) {
        Program program = incumbent.program();
        BitSet sites = new BitSet();
        program.echelonSites().stream().flatMapToInt(Arrays::stream).forEach(sites::set);
        if (sites.isEmpty()) {
            return Ending.DONE;
        }
        int few = CHOICES_PER_SITE * sites.cardinality();
        if (program.integerColumns().length <= few || BranchCutAndPrice.explicitChoices(program) <= few) {
            search(incumbent);
            return Ending.DONE;
        }
        // Any plan at all, so that a cancel has one to keep.
        new HighsEngine(NODES_FOR_ROUTES).solve(incumbent.forRestriction(program, Double.MAX_VALUE));
        if (incumbent.gap() < ROUGH_GAP) {
            searchSitesFirst(incumbent, sites, ROUGH_GAP, true);
        }
        searchSitesFirst(incumbent, sites, incumbent.gap() / 2, false);
        return Ending.DONE;
    }

    private static void search(Incumbent incumbent) {
        Presolve.of(incumbent).ifPresent(reduced -> {
            LocationSearch.of(reduced).filter(LocationSearch::suits).ifPresent(LocationSearch::search);
            Program program = reduced.program();
            if (isOpen(reduced)
                    && hasSmallMaster(program)
                    && BranchCutAndPrice.searchDecomposed(reduced, LEAST_BLOCKS)) {
                return;
            }
            if (isOpen(reduced) && program.rows() >= MANY_ROWS) {
                LargeNetworkSearch.search(reduced);
            }
            if (isOpen(reduced)) {
                BranchCutAndPrice.search(reduced);
            }
        });
    }

    /** Amounts in a master, such as stocks, take many cuts to settle. So there must be few of them too. */
    private static boolean hasSmallMaster(Program program) {
        int choices = program.integerColumns().length;
        long amounts = IntStream.range(0, program.columns())
                .filter(column -> program.isLinking(column) && !program.isInteger(column) && program.upper(column) != 1)
                .count();
        return COLUMNS_PER_CHOICE * choices <= program.columns() && amounts <= AMOUNTS_PER_CHOICE * choices;
    }

    private static boolean isOpen(Incumbent incumbent) {
        return !incumbent.isProven()
                && !incumbent.isStopped()
                && incumbent.program().hasIntegers();
    }

    /**
     * For a program whose choices are mostly not sites but, say, the trips on each route. Without those choices it gives a
     * bound and a design, and with that design fixed, HiGHS makes them.
     *
     * @param moreMayOpen makes a plan easy to find where the design is tight, and the best one harder to prove
     */
    private static void searchSitesFirst(Incumbent incumbent, BitSet sites, double gap, boolean moreMayOpen) {
        if (incumbent.isProven() || incumbent.isStopped()) {
            return;
        }
        Incumbent loose = incumbent.forRelaxation(withSitesOnly(incumbent.program(), sites), gap);
        search(loose);
        if (loose.best().exists()) {
            double[] design = loose.best().values();
            ProgramBuilder fixed = incumbent.program().toBuilder();
            sites.stream().forEach(site -> fixed.setBounds(site, design[site], moreMayOpen ? 1 : design[site]));
            new HighsEngine(NODES_FOR_ROUTES).solve(incumbent.forRestriction(fixed.build(), gap));
        }
    }

    /** Frees the rows of every other whole column, and fixes those that cost nothing, since they then mean nothing. */
    private static Program withSitesOnly(Program program, BitSet sites) {
        ProgramBuilder loose = program.toBuilder();
        SparseMatrix byColumn = program.matrix().transposed(program.columns());
        for (int column : program.integerColumns()) {
            if (sites.get(column)) {
                continue;
            }
            for (int entry = byColumn.start(column); entry < byColumn.end(column); entry++) {
                loose.setRowBounds(byColumn.index(entry), -INFINITY, INFINITY);
            }
            if (program.cost(column) == 0 && program.isBinary(column)) {
                loose.setBounds(column, 0, 0);
            }
        }
        return loose.build();
    }
}
