package org.refluo.dsl.ide.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.ide.places.MissingCoordinates;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.lowering.DataFiles;
import org.refluo.dsl.lowering.TablePreview;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.tables.TableShape;

/**
 * What the wizard would add to a model, as far as the choices allow. The preview and every message come from loading the
 * model with the new declaration, so they are what a run would see. It reads files, so make it in a job.
 */
public final class ImportDraft {
    private static final int PREVIEWED_ROWS = 200;
    private static final List<String> POSITION = DeclarationWriter.POSITION;

    private final Set<String> remarks = new LinkedHashSet<>();
    private @Nullable SheetLayout layout;
    private List<ColumnChoice> columns = List.of();
    private List<String> wantedNames = List.of();
    private List<TableJoin> tables = List.of();
    private TablePreview preview = TablePreview.EMPTY;
    private String declaration = "";
    private String obstacle = "";
    private @Nullable Imported result;
    private @Nullable Variant unplaced;

    /** The table under other choices, which is loaded only if it is asked for. */
    private interface Variant {
        Imported load() throws RefusedEditException;
    }

    /**
     * The model with the new table.
     *
     * @param newFiles those that the table reads and that have to be made
     * @param horizon the years that were chosen as periods, if any
     */
    public record Imported(
            FileChange change, List<FileChange> newFiles, LoadedModel model, TableDeclaration table, Horizon horizon) {}

    /** @param obstacle why there is nothing to show; empty while nothing has been chosen */
    public ImportDraft(String obstacle) {
        this.obstacle = obstacle;
    }

    /** @param text of the model; empty if it is yet to be made */
    public ImportDraft(SheetSurvey survey, ImportRequest request, String text) {
        try {
            LoadedModel before = new ModelLoader().read(request.model(), text);
            tables = TableJoin.possible(before);
            Optional<TableJoin> join = tables.stream()
                    .filter(table -> table.name().equals(request.name()))
                    .findFirst();
            RowChoice rows = inYearsOf(before, request.rows());
            SheetLayout found = new SheetLayout(
                    survey, join.map(table -> table.fitted(rows, survey)).orElse(rows));
            layout = found;
            columns = ColumnProposals.of(found, request.columns(), before.symbols(), join);
            wantedNames = Stream.concat(
                            found.rows().isLinks() ? Stream.of("distance") : POSITION.stream(),
                            before.symbols().all(CriterionDeclaration.class).stream()
                                    .map(ModelTraversal::nameOf))
                    .toList();
            if (before.hasSyntaxErrors()) {
                throw new RefusedEditException(request.model().getFileName() + " has a syntax error. Mend that first.");
            }
            if (join.isPresent()) {
                join(found, request, join.get());
            } else {
                write(found, request, before);
            }
        } catch (RefusedEditException refusal) {
            obstacle = refusal.reason();
        }
    }

    /** With the wizard's proposals filled in. */
    public RowChoice rows() {
        return layout == null ? RowChoice.PROPOSED : layout.rows();
    }

    /** Those that can be chosen, each with its label in the file. */
    public SortedMap<Integer, String> years() {
        return layout == null ? Collections.emptySortedMap() : layout.years();
    }

    public List<ColumnChoice> columns() {
        return columns;
    }

    /** The names of columns that mean something to the model: positions and criteria. */
    public List<String> wantedNames() {
        return wantedNames;
    }

    /** The model's tables that the spreadsheet can add its columns to, if it is given the name of one. */
    public List<String> tables() {
        return tables.stream().map(TableJoin::name).toList();
    }

    /** It may hold only the first rows. */
    public TablePreview preview() {
        return preview;
    }

    /** Such as {@code 35 locations from 2,629 rows}; empty without a preview. */
    public String count() {
        if (layout == null || preview.size() == 0) {
            return "";
        }
        int rows = layout.survey().table().rowCount();
        return Phrases.count(preview.size(), layout.rows().isLinks() ? "link" : "location")
                + (rows == preview.size() ? "" : " from " + Phrases.count(rows, "row"));
    }

    public String declaration() {
        return declaration;
    }

    /** Why the declaration cannot be added; empty if nothing speaks against it. */
    public String obstacle() {
        return obstacle;
    }

