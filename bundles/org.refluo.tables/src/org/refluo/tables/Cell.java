package org.refluo.tables;

/** One cell: its text, composed and without stray spaces, and its place as {@link CellPosition} counts it. */
public record Cell(String text, Kind kind, int line, int column, int offset, int length) {
    /** What is known of a cell beyond its text. */
    public enum Kind {
        TEXT,
        /** A number that a workbook stores as such, so its spelling is beyond doubt. */
        NUMBER,
        /** A number that a workbook shows as a date or a time. */
        DATE,
        /** A formula that was saved without its result. */
        UNCALCULATED,
        /** Not to be read: the table's faults say why. */
        FAULTY
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isFaulty() {
        return kind == Kind.FAULTY;
    }

    public CellPosition position() {
        return new CellPosition(line, column, offset, length);
    }

    Cell withText(String other) {
        return other.equals(text) ? this : new Cell(other, kind, line, column, offset, length);
    }

    Cell asFaulty() {
        return new Cell(text, Kind.FAULTY, line, column, offset, length);
    }

    /** The text as a message quotes it. */
    String quoted() {
        return NameMatching.quoted(text);
    }
}
