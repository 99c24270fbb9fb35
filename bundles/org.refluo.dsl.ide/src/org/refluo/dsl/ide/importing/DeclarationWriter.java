package org.refluo.dsl.ide.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.ide.places.MissingCoordinates;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.lowering.TablePreview;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.NameMatching;
import org.refluo.tables.RawTable;
import org.refluo.tables.ReadOptions;

/** Writes the declaration of a table, and finds its place in a model. */
final class DeclarationWriter {
    static final List<String> POSITION = List.of("latitude", "longitude");

    private static final int LINE_WIDTH = 100;

    private final SheetLayout layout;
    private final RowChoice rows;
    private final ImportRequest request;
    private final List<ColumnChoice> taken = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();
    private final Set<String> conditions = new LinkedHashSet<>();

    /** @param choices one for each of the layout's sources */
    DeclarationWriter(SheetLayout layout, List<ColumnChoice> choices, ImportRequest request)
            throws RefusedEditException {
        this.layout = layout;
        this.request = request;
        rows = layout.rows();
        layout.yearColumn().ifPresent(years -> chooseYears(Spelling.name(years.heading())));
        conditions.addAll(RowCondition.written(rows.filter()));
        for (int index = 0; index < choices.size(); index++) {
            if (choices.get(index).taken()) {
                add(choices.get(index), layout.sources().get(index));
            }
        }
    }

    /** The declaration that reads the file at each run. */
    String linking() {
        List<String> parts = head(columns);
        parts.addAll(fileParts(false));
        return wrapped(parts);
    }

    /** The declaration of a table of the model, which then also reads this file. */
    String joining(TableJoin join) throws RefusedEditException {
        if (request.copies() || taken.isEmpty()) {
            throw new RefusedEditException(
                    request.copies()
                            ? join.name() + " reads its files. Untick 'Copy the rows into the model'."
                            : "Tick the columns that " + join.name() + " is to gain, or choose a new name.");
        }
        for (ColumnChoice column : taken) {
            if (join.columns().contains(column.name()) || column.gaps() == ColumnChoice.Gaps.LEFT_OUT) {
                throw new RefusedEditException(
                        column.gaps() == ColumnChoice.Gaps.LEFT_OUT
                                ? join.name() + " keeps its rows. For " + column.name() + ", choose another 'If empty'."
                                : join.name() + " has a column " + column.name()
                                        + " already. Call this one otherwise.");
            }
        }
        return join.extended(columns, wrapped(fileParts(true)));
    }

    /** @param further whether it follows another file, whose heading of names it would otherwise take */
    private List<String> fileParts(boolean further) {
        Path folder = request.model().resolveSibling("");
        Path file = layout.survey().file();
        Path path = String.valueOf(folder.getRoot()).equals(String.valueOf(file.getRoot()))
                ? folder.relativize(file)
                : file;
        List<String> parts = new ArrayList<>();
        parts.add("from " + Spelling.quoted(path.toString().replace(File.separatorChar, '/')));
        Map<String, String> options = layout.survey().options();
        ReadOptions.KEYS.stream()
                .filter(options::containsKey)
                .forEach(key -> parts.add(key + " " + Spelling.quoted(options.getOrDefault(key, ""))));
        parts.addAll(keyOptions(further));
        String lead = "where ";
        for (String condition : conditions) {
            parts.add(lead + condition);
            lead = "and ";
        }
        return parts;
    }

    /** The declaration that holds the rows itself. */
    String copying(TablePreview table) throws RefusedEditException {
        if (rows.isLinks()) {
            throw new RefusedEditException("Links stay in their file. Untick 'Copy the rows into the model'.");
        }
        List<ColumnChoice> copied = new ArrayList<>(taken);
        // Coordinates that were looked up follow the spreadsheet's own columns.
        for (String axis : POSITION) {
            if (table.headings().contains(axis)
                    && taken.stream().noneMatch(column -> column.name().equals(axis))) {
                copied.add(
                        new ColumnChoice(axis, true, axis, ColumnChoice.Reading.NUMBER, ColumnChoice.Gaps.ERROR, ""));
            }
        }
        StringBuilder text = new StringBuilder(wrapped(head(copied.stream()
                        .map(column -> Spelling.name(column.name()) + (isText(column) ? " text" : ""))
                        .toList())))
                .append(" {\n");
        for (TablePreview.Row row : table.rows()) {
            List<String> values = new ArrayList<>();
            Iterator<Optional<String>> cells = row.cells().iterator();
            for (ColumnChoice column : copied) {
                values.add(copied(column, cells, table.headings().contains(column.name())));
            }
            text.append(Spelling.name(row.name()))
                    .append(values.isEmpty() ? "" : ": " + String.join(", ", values))
                    .append('\n');
        }
        SourceFile written = SourceFile.parse(request.model(), text.append('}').toString());
        if (written.hasSyntaxErrors()) {
            throw new RefusedEditException("These rows cannot be written into a model. Link to the file instead.");
        }
        return ModelFormatter.format(request.model(), written.text()).stripTrailing();
    }

