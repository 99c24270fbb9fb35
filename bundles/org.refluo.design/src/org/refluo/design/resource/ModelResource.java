package org.refluo.design.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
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
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.ui.model.ModelFiles;

/**
 * A model file in a Sirius session. An edit changes the text, and the tree follows; saving writes the text. No
 * serializer is involved, so nothing that the tree lacks can be lost.
 *
 * <p>While the text does not parse, the tree stays that of the last text that did, if need be from the local
 * history, or is empty if there was none. A part of the tree would make Sirius drop the layout of the rest.
 *
 * <p>The elements outlast a reload, which only brings them up to date. Were they turned into proxies, as is usual, the
 * diagrams and the undo history would be left with elements that no longer belong to the file.
 */
public final class ModelResource extends ResourceImpl {
    private final @Nullable SharedText shared;
    private @Nullable ModelSnapshot current;
    private @Nullable ModelSnapshot shown;
    private @Nullable UriFragments fragments;
    private byte[] loaded = {};
    private @Nullable String unreadable;

    /** @param editor null for a file that no text editor of the workbench shares */
    public ModelResource(URI uri, @Nullable EditorText editor) {
        super(uri);
        shared = editor == null ? null : new SharedText(this, editor);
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
        return ModelResourceFactory.locate(getURI());
    }

    /** Empty for a file outside the workspace. */
    public Optional<SharedText> shared() {
        return Optional.ofNullable(shared);
    }

    /** What the tree stands for: the last text that parsed. */
    public synchronized ModelSnapshot shown() {
        ModelSnapshot now = current();
        return Objects.requireNonNullElse(shown, now);
    }

    /** Why the model cannot be edited, if so. */
    private synchronized Optional<String> obstacle() {
        if (unreadable != null) {
            return Optional.of(unreadable);
        }
        return current()
                .syntaxError()
                .map(error -> file().getFileName() + " has a syntax error in line "
                        + error.origin().line() + ". Mend it in the text editor.");
    }

    /** Why an element cannot be edited, if so. */
    public Optional<String> obstacle(EObject element) {
        return obstacle()
                .or(() -> ModelRoot.missingAround(element)
                        .map(missing -> file().getFileName() + " no longer has the " + ModelTraversal.kindOf(missing)
                                + " " + Spelling.name(ModelTraversal.nameOf(missing))
                                + ". Put it back in the text editor."));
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

    @Override
    public @Nullable EObject getEObject(String fragment) {
        return getContents().isEmpty() ? null : fragments().element(fragment);
    }

    /** Saves through the text editor while that has unsaved changes. */
    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        requireSavable();
        if (shared != null && shared.isSaved()) {
            // Sirius saves unasked while none of its editors is open. That must not save what is being typed.
            setModified(false);
        } else if (shared != null && shared.isUnsavedInEditor()) {
            try {
                shared.save();
            } catch (IOException failure) {
                throw notSaved(failure.getMessage() + " Save it in the text editor.", failure);
            }
        } else {
            Map<Object, Object> buffered = new HashMap<>(options == null ? Map.of() : options);
            // The text is then made before the file is opened, so that it can be held against the file's.
            buffered.put(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
            super.save(buffered);
            shared().ifPresent(SharedText::reconcileLater);
        }
    }

    @Override
    protected void doSave(OutputStream output, @Nullable Map<?, ?> options) throws IOException {
        requireSavable();
        if (unreadable != null) {
            output.write(loaded);
            return;
        }
        String mark = ModelText.decode(file(), loaded).startsWith("\uFEFF") ? "\uFEFF" : "";
        output.write(ModelText.encodeLike(
                loaded, mark + shared().map(SharedText::newest).orElseGet(this::text)));
    }

    @Override
    protected void doLoad(InputStream input, @Nullable Map<?, ?> options) throws IOException {
        loaded = input.readAllBytes();
        boolean first = getContents().isEmpty();
        Model root = first ? createRoot() : root();
        if (!first && shared != null) {
            shared.later(() -> SessionCommands.flush(root));
        }
        try {
            unreadable = null;
            ModelSnapshot read = new ModelSnapshot(file(), ModelText.decode(file(), loaded));
            if (first && read.syntaxError().isPresent()) {
                shared().flatMap(SharedText::lastSound).ifPresent(text -> show(root, new ModelSnapshot(file(), text)));
            }
            show(root, read);
        } catch (ModelException notText) {
            unreadable = notText.diagnostic().message();
            ModelRoot.record(root, shown == null ? "" : shown.text());
        }
        shared().ifPresent(text -> text.agreeOn(ModelRoot.text(root)));
        fragments = null;
        if (first) {
            getContents().add(root);
        }
    }

    /** Keeps the elements, for the next load to bring up to date. */
    @Override
    protected void doUnload() {}

    String text() {
        return ModelRoot.text(root());
    }

    boolean isReadable() {
        return unreadable == null;
    }

    /**
     * Takes a text that was changed outside the session. That is no step for Undo to take back.
     *
     * @param saved whether the file holds it
     */
    void follow(String text, boolean saved) {
        UriFragments before = fragments();
        if (!text.equals(text())) {
            SessionCommands.execute(root(), "Follow the text", () -> show(root(), new ModelSnapshot(file(), text)));
            SessionCommands.flush(root());
        }
        // Sirius writes the new address of a renamed element only while the element's file counts as modified.
        if (saved && before.agreesWith(fragments()) && ModelRoot.isAsRecorded(root())) {
            setModified(false);
        }
    }

    private Model createRoot() {
        Model root = ModelRoot.create();
        root.eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (!change.isTouch()) {
                    fragments = null;
                    if (shared != null && ModelRoot.isOfText(change)) {
                        shared.edited();
                    }
                }
            }
        });
        return root;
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
        Optional<String> obstacle = foreignChange().or(this::obstacle);
        if (obstacle.isPresent()) {
            throw new RefusedEditException(obstacle.get());
        }
        if (shared != null) {
            shared.requireCurrent();
        }
    }

    private Optional<String> foreignChange() {
        return getContents().size() == 1 && ModelRoot.isAsRecorded(getContents().get(0))
                ? Optional.empty()
                : Optional.of("Something other than Refluo's tools has changed " + file().getFileName()
                        + ", and that change cannot be written as text. Undo it.");
    }

    private void requireSavable() {
        foreignChange().ifPresent(reason -> {
            throw notSaved(reason, null);
        });
    }

    /** Sirius shows an unchecked exception to the user; an IOException it would only log. */
    private static IllegalStateException notSaved(String reason, @Nullable Exception cause) {
        return new IllegalStateException("The model was not saved. " + reason, cause);
    }
}
