package org.refluo.tables.write;

import java.util.List;

/**
 * A table to write.
 *
 * @param shortName names its sheet in a workbook where the name is too long for that
 */
public record OutputSheet(String name, String shortName, List<String> headings, List<List<CellValue>> rows) {
    public OutputSheet(String name, List<String> headings, List<List<CellValue>> rows) {
        this(name, name, headings, rows);
    }
}
