package org.refluo.dsl.ide.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refluo.dsl.ide.names.FileContents;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.CoordinateCells;
import org.refluo.dsl.lowering.DataFiles;
import org.refluo.dsl.lowering.LocationRows;
import org.refluo.dsl.lowering.TableHeadings;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.optimization.value.Coordinates;
import org.refluo.tables.TableException;

/** A location set that is read from data files. A location may have several rows in each. */
final class FileLocations implements LocationStore {
    private final LoadedModel model;
    private final FileContents texts;
    private final LocationsDeclaration set;
    private final List<LocationRows> files;

    private interface Edit {
        List<TextEdit> with(RowEditor editor) throws RefusedEditException;
    }

    FileLocations(LoadedModel model, FileContents texts, LocationsDeclaration set) {
        this.model = model;
        this.texts = texts;
        this.set = set;
        files = model.rowsOf(set).orElseThrow();
    }

    @Override
    public List<FileChange> move(String location, Coordinates place) throws RefusedEditException {
        List<FileChange> changes = new ArrayList<>();
        for (LocationRows file : files) {
            Map<Integer, String> degrees = degrees(file, place);
            if (!degrees.isEmpty()) {
                changes.add(change(file, editor -> editor.place(file.rowsOf(location), degrees)));
            }
        }
        return changes;
    }

    @Override
    public NewLocation propose(String template, Coordinates place) throws RefusedEditException {
        List<NewLocation.Field> fields = new ArrayList<>();
        List<String> copiedIn = new ArrayList<>();
        for (LocationRows file : files) {
            List<Integer> rows = file.rowsOf(template);
            if (!rows.isEmpty()) {
                text(file);
            }
            for (int column : asked(file, template, place)) {
                fields.add(new NewLocation.Field(
                        file.file().headings().get(column).text(), cell(file, rows.get(0), column)));
            }
            if (rows.size() > 1) {
                copiedIn.add(String.valueOf(path(file).getFileName()));
            }
        }
        return new NewLocation(set.getName(), place, template, fields, copiedIn);
    }

    @Override
    public List<FileChange> add(NewLocation proposal, String name, List<String> values) throws RefusedEditException {
        List<FileChange> changes = new ArrayList<>();
        int field = 0;
        for (LocationRows file : files) {
            Map<Integer, String> given = new HashMap<>(Map.of(file.nameColumn(), name));
            boolean typed = false;
            for (int column : asked(file, proposal.template(), proposal.place())) {
                typed |= !values.get(field).equals(proposal.fields().get(field).value());
                given.put(column, values.get(field++));
            }
            if (file == files.get(0) || !file.file().texts(file.nameColumn()).contains(name)) {
                changes.addAll(copy(file, proposal, given));
            } else if (typed) {
                throw new RefusedEditException(path(file).getFileName() + " has its own values for " + name
                        + " already. Leave its fields as they were proposed, or choose another name.");
            }
        }
        return changes;
    }

    /** The first file gives the locations. The others may serve more than this set, and keep their rows. */
    @Override
    public List<FileChange> remove(String location) throws RefusedEditException {
        return List.of(change(files.get(0), editor -> editor.remove(files.get(0).rowsOf(location))));
    }

    /** The template's rows with the given cells, after the last row that the set reads. */
    private List<FileChange> copy(LocationRows file, NewLocation proposal, Map<Integer, String> given)
            throws RefusedEditException {
        Map<Integer, String> degrees = degrees(file, proposal.place());
        List<Map<Integer, String>> rows = new ArrayList<>();
        for (int row : file.rowsOf(proposal.template())) {
            Map<Integer, String> cells = new HashMap<>(given);
            file.columns().stream()
                    .filter(column -> !degrees.containsKey(column))
                    .forEach(column -> cells.putIfAbsent(column, cell(file, row, column)));
            rows.add(cells);
        }
        int last = file.rows().values().stream().flatMap(List::stream).reduce(0, Math::max);
        return rows.isEmpty() ? List.of() : List.of(change(file, editor -> editor.insertAfter(last, rows, degrees)));
    }

    /** The columns that have one value in all of the template's rows, but for its coordinates. */
    private List<Integer> asked(LocationRows file, String template, Coordinates place) throws RefusedEditException {
        Set<Integer> axes = degrees(file, place).keySet();
        return file.columns().stream()
                .filter(column -> !axes.contains(column))
                .filter(column -> file.rowsOf(template).stream()
                                .map(row -> cell(file, row, column))
                                .distinct()
                                .count()
                        == 1)
                .toList();
    }

    /** By their columns, those of the coordinates that are read from this file. */
    private Map<Integer, String> degrees(LocationRows file, Coordinates place) throws RefusedEditException {
        Map<Integer, String> degrees = new HashMap<>();
        List<ColumnDeclaration> axes = CoordinateCells.declared(set);
        for (int at = 0; at < axes.size(); at++) {
            ColumnDeclaration axis = axes.get(at);
            List<TableHeadings.Heading> headings = model.headings(axis);
            if (headings.size() != 1 || !(axis.getValue() == null || axis.getValue() instanceof Reference)) {
                throw LocationStore.computed(axis);
            }
            if (headings.get(0).file() == file.file()) {
                degrees.put(
                        headings.get(0).column(), LocationStore.degrees(place).get(at));
            }
        }
        return degrees;
    }

    private FileChange change(LocationRows file, Edit edit) throws RefusedEditException {
        Path path = path(file);
        String text = text(file);
        try {
            RowEditor editor = text.stripLeading().startsWith("{")
                    ? new GeoJsonRowEditor(file.file(), path, text)
                    : new DelimitedRowEditor(file, path, text);
            return new FileChange(path, text, edit.with(editor));
        } catch (TableException unreadable) {
            throw new RefusedEditException(path.getFileName() + ": " + unreadable.getMessage());
        }
    }

    private String text(LocationRows file) throws RefusedEditException {
        return texts.read(path(file))
                .orElseThrow(() -> new RefusedEditException(set.getName() + " is read from the workbook "
                        + path(file).getFileName()
                        + ", which Refluo never writes in. Make this change in your spreadsheet program, or save the"
                        + " sheet as CSV and read that."));
    }

    private static String cell(LocationRows file, int row, int column) {
        return file.file().text(row, column).text();
    }

    private static Path path(LocationRows file) {
        return DataFiles.resolve(file.file().source().getPath(), file.file().source());
    }
}
