package org.refluo.optimization.plan;

import static org.refluo.optimization.network.NodeValue.AVAILABLE;
import static org.refluo.optimization.network.NodeValue.BUILDABLE;
import static org.refluo.optimization.network.NodeValue.CAPACITY;
import static org.refluo.optimization.network.NodeValue.CLOSING_COST;
import static org.refluo.optimization.network.NodeValue.EXISTING;
import static org.refluo.optimization.network.NodeValue.EXPANSION_COST;
import static org.refluo.optimization.network.NodeValue.EXPANSION_MAX;
import static org.refluo.optimization.network.NodeValue.EXPANSION_UPKEEP;
import static org.refluo.optimization.network.NodeValue.FIXED_COST;
import static org.refluo.optimization.network.NodeValue.LEAD_TIME;
import static org.refluo.optimization.network.NodeValue.MINIMUM;
import static org.refluo.optimization.network.NodeValue.OPENING_COST;
import static org.refluo.optimization.network.NodeValue.UNIT_COST;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Ingredient;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Size;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.value.Units;

/**
 * A small seeded closed loop in which each statement about sizes, growth, closing, recipes, delays and trips appears
 * by chance. Factories make goods from virgin and recycled stock, markets return them, and recyclers recover stock.
 * A tip takes anything at a high cost, so most have a plan.
 */
final class RandomLoop {
    private static final Material STOCK = new Material("stock", false);
    private static final Material GLUE = new Material("glue", false);
    private static final Material GOODS = new Material("goods", false);
    private static final Material USED = new Material("used", false);
    private static final Material ASH = new Material("ash", false);
    private static final Material CHIP = new Material("chip", true);

    private final Random random;
    private final UnaryOperator<Uncertain> reading;
    private final int periods;

    private RandomLoop(long seed, UnaryOperator<Uncertain> reading) {
        random = new Random(seed);
        this.reading = reading;
        periods = 2 + random.nextInt(2);
    }

    /** @param reading is given each amount and cost as an interval of ±10%, and may settle it */
    static PlanProblem problem(long seed, UnaryOperator<Uncertain> reading) {
        RandomLoop maker = new RandomLoop(seed, reading);
        Network network = new Network(
                "Loop", maker.periods, Units.NONE, maker.nodes(), maker.routes(), List.of(), List.of(), Origin.NONE);
        return new PlanProblem(
                network,
                List.of(new Objective("profit", true, LinearFormula.of(Measure.Money.PROFIT), Origin.NONE)),
                new Options(Map.of(), Map.of("discount", List.of(maker.chance(0.5) ? 0.15 : 0)), Map.of()));
    }

    /** Takes each value at its middle times a factor. */
    static UnaryOperator<Uncertain> scaled(double factor) {
        return value -> Uncertain.of(value.mode() > 1 ? value.mode() * factor : value.mode());
    }

    private List<Node> nodes() {
        Activity making = new Activity.Process(
                List.of(new Ingredient(STOCK, value(0.9, 1.5)), new Ingredient(GLUE, value(0.1, 0.3))),
                maybe(0.2, value(30, 90)),
                value(1, 4),
                List.of(new Yield(GOODS, value(0.6, 0.8), delay(0.25, 1)), new Yield(ASH, null, delay(0.2, 1))),
                false,
                Origin.NONE);
        Activity recycling = new Activity.Process(
                List.of(new Ingredient(USED, null)),
                null,
                value(0, 3),
                List.of(new Yield(STOCK, value(0.5, 1.2), delay(0.3, 2)), new Yield(CHIP, value(1, 2))),
                true,
                Origin.NONE);
        Activity selling = new Activity.Accept(
                GOODS,
                null,
                value(10, 70),
                null,
                value(40, 90),
                List.of(new Yield(USED, value(0.1, 0.3)), new Yield(USED, value(0.2, 0.5), delay(1, 2))),
                Origin.NONE);
        Activity storing = new Activity.Store(
                STOCK, maybe(0.5, value(2, 10)), null, value(15, 40), null, value(0, 2), Origin.NONE);
        return List.of(
                plain(
                        "Mine",
                        NodeKind.SOURCE,
                        1,
                        new Activity.Offer(STOCK, null, maybe(0.6, value(40, 150)), value(8, 25), Origin.NONE),
                        new Activity.Offer(GLUE, null, null, value(2, 9), Origin.NONE)),
                plain("Homes", NodeKind.SOURCE, 1, new Activity.Supply(USED, value(5, 60), null, Origin.NONE)),
                built("Factory", chance(0.4) ? List.of(making, storing) : List.of(making)),
                plain("Market", NodeKind.SINK, 2, selling),
                built("Recycler", List.of(recycling)),
                plain(
                        "Tip",
                        NodeKind.SINK,
                        1,
                        new Activity.Accept(USED, null, null, value(15, 40), null, Origin.NONE),
                        new Activity.Accept(STOCK, null, null, value(1, 5), null, Origin.NONE),
                        new Activity.Accept(GOODS, null, null, value(1, 5), null, Origin.NONE),
                        new Activity.Accept(ASH, null, null, value(1, 5), null, Origin.NONE),
                        new Activity.Accept(CHIP, null, null, null, value(0, 2), Origin.NONE)));
    }

    private static Node plain(String name, NodeKind kind, int sites, Activity... activities) {
        return new Node(name, kind, sites(sites), List.of(activities), Map.of(), List.of(), Origin.NONE);
    }

