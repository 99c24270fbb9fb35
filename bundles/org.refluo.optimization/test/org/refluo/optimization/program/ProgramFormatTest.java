package org.refluo.optimization.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.refluo.optimization.solver.SolveMonitor;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.Solver;
import org.refluo.optimization.solver.SolverChoice;

class ProgramFormatTest {
    @ParameterizedTest
    @EnumSource
    void cbcAndGlpsolFindTheSameOptimum(ProgramFormat format, @TempDir Path folder) throws Exception {
        for (int seed = 0; seed < 20; seed++) {
            assertSameOptimum(RandomPrograms.of(seed, seed % 2 == 0), format, folder);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aProgramOfJustAConstantCanBeRead(ProgramFormat format, @TempDir Path folder) throws Exception {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(7);
        assertSameOptimum(builder.build(), format, folder);
    }

    @Test
    void namesStayReadableAndDistinct() {
        String[] names = {"flow[Novi Sad, Čačak, 1]", "Kadıköy", "a b", "a+b", "End", "2nd", "x\n>= 1"};
        assertThat(ExportNames.of(names.length, index -> names[index]))
                .containsExactly("flow(Novi_Sad,Cacak,1)", "Kadikoy", "a_b", "a_b~2", "_End", "_2nd", "x_1");
    }

    private static void assertSameOptimum(Program program, ProgramFormat format, Path folder) throws Exception {
        double optimum = Objects.requireNonNull(new Solver(SolverChoice.HIGHS)
                .solve(program, SolveOptions.DEFAULTS.withGap(0), SolveMonitor.NONE)
                .objective());
        double expected = format == ProgramFormat.MPS ? program.sense() * optimum : optimum;
        StringBuilder text = new StringBuilder();
        format.write(program, "title\nEnd", text);
        assertThat(text).matches("[\\n -~]*");
        String file = Files.writeString(
                        folder.resolve("program." + format.name().toLowerCase(Locale.ROOT)), text)
                .toString();
        Path answer = folder.resolve("answer.txt");

        String log = run("cbc", file, "preprocess", "off", "solve", "solution", answer.toString());
        assertThat(log).as("%s", text).doesNotContainIgnoringCase("invalid").doesNotContain("###");
        assertThat(take(answer, "Optimal - objective value (\\S+)"))
                .as("cbc on %s", text)
                .isCloseTo(expected, within(1e-5));
        run("glpsol", format == ProgramFormat.MPS ? "--freemps" : "--lp", file, "-o", answer.toString());
        assertThat(take(answer, "OPTIMAL\\s+Objective: +objective = (\\S+)"))
                .as("glpsol on %s", text)
                .isCloseTo(expected, within(1e-5));
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }

    private static double take(Path answer, String pattern) throws IOException {
        String text = Files.readString(answer);
        Files.delete(answer);
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as(text).isTrue();
        return Double.parseDouble(found.group(1));
    }
}
