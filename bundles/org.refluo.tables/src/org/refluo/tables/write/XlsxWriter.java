package org.refluo.tables.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a workbook with a frozen, filterable header on each sheet. A table too long for one sheet takes several. */
public final class XlsxWriter {
    static final String HEADING_FILL = "E8EDF2";

    /** In characters: a wider table prints across the page. */
    private static final int PORTRAIT_WIDTH = 95;

    /** Keeps a heading clear of its filter button, and the figures below it clear of the next column. */
    private static final int FIGURE_INDENT = 2;

    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 60;
    private static final int WRAPPED_LINE = 58;
    private static final double LINE_HEIGHT = 15;
    private static final double TALLEST_ROW = 409;
    private static final Pattern MERGED_CELLS = Pattern.compile("(?:<mergeCell [^>]*/>)++");
    private static final int ROWS_PER_SHEET = Worksheet.MAX_ROWS - 1;
    private static final int ROWS_PER_FLUSH = 5_000;
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private XlsxWriter() {}

    /** Leaves the stream open. */
    public static void write(List<OutputSheet> sheets, OutputStream output) throws IOException {
        write(null, sheets.isEmpty() ? List.of(new OutputSheet("", List.of(), List.of())) : sheets, output);
    }

    /** The same, after a cover if there is one. */
    public static void write(@Nullable CoverSheet cover, List<OutputSheet> sheets, OutputStream output)
            throws IOException {
        Set<String> taken = new HashSet<>(Set.of("history"));
        String coverName = cover == null ? "" : freeName(cover.name(), cover.name(), taken);
        List<OutputSheet> parts = new ArrayList<>();
        List<CoverSheet.Entry> entries = new ArrayList<>();
        for (OutputSheet sheet : sheets) {
            int size = sheet.rows().size();
            for (int first = 0; first == 0 || first < size; first += ROWS_PER_SHEET) {
                List<List<CellValue>> rows = sheet.rows().subList(first, Math.min(size, first + ROWS_PER_SHEET));
                String name = freeName(sheet.name(), sheet.shortName(), taken);
                parts.add(new OutputSheet(name, sheet.headings(), rows));
                entries.add(new CoverSheet.Entry(name, sheet.name(), rows.size()));
            }
        }
        ByteArrayOutputStream dated = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(dated, "Refluo", null)) {
            workbook.setCompressionLevel(1);
            if (cover != null) {
                cover.fill(workbook.newWorksheet(coverName), entries);
            }
            for (OutputSheet part : parts) {
                fill(workbook.newWorksheet(part.name()), part.headings(), part.rows());
            }
        }
        copyUndated(dated.toByteArray(), cover != null, output);
    }

    /** Not every spreadsheet fits a row to its wrapped text by itself. */
    static void fitLines(Worksheet sheet, int row, int lines) {
        sheet.rowHeight(row, Math.min(TALLEST_ROW, LINE_HEIGHT * lines + 2));
    }

    /** On as many pages down as it takes, each with the sheet's name and its number. */
    static void printAtPageWidth(Worksheet sheet, boolean landscape) {
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation(landscape ? "landscape" : "portrait");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.footer("sheetname", Position.LEFT);
        sheet.footer("page 1 of ?", Position.RIGHT);
    }

    private static void fill(Worksheet sheet, List<String> headings, List<List<CellValue>> rows) throws IOException {
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> width(headings.get(column), rows, column))
                .toArray();
        printAtPageWidth(sheet, IntStream.of(widths).sum() > PORTRAIT_WIDTH);
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(0, column, escaped(headings.get(column)));
            int at = column;
            boolean figures = rows.stream().anyMatch(row -> at < row.size() && row.get(at) instanceof CellValue.Figure);
            sheet.style(0, column)
                    .bold()
                    .fillColor(HEADING_FILL)
                    .horizontalAlignment(figures ? "right" : "left")
                    .indent(figures ? FIGURE_INDENT : 0)
                    .set();
            sheet.width(column, widths[column]);
        }
        if (!headings.isEmpty()) {
            sheet.freezePane(0, 1);
            sheet.repeatRows(0);
            sheet.setAutoFilter(0, 0, headings.size() - 1);
        }
        int row = 0;
        for (List<CellValue> entries : rows) {
            row++;
            int lines = 1;
            for (int column = 0; column < entries.size(); column++) {
                if (entries.get(column) instanceof CellValue.Figure figure) {
                    sheet.value(row, column, figure.value());
                    sheet.style(row, column)
                            .format(figure.format())
                            .horizontalAlignment("right")
                            .indent(FIGURE_INDENT)
                            .set();
                } else if (entries.get(column) instanceof CellValue.Text text
                        && !text.text().isEmpty()) {
                    sheet.value(row, column, escaped(text.text()));
                    if (text.text().length() > WRAPPED_LINE) {
                        sheet.style(row, column).wrapText(true).set();
                        lines = Math.max(lines, 1 + text.text().length() / WRAPPED_LINE);
                    }
                }
            }
            if (lines > 1) {
                fitLines(sheet, row, lines);
            }
            if (row % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    /** Wide enough for the heading with its filter button, and for no number to show as ####. */
    private static int width(String heading, List<List<CellValue>> rows, int column) {
        int width = heading.length() + 3;
        for (List<CellValue> row : rows) {
            CellValue entry = column < row.size() ? row.get(column) : CellValue.BLANK;
            width = Math.max(
                    width,
                    entry instanceof CellValue.Figure figure
                            ? (int) (Math.log10(Math.abs(figure.value()) + 1) * 4 / 3) + 8 + FIGURE_INDENT
                            : ((CellValue.Text) entry).text().length());
        }
        return Math.min(width + 2, WIDEST_COLUMN);
    }

    /** In a workbook's XML, {@code _x0041_} stands for {@code A}. */
    static String escaped(String text) {
        String fitting = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
        return fitting.contains("_x") ? fitting.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : fitting;
    }

    /** Sheet names are short, lack some signs, and must differ in more than case. No word is cut but an only one. */
    private static String freeName(String wanted, String shorter, Set<String> taken) {
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " " + number;
            int room = LONGEST_NAME - suffix.length();
            String base = allowed(allowed(wanted).length() <= room ? wanted : shorter);
            int end = base.length() <= room ? base.length() : base.lastIndexOf(' ', room);
            if (end < 0) {
                end = Character.isHighSurrogate(base.charAt(room - 1)) ? room - 1 : room;
            }
            String name = base.substring(0, end) + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }

    private static String allowed(String name) {
        String allowed =
                name.replaceAll("[\\\\/?*\\[\\]:'<>&\"\\p{Cntrl} ]+", " ").strip();
        return allowed.isEmpty() ? "Sheet" : allowed;
    }

    /** The library stamps each workbook with the time of writing, and lists the merged cells of the cover in any order. */
    private static void copyUndated(byte[] workbook, boolean covered, OutputStream output) throws IOException {
        ZipOutputStream copy = new ZipOutputStream(output);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(NO_DATE);
                copy.putNextEntry(entry);
                try (InputStream content = zip.getInputStream(part)) {
                    if (part.getName().equals("docProps/core.xml")) {
                        copy.write(new String(content.readAllBytes(), StandardCharsets.UTF_8)
                                .replaceFirst("<dcterms:created.*?</dcterms:created>", "")
                                .getBytes(StandardCharsets.UTF_8));
                    } else if (covered && part.getName().equals("xl/worksheets/sheet1.xml")) {
                        copy.write(MERGED_CELLS
                                .matcher(new String(content.readAllBytes(), StandardCharsets.UTF_8))
                                .replaceAll(cells -> Stream.of(cells.group().split("(?<=>)"))
                                        .sorted()
                                        .collect(Collectors.joining()))
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        content.transferTo(copy);
                    }
                }
            }
        }
        copy.finish();
        copy.flush();
    }
}
