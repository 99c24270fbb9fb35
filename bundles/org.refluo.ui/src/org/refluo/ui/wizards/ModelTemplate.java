package org.refluo.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** What a new model can start as. */
enum ModelTemplate {
    EMPTY("An &empty model"),
    NETWORK("A small net&work to adapt"),
    RANKING("A small &ranking to adapt");

    private final String label;

    ModelTemplate(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** Never replaces a file. */
    Path writeTo(Path file) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        if (this == EMPTY) {
            return Files.createFile(file);
        }
        try (InputStream text = ModelTemplate.class.getResourceAsStream(name().toLowerCase(Locale.ROOT) + ".rfl")) {
            Files.copy(Objects.requireNonNull(text), file);
        }
        return file;
    }
}
