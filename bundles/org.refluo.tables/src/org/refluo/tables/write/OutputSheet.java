package org.refluo.tables.write;

import java.util.List;

/** A table to write. In a workbook its name is shortened and numbered as far as spreadsheets require. */
public record OutputSheet(String name, List<String> headings, List<List<CellValue>> rows) {}
