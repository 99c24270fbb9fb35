package org.refluo.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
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

    /** Empty if it is not installed. */
    static Optional<Timed<SolverResult>> solve(Program program, double gap, double seconds, Path folder)
            throws IOException {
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
            return Optional.empty();
        }
        Timed<Process> taken = Timed.of(() -> process.onExit()
                .completeOnTimeout(process, (long) seconds + SECONDS_OF_GRACE, TimeUnit.SECONDS)
                .join());
        process.destroyForcibly();
        String text = Files.readString(log);
        SolverResult result = new SolverResult(
                text.contains("Optimal solution found"), figure(text, "Objective value"), figure(text, "Lower bound"));
        return Optional.of(new Timed<>(result, taken.seconds(), Double.NaN));
    }

    private static @Nullable Double figure(String log, String label) {
        Matcher found = Pattern.compile(label + ":\\s+([-+.0-9e]+)").matcher(log);
        return found.find() ? Double.valueOf(found.group(1)) : null;
    }
}
