package org.refluo.optimization.solution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ActivityVariables;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.FlowVariables;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.LimitConstraint;
import org.refluo.optimization.compiler.NodeDesign;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Ingredient;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * Holds a solution against the network itself rather than the program's rows, so that it catches a fault of the
 * compiler as well as a solver's loss of precision. Only requirements and {@code single} are read from their rows.
 */
final class SolutionCheck {

    private static final double RELATIVE = 1e-6;

    private final VariableIndex layout;
    private final Network network;
    private final Valuation valuation;
    private final double[] values;
    private final double noise;
    private final Map<Side, Tally> tallies = new LinkedHashMap<>();
    private final List<Explanation.Statement> faults = new ArrayList<>();

    private SolutionCheck(VariableIndex layout, double[] values, double noise) {
        this.noise = noise;
        this.layout = layout;
        this.values = values;
        network = layout.network();
        valuation = layout.valuation();
    }

    /**
     * What the values break, each as a sentence; empty if they are a plan.
     *
     * @param noise an amount that the solver cannot tell from nothing
     */
    static List<Explanation.Statement> faults(Formulation formulation, double[] values, double noise) {
        SolutionCheck check = new SolutionCheck(formulation.layout(), values, noise);
        for (Node node : check.network.nodes()) {
            for (int site = 0; site < node.sites().size(); site++) {
                List<SiteDecision.State> states = check.layout.design().of(node).read(site, values);
                for (int period = 0; period < check.network.periods(); period++) {
                    check.checkSite(node, site, period);
                    check.checkDesign(node, site, period, states);
                }
            }
        }
        check.layout.flows().forEach(check::checkRoute);
        check.tallies.forEach(check::checkBalance);
        check.checkRows(formulation.program());
        return check.faults;
    }

    private void checkSite(Node node, int site, int period) {
        Supplier<String> at = () -> " at " + node.siteName(site) + network.during(period);
        boolean open = layout.isOpen(node, site, period, values);
        for (ActivityVariables amounts : layout.amounts(node)) {
            Activity activity = amounts.activity();
            double amount = values[amounts.column(site, period)];
            tally(amounts, site, period, amount);
            Supplier<String> what = () -> "'" + activity.keyword() + " " + activity.name() + "'" + at.get();
            if (open) {
                checkStatement(amounts, site, period, what);
            } else {
                hold(amount, 0, 0, () -> what.get() + ", which is closed,", node.origin());
            }
        }
    }

    private void checkDesign(Node node, int site, int period, List<SiteDecision.State> states) {
        Supplier<String> at = () -> " at " + node.siteName(site) + network.during(period);
        NodeDesign design = layout.design().of(node);
        SiteDecision.State state = states.get(period);
        ScheduleCheck.brokenRule(design, node, site, period, states)
                .ifPresent(rule -> faults.add(new Explanation.Statement(
                        "The solver's plan breaks the rule that " + rule + at.get() + ".", node.origin())));
        if (node.mayExpand() && state.open()) {
            Supplier<String> what = () -> "the expansion" + at.get();
            double before = period == 0 ? 0 : states.get(period - 1).expansion();
            double added = values[design.added(site, period)];
            hold(state.expansion(), before + added, before + added, what, node.origin());
            hold(
                    state.expansion(),
                    before,
                    node.mayGrow(site, period) ? Double.POSITIVE_INFINITY : before,
                    what,
                    node.origin());
            limit(state.expansion(), Relation.AT_MOST, node.value(NodeValue.EXPANSION_MAX), site, period, what);
        }
        if (state.open() && node.isAvailable(site, period)) {
            double throughput = layout.throughput(node, site, period, values);
            SiteValue capacity = node.capacity();
            hold(
                    throughput,
                    Double.NEGATIVE_INFINITY,
                    layout.capacity(node, site, period, state),
                    () -> "the capacity" + at.get(),
                    capacity == null ? node.origin() : capacity.origin());
            Supplier<String> minimum = () -> "the minimum" + at.get();
            limit(throughput, Relation.AT_LEAST, node.value(NodeValue.MINIMUM), site, period, minimum);
            if (!node.sizes().isEmpty()) {
                int size = design.sizeOf(state);
                limit(
                        throughput,
                        Relation.AT_LEAST,
                        node.sizes().get(size).value(NodeValue.MINIMUM),
                        site,
                        period,
                        minimum);
                double paidFor = values[layout.throughputs(node).parts(site, period)[size]];
                hold(paidFor, throughput, throughput, () -> "the throughput of its size" + at.get(), node.origin());
            }
        }
    }

