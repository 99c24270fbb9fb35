package org.refluo.ui.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.Cell;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.Table;

/** Writes a {@code locations} declaration, and finds its place in a model. */
final class DeclarationWriter {
    private DeclarationWriter() {}

    static String linking(ImportRequest request, List<String> columns) {
        Path folder = request.model().resolveSibling("");
        Path file = request.spreadsheet();
        Path path = String.valueOf(folder.getRoot()).equals(String.valueOf(file.getRoot()))
                ? folder.relativize(file)
                : file;
        return head(request, columns) + " from "
                + Spelling.quoted(path.toString().replace(File.separatorChar, '/'))
                + ReadOptions.KEYS.stream()
                        .filter(request.options()::containsKey)
                        .map(key -> " " + key + " "
                                + Spelling.quoted(request.options().getOrDefault(key, "")))
                        .collect(Collectors.joining());
    }

    static String copying(ImportRequest request, List<String> columns, Table table, SymbolTable symbols)
            throws RefusedEditException {
        StringBuilder text = new StringBuilder(head(request, columns)).append(" {\n");
        for (Table.Row row : table.rows()) {
            List<String> values = new ArrayList<>();
            for (String column : columns) {
                Cell cell = row.values().get(values.size());
                if (cell.isEmpty()) {
                    throw new RefusedEditException(
                            row.name().text() + " has no " + column + ". Fill the cell in, or untick the column.");
                }
                values.add(value(cell.text(), column, symbols));
            }
            text.append(Spelling.name(row.name().text()))
                    .append(values.isEmpty() ? "" : ": " + String.join(", ", values))
                    .append('\n');
        }
        SourceFile written = SourceFile.parse(request.model(), text.append('}').toString());
        if (written.hasSyntaxErrors()) {
            throw new RefusedEditException("These rows cannot be written into a model. Link to the file instead.");
        }
        return ModelFormatter.format(request.model(), written.text()).stripTrailing();
    }

    /** After the line in which the model's last location set ends, or else at the end of the text. */
    static TextEdit insertion(SourceFile model, String declaration) {
        String text = model.text();
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String lines = declaration.replace("\n", lineEnd) + lineEnd;
        List<LocationsDeclaration> sets = ModelTraversal.only(model.root().getElements(), LocationsDeclaration.class);
        if (!sets.isEmpty()) {
            Origin last = SourceFile.originOf(sets.get(sets.size() - 1));
            int end = last.offset() + last.length();
            int next = text.indexOf('\n', end) + 1;
            if (next > 0 && text.substring(end, next).strip().matches("|//.*")) {
                return TextEdit.insert(next, lines);
            }
        }
        String gap = text.isBlank() ? "" : text.endsWith("\n") ? lineEnd : lineEnd + lineEnd;
        return TextEdit.insert(text.length(), gap + lines);
    }

    private static String head(ImportRequest request, List<String> columns) {
        return "locations " + Spelling.name(request.name())
                + (columns.isEmpty()
                        ? ""
                        : columns.stream().map(Spelling::name).collect(Collectors.joining(", ", " (", ")")));
    }

    /** A data file may spell a term loosely; a model must spell it as its scale does. */
    private static String value(String cell, String column, SymbolTable symbols) {
        if (ColumnProposals.isNumeric(cell)) {
            return cell;
        }
        if (cell.startsWith("1/")) {
            return "1/" + value(cell.substring(2), column, symbols);
        }
        List<String> terms =
                symbols.find(CriterionDeclaration.class, column).map(CriterionDeclaration::getScale).stream()
                        .flatMap(scale -> scale.getTerms().stream())
                        .map(ModelTraversal::nameOf)
                        .toList();
        return Spelling.name(ColumnProposals.among(terms, cell).orElse(ColumnProposals.word(cell)));
    }
}
