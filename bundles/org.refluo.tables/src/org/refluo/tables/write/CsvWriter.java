package org.refluo.tables.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes RFC 4180 in UTF-8, with the byte-order mark that Excel needs to show accents. */
public final class CsvWriter {
    private CsvWriter() {}

    /** Leaves the stream open. */
    public static void write(OutputSheet sheet, OutputStream output) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
        writer.write('\ufeff');
        CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180);
        printer.printRecord(sheet.headings().stream().map(CsvWriter::inert).toList());
        for (List<CellValue> row : sheet.rows()) {
            printer.printRecord(row.stream().map(CsvWriter::text).toList());
        }
        printer.flush();
    }

    /** CSV has no types, so text that a spreadsheet would evaluate gets an apostrophe before it. */
    public static String inert(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }

    private static String text(CellValue entry) {
        return entry instanceof CellValue.Figure figure
                ? figure.digits().toPlainString()
                : inert(((CellValue.Text) entry).text());
    }
}
