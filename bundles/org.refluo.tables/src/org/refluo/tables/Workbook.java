package org.refluo.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook, and the choice of the sheet that holds a table. */
final class Workbook {
    private final byte[] bytes;
    private final List<String> sheets;

    private Workbook(byte[] bytes, List<String> sheets) {
        this.bytes = bytes;
        this.sheets = sheets;
    }

    static boolean isWorkbook(byte[] bytes) throws TableException {
        if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
            throw new TableException("This is an Excel 97-2003 workbook, or one with a password. Save it as XLSX"
                    + " without a password, or as CSV.");
        }
        return bytes.length >= 4 && ReadableWorkbook.isOOXMLZipHeader(bytes);
    }

    static Workbook of(byte[] bytes) throws TableException {
        try {
            WorkbookScreen.check(bytes);
            try (ReadableWorkbook workbook = open(bytes)) {
                return new Workbook(
                        bytes, visible(workbook).stream().map(Sheet::getName).toList());
            }
        } catch (IOException | RuntimeException malformed) {
            throw damaged();
        }
    }

    /** The names of the visible sheets. */
    List<String> sheets() {
        return sheets;
    }

    /** The named sheet; without a name, the first visible one with the most of the expected headings. */
    CellGrid read(@Nullable String name, Set<String> expectedKeys, List<TableDiagnostic> faults) throws TableException {
        try (ReadableWorkbook workbook = open(bytes)) {
            Sheet sheet = name == null
                    ? likeliest(visible(workbook), expectedKeys, faults)
                    : named(workbook.getSheets().toList(), name);
            CellGrid grid = SheetCells.grid(sheet, Integer.MAX_VALUE);
            if (grid.lines().isEmpty()) {
                throw empty("The sheet " + NameMatching.quoted(sheet.getName()));
            }
            return grid;
        } catch (IOException | RuntimeException malformed) {
            throw damaged();
        }
    }

    private static Sheet likeliest(List<Sheet> sheets, Set<String> expectedKeys, List<TableDiagnostic> faults)
            throws IOException, TableException {
        List<Sheet> best = new ArrayList<>();
        long most = 0;
        for (Sheet sheet : sheets) {
            long matches = SheetCells.grid(sheet, Header.SEARCHED_ROWS).lines().stream()
                    .mapToLong(line -> Header.matches(line, expectedKeys))
                    .max()
                    .orElse(-1);
            if (matches > most) {
                best.clear();
                most = matches;
            }
            if (matches == most) {
                best.add(sheet);
            }
        }
        if (best.isEmpty()) {
            throw empty("The workbook");
        }
        if (best.size() > 1) {
            String read = best.get(0).getName();
            faults.add(new TableDiagnostic(
                    "The sheet " + NameMatching.quoted(read) + " is read, but "
                            + NameMatching.quoted(best.get(1).getName())
                            + " fits as well. To confirm, " + ReadOptions.advice("sheet", read)
                            + " in the model; or name the other there.",
                    CellPosition.FILE,
                    false));
        }
        return best.get(0);
    }

    private static List<Sheet> visible(ReadableWorkbook workbook) {
        return workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
    }

    private static TableException empty(String subject) {
        return new TableException(subject + " is empty. It needs a row of headings, and the data under it.");
    }

    /** The library reports a malformed part with whatever unchecked exception it runs into. */
    private static TableException damaged() {
        return new TableException("This is not an XLSX workbook, or it is damaged. Open it in a spreadsheet program"
                + " and save it again as XLSX or CSV.");
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        }
    }

    private static Sheet named(List<Sheet> sheets, String name) throws TableException {
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.getName().equals(name)),
                        sheets.stream()
                                .filter(sheet ->
                                        NameMatching.key(sheet.getName()).equals(NameMatching.key(name))))
                .findFirst()
                .orElseThrow(() -> new TableException("The workbook has no sheet " + NameMatching.quoted(name)
                        + ". Choose from: "
                        + sheets.stream()
                                .map(sheet -> NameMatching.quoted(sheet.getName()))
                                .collect(Collectors.joining(", "))
                        + "."));
    }
}
