package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/** A whole matrix of pairwise judgments: how many times each row's criterion matters more than each column's. */
final class Judgments {
    /** Lets 0.33 pass for a third, 0.14 for a seventh and 0.13 for an eighth: half a unit in the second decimal. */
    private static final double ROUNDING = 0.005 + 1e-9;

    private final List<Criterion> criteria;
    private final Uncertain[][] values;

    /** The cells as written; null for a reciprocal that was left out, and in a merged matrix. */
    private final @Nullable Rating[][] written;

    private final String suffix;

    private Judgments(List<Criterion> criteria, String suffix) {
        this.criteria = criteria;
        this.suffix = suffix;
        values = new Uncertain[criteria.size()][criteria.size()];
        written = new Rating[criteria.size()][criteria.size()];
    }

    /** Each judge's matrix, checked, and in the order of the first judge's rows. */
    static List<Judgments> of(WeightingContext weighing) {
        List<Criterion> criteria = weighing.criteria();
        List<Judgments> all = new ArrayList<>();
        for (Judge judge : weighing.problem().judges()) {
            Judgments judgments = new Judgments(criteria, judge.suffix());
            judgments.read(judge, weighing);
            judgments.completeAndCheck(weighing);
            judgments.show(
                    weighing, "Judgments" + judge.suffix(), "How many times the row matters more than the column.");
            all.add(judgments);
        }
        return all;
    }

    /** The judges' matrices merged cell by cell with the geometric mean (Aczél and Saaty, 1983). */
    static Judgments merge(List<Judgments> judges, WeightingContext weighing) {
        if (judges.size() == 1) {
            return judges.get(0);
        }
        Judgments merged = new Judgments(judges.get(0).criteria, "");
        for (int at = 0; at < merged.size(); at++) {
            int row = at;
            Arrays.setAll(
                    merged.values[row],
                    column -> geometricMean(
                            judges.stream().map(judge -> judge.at(row, column)).toList()));
        }
        merged.show(weighing, "Merged judgments", "The geometric mean of the judges' cells.");
        return merged;
    }

    static Uncertain geometricMean(List<Uncertain> values) {
        Uncertain exponent = Uncertain.of(1.0 / values.size());
        return values.stream().map(value -> value.pow(exponent)).reduce(Uncertain.ONE, Uncertain::times);
    }

    /** A ratio as a modeller would write it: {@code 3}, {@code 1/3}, {@code (2, 3, 4)}. */
    static String text(Uncertain ratio) {
        double inverse = 1 / ratio.low();
        boolean unitFraction = ratio.isCrisp() && inverse > 1.5 && Math.abs(inverse - Math.rint(inverse)) < 1e-6;
        return unitFraction ? "1/" + Numbers.plain(Math.rint(inverse)) : ratio.toString();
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
                                        ? ": one for each criterion."
                                        : ", or " + (size() - at) + " from the diagonal on."),
                        row.origin());
            }
            for (int column = first; column < size(); column++) {
                put(place[at], place[column], row.cells().get(column - first), weighing);
            }
        }
    }

    private void put(int row, int column, Rating cell, WeightingContext weighing) {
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
                            + text(cell.value()) + ". It is used as written.",
                    cell.origin(),
                    "1");
        }
        written[row][column] = cell;
        values[row][column] = cell.value();
    }

    private void completeAndCheck(WeightingContext weighing) {
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column < row; column++) {
                Rating lower = written[row][column];
                Rating upper = written[column][row];
                if (lower == null) {
                    values[row][column] = values[column][row].reciprocal();
                } else if (upper == null) {
                    values[column][row] = values[row][column].reciprocal();
                } else if (!areReciprocal(lower.value(), upper.value())) {
                    String expected = reciprocalText(upper);
                    weighing.warn(
                            "not-reciprocal",
                            "The judgment of " + pair(row, column) + " is " + cellText(lower) + ", but that of "
                                    + pair(column, row) + " is " + cellText(upper) + ", whose reciprocal is "
                                    + expected + ". Both are used as written; correct one of them.",
                            lower.origin(),
                            expected);
                }
            }
        }
    }

    private static String cellText(Rating cell) {
        String term = cell.term();
        return (term == null ? "" : term + " = ") + text(cell.value());
    }

    private static String reciprocalText(Rating cell) {
        String term = cell.term();
        if (term != null && term.matches("[\\p{L}_][\\p{L}\\p{N}_]*")) {
            return "1/" + term;
        }
        Uncertain value = cell.value();
        return !value.isCrisp() && value.mode() > 1 ? "1/" + value : text(value.reciprocal());
    }

    private static boolean areReciprocal(Uncertain one, Uncertain other) {
        return areReciprocal(one.low(), other.high())
                && areReciprocal(one.coreLow(), other.coreHigh())
                && areReciprocal(one.coreHigh(), other.coreLow())
                && areReciprocal(one.high(), other.low());
    }

    /** Whether two numbers can be a pair of reciprocals, each rounded or cut off (0.16, 0.66) to two decimals. */
    private static boolean areReciprocal(double one, double other) {
        double small = Math.min(one, other);
        double large = Math.max(one, other);
        double excess = small - 1 / large;
        double slack = ROUNDING / (large * large);
        return excess <= ROUNDING + slack && excess > -2 * ROUNDING && Math.abs(small * large - 1) < 0.06;
    }

    private void show(WeightingContext weighing, String title, String formula) {
        weighing.show(
                title, formula, criteria, criteria.stream().map(Criterion::name).toList(), this::at);
    }
}
