package org.refluo.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The cells of a CSV or TSV text as they stand, for an editor: none is read as a number, a heading or a note.
 *
 * @param rows those that hold something; a run of empty cells at a row's end may be cut short
 */
public record DelimitedCells(char separator, List<List<Cell>> rows) {
    private static final CSVFormat CLIPBOARD = CSVFormat.DEFAULT
            .builder()
            .setDelimiter('\t')
            .setIgnoreEmptyLines(false)
            .setTrailingData(true)
            .get();

    public static DelimitedCells of(String text) throws TableException {
        char separator = Objects.requireNonNullElseGet(
                DelimitedText.declaredSeparator(text), () -> SeparatorDetector.detect(text, Set.of()));
        return new DelimitedCells(
                separator,
                DelimitedText.split(text, separator, Integer.MAX_VALUE).lines().stream()
                        .map(SourceRow::cells)
                        .toList());
    }

    /** The rows that a spreadsheet has put on the clipboard. Empty ones stay, so that all keep their places. */
    public static List<List<String>> pasted(String clipboard) {
        try (CSVParser parser = CSVParser.parse(clipboard, CLIPBOARD)) {
            return parser.getRecords().stream().map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException unclosedQuote) {
            return clipboard.lines().map(line -> List.of(line.split("\t", -1))).toList();
        }
    }
}