    /** What was assumed about the file, and what the model will report once it has the declaration. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    public Optional<Imported> result() {
        return Optional.ofNullable(result);
    }

    /** Whether some of the locations have no coordinates in the spreadsheet. */
    public boolean canLookUp() {
        return unplaced != null;
    }

    /** Those locations. It loads the model, so call it in a job. */
    public MissingCoordinates missingCoordinates() throws RefusedEditException {
        MissingCoordinates missing =
                TableInsertion.missingIn(Objects.requireNonNull(unplaced).load());
        if (missing.names().isEmpty()) {
            throw new RefusedEditException(
                    "The spreadsheet has coordinates for all these locations. Tick their columns.");
        }
        return missing;
    }

    /** Until the user chooses years, those of the model's network are proposed. */
    private static RowChoice inYearsOf(LoadedModel model, RowChoice asked) {
        for (Periods periods : ModelTraversal.within(model.root(), Periods.class)) {
            List<Integer> ends = Stream.of(periods.getValue(), periods.getLast())
                    .filter(Objects::nonNull)
                    .flatMap(end -> model.value(end).stream())
                    .map(year -> (int) year.low())
                    .toList();
            if (asked.lastYear() == 0 && ends.size() == 2) {
                return new RowChoice(
                        asked.links(), asked.names(), asked.destinations(), ends.get(0), ends.get(1), asked.filter());
            }
        }
        return asked;
    }

    private void join(SheetLayout found, ImportRequest request, TableJoin join) throws RefusedEditException {
        remarks.add("The columns are added to " + join.name() + ", and the rows are matched by name.");
        declaration = new DeclarationWriter(found, columns, request).joining(join);
        Imported joined = new TableInsertion(join.model(), found.rows().horizon()).joined(join, declaration);
        join.requireOwnHeadings(joined);
        read(joined, join.model(), found, PREVIEWED_ROWS);
        result = joined;
    }

    private void write(SheetLayout found, ImportRequest request, LoadedModel before) throws RefusedEditException {
        if (request.name().isEmpty()) {
            throw new RefusedEditException("Give the table a name.");
        }
        TableInsertion insertion = new TableInsertion(before, found.rows().horizon());
        if (lacksCoordinates(found)) {
            unplaced = () -> insertion.of(new DeclarationWriter(found, keepingUnplaced(), request).linking());
        }
        boolean lookedUp = unplaced != null && !request.places().isEmpty();
        List<ColumnChoice> choices = lookedUp ? keepingUnplaced() : columns;
        DeclarationWriter writer = new DeclarationWriter(found, choices, request);
        declaration = writer.linking();
        Imported linked = insertion.of(declaration);
        if (lookedUp) {
            Imported placed = insertion.placed(linked, request.places());
            remarkOnPlaces(linked, placed, request);
            linked = placed;
            declaration = SourceFile.textOf(linked.table());
        }
        read(linked, before, found, request.copies() ? Integer.MAX_VALUE : PREVIEWED_ROWS);
        if (before.symbols().find(TableDeclaration.class, request.name()).isPresent()) {
            throw new RefusedEditException(
                    "The model has a table called " + request.name() + " already. Choose another name.");
        }
        if (request.copies()) {
            declaration = writer.copying(preview);
        }
        result = request.copies() ? insertion.of(declaration) : linked;
        advise(found, choices, lookedUp);
    }

