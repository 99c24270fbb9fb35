package org.refluo.dsl.lowering;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.FileOption;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.diagnostic.Severity;
import org.refluo.tables.BareTable;
import org.refluo.tables.Cell;
import org.refluo.tables.CellPosition;
import org.refluo.tables.DataFile;
import org.refluo.tables.RawTable;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.Table;
import org.refluo.tables.TableDiagnostic;
import org.refluo.tables.TableException;
import org.refluo.tables.TableShape;

/** Reads each data file of a model once. */
public final class DataFiles {
    /** Enough of a text file to tell a list of pairs from a matrix. */
    private static final int PROBED_LINES = 200;

    private final Map<Path, String> unsaved;
    private final DiagnosticCollector findings;
    private final Map<FileSource, Object> read = new LinkedHashMap<>();

    /** @param unsaved texts that stand in for the files at their absolute paths */
    public DataFiles(Map<Path, String> unsaved, DiagnosticCollector findings) {
        this.unsaved = unsaved;
        this.findings = findings;
    }

    /**
     * The file that a path in a model means. Both kinds of slash separate folders on every system.
     *
     * @throws ModelException if it can be no path
     */
    public static Path resolve(@Nullable String written, EObject statement) {
        Origin origin = pathOrigin(statement);
        if (written == null || written.isBlank()) {
            throw new ModelException(
                    DiagnosticCodes.UNREADABLE_FILE, "The name of the file is empty. Write it here.", origin);
        }
        try {
            return origin.file().resolveSibling(written.replace('\\', '/')).normalize();
        } catch (InvalidPathException invalid) {
            throw new ModelException(
                    DiagnosticCodes.UNREADABLE_FILE,
                    Suggestions.quoted(written) + " cannot be the name of a file on this system. Rename the file.",
                    origin);
        }
    }

    /** Where the path of an import or of a data file stands. */
    public static Origin pathOrigin(EObject statement) {
        return SourceFile.originOf(statement, statement.eClass().getEStructuralFeature("path"));
    }

    /** The matrix of a route. */
    public DataSheet sheet(FileSource source) {
        return (DataSheet) contentOf(source);
    }

    /** The cells of a file of weights or ratings. */
    BareTable judgments(FileSource source) {
        return (BareTable) contentOf(source);
    }

    /** The file of a location set, of a judge on its panel, or of links. */
    public DataRows rows(FileSource source) {
        return (DataRows) contentOf(source);
    }

    /** The rows of a file that is read as no matrix, such as one of a route that has a row for each pair. */
    public Optional<DataRows> pairList(FileSource source) {
        return contentOf(source) instanceof DataRows rows ? Optional.of(rows) : Optional.empty();
    }

    /** Notes the warnings about the cells that have been read so far, and the errors that ended nothing. */
    public void reportFaults() {
        ModelTraversal.only(List.copyOf(read.values()), DataRows.class).forEach(rows -> findings.addAll(rows.faults()));
    }

    /** The text that an editor holds in place of a file, if any. */
    @Nullable
    String unsaved(Path file) {
        return unsaved.get(file);
    }

    private Object contentOf(FileSource source) {
        Object content = read.get(source);
        if (content == null) {
            try {
                content = read(source);
            } catch (ModelException failure) {
                content = failure;
            }
            read.put(source, content);
        }
        if (content instanceof ModelException failure) {
            throw failure;
        }
        return content;
    }

    private Object read(FileSource source) {
        Path path = resolve(source.getPath(), source);
        ReadOptions options = options(source);
        String text = unsaved.get(path);
        if (text == null && !Files.exists(path)) {
            throw MissingFiles.fault(path, source.getPath(), pathOrigin(source));
        }
        try {
            DataFile file = text == null ? DataFile.read(path, options) : DataFile.of(text, options);
            Assessment assessment = ModelTraversal.enclosing(source, Assessment.class);
            if (assessment != null) {
                BareTable cells = file.bare(namesAcross(assessment));
                cells.faults().forEach(fault -> findings.add(diagnostic(fault, path, source)));
                return cells;
            }
            RouteDeclaration route = ModelTraversal.enclosing(source, RouteDeclaration.class);
            List<String> expected = TableHeadings.expectedOf(source);
            if (route == null || !expected.isEmpty() || isPairList(file, options, route)) {
                DataRows rows = new DataRows(source, path, file.rows(expected));
                // Where the headings are years, a column's name may well stand in a row, as its unit.
                List<String> byPeriod = TableHeadings.expectedByPeriod(source);
                return byPeriod.isEmpty() || rows.hasPeriods(byPeriod)
                        ? rows
                        : new DataRows(
                                source,
                                path,
                                file.rows(expected.stream()
                                        .filter(name -> !byPeriod.contains(name))
                                        .toList()));
            }
            Table table = file.matrix(possibleSites(route));
            List<Diagnostic> faults = table.faults().stream()
                    .map(fault -> diagnostic(fault, path, source))
                    .toList();
            findings.addAll(faults);
            return new DataSheet(
                    path,
                    table,
                    faults.stream().filter(Diagnostic::isError).findFirst().orElse(null));
        } catch (TableException unreadable) {
            throw new ModelException(diagnostic(unreadable.fault(), path, source));
        }
    }

