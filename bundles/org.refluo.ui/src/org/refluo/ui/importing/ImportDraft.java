package org.refluo.ui.importing;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.tables.DataFile;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.Table;
import org.refluo.tables.TableDiagnostic;
import org.refluo.tables.TableException;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.support.Background;

/** What the wizard would add to the model, as far as the request allows. It reads files, so make it in a job. */
final class ImportDraft {
    private final List<String> remarks = new ArrayList<>();
    private List<String> sheets = List.of();
    private List<ColumnProposals.Column> columns = List.of();
    private Table table = new Table(List.of(), List.of(), List.of());
    private String declaration = "";
    private String obstacle = "";
    private @Nullable FileChange change;

    /** Nothing has been chosen yet. */
    ImportDraft() {}

    ImportDraft(ImportRequest request) {
        try {
            String text = Files.exists(request.model())
                    ? ValidationScheduler.read(request.model()).text()
                    : "";
            LoadedModel model = new ModelLoader().read(request.model(), text);
            read(request, model);
            write(request, model);
        } catch (TableException unreadable) {
            obstacle = located(unreadable.fault());
        } catch (RefusedEditException | ModelException failure) {
            obstacle = Background.reason(failure);
        }
    }

    List<String> sheets() {
        return sheets;
    }

    List<ColumnProposals.Column> columns() {
        return columns;
    }

    /** The columns that are taken, as a run would read them. */
    Table table() {
        return table;
    }

    String declaration() {
        return declaration;
    }

    /** Why the declaration cannot be added; empty if nothing speaks against it. */
    String obstacle() {
        return obstacle;
    }

    /** What was assumed about the file, and what the model will report once it has the declaration. */
    List<String> remarks() {
        return remarks;
    }

    Optional<FileChange> change() {
        return Optional.ofNullable(change);
    }

    private void read(ImportRequest request, LoadedModel model) throws TableException, RefusedEditException {
        ReadOptions options = ReadOptions.NONE;
        for (Map.Entry<String, String> option : request.options().entrySet()) {
            try {
                options = options.with(option.getKey(), option.getValue());
            } catch (IllegalArgumentException unknown) {
                throw new RefusedEditException(Background.reason(unknown));
            }
        }
        DataFile file = DataFile.read(request.spreadsheet(), options);
        sheets = file.sheets();
        columns = ColumnProposals.of(file.allColumns(), request.ticks(), model.symbols());
        table = file.columns(taken());
        table.faults().stream().map(ImportDraft::located).forEach(remarks::add);
        if (table.hasErrors()) {
            throw new RefusedEditException(table.faults().stream()
                    .filter(TableDiagnostic::isError)
                    .map(ImportDraft::located)
                    .findFirst()
                    .orElseThrow());
        }
    }

    private void write(ImportRequest request, LoadedModel model) throws RefusedEditException {
        if (request.name().isEmpty()) {
            throw new RefusedEditException("Give the location set a name.");
        }
        declaration = request.copies()
                ? DeclarationWriter.copying(request, taken(), table, model.symbols())
                : DeclarationWriter.linking(request, taken());
        if (model.symbols().find(LocationsDeclaration.class, request.name()).isPresent()) {
            throw new RefusedEditException(
                    "The model has locations called " + request.name() + " already. Choose another name.");
        }
        if (model.hasSyntaxErrors()) {
            throw new RefusedEditException(request.model().getFileName() + " has a syntax error. Mend that first.");
        }
        FileChange added = new FileChange(
                request.model(),
                model.source().text(),
                List.of(DeclarationWriter.insertion(model.source(), declaration)));
        change = added;
        Set<String> known =
                model.diagnostics().stream().map(Diagnostic::message).collect(Collectors.toSet());
        table.faults().forEach(fault -> known.add(fault.message()));
        new ModelLoader()
                .read(request.model(), added.after()).diagnostics().stream()
                        .filter(diagnostic -> known.add(diagnostic.message()))
                        .forEach(diagnostic -> remarks.add(diagnostic.message()));
        if (!taken().containsAll(List.of("latitude", "longitude"))) {
            remarks.add("For distances and maps, the file needs columns headed Latitude and Longitude.");
        }
    }

    private List<String> taken() {
        return columns.stream()
                .filter(ColumnProposals.Column::taken)
                .map(ColumnProposals.Column::name)
                .toList();
    }

    /** The reader's remedies speak of a model's text; in the wizard they are the lists above the preview. */
    private static String located(TableDiagnostic fault) {
        return (fault.position().isKnown() ? "Row " + fault.position().line() + ": " : "")
                + fault.message()
                        .replaceAll("write (\\w+ \"[^\"]*\") after the file's name in the model", "choose $1 above");
    }
}
