package org.refluo.tables;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** The sheets of a workbook in one file format. Formulas count by their saved results, and numbers as stored. */
interface Sheets {
    /** A sheet, by its place among all of them. */
    record Sheet(int index, String name, boolean isVisible) {}

    List<Sheet> all();

    /** The rows among which the headings are sought. */
    CellGrid top(Sheet sheet) throws IOException, XMLStreamException, TableException;

    CellGrid whole(Sheet sheet) throws IOException, XMLStreamException, TableException;
}
