package org.refluo.dsl.ide.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.grid.TextGrid.CellValue;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** What the grids do alike with the values that they are given. */
final class CellValues {
    private static final String PROBE = "parameter p = ";

    private CellValues() {}

    /** The values by row and column, without the space around them. */
    static SortedMap<Integer, SortedMap<Integer, String>> byRow(List<CellValue> values, int columns)
            throws RefusedEditException {
        SortedMap<Integer, SortedMap<Integer, String>> rows = new TreeMap<>();
        for (CellValue value : values) {
            if (value.column() < columns) {
                rows.computeIfAbsent(value.row(), row -> new TreeMap<>())
                        .put(value.column(), value.text().strip());
            } else if (!value.text().isBlank()) {
                throw new RefusedEditException(Suggestions.quoted(value.text())
                        + " would fall beyond the last column. Add a column, or paste further left.");
            }
        }
        return rows;
    }

    /** A cell as a model writes it: a term gets its quotes, and anything else has to be one value. */
    static String written(String typed, List<String> terms) throws RefusedEditException {
        if (terms.contains(typed)) {
            return Spelling.name(typed);
        }
        if (!typed.matches("\\d+(\\.\\d+)?") && !isOneValue(typed)) {
            throw new RefusedEditException(
                    Suggestions.quoted(typed) + " cannot be read. Write one value, with a decimal"
                            + " point and without a sign between the thousands, such as 1250.5, 40% or (2, 3, 4).");
        }
        return typed;
    }

    /** A name without its quotes; any other value as it is written. */
    static String shown(String written) {
        return written.matches("\"(?:[^\"\\\\]|\\\\.)*\"") ? Spelling.readName(written) : written;
    }

    static String label(List<CellValue> values) {
        return values.size() == 1 ? "Edit cell" : "Edit " + values.size() + " cells";
    }

    private static boolean isOneValue(String text) {
        SourceFile probe = SourceFile.parse(Path.of("cell.rfl"), PROBE + text);
        Model model = probe.root();
        return !probe.hasSyntaxErrors()
                && model.getElements().size() == 1
                && Spans.of(((ParameterDeclaration) model.getElements().get(0)).getValue())
                                .length()
                        == text.length();
    }
}
