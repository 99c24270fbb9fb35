package org.refluo.dsl.lowering;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.value.CellReader;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.Cell;
import org.refluo.tables.Table;

/**
 * A data file as read.
 *
 * @param firstFault the first of the reader's errors, which stands for every cell that it could not read
 */
public record DataSheet(Path file, Table table, @Nullable Diagnostic firstFault) {
    Origin origin(Cell cell) {
        return new Origin(file, cell.line(), cell.column(), cell.offset(), cell.length());
    }

    /** @param missing says what an empty cell lacks */
    Rating read(Cell cell, CellReader reader, Supplier<String> missing) {
        if (cell.isFaulty() && firstFault != null) {
            throw new ModelException(firstFault);
        }
        if (cell.isEmpty()) {
            throw new ModelException(DiagnosticCodes.MISSING_CELL, missing.get() + ". Fill in the cell.", origin(cell));
        }
        return reader.read(cell.text(), origin(cell));
    }
}
