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
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Ingredient;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.solver.SolveMonitor;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.Solver;
import org.refluo.optimization.solver.highs.HighsEngine;

/**
 * A second formulation of crisp networks, written from the manual and sharing nothing with the compiler. It lists
 * every life that a site may have, a size or none for each period, prices each by walking through it, and lets a
 * binary choose one. Each life has its own expansion and throughput, and one constant serves as every big M.
 */
final class LifeCycleFormulation {
    private static final double BIG = 2000;
    private static final double INFINITY = ProgramBuilder.INFINITY;
    private static final int NONE = -1;

    private final ProgramBuilder builder = new ProgramBuilder();
    private final Map<List<Object>, List<Life>> lives = new HashMap<>();
    private final int periods;

    private record Life(int[] sizes, int chosen, int[] added) {}

    private LifeCycleFormulation(Network network) {
        periods = network.periods();
        for (Node node : network.nodes()) {
            for (int site = 0; site < node.sites().size(); site++) {
                List<Life> own = new ArrayList<>();
                extend(node, site, new int[0], own);
                int one = row(1, 1);
                own.forEach(life -> builder.add(one, life.chosen(), 1));
                lives.put(List.of(node.name(), site), own);
            }
        }
    }

    /** The most profit on average over equally likely scenarios with one design, or null if there is no plan. */
    static @Nullable Double expectedProfit(PlanProblem... scenarios) {
        LifeCycleFormulation model = new LifeCycleFormulation(scenarios[0].network());
        for (PlanProblem scenario : scenarios) {
            model.builder.addCost(model.new Scenario(scenario).write(), 1.0 / scenarios.length);
        }
        model.builder.setMaximize(true);
        return model.solve();
    }

    static @Nullable Double leastLargestRegret(PlanProblem... scenarios) {
        LifeCycleFormulation model = new LifeCycleFormulation(scenarios[0].network());
        int regret = model.column(0, INFINITY);
        model.builder.addCost(regret, 1);
        for (PlanProblem scenario : scenarios) {
            Double own = expectedProfit(scenario);
            if (own == null) {
                return null;
            }
            int row = model.row(own, INFINITY);
            model.builder.add(row, regret, 1);
            model.builder.add(row, model.new Scenario(scenario).write(), 1);
        }
        return model.solve();
    }

    private @Nullable Double solve() {
        return new Solver(new HighsEngine())
                .solve(builder.build(), SolveOptions.DEFAULTS.withGap(0), SolveMonitor.NONE)
                .objective();
    }

    private static int sizeBefore(Node node, int site) {
        int size = number(node.value(EXISTING), site, 0, 0) != 0 ? 0 : NONE;
        for (int other = 0; other < node.sizes().size(); other++) {
            size = number(node.sizes().get(other).value(EXISTING), site, 0, 0) != 0 ? other : size;
        }
        boolean mustBeBuilt =
                !node.sizes().isEmpty() || node.value(OPENING_COST) != null || node.value(EXISTING) != null;
        return mustBeBuilt ? size : 0;
    }

    private static int paidIn(Node node, int site, int period) {
        return period - (int) number(node.value(LEAD_TIME), site, 0, 0);
    }

    private static boolean buildable(Node node, int site, int period) {
        int paid = paidIn(node, site, period);
        return paid >= 0 && number(node.value(BUILDABLE), site, paid, 1) != 0;
    }

    private static boolean available(Node node, int site, int period) {
        return number(node.value(AVAILABLE), site, period, 1) != 0;
    }

    private void extend(Node node, int site, int[] sizes, List<Life> found) {
        int period = sizes.length;
        if (period == periods) {
            int chosen = builder.addBinary(() -> "life");
            int[] added = new int[periods];
            for (int when = 0; when < periods; when++) {
                boolean may = node.value(EXPANSION_COST) != null && sizes[when] != NONE && buildable(node, site, when);
                added[when] = column(0, may ? INFINITY : 0);
                atMost(BIG, chosen, added[when]);
            }
            found.add(new Life(sizes, chosen, added));
            return;
        }
        int before = period == 0 ? sizeBefore(node, site) : sizes[period - 1];
        boolean fresh = sizeBefore(node, site) == NONE && Arrays.stream(sizes).allMatch(size -> size == NONE);
        for (int size = NONE; size < Math.max(1, node.sizes().size()); size++) {
            boolean closes = size == NONE && node.value(CLOSING_COST) != null;
            boolean opens = fresh && available(node, site, period);
            boolean grows = size > before && buildable(node, site, period) && (before != NONE || opens);
            if (size == before || closes || grows) {
                int[] longer = Arrays.copyOf(sizes, period + 1);
                longer[period] = size;
                extend(node, site, longer, found);
            }
        }
    }