    private boolean lacksCoordinates(SheetLayout found) {
        long whole = IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).taken()
                        && POSITION.contains(columns.get(index).name()))
                .filter(index -> !found.sources().get(index).shown().hasGaps())
                .count();
        return !found.rows().isLinks() && whole < POSITION.size();
    }

    /** A location without coordinates is to be looked up, and so is neither left out nor put at 0. */
    private List<ColumnChoice> keepingUnplaced() {
        return columns.stream()
                .map(column -> POSITION.contains(column.name()) ? column.gaps(ColumnChoice.Gaps.ERROR) : column)
                .toList();
    }

    private void remarkOnPlaces(Imported unplaced, Imported placed, ImportRequest request) throws RefusedEditException {
        List<String> left = new ArrayList<>(TableInsertion.missingIn(unplaced).names());
        left.removeIf(request.places()::containsKey);
        for (FileChange file : request.copies() ? List.<FileChange>of() : placed.newFiles()) {
            remarks.add("The coordinates that were looked up are written to "
                    + file.file().getFileName() + ".");
        }
        if (!left.isEmpty()) {
            remarks.add("The model will mark an error until there are coordinates for " + Phrases.and(left) + ".");
        }
    }

    /** Faults in the new declaration and its file stop the import; those that it causes elsewhere are remarks. */
    private void read(Imported linked, LoadedModel before, SheetLayout found, int most) throws RefusedEditException {
        Set<String> known =
                before.diagnostics().stream().map(Diagnostic::message).collect(Collectors.toSet());
        List<Diagnostic> faults = new ArrayList<>(linked.model().diagnostics());
        faults.removeIf(fault -> known.contains(fault.message()));
        try {
            preview = linked.model().preview(linked.table(), linked.horizon(), most);
            faults.addAll(preview.faults());
        } catch (ModelException unreadable) {
            faults.add(unreadable.diagnostic());
        }
        // One remark names all the places that have not been found.
        linked.newFiles()
                .forEach(made -> faults.removeIf(fault -> fault.origin().file().equals(made.file())));
        Path file = found.survey().file();
        List<Path> files = linked.table().getFiles().stream()
                .map(source -> DataFiles.resolve(source.getPath(), source))
                .toList();
        Span own = Spans.of(linked.table());
        faults.stream().limit(PREVIEWED_ROWS).forEach(fault -> remarks.add(WizardWording.of(fault, file)));
        for (Diagnostic fault : faults) {
            boolean declared = fault.origin().file().equals(before.file()) && own.covers(Span.of(fault.origin()));
            boolean nameTaken = declared
                    && fault.origin().equals(SourceFile.nameOriginOf(linked.table()))
                    && fault.code().equals(DiagnosticCodes.DUPLICATE_NAME)
                    && before.symbols()
                            .find(TableDeclaration.class, linked.table().getName())
                            .isPresent();
            if (fault.isError()
                    && !nameTaken
                    && (declared || files.contains(fault.origin().file()))) {
                throw new RefusedEditException(WizardWording.of(fault, file));
            }
        }
    }

    private void advise(SheetLayout found, List<ColumnChoice> choices, boolean lookedUp) {
        List<ColumnChoice> taken = choices.stream().filter(ColumnChoice::taken).toList();
        List<String> names = taken.stream().map(ColumnChoice::name).toList();
        List<String> needed = taken.stream()
                .filter(column -> column.gaps() == ColumnChoice.Gaps.LEFT_OUT)
                .map(ColumnChoice::name)
                .toList();
        tables.stream()
                .filter(table -> table.namesIn(found.survey())
                        .filter(column -> column.heading().equals(found.rows().names()))
                        .isPresent())
                .filter(table -> !found.rows().isLinks())
                .findFirst()
                .ifPresent(table -> remarks.add(table.name() + " has some of these names. To add the columns to it,"
                        + " choose " + table.name() + " under 'Name'."));
        if (!needed.isEmpty()) {
            remarks.add("Rows are left out unless they have " + Phrases.and(needed) + ".");
        }
        if (found.survey().shape().kind() == TableShape.Kind.MATRIX) {
            remarks.add("The file has the same places down and across. A route reads such a matrix as it is, with"
                    + " 'distances from' or 'costs from'.");
        }
        if (found.rows().hasPeriods()) {
            remarks.add("A network reads these years with 'periods "
                    + found.rows().firstYear() + " to " + found.rows().lastYear() + "'.");
        }
        if (found.rows().isLinks() && !names.contains("distance")) {
            remarks.add("For distances, select the column of kilometres and call it distance.");
        } else if (found.rows().isLinks()) {
            remarks.add("The distance is in kilometres. If the file has metres, put 0.001 under 'Times'.");
        } else if (!lookedUp && !names.containsAll(POSITION)) {
            remarks.add("For maps and distances, look up the places, or call two columns latitude and longitude.");
        }
    }
}
