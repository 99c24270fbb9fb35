package org.refluo.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Puts a workbook together from XML, to store cells as any program would. Style 1 is a percentage, 2 a date, 3 an East
 * Asian date, 4 a duration and 5 a code of five digits.
 */
final class RawWorkbook {

    private static final String MAIN = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private String sharedTexts = "";

    static String text(String text) {
        return "<c t='inlineStr'><is><t xml:space='preserve'>" + text + "</t></is></c>";
    }

    static String number(String digits) {
        return "<c><v>" + digits + "</v></c>";
    }

    static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    RawWorkbook sheet(String name, String... rows) {
        return sheet(name, false, rows);
    }

    RawWorkbook sheet(String name, boolean hidden, String... rows) {
        int id = parts.size() + 1;
        sheets.append("<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'"
                + (hidden ? " state='hidden'/>" : "/>"));
        relations.append("<Relationship Id='r" + id + "' Type='" + RELATION + "/worksheet' Target='worksheets/sheet"
                + id + ".xml'/>");
        return part(
                "xl/worksheets/sheet" + id + ".xml",
                "<worksheet " + MAIN + "><sheetData>" + String.join("", rows) + "</sheetData></worksheet>");
    }

    RawWorkbook sharedTexts(String items) {
        sharedTexts = items;
        return this;
    }

    RawWorkbook part(String name, String content) {
        parts.put(name, content);
        return this;
    }

    byte[] bytes() throws IOException {
        Map<String, String> all = new LinkedHashMap<>();
        all.put(
                "[Content_Types].xml",
                "<Types>" + type("workbook", "sheet.main") + type("styles", "styles")
                        + type("sharedStrings", "sharedStrings") + "</Types>");
        all.put(
                "xl/workbook.xml",
                "<workbook " + MAIN + " xmlns:r='" + RELATION + "'><sheets>" + sheets + "</sheets></workbook>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        all.put(
                "xl/styles.xml",
                "<styleSheet " + MAIN + "><numFmts><numFmt numFmtId='164' formatCode='[h]'/>"
                        + "<numFmt numFmtId='165' formatCode='00000'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='16'/><xf numFmtId='58'/>"
                        + "<xf numFmtId='164'/><xf numFmtId='165'/></cellXfs>"
                        + "</styleSheet>");
        all.put("xl/sharedStrings.xml", "<sst " + MAIN + ">" + sharedTexts + "</sst>");
        all.putAll(parts);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String type(String part, String kind) {
        return "<Override PartName='/xl/" + part
                + ".xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml." + kind + "+xml'/>";
    }
}