    private static double number(@Nullable SiteValue value, int site, int period, double otherwise) {
        return value == null ? otherwise : value.at(site, period).mode();
    }

    private int column(double least, double most) {
        return builder.addColumn(least, most, () -> "column");
    }

    private int row(double least, double most) {
        return builder.addRow(least, most, () -> "row");
    }

    /** The columns add up to no more than a multiple of a whole column. */
    private int atMost(double factor, int whole, int... columns) {
        int row = row(-INFINITY, 0);
        Arrays.stream(columns).forEach(column -> builder.add(row, column, 1));
        builder.add(row, whole, -factor);
        return row;
    }

    private final class Scenario {
        private final Network network;
        private final double rate;
        private final int account = row(0, 0);
        private final Map<List<Object>, Integer> balances = new HashMap<>();

        Scenario(PlanProblem problem) {
            network = problem.network();
            rate = problem.options().number(PlanMethod.DISCOUNT, 0);
        }

        /** @return the column of its profit */
        int write() {
            for (Node node : network.nodes()) {
                for (int site = 0; site < node.sites().size(); site++) {
                    for (int period = 0; period < periods; period++) {
                        site(node, site, period);
                    }
                }
            }
            for (Route route : network.routes()) {
                for (int from = 0; from < network.node(route.from()).sites().size(); from++) {
                    for (int to = 0; to < network.node(route.to()).sites().size(); to++) {
                        for (int period = 0; period < periods; period++) {
                            pair(route, from, to, period);
                        }
                    }
                }
            }
            int profit = column(-INFINITY, INFINITY);
            builder.add(account, profit, 1);
            return profit;
        }

        private void pay(int column, double amount, int period) {
            builder.add(account, column, amount / Math.pow(1 + rate, period));
        }

        /** Books what comes to one side of a site; a negative amount goes from it. */
        private void book(
                String side, String node, int site, Material material, int period, int column, double amount) {
            if (period < periods) {
                builder.add(
                        balances.computeIfAbsent(List.of(side, node, site, material, period), key -> row(0, 0)),
                        column,
                        amount);
            }
        }

        private void site(Node node, int site, int period) {
            int throughput = row(0, 0);
            int working = column(0, 1);
            int works = row(0, 0);
            builder.add(works, working, -1);
            for (Life life : lives.get(List.of(node.name(), site))) {
                building(node, site, period, life);
                if (life.sizes()[period] != NONE && available(node, site, period)) {
                    builder.add(works, life.chosen(), 1);
                    builder.add(throughput, running(node, site, period, life), -1);
                }
            }
            node.activities().forEach(activity -> activity(node, site, period, activity, working, throughput));
        }

        private void building(Node node, int site, int period, Life life) {
            int before = period == 0 ? sizeBefore(node, site) : life.sizes()[period - 1];
            int size = life.sizes()[period];
            int paid = paidIn(node, site, period);
            if (size == NONE) {
                pay(life.chosen(), before == NONE ? 0 : number(node.value(CLOSING_COST), site, period, 0), period);
                return;
            }
            if (before == NONE) {
                pay(
                        life.chosen(),
                        number(node.value(OPENING_COST), site, paid, 0)
                                + ofSize(node, size, OPENING_COST, site, paid, 0),
                        paid);
            } else if (size != before) {
                double more = ofSize(node, size, OPENING_COST, site, paid, 0)
                        - ofSize(node, before, OPENING_COST, site, paid, 0);
                pay(life.chosen(), Math.max(0, more), paid);
            }
            if (paid >= 0) {
                pay(life.added()[period], number(node.value(EXPANSION_COST), site, paid, 0), paid);
            }
            atMost(
                    number(node.value(EXPANSION_MAX), site, period, BIG),
                    life.chosen(),
                    Arrays.copyOf(life.added(), period + 1));
        }

