package org.refluo.dsl.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.lowering.DataFiles;
import org.refluo.dsl.lowering.MissingFiles;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.Import;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;

/** A model file and all that it imports, directly or not, each parsed once. */
final class Imports {
    private static final Pattern DATA_FILE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?)");

    private final Map<Path, String> unsaved;
    private final Map<Path, SourceFile> linked = new HashMap<>();
    private final DiagnosticCollector findings;
    private final Map<Path, SourceFile> byRealPath = new HashMap<>();
    private final Map<SourceFile, Set<SourceFile>> visible = new LinkedHashMap<>();
    private final Map<SourceFile, Import> following = new LinkedHashMap<>();
    private final Map<Path, byte[]> contents = new LinkedHashMap<>();
    private final Set<Path> named = new LinkedHashSet<>();
    private final SourceFile main;

    Imports(Path file, Map<Path, String> unsaved, List<SourceFile> linked, DiagnosticCollector findings) {
        linked.forEach(known -> this.linked.put(known.path(), known));
        this.unsaved = unsaved;
        this.findings = findings;
        main = read(file, String.valueOf(file.getFileName()), new Origin(file, 1, 1, 0, 0));
    }

    SourceFile main() {
        return main;
    }

    Map<Path, String> unsaved() {
        return unsaved;
    }

    /** Each after those that it imports. */
    List<SourceFile> files() {
        return List.copyOf(visible.keySet());
    }

    List<CrossReferences> link() {
        return files().stream()
                .map(file -> linked.containsValue(file)
                        ? SourceFile.attached(file.root(), CrossReferences.class)
                        : CrossReferences.resolve(file, List.copyOf(Objects.requireNonNull(visible.get(file)))))
                .toList();
    }

    /** The bytes of the model files that could be read, the main one first. */
    Map<Path, byte[]> contents() {
        return Collections.unmodifiableMap(contents);
    }

    /** The imports and data files that any of the files names, whether or not they exist. */
    Set<Path> named() {
        return Collections.unmodifiableSet(named);
    }

    /** Tells of a name that an imported file lacks, and the model has, that imports work one way. */
    Diagnostic explained(Diagnostic found) {
        Origin at = found.origin();
        boolean unseen = List.of(DiagnosticCodes.UNKNOWN_NAME, DiagnosticCodes.UNKNOWN_MATERIAL)
                        .contains(found.code())
                && files().stream()
                        .filter(file -> file.path().equals(at.file()))
                        .anyMatch(file -> {
                            String name =
                                    Spelling.readName(file.text().substring(at.offset(), at.offset() + at.length()));
                            return SymbolTable.of(file.root())
                                            .find(EObject.class, name)
                                            .isEmpty()
                                    && SymbolTable.of(main.root())
                                            .find(EObject.class, name)
                                            .isPresent();
                        });
        return unseen
                ? found.withMessage(found.message() + " " + main.path().getFileName()
                        + " knows that name, but a file sees only what it imports itself.")
                : found;
    }

    private SourceFile read(Path path, String written, Origin blamed) {
        SourceFile file = Objects.requireNonNullElseGet(linked.get(path), () -> parse(path, written, blamed));
        findings.addAll(file.diagnostics());
        byRealPath.put(real(path), file);
        Set<SourceFile> seen = new LinkedHashSet<>(List.of(file));
        for (Import statement : ModelTraversal.only(file.root().getElements(), Import.class)) {
            following.put(file, statement);
            if (statement.getPath() != null) {
                findings.attempt(() -> seen.addAll(follow(statement)));
            }
        }
        following.remove(file);
        visible.put(file, seen);
        for (FileSource source : ModelTraversal.within(file.root(), FileSource.class)) {
            new DiagnosticCollector().attempt(() -> named.add(DataFiles.resolve(source.getPath(), source)));
        }
        for (RoadsDeclaration roads : ModelTraversal.only(file.root().getElements(), RoadsDeclaration.class)) {
            new DiagnosticCollector().attempt(() -> named.add(DataFiles.resolve(roads.getPath(), roads)));
        }
        for (LayerDeclaration layer : ModelTraversal.only(file.root().getElements(), LayerDeclaration.class)) {
            new DiagnosticCollector().attempt(() -> named.add(DataFiles.resolve(layer.getPath(), layer)));
        }
        return file;
    }

    private Set<SourceFile> follow(Import statement) {
        Path path = DataFiles.resolve(statement.getPath(), statement);
        Origin origin = DataFiles.pathOrigin(statement);
        if (DATA_FILE.matcher(statement.getPath()).matches()) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "'import' takes a model, and this is a data file. Read it with 'from', as in: locations Sites (price) from "
                            + Spelling.quoted(statement.getPath()),
                    origin);
        }
        named.add(path);
        SourceFile file = byRealPath.get(real(path));
        if (file == null && byRealPath.size() >= ModelLimits.FILES) {
            throw new ModelException(ModelLimits.exceeded(
                    "The model imports", ModelLimits.FILES, "files", "Merge some of them.", origin));
        }
        SourceFile imported = file == null ? read(path, statement.getPath(), origin) : file;
        Set<SourceFile> seen = visible.get(imported);
        if (seen == null) {
            throw cycle(imported);
        }
        imported.diagnostics().stream()
                .filter(found -> found.isError() && found.origin().file().equals(imported.path()))
                .findFirst()
                .ifPresent(first -> findings.error(
                        DiagnosticCodes.BROKEN_IMPORT,
                        "The imported file has an error on its line "
                                + first.origin().line() + ". Mend that; until then this file cannot be checked.",
                        origin));
        return seen;
    }

    /** Blames the import by which the cycle is entered, which is in the main file if that is part of it. */
    private ModelException cycle(SourceFile start) {
        List<Import> ring = following.entrySet().stream()
                .dropWhile(entry -> entry.getKey() != start)
                .map(Map.Entry::getValue)
                .toList();
        String chain = ring.stream().map(Import::getPath).collect(Collectors.joining(", which imports "));
        return new ModelException(
                DiagnosticCodes.IMPORT_CYCLE,
                "This file imports itself: it imports " + chain
                        + ". Move what the files share into one that imports neither.",
                DataFiles.pathOrigin(ring.get(0)));
    }

    private SourceFile parse(Path path, String written, Origin blamed) {
        try {
            String text = unsaved.get(path);
            if (text != null) {
                ModelText.requireSmall(text.length(), blamed);
            } else if (!Files.exists(path)) {
                throw MissingFiles.fault(path, written, blamed);
            }
            byte[] bytes = text == null ? ModelText.bytes(path, blamed) : text.getBytes(StandardCharsets.UTF_8);
            contents.put(path, bytes);
            return SourceFile.parse(path, text == null ? ModelText.decode(path, bytes) : text);
        } catch (ModelException unreadable) {
            return SourceFile.unreadable(path, unreadable.diagnostic());
        }
    }

    /** The same for two paths to one file. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path;
        }
    }
}
