package org.refluo.tables;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * The sheets of an XLSX workbook, strict or transitional. The light libraries hide raised text, merged cells and the
 * numbers of built-in formats, and without those a cell is silently misread.
 */
final class XlsxSheets implements Sheets {
    private static final int MOST_DEFINITIONS = 200_000;
    private static final double LAST_DATE = 3e6;
    private static final int SECONDS_A_DAY = 86_400;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final List<StoredValue> sharedTexts = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    private record Relationship(String type, String part) {}

    XlsxSheets(Archive archive) throws IOException, XMLStreamException, TableException {
        this.archive = archive;
        String book = partOfType(relationships(""), "officeDocument", "xl/workbook.xml");
        Map<String, Relationship> related = relationships(book);
        readSheetList(book, related);
        String texts = partOfType(related, "sharedStrings", "xl/sharedStrings.xml");
        if (archive.has(texts)) {
            readSharedTexts(texts);
        }
        String formats = partOfType(related, "styles", "xl/styles.xml");
        if (archive.has(formats)) {
            readStyles(formats);
        }
    }

    @Override
    public List<Sheet> all() {
        return sheets;
    }

    @Override
    public CellGrid top(Sheet sheet) throws IOException, XMLStreamException, TableException {
        return grid(sheet, Header.SEARCHED_ROWS);
    }

    @Override
    public CellGrid whole(Sheet sheet) throws IOException, XMLStreamException, TableException {
        return grid(sheet, Integer.MAX_VALUE);
    }

    private CellGrid grid(Sheet sheet, int mostRows) throws IOException, XMLStreamException, TableException {
        CellGrid grid = new CellGrid(null);
        try (XmlPart xml = archive.open(sheetParts.get(sheet.index()))) {
            int previous = 0;
            while (grid.lines().size() < mostRows && xml.nextWithin(0)) {
                if (xml.is("row")) {
                    int line = Math.max(xml.number("r", 0), previous + 1);
                    if (line > previous + 1) {
                        grid.addGap();
                    }
                    previous = line;
                    grid.add(row(xml, line));
                } else if (xml.is("mergeCell") && xml.attribute("ref").contains(":")) {
                    String[] corners = xml.attribute("ref").split(":");
                    grid.merge(new CellGrid.Range(
                            lineOf(corners[0]), columnOf(corners[0]), lineOf(corners[1]), columnOf(corners[1])));
                }
            }
        }
        return grid;
    }

