package org.refluo.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.tables.Table.Row;

/**
 * Finds rows that are the sums of the rows next to them although no label says so, as regions are among their
 * districts. Round numbers often add up by chance, so a sum counts only if it has many digits, or if such sums divide
 * the whole table into groups.
 */
final class Subtotals {
    private static final int LISTED = 8;

    /** With so many more digits than there are tries, about one table in a thousand has a sum by chance. */
    private static final int SPARE_DIGITS = 4;

    /** Sums of ratings on a short scale mean nothing. */
    private static final double LEAST_SUM = 10;

    private final double[] values;

    /** Of the values before each index. */
    private final double[] sums;

    private Subtotals(double[] values) {
        this.values = values;
        sums = new double[values.length + 1];
        for (int row = 0; row < values.length; row++) {
            sums[row + 1] = sums[row] + values[row];
        }
    }

    /** @param amounts which of each row's values may be amounts */
    static List<TableDiagnostic> warnings(List<Row> rows, List<Integer> amounts) {
        int count = rows.size();
        double digits = Math.log10(Math.max(1.0, (double) count * amounts.size())) + SPARE_DIGITS;
        SortedSet<Integer> found = new TreeSet<>();
        Map<List<Integer>, Integer> columnsByGrouping = new HashMap<>();
        int summable = 0;
        for (int column : amounts) {
            double[] down = rows.stream()
                    .mapToDouble(row -> row.values().get(column).number())
                    .map(value -> Double.isNaN(value) ? 0 : value)
                    .toArray();
            if (Arrays.stream(down).anyMatch(value -> value < 0)
                    || Arrays.stream(down).sum() == 0) {
                continue;
            }
            summable++;
            Subtotals above = new Subtotals(down);
            Subtotals below = new Subtotals(IntStream.range(0, count)
                    .mapToDouble(row -> down[count - 1 - row])
                    .toArray());
            found.addAll(above.withGrandTotal(above.exactSums(digits)));
            found.addAll(mirrored(below.withGrandTotal(below.exactSums(digits)), count));
            columnsByGrouping.merge(above.withGrandTotal(above.grouping()), 1, Integer::sum);
            columnsByGrouping.merge(mirrored(below.withGrandTotal(below.grouping()), count), 1, Integer::sum);
        }
        for (Map.Entry<List<Integer>, Integer> grouping : columnsByGrouping.entrySet()) {
            if (2 * grouping.getValue() >= summable) {
                found.addAll(grouping.getKey());
            }
        }
        if (found.size() < 2) {
            return List.of();
        }
        String names = found.stream()
                .limit(LISTED)
                .map(row -> rows.get(row).name().quoted())
                .collect(Collectors.joining(", "));
        return List.of(TableDiagnostic.warning(
                rows.get(found.first()).name(),
                "The rows " + names + (found.size() > LISTED ? " and more" : "") + " are sums of other rows, but are"
                        + " read as data. If they hold totals, leave them out with 'where' after the file's name."));
    }

    private List<Integer> exactSums(double leastDigits) {
        return IntStream.range(0, values.length)
                .filter(row -> groupEnd(row) > 0 && digits(values[row]) >= leastDigits)
                .boxed()
                .toList();
    }

    /** The heads of two or more groups that make up the table, perhaps under a grand total. */
    private List<Integer> grouping() {
        for (int first = 0; first < 2; first++) {
            List<Integer> heads = new ArrayList<>();
            int row = first;
            while (row >= 0 && row < values.length) {
                heads.add(row);
                row = values[row] < LEAST_SUM ? -1 : groupEnd(row);
            }
            if (row == values.length && heads.size() > 1) {
                return heads;
            }
        }
        return List.of();
    }

    private List<Integer> withGrandTotal(List<Integer> heads) {
        double total = heads.stream().mapToDouble(row -> values[row]).sum();
        List<Integer> all = new ArrayList<>(heads);
        if (heads.size() > 1 && Math.abs(total - values[0]) <= tolerance(total)) {
            all.add(0, 0);
        }
        return all;
    }

    /** Where the rows end that follow this one and add up to it, if they are several and unlike; else -1. */
    private int groupEnd(int head) {
        double most = sums[head + 1] + values[head] + tolerance(values[head]);
        int end = head + 1;
        int beyond = sums.length;
        while (end + 1 < beyond) {
            int middle = (end + beyond) >>> 1;
            if (sums[middle] <= most) {
                end = middle;
            } else {
                beyond = middle;
            }
        }
        if (values[head] == 0 || Math.abs(sums[end] - sums[head + 1] - values[head]) > tolerance(values[head])) {
            return -1;
        }
        int last = Math.min(end, head + 1 + Header.SEARCHED_ROWS);
        return Arrays.stream(values, head + 1, last)
                                .filter(value -> value > 0)
                                .distinct()
                                .count()
                        > 1
                ? end
                : -1;
    }

    /** Published sums are taken before their parts are rounded. */
    private static double tolerance(double sum) {
        return sum >= 1e5 ? 2 : 1e-9 * sum;
    }

    /** How many significant digits have to agree. */
    private static double digits(double sum) {
        double unit = 1e-6;
        while (unit < sum && Math.abs(Math.IEEEremainder(sum, 10 * unit)) < 1e-7) {
            unit *= 10;
        }
        return Math.log10(sum / Math.max(unit, 2 * tolerance(sum)));
    }

    private static List<Integer> mirrored(List<Integer> rows, int count) {
        return rows.stream().map(row -> count - 1 - row).toList();
    }
}
