package org.refluo.optimization.solver.highs;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Loads the native library, once, when it is first needed. */
public final class HighsLibrary {
    /** The system property that names a library file to use in place of the bundled one. */
    public static final String PROPERTY = "refluo.highs";

    /**
     * {@code LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR | LOAD_LIBRARY_SEARCH_DEFAULT_DIRS}: Windows looks for what the library
     * needs beside it, beside Java and in the system's folder, and not in the working directory.
     */
    private static final int WINDOWS_SEARCH = 0x100 | 0x1000;

    private static final Optional<String> FAILURE = load();

    private HighsLibrary() {}

    /** Why HiGHS cannot be used; empty if it can. */
    public static Optional<String> failure() {
        return FAILURE;
    }

    private static Optional<String> load() {
        try {
            String named = System.getProperty(PROPERTY);
            if (named == null) {
                return loadBundled();
            }
            return new File(named).isFile() ? bind(new File(named)) : Optional.of("there is no file " + named);
        } catch (IOException | LinkageError | RuntimeException e) {
            String message =
                    Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
            return Optional.of(String.join(" ", message.strip().lines().limit(2).toList()));
        }
    }

    private static Optional<String> loadBundled() throws IOException {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        String resource = "/org/refluo/highs/" + name;
        if (HighsLibrary.class.getResource(resource) == null) {
            return Optional.of("this installation has no " + name);
        }
        File copy = privateCopy(resource, name);
        try {
            if (Platform.isWindows()) {
                StrayOutput.erase(copy.toPath());
            } else if (Platform.isLinux()) {
                ElfSearchPath.remove(copy.toPath());
            }
            return bind(copy);
        } finally {
            if (!copy.delete()) {
                copy.deleteOnExit();
            }
        }
    }

    /** Out of a jar or a fragment, JNA makes a copy in the user's cache or temporary folder; out of a folder, none. */
    private static File privateCopy(String resource, String name) throws IOException {
        File file = Native.extractFromResourcePath(resource, HighsLibrary.class.getClassLoader());
        if (!file.getName().equals(name)) {
            return file;
        }
        Path copy = Files.createTempFile("refluo-", name);
        return Files.write(copy, Files.readAllBytes(file.toPath())).toFile();
    }

    private static Optional<String> bind(File file) {
        if (!Platform.isWindows()) {
            StrayOutput.divert();
        }
        Map<String, Integer> options =
                Platform.isWindows() ? Map.of(Library.OPTION_OPEN_FLAGS, WINDOWS_SEARCH) : Map.of();
        Native.register(HighsApi.class, NativeLibrary.getInstance(file.getAbsolutePath(), options));
        return HighsApi.Highs_getSizeofHighsInt(null) == Integer.BYTES
                ? Optional.empty()
                : Optional.of(file + " was built with 64-bit indices");
    }
}
