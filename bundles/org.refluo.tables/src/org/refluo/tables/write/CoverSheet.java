package org.refluo.tables.write;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** The sheet on which a workbook opens: a few paragraphs, and a linked list of the other sheets. */
public record CoverSheet(String name, String title, List<Section> sections) {
    private static final int[] WIDTHS = {32, 62, 10};
    /** Of a line across all columns, on the safe side. */
    private static final int CHARACTERS_PER_LINE = 100;

    /** @param heading may be empty */
    public record Section(String heading, List<String> paragraphs) {}

    /** A sheet of the workbook, and the whole name of its table. */
    record Entry(String sheet, String table, int rows) {}

    void fill(Worksheet sheet, List<Entry> entries) throws IOException {
        sheet.hideGridLines();
        IntStream.range(0, WIDTHS.length).forEach(column -> sheet.width(column, WIDTHS[column]));
        sheet.value(0, 0, XlsxWriter.escaped(title));
        sheet.style(0, 0).bold().fontSize(16).set();
        sheet.rowHeight(0, 26);
        int row = 1;
        for (Section section : sections) {
            row++;
            if (!section.heading.isEmpty()) {
                paragraph(sheet, row, section.heading)
                        .bold()
                        .fillColor(XlsxWriter.HEADING_FILL)
                        .set();
                row++;
            }
            for (String text : section.paragraphs) {
                paragraph(sheet, row++, text).set();
            }
        }
        row++;
        sheet.value(row, 0, "Sheet");
        sheet.value(row, 1, "Table");
        sheet.value(row, 2, "Rows");
        sheet.range(row, 0, row, 2)
                .style()
                .bold()
                .fillColor(XlsxWriter.HEADING_FILL)
                .set();
        sheet.style(row, 2).horizontalAlignment("right").set();
        for (Entry entry : entries) {
            row++;
            sheet.hyperlink(row, 0, HyperLink.internal("'" + entry.sheet + "'!A1", entry.sheet));
            sheet.style(row, 0).underlined().fontColor("0B5C94").set();
            sheet.value(row, 1, XlsxWriter.escaped(entry.table));
            sheet.value(row, 2, entry.rows);
            sheet.style(row, 2).format("#,##0").set();
        }
        XlsxWriter.printAtPageWidth(sheet, false);
        sheet.finish();
    }

    private static StyleSetter paragraph(Worksheet sheet, int row, String text) {
        sheet.value(row, 0, XlsxWriter.escaped(text));
        XlsxWriter.fitLines(sheet, row, 1 + text.length() / CHARACTERS_PER_LINE);
        return sheet.range(row, 0, row, WIDTHS.length - 1)
                .style()
                .merge()
                .wrapText(true)
                .verticalAlignment("top");
    }
}
