package org.refluo.optimization.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Indicator;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.value.Units;

/**
 * A small seeded network that uses every kind of statement. An overflow sink takes anything at a high cost, so most
 * have a plan.
 */
final class RandomNetwork {
    static final Material WASTE = new Material("waste", false);
    static final Material METAL = new Material("metal", false);
    static final Material RESIDUE = new Material("residue", false);
    static final Material BOARD = new Material("board", true);

    private final Random random;
    private final UnaryOperator<Uncertain> reading;
    private final UnaryOperator<Uncertain> equalityReading;
    private final int periods;
    private final boolean discrete;
    private int doubtsLeft;
    private int line;

    /**
     * @param discrete whether it has candidates and single destinations
     * @param doubts how many values of equalities may be uncertain
     * @param equalityReading is given each of those, and may settle it
     * @param reading likewise for all other values
     */
    private RandomNetwork(
            long seed,
            boolean discrete,
            int doubts,
            UnaryOperator<Uncertain> equalityReading,
            UnaryOperator<Uncertain> reading) {
        this.equalityReading = equalityReading;
        random = new Random(seed);
        this.discrete = discrete;
        this.reading = reading;
        doubtsLeft = doubts;
        periods = 1 + random.nextInt(3);
    }

    static PlanProblem problem(long seed, boolean discrete, int doubts, UnaryOperator<Uncertain> reading) {
        return problem(seed, discrete, doubts, reading, reading);
    }

    static PlanProblem problem(
            long seed,
            boolean discrete,
            int doubts,
            UnaryOperator<Uncertain> equalityReading,
            UnaryOperator<Uncertain> reading) {
        RandomNetwork maker = new RandomNetwork(seed, discrete, doubts, equalityReading, reading);
        Network network = maker.network();
        Objective objective = maker.random.nextBoolean()
                ? new Objective("profit", true, LinearFormula.of(Measure.Money.PROFIT), Origin.NONE)
                : new Objective("cost", false, LinearFormula.of(Measure.Money.COST), Origin.NONE);
        return new PlanProblem(network, List.of(objective), Options.DEFAULTS);
    }

    /** Takes each value at an end of its support, or anywhere within. */
    static UnaryOperator<Uncertain> drawn(long seed) {
        Random draws = new Random(seed);
        return value -> {
            double share = draws.nextBoolean() ? draws.nextInt(2) : draws.nextDouble();
            return Uncertain.of(value.low() + share * (value.high() - value.low()));
        };
    }

    /** Takes the values in turn at their high or low end, as the bits say. */
    static UnaryOperator<Uncertain> corner(int bits) {
        AtomicInteger next = new AtomicInteger();
        return value -> Uncertain.of((bits >> next.getAndIncrement() & 1) == 1 ? value.high() : value.low());
    }

    /** With more capacity at one site of the plant in the first period. */
    static PlanProblem withMorePlant(PlanProblem problem, int plot, double extra) {
        Network network = problem.network();
        Node plant = network.node("Plant");
        SiteValue before = Objects.requireNonNull(plant.capacity());
        SiteValue capacity = new SiteValue(
                (site, period) -> before.at(site, period).plus(Uncertain.of(site == plot && period == 0 ? extra : 0)),
                before.origin());
        Node larger = new Node(
                plant.name(),
                plant.kind(),
                plant.sites(),
                plant.activities(),
                capacity,
                plant.openingCost(),
                plant.fixedCost(),
                null,
                plant.origin());
        List<Node> nodes = network.nodes().stream()
                .map(node -> node == plant ? larger : node)
                .toList();
        return new PlanProblem(
                new Network(
                        network.name(),
                        network.periods(),
                        network.units(),
                        nodes,
                        network.routes(),
                        network.indicators(),
                        network.requirements(),
                        network.origin()),
                problem.objectives(),
                problem.options());
    }

    private List<Node> nodes() {
        Node town = node(
                "Town",
                NodeKind.SOURCE,
                2,
                false,
                null,
                new Activity.Supply(WASTE, equality(60, 140), value(0, 3), origin()));
        Node trader = node(
                "Trader",
                NodeKind.SOURCE,
                1,
                false,
                null,
                new Activity.Offer(WASTE, maybe(value(1, 10)), value(30, 80), value(1, 9), origin()));
        Node yard = node(
                "Yard",
                NodeKind.FACILITY,
                2,
                discrete,
                maybe(value(80, 200)),
                new Activity.Pass(WASTE, maybe(value(60, 150)), value(0, 2), origin()),
                new Activity.Store(
                        WASTE,
                        maybe(equality(5, 20)),
                        maybe(value(0, 4)),
                        maybe(value(40, 90)),
                        maybe(equality(6, 12)),
                        value(1, 4),
                        origin()));
        Node plant = node(
                "Plant",
                NodeKind.FACILITY,
                3,
                discrete,
                value(60, 160),
                process(0.5, 0.7, 8, 14),
                process(0.2, 0.3, 2, 5));
        Node mill = node(
                "Mill",
                NodeKind.SINK,
                1,
                false,
                null,
                new Activity.Accept(METAL, null, maybe(value(100, 250)), null, value(30, 60), origin()),
                new Activity.Accept(BOARD, null, null, null, value(0, 2), origin()));
        Node tip = node(
                "Tip",
                NodeKind.SINK,
                1,
                false,
                null,
                new Activity.Accept(RESIDUE, null, null, value(5, 12), null, origin()),
                new Activity.Accept(WASTE, null, null, value(60, 90), null, origin()));
        return List.of(town, trader, yard, plant, mill, tip);
    }