        /** @return the column of the life's throughput */
        private int running(Node node, int site, int period, Life life) {
            int size = life.sizes()[period];
            int handled = column(0, INFINITY);
            boolean startsFromNothing =
                    node.value(EXPANSION_COST) != null && node.sizes().isEmpty();
            int capacity = atMost(
                    Math.min(
                            number(node.value(CAPACITY), site, period, startsFromNothing ? 0 : BIG),
                            ofSize(node, size, CAPACITY, site, period, BIG)),
                    life.chosen(),
                    handled);
            for (int when = 0; when <= period; when++) {
                builder.add(capacity, life.added()[when], -1);
                pay(life.added()[when], number(node.value(EXPANSION_UPKEEP), site, period, 0), period);
            }
            double minimum = Math.max(
                    number(node.value(MINIMUM), site, period, 0), ofSize(node, size, MINIMUM, site, period, 0));
            builder.setRowBounds(atMost(minimum, life.chosen(), handled), 0, INFINITY);
            pay(
                    life.chosen(),
                    number(node.value(FIXED_COST), site, period, 0) + ofSize(node, size, FIXED_COST, site, period, 0),
                    period);
            pay(handled, ofSize(node, size, UNIT_COST, site, period, 0), period);
            return handled;
        }

        private double ofSize(Node node, int size, NodeValue key, int site, int period, double otherwise) {
            return node.sizes().isEmpty()
                    ? otherwise
                    : number(node.sizes().get(size).value(key), site, period, otherwise);
        }

        private void activity(Node node, int site, int period, Activity activity, int working, int throughput) {
            int units = column(0, INFINITY);
            atMost(number(activity.max(), site, period, BIG), working, units);
            pay(units, number(activity.cost(), site, period, 0), period);
            String name = node.name();
            if (activity instanceof Activity.Store store) {
                book("in", name, site, store.material(), period, units, -1);
                book("in", name, site, store.material(), period + 1, units, 1);
                book(
                        "in",
                        name,
                        site,
                        store.material(),
                        period,
                        working,
                        period == 0 ? number(store.initial(), site, 0, 0) : 0);
                return;
            }
            if (activity instanceof Activity.Supply supply) {
                builder.setRowBounds(atMost(number(supply.amount(), site, period, 0), working, units), 0, 0);
            } else if (activity instanceof Activity.Accept accept) {
                pay(units, -number(accept.price(), site, period, 0), period);
            }
            double rest = 0;
            for (Ingredient input : activity.ingredients()) {
                double amount = number(input.amount(), site, period, 1);
                boolean source = node.kind() == NodeKind.SOURCE;
                book(source ? "out" : "in", name, site, input.material(), period, units, source ? amount : -amount);
                rest += input.material().counted() ? 0 : amount;
            }
            builder.add(throughput, units, rest);
            for (Yield output : activity.yields()) {
                double share = number(output.share(), site, period, rest);
                book(
                        "out",
                        name,
                        site,
                        output.material(),
                        period + (int) number(output.after(), site, period, 0),
                        units,
                        share);
                rest -= output.material().counted() ? 0 : share;
            }
        }

        private void pair(Route route, int from, int to, int period) {
            ToDoubleBiFunction<RouteValue, Double> given = (key, otherwise) -> {
                PairValue value = route.value(key);
                return value == null ? otherwise : value.at(from, to, period).mode();
            };
            int arrival = period + (int) given.applyAsDouble(RouteValue.TRANSIT_TIME, 0.0);
            int[] flows = new int[route.materials().size()];
            for (int place = 0; place < flows.length; place++) {
                flows[place] = column(0, arrival < periods ? INFINITY : 0);
                book("out", route.from(), from, route.materials().get(place), period, flows[place], -1);
                book("in", route.to(), to, route.materials().get(place), arrival, flows[place], 1);
                pay(flows[place], given.applyAsDouble(RouteValue.COST, 0.0), period);
            }
            int used = column(0, 1);
            builder.setInteger(used, route.value(RouteValue.MIN) != null || route.value(RouteValue.FIXED_COST) != null);
            atMost(given.applyAsDouble(RouteValue.MAX, BIG), used, flows);
            builder.setRowBounds(atMost(given.applyAsDouble(RouteValue.MIN, 0.0), used, flows), 0, INFINITY);
            pay(used, given.applyAsDouble(RouteValue.FIXED_COST, 0.0), period);
            if (route.value(RouteValue.LOAD) != null) {
                int trips = column(0, INFINITY);
                builder.setInteger(trips, true);
                atMost(given.applyAsDouble(RouteValue.LOAD, 0.0), trips, flows);
                pay(trips, given.applyAsDouble(RouteValue.TRIP_COST, 0.0), period);
            }
        }
    }
}