    private Node built(String name, List<Activity> activities) {
        Map<NodeValue, SiteValue> values = new EnumMap<>(NodeValue.class);
        List<Size> sizes = new ArrayList<>();
        for (int size = 0, count = chance(0.5) ? 2 + random.nextInt(2) : 0; size < count; size++) {
            Map<NodeValue, SiteValue> own = new EnumMap<>(NodeValue.class);
            give(own, CAPACITY, 0.9, value(10 + 25 * size, 30 + 35 * size));
            give(own, OPENING_COST, 0.9, value(50 + 80 * size, 200 + 150 * size));
            give(own, FIXED_COST, 0.6, value(10, 60));
            give(own, UNIT_COST, 0.6, value(4 - 2 * size, 8 - 2 * size));
            give(own, MINIMUM, 0.3, value(2, 8 + 10 * size));
            give(own, EXISTING, 0.1, condition(0.5));
            sizes.add(new Size("Size" + size, own, Origin.NONE));
        }
        give(values, CAPACITY, sizes.isEmpty() ? 0.8 : 0.2, value(15, 70));
        give(values, OPENING_COST, 0.7, value(50, 400));
        give(values, FIXED_COST, 0.7, value(20, 300));
        give(values, MINIMUM, 0.25, value(1, 8));
        give(values, CLOSING_COST, 0.5, value(-60, 90));
        give(values, EXISTING, 0.4, condition(0.5));
        give(values, BUILDABLE, 0.3, condition(0.65));
        give(values, AVAILABLE, 0.15, condition(0.8));
        give(values, LEAD_TIME, 0.3, new SiteValue((site, period) -> Uncertain.of(1 - site), Origin.NONE));
        if (chance(0.5)) {
            give(values, EXPANSION_COST, 1, value(1, 12));
            give(values, EXPANSION_MAX, 0.7, value(15, 40));
            give(values, EXPANSION_UPKEEP, 0.6, value(0, 4));
        }
        return new Node(name, NodeKind.FACILITY, sites(2), activities, values, sizes, Origin.NONE);
    }

    private static List<Site> sites(int count) {
        return IntStream.range(0, count)
                .mapToObj(site -> new Site("S" + site, null))
                .toList();
    }

    private List<Route> routes() {
        return List.of(
                route("Mine", "Factory", true, STOCK, GLUE),
                route("Factory", "Market", true, GOODS),
                route("Market", "Recycler", true, USED),
                route("Homes", "Recycler", true, USED),
                route("Recycler", "Factory", true, STOCK),
                route("Homes", "Tip", false, USED),
                route("Market", "Tip", false, USED),
                route("Factory", "Tip", false, GOODS, ASH),
                route("Recycler", "Tip", false, STOCK, CHIP));
    }

    private Route route(String from, String to, boolean rich, Material... materials) {
        Map<RouteValue, PairValue> values = new EnumMap<>(RouteValue.class);
        values.put(RouteValue.COST, pairs(0.5, 4));
        if (rich && chance(0.2)) {
            values.put(RouteValue.FIXED_COST, pairs(10, 80));
        }
        if (rich && chance(0.15)) {
            values.put(RouteValue.MIN, pairs(5, 25));
        }
        if (rich && chance(0.15)) {
            values.put(RouteValue.MAX, pairs(30, 60));
        }
        if (rich && chance(0.15)) {
            values.put(RouteValue.LOAD, pairs(15, 40));
            values.put(RouteValue.TRIP_COST, pairs(10, 50));
        }
        if (rich && chance(0.2)) {
            int farthest = random.nextInt(3);
            values.put(
                    RouteValue.TRANSIT_TIME,
                    new PairValue(
                            (fromSite, toSite, period) -> Uncertain.of(fromSite + toSite >= farthest ? 1 : 0),
                            Origin.NONE));
        }
        return new Route(
                from,
                to,
                List.of(materials),
                Route.Links.ALL,
                (fromSite, toSite) -> Double.NaN,
                values,
                null,
                Origin.NONE);
    }

    private void give(Map<NodeValue, SiteValue> values, NodeValue key, double probability, SiteValue value) {
        values.compute(key, (same, none) -> maybe(probability, value));
    }

    private @Nullable SiteValue maybe(double probability, SiteValue value) {
        return chance(probability) ? value : null;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private @Nullable SiteValue delay(double probability, int longest) {
        return maybe(probability, table(() -> Uncertain.of(random.nextInt(longest + 1))));
    }

    private SiteValue condition(double probability) {
        return table(() -> chance(probability) ? Uncertain.ONE : Uncertain.ZERO);
    }

    private SiteValue value(double least, double most) {
        return table(() -> {
            double middle = least + random.nextDouble() * (most - least);
            return reading.apply(Uncertain.interval(middle - 0.1 * Math.abs(middle), middle + 0.1 * Math.abs(middle)));
        });
    }

    private PairValue pairs(double least, double most) {
        List<SiteValue> byOrigin = List.of(value(least, most), value(least, most));
        return new PairValue(
                (fromSite, toSite, period) -> byOrigin.get(fromSite).at(toSite, period), Origin.NONE);
    }

    /** For two sites. */
    private SiteValue table(Supplier<Uncertain> cell) {
        List<Uncertain> cells = Stream.generate(cell).limit(2L * periods).toList();
        return new SiteValue((site, period) -> cells.get(2 * period + site), Origin.NONE);
    }
}
