package org.refluo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The suite of OR-Library's warehouse problems: those of a folder that its {@code capopt.txt} has an optimum for. */
final class OrLibrary {
    private static final double GAP = 1e-8;

    /** The first optimum of each file; the largest files have one for each of four capacities. */
    private static final Pattern OPTIMUM =
            Pattern.compile("(?m)^\\s*(cap\\w+)\\s+([0-9.]+)(?: +\\(capacity (\\d+)\\))?");

    private OrLibrary() {}

    static void run(Path folder, Settings settings) throws IOException {
        Matcher optimum = OPTIMUM.matcher(Files.readString(folder.resolve("capopt.txt")));
        MarkdownTable table =
                new MarkdownTable(settings.out(), "OR-Library, to the optimum", SolverComparison.HEADINGS);
        List<Double> ratios = new ArrayList<>();
        double difference = 0;
        while (optimum.find()) {
            Path file = folder.resolve(optimum.group(1) + ".txt");
            String capacity = optimum.group(3);
            if (Files.exists(file)) {
                Warehouses instance = capacity == null
                        ? Warehouses.read(file, optimum.group(1), Double.NaN)
                        : Warehouses.read(file, optimum.group(1) + " " + capacity, Double.parseDouble(capacity));
                SolverComparison race = SolverComparison.run(instance, GAP, settings.seconds(), settings);
                table.row(race.cells());
                difference = Math.max(
                        difference, Math.abs(race.refluo().result().cost() / Double.parseDouble(optimum.group(2)) - 1));
                if (capacity != null) {
                    ratios.add(race.ratio());
                }
            }
        }
        table.target("Largest difference from a published optimum, in millionths", 1e6 * difference, 0.1);
        ratios.stream()
                .max(Double::compare)
                .ifPresent(ratio -> table.target("Largest ratio of capa, capb and capc", ratio, 0.5));
    }
}