    /** After the line in which the model's last table ends, or else at the end of the text. */
    static TextEdit insertion(SourceFile model, String declaration) {
        String text = model.text();
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String lines = declaration.replace("\n", lineEnd) + lineEnd;
        List<TableDeclaration> sets = ModelTraversal.only(model.root().getElements(), TableDeclaration.class);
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

    /** A place that has rows only in other years is then not missed in these. */
    private void chooseYears(String heading) {
        List<String> labels = layout.years().subMap(rows.firstYear(), true, rows.lastYear(), true).values().stream()
                .map(Spelling::value)
                .toList();
        if (labels.size() == 1) {
            conditions.add(heading + " = " + labels.get(0));
        } else if (labels.size() < layout.years().size() && labels.get(0).matches("\\d+")) {
            conditions.add(heading + " >= " + rows.firstYear());
            conditions.add(heading + " <= " + rows.lastYear());
        } else if (labels.size() < layout.years().size()) {
            conditions.add(labels.stream()
                    .map(label -> heading + " = " + label)
                    .collect(Collectors.joining(" or ", "(", ")")));
        }
    }

    private void add(ColumnChoice column, SheetLayout.Source source) throws RefusedEditException {
        String name = Spelling.name(column.name());
        if (column.name().isBlank()
                || taken.stream().anyMatch(other -> other.name().equals(column.name()))) {
            throw new RefusedEditException(
                    "Select the column " + Phrases.quoted(column.heading()) + ", and give it a name of its own.");
        }
        boolean across = !source.byYear().isEmpty();
        if (across && !source.byYear().containsKey(rows.lastYear())) {
            throw new RefusedEditException(Phrases.quoted(column.heading()) + " has no column for " + rows.lastYear()
                    + ". Choose another year, or untick it.");
        }
        boolean position = List.of("latitude", "longitude", "distance").contains(column.name());
        boolean perPeriod = rows.hasPeriods()
                && !isText(column)
                && (across || (layout.yearColumn().isPresent() && !position));
        String value = heading(column, source, across && perPeriod) + factor(column);
        taken.add(column);
        columns.add(name
                + (isText(column) ? " text" : "")
                + (value.equals(name) ? "" : " = " + value)
                + (column.reading() == ColumnChoice.Reading.SUM ? " summed" : "")
                + (perPeriod ? " per period" : "")
                + (column.gaps() == ColumnChoice.Gaps.ZERO && !isText(column) ? " default 0" : ""));
        if (column.gaps() == ColumnChoice.Gaps.LEFT_OUT) {
            leaveOutGaps(column, source, perPeriod);
        }
    }

    private void leaveOutGaps(ColumnChoice column, SheetLayout.Source source, boolean perPeriod) {
        if (!perPeriod || source.byYear().isEmpty()) {
            conditions.add(known(perPeriod ? source.shown().heading() : column.name()));
            return;
        }
        source.byYear().entrySet().stream()
                .filter(year -> rows.firstYear() <= year.getKey() && year.getKey() <= rows.lastYear())
                .forEach(year -> conditions.add(known(year.getValue().heading())));
    }

    /** The column's own name, wherever that finds the heading. */
    private String heading(ColumnChoice column, SheetLayout.Source source, boolean allYears) {
        boolean found = allYears
                ? source.stem().isEmpty() || NameMatching.key(source.stem()).equals(NameMatching.key(column.name()))
                : layout.survey().finds(column.name(), source.shown());
        return Spelling.name(
                found
                        ? column.name()
                        : allYears ? source.stem() : source.shown().heading());
    }

    private static String factor(ColumnChoice column) throws RefusedEditException {
        if (column.factor().isEmpty() || isText(column)) {
            return "";
        }
        if (!column.factor().matches("-?\\d*\\.?\\d+(?:e-?\\d+)?%?")) {
            throw new RefusedEditException("The factor of " + Phrases.quoted(column.heading())
                    + " must be a number with a decimal point, such as 0.001.");
        }
        return " * " + column.factor();
    }

    /** Those that a model would not assume. */
    private List<String> keyOptions(boolean further) {
        RawTable table = layout.survey().table();
        List<String> options = new ArrayList<>();
        int first = table.firstColumn();
        if (rows.isLinks()
                && !(table.nameOf(first).equals(rows.names())
                        && table.nameOf(first + 1).equals(rows.destinations()))) {
            options.add("origins " + Spelling.quoted(rows.names()));
            options.add("destinations " + Spelling.quoted(rows.destinations()));
        }
        if (!rows.isLinks()
                && (further || !table.nameOf(table.nameColumn(List.of())).equals(rows.names()))) {
            options.add("names " + Spelling.quoted(rows.names()));
        }
        layout.yearColumn()
                .filter(years -> rows.hasPeriods() && !layout.survey().finds("year", years))
                .ifPresent(years -> options.add("periods " + Spelling.quoted(years.heading())));
        return options;
    }

    private String copied(ColumnChoice column, Iterator<Optional<String>> cells, boolean once) {
        List<String> values = new ArrayList<>();
        while (values.size() < (once ? 1 : rows.horizon().periods())) {
            values.add(cells.next().orElse(POSITION.contains(column.name()) ? MissingCoordinates.PLACEHOLDER : "0"));
        }
        if (isText(column)) {
            return Spelling.name(values.get(0));
        }
        return once ? values.get(0) : "series(" + String.join(", ", values) + ")";
    }

    private List<String> head(List<String> listed) {
        List<String> parts =
                new ArrayList<>(List.of((rows.isLinks() ? "links " : "locations ") + Spelling.name(request.name())));
        for (int index = 0; index < listed.size(); index++) {
            parts.add((index == 0 ? "(" : "") + listed.get(index) + (index + 1 == listed.size() ? ")" : ","));
        }
        return parts;
    }

    private static String wrapped(List<String> parts) {
        StringBuilder text = new StringBuilder(parts.get(0));
        for (String part : parts.subList(1, parts.size())) {
            boolean fits = text.length() - text.lastIndexOf("\n") + part.length() <= LINE_WIDTH;
            text.append(fits || part.startsWith("(") ? " " : "\n  ").append(part);
        }
        return text.toString();
    }

    private static String known(String name) {
        return "known(" + Spelling.name(name) + ")";
    }

    private static boolean isText(ColumnChoice column) {
        return column.reading() == ColumnChoice.Reading.TEXT;
    }
}
