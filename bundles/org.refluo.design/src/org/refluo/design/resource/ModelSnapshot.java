package org.refluo.design.resource;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.LocationData;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.NetworkOutline;

/** One state of a model's text and of the files that it reads. It remembers what each label would ask again. */
public final class ModelSnapshot {
    private final Document document;
    private final LoadedModel model;
    private final Map<String, Optional<NetworkOutline>> outlines = new ConcurrentHashMap<>();
    private final Map<LocationsDeclaration, LocationData> tables = new ConcurrentHashMap<>();

    ModelSnapshot(Path file, String text) {
        document = Document.of(file, text.startsWith("\uFEFF") ? text.substring(1) : text);
        model = document.model();
    }

    /** Without a byte-order mark. */
    public String text() {
        return document.text();
    }

    public Document document() {
        return document;
    }

    public LoadedModel model() {
        return model;
    }

    public Optional<NetworkOutline> outline(String network) {
        return outlines.computeIfAbsent(network, model::outline);
    }

    /** @param locations of this reading's own tree */
    public LocationData table(LocationsDeclaration locations) {
        return tables.computeIfAbsent(locations, model::locations);
    }

    /** The first, if the text does not parse. */
    Optional<Diagnostic> syntaxError() {
        List<Diagnostic> diagnostics = model.source().diagnostics();
        return diagnostics.stream().filter(Diagnostic::isError).findFirst();
    }
}
