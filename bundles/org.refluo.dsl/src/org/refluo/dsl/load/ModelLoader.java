package org.refluo.dsl.load;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.lowering.DataFiles;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.lowering.RoadFiles;
import org.refluo.dsl.lowering.SumMembers;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.validation.Validation;
import org.refluo.dsl.value.Environment;
import org.refluo.optimization.plan.PlanMonitor;

/** Reads, links and checks a model. Whatever is wrong with it, or with its files, becomes a diagnostic. */
public final class ModelLoader {
    private final Map<Path, String> unsaved;
    private final Map<String, String> overrides;
    private final List<SourceFile> linked;

    public ModelLoader() {
        this(Map.of(), Map.of(), List.of());
    }

    private ModelLoader(Map<Path, String> unsaved, Map<String, String> overrides, List<SourceFile> linked) {
        this.linked = linked;
        this.unsaved = unsaved;
        this.overrides = overrides;
    }

    public static LoadedModel load(Path file) {
        return new ModelLoader().read(file, PlanMonitor.NONE);
    }

    /**
     * Readies the parser on another thread, for a program that is about to load a model. Until that load, the program
     * must use nothing else of EMF, whose packages cannot be initialized from two threads at once.
     */
    public static void prepare() {
        Thread thread = new Thread(() -> SourceFile.parse(Path.of(""), "parameter p = 1"), "Preparing the parser");
        thread.setDaemon(true);
        thread.start();
    }

    /** Reads these texts in place of the model and data files at their paths. */
    public ModelLoader withUnsaved(Map<Path, String> texts) {
        Map<Path, String> all = new HashMap<>(unsaved);
        texts.forEach((path, text) -> all.put(path.toAbsolutePath().normalize(), text));
        return new ModelLoader(all, overrides, linked);
    }

    /** Gives parameters other values, each written as in a cell of a data file. */
    public ModelLoader withOverrides(Map<String, String> values) {
        return new ModelLoader(unsaved, new LinkedHashMap<>(values), linked);
    }

    /** Takes these files, which an earlier load has linked, where they are imported, so that models share elements. */
    public ModelLoader withLinked(List<SourceFile> files) {
        return new ModelLoader(unsaved, overrides, List.copyOf(files));
    }

    /** A model whose text is not, or not yet, what its file holds. */
    public LoadedModel read(Path file, String text) {
        return withUnsaved(Map.of(file, text)).read(file);
    }

    /** Never waits for roads: see {@link LoadedModel#withRoads}. */
    public LoadedModel read(Path file) {
        return read(file, new RoadFiles(null));
    }

    /** Also finds the ways by road, and imports their extract if it is new. */
    public LoadedModel read(Path file, PlanMonitor monitor) {
        return read(file, new RoadFiles(monitor));
    }

    private LoadedModel read(Path file, RoadFiles roads) {
        DiagnosticCollector findings = new DiagnosticCollector();
        Imports imports = new Imports(file.toAbsolutePath().normalize(), unsaved, linked, findings);
        List<CrossReferences> links = imports.link();
        DataFiles files = new DataFiles(unsaved, findings);
        LoweringContext lowering =
                new LoweringContext(new Environment(new SumMembers(files, findings)), files, roads, findings);
        // After a syntax error most other findings would only be its echoes.
        if (!findings.hasErrors()) {
            links.forEach(linked -> findings.addAll(linked.faults()));
            lowering = Overrides.apply(overrides, imports.main().root(), lowering);
            Validation.check(imports.files(), lowering);
        }
        return new LoadedModel(imports, links, lowering, monitor -> read(file, monitor));
    }
}
