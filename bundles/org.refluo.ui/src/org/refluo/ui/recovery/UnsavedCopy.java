package org.refluo.ui.recovery;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unsaved text of a file, as it is stored, in UTF-8:
 *
 * <pre>
 * refluo-recovery 1
 * file file:///studies/model.rfl
 * time 2026-03-01T09:30:00Z
 *
 * the text, to the end
 * </pre>
 *
 * @param time when the copy was made
 */
record UnsavedCopy(Path file, Instant time, String text) {
    private static final String VERSION = "refluo-recovery 1";
    private static final Pattern HEADER = Pattern.compile(VERSION + "\nfile (file:\\S+)\ntime (\\S+)\n\n");

    /** @throws IOException also for a copy that is damaged, or of a later version */
    static UnsavedCopy read(Path stored) throws IOException {
        String content = Files.readString(stored);
        Matcher header = HEADER.matcher(content);
        if (!header.lookingAt()) {
            throw new IOException(stored + " does not start as " + VERSION + " does.");
        }
        try {
            return new UnsavedCopy(
                    Path.of(URI.create(header.group(1))),
                    Instant.parse(header.group(2)),
                    content.substring(header.end()));
        } catch (IllegalArgumentException | DateTimeException damaged) {
            throw new IOException(stored + " is damaged.", damaged);
        }
    }

    byte[] bytes() {
        return (VERSION + "\nfile " + file.toUri() + "\ntime " + time + "\n\n" + text).getBytes(StandardCharsets.UTF_8);
    }
}
