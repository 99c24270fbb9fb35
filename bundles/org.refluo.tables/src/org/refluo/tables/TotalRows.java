package org.refluo.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.tables.Table.Row;

/** Keeps rows of totals, subtotals and averages from passing as data. */
final class TotalRows {
    private static final Set<String> LABELS = Stream.of(
                    ("total totals subtotal grandtotal sum sums overall average mean"
                                    + " avg summe gesamt gesamtsumme insgesamt zwischensumme ergebnis gesamtergebnis mittelwert"
                                    + " durchschnitt somme moyenne totale totaal totalt suma soma summa razem ogółem celkem"
                                    + " összesen yhteensä ukupno svega zbir skupaj toplam geneltoplam ortalama σύνολο укупно"
                                    + " итого всего 合计 合計 总计 σ ∑")
                            .split(" "))
            .map(NameMatching::key)
            .collect(Collectors.toUnmodifiableSet());

    private static final Pattern SETTING =
            Pattern.compile("(?:criteri(?:a|on))?(?:weights?|weighting|types?|directions?"
                    + "|impacts?|min/?max|max/?min|benefit/cost|cost/benefit|gewichte?|gewichtung|poids|pesos?)");
    private static final int SETTING_ROWS = 4;

    /** Words for a total that also name towns. */
    private static final Set<String> PLACES = Set.of("soma", "suma", "summa");

    /** Fewer rows add up to another by chance too often. */
    private static final int ROWS_FOR_SUSPICION = 3;

    /** The share by which a total may differ from the sum of rows that were rounded after it was taken. */
    private static final double ROUNDING = 1e-3;

    private TotalRows() {}

    static boolean isLabel(String name) {
        return LABELS.contains(NameMatching.key(name.endsWith(":") ? name.substring(0, name.length() - 1) : name));
    }

