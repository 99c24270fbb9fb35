package org.refluo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.value.Numbers;

/** The suites of constructed four-echelon networks. */
final class NetworkSuites {
    private static final double CLOSE_GAP = 1e-4;
    private static final double LOOSE_GAP = 0.01;
    private static final int SWEEP_RUNS = 20;

    private final Settings settings;

    NetworkSuites(Settings settings) {
        this.settings = settings;
    }

    /** Loads the classes and the library, and gives the Java compiler a start, on a seed that is never reported. */
    void warmUp() throws IOException {
        solve(new FourEchelons(FourEchelons.MEDIUM, 0).write(newFolder()), Map.of());
    }

    void small() throws IOException {
        race(table(FourEchelons.SMALL, CLOSE_GAP), FourEchelons.SMALL, CLOSE_GAP, settings.seeds());
    }

    void medium() throws IOException {
        MarkdownTable table = table(FourEchelons.MEDIUM, CLOSE_GAP);
        List<SolverComparison> races = race(table, FourEchelons.MEDIUM, CLOSE_GAP, settings.seeds());
        table.target("Geometric mean of the ratios", geometricMean(races), 0.5);
        table.target(
                "Largest ratio",
                races.stream().mapToDouble(SolverComparison::ratio).max().orElseThrow(),
                1.2);
    }

    void large() throws IOException {
        MarkdownTable table = table(FourEchelons.LARGE, LOOSE_GAP);
        List<SolverComparison> races = race(table, FourEchelons.LARGE, LOOSE_GAP, settings.seeds());
        table.target("Geometric mean of the ratios", geometricMean(races), 1.0 / 3);
        table.target(
                "Largest ratio",
                races.stream().mapToDouble(SolverComparison::ratio).max().orElseThrow(),
                1.0 / 3);
        table.target(
                "Largest excess of the plan after 10 s over the best found, in per cent",
                races.stream().mapToDouble(SolverComparison::earlyExcess).max().orElseThrow(),
                1);
    }

    void periods() throws IOException {
        race(
                table(FourEchelons.FIVE_PERIODS, CLOSE_GAP),
                FourEchelons.FIVE_PERIODS,
                CLOSE_GAP,
                settings.seeds().subList(0, 1));
    }

    /** Transport from 20% cheaper to 18% dearer. The separate solves come first, and are Refluo's own. */
    void sweep() throws IOException {
        FourEchelons network =
                new FourEchelons(FourEchelons.MEDIUM, settings.seeds().get(0));
        List<String> fuels = IntStream.range(0, SWEEP_RUNS)
                .mapToObj(run -> (80 + 2 * run) + "%")
                .toList();
        Path single = network.write(newFolder());
        Path swept = network.write(newFolder(), "sweep fuel: " + String.join(", ", fuels));
        Timed<List<Solution>> apart = Timed.of(() -> fuels.stream()
                .map(fuel -> solve(single, Map.of("fuel", fuel)).get(0))
                .toList());
        Timed<List<Solution>> together = Timed.of(() -> solve(swept, Map.of()));
        double difference = IntStream.range(0, SWEEP_RUNS)
                .mapToDouble(run -> SolverComparison.finishOf(together.result().get(run))
                                .cost()
                        / SolverComparison.finishOf(apart.result().get(run)).cost())
                .map(ratio -> 100 * Math.abs(ratio - 1))
                .max()
                .orElseThrow();
        MarkdownTable table = new MarkdownTable(
                settings.out(), "A sweep of " + SWEEP_RUNS + " runs of " + network.name(), "Runs", "Time", "CPU time");
        table.row(
                "one by one", MarkdownTable.seconds(apart.seconds()), MarkdownTable.seconds(apart.processorSeconds()));
        table.row(
                "as a sweep",
                MarkdownTable.seconds(together.seconds()),
                MarkdownTable.seconds(together.processorSeconds()));
        table.target("Ratio", together.seconds() / apart.seconds(), 0.4);
        table.target("Largest difference in cost, in per cent", difference, 100 * CLOSE_GAP);
    }

    private List<Solution> solve(Path model, Map<String, String> parameters) {
        return SolverComparison.solve(
                new ModelLoader().withOverrides(parameters).read(model),
                CLOSE_GAP,
                settings.seconds(),
                PlanMonitor.NONE);
    }

    private Path newFolder() throws IOException {
        return Files.createTempDirectory(settings.folder(), "network");
    }

    private MarkdownTable table(FourEchelons.Size size, double gap) {
        return new MarkdownTable(
                settings.out(),
                "Networks of " + Numbers.amount(size.flows()) + " flows, to a gap of " + Numbers.percent(gap),
                SolverComparison.HEADINGS);
    }

    private List<SolverComparison> race(MarkdownTable table, FourEchelons.Size size, double gap, List<Integer> seeds)
            throws IOException {
        List<SolverComparison> races = new ArrayList<>();
        for (int seed : seeds) {
            SolverComparison race =
                    SolverComparison.run(new FourEchelons(size, seed), gap, settings.seconds(), settings);
            table.row(race.cells());
            races.add(race);
        }
        return races;
    }

    private static double geometricMean(List<SolverComparison> races) {
        return Math.exp(races.stream()
                .mapToDouble(race -> Math.log(race.ratio()))
                .average()
                .orElseThrow());
    }
}
