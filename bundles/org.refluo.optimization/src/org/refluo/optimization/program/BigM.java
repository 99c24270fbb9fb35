package org.refluo.optimization.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A program with the same optimum as another, whose rows of the form {@code amounts <= M × whole column} have the least
 * M that can be proven. A solver takes a millionth for zero, so behind an M far above the flow a closed site would
 * handle it all. Such a row is called a link.
 *
 * @param ceilings by column; some optimal plan keeps them
 */
public record BigM(Program program, double[] ceilings) {
    /** An amount whose ceiling is less than this share of its link's M gets a link of its own. */
    private static final double LEAKING = 1e-4;

    private static final double WORTH_TIGHTENING = 1e-6;

    /** @param entry of the whole column in the matrix, whose coefficient is -M where the row is read as an upper limit */
    public record Link(int row, int entry) {}

    /** Tightens the coefficients by {@link BoundPropagation} (Savelsbergh, 1994). */
    public static BigM tighten(Program program) {
        double[] implied = BoundPropagation.implied(program);
        double[] ceilings = BoundPropagation.dominant(program, implied);
        double[] upper = program.upper.clone();
        for (int column = 0; column < upper.length; column++) {
            upper[column] = ceilings[column] < implied[column] ? ceilings[column] : upper[column];
        }
        double[] values = program.matrix.values().clone();
        for (int row = 0; row < program.rows(); row++) {
            List<Link> links = links(program, row);
            double needed = links.isEmpty() ? 0 : needed(program, row, ceilings);
            for (Link link : links) {
                if (needed < (1 - WORTH_TIGHTENING) * Math.abs(values[link.entry()])) {
                    values[link.entry()] = Math.copySign(needed, values[link.entry()]);
                }
            }
        }
        return new BigM(with(program, upper, new Program.Bounds(program.rowLower, program.rowUpper), values), ceilings);
    }

    private static Program with(Program program, double[] upper, Program.Bounds rows, double[] values) {
        Program.Bounds columns = new Program.Bounds(program.lower, upper);
        return new Program(program, program.offset, program.cost, columns, rows, program.matrix.withValues(values));
    }

    /** 1 for a row with an upper bound alone, -1 for one with a lower bound alone, and otherwise 0. */
    private static int sign(Program program, int row) {
        return (Double.isFinite(program.rowUpper[row]) ? 1 : 0) - (Double.isFinite(program.rowLower[row]) ? 1 : 0);
    }

    private static List<Link> links(Program program, int row) {
        SparseMatrix matrix = program.matrix;
        int sign = sign(program, row);
        List<Link> links = new ArrayList<>();
        boolean limitsAmounts = false;
        for (int entry = matrix.start(row); entry < matrix.end(row) && sign != 0; entry++) {
            int column = matrix.index(entry);
            limitsAmounts |= sign * matrix.value(entry) > 0 && program.isAmount(column);
            if (sign * matrix.value(entry) < 0
                    && program.isInteger(column)
                    && program.lower[column] == 0
                    && program.upper[column] > 0) {
                links.add(new Link(row, entry));
            }
        }
        return limitsAmounts ? links : List.of();
    }

