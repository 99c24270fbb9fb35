package org.refluo.optimization.weights;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/**
 * A matrix of pairwise judgments: how many times each row's criterion matters more than each column's. Its gaps are
 * filled if the judgments connect all criteria.
 */
final class Judgments {
    /** Filling gaps takes work that grows with the fourth power of this. */
    private static final int MOST_ROWS_WITH_GAPS = 60;

    private final List<Criterion> criteria;
    private final Uncertain[][] values;

    /** The cells as written; null for a reciprocal that was left out, and in a merged matrix. */
    private final @Nullable Rating[][] written;

    /** Whether a pair is judged, one way round or the other. */
    private final boolean[][] known;

    private final String suffix;
    private final Completion completion;

    private Judgments(List<Criterion> criteria, String suffix, Completion completion) {
        this.criteria = criteria;
        this.suffix = suffix;
        this.completion = completion;
        values = new Uncertain[criteria.size()][criteria.size()];
        written = new Rating[criteria.size()][criteria.size()];
        known = new boolean[criteria.size()][criteria.size()];
        for (int row = 0; row < values.length; row++) {
            Arrays.fill(values[row], Uncertain.ONE);
            known[row][row] = true;
        }
    }

    /** Each judge's matrix, checked, and in the order of the first judge's rows. */
    static List<Judgments> of(WeightingContext weighing, Completion completion) {
        List<Criterion> criteria = weighing.criteria();
        List<Judgments> all = new ArrayList<>();
        for (Judge judge : weighing.problem().judges()) {
            Judgments judgments = new Judgments(criteria, judge.suffix(), completion);
            judgments.read(judge, weighing);
            judgments.addReciprocals(weighing);
            judgments.requireFillable(weighing);
            judgments.fillGaps();
            judgments.show(
                    weighing,
                    "Judgments" + judge.suffix(),
                    "How many times the row " + (weighing.problem().ofSites() ? "is better" : "matters more")
                            + " than the column.");
            all.add(judgments);
        }
        return all;
    }

    /**
     * The judges' matrices merged cell by cell, each over the judges who judged it.
     *
     * @throws ModelException unless they connect all criteria
     */
    static Judgments merge(List<Judgments> judges, WeightingContext weighing) {
        Judgments merged = judges.get(0);
        if (judges.size() > 1) {
            merged = new Judgments(merged.criteria, "", merged.completion);
            double[] counts = weighing.problem().judgeWeights();
            for (int row = 0; row < merged.size(); row++) {
                for (int column = 0; column < merged.size(); column++) {
                    List<Rating> cells = new ArrayList<>();
                    for (Judgments judge : judges) {
                        cells.add(
                                judge.known[row][column]
                                        ? Rating.of(judge.at(row, column), Origin.NONE)
                                        : Rating.missing(Origin.NONE));
                    }
                    Optional<Uncertain> mean = weighing.problem().merge().ofGiven(cells, counts);
                    merged.known[row][column] = mean.isPresent();
                    merged.values[row][column] = mean.orElse(Uncertain.ONE);
                }
            }
            merged.fillGaps();
            merged.show(
                    weighing, "Merged judgments", "The " + weighing.problem().meanName() + " of the judges' cells.");
        }
        merged.requireConnected(weighing);
        merged.reportGaps(weighing);
        return merged;
    }

    /** The modes if one pair were judged otherwise, or with null not at all, and the gaps were filled afresh. */
    double[][] modesWith(int row, int column, @Nullable Double ratio) {
        Judgments other = new Judgments(criteria, suffix, completion);
        Arrays.setAll(other.values, at -> values[at].clone());
        Arrays.setAll(other.known, at -> known[at].clone());
        other.known[row][column] = ratio != null;
        other.known[column][row] = ratio != null;
        if (ratio != null) {
            other.values[row][column] = Uncertain.of(ratio);
            other.values[column][row] = Uncertain.of(1 / ratio);
        }
        other.fillGaps();
        return other.modes();
    }

    boolean isKnown(int row, int column) {
        return known[row][column];
    }

    boolean hasGaps() {
        return !gaps().isEmpty();
    }

    boolean isConnected() {
        return reachedFromFirst().size() == size();
    }

    /** The row and column of each pair that is not judged, above the diagonal. */
    private List<int[]> gaps() {
        return Completion.gaps(known);
    }

