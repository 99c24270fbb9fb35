package org.refluo.dsl.ide.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.refluo.dsl.ide.importing.ImportDraft.Imported;
import org.refluo.dsl.ide.places.MissingCoordinates;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.value.Coordinates;

/** Puts the declaration of a new table into a model, and loads the model with it. Nothing is saved. */
record TableInsertion(LoadedModel before, Horizon horizon) {
    /** Reads the files that are yet to be made as if they were there. */
    static LoadedModel load(Path model, String text, List<FileChange> newFiles) {
        return new ModelLoader()
                .withUnsaved(newFiles.stream().collect(Collectors.toMap(FileChange::file, FileChange::after)))
                .read(model, text);
    }

    Imported of(String declaration) throws RefusedEditException {
        return of(declaration, List.of());
    }

    /** In the place of the table that it extends. */
    Imported joined(TableJoin join, String declaration) throws RefusedEditException {
        String lineEnd = before.source().text().contains("\r\n") ? "\r\n" : "\n";
        return of(TextEdit.replace(Spans.of(join.table()), declaration.replace("\n", lineEnd)), List.of());
    }

    /** The table with a further file that holds the coordinates that were looked up. */
    Imported placed(Imported linked, Map<String, Coordinates> places) throws RefusedEditException {
        Change change = missingIn(linked).fill("", places);
        Span table = Spans.of(linked.table());
        List<TextEdit> edits = change.edits(before.file()).stream()
                .map(edit -> new TextEdit(edit.offset() - table.offset(), edit.length(), edit.replacement()))
                .toList();
        return of(
                TextEdit.apply(table.in(linked.change().after()), edits).replace("\r\n", "\n"),
                change.files().stream()
                        .filter(file -> !file.file().equals(before.file()))
                        .toList());
    }

    static MissingCoordinates missingIn(Imported linked) throws RefusedEditException {
        return MissingCoordinates.besideItsFiles(linked.model(), (LocationsDeclaration) linked.table())
                .orElseThrow(() -> new RefusedEditException(
                        "The places cannot be looked up with these columns. Choose the column of the names, and take"
                                + " both latitude and longitude as they are, or neither."));
    }

    private Imported of(String declaration, List<FileChange> newFiles) throws RefusedEditException {
        return of(DeclarationWriter.insertion(before.source(), declaration), newFiles);
    }

    private Imported of(TextEdit edit, List<FileChange> newFiles) throws RefusedEditException {
        FileChange change = new FileChange(before.file(), before.source().text(), List.of(edit));
        LoadedModel model = load(before.file(), change.after(), newFiles);
        TableDeclaration table = ModelTraversal.only(model.root().getElements(), TableDeclaration.class).stream()
                .filter(other -> !model.hasSyntaxErrors() && Spans.of(other).offset() >= edit.offset())
                .findFirst()
                .orElseThrow(() -> new RefusedEditException(
                        "With these names the model could not be read. Give the table or its columns others."));
        return new Imported(change, newFiles, model, table, horizon);
    }
}
