package org.refluo.tables;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The ZIP archive of a workbook. It lies in memory, so there is nothing to close. */
final class Archive {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    Archive(byte[] bytes) throws IOException, TableException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        long declared = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            declared += entry.getSize();
            if (entry.getSize() > SizeLimits.INFLATED_BYTES || declared > SizeLimits.INFLATED_BYTES) {
                throw XmlPart.inflatesTooFar();
            }
            entries.put(key(entry.getName()), entry);
        }
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    XmlPart open(String name) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entries.get(key(name));
        if (entry == null) {
            throw new IOException("no part " + name);
        }
        return new XmlPart(zip.getInputStream(entry), entry.getSize());
    }

    /** Programs disagree on the case of parts' names and on their slashes. */
    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
