package org.refluo.ui.model;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Tells when the text of any open file changes, when it is saved, and when its last editor closes. */
final class BufferWatch implements IFileBufferListener {
    private final Consumer<Path> edited;
    private final BiConsumer<Path, IDocument> closed;
    private final Runnable dirtyChanged;
    private final Map<IFileBuffer, Watched> watched = new ConcurrentHashMap<>();

    /** @param dirtyChanged told when any text becomes saved or unsaved */
    BufferWatch(Consumer<Path> edited, BiConsumer<Path, IDocument> closed, Runnable dirtyChanged) {
        this.dirtyChanged = dirtyChanged;
        this.edited = edited;
        this.closed = closed;
    }

    private final class Watched implements IDocumentListener {
        private final Path file;
        private final IDocument text;

        Watched(Path file, IDocument text) {
            this.file = file;
            this.text = text;
            text.addDocumentListener(this);
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            edited.accept(file);
        }
    }

    void start() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
        TextBuffers.all().forEach(this::bufferCreated);
    }

    void stop() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text) {
            TextBuffers.path(buffer)
                    .ifPresent(file -> watched.computeIfAbsent(buffer, key -> new Watched(file, text.getDocument())));
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        Watched gone = watched.remove(buffer);
        if (gone != null) {
            gone.text.removeDocumentListener(gone);
            closed.accept(gone.file, gone.text);
        }
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        dirtyChanged.run();
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
