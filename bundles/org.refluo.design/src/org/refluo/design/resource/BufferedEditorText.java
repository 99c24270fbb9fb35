package org.refluo.design.resource;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.CoreException;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.load.ModelText;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.TextBuffers;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** The file buffer that all of the workbench's editors of a model share. */
record BufferedEditorText(Path file) implements EditorText {
    @Override
    public Optional<String> unsaved() {
        return TextBuffers.of(file)
                .filter(ITextFileBuffer::isDirty)
                .map(buffer -> buffer.getDocument().get());
    }

    /** From the workspace's local history. */
    @Override
    public Stream<String> earlier() {
        try {
            IFile known = ModelFiles.find(file).orElse(null);
            return known == null
                    ? Stream.empty()
                    : Stream.of(known.getHistory(null)).flatMap(this::text);
        } catch (CoreException none) {
            return Stream.empty();
        }
    }

    private Stream<String> text(IFileState state) {
        try (InputStream bytes = state.getContents()) {
            return Stream.of(ModelText.decode(file, bytes.readAllBytes()));
        } catch (CoreException | IOException | ModelException unreadable) {
            return Stream.empty();
        }
    }

    @Override
    public void replace(String before, String after) throws RefusedEditException {
        ChangeApplier.apply(Change.of("Edit in Sirius", file, before, ChangeApplier.difference(before, after)));
        // Undo in the diagram may have led back to what the file holds.
        if (SharedText.saved(file).filter(after::equals).isPresent()) {
            try {
                TextBuffers.of(file).orElseThrow().revert(null);
            } catch (CoreException failure) {
                Ui.log(failure);
            }
        }
    }

    @Override
    public void save() throws IOException {
        try {
            TextBuffers.of(file).orElseThrow().commit(null, false);
        } catch (CoreException failure) {
            throw new IOException(Background.reason(failure), failure);
        }
    }

    @Override
    public void later(Runnable work) {
        Ui.later(work);
    }

    @Override
    public void refuse(String reason) {
        Ui.refuse("Refluo", reason);
    }
}
