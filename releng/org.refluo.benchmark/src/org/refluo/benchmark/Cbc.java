package org.refluo.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramFormat;

/** The command {@code cbc}, where it is installed. */
final class Cbc {
    /** CBC does not look at its clock in every step. */
    private static final int SECONDS_OF_GRACE = 3;

    private Cbc() {}

    static String describeSolve(Program program, double gap, double seconds, Path folder) throws IOException {
        Path file = folder.resolve("textbook.mps");
        Path log = folder.resolve("cbc.log");
        try (Writer writer = Files.newBufferedWriter(file)) {
            ProgramFormat.MPS.write(program, "textbook", writer);
        }
        Process process;
        try {
            process = new ProcessBuilder(
                            "cbc",
                            file.toString(),
                            "timeMode",
                            "elapsed",
                            "seconds",
                            "" + seconds,
                            "ratioGap",
                            "" + gap,
                            "solve")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            return "not installed";
        }
        double taken = Timed.of(() -> process.onExit()
                        .completeOnTimeout(process, (long) seconds + SECONDS_OF_GRACE, TimeUnit.SECONDS)
                        .join())
                .seconds();
        process.destroyForcibly();
        String text = Files.readString(log);
        return new SolverResult(
                        text.contains("Optimal solution found"),
                        figure(text, "Objective value"),
                        figure(text, "Lower bound"))
                .describe(taken);
    }

    private static @Nullable Double figure(String log, String label) {
        Matcher found = Pattern.compile(label + ":\\s+([-+.0-9e]+)").matcher(log);
        return found.find() ? Double.valueOf(found.group(1)) : null;
    }
}
