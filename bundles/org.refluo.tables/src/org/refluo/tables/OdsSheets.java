package org.refluo.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The sheets of an OpenDocument spreadsheet. They all lie in one part, so their tops are read in one pass. */
final class OdsSheets implements Sheets {
    static final String CONTENT = "content.xml";

    private static final Pattern CODE = Pattern.compile("0\\d{1,19}");
    private static final Pattern RAISED = Pattern.compile("super.*|[1-9].*");

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<CellGrid> tops = new ArrayList<>();
    private final Set<String> hiddenStyles = new HashSet<>();
    private final Set<String> raisedStyles = new HashSet<>();

    OdsSheets(Archive archive) throws IOException, XMLStreamException, TableException {
        this.archive = archive;
        try (XmlPart xml = archive.open(CONTENT)) {
            String style = "";
            long cells = 0;
            while (xml.nextWithin(0)) {
                if (xml.is("style")) {
                    style = xml.attribute("name");
                } else if (xml.is("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (xml.is("text-properties")
                        && RAISED.matcher(xml.attribute("text-position")).matches()) {
                    raisedStyles.add(style);
                } else if (xml.is("table")) {
                    boolean visible = !hiddenStyles.contains(xml.attribute("style-name"));
                    sheets.add(new Sheet(sheets.size(), xml.attribute("name"), visible));
                    CellGrid top = grid(xml, Header.SEARCHED_ROWS);
                    tops.add(top);
                    cells += top.cellCount();
                    SizeLimits.require(cells, SizeLimits.CELLS, "cells", CellPosition.FILE);
                    SizeLimits.require(sheets.size(), SizeLimits.SHEETS, "sheets", CellPosition.FILE);
                }
            }
        }
    }

    @Override
    public List<Sheet> all() {
        return sheets;
    }

    @Override
    public CellGrid top(Sheet sheet) {
        return tops.get(sheet.index());
    }

    @Override
    public CellGrid whole(Sheet sheet) throws IOException, XMLStreamException, TableException {
        try (XmlPart xml = archive.open(CONTENT)) {
            int index = 0;
            while (xml.nextWithin(0)) {
                if (xml.is("table") && index++ == sheet.index()) {
                    return grid(xml, Integer.MAX_VALUE);
                } else if (xml.is("table")) {
                    xml.skip();
                }
            }
        }
        throw new IOException("no sheet " + sheet.name());
    }

    /** Equal rows, and equal cells, are stored once with a count. */
    private CellGrid grid(XmlPart xml, int mostRows) throws XMLStreamException, TableException {
        CellGrid grid = new CellGrid(null);
        int line = 1;
        for (int table = xml.depth(); xml.nextWithin(table); ) {
            if (grid.lines().size() >= mostRows || xml.is("shapes")) {
                xml.skip();
            } else if (xml.is("table-row")) {
                int repeats = xml.number("number-rows-repeated", 1);
                List<Cell> cells = row(xml, line, grid);
                grid.add(cells);
                for (int copy = 1;
                        copy < repeats && !cells.isEmpty() && grid.lines().size() < mostRows;
                        copy++) {
                    int copyLine = line + copy;
                    grid.add(cells.stream().map(cell -> cell.inLine(copyLine)).toList());
                }
                line = Math.addExact(line, repeats);
            }
        }
        return grid;
    }

    private List<Cell> row(XmlPart xml, int line, CellGrid grid) throws XMLStreamException, TableException {
        List<Cell> cells = new ArrayList<>();
        int column = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            int repeats = xml.number("number-columns-repeated", 1);
            if (xml.is("table-cell")) {
                int down = xml.number("number-rows-spanned", 1) - 1;
                int across = xml.number("number-columns-spanned", 1) - 1;
                if (down > 0 || across > 0) {
                    grid.merge(new CellGrid.Range(line, column, line + down, column + across));
                }
                StoredValue value = cell(xml);
                for (int copy = 0; copy < repeats && !value.text().isEmpty(); copy++) {
                    value.put(cells, line, column + copy);
                }
            } else {
                xml.skip();
            }
            column = Math.addExact(column, repeats);
        }
        return cells;
    }

    private StoredValue cell(XmlPart xml) throws XMLStreamException, TableException {
        String type = xml.attribute("value-type");
        String formula = xml.attribute("formula");
        String stored = xml.attribute(List.of("date", "time", "boolean").contains(type) ? type + "-value" : "value");
        StringBuilder whole = new StringBuilder();
        StringBuilder level = new StringBuilder();
        boolean hasParagraph = false;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("p")) {
                hasParagraph = true;
                paragraph(xml, whole.append(' '), level.append(' '));
            } else {
                xml.skip();
            }
        }
        StoredValue shown = StoredValue.text(whole, level);
        if (stored.isEmpty() || CellFaults.isSpreadsheetError(shown.text())) {
            return formula.isEmpty() || hasParagraph || !type.isEmpty() || formula.contains("\"\"")
                    ? shown
                    : StoredValue.uncalculated(formula.substring(formula.indexOf('=') + 1));
        }
        return switch (type) {
            case "date" -> StoredValue.date(stored);
            case "time" -> StoredValue.date(shown.text().isEmpty() ? stored : shown.text());
            case "boolean" -> StoredValue.truth(stored.equals("true"));
            case "string" -> shown;
            default ->
                StoredValue.number(
                        stored,
                        CODE.matcher(shown.text()).matches() ? shown.text().length() : 0);
        };
    }

    private void paragraph(XmlPart xml, StringBuilder whole, StringBuilder level)
            throws XMLStreamException, TableException {
        int raisedFrom = Integer.MAX_VALUE;
        for (int paragraph = xml.depth(); xml.depth() >= paragraph; ) {
            int start = whole.length();
            boolean raised = xml.depth() >= raisedFrom;
            boolean opens = xml.nextTag(whole);
            if (opens && (xml.is("s") || xml.is("tab") || xml.is("line-break"))) {
                XmlPart.requireCellSize(whole.append(' ').length());
            }
            if (!raised) {
                level.append(whole, start, whole.length());
                raisedFrom =
                        opens && raisedStyles.contains(xml.attribute("style-name")) ? xml.depth() : Integer.MAX_VALUE;
            }
        }
    }
}
