package org.refluo.benchmark;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.optimization.value.Numbers;

/** The suites of the shapes that real studies have: against other solvers, as they grow, and on one core and two. */
public final class ShapeSuites {
    private final Settings settings;
    private final List<Shape> shapes;

    ShapeSuites(Settings settings, List<Shape> shapes) {
        this.settings = settings;
        this.shapes = shapes;
    }

    void againstBaseline() throws IOException {
        MarkdownTable table = new MarkdownTable(settings.out(), "The shapes of real studies", ShapeComparison.HEADINGS);
        List<ShapeComparison> all = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (Shape shape : shapes) {
            List<ShapeComparison> seeds = new ArrayList<>();
            for (int seed : settings.seeds()) {
                ShapeComparison comparison = ShapeComparison.run(new ShapedStudy(shape, seed), settings);
                table.row(comparison.cells());
                seeds.add(comparison);
            }
            ratios.add(geometricMean(seeds, ShapeComparison::ratio));
            all.addAll(seeds);
        }
        table.target("Geometric mean of the ratios", geometricMean(ratios, ratio -> ratio), 0.25);
        table.target("Ratio of the slowest shape", largest(ratios, ratio -> ratio), 1);
        table.target(
                "Longest wait for a first plan, in seconds",
                largest(all, one -> one.refluo().firstPlan()),
                2);
        if (shapes.contains(Shape.NATIONAL)) {
            table.target(
                    "On national networks, the plan after a tenth of the time, in per cent above the best found",
                    largest(all, one -> one.study().shape() == Shape.NATIONAL ? one.earlyExcess() : 0),
                    2);
        }
    }

    void growth() throws IOException {
        growth(Shape.TWENTY_SCENARIOS, "Scenarios", 200, 12);
        growth(Shape.TEN_YEARS, "Periods", 30, 5);
    }

    private void growth(Shape shape, String stages, int many, double limit) throws IOException {
        MarkdownTable table = new MarkdownTable(settings.out(), stages, "Seed", "" + shape.stages, "" + many, "Ratio");
        List<Double> ratios = new ArrayList<>();
        for (int seed : settings.seeds()) {
            StudyRun few = run(new ShapedStudy(shape, seed));
            StudyRun more = run(new ShapedStudy(shape, seed, many));
            double ratio = more.secondsToProve() / few.secondsToProve();
            table.row("" + seed, few.describe(), more.describe(), Numbers.fixed(ratio, 1));
            ratios.add(ratio);
        }
        table.target("Geometric mean of the ratios", geometricMean(ratios, ratio -> ratio), limit);
    }

    private StudyRun run(ShapedStudy study) throws IOException {
        return StudyRun.of(write(study), study.shape().gap, settings.seconds());
    }

    private Path write(ShapedStudy study) throws IOException {
        return study.write(Files.createTempDirectory(settings.folder(), "shape"));
    }

    /** Solves each model in a new Java that has one core, and in one that has two. */
    void cores() throws IOException {
        MarkdownTable table = new MarkdownTable(
                settings.out(), "One core and two", "Instance", "One core", "Two cores", "Speed-up", "Same plan");
        int seed = settings.seeds().get(0);
        double least = Double.POSITIVE_INFINITY;
        for (ShapedStudy study : List.of(
                new ShapedStudy(Shape.NATIONAL, seed),
                new ShapedStudy(Shape.TEN_YEARS, seed, 30),
                new ShapedStudy(Shape.TWENTY_SCENARIOS, seed, 50))) {
            Path model = write(study);
            String[] one = onCores(1, model, study.shape().gap);
            String[] two = onCores(2, model, study.shape().gap);
            double slow = Double.parseDouble(one[0]);
            double fast = Double.parseDouble(two[0]);
            table.row(
                    study.name(),
                    MarkdownTable.seconds(slow),
                    MarkdownTable.seconds(fast),
                    Numbers.fixed(slow / fast, 2),
                    one[1].equals(two[1]) ? "yes" : "NO");
            least = Math.min(least, slow / fast);
        }
        table.floor("Least speed-up", least, 1.4);
    }

    private String[] onCores(int cores, Path model, double gap) throws IOException {
        List<String> command = new ArrayList<>(confinedTo(cores));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:ActiveProcessorCount=" + cores,
                "-cp",
                System.getProperty("java.class.path"),
                ShapeSuites.class.getName(),
                write(new ShapedStudy(Shape.RISING_QUOTA, 0)).toString(),
                model.toString(),
                "" + gap,
                "" + settings.seconds()));
        return Commands.run(command).strip().split(" ");
    }

    /**
     * A Java that is merely told of one core still compiles on another, which flatters it. So on Linux {@code taskset}
     * holds it to the first of the cores that this process may use.
     */
    private static List<String> confinedTo(int cores) throws IOException {
        Path status = Path.of("/proc/self/status");
        if (!Files.isReadable(status)) {
            return List.of();
        }
        BigInteger allowed = Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("Cpus_allowed:"))
                .map(line -> new BigInteger(line.replaceAll(".*\\s|,", ""), 16))
                .findFirst()
                .orElse(BigInteger.ZERO);
        String first = IntStream.range(0, allowed.bitLength())
                .filter(allowed::testBit)
                .limit(cores)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));
        return first.isEmpty() ? List.of() : List.of("taskset", "-c", first);
    }

    /** Warms up on one model and solves another to a gap, then prints its seconds and a digest of its plan. */
    public static void main(String[] arguments) {
        double gap = Double.parseDouble(arguments[2]);
        double limit = Double.parseDouble(arguments[3]);
        StudyRun.of(Path.of(arguments[0]), gap, limit);
        StudyRun run = StudyRun.of(Path.of(arguments[1]), gap, limit);
        System.out.println(run.seconds() + " " + run.digest());
    }

    private static <T> double geometricMean(List<T> items, ToDoubleFunction<T> figure) {
        return Math.exp(
                items.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
    }

    private static <T> double largest(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).max().orElseThrow();
    }
}