    private void checkStatement(ActivityVariables amounts, int site, int period, Supplier<String> what) {
        Activity activity = amounts.activity();
        double amount = values[amounts.column(site, period)];
        hold(amount, 0, Double.POSITIVE_INFINITY, what, activity.origin());
        limit(amount, Relation.AT_LEAST, activity.min(), site, period, what);
        limit(amount, Relation.AT_MOST, activity.max(), site, period, what);
        if (activity instanceof Activity.Supply supply) {
            limit(amount, Relation.EQUAL, supply.amount(), site, period, what);
        } else if (activity instanceof Activity.Store store) {
            if (period == 0 && store.initial() != null) {
                limit(values[amounts.firstInitial() + site], Relation.EQUAL, store.initial(), site, period, what);
            }
            if (period == network.periods() - 1) {
                limit(amount, Relation.EQUAL, store.last(), site, period, what);
            }
        }
        checkShares(amounts, site, period, what);
    }

    private void checkShares(ActivityVariables amounts, int site, int period, Supplier<String> what) {
        Activity activity = amounts.activity();
        double units = values[amounts.column(site, period)];
        Map<Material, Double> taken = amounts.taken(site, period, values);
        double massTaken = 0;
        for (Ingredient input : activity.ingredients()) {
            double amount = taken.getOrDefault(input.material(), 0.0);
            Uncertain share = valuation.range(input.at(site, period));
            hold(
                    amount,
                    share.low() * units,
                    share.high() * units,
                    () -> "the amount of " + input.material().name() + " in " + what.get(),
                    activity.origin());
            massTaken += input.material().counted() ? 0 : amount;
        }
        double massMade = 0;
        for (ActivityVariables.Made made : amounts.made(site, period, values)) {
            Material material = made.output().material();
            SiteValue given = made.output().share();
            if (given != null) {
                Uncertain share = valuation.range(given.at(site, period));
                hold(
                        made.amount(),
                        share.low() * units,
                        share.high() * units,
                        () -> "the yield of " + material.name() + " in " + what.get(),
                        activity.origin());
            }
            massMade += material.counted() ? 0 : made.amount();
        }
        if (activity.yields().stream().anyMatch(Yield::isRest)) {
            hold(massMade, massTaken, massTaken, () -> "the mass balance of " + what.get(), activity.origin());
        }
    }

    private void tally(ActivityVariables amounts, int site, int period, double amount) {
        Activity activity = amounts.activity();
        Node node = amounts.node();
        int slot = amounts.slot(site, period);
        if (activity.takesIn()) {
            amounts.taken(site, period, values)
                    .forEach((input, taken) -> tally(node, input, true).handled[slot] += taken);
        }
        if (activity instanceof Activity.Store) {
            int earlier = period > 0
                    ? amounts.column(site, period - 1)
                    : amounts.firstInitial() == VariableIndex.NONE ? VariableIndex.NONE : amounts.firstInitial() + site;
            tally(node, activity.material(), true).shipped[slot] += earlier == VariableIndex.NONE ? 0 : values[earlier];
        } else if (activity.shipsItsMaterial()) {
            tally(node, activity.material(), false).handled[slot] += amount;
        }
        for (ActivityVariables.Made made : amounts.made(site, period, values)) {
            if (made.due() < network.periods()) {
                tally(node, made.output().material(), false).handled[amounts.slot(site, made.due())] += made.amount();
            }
        }
    }

    private Tally tally(Node node, Material material, boolean incoming) {
        int slots = node.sites().size() * network.periods();
        return tallies.computeIfAbsent(
                new Side(node.name(), material, incoming), side -> new Tally(new double[slots], new double[slots]));
    }

