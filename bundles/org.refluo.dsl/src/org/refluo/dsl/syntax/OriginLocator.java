package org.refluo.dsl.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.refluo.optimization.diagnostic.Origin;

/** Turns offsets in a file's text into lines and columns. */
public final class OriginLocator {
    private final Path file;
    private final int[] starts;

    public OriginLocator(Path file, String text) {
        this.file = file;
        starts = starts(text);
    }

    /** The offset of each line. A line may end in LF, CRLF or CR. */
    public static int[] starts(String text) {
        return IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0
                        || text.charAt(offset - 1) == '\n'
                        || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset)))
                .toArray();
    }

    public Origin origin(int offset, int length) {
        int line = line(offset);
        return new Origin(file, line, offset - starts[line - 1] + 1, offset, length);
    }

    Origin origin(Token token) {
        return origin(token.offset(), token.text().length());
    }

    /** Counted from 1. */
    int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