    private Network network() {
        List<Node> nodes = nodes();
        Map<String, Node> named = nodes.stream().collect(Collectors.toMap(Node::name, node -> node));
        List<Route> routes = Stream.of(
                        "Town Yard", "Town Tip", "Trader Plant", "Yard Plant", "Yard Tip", "Plant Mill", "Plant Tip")
                .map(ends -> Stream.of(ends.split(" ")).map(named::get).toList())
                .map(ends -> route(
                        ends.get(0),
                        ends.get(1),
                        discrete && ends.get(1).name().equals("Yard") && random.nextInt(3) == 0))
                .toList();
        LinearFormula metal = LinearFormula.of(new Measure.Inflow(Place.of("Mill"), METAL));
        LinearFormula treated = LinearFormula.of(new Measure.Inflow(Place.of("Plant"), null));
        Requirement quota = new Requirement(
                metal,
                treated,
                Requirement.Relation.AT_LEAST,
                LinearFormula.of(Series.of(reading.apply(fuzzy(0.3, 0.4)))),
                random.nextBoolean(),
                null,
                "rate >= quota",
                origin());
        Indicator tipped =
                new Indicator("tipped", LinearFormula.of(new Measure.Inflow(Place.of("Tip"), null)), null, origin());
        return new Network(
                "Random",
                periods,
                Units.NONE,
                nodes,
                routes,
                List.of(tipped),
                random.nextBoolean() ? List.of(quota) : List.of(),
                origin());
    }

    private Activity process(double leastYield, double mostYield, double leastCost, double mostCost) {
        List<Yield> yields = List.of(
                new Yield(METAL, equality(leastYield, mostYield)),
                new Yield(RESIDUE, null),
                new Yield(BOARD, SiteValue.of(Uncertain.of(2), origin())));
        return new Activity.Process(WASTE, maybe(value(40, 120)), value(leastCost, mostCost), yields, origin());
    }

    private Node node(
            String name,
            NodeKind kind,
            int sites,
            boolean candidate,
            @Nullable SiteValue capacity,
            Activity... activities) {
        return new Node(
                name,
                kind,
                IntStream.range(0, sites)
                        .mapToObj(site -> new Site(name.charAt(0) + "" + (site + 1), null))
                        .toList(),
                List.of(activities),
                capacity,
                candidate ? value(200, 1500) : null,
                maybe(value(20, 200)),
                null,
                origin());
    }

    private Route route(Node from, Node to, boolean single) {
        SiteValue costs = value(1, 8);
        SiteValue most = value(50, 150);
        boolean limited = !to.name().equals("Tip") && random.nextInt(4) == 0;
        return new Route(
                from.name(),
                to.name(),
                Route.cargo(from, to),
                Route.Links.ALL,
                (fromSite, toSite) -> 10,
                new PairValue((fromSite, toSite, period) -> costs.at((fromSite + 2 * toSite) % 3, period), origin()),
                limited ? new PairValue((fromSite, toSite, period) -> most.at(toSite, period), origin()) : null,
                single ? origin() : null,
                origin());
    }

    private @Nullable SiteValue maybe(SiteValue value) {
        return random.nextBoolean() ? value : null;
    }

    private SiteValue value(double least, double most) {
        return table(() -> reading.apply(fuzzy(least, most)));
    }

    private SiteValue equality(double least, double most) {
        return table(() -> random.nextInt(4) == 0 && doubtsLeft-- > 0
                ? equalityReading.apply(fuzzy(least, most))
                : Uncertain.of(random.nextDouble(least, most)));
    }

    private SiteValue table(Supplier<Uncertain> values) {
        List<Uncertain> table = Stream.generate(values).limit(3L * periods).toList();
        return new SiteValue((site, period) -> table.get(3 * period + site), origin());
    }

    private Uncertain fuzzy(double least, double most) {
        double mode = random.nextDouble(least, most);
        return Uncertain.triangle(mode * random.nextDouble(0.85, 1), mode, mode * random.nextDouble(1, 1.15));
    }

    private Origin origin() {
        return new Origin(Path.of("random.rfl"), ++line, 1, 0, 0);
    }
}
