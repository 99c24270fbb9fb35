package org.refluo.ui.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;

/** The texts that editors hold. Every editor of a file shares one buffer. */
public final class TextBuffers {
    private TextBuffers() {}

    static Stream<ITextFileBuffer> all() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast);
    }

    static Optional<Path> path(IFileBuffer buffer) {
        IFileStore store = buffer.getFileStore();
        return store == null || !"file".equals(store.toURI().getScheme())
                ? Optional.empty()
                : Optional.of(Path.of(store.toURI()).normalize());
    }

    public static Optional<ITextFileBuffer> of(Path file) {
        return all().filter(buffer -> path(buffer).filter(file::equals).isPresent())
                .findFirst();
    }

    /** By their files. */
    public static Map<Path, String> unsaved() {
        Map<Path, String> texts = new HashMap<>();
        all().filter(IFileBuffer::isDirty)
                .forEach(buffer -> path(buffer)
                        .ifPresent(file -> texts.put(file, buffer.getDocument().get())));
        return texts;
    }
}
