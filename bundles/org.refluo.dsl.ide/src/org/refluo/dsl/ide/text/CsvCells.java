package org.refluo.dsl.ide.text;

/** The cells of a CSV file that Refluo writes for a model to read. */
public final class CsvCells {
    private CsvCells() {}

    /** A name that a spreadsheet would evaluate is written as {@code ="name"}, which both it and Refluo read as text. */
    public static String name(String name) {
        String inert = name.matches("(?s)[=+@-].*") ? "=\"" + name.replace("\"", "\"\"") + "\"" : name;
        return inert.matches("(?s).*[\",;\t|\r\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
