package org.refluo.optimization.explanation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.optimization.compiler.ActivityVariables;
import org.refluo.optimization.compiler.Arcs;
import org.refluo.optimization.compiler.FlowVariables;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.program.Program;

/** Reads an unbounded direction as a path through the network: where it starts, and where it pays. */
final class UnboundednessExplainer {
    private final ExplanationWording wording;
    private final Formulation formulation;
    private final Objective objective;
    private final double[] ray;
    private final double noise;
    private final List<Explanation.Statement> statements = new ArrayList<>();

    private record Stop(String node, int site) {}

    private record Leg(Stop from, Stop to, Arcs arcs) {}

    private record Use(VariableIndex layout, ActivityVariables amounts, int site, int period) {
        int column() {
            return amounts.column(site, period);
        }

        Stop stop() {
            return new Stop(amounts.node().name(), site);
        }
    }

    UnboundednessExplainer(ExplanationWording wording, Formulation formulation, Objective objective, double[] ray) {
        this.wording = wording;
        this.formulation = formulation;
        this.objective = objective;
        this.ray = ray;
        noise = 1e-9 * Arrays.stream(ray).max().orElse(0);
    }

    Explanation explain() {
        String opening = "There is no best plan, since " + objective.name() + " can "
                + (objective.maximize() ? "rise" : "fall") + " without end.\n";
        List<Use> uses = ray.length == 0 ? List.of() : uses();
        if (uses.isEmpty()) {
            return new Explanation(
                    opening + "Give each 'offers' a 'max', or its source a 'capacity'.", List.of(), List.of());
        }
        List<Use> sources =
                uses.stream().filter(use -> !use.amounts().activity().takesIn()).toList();
        Use start = Collections.max(
                sources.isEmpty() ? uses : sources, Comparator.comparingDouble(use -> ray[use.column()]));
        return new Explanation(
                opening + (sources.isEmpty() ? circle(start) : path(start, sources, uses)), statements, List.of());
    }

    private String path(Use start, List<Use> sources, List<Use> uses) {
        Activity offer = start.amounts().activity();
        Node source = start.amounts().node();
        String unlimited =
                source.siteName(start.site()) + " offers " + offer.material().name() + " without limit";
        statements.add(new Explanation.Statement(
                unlimited + ", and every unit improves " + objective.name() + ".", offer.origin()));
        Map<Stop, Leg> reached = reach(start);
        Program program = formulation.program();
        Stop end = uses.stream()
                .filter(use -> reached.containsKey(use.stop()))
                .max(Comparator.comparing((Use use) -> use.amounts().activity() instanceof Activity.Accept)
                        .thenComparingDouble(use ->
                                (objective.maximize() ? 1 : -1) * program.cost(use.column()) * ray[use.column()]))
                .map(Use::stop)
                .orElse(start.stop());
        double gain = Math.abs(program.objective(ray) - program.offset())
                / sources.stream().mapToDouble(use -> ray[use.column()]).sum();
        String unit = offer.material().counted()
                ? "piece"
                : wording.units().mass().isEmpty() ? "unit" : wording.units().mass();
        return unlimited + wording.line(offer.origin())
                + start.layout().network().during(start.period()) + ExplanationWording.scenario(start.layout())
                + ", and each " + unit + " along " + stops(start, end, reached) + " gains "
                + ExplanationWording.with(gain, objective.unit(wording.units())) + ".\n"
                + "Give the offer a 'max', a node on that path a 'capacity', or the sink a 'max'.";
    }

    private String circle(Use start) {
        Map<Stop, Leg> reached = reach(start);
        Stop end = reached.containsKey(start.stop())
                ? start.stop()
                : List.copyOf(reached.keySet()).get(reached.size() - 1);
        return "Material can go round without limit, along " + stops(start, end, reached)
                + start.layout().network().during(start.period())
                + ExplanationWording.scenario(start.layout()) + ", and every round gains.\n"
                + "Check the signs of the costs there, or give one of the routes a 'max'.";
    }

    /** Writes the way from the start to a stop, and notes its routes. */
    private String stops(Use start, Stop end, Map<Stop, Leg> reached) {
        Deque<Leg> legs = new ArrayDeque<>();
        for (Leg leg = reached.get(end);
                leg != null;
                leg = leg.from().equals(start.stop()) ? null : reached.get(leg.from())) {
            legs.addFirst(leg);
        }
        StringBuilder text = new StringBuilder(start.amounts().node().siteName(start.site()));
        for (Leg leg : legs) {
            text.append(" -> ").append(leg.arcs().to().siteName(leg.to().site()));
            Route route = leg.arcs().route();
            statements.add(new Explanation.Statement(
                    "The route " + route.name() + " is on a path along which " + objective.name()
                            + " improves without end.",
                    route.origin()));
        }
        return text.toString();
    }

    /** The stops that the direction leads to, each with the leg by which it is first reached. */
    private Map<Stop, Leg> reach(Use start) {
        Map<Stop, List<Leg>> onward = new HashMap<>();
        for (FlowVariables flows : start.layout().flows()) {
            Route route = flows.route();
            int[] all = flows.places(route.materials());
            flows.arcs().forEach((arc, fromSite, toSite, period) -> {
                if (Arrays.stream(flows.columns(arc, all)).anyMatch(column -> ray[column] > noise)) {
                    Stop from = new Stop(route.from(), fromSite);
                    onward.computeIfAbsent(from, stop -> new ArrayList<>())
                            .add(new Leg(from, new Stop(route.to(), toSite), flows.arcs()));
                }
            });
        }
        Map<Stop, Leg> reached = new LinkedHashMap<>();
        Deque<Stop> waiting = new ArrayDeque<>(List.of(start.stop()));
        while (!waiting.isEmpty()) {
            for (Leg leg : onward.getOrDefault(waiting.remove(), List.of())) {
                if (reached.putIfAbsent(leg.to(), leg) == null) {
                    waiting.add(leg.to());
                }
            }
        }
        return reached;
    }

    private List<Use> uses() {
        List<Use> uses = new ArrayList<>();
        for (VariableIndex layout : formulation.layouts()) {
            layout.amounts().values().stream().flatMap(List::stream).forEach(amounts -> {
                for (int period = 0; period < layout.network().periods(); period++) {
                    for (int site = 0; site < amounts.node().sites().size(); site++) {
                        if (ray[amounts.column(site, period)] > noise) {
                            uses.add(new Use(layout, amounts, site, period));
                        }
                    }
                }
            });
        }
        return uses;
    }
}
