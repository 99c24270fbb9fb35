package org.refluo.optimization.program;

import java.io.IOException;

/** Writes the CPLEX LP format. */
final class LpWriter {
    private static final int WIDTH = 100;

    private final Program program;
    private final Appendable out;
    private final String[] columns;
    private final String[] rows;
    private int filled;

    LpWriter(Program program, Appendable out) {
        this.program = program;
        this.out = out;
        columns = ExportNames.of(program.columns(), program::columnName);
        rows = ExportNames.of(program.rows(), program::rowName);
    }

    void write(String title) throws IOException {
        out.append("\\ ").append(ExportNames.safe(title)).append(program.maximizes() ? "\nMaximize\n" : "\nMinimize\n");
        word("objective:");
        // Columns without a cost too: this declares each of them, in order.
        for (int column = 0; column < columns.length; column++) {
            term(program.cost(column), column);
        }
        endLine();
        out.append("Subject To\n");
        for (int row = 0; row < rows.length; row++) {
            writeRow(row);
        }
        out.append("Bounds\n");
        for (int column = 0; column < columns.length; column++) {
            writeBounds(column);
        }
        if (program.hasIntegers()) {
            out.append("Generals\n");
            for (int column : program.integerColumns()) {
                word(columns[column]);
                endLine();
            }
        }
        out.append("End\n");
    }

    /** A row with two bounds is written twice, since readers disagree on ranges. */
    private void writeRow(int row) throws IOException {
        double lower = program.rowLower(row);
        double upper = program.rowUpper(row);
        if (lower == upper) {
            constraint(rows[row], row, "=", lower);
            return;
        }
        boolean both = Double.isFinite(lower) && Double.isFinite(upper);
        if (Double.isFinite(lower)) {
            constraint(rows[row] + (both ? "~min" : ""), row, ">=", lower);
        }
        if (Double.isFinite(upper)) {
            constraint(rows[row] + (both ? "~max" : ""), row, "<=", upper);
        }
    }

    private void constraint(String name, int row, String relation, double side) throws IOException {
        word(name + ":");
        SparseMatrix matrix = program.matrix();
        if (matrix.start(row) == matrix.end(row)) {
            term(0, 0);
        }
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            term(matrix.value(entry), matrix.index(entry));
        }
        word(relation + " " + ExportNames.number(side));
        endLine();
    }

    private void writeBounds(int column) throws IOException {
        double lower = program.lower(column);
        double upper = program.upper(column);
        if (lower == 0 && Double.isInfinite(upper)) {
            return;
        }
        if (lower == upper) {
            word(columns[column] + " = " + ExportNames.number(lower));
        } else if (Double.isFinite(upper)) {
            word((Double.isFinite(lower) ? ExportNames.number(lower) : "-inf") + " <= " + columns[column] + " <= "
                    + ExportNames.number(upper));
        } else {
            word(columns[column] + (Double.isFinite(lower) ? " >= " + ExportNames.number(lower) : " free"));
        }
        endLine();
    }

    private void term(double coefficient, int column) throws IOException {
        double size = Math.abs(coefficient);
        word((coefficient < 0 ? "- " : "+ ") + (size == 1 ? "" : ExportNames.number(size) + " ") + columns[column]);
    }

    private void word(String text) throws IOException {
        if (filled > 0 && filled + text.length() >= WIDTH) {
            out.append("\n  ");
            filled = 2;
        }
        out.append(' ').append(text);
        filled += text.length() + 1;
    }

    private void endLine() throws IOException {
        out.append('\n');
        filled = 0;
    }
}
