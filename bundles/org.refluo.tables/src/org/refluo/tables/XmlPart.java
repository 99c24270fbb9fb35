package org.refluo.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * Streams through one XML part of a workbook within the {@link SizeLimits}. Names are compared without their
 * namespaces, which is all that strict and transitional XLSX differ in here.
 */
final class XmlPart implements AutoCloseable {
    private static final int DEEPEST = 100;

    private final InputStream input;
    private final XMLStreamReader xml;
    private final long mostBytes;
    private long inflated;
    private long sinceEvent;
    private int depth;

    /** @param declaredBytes what the archive says that the part inflates to, which may be wrong */
    XmlPart(InputStream input, long declaredBytes) throws XMLStreamException {
        this.input = input;
        mostBytes = declaredBytes + SizeLimits.MEGABYTE;
        XMLInputFactory parsers = new InputFactoryImpl();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        xml = parsers.createXMLStreamReader(new Counted(input));
    }

    static TableException inflatesTooFar() {
        return new TableException("The workbook inflates beyond the limit for a data file, which is "
                + SizeLimits.INFLATED_BYTES / SizeLimits.MEGABYTE
                + " MB in all and 1 MB for one tag. Copy the table that the model needs into a workbook of its own.");
    }

    /** How many elements are open, the current one included. */
    int depth() {
        return depth;
    }

    /** Goes to the next element at any level inside the one that is open at this depth; false at that one's end. */
    boolean nextWithin(int outer) throws XMLStreamException, TableException {
        while (depth >= outer && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Goes to the next start or end of an element, adding the text on the way; true at a start. */
    boolean nextTag(StringBuilder text) throws XMLStreamException, TableException {
        while (true) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                requireCellSize(text.length());
            }
        }
    }

    /** All the text of the current element, which it leaves. */
    String text() throws XMLStreamException, TableException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            nextTag(text);
        }
        return text.toString();
    }

    /** Leaves the current element. */
    void skip() throws XMLStreamException, TableException {
        int own = depth;
        while (depth >= own) {
            next();
        }
    }

    boolean is(String localName) {
        return xml.getLocalName().equals(localName);
    }

    /** Empty if the element has none of that name. */
    String attribute(String localName) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(localName)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    int number(String localName, int otherwise) {
        String value = attribute(localName).strip();
        return value.isEmpty() ? otherwise : Integer.parseUnsignedInt(value) & Integer.MAX_VALUE;
    }

    /** Escapes make a cell's text longer in XML than it is. */
    static void requireCellSize(long characters) throws TableException {
        if (characters > 2L * SizeLimits.CELL_CHARACTERS) {
            throw SizeLimits.exceeded(SizeLimits.CELL_CHARACTERS, "characters in one cell", CellPosition.FILE);
        }
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private int next() throws XMLStreamException, TableException {
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException malformed) {
            if (isTooLarge()) {
                throw inflatesTooFar();
            }
            throw malformed;
        }
        sinceEvent = 0;
        if (event == XMLStreamConstants.START_ELEMENT) {
            SizeLimits.require(++depth, DEEPEST, "levels of nesting", CellPosition.FILE);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw new XMLStreamException("an entity");
        }
        return event;
    }

    private boolean isTooLarge() {
        return inflated > mostBytes || sinceEvent > SizeLimits.MEGABYTE;
    }

    /** Ends a part early once too much has come out of it. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream part) {
            super(part);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            inflated += Math.max(count, 0);
            sinceEvent += Math.max(count, 0);
            if (isTooLarge()) {
                throw new IOException("inflated too far");
            }
            return count;
        }
    }
}
