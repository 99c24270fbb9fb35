package org.refluo.tables;

/** Something wrong in a data file or, when it is no error, something that the reader had to assume. */
public record TableDiagnostic(String message, CellPosition position, boolean isError) {
    static TableDiagnostic error(Cell cell, String message) {
        return new TableDiagnostic(message, cell.position(), true);
    }

    static TableDiagnostic warning(Cell cell, String message) {
        return new TableDiagnostic(message, cell.position(), false);
    }
}
