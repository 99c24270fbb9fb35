package org.refluo.ui.diagram.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.positions.LayoutFile;
import org.refluo.diagram.positions.ModelPositions;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.report.files.AtomicFiles;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Background;

/** A model's layout file. Each change is written at once, and a file that cannot be read is never touched. */
final class LayoutStore {
    private final Path model;
    private final Runnable changed;
    private ModelPositions positions = ModelPositions.NONE;
    private @Nullable String fault;

    LayoutStore(Path model, Runnable changed) {
        this.model = model;
        this.changed = changed;
        read();
    }

    ModelPositions positions() {
        return positions;
    }

    /** Why the file cannot be read, if so. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    /** Takes up what another program has done to the file. */
    void reload() {
        ModelPositions known = positions;
        String knownFault = fault;
        read();
        if (!positions.equals(known) || !Objects.equals(fault, knownFault)) {
            changed.run();
        }
    }

    void write(ModelPositions chosen) throws RefusedEditException {
        read();
        if (fault != null) {
            throw new RefusedEditException(fault);
        }
        Path file = LayoutFile.beside(model);
        try {
            if (chosen.equals(ModelPositions.NONE)) {
                Files.deleteIfExists(file);
            } else {
                AtomicFiles.write(file, LayoutFile.text(chosen).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new RefusedEditException("The positions cannot be kept. " + Background.reason(failure));
        }
        positions = chosen;
        ModelFiles.refresh(file);
        changed.run();
    }

    private void read() {
        try {
            positions = LayoutFile.read(model);
            fault = null;
        } catch (IOException failure) {
            positions = ModelPositions.NONE;
            fault = Background.reason(failure);
        }
    }
}
