package org.refluo.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.highs.HighsLibrary;
import org.refluo.optimization.value.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code ./refluo-benchmark}. */
@Command(
        name = "refluo-benchmark",
        description = "Measures Refluo's speed, and prints Markdown tables.",
        showDefaultValues = true)
public final class Benchmark implements Callable<Integer> {
    @Parameters(
            paramLabel = "SUITE",
            description = "Any of ${COMPLETION-CANDIDATES}; all if none is named.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private List<Suite> suites = List.of(Suite.values());

    @Option(
            names = "--orlib",
            paramLabel = "DIR",
            description = "A folder with OR-Library's cap*.txt files and capopt.txt.")
    private @Nullable Path orLibrary;

    @Option(
            names = "--extract",
            paramLabel = "FILE",
            description = "An OpenStreetMap extract, in place of constructed roads.")
    private @Nullable Path extract;

    @Option(names = "--seeds", split = ",", paramLabel = "N", description = "The seeds of the networks.")
    private List<Integer> seeds = List.of(3001, 3002, 3003);

    @Option(names = "--limit", paramLabel = "S", description = "Seconds for each solve of Refluo.")
    private double seconds = 300;

    @Option(
            names = "--baseline-limit",
            paramLabel = "S",
            description =
                    "Seconds for each solve that Refluo's is divided by; as --limit if not given, and 0 leaves them out.")
    private @Nullable Double baselineSeconds;

    @Option(names = "--shapes", split = ",", paramLabel = "SHAPE", description = "The shapes of the suite 'shapes'.")
    private List<Shape> shapes = List.of(Shape.values());

    @Option(names = "--others-limit", paramLabel = "S", description = "Seconds for ojAlgo and cbc; 0 leaves them out.")
    private double othersSeconds = 30;

    @Option(names = "--product", paramLabel = "DIR", hidden = true)
    private Path product = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    private enum Suite {
        SHAPES,
        GROWTH,
        CORES,
        SMALL,
        MEDIUM,
        LARGE,
        PERIODS,
        ORLIB,
        SWEEP,
        SCALE,
        START,
        RANKINGS,
        KEYSTROKES,
        ROADS,
        MAP,
        LINKS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (HighsLibrary.failure().isPresent()) {
            System.err.println("The benchmark needs HiGHS, which could not be loaded: "
                    + HighsLibrary.failure().get());
            return 1;
        }
        if (orLibrary != null && !Files.exists(orLibrary.resolve("capopt.txt"))) {
            System.err.println("There is no capopt.txt in " + orLibrary + ". Name the folder with OR-Library's files.");
            return 2;
        }
        Settings settings = new Settings(
                seeds,
                seconds,
                Objects.requireNonNullElse(baselineSeconds, seconds),
                othersSeconds,
                Files.createTempDirectory("refluo-benchmark"),
                System.out);
        try {
            settings.out()
                    .println(Runtime.getRuntime().availableProcessors() + " cores, " + System.getProperty("os.name")
                            + ", Java " + Runtime.version().feature() + ".");
            new NetworkSuites(settings).warmUp();
            for (Suite suite : suites) {
                run(suite, settings);
                double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
                if (load >= 0) {
                    settings.out().println("\nLoad average at the end: " + Numbers.fixed(load, 1));
                }
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            System.err.println(e.getMessage());
            return 1;
        } finally {
            delete(settings.folder());
        }
    }

    private void run(Suite suite, Settings settings) throws IOException {
        NetworkSuites networks = new NetworkSuites(settings);
        switch (suite) {
            case SHAPES -> new ShapeSuites(settings, shapes).againstBaseline();
            case GROWTH -> new ShapeSuites(settings, shapes).growth();
            case CORES -> new ShapeSuites(settings, shapes).cores();
            case SMALL -> networks.small();
            case MEDIUM -> networks.medium();
            case LARGE -> networks.large();
            case PERIODS -> networks.periods();
            case SWEEP -> networks.sweep();
            case SCALE -> ScalingSuite.run(settings);
            case KEYSTROKES -> TypingSuite.run(settings);
            case ROADS -> RoadSuite.run(settings, extract);
            case LINKS -> LinksSuite.run(settings);
            case MAP -> MapSuite.run(settings);
            case START -> new WholeRuns(product, settings).start();
            case RANKINGS -> new WholeRuns(product, settings).rankings();
            case ORLIB -> {
                if (orLibrary == null) {
                    settings.out().println("\nOR-Library is left out: name its folder with --orlib.");
                } else {
                    OrLibrary.run(orLibrary, settings);
                }
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
