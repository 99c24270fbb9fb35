package org.refluo.optimization.program;

import java.io.IOException;

/** Writes free MPS. */
final class MpsWriter {
    private static final String OBJECTIVE = "objective";

    private final Program program;
    private final Appendable out;
    private final String[] columns;
    private final String[] rows;

    MpsWriter(Program program, Appendable out) {
        this.program = program;
        this.out = out;
        columns = ExportNames.of(program.columns(), program::columnName);
        rows = ExportNames.of(program.rows(), program::rowName);
    }

    void write(String title) throws IOException {
        if (program.maximizes()) {
            out.append(
                    "* The plan maximizes. This file minimizes the negated objective: change the sign of its optimum.\n");
        }
        // CBC takes the word FREE as its cue for the free format.
        out.append("NAME ").append(ExportNames.safe(title)).append(" FREE\nROWS\n");
        line("N", OBJECTIVE);
        for (int row = 0; row < rows.length; row++) {
            if (!program.isFree(row)) {
                line(kind(row), rows[row]);
            }
        }
        writeColumns();
        writeRowBounds();
        out.append("BOUNDS\n");
        for (int column = 0; column < columns.length; column++) {
            writeBounds(column);
        }
        out.append("ENDATA\n");
    }

    private String kind(int row) {
        if (program.rowLower(row) == program.rowUpper(row)) {
            return "E";
        }
        return Double.isFinite(program.rowLower(row)) ? "G" : "L";
    }

    private void writeColumns() throws IOException {
        out.append("COLUMNS\n");
        SparseMatrix byColumn = program.matrix().transposed(columns.length);
        boolean whole = false;
        for (int column = 0; column < columns.length; column++) {
            if (program.isInteger(column) != whole) {
                whole = !whole;
                line("MARKER", "'MARKER'", whole ? "'INTORG'" : "'INTEND'");
            }
            line(columns[column], OBJECTIVE, ExportNames.number(program.sense() * program.cost(column)));
            for (int entry = byColumn.start(column); entry < byColumn.end(column); entry++) {
                if (!program.isFree(byColumn.index(entry))) {
                    line(columns[column], rows[byColumn.index(entry)], ExportNames.number(byColumn.value(entry)));
                }
            }
        }
        if (whole) {
            line("MARKER", "'MARKER'", "'INTEND'");
        }
    }

    private void writeRowBounds() throws IOException {
        out.append("RHS\n");
        for (int row = 0; row < rows.length; row++) {
            double side = Double.isFinite(program.rowLower(row)) ? program.rowLower(row) : program.rowUpper(row);
            if (side != 0 && !program.isFree(row)) {
                line("RHS", rows[row], ExportNames.number(side));
            }
        }
        String heading = "RANGES\n";
        for (int row = 0; row < rows.length; row++) {
            double range = program.rowUpper(row) - program.rowLower(row);
            if (range != 0 && Double.isFinite(range)) {
                out.append(heading);
                heading = "";
                line("RANGE", rows[row], ExportNames.number(range));
            }
        }
    }

    private void writeBounds(int column) throws IOException {
        double lower = program.lower(column);
        double upper = program.upper(column);
        if (lower == upper) {
            line("FX", "BOUND", columns[column], ExportNames.number(lower));
            return;
        }
        if (Double.isInfinite(lower)) {
            line(Double.isInfinite(upper) ? "FR" : "MI", "BOUND", columns[column]);
        } else if (lower != 0) {
            line("LO", "BOUND", columns[column], ExportNames.number(lower));
        }
        if (Double.isFinite(upper)) {
            line("UP", "BOUND", columns[column], ExportNames.number(upper));
        } else if (program.isInteger(column) && Double.isFinite(lower)) {
            line("PL", "BOUND", columns[column]);
        }
    }

    private void line(String... fields) throws IOException {
        for (String field : fields) {
            out.append(' ').append(field);
        }
        out.append('\n');
    }
}
