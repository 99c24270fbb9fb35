package org.refluo.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.refluo.dsl.ide.Document;
import org.refluo.optimization.value.Numbers;

/** Types a statement into a model of 2,000 lines, and times what an editor asks for after each key. */
final class TypingSuite {
    private static final int LINES = 2_000;
    private static final int TOWNS = 400;
    private static final int SITES = 40;
    private static final String TYPED = "  indicator typed = 0.5 * inflow(Centre, elv) + rate1 * opened(Centre)";
    private static final String RANKING = """
            material elv, hulk, parts, metal, asr
            scale Level { low: (0, 0, 0.4)  medium: (0.2, 0.5, 0.8)  high: (0.6, 1, 1) }
            criterion tonnes maximize
            criterion support maximize on Level
            weights Given { tonnes: 2  support: 1 }
            ranking Best of Towns using Given by topsis
            """;
    private static final String NETWORK = """
            parameter rate# = [0.3, 0.5]
            scenario Dear# { rate#: 0.9 }
            network Net# {
              periods 3
              source Region at Towns { supplies elv amount tonnes * series(60%, 80%, 100%) }
              facility Centre at Sites# {
                opening cost 450000
                capacity size
                process elv cost 60 -> hulk: 81%, parts: rest
              }
              facility Shredder at Best top 5 {
                opening cost 2400000
                process hulk cost 25 -> metal: 81.5%, asr: rest
              }
              sink Trade { accepts parts, metal price 100 }
              sink Landfill { accepts asr cost 45 }
              route Region -> Centre { cost rate# * distance }
              route Centre -> Shredder { cost 0.12 * distance }
              route Centre, Shredder -> Trade
              route Shredder -> Landfill
              indicator recycled = inflow(Trade) / outflow(Region)
              require recycled >= 80%
            }
            plan Design# of Net# { minimize cost  scenarios Dear#  sweep rate#: 0.2, 0.4, 0.6 }
            """;

    private TypingSuite() {}

    /** What a service took, in milliseconds. Its thread's processor time depends little on the machine's other work. */
    private record Cost(double elapsed, double processor) {
        static Cost of(Supplier<?> service) {
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            long before = threads.getCurrentThreadCpuTime();
            double seconds = Timed.of(service).seconds();
            return new Cost(seconds * 1e3, (threads.getCurrentThreadCpuTime() - before) / 1e6);
        }
    }

    /** The statement is typed twice, and timed the second time. */
    static void run(Settings settings) {
        String model = model();
        type(model);
        Map<String, List<Cost>> costs = type(model);
        MarkdownTable table = new MarkdownTable(
                settings.out(),
                "After a key, on " + Numbers.amount(model.lines().count()) + " lines (ms)",
                "Service",
                "Median",
                "Longest",
                "Processor, median",
                "Processor, longest");
        double slowest = 0;
        for (Map.Entry<String, List<Cost>> service : costs.entrySet()) {
            double[] elapsed = service.getValue().stream()
                    .mapToDouble(Cost::elapsed)
                    .sorted()
                    .toArray();
            double[] processor = service.getValue().stream()
                    .mapToDouble(Cost::processor)
                    .sorted()
                    .toArray();
            int last = elapsed.length - 1;
            table.row(
                    service.getKey(),
                    Numbers.fixed(elapsed[last / 2], 0),
                    Numbers.fixed(elapsed[last], 0),
                    Numbers.fixed(processor[last / 2], 0),
                    Numbers.fixed(processor[last], 0));
            slowest = Math.max(slowest, elapsed[last]);
        }
        table.target("Milliseconds for the slowest answer", slowest, 300);
    }

    /** A key that leaves a syntax error is timed apart, since the checks then end early. */
    private static Map<String, List<Cost>> type(String model) {
        Map<String, List<Cost>> costs = new TreeMap<>();
        BiConsumer<String, Cost> note = (service, cost) ->
                costs.computeIfAbsent(service, key -> new ArrayList<>()).add(cost);
        int line = model.indexOf("  require", model.length() / 2);
        for (int keys = 1; keys <= TYPED.length(); keys++) {
            String text = model.substring(0, line) + TYPED.substring(0, keys) + "\n" + model.substring(line);
            Document document = Document.of(Path.of("typed.rfl"), text);
            int caret = line + keys;
            Cost checked = Cost.of(document::diagnostics);
            note.accept(
                    document.model().hasSyntaxErrors() ? "Markers, with a syntax error" : "Markers, all checks",
                    checked);
            note.accept("Colours", Cost.of(document::highlights));
            note.accept("Outline", Cost.of(document::outline));
            note.accept("Completion", Cost.of(() -> document.complete(caret)));
            if (keys == TYPED.length() && document.model().hasErrors()) {
                throw new IllegalStateException("the model is not sound: " + document.diagnostics());
            }
        }
        return costs;
    }

    private static String model() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(RANKING + "locations Towns (latitude, longitude, tonnes, support) {\n");
        for (int town = 0; town < TOWNS; town++) {
            text.append(
                    row(town, random) + ", " + List.of("low", "medium", "high").get(random.nextInt(3)) + "\n");
        }
        text.append("}\n");
        for (int network = 1; text.toString().lines().count() < LINES; network++) {
            text.append("locations Sites" + network + " (latitude, longitude, size) {\n");
            for (int site = 0; site < SITES; site++) {
                text.append(row(site, random) + "0\n");
            }
            text.append("}\n" + NETWORK.replace("#", Integer.toString(network)));
        }
        return text.toString();
    }

    private static String row(int number, Random random) {
        return String.format(
                Locale.ROOT,
                "  Place%d: %.2f, %.2f, %d",
                number,
                42 + 4 * random.nextDouble(),
                19 + 4 * random.nextDouble(),
                100 + random.nextInt(1400));
    }
}
