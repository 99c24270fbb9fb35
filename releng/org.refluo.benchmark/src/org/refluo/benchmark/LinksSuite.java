package org.refluo.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.value.Numbers;

/** Times a new Java that loads and checks a model with a million rows of links, from its start to its end, in a heap of 1 GB. */
final class LinksSuite {
    private static final int TOWNS = 2_000;
    private static final int PLANTS = 500;
    private static final int RUNS = 3;
    private static final String MODEL = """
            material waste
            locations Towns (tonnes) from "towns.csv"
            locations Plots (room) from "plots.csv"
            %s
            network Region {
              source Town at Towns { supplies waste amount tonnes }
              sink Plant at Plots { opening cost 50000  capacity room  accepts waste }
              route Town -> Plant { %s }
            }
            plan Design of Region { minimize cost }
            """;

    private LinksSuite() {}

    static void run(Settings settings) throws IOException {
        Path folder = Files.createTempDirectory(settings.folder(), "links");
        writeData(folder, new SplittableRandom(settings.seeds().get(0)));
        MarkdownTable table = new MarkdownTable(
                settings.out(),
                "Loading a million rows of links, in a heap of 1 GB",
                "Read as",
                "Median of 3",
                "Peak memory");
        Timed<Double> plain = measure(
                table, folder, "`distances from`, three columns", "", "distances from \"km.csv\"  cost 0.2 * distance");
        Timed<Double> rich = measure(
                table,
                folder,
                "`links` with three more columns, one computed, and a condition",
                "links Roads (distance = metres / 1000, toll, mode text) from \"arcs.csv\"",
                "along Roads where mode <> ferry  cost toll + 0.2 * distance");
        table.target("Seconds", Math.max(plain.seconds(), rich.seconds()), 5);
        table.target("Gigabytes", Math.max(plain.result(), rich.result()), 1);
    }

    /** Loads the model that the argument names, and prints the gigabytes that this took. */
    public static void main(String[] arguments) throws IOException {
        LoadedModel model = ModelLoader.load(Path.of(arguments[0]));
        if (!model.diagnostics().isEmpty()) {
            throw new IllegalStateException(model.diagnostics().get(0).message());
        }
        System.out.println(ScalingSuite.peakBytes() / 1e9);
    }

    private static Timed<Double> measure(MarkdownTable table, Path folder, String label, String links, String route)
            throws IOException {
        Path model = Files.writeString(folder.resolve("model.rfl"), MODEL.formatted(links, route));
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LinksSuite.class.getName(),
                model.toString());
        Timed<Double> median = IntStream.range(0, RUNS)
                .mapToObj(run ->
                        Timed.of(() -> Double.parseDouble(Commands.run(command).strip())))
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(RUNS / 2);
        table.row(label, MarkdownTable.seconds(median.seconds()), Numbers.fixed(median.result(), 2) + " GB");
        return median;
    }

    private static void writeData(Path folder, SplittableRandom random) throws IOException {
        Files.write(folder.resolve("towns.csv"), places("Town", TOWNS, "tonnes", random, 100));
        Files.write(folder.resolve("plots.csv"), places("Plot", PLANTS, "room", random, 10_000));
        try (Writer arcs = Files.newBufferedWriter(folder.resolve("arcs.csv"));
                Writer kilometres = Files.newBufferedWriter(folder.resolve("km.csv"))) {
            arcs.write("from,to,metres,toll,mode\n");
            kilometres.write("from,to,km\n");
            for (int pair = 0; pair < TOWNS * PLANTS; pair++) {
                String ends = "Town " + pair / PLANTS + ",Plot " + pair % PLANTS + ",";
                int metres = random.nextInt(1_000, 600_000);
                String mode = random.nextInt(50) == 0 ? "ferry" : random.nextBoolean() ? "road" : "rail";
                arcs.write(ends + metres + "," + random.nextInt(2_000) / 100.0 + "," + mode + "\n");
                kilometres.write(ends + metres / 1e3 + "\n");
            }
        }
    }

    private static List<String> places(String stem, int count, String column, SplittableRandom random, int least) {
        return Stream.concat(
                        Stream.of("name," + column),
                        IntStream.range(0, count)
                                .mapToObj(place -> stem + " " + place + "," + random.nextInt(least, 10 * least)))
                .toList();
    }
}
