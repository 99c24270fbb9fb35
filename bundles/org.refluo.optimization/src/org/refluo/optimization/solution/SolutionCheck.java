package org.refluo.optimization.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ActivityVariables;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.FlowVariables;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.LimitConstraint;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.network.Route;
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
    private static final double ABSOLUTE = 1e-5;
    private static final double RELATIVE = 1e-6;

    private final VariableIndex layout;
    private final Network network;
    private final Valuation valuation;
    private final double[] values;
    private final Map<Side, Tally> tallies = new LinkedHashMap<>();
    private final List<Explanation.Statement> faults = new ArrayList<>();

    private SolutionCheck(VariableIndex layout, double[] values) {
        this.layout = layout;
        this.values = values;
        network = layout.network();
        valuation = layout.valuation();
    }

    /** What the values break, each as a sentence; empty if they are a plan. */
    static List<Explanation.Statement> faults(Formulation formulation, double[] values) {
        SolutionCheck check = new SolutionCheck(formulation.layout(), values);
        for (Node node : check.network.nodes()) {
            for (int period = 0; period < check.network.periods(); period++) {
                for (int site = 0; site < node.sites().size(); site++) {
                    check.checkSite(node, site, period);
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
            Supplier<String> what =
                    () -> "'" + activity.keyword() + " " + activity.material().name() + "'" + at.get();
            if (open) {
                checkStatement(amounts, site, period, what);
            } else {
                hold(amount, 0, 0, () -> what.get() + ", which is closed,", node.origin());
            }
        }
        if (open) {
            limit(
                    layout.throughput(node, site, period, values),
                    Relation.AT_MOST,
                    node.capacity(),
                    site,
                    period,
                    () -> "the capacity" + at.get());
        }
        if (node.isCandidate() && period > 0) {
            hold(
                    values[layout.design().column(node, site, period)],
                    values[layout.design().column(node, site, period - 1)],
                    1,
                    () -> "the rule that a site stays open" + at.get(),
                    node.origin());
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
        } else if (activity instanceof Activity.Process process) {
            checkYields(process, amounts.made(site, period, values), amount, site, period, what);
        }
    }

    private void checkYields(
            Activity.Process process,
            Map<Material, Double> made,
            double input,
            int site,
            int period,
            Supplier<String> what) {
        Map<Material, Uncertain> shares = new HashMap<>();
        for (Yield output : process.yields()) {
            if (output.share() != null && !output.material().equals(process.rest())) {
                shares.merge(output.material(), valuation.range(output.share().at(site, period)), Uncertain::plus);
            }
        }
        shares.forEach((material, share) -> hold(
                made.getOrDefault(material, 0.0),
                share.low() * input,
                share.high() * input,
                () -> "the yield of " + material.name() + " in " + what.get(),
                process.origin()));
        if (process.rest() != null) {
            double mass = made.entrySet().stream()
                    .filter(output -> !output.getKey().counted())
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
            hold(mass, input, input, () -> "the mass balance of " + what.get(), process.origin());
        }
    }

    private void tally(ActivityVariables amounts, int site, int period, double amount) {
        Activity activity = amounts.activity();
        Node node = amounts.node();
        int slot = amounts.slot(site, period);
        if (activity.takesIn()) {
            tally(node, activity.material(), true).handled[slot] += amount;
        }
        if (activity instanceof Activity.Store) {
            int earlier = period > 0
                    ? amounts.column(site, period - 1)
                    : amounts.firstInitial() == VariableIndex.NONE ? VariableIndex.NONE : amounts.firstInitial() + site;
            tally(node, activity.material(), true).shipped[slot] += earlier == VariableIndex.NONE ? 0 : values[earlier];
        } else if (activity instanceof Activity.Process) {
            amounts.made(site, period, values)
                    .forEach((output, made) -> tally(node, output, false).handled[slot] += made);
        } else if (!(activity instanceof Activity.Accept)) {
            tally(node, activity.material(), false).handled[slot] += amount;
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
        int[] covered = flows.places(Material.covered(route.materials()));
        flows.arcs().forEach((arc, fromSite, toSite, period) -> {
            Supplier<String> what = () ->
                    "the route from " + from.siteName(fromSite) + " to " + to.siteName(toSite) + network.during(period);
            for (int material = 0; material < leaving.size(); material++) {
                double amount = values[flows.column(arc, material)];
                hold(amount, 0, Double.POSITIVE_INFINITY, what, route.origin());
                leaving.get(material).shipped[period * from.sites().size() + fromSite] += amount;
                arriving.get(material).shipped[period * to.sites().size() + toSite] += amount;
            }
            if (route.max() != null) {
                double sum = Arrays.stream(flows.columns(arc, covered))
                        .mapToDouble(column -> values[column])
                        .sum();
                hold(
                        sum,
                        0,
                        valuation.limit(route.max().at(fromSite, toSite, period), true),
                        what,
                        route.max().origin());
            }
        });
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
                note(row.excess(), row.size(), () -> subject.describe(network), subject.origin());
            }
        }
        for (VariableIndex.Tie tie : layout.ties()) {
            if (values[tie.binary()] < 0.5) {
                note(program.activity(tie.row(), values), 0, () -> program.rowName(tie.row()), network.origin());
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
        note(Math.max(least - amount, amount - most), Math.abs(amount), what, origin);
    }

    private void note(double excess, double size, Supplier<String> what, Origin origin) {
        if (!(excess <= ABSOLUTE + RELATIVE * size)) {
            faults.add(new Explanation.Statement(
                    "The solver's plan misses " + what.get() + " by " + Numbers.amount(excess) + ".", origin));
        }
    }

    private record Side(String node, Material material, boolean incoming) {}

    /** By site and period: what routes and earlier stock account for, and what the site's statements do. */
    private record Tally(double[] shipped, double[] handled) {}
}
