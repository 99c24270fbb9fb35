package org.refluo.dsl.resource;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.load.ModelText;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;

/**
 * A model as an EMF resource, parsed and linked by {@link ModelLoader}. Its imports become resources of the same set,
 * or are taken from there. {@link #getErrors} holds the syntax errors; {@link RefluoResourceValidator} finds all.
 */
public class RefluoResource extends XtextResource {
    private @Nullable SourceFile source;

    /** The model as it stands now, also after changes through EMF, against the present texts of the set. */
    LoadedModel check() {
        Map<Path, String> texts = new HashMap<>();
        neighbours().forEach(neighbour -> texts.put(neighbour.path(), neighbour.text()));
        return new ModelLoader().withUnsaved(texts).read(path(), text());
    }

    @Override
    protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
        try {
            read(ModelText.decode(path(), input.readAllBytes()));
        } catch (ModelException unreadable) {
            throw new IOException(unreadable.diagnostic().message(), unreadable);
        }
    }

    @Override
    public void reparse(String text) {
        read(text);
    }

    @Override
    public void update(int offset, int length, String replacement) {
        read(new StringBuilder(text())
                .replace(offset, offset + length, replacement)
                .toString());
    }

    /** The loader has linked the tree. */
    @Override
    protected void doLinking() {}

    @Override
    protected void doUnload() {
        source = null;
        super.doUnload();
    }

    /** The grammar's own syntax errors are replaced by the explained ones. */
    @Override
    protected void addSyntaxErrors() {
        Objects.requireNonNull(source).diagnostics().stream()
                .filter(found -> found.isError())
                .forEach(error -> getErrors().add(new SyntaxError(error)));
    }

    private void read(String text) {
        List<SourceFile> known = neighbours().stream()
                .map(neighbour -> Objects.requireNonNull(neighbour.source))
                .toList();
        LoadedModel model = new ModelLoader().withLinked(known).read(path(), text);
        adopt(model.source());
        ResourceSet set = getResourceSet();
        for (SourceFile imported : model.sources()) {
            if (set != null && imported.root().eResource() == null) {
                URI place = uriOf(imported.path());
                if (Objects.requireNonNullElseGet(set.getResource(place, false), () -> set.createResource(place))
                        instanceof RefluoResource resource) {
                    resource.adopt(imported);
                }
            }
        }
    }

    private void adopt(SourceFile parsed) {
        source = parsed;
        setEncodingFromOptions(Map.of(OPTION_ENCODING, "UTF-8"));
        updateInternalState(getParseResult(), parsed.parseResult());
        setLoaded(true);
        setTrackingModification(true);
        setModified(false);
    }

    private String text() {
        if (source == null) {
            return getContents().isEmpty() ? "" : serialized();
        }
        return isModified() ? serialized() : source.text();
    }

    private String serialized() {
        return getSerializer().serialize(getContents().get(0));
    }

    /** The other loaded models of the set. */
    private List<RefluoResource> neighbours() {
        return getResourceSet() == null
                ? List.of()
                : getResourceSet().getResources().stream()
                        .filter(other -> other != this && other instanceof RefluoResource)
                        .map(RefluoResource.class::cast)
                        .filter(other -> other.source != null)
                        .toList();
    }

    /** A resource that is in no file stands in the working directory. */
    private Path path() {
        ResourceSet set = getResourceSet();
        URI file = CommonPlugin.resolve(
                set == null ? getURI() : set.getURIConverter().normalize(getURI()));
        String name = file.isFile() ? file.toFileString() : Objects.requireNonNullElse(file.lastSegment(), "model.rfl");
        return Path.of(name).toAbsolutePath().normalize();
    }

    static URI uriOf(Path file) {
        return URI.createFileURI(file.toString());
    }

    private record SyntaxError(org.refluo.optimization.diagnostic.Diagnostic error) implements Diagnostic {
        @Override
        public String getMessage() {
            return error.message();
        }

        @Override
        public String getLocation() {
            return uriOf(error.origin().file()).toString();
        }

        @Override
        public int getLine() {
            return error.origin().line();
        }

        @Override
        public int getColumn() {
            return error.origin().column();
        }
    }
}
