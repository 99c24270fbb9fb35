package org.refluo.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a sheet: formulas by their saved results, numbers as stored and not as shown. */
final class SheetCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_PARTS = Pattern.compile("[dmyhsDMYHS]");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private SheetCells() {}

    /** Reads rows until so many of them hold something. */
    static CellGrid grid(Sheet sheet, int most) throws IOException, TableException {
        CellGrid grid = new CellGrid(null);
        int previous = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> rows = stream.iterator(); grid.lines().size() < most && rows.hasNext(); ) {
                Row row = rows.next();
                int number = Math.max(row.getRowNum(), previous + 1);
                if (number > previous + 1) {
                    grid.addGap();
                }
                previous = number;
                grid.add(cells(row, number));
            }
        }
        return grid;
    }

    /** Up to the last cell that holds something. */
    private static List<Cell> cells(Row row, int number) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.hasCell(column) ? cell(row.getCell(column), number, column + 1) : null;
            if (cell != null && !cell.isEmpty()) {
                while (cells.size() < column) {
                    cells.add(new Cell("", Cell.Kind.TEXT, number, cells.size() + 1, -1, 0));
                }
                cells.add(cell);
            }
        }
        return cells;
    }

    private static Cell cell(org.dhatim.fastexcel.reader.Cell stored, int row, int column) {
        Object value = stored.getValue();
        String text = stored.getRawValue() == null ? "" : stored.getRawValue();
        Cell.Kind kind = Cell.Kind.TEXT;
        if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            boolean date = isDateFormat(stored.getDataFormatString()) && Math.abs(number.doubleValue()) < 3e6;
            kind = date ? Cell.Kind.DATE : Cell.Kind.NUMBER;
            text = date ? date(stored, number.doubleValue()) : spelt(number.doubleValue());
        } else if (value instanceof Boolean truth) {
            kind = Cell.Kind.NUMBER;
            text = truth ? "1" : "0";
        } else if (value == null && stored.getType() == CellType.FORMULA && isUncalculated(stored)) {
            kind = Cell.Kind.UNCALCULATED;
            text = "=" + stored.getFormula();
        } else if (text.contains("_x")) {
            text = ESCAPE.matcher(text)
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        }
        return new Cell(NameMatching.tidy(text), kind, row, column, -1, 0);
    }

    /** Libraries save a formula with an empty result or none; so does Excel, but only where the formula gives "". */
    private static boolean isUncalculated(org.dhatim.fastexcel.reader.Cell stored) {
        return stored.getFormula() != null
                && (stored.getRawValue() == null || !stored.getFormula().contains("\"\""));
    }

    private static String spelt(double number) {
        BigDecimal shortest = BigDecimal.valueOf(number).stripTrailingZeros();
        return Math.abs(shortest.scale()) < 25
                ? shortest.toPlainString()
                : shortest.toString().replace("E+", "e").replace('E', 'e');
    }

    private static String date(org.dhatim.fastexcel.reader.Cell stored, double serial) {
        if (stored.getType() != CellType.NUMBER) {
            return spelt(serial);
        }
        LocalDateTime moment = stored.asDate();
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    private static boolean isDateFormat(@Nullable String format) {
        return format != null
                && DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
}
