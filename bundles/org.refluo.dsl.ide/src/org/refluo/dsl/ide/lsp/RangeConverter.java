package org.refluo.dsl.ide.lsp;

import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.optimization.diagnostic.Origin;

/** Converts between offsets and the protocol's lines and characters, which count UTF-16 units as Java does. */
final class RangeConverter {
    private RangeConverter() {}

    /** A position past the end of its line, or of the text, means that end. */
    static int offset(LineIndex lines, Position position) {
        Span line = lines.span(Math.max(0, Math.min(position.getLine(), lines.count())));
        return line.offset() + Math.max(0, Math.min(position.getCharacter(), line.length()));
    }

    static Span span(LineIndex lines, Range range) {
        int start = offset(lines, range.getStart());
        return Span.between(start, Math.max(start, offset(lines, range.getEnd())));
    }

    static Range range(LineIndex lines, Span span) {
        return new Range(position(lines, span.offset()), position(lines, span.end()));
    }

    static Location location(OpenFiles files, Origin origin) {
        Range range = files.file(origin.file())
                .filter(file -> origin.offset() >= 0)
                .map(file -> range(file.lines(), Span.of(origin)))
                .orElseGet(() -> onItsLine(origin));
        return new Location(files.uri(origin.file()), range);
    }

    private static Range onItsLine(Origin origin) {
        int line = Math.max(0, origin.line() - 1);
        int start = Math.max(0, origin.column() - 1);
        return new Range(new Position(line, start), new Position(line, start + origin.length()));
    }

    private static Position position(LineIndex lines, int offset) {
        int line = lines.lineAt(offset);
        return new Position(line, offset - lines.start(line));
    }
}
