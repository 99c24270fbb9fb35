package org.refluo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.solver.highs.Highs;
import org.refluo.optimization.value.Numbers;

/** The suite that takes ever larger models from their files into HiGHS, each in a new virtual machine. */
public final class ScalingSuite {
    private static final List<FourEchelons.Size> SIZES = List.of(
            new FourEchelons.Size("scale", 970, 100, 30, 8, 1),
            new FourEchelons.Size("scale", 3100, 316, 64, 16, 1),
            new FourEchelons.Size("scale", 9900, 1000, 128, 32, 1));

    private ScalingSuite() {}

    private record Cost(double seconds, double gigabytes) {}

    static void run(Settings settings) throws IOException {
        MarkdownTable table = new MarkdownTable(settings.out(), "From model to solver", "Flows", "Time", "Peak memory");
        List<Cost> costs = new ArrayList<>();
        for (FourEchelons.Size size : SIZES) {
            Path model = new FourEchelons(size, settings.seeds().get(0))
                    .write(Files.createTempDirectory(settings.folder(), "scale"));
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            String heap = size.flows() < 2_000_000 ? "-Xmx1g" : "-Xmx10g";
            String[] figures = Commands.run(List.of(
                            java,
                            heap,
                            "-cp",
                            System.getProperty("java.class.path"),
                            ScalingSuite.class.getName(),
                            model.toString()))
                    .strip()
                    .split(" ");
            Cost cost = new Cost(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]));
            table.row(
                    Numbers.amount(size.flows()),
                    MarkdownTable.seconds(cost.seconds()),
                    Numbers.fixed(cost.gigabytes(), 2) + " GB");
            costs.add(cost);
        }
        table.target("Seconds for a million flows", costs.get(1).seconds(), 3);
        table.target("Gigabytes for a million flows", costs.get(1).gigabytes(), 1);
        table.target(
                "Growth in time from one to ten million",
                costs.get(2).seconds() / costs.get(1).seconds(),
                12);
        table.target(
                "Growth in memory from one to ten million",
                costs.get(2).gigabytes() / costs.get(1).gigabytes(),
                12);
    }

    /** Loads one model, and prints the seconds and the gigabytes that it took. */
    public static void main(String[] arguments) throws IOException {
        Timed<Boolean> loaded = Timed.of(() -> {
            LoadedModel model = ModelLoader.load(Path.of(arguments[0]));
            try (Highs highs = new Highs()) {
                return highs.load(Plans.program(model.plan(model.planNames().get(0))));
            }
        });
        if (!loaded.result()) {
            throw new IllegalStateException("HiGHS refused the program");
        }
        System.out.println(loaded.seconds() + " " + peakBytes() / 1e9);
    }

    /** Of the whole process where Linux tells it, else of the Java heap. */
    static double peakBytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        List<String> lines = Files.exists(status) ? Files.readAllLines(status) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
                .findFirst()
                .orElse(Runtime.getRuntime().totalMemory());
    }
}