    /** The rows that have names and are no totals; each other row gets a fault. */
    static List<Row> without(List<Row> read, List<Cell> headings, ColumnMapping layout, List<TableDiagnostic> faults) {
        List<Row> rows = layout.isMatrix() ? read : withoutSettings(read, faults);
        int width = layout.valueColumns().size();
        List<Row> plain = rows.stream().filter(row -> !isSuspect(row, layout)).toList();
        Sums all = new Sums(width);
        plain.forEach(all::add);
        if (plain.size() == rows.size()) {
            warnOfUnlabelled(rows, all, headings, layout, faults);
            return rows;
        }
        Sums above = new Sums(width);
        Sums group = new Sums(width);
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            Cell name = row.name();
            boolean suspect = isSuspect(row, layout);
            if (suspect && (all.explain(row) || above.explain(row) || group.explain(row) || isBareLabel(row))) {
                faults.add(TableDiagnostic.warning(
                        name,
                        (name.isEmpty() ? "This row without a name" : "The row " + name.quoted())
                                + " is taken for totals of other rows, and left out. Delete it from the file."));
                group = new Sums(width);
            } else if (suspect && name.isEmpty()) {
                faults.add(TableDiagnostic.error(name, "This row has values but no name. Name it, or delete it."));
            } else if (suspect && isLabel(name.text()) && !PLACES.contains(NameMatching.key(name.text()))) {
                faults.add(TableDiagnostic.error(
                        name,
                        name.quoted() + " looks like a row of totals, though the other rows do not add up to it."
                                + " Delete the row or, if it is data, give it a longer name."));
            } else {
                kept.add(row);
                above.add(row);
                group.add(row);
                if (suspect
                        && row == rows.get(rows.size() - 1)
                        && isLabel(name.text().split(" ")[0])) {
                    faults.add(readAsData(name, "is named like a row of totals"));
                }
            }
        }
        warnOfUnlabelled(kept, above, headings, layout, faults);
        return kept;
    }

    private static void warnOfUnlabelled(
            List<Row> rows, Sums sums, List<Cell> headings, ColumnMapping layout, List<TableDiagnostic> faults) {
        if (!layout.isMatrix() && rows.size() > ROWS_FOR_SUSPICION) {
            for (Row end : List.of(rows.get(0), rows.get(rows.size() - 1))) {
                if (sums.areTwice(end, headings)) {
                    faults.add(readAsData(end.name(), "is the sum of all the other rows"));
                }
            }
        }
    }

    private static List<Row> withoutSettings(List<Row> rows, List<TableDiagnostic> faults) {
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            if (describesColumns(row, rows)) {
                faults.add(TableDiagnostic.warning(
                        row.name(),
                        "The row " + row.name().quoted() + " is taken for a setting of each criterion, and left out."
                                + " Weights and directions belong in the model; if it is a location, give it a longer"
                                + " name."));
            } else {
                kept.add(row);
            }
        }
        return kept;
    }

    /** Tables for a ranking often carry the criteria's weights and directions above or below the alternatives. */
    private static boolean describesColumns(Row row, List<Row> rows) {
        boolean atEdge = row.index() - rows.get(0).index() < SETTING_ROWS
                || rows.get(rows.size() - 1).index() - row.index() < SETTING_ROWS;
        return atEdge
                && SETTING.matcher(NameMatching.key(
                                NameMatching.withoutUnit(row.name().text())))
                        .matches();
    }

    private static TableDiagnostic readAsData(Cell name, String reason) {
        return TableDiagnostic.warning(
                name,
                name.quoted() + " " + reason
                        + ", but is read as data. If it holds totals, delete it, or leave it out with 'where'.");
    }

    private static boolean isSuspect(Row row, ColumnMapping layout) {
        String name = row.name().text();
        boolean labelled = isLabel(name)
                || (name.indexOf(' ') > 0 && Arrays.stream(name.split(" ")).anyMatch(TotalRows::isLabel));
        return name.isEmpty() || (labelled && !layout.knownKeys().contains(NameMatching.key(name)));
    }

    /** The totals are in columns that the model does not read. */
    private static boolean isBareLabel(Row row) {
        return isLabel(row.name().text()) && row.values().stream().allMatch(Cell::isEmpty);
    }

    /** The sums of some rows' plain numbers, by column. */
    private static final class Sums {
        private final double[] sums;
        private final int[] counts;

        Sums(int width) {
            sums = new double[width];
            counts = new int[width];
        }

        void add(Row row) {
            for (int column = 0; column < sums.length; column++) {
                double number = row.values().get(column).number();
                if (!Double.isNaN(number)) {
                    sums[column] += number;
                    counts[column]++;
                }
            }
        }

        /** Whether most of the row's numbers are these sums or their means, as far as it shows them. */
        boolean explain(Row row) {
            int balance = 0;
            boolean any = false;
            for (int column = 0; column < sums.length; column++) {
                Cell cell = row.values().get(column);
                if (cell.number() != 0 && !Double.isNaN(cell.number())) {
                    boolean mean = isLabel(row.name().text()) && shows(cell, sums[column] / counts[column]);
                    boolean agrees = counts[column] > 0 && (shows(cell, sums[column]) || mean);
                    agrees &= counts[column] > 1 || !row.name().isEmpty();
                    any |= agrees;
                    balance += agrees ? 1 : -1;
                }
            }
            return any && (balance >= 0 || isLabel(row.name().text()));
        }

        /** Whether the row, which is among those summed, equals the sum of the others in each of its amounts. */
        boolean areTwice(Row row, List<Cell> headings) {
            boolean any = false;
            for (int column = 0; column < sums.length; column++) {
                double number = row.values().get(column).number();
                if (number != 0
                        && !Double.isNaN(number)
                        && Axis.headed(headings.get(column).text()) == null) {
                    if (Math.abs(sums[column] - 2 * number) > ROUNDING * Math.abs(number)) {
                        return false;
                    }
                    any = true;
                }
            }
            return any;
        }

        private static boolean shows(Cell cell, double exact) {
            String text = cell.text();
            double lastDigit = text.contains("e")
                    ? 0
                    : new BigDecimal(text.replace("%", "")).ulp().doubleValue() / (text.endsWith("%") ? 100 : 1);
            return Math.abs(cell.number() - exact) <= lastDigit / 2 + 1e-9 * Math.abs(exact);
        }
    }
}