    private void checkRoute(FlowVariables flows) {
        Route route = flows.route();
        Node from = flows.arcs().from();
        Node to = flows.arcs().to();
        List<Tally> leaving = route.materials().stream()
                .map(material -> tally(from, material, false))
                .toList();
        List<Tally> arriving = route.materials().stream()
                .map(material -> tally(to, material, true))
                .toList();
        boolean limited =
                Stream.of(RouteValue.MAX, RouteValue.MIN, RouteValue.LOAD).anyMatch(route.values()::containsKey);
        int[] covered = flows.covered();
        flows.arcs().forEach((arc, fromSite, toSite, period) -> {
            Supplier<String> what = () ->
                    "the route from " + from.siteName(fromSite) + " to " + to.siteName(toSite) + network.during(period);
            for (int material = 0; material < leaving.size(); material++) {
                double amount = values[flows.column(arc, material)];
                hold(amount, 0, Double.POSITIVE_INFINITY, what, route.origin());
                leaving.get(material).shipped[period * from.sites().size() + fromSite] += amount;
                arriving.get(material)
                        .shipped[
                        route.arrival(fromSite, toSite, period) * to.sites().size() + toSite] += amount;
            }
            if (limited) {
                checkPair(
                        flows,
                        arc,
                        flows.sum(arc, covered, values),
                        key -> {
                            PairValue value = route.value(key);
                            return value == null ? null : value.at(fromSite, toSite, period);
                        },
                        what);
            }
        });
    }

    private void checkPair(
            FlowVariables flows,
            int arc,
            double amount,
            Function<RouteValue, @Nullable Uncertain> given,
            Supplier<String> what) {
        Origin origin = flows.route().origin();
        Uncertain max = given.apply(RouteValue.MAX);
        if (max != null) {
            hold(
                    amount,
                    0,
                    valuation.limit(max, true),
                    what,
                    Objects.requireNonNull(flows.route().max()).origin());
        }
        // That an unused pair ships nothing is checked with the other ties.
        Uncertain min = given.apply(RouteValue.MIN);
        if (min != null && values[flows.use(arc)] > 0.5) {
            hold(
                    amount,
                    valuation.limit(min, false),
                    Double.POSITIVE_INFINITY,
                    () -> "the min of " + what.get(),
                    origin);
        }
        Uncertain load = given.apply(RouteValue.LOAD);
        if (load != null) {
            double room = Math.round(values[flows.trips(arc)]) * valuation.coefficient(load, true);
            hold(amount, 0, room, () -> "the load of the trips along " + what.get(), origin);
        }
    }

    private void checkBalance(Side side, Tally tally) {
        Node node = network.node(side.node());
        int sites = node.sites().size();
        IntStream.range(0, tally.handled.length)
                .forEach(slot -> hold(
                        tally.shipped[slot],
                        tally.handled[slot],
                        tally.handled[slot],
                        () -> "the balance of " + side.material().name() + " at " + node.siteName(slot % sites)
                                + network.during(slot / sites),
                        node.origin()));
    }

    private void checkRows(Program program) {
        for (LimitConstraint limit : layout.limits()) {
            ConstraintSubject subject = limit.subject();
            if (subject.kind() == ConstraintSubject.Kind.REQUIRE || subject.kind() == ConstraintSubject.Kind.SINGLE) {
                RowValue row = RowValue.of(program, limit.row(), values);
                note(row.excess(), RELATIVE * row.size(), () -> subject.describe(network), subject.origin());
            }
        }
        for (VariableIndex.Tie tie : layout.ties()) {
            if (values[tie.binary()] < 0.5) {
                note(program.activity(tie.row(), values), noise, () -> program.rowName(tie.row()), network.origin());
            }
        }
    }

    private void limit(
            double amount, Relation relation, @Nullable SiteValue given, int site, int period, Supplier<String> what) {
        if (given == null) {
            return;
        }
        Uncertain value = given.at(site, period);
        switch (relation) {
            case AT_MOST -> hold(amount, Double.NEGATIVE_INFINITY, valuation.limit(value, true), what, given.origin());
            case AT_LEAST ->
                hold(amount, valuation.limit(value, false), Double.POSITIVE_INFINITY, what, given.origin());
            case EQUAL ->
                hold(
                        amount,
                        valuation.range(value).low(),
                        valuation.range(value).high(),
                        what,
                        given.origin());
        }
    }

    private void hold(double amount, double least, double most, Supplier<String> what, Origin origin) {
        note(Math.max(least - amount, amount - most), noise + RELATIVE * Math.abs(amount), what, origin);
    }

    private void note(double excess, double tolerance, Supplier<String> what, Origin origin) {
        if (!(excess <= tolerance)) {
            faults.add(new Explanation.Statement(
                    "The solver's plan misses " + what.get() + " by " + Numbers.amount(excess) + ".", origin));
        }
    }

    private record Side(String node, Material material, boolean incoming) {}

    /** By site and period: what routes and earlier stock account for, and what the site's statements do. */
    private record Tally(double[] shipped, double[] handled) {}
}
