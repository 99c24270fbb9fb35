package org.refluo.design.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.load.ModelText;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.ui.model.ModelFiles;

/**
 * A model file in a Sirius session. An edit changes the text, and the tree follows; saving writes the text. No
 * serializer is involved, so nothing that the tree lacks can be lost.
 *
 * <p>While the text does not parse, the tree stays that of the last text that did, or is empty if there was none. A
 * part of the tree would make Sirius drop the layout of the rest.
 */
public final class ModelResource extends ResourceImpl {
    private @Nullable ModelSnapshot current;
    private @Nullable ModelSnapshot shown;
    private @Nullable UriFragments fragments;
    private @Nullable UriFragments fragmentsBeforeLoad;
    private byte[] loaded = {};
    private @Nullable String unreadable;

    ModelResource(URI uri) {
        super(uri);
    }

    /** An edit of the kind that the built-in diagram makes. */
    @FunctionalInterface
    public interface Edit {
        Change make(ModelEdits edits) throws RefusedEditException;
    }

    /** Empty for an element that has been deleted, or is from another kind of file. */
    public static Optional<ModelResource> of(EObject element) {
        return element.eResource() instanceof ModelResource resource ? Optional.of(resource) : Optional.empty();
    }

    public Path file() {
        return ModelResourceFactory.locate(getURI()).toAbsolutePath().normalize();
    }

    /** What the tree stands for: the last text that parsed. */
    public synchronized ModelSnapshot shown() {
        ModelSnapshot now = current();
        return Objects.requireNonNullElse(shown, now);
    }

    /** Why the model can be neither edited nor saved, if so. */
    public synchronized Optional<String> obstacle() {
        if (unreadable != null) {
            return Optional.of(unreadable);
        }
        return current()
                .syntaxError()
                .map(error -> file().getFileName() + " has a syntax error in line "
                        + error.origin().line() + ". Mend it in the text editor.");
    }

    /** Makes an edit and formats the text. */
    public void edit(Edit edit) throws RefusedEditException {
        requireEditable();
        List<Path> importers = getURI().isPlatformResource() ? ModelFiles.all() : List.of();
        Change change = edit.make(new ModelEdits(shown().document(), importers));
        if (change.files().stream().anyMatch(changed -> !changed.file().equals(file()))) {
            throw new RefusedEditException("This would change another file too. Do it in the text editor.");
        }
        if (!change.files().isEmpty()) {
            rewrite(TextEdit.apply(shown().text(), change.edits(file())));
        }
    }

    /** Takes another text, and formats it. */
    public void rewrite(String text) throws RefusedEditException {
        requireEditable();
        if (SourceFile.parse(file(), text).hasSyntaxErrors()) {
            throw new RefusedEditException("The model would have a syntax error, so nothing was changed.");
        }
        show(root(), new ModelSnapshot(file(), ModelFormatter.format(file(), text)));
    }

    /** Follows a change to an imported model or a data file. */
    public void reread() {
        if (obstacle().isEmpty() && ModelRoot.isAsRecorded(root())) {
            show(root(), new ModelSnapshot(file(), shown().text()));
        }
    }

    @Override
    public String getURIFragment(EObject element) {
        String fragment = fragments().of(element);
        return fragment == null ? "/-1" : fragment;
    }

    /** After the file has changed, what was renamed in it is also found under its former address. */
    @Override
    public @Nullable EObject getEObject(String fragment) {
        EObject element = getContents().isEmpty() ? null : fragments().element(fragment);
        if (element == null && fragmentsBeforeLoad != null) {
            element = fragmentsBeforeLoad.element(fragment);
        }
        return element != null && element.eResource() == this ? element : null;
    }

    /** Refuses before the file is opened, which would empty it. */
    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        requireSavable();
        super.save(options);
    }

    @Override
    protected void doSave(OutputStream output, @Nullable Map<?, ?> options) throws IOException {
        requireSavable();
        String mark = ModelText.decode(file(), loaded).startsWith("\uFEFF") ? "\uFEFF" : "";
        output.write(ModelText.encodeLike(loaded, mark + ModelRoot.text(root())));
    }

    @Override
    protected void doLoad(InputStream input, @Nullable Map<?, ?> options) throws IOException {
        loaded = input.readAllBytes();
        Model root = ModelRoot.create();
        if (shown != null) {
            TreeSynchronizer.update(root, shown);
            fragmentsBeforeLoad = new UriFragments(root);
        }
        try {
            unreadable = null;
            show(root, new ModelSnapshot(file(), ModelText.decode(file(), loaded)));
        } catch (ModelException notText) {
            unreadable = notText.diagnostic().message();
            ModelRoot.record(root, shown == null ? "" : shown.text());
        }
        root.eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (!change.isTouch()) {
                    fragments = null;
                }
            }
        });
        fragments = null;
        getContents().add(root);
    }

    /** EMF asks for the elements' addresses after it has emptied the resource. */
    @Override
    protected void doUnload() {
        if (unloadingContents != null && !unloadingContents.isEmpty()) {
            fragments = new UriFragments(unloadingContents.get(0));
        }
        super.doUnload();
    }

    private void show(Model root, ModelSnapshot reading) {
        if (reading.syntaxError().isEmpty()) {
            TreeSynchronizer.update(root, reading);
        }
        ModelRoot.record(root, reading.text());
        take(reading);
    }

    /** Undo and redo change the text behind the resource's back. */
    private ModelSnapshot current() {
        String text = getContents().isEmpty() && current != null ? current.text() : ModelRoot.text(root());
        return current != null && current.text().equals(text) ? current : take(new ModelSnapshot(file(), text));
    }

    private synchronized ModelSnapshot take(ModelSnapshot reading) {
        current = reading;
        if (reading.syntaxError().isEmpty()) {
            shown = reading;
        }
        return reading;
    }

    private Model root() {
        return (Model) getContents().get(0);
    }

    private UriFragments fragments() {
        UriFragments known = fragments;
        if (known == null) {
            known = new UriFragments(getContents().isEmpty() ? ModelRoot.create() : root());
            fragments = known;
        }
        return known;
    }

    private void requireEditable() throws RefusedEditException {
        if (getContents().size() != 1 || !ModelRoot.isAsRecorded(getContents().get(0))) {
            throw new RefusedEditException("Something other than Refluo's tools has changed " + file().getFileName()
                    + ", and that change cannot be written as text. Undo it.");
        }
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            throw new RefusedEditException(obstacle.get());
        }
    }

    /** Sirius shows an unchecked exception to the user; an IOException it would only log. */
    private void requireSavable() {
        try {
            requireEditable();
        } catch (RefusedEditException refusal) {
            throw new IllegalStateException("The model was not saved. " + refusal.reason(), refusal);
        }
    }
}
