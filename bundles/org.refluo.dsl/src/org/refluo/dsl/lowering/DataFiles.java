package org.refluo.dsl.lowering;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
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
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.diagnostic.Severity;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.tables.CellPosition;
import org.refluo.tables.DataFile;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.Table;
import org.refluo.tables.TableDiagnostic;
import org.refluo.tables.TableException;

/** Reads each data file of a model once. */
public final class DataFiles {
    private final Map<Path, String> unsaved;
    private final DiagnosticCollector findings;
    private final Map<FileSource, DataSheet> sheets = new HashMap<>();
    private final Map<FileSource, ModelException> failures = new HashMap<>();

    private interface Reading {
        Table of(DataFile file) throws TableException;
    }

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

    /** The table of a location set with its declared columns, or else a matrix. */
    public DataSheet sheet(FileSource source) {
        if (!sheets.containsKey(source) && !failures.containsKey(source)) {
            try {
                sheets.put(source, read(source));
            } catch (ModelException failure) {
                failures.put(source, failure);
            }
        }
        DataSheet sheet = sheets.get(source);
        if (sheet == null) {
            throw Objects.requireNonNull(failures.get(source));
        }
        return sheet;
    }

    private DataSheet read(FileSource source) {
        Path path = resolve(source.getPath(), source);
        ReadOptions options = options(source);
        String text = unsaved.get(path);
        if (text == null && !Files.exists(path)) {
            throw MissingFiles.fault(path, source.getPath(), pathOrigin(source));
        }
        try {
            Table table =
                    readingOf(source).of(text == null ? DataFile.read(path, options) : DataFile.of(text, options));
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

    private Reading readingOf(FileSource source) {
        if (source.eContainer() instanceof LocationsDeclaration locations) {
            return file -> file.columns(
                    locations.getColumns().stream().map(ModelTraversal::nameOf).toList());
        }
        RouteDeclaration route = ModelTraversal.enclosing(source, RouteDeclaration.class);
        List<String> known = route == null
                ? criteriaAcross(source)
                : Stream.concat(route.getOrigins().stream(), route.getDestinations().stream())
                        .flatMap(this::possibleSites)
                        .toList();
        return file -> file.matrix(known);
    }

    /** Only pairwise judgments have criteria for headings. Any others are under headings of the modeller's choice. */
    private static List<String> criteriaAcross(FileSource source) {
        WeightsDeclaration weights = ModelTraversal.enclosing(source, WeightsDeclaration.class);
        return weights != null && Methods.of(weights).input() == WeightingMethod.Input.PAIRS
                ? SymbolTable.of(source).all(CriterionDeclaration.class).stream()
                        .map(ModelTraversal::nameOf)
                        .toList()
                : List.of();
    }

    private Stream<String> possibleSites(NodeDeclaration node) {
        LocationsDeclaration locations = NameResolver.locationsOf(node);
        return locations == null ? Stream.of(ModelTraversal.nameOf(node)) : siteNames(locations).stream();
    }

    /** The names of a location set, in the order of its rows. */
    public List<String> siteNames(LocationsDeclaration locations) {
        return locations.getFile() == null
                ? locations.getRows().stream().map(ModelTraversal::nameOf).toList()
                : sheet(locations.getFile()).table().rows().stream()
                        .map(row -> row.name().text())
                        .toList();
    }

    private static ReadOptions options(FileSource source) {
        ReadOptions options = ReadOptions.NONE;
        for (FileOption option : source.getOptions()) {
            try {
                options = options.with(option.getKeyword(), Objects.toString(option.getValue(), ""));
            } catch (IllegalArgumentException refused) {
                throw new ModelException(
                        DiagnosticCodes.BAD_OPTION,
                        String.valueOf(refused.getMessage()),
                        SourceFile.originOf(option, ModelPackage.Literals.FILE_OPTION__VALUE));
            }
        }
        return options;
    }

    private static Diagnostic diagnostic(TableDiagnostic fault, Path path, FileSource source) {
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
