package org.refluo.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.refluo.tables.Sheets.Sheet;

/** An XLSX or ODS workbook, and the choice of the sheet that holds a table. */
final class Workbook {
    /** Of the amounts at the top of the fullest sheet. Covers, notes and lists of contents have fewer. */
    private static final double SHARE_OF_A_DATA_SHEET = 0.1;

    private final Sheets sheets;

    private Workbook(Sheets sheets) {
        this.sheets = sheets;
    }

    static boolean isWorkbook(byte[] bytes) throws TableException {
        if (begins(bytes, "d0cf11e0a1b11ae1")) {
            throw new TableException("This is an Excel 97-2003 workbook, or one with a password. Save it as XLSX"
                    + " without a password, or as CSV.");
        }
        return begins(bytes, "504b0304");
    }

    static Workbook of(byte[] bytes) throws TableException {
        try {
            Archive archive = new Archive(bytes);
            return new Workbook(archive.has(OdsSheets.CONTENT) ? new OdsSheets(archive) : new XlsxSheets(archive));
        } catch (IOException | XMLStreamException | RuntimeException malformed) {
            throw damaged();
        }
    }

    /** The names of the visible sheets. */
    List<String> sheets() {
        return sheets.all().stream().filter(Sheet::isVisible).map(Sheet::name).toList();
    }

    /** The named sheet; without a name, the first visible one that fits the expected headings best. */
    CellGrid read(@Nullable String name, Set<String> expectedKeys, List<TableDiagnostic> faults) throws TableException {
        try {
            Sheet sheet = name == null ? likeliest(expectedKeys, faults) : named(name);
            CellGrid grid = sheets.whole(sheet);
            if (grid.lines().isEmpty()) {
                throw empty("The sheet " + NameMatching.quoted(sheet.name()));
            }
            grid.fillMergedRows();
            return grid;
        } catch (IOException | XMLStreamException | RuntimeException malformed) {
            throw damaged();
        }
    }

    String firstDataSheet() throws TableException {
        return dataSheets().stream().findFirst().orElse("");
    }

    private List<String> dataSheets() throws TableException {
        Map<String, Long> amounts = new LinkedHashMap<>();
        try {
            for (Sheet sheet : sheets.all().stream().filter(Sheet::isVisible).toList()) {
                Stream<Cell> cells = sheets.top(sheet).lines().stream().flatMap(line -> line.cells().stream());
                amounts.put(sheet.name(), cells.filter(Cell::isAmount).count());
            }
        } catch (IOException | XMLStreamException | RuntimeException malformed) {
            throw damaged();
        }
        long most = amounts.values().stream().max(Long::compare).orElse(0L);
        return amounts.entrySet().stream()
                .filter(sheet -> SHARE_OF_A_DATA_SHEET * most <= sheet.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private Sheet likeliest(Set<String> expectedKeys, List<TableDiagnostic> faults)
            throws IOException, XMLStreamException, TableException {
        List<Sheet> best = new ArrayList<>();
        long most = 0;
        for (Sheet sheet : sheets.all()) {
            long fit = sheet.isVisible() ? HeaderSearch.fit(sheets.top(sheet).lines(), expectedKeys) : -1;
            if (fit > most) {
                best.clear();
                most = fit;
            }
            if (fit == most) {
                best.add(sheet);
            }
        }
        if (best.isEmpty()) {
            throw empty("The workbook");
        }
        if (most == 0 && best.size() > 1 && !expectedKeys.isEmpty()) {
            List<String> withData = dataSheets();
            best.removeIf(sheet -> !withData.contains(sheet.name()));
        }
        if (best.size() > 1) {
            String read = best.get(0).name();
            faults.add(new TableDiagnostic(
                    "The sheet " + NameMatching.quoted(read) + " is read, but "
                            + NameMatching.quoted(best.get(1).name())
                            + " fits as well. To confirm, " + ReadOptions.advice("sheet", read)
                            + " in the model; or name the other there.",
                    CellPosition.FILE,
                    false));
        }
        return best.get(0);
    }

    private Sheet named(String name) throws TableException {
        List<Sheet> all = sheets.all();
        return Stream.concat(
                        all.stream().filter(sheet -> sheet.name().equals(name)),
                        all.stream()
                                .filter(sheet -> NameMatching.key(sheet.name()).equals(NameMatching.key(name))))
                .findFirst()
                .orElseThrow(() -> new TableException("The workbook has no sheet " + NameMatching.quoted(name)
                        + ". Choose from: "
                        + all.stream()
                                .map(sheet -> NameMatching.quoted(sheet.name()))
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    private static boolean begins(byte[] bytes, String hex) {
        byte[] mark = HexFormat.of().parseHex(hex);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }

    private static TableException empty(String subject) {
        return new TableException(subject + " is empty. It needs a row of headings, and the data under it.");
    }

    /** A malformed part shows as any unchecked exception: a number that is none, or an index out of range. */
    private static TableException damaged() {
        return new TableException("This is no XLSX or ODS workbook, or it is damaged or has a password. Open it in a"
                + " spreadsheet program and save it again as XLSX or CSV.");
    }
}
