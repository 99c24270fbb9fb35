package org.refluo.tables;

/** A data file cannot be read as a table at all. */
public final class TableException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient TableDiagnostic fault;

    TableException(String message, CellPosition position) {
        super(message);
        fault = new TableDiagnostic(message, position, true);
    }

    TableException(String message) {
        this(message, CellPosition.FILE);
    }

    public TableDiagnostic fault() {
        return fault;
    }
}
