package org.refluo.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Viewport;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/** Times what the Map view does for each view of a plan with 5,000 sites, each of which ships to one of twelve hubs. */
final class MapSuite {
    private static final int TOWNS = 5_000;
    private static final int HUBS = 12;
    private static final int VIEWS = 41;
    private static final Box WINDOW = new Box(0, 0, 1300, 800);

    private MapSuite() {}

    static void run(Settings settings) {
        SiteMap map = SiteMap.of(plan()).orElseThrow().withOutlinesRead();
        Viewport whole = Viewport.fitting(map.extent(), WINDOW, Double.MAX_VALUE);
        Scene scene = map.draw(whole, WINDOW);
        MarkdownTable table = new MarkdownTable(
                settings.out(), "A map of " + Numbers.amount(TOWNS) + " sites and flows (ms)", "Task", "Median");
        table.row("Laying out a view, in the background", median(step -> map.draw(whole.panned(step, 0), WINDOW)));
        table.row("Finding what is under the pointer", median(step -> scene.groupAt(new Point(step, step), 3)));
    }

    private static String median(IntFunction<Object> task) {
        double[] seconds = IntStream.range(0, VIEWS)
                .mapToDouble(step -> Timed.of(() -> task.apply(step)).seconds())
                .sorted()
                .toArray();
        return Numbers.fixed(1e3 * seconds[VIEWS / 2], 1);
    }

    private static FlowOverlay plan() {
        Random random = new Random(1);
        List<SiteUse> sites = new ArrayList<>();
        List<Shipment> flows = new ArrayList<>();
        for (int index = 0; index < HUBS + TOWNS; index++) {
            boolean hub = index < HUBS;
            Coordinates place = new Coordinates(45 + 9 * random.nextDouble(), 24 * random.nextDouble());
            sites.add(new SiteUse(
                    hub ? "Hub" : "Town",
                    hub ? NodeKind.SINK : NodeKind.SOURCE,
                    "Site " + index,
                    place,
                    false,
                    1,
                    List.of(1.0),
                    List.of(),
                    Origin.NONE));
            if (!hub) {
                flows.add(new Shipment(
                        "Town",
                        "Site " + index,
                        "Hub",
                        "Site " + index % HUBS,
                        "glass",
                        1,
                        1 + random.nextInt(500),
                        null,
                        0,
                        Origin.NONE));
            }
        }
        return new FlowOverlay(
                "Benchmark",
                new Operations(1, Set.of(), sites, flows, List.of(), List.of(), List.of()),
                Units.NONE,
                FlowOverlay.ALL_PERIODS);
    }
}
