package org.refluo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.refluo.optimization.ranking.RankingMethod;
import org.refluo.optimization.ranking.Rankings;

/** The suites that time the packaged command, from its start to its end. */
final class WholeRuns {
    private static final int CRITERIA = 20;
    private static final int MANY_SITES = 10_000;
    private static final int FEW_SITES = 10;

    private final Path product;
    private final Settings settings;

    /** @param product the folder with the launcher and the examples */
    WholeRuns(Path product, Settings settings) {
        this.product = product;
        this.settings = settings;
    }

    void start() {
        MarkdownTable table =
                new MarkdownTable(settings.out(), "A whole run of a ranking example", "Example", "Median of 5");
        double slowest = 0;
        for (String example : List.of("dismantling-centres", "regional-landfill")) {
            double seconds = median(product.resolve("examples").resolve(example).resolve("model.rfl"), 5);
            table.row(example, MarkdownTable.seconds(seconds));
            slowest = Math.max(slowest, seconds);
        }
        table.target("Seconds", slowest, 1.5);
    }

    void rankings() throws IOException {
        MarkdownTable table = new MarkdownTable(
                settings.out(),
                "What 10,000 sites on 20 criteria add to a whole run",
                "Method",
                "Numbers",
                "Fuzzy numbers");
        double few = median(write(Rankings.METHODS.get(0), FEW_SITES, false), 3);
        double most = 0;
        for (RankingMethod method : Rankings.METHODS) {
            if (method.mostAlternatives() < MANY_SITES) {
                continue;
            }
            double crisp = median(write(method, MANY_SITES, false), 3) - few;
            double fuzzy = median(write(method, MANY_SITES, true), 3) - few;
            table.row(method.name(), MarkdownTable.seconds(crisp), MarkdownTable.seconds(fuzzy));
            most = Math.max(most, Math.max(crisp, fuzzy));
        }
        table.target("Seconds added", most, 2);
    }

    private double median(Path model, int runs) {
        String launcher = product.resolve(System.getProperty("os.name").startsWith("Windows") ? "refluo.cmd" : "refluo")
                .toString();
        return IntStream.range(0, runs)
                .mapToDouble(run -> Timed.of(() -> Commands.run(List.of(launcher, "run", model.toString())))
                        .seconds())
                .sorted()
                .toArray()[runs / 2];
    }

    private Path write(RankingMethod method, int sites, boolean fuzzy) throws IOException {
        SplittableRandom random = new SplittableRandom(settings.seeds().get(0));
        List<String> criteria =
                IntStream.range(0, CRITERIA).mapToObj(number -> "c" + number).toList();
        List<String> lines = new ArrayList<>(List.of("name," + String.join(",", criteria)));
        for (int site = 0; site < sites; site++) {
            StringBuilder line = new StringBuilder("S" + site);
            for (int criterion = 0; criterion < CRITERIA; criterion++) {
                int mode = random.nextInt(1000, 10_000);
                line.append(
                        fuzzy
                                ? ",\"(" + (mode - random.nextInt(500)) + ", " + mode + ", "
                                        + (mode + random.nextInt(500)) + ")\""
                                : "," + mode);
            }
            lines.add(line.toString());
        }
        StringBuilder model = new StringBuilder();
        StringBuilder weights = new StringBuilder();
        for (String criterion : criteria) {
            model.append("criterion ").append(criterion).append(random.nextBoolean() ? " maximize" : " minimize");
            model.append(" { indifference: 100  preference: 1000 }\n");
            weights.append(' ').append(criterion).append(": ").append(random.nextInt(1, 10));
        }
        model.append("locations Sites (" + String.join(", ", criteria) + ") from \"sites.csv\"\n");
        model.append("weights Given {" + weights + " }\nranking Best of Sites using Given by " + method.name() + "\n");
        Path folder = Files.createTempDirectory(settings.folder(), "ranking");
        Files.write(folder.resolve("sites.csv"), lines);
        return Files.writeString(folder.resolve("model.rfl"), model);
    }
}