    private Set<Integer> reachedFromFirst() {
        Set<Integer> reached = new HashSet<>(Set.of(0));
        Deque<Integer> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            boolean[] judged = known[open.pop()];
            IntStream.range(0, size())
                    .filter(column -> judged[column] && reached.add(column))
                    .forEach(open::push);
        }
        return reached;
    }

    private void fillGaps() {
        if (hasGaps() && isConnected()) {
            completion.fill(values, known);
        }
    }

    private void requireFillable(WeightingContext weighing) {
        if (size() > MOST_ROWS_WITH_GAPS && hasGaps()) {
            throw new ModelException(
                    "too-large",
                    "Judgments may be left out of a matrix of up to " + MOST_ROWS_WITH_GAPS + " rows, and this has "
                            + size() + ". Judge every pair, or split the rows into groups.",
                    weighing.problem().origin());
        }
    }

    private void requireConnected(WeightingContext weighing) {
        Set<Integer> reached = reachedFromFirst();
        if (reached.size() < size()) {
            List<String> near = IntStream.range(0, size())
                    .filter(reached::contains)
                    .mapToObj(at -> criteria.get(at).name())
                    .toList();
            List<String> far = criteria.stream()
                    .map(Criterion::name)
                    .filter(name -> !near.contains(name))
                    .toList();
            throw new ModelException(
                    "missing-cell",
                    "No chain of judgments connects " + Phrases.and(near) + " with " + Phrases.and(far)
                            + ", so they cannot be weighed against each other. Judge one such pair, such as "
                            + near.get(0) + " over " + far.get(0) + ".",
                    weighing.problem().origin());
        }
    }

    private void reportGaps(WeightingContext weighing) {
        if (hasGaps()) {
            weighing.add(new MethodDetail.Rows(
                    "filled",
                    "Filled pairs",
                    gaps().stream()
                            .map(gap -> List.<MethodDetail>of(
                                    new MethodDetail.Word(
                                            "row", "Row", criteria.get(gap[0]).name()),
                                    new MethodDetail.Word(
                                            "column",
                                            "Column",
                                            criteria.get(gap[1]).name()),
                                    new MethodDetail.Figure(
                                            "value", "Value", at(gap[0], gap[1]).mode())))
                            .toList()));
        }
    }

    List<Criterion> criteria() {
        return criteria;
    }

    int size() {
        return criteria.size();
    }

    Uncertain at(int row, int column) {
        return values[row][column];
    }

    List<Uncertain> row(int row) {
        return List.of(values[row]);
    }

    @Nullable
    Rating written(int row, int column) {
        return written[row][column];
    }

    /** Such as {@code " of judge Ecologist"}, or nothing. */
    String suffix() {
        return suffix;
    }

    /** Such as {@code income over noise}. */
    String pair(int row, int column) {
        return criteria.get(row).name() + " over " + criteria.get(column).name();
    }

    double[][] modes() {
        return modes(values);
    }

    static double[][] modes(Uncertain[][] values) {
        return Arrays.stream(values)
                .map(row -> Arrays.stream(row).mapToDouble(Uncertain::mode).toArray())
                .toArray(double[][]::new);
    }

    private void read(Judge judge, WeightingContext weighing) {
        List<String> names = criteria.stream().map(Criterion::name).toList();
        int[] place = judge.rows().stream()
                .mapToInt(row -> names.indexOf(row.criterion().name()))
                .toArray();
        for (int at = 0; at < size(); at++) {
            Judge.Row row = judge.rows().get(at);
            int first = size() - row.cells().size();
            if (first != 0 && first != at) {
                throw new ModelException(
                        "missing-cell",
                        "The row of " + row.criterion().name() + " has "
                                + Phrases.count(row.cells().size(), "judgment") + ", but needs " + size()
                                + (at == 0
                                        ? ": one for each " + weighing.problem().noun() + "."
                                        : ", or " + (size() - at) + " from the diagonal on."),
                        row.origin());
            }
            for (int column = first; column < size(); column++) {
                put(place[at], place[column], row.cells().get(column - first), weighing);
            }
        }
    }

    private void put(int row, int column, Rating cell, WeightingContext weighing) {
        if (cell.isMissing()) {
            return;
        }
        if (cell.value().low() <= 0) {
            throw new ModelException(
                    "negative-value",
                    "The judgment of " + pair(row, column) + " is " + cell.value()
                            + ", but a judgment is a ratio above zero. Write 1 for equal, or 1/3 for a third as much.",
                    cell.origin());
        }
        if (row == column && cell.value().membership(1) < 1) {
            weighing.warn(
                    "not-reciprocal",
                    "This cell compares " + criteria.get(row).name() + " with itself, so it should be 1, not "
                            + Ratios.text(cell.value()) + ". It is used as written.",
                    cell.origin(),
                    "1");
        }
        written[row][column] = cell;
        known[row][column] = true;
        known[column][row] = true;
        values[row][column] = cell.value();
    }

    private void addReciprocals(WeightingContext weighing) {
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column < row; column++) {
                Rating lower = written[row][column];
                Rating upper = written[column][row];
                if (lower == null) {
                    values[row][column] = values[column][row].reciprocal();
                } else if (upper == null) {
                    values[column][row] = values[row][column].reciprocal();
                } else if (!Ratios.areReciprocal(lower.value(), upper.value())) {
                    String expected = Ratios.reciprocalText(upper);
                    weighing.warn(
                            "not-reciprocal",
                            "The judgment of " + pair(row, column) + " is " + Ratios.cellText(lower) + ", but that of "
                                    + pair(column, row) + " is " + Ratios.cellText(upper) + ", whose reciprocal is "
                                    + expected + ". Both are used as written; correct one of them.",
                            lower.origin(),
                            expected);
                }
            }
        }
    }

    private void show(WeightingContext weighing, String title, String formula) {
        String gaps = "";
        if (hasGaps()) {
            gaps = " Not judged, and " + (isConnected() ? "filled " + completion.phrase() : "shown as 1") + ": "
                    + Phrases.and(
                            gaps().stream().map(gap -> pair(gap[0], gap[1])).toList()) + ".";
        }
        weighing.show(
                title,
                formula + gaps,
                criteria,
                criteria.stream().map(Criterion::name).toList(),
                this::at);
    }
}
