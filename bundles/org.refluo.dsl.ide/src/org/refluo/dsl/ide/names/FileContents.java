package org.refluo.dsl.ide.names;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.tables.DataFile;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.TableException;

/** The texts of model and data files as an editor shows them: unsaved ones first, and else what is on disk. */
public record FileContents(Map<Path, String> unsaved) {
    public FileContents {
        unsaved = unsaved.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        entry -> entry.getKey().toAbsolutePath().normalize(),
                        Map.Entry::getValue,
                        (one, other) -> other));
    }

    public FileContents with(Path file, String text) {
        Map<Path, String> more = new HashMap<>(unsaved);
        more.put(file, text);
        return new FileContents(more);
    }

    public LoadedModel load(Path model) {
        return new ModelLoader().withUnsaved(unsaved).read(model);
    }

    /** None for a workbook, and for a file that cannot be read. */
    public Optional<String> read(Path file) {
        if (unsaved.containsKey(file)) {
            return Optional.of(unsaved.get(file));
        }
        try {
            return Optional.of(DataFile.read(file, ReadOptions.NONE).text()).filter(text -> !text.isEmpty());
        } catch (TableException unreadable) {
            return Optional.empty();
        }
    }
}
