package org.refluo.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.TextEdit;

/** The models and data files that the client has open, with its text of each. Any thread may call it. */
final class OpenFiles {
    /** @param uri as the client spells it */
    record OpenFile(String uri, int version, LineIndex lines, boolean model) {}

    private final Map<Path, OpenFile> open = new LinkedHashMap<>();
    private final Map<Path, Document> documents = new HashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();

    synchronized String uri(Path file) {
        OpenFile known = open.get(file);
        return known == null ? file.toUri().toString() : known.uri;
    }

    synchronized void addFolder(String uri) {
        folders.add(FileUris.path(uri));
    }

    synchronized void removeFolder(String uri) {
        folders.remove(FileUris.path(uri));
    }

    synchronized void open(TextDocumentItem item) {
        boolean model = ModelFiles.isModel(item.getUri()) || "refluo".equals(item.getLanguageId());
        open.put(
                FileUris.path(item.getUri()),
                new OpenFile(item.getUri(), item.getVersion(), new LineIndex(item.getText()), model));
        changed(item.getUri());
    }

    synchronized void edit(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
        open.computeIfPresent(FileUris.path(uri), (path, file) -> {
            LineIndex lines = file.lines;
            for (TextDocumentContentChangeEvent change : changes) {
                lines = new LineIndex(
                        change.getRange() == null
                                ? change.getText()
                                : TextEdit.apply(
                                        lines.text(),
                                        List.of(TextEdit.replace(
                                                RangeConverter.span(lines, change.getRange()), change.getText()))));
            }
            return new OpenFile(file.uri, version, lines, file.model);
        });
        changed(uri);
    }

    synchronized void close(String uri) {
        open.remove(FileUris.path(uri));
        changed(uri);
    }

    /** Forgets what was worked out from a file. */
    synchronized void changed(String uri) {
        Path file = FileUris.path(uri);
        documents.values().removeIf(document -> document.mayRead(file));
    }

    synchronized Optional<OpenFile> file(Path file) {
        return Optional.ofNullable(open.get(file));
    }

    /** None for a data file, or for one that is not open. */
    synchronized Optional<Document> document(Path file) {
        return file(file)
                .filter(OpenFile::model)
                .map(model -> documents.computeIfAbsent(file, key -> {
                    Map<Path, String> texts = new HashMap<>();
                    open.forEach((path, other) -> texts.put(path, other.lines.text()));
                    return Document.of(file, model.lines.text(), texts);
                }));
    }

    synchronized List<Document> documents() {
        return open.keySet().stream().flatMap(file -> document(file).stream()).toList();
    }

    /** The open models and those in the client's folders; without folders, those beside the open ones. */
    Set<Path> models() {
        Set<Path> models = new LinkedHashSet<>();
        documents().forEach(document -> models.add(document.file()));
        List<Path> roots;
        synchronized (this) {
            roots = List.copyOf(folders);
        }
        for (Path model : List.copyOf(models)) {
            if (roots.stream().noneMatch(model::startsWith)) {
                models.addAll(ModelFiles.under(model.resolveSibling(""), 1));
            }
        }
        roots.forEach(root -> models.addAll(ModelFiles.under(root, Integer.MAX_VALUE)));
        return models;
    }
}
