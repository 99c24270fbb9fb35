package org.refluo.optimization.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.optimization.solver.highs.HighsLibrary;

/** The library is loaded once in a process, so each of these starts its own. */
@DisabledOnOs(OS.WINDOWS)
class LibraryTest {
    @Test
    void ojAlgoStandsInForALibraryThatDoesNotLoad(@TempDir Path folder) throws IOException {
        Path broken = Files.writeString(folder.resolve("libhighs.so"), "not a library");

        List<String> lines = standardOutput("-D" + HighsLibrary.PROPERTY + "=" + broken);

        assertThat(lines.get(0)).startsWith("HiGHS could not be loaded (").contains(broken.toString(), "ojAlgo solves");
        assertThat(lines.get(1)).isEqualTo("ojalgo OPTIMAL");
    }

    @Test
    void nativeCodeCannotWriteOnStandardOutput() throws IOException {
        assertThat(standardOutput("-Dfile.encoding=UTF-8")).containsExactly("highs OPTIMAL");
    }

    private static List<String> standardOutput(String option) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        option,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            Solver solver = new Solver(SolverChoice.AUTO);
            solver.fallbackNotice().ifPresent(System.out::println);
            SolveResult outcome = solver.solve(RandomSites.plain(1, 4, 3), SolveOptions.DEFAULTS, SolveMonitor.NONE);
            System.out.println(outcome.solver() + " " + outcome.status());
            NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {"as HiGHS would"});
        }
    }
}
