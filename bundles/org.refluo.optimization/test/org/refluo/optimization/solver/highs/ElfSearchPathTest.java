package org.refluo.optimization.solver.highs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class ElfSearchPathTest {
    /** It asks the dynamic linker itself, since some builds of Java have the C++ library loaded already. */
    @Test
    void aLibraryInTheWorkingDirectoryIsNoLongerPickedUp(@TempDir Path cache, @TempDir Path study) throws IOException {
        Path library = cache.resolve("libhighs.so.1");
        try (InputStream bundled = HighsLibrary.class.getResourceAsStream("/org/refluo/highs/libhighs.so.1")) {
            Files.copy(bundled, library);
        }
        Files.writeString(study.resolve("libstdc++.so.6"), "not a library");
        assertThat(dependencies(library, study)).contains("error while loading shared libraries");

        ElfSearchPath.remove(library);

        assertThat(dependencies(library, study)).contains("libstdc++.so.6 => /").doesNotContain("error");
    }

    private static String dependencies(Path library, Path workingDirectory) throws IOException {
        ProcessBuilder linker = new ProcessBuilder("/lib64/ld-linux-x86-64.so.2", "--list", library.toString())
                .directory(workingDirectory.toFile())
                .redirectErrorStream(true);
        linker.environment().remove("LD_LIBRARY_PATH");
        return new String(linker.start().getInputStream().readAllBytes(), UTF_8);
    }
}
