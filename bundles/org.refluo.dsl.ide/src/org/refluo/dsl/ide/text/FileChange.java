package org.refluo.dsl.ide.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Edits to one model or data file.
 *
 * @param before the text that the edits were made for; a file that no longer holds it must not be changed
 * @param edits ascending and apart, all with offsets in {@code before}: apply them from the last to the first
 */
public record FileChange(Path file, String before, List<TextEdit> edits) {
    public FileChange {
        edits = List.copyOf(edits);
    }

    public static FileChange creating(Path file, String text) {
        return new FileChange(file, "", List.of(TextEdit.insert(0, text)));
    }

    /** Whether the file has to be made first. */
    public boolean creates() {
        return before.isEmpty() && !Files.exists(file);
    }

    public String after() {
        return TextEdit.apply(before, edits);
    }
}