    /** The most by which a link's row can exceed its limit while all of its whole columns are 0. */
    private static double needed(Program program, int row, double[] ceilings) {
        SparseMatrix matrix = program.matrix;
        int sign = sign(program, row);
        double needed = sign > 0 ? -program.rowUpper[row] : program.rowLower[row];
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            double coefficient = sign * matrix.value(entry);
            needed += coefficient
                    * (coefficient > 0 ? ceilings[matrix.index(entry)] : program.lower[matrix.index(entry)]);
        }
        return Math.max(0, needed);
    }

    /** The links whose M is unlimited, or more than so many times all that their kinds of amounts are known to carry. */
    public List<Link> looseLinks(Magnitudes magnitudes, double times) {
        List<Link> loose = new ArrayList<>();
        for (int row = 0; row < program.rows(); row++) {
            List<Link> links = links(program, row);
            double most = links.isEmpty() ? 0 : times * carried(row, magnitudes);
            for (Link link : links) {
                if (Math.abs(program.matrix.value(link.entry())) > most || isUnlimited(link)) {
                    loose.add(link);
                }
            }
        }
        return loose;
    }

    private boolean isUnlimited(Link link) {
        return !BoundPropagation.isLimited(program.matrix.value(link.entry()));
    }

    private double carried(int row, Magnitudes magnitudes) {
        return limitedEntries(row)
                .mapToDouble(
                        entry -> Math.abs(program.matrix.value(entry)) * magnitudes.total(program.matrix.index(entry)))
                .max()
                .orElse(0);
    }

    /** The entries of the amounts that a link's row limits. */
    private IntStream limitedEntries(int row) {
        SparseMatrix matrix = program.matrix;
        return IntStream.range(matrix.start(row), matrix.end(row))
                .filter(entry -> sign(program, row) * matrix.value(entry) > 0 && program.isAmount(matrix.index(entry)));
    }

    /** The relaxation in which these links hold only as they would with their whole columns at the upper bound. */
    public Program lifting(List<Link> links) {
        if (links.isEmpty()) {
            return program;
        }
        double[] values = program.matrix.values().clone();
        Program.Bounds rows = new Program.Bounds(program.rowLower.clone(), program.rowUpper.clone());
        for (Link link : links) {
            double term = values[link.entry()]
                    * (isUnlimited(link) ? ProgramBuilder.INFINITY : program.upper[program.matrix.index(link.entry())]);
            (term < 0 ? rows.upper() : rows.lower())[link.row()] -= term;
            values[link.entry()] = 0;
        }
        return with(program, program.upper, rows, values);
    }

    /** The restriction in which the M of these links is so many times what their kinds of amounts are known to carry. */
    public Program capping(List<Link> links, Magnitudes magnitudes, double times) {
        double[] values = program.matrix.values().clone();
        for (Link link : links) {
            double cap = Math.min(Math.abs(values[link.entry()]), times * carried(link.row(), magnitudes));
            values[link.entry()] = Math.copySign(cap, values[link.entry()]);
        }
        return with(program, program.upper, new Program.Bounds(program.rowLower, program.rowUpper), values);
    }

    /**
     * The linear program that finds the most that the amounts behind these links can be together, each as a multiple of
     * its typical size, in any plan that is no worse than a known one.
     *
     * @param objective of that plan
     */
    public Program mostBehind(List<Link> links, Magnitudes magnitudes, double objective) {
        ProgramBuilder builder = lifting(links).relaxed().toBuilder();
        builder.clearObjective();
        builder.setMaximize(true);
        behind(links).forEach(column -> builder.addCost(column, 1 / magnitudes.size(column)));
        int row = builder.addRow(
                -ProgramBuilder.INFINITY, program.sense() * (objective - program.offset), () -> "cutoff");
        for (int column = 0; column < program.columns(); column++) {
            builder.add(row, column, program.sense() * program.cost[column]);
        }
        return builder.build();
    }

    /** @param most a bound on the optimum of {@link #mostBehind} */
    public BigM limitedTo(List<Link> links, Magnitudes magnitudes, double most) {
        ProgramBuilder builder = program.toBuilder();
        behind(links)
                .forEach(column -> builder.setBounds(
                        column,
                        program.lower[column],
                        Math.min(program.upper[column], most * magnitudes.size(column))));
        return tighten(builder.build());
    }

    private IntStream behind(List<Link> links) {
        return links.stream()
                .flatMapToInt(link -> limitedEntries(link.row()))
                .map(program.matrix::index)
                .filter(column -> program.lower[column] >= 0)
                .distinct();
    }

    /**
     * Adds {@code amount <= ceiling × open} for each amount that is tiny beside what else its site may handle, as gold
     * is beside copper, and could so pass the site while it counts as closed. The new rows come last.
     */
    public BigM withLinksForTraces(Magnitudes magnitudes) {
        BitSet traces = new BitSet();
        for (int row = 0; row < program.rows(); row++) {
            for (Link link : links(program, row)) {
                double least = LEAKING * Math.abs(program.matrix.value(link.entry()));
                limitedEntries(row)
                        .filter(entry ->
                                Math.abs(program.matrix.value(entry)) * ceilings[program.matrix.index(entry)] < least)
                        .forEach(entry -> traces.set(program.matrix.index(entry)));
            }
        }
        for (int column = 0; column < ceilings.length; column++) {
            boolean trace = traces.get(column) || ceilings[column] < LEAKING * magnitudes.size(column);
            traces.set(column, trace && ceilings[column] > 0 && program.isAmount(column));
        }
        if (traces.isEmpty()) {
            return this;
        }
        ProgramBuilder builder = program.toBuilder();
        traces.stream().forEach(column -> builder.setBounds(column, program.lower[column], ceilings[column]));
        Program bounded = builder.build();
        SparseMatrix gates = VariableUpperBounds.of(bounded, bounded.matrix.transposed(bounded.columns()));
        traces.stream().forEach(column -> {
            for (int entry = gates.start(column); entry < gates.end(column); entry++) {
                int row = builder.addRow(-ProgramBuilder.INFINITY, 0, () -> "only if open");
                builder.add(row, column, 1);
                builder.add(row, gates.index(entry), -ceilings[column]);
            }
        });
        return new BigM(builder.build(), ceilings);
    }

    /** The whole column that would have to rise to mend the link that the values break most; empty if they break none. */
    public OptionalInt leakingColumn(double[] values, Scaling scaling) {
        OptionalInt leaking = OptionalInt.empty();
        double worst = 0;
        for (int row = 0; row < program.rows(); row++) {
            double leak = Math.abs(program.excess(row, values, scaling.rowUnit(row))) / scaling.rowUnit(row);
            for (Link link : leak > worst ? links(program, row) : List.<Link>of()) {
                int column = program.matrix.index(link.entry());
                if (values[column] < program.upper[column] && leak > worst) {
                    leaking = OptionalInt.of(column);
                    worst = leak;
                }
            }
        }
        return leaking;
    }

    /** The whole column of one of these links through which a direction sends more; empty if it passes none. */
    public OptionalInt columnOnRay(List<Link> links, double[] ray) {
        return links.stream()
                .filter(link -> sign(program, link.row()) * program.activity(link.row(), ray) > 0)
                .mapToInt(link -> program.matrix.index(link.entry()))
                .findFirst();
    }

    /** The original of this program, with this one's M in place of each unlimited one; empty if that is unlimited too. */
    public Optional<Program> lendLimitsTo(Program original) {
        double[] values = original.matrix.values().clone();
        for (int row = 0; row < original.rows(); row++) {
            for (Link link : links(original, row)) {
                if (!BoundPropagation.isLimited(values[link.entry()])) {
                    values[link.entry()] = Math.copySign(needed(original, row, ceilings), values[link.entry()]);
                }
            }
        }
        Program.Bounds rows = new Program.Bounds(original.rowLower, original.rowUpper);
        return Arrays.stream(values).allMatch(BoundPropagation::isLimited)
                ? Optional.of(with(original, original.upper, rows, values))
                : Optional.empty();
    }
}