    /** Three columns or more that are not headed by sites, as those of a matrix would be, but have places under them. */
    private boolean isPairList(DataFile file, ReadOptions options, RouteDeclaration route) {
        try {
            DataFile probe = file.text().isEmpty()
                    ? file
                    : DataFile.of(file.text().lines().limit(PROBED_LINES).collect(Collectors.joining("\n")), options);
            RawTable table = probe.rows(List.of());
            List<Cell> headings = table.headings()
                    .subList(table.firstColumn(), table.headings().size());
            long headed =
                    headings.stream().filter(heading -> !heading.isEmpty()).count();
            if (headed < 3 || headings.get(0).isEmpty()) {
                return false;
            }
            LooseNames<Integer> sites = LooseNames.indicesOf(possibleSites(route));
            if (headings.stream()
                    .skip(1)
                    .anyMatch(heading -> sites.find(heading.text()).isPresent())) {
                return false;
            }
            if (headed > 3) {
                return TableShape.of(table).kind() == TableShape.Kind.LINKS;
            }
            return IntStream.range(0, table.rowCount())
                    .mapToObj(row -> table.peek(row, table.firstColumn() + 1))
                    .anyMatch(cell ->
                            sites.find(cell.text()).isPresent() || (Double.isNaN(cell.number()) && !cell.isMissing()));
        } catch (TableException notAList) {
            return false;
        }
    }

    /** Only a matrix is sure to have criteria for headings. Other judgments are under headings of the modeller's choice. */
    private static List<String> namesAcross(Assessment assessment) {
        return assessment instanceof WeightsDeclaration
                        && Methods.of(assessment).input().isMatrix()
                ? SymbolTable.of(assessment).all(CriterionDeclaration.class).stream()
                        .map(ModelTraversal::nameOf)
                        .toList()
                : List.of();
    }

    /** Under any parameters, so without regard to conditions. */
    private List<String> possibleSites(RouteDeclaration route) {
        Set<String> names = new LinkedHashSet<>();
        for (NodeDeclaration node : new ResolvedName.Routes(List.of(route)).nodes()) {
            LocationsDeclaration locations = NameResolver.locationsOf(node);
            if (locations == null) {
                names.add(ModelTraversal.nameOf(node));
            } else if (!locations.getJudges().isEmpty()) {
                PanelTable.entriesOf(locations.getJudges().get(0), this).forEach(entry -> names.add(entry.name()));
            } else if (locations.getFiles().isEmpty()) {
                locations.getRows().forEach(row -> names.add(ModelTraversal.nameOf(row)));
            } else {
                TableHeadings headings = new TableHeadings(locations, this);
                DataRows file = headings.files().get(0);
                names.addAll(file.texts(headings.nameColumn(file)));
            }
        }
        return List.copyOf(names);
    }

    private static ReadOptions options(FileSource source) {
        ReadOptions options = ReadOptions.NONE;
        for (FileOption option : source.getOptions()) {
            try {
                if (ReadOptions.KEYS.contains(option.getKeyword())) {
                    options = options.with(option.getKeyword(), Objects.toString(option.getValue(), ""));
                }
            } catch (IllegalArgumentException refused) {
                throw new ModelException(
                        DiagnosticCodes.BAD_OPTION,
                        String.valueOf(refused.getMessage()),
                        SourceFile.originOf(option, ModelPackage.Literals.FILE_OPTION__VALUE));
            }
        }
        return options;
    }

    static Diagnostic diagnostic(TableDiagnostic fault, Path path, EObject source) {
        CellPosition at = fault.position();
        Origin origin =
                at.isKnown() ? new Origin(path, at.line(), at.column(), at.offset(), at.length()) : pathOrigin(source);
        return new Diagnostic(
                fault.isError() ? Severity.ERROR : Severity.WARNING,
                DiagnosticCodes.DATA_FILE,
                fault.message(),
                origin,
                List.of());
    }
}