    private List<Cell> row(XmlPart xml, int line) throws XMLStreamException, TableException {
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        long characters = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : columnOf(address);
                StoredValue value = cell(xml);
                characters += value.text().length();
                SizeLimits.require(characters, SizeLimits.CHARACTERS, "characters", CellPosition.FILE);
                value.put(cells, line, column);
            }
        }
        return cells;
    }

    private StoredValue cell(XmlPart xml) throws XMLStreamException, TableException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String value = null;
        String formula = null;
        StoredValue inline = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("v")) {
                value = xml.text().strip();
            } else if (xml.is("f")) {
                formula = xml.text();
            } else if (xml.is("is")) {
                inline = richText(xml);
            }
        }
        if (inline != null) {
            return inline;
        }
        if (value == null || value.isEmpty()) {
            // Libraries save a formula with an empty result or none; so does Excel, but only where it gives "".
            boolean givesNothing = formula == null || value != null && (formula.contains("\"\"") || type.equals("str"));
            return givesNothing ? StoredValue.EMPTY : StoredValue.uncalculated(String.valueOf(formula));
        }
        return switch (type) {
            case "s" -> sharedTexts.get(Integer.parseInt(value));
            case "b" -> StoredValue.truth(value.equals("1") || value.equalsIgnoreCase("true"));
            case "d" -> StoredValue.date(value);
            case "", "n" -> number(value, style < styles.size() ? styles.get(style) : NumberFormat.GENERAL);
            default -> StoredValue.text(unescaped(value));
        };
    }

    private StoredValue number(String value, NumberFormat format) {
        double days = format.isDate() ? Double.parseDouble(value) : Double.NaN;
        return Math.abs(days) < LAST_DATE
                ? StoredValue.date(dayZero.atStartOfDay()
                        .plusSeconds(Math.round(days * SECONDS_A_DAY))
                        .toString())
                : StoredValue.number(value, format.leastDigits());
    }

    /** The runs of a text, without the reading aids that Japanese text carries. */
    private static StoredValue richText(XmlPart xml) throws XMLStreamException, TableException {
        StringBuilder whole = new StringBuilder();
        StringBuilder level = new StringBuilder();
        boolean raised = false;
        for (int text = xml.depth(); xml.nextWithin(text); ) {
            if (xml.is("r")) {
                raised = false;
            } else if (xml.is("vertAlign")) {
                raised = xml.attribute("val").equals("superscript");
            } else if (xml.is("rPh")) {
                xml.skip();
            } else if (xml.is("t")) {
                String run = unescaped(xml.text());
                XmlPart.requireCellSize(whole.append(run).length());
                level.append(raised ? "" : run);
            }
        }
        return StoredValue.text(whole, level);
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private void readSheetList(String book, Map<String, Relationship> related)
            throws IOException, XMLStreamException, TableException {
        try (XmlPart xml = archive.open(book)) {
            while (xml.nextWithin(0)) {
                if (xml.is("workbookPr") && List.of("1", "true").contains(xml.attribute("date1904"))) {
                    dayZero = LocalDate.of(1904, 1, 1);
                }
                Relationship target = xml.is("sheet") ? related.get(xml.attribute("id")) : null;
                if (target != null && !sheetParts.contains(target.part())) {
                    boolean visible = List.of("", "visible").contains(xml.attribute("state"));
                    sheets.add(new Sheet(sheets.size(), xml.attribute("name"), visible));
                    sheetParts.add(target.part());
                    SizeLimits.require(sheets.size(), SizeLimits.SHEETS, "sheets", CellPosition.FILE);
                }
            }
        }
    }

    private void readSharedTexts(String part) throws IOException, XMLStreamException, TableException {
        try (XmlPart xml = archive.open(part)) {
            long characters = 0;
            while (xml.nextWithin(0)) {
                if (xml.is("si")) {
                    StoredValue text = richText(xml);
                    sharedTexts.add(text);
                    characters += text.text().length();
                    SizeLimits.require(sharedTexts.size(), SizeLimits.CELLS, "texts", CellPosition.FILE);
                    SizeLimits.require(characters, SizeLimits.CHARACTERS, "characters", CellPosition.FILE);
                }
            }
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException, TableException {
        Map<Integer, NumberFormat> formats = new HashMap<>();
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextWithin(0)) {
                int id = xml.number("numFmtId", 0);
                if (xml.is("cellStyleXfs") || xml.is("dxfs")) {
                    xml.skip();
                } else if (xml.is("numFmt")) {
                    formats.put(id, NumberFormat.of(id, xml.attribute("formatCode")));
                } else if (xml.is("xf")) {
                    styles.add(formats.computeIfAbsent(id, builtIn -> NumberFormat.of(builtIn, null)));
                }
                SizeLimits.require(formats.size() + styles.size(), MOST_DEFINITIONS, "styles", CellPosition.FILE);
            }
        }
    }

    /** The parts that a part refers to, by the ids that it uses for them. */
    private Map<String, Relationship> relationships(String part)
            throws IOException, XMLStreamException, TableException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relationship> related = new HashMap<>();
        if (archive.has(list)) {
            try (XmlPart xml = archive.open(list)) {
                while (xml.nextWithin(0)) {
                    String target = xml.attribute("Target");
                    String path = target.startsWith("/") ? target : folder + target;
                    related.put(
                            xml.attribute("Id"),
                            new Relationship(xml.attribute("Type"), path.replaceAll("[^/]++/\\.\\./|^\\./", "")));
                    SizeLimits.require(related.size(), MOST_DEFINITIONS, "parts", CellPosition.FILE);
                }
            }
        }
        return related;
    }

    private static String partOfType(Map<String, Relationship> related, String type, String usual) {
        return related.values().stream()
                .filter(relationship -> relationship.type().endsWith("/" + type))
                .map(Relationship::part)
                .findFirst()
                .orElse(usual);
    }

    /** Counted from 0, in an address such as C7. */
    private static int columnOf(String address) {
        int number = 0;
        for (int at = 0; at < address.length() && number <= SizeLimits.COLUMNS; at++) {
            if (Character.isLetter(address.charAt(at))) {
                number = 26 * number + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
            }
        }
        return number - 1;
    }

    private static int lineOf(String address) {
        return Integer.parseInt("0" + address.replaceAll("\\D", ""));
    }
}
