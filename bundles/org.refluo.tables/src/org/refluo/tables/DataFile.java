package org.refluo.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A CSV, TSV, XLSX, ODS or GeoJSON file that a model reads. Its content tells which it is, not its name. */
public final class DataFile {
    private static final String RENAME = "Change the heading in the file, or the name in the model.";

    private final ReadOptions options;
    private final DecodedText decoded;
    private final @Nullable Workbook workbook;

    private DataFile(ReadOptions options, DecodedText decoded, @Nullable Workbook workbook) throws TableException {
        this.options = options;
        this.decoded = decoded;
        this.workbook = workbook;
        if (workbook == null && options.sheet() != null) {
            throw new TableException("This is a text file, so it has no sheets. Remove 'sheet' from the model.");
        }
    }

    public static DataFile read(Path file, ReadOptions options) throws TableException {
        byte[] bytes = bytes(file);
        return Workbook.isWorkbook(bytes)
                ? new DataFile(options, DecodedText.of(""), Workbook.of(bytes))
                : new DataFile(options, DecodedText.of(bytes, options.encoding()), null);
    }

    /** The encoding in which an editor should read a text file that has no byte-order mark. */
    public static Charset encodingOf(byte[] bytes) {
        try {
            CodePage page = DecodedText.of(bytes, null).codePage();
            return page == null ? StandardCharsets.UTF_8 : page.charset();
        } catch (TableException notText) {
            return StandardCharsets.UTF_8;
        }
    }

    /** The text of a file as an editor holds it. */
    public static DataFile of(String text, ReadOptions options) throws TableException {
        SizeLimits.require(text.length(), SizeLimits.CHARACTERS, "characters", CellPosition.FILE);
        return new DataFile(options, DecodedText.of(text), null);
    }

    /** Named rows with the declared columns, in the order of the declaration. */
    public Table columns(List<String> declared) throws TableException {
        RawTable table = rows(declared);
        List<Integer> columns = table.columns(declared);
        return table.selectAll(new ColumnMapping(table.nameColumn(columns), columns, false, Set.of()));
    }

    /**
     * The headings and the rows under them.
     *
     * @param expectedHeadings help to find the sheet, the separator and the header; the file need not have them
     */
    public RawTable rows(Collection<String> expectedHeadings) throws TableException {
        return table(keys(expectedHeadings), false);
    }

    /** Named rows with every column that has a heading. */
    public Table allColumns() throws TableException {
        RawTable table = rows(List.of());
        return table.selectAll(ColumnMapping.ofAllColumns(table.header()));
    }

    /**
     * Names across and down, in the file's order. The caller matches them; the known ones only help to find the
     * header, and are never taken for totals.
     */
    public Table matrix(Collection<String> knownNames) throws TableException {
        Set<String> keys = keys(knownNames);
        RawTable table = table(keys, true);
        return table.selectAll(ColumnMapping.ofMatrix(table.header(), keys, table::report));
    }

    /**
     * The cells as they stand, with or without headings.
     *
     * @param knownNames help to find the sheet and the separator
     */
    public BareTable bare(Collection<String> knownNames) throws TableException {
        List<TableDiagnostic> faults = new ArrayList<>();
        return new BareTable(grid(keys(knownNames), faults), options.decimal(), faults);
    }

    /** The text that positions count in; empty for a workbook. */
    public String text() {
        return decoded.text();
    }

    /** The visible sheets of a workbook; none for a text file. */
    public List<String> sheets() {
        return workbook == null ? List.of() : workbook.sheets();
    }

    /** The first visible sheet that is no cover or list of contents; empty for a text file. */
    public String firstDataSheet() throws TableException {
        return workbook == null ? "" : workbook.firstDataSheet();
    }

    private RawTable table(Set<String> expectedKeys, boolean isMatrix) throws TableException {
        List<TableDiagnostic> faults = new ArrayList<>();
        CellGrid grid = grid(expectedKeys, faults);
        Header header = Header.find(grid, expectedKeys, isMatrix);
        return new RawTable(
                header,
                isMatrix,
                new RawTable.Source(grid, options.decimal(), decoded.codePage(), hint(grid, header), faults));
    }

    private CellGrid grid(Set<String> expectedKeys, List<TableDiagnostic> faults) throws TableException {
        return workbook != null
                ? workbook.read(options.sheet(), expectedKeys, faults)
                : GeoJsonFeatures.isJson(decoded.text())
                        ? GeoJsonFeatures.grid(decoded.text())
                        : DelimitedText.split(decoded.text(), separator(expectedKeys), Integer.MAX_VALUE);
    }

    private char separator(Set<String> expectedKeys) {
        Character stated =
                options.separator() != null ? options.separator() : DelimitedText.declaredSeparator(decoded.text());
        return stated != null ? stated : SeparatorDetector.detect(decoded.text(), expectedKeys);
    }

    /** What to do about a missing column. */
    private String hint(CellGrid grid, Header header) {
        if (workbook != null && options.sheet() == null && workbook.sheets().size() > 1) {
            return "No other sheet of the workbook has more of the columns. " + RENAME;
        }
        if (grid.separator() != null && header.line().width() == 1) {
            return "If another sign separates the cells, name it: for example, " + ReadOptions.advice("separator", ":")
                    + " in the model.";
        }
        return RENAME;
    }

    private static Set<String> keys(Collection<String> names) {
        return names.stream().map(NameMatching::key).collect(Collectors.toSet());
    }

    private static byte[] bytes(Path file) throws TableException {
        if (!Files.isRegularFile(file)) {
            throw new TableException("There is no file '" + file + "'. Its path counts from the model's folder.");
        }
        try (InputStream input = Files.newInputStream(file)) {
            if (Files.size(file) > SizeLimits.FILE_BYTES) {
                throw SizeLimits.exceeded(SizeLimits.FILE_BYTES / SizeLimits.MEGABYTE, "MB", CellPosition.FILE);
            }
            return input.readNBytes(SizeLimits.FILE_BYTES);
        } catch (AccessDeniedException denied) {
            throw new TableException("The file '" + file + "' may not be read. Check its permissions.");
        } catch (IOException failure) {
            throw new TableException("The file '" + file + "' cannot be read (" + failure.getMessage()
                    + "). Close any program that locks it, and try again.");
        }
    }
}
