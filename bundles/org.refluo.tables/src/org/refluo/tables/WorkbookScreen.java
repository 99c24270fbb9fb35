package org.refluo.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * Streams through a workbook before fastexcel opens it, and refuses one that would cost that library unbounded memory
 * or time. Sizes are counted while inflating, since those that an archive declares may be wrong.
 */
final class WorkbookScreen {
    private static final int DEEPEST = 100;
    private static final int MOST_DEFINITIONS = 200_000;
    private static final long MOST_STEPS = 1_000_000_000;
    private static final Set<String> DEFINITIONS = Set.of("Relationship", "sheet", "numFmt", "xf");

    /** The parser that fastexcel uses, so that no part is readable for it but not here. */
    private final XMLInputFactory parsers = new InputFactoryImpl();

    private long inflated;
    private long sinceEvent;
    private long definitions;
    private long sharedTexts;
    private long sharedCharacters;
    private long highestTextIndex = -1;

    private WorkbookScreen() {
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static void check(byte[] bytes) throws IOException, TableException {
        WorkbookScreen screen = new WorkbookScreen();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            if (zip.getEntry("content.xml") != null) {
                throw new TableException("This is an OpenDocument spreadsheet. Save it as XLSX or CSV.");
            }
            long declared = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                declared += entry.getSize();
                if (entry.getSize() > SizeLimits.INFLATED_BYTES || declared > SizeLimits.INFLATED_BYTES) {
                    throw inflatesTooFar();
                }
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    screen.scan(part);
                }
            }
        }
        if (screen.highestTextIndex >= screen.sharedTexts) {
            throw new IOException("a cell refers to a text that the workbook lacks");
        }
    }

    private void scan(InputStream part) throws IOException, TableException {
        sinceEvent = 0;
        InputStream counted = new BufferedInputStream(new Counted(part));
        if (!isXml(counted)) {
            return;
        }
        Part state = new Part();
        try {
            XMLStreamReader xml = parsers.createXMLStreamReader(counted);
            while (xml.hasNext()) {
                state.accept(xml.next(), xml);
                sinceEvent = 0;
            }
        } catch (XMLStreamException malformed) {
            if (inflated > SizeLimits.INFLATED_BYTES || sinceEvent > SizeLimits.MEGABYTE) {
                throw inflatesTooFar();
            }
            // Older programs write comments' drawings as malformed XML; those hold no cells and are never read.
            if (state.holdsCells()) {
                throw new IOException(malformed);
            }
        }
    }

    /** Pictures and other binary parts begin with neither a tag, a space nor a byte-order mark. */
    private static boolean isXml(InputStream part) throws IOException {
        part.mark(2);
        int first = part.read();
        int second = part.read();
        part.reset();
        return first == '<'
                || second == '<'
                || first == 0xEF
                || Character.isWhitespace(first)
                || first + second == 0xFF + 0xFE;
    }

    private static TableException inflatesTooFar() {
        return new TableException("The workbook inflates beyond the limit for a data file, which is "
                + SizeLimits.INFLATED_BYTES / SizeLimits.MEGABYTE
                + " MB in all and 1 MB for one tag. Copy the table that the model needs into a workbook of its own.");
    }

    /** What is counted within one XML part. */
    private final class Part {
        private final StringBuilder textIndex = new StringBuilder();
        private int depth;
        private int textDepth;
        private boolean shared;
        private boolean refersToText;
        private long characters;
        private long rows;
        private long cells;
        private long column;
        private long widest;
        private long rowCharacters;
        private long arrayFormulas;

        boolean holdsCells() {
            return rows > 0 || shared;
        }

        void accept(int event, XMLStreamReader xml) throws TableException {
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> start(xml);
                case XMLStreamConstants.END_ELEMENT -> end();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text(xml);
                default -> {}
            }
        }

        private void start(XMLStreamReader xml) throws TableException {
            require(++depth, DEEPEST, "levels of nesting");
            String name = xml.getLocalName();
            if (name.equals("row")) {
                rows++;
                column = 0;
                rowCharacters = 0;
            } else if (name.equals("c") && rows > 0) {
                beginText(false, "s".equals(xml.getAttributeValue(null, "t")));
                cells++;
                column = Math.max(column + 1, columnOf(xml.getAttributeValue(null, "r")));
                widest = Math.max(widest, column);
                require(widest, SizeLimits.COLUMNS, "columns");
            } else if (name.equals("si")) {
                beginText(true, false);
                require(++sharedTexts, SizeLimits.CELLS, "texts");
            } else if (name.equals("f") && xml.getAttributeValue(null, "ref") != null) {
                arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
                require(++definitions, MOST_DEFINITIONS, "styles, sheets and ranges of formulas");
            } else if (DEFINITIONS.contains(name)) {
                require(++definitions, MOST_DEFINITIONS, "styles, sheets and ranges of formulas");
            }
            if (rows * widest + arrayFormulas * cells > MOST_STEPS) {
                throw new TableException("The workbook has too many array formulas, or formats too vast a range of"
                        + " cells. Paste the table's values into a workbook of its own.");
            }
        }

        private void beginText(boolean isShared, boolean isReference) {
            if (textDepth == 0) {
                textDepth = depth;
                shared = isShared;
                refersToText = isReference;
                characters = 0;
                textIndex.setLength(0);
            }
        }

        private void text(XMLStreamReader xml) throws TableException {
            if (textDepth == 0) {
                return;
            }
            characters += xml.getTextLength();
            require(characters, 2L * SizeLimits.CELL_CHARACTERS, "characters in one cell");
            if (shared) {
                sharedCharacters += xml.getTextLength();
                require(sharedCharacters, SizeLimits.CHARACTERS, "characters");
            } else {
                rowCharacters += xml.getTextLength();
                require(rowCharacters, SizeLimits.CHARACTERS, "characters");
            }
            if (refersToText) {
                textIndex.append(xml.getText());
            }
        }

        private void end() {
            if (depth-- != textDepth) {
                return;
            }
            textDepth = 0;
            String index = textIndex.toString().strip();
            if (!index.isEmpty() && index.length() <= 10 && index.chars().allMatch(Character::isDigit)) {
                highestTextIndex = Math.max(highestTextIndex, Long.parseLong(index));
            }
        }

        private static long columnOf(@Nullable String address) {
            long number = 0;
            for (int at = 0; address != null && at < address.length() && number <= SizeLimits.COLUMNS; at++) {
                if (Character.isLetter(address.charAt(at))) {
                    number = 26 * number + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
                }
            }
            return number;
        }

        private static void require(long amount, long limit, String what) throws TableException {
            SizeLimits.require(amount, limit, what, CellPosition.FILE);
        }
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
            if (inflated > SizeLimits.INFLATED_BYTES || sinceEvent > SizeLimits.MEGABYTE) {
                throw new IOException("inflated too far");
            }
            return count;
        }
    }
}
