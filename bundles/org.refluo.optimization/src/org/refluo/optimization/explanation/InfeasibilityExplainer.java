package org.refluo.optimization.explanation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.plan.result.Explanation;

/** Words the smallest relaxation, and names the statements that make it necessary. */
final class InfeasibilityExplainer {
    private static final int MOST_CONFLICTS = 6;

    private final ExplanationWording wording;
    private final List<ConstraintViolation> strains;
    private final Map<Origin, String> roles = new LinkedHashMap<>();
    private final Set<String> involved = new LinkedHashSet<>();

    private record Group(
            String scenario,
            ConstraintSubject.Kind kind,
            @Nullable String node,
            @Nullable String material,
            String requirement,
            int period,
            Origin origin) {
        static Group of(ConstraintViolation strain) {
            ConstraintSubject subject = strain.subject();
            String requirement =
                    subject.requirement() == null ? "" : subject.requirement().text();
            return new Group(
                    strain.layout().scenario(),
                    subject.kind(),
                    subject.nodeName(),
                    subject.materialName(),
                    requirement,
                    subject.period(),
                    subject.origin());
        }
    }

    InfeasibilityExplainer(ExplanationWording wording, List<ConstraintViolation> strains) {
        this.wording = wording;
        this.strains = strains;
    }

    Explanation explain() {
        List<Conflict> conflicts = strains.stream()
                .collect(Collectors.groupingBy(Group::of, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> new Conflict(group, wording))
                .toList();
        List<Conflict> moving = conflicts.stream().filter(Conflict::moves).toList();
        List<String> lines =
                new ArrayList<>(List.of("No plan meets all limits. The smallest relaxation that gives one:"));
        moving.stream().limit(MOST_CONFLICTS).forEach(conflict -> lines.add("- " + conflict.text()));
        if (moving.size() > MOST_CONFLICTS) {
            lines.add("- And " + Phrases.count(moving.size() - MOST_CONFLICTS, "more such change") + ".");
        }
        moving.forEach(conflict -> roles.putIfAbsent(conflict.origin(), conflict.text()));
        Set<String> relaxed = moving.stream().map(Conflict::statement).collect(Collectors.toSet());
        conflicts.stream()
                .filter(conflict -> !relaxed.contains(conflict.statement()))
                .forEach(conflict -> involve(conflict.statement(), conflict.origin()));
        strains.stream().filter(ConstraintViolation::moves).forEach(this::involveSurroundings);
        if (!involved.isEmpty()) {
            lines.add("Also involved: " + Phrases.and(involved) + ".");
        }
        return new Explanation(
                String.join("\n", lines),
                roles.entrySet().stream()
                        .map(role -> new Explanation.Statement(role.getValue(), role.getKey()))
                        .toList(),
                strains.stream()
                        .filter(ConstraintViolation::moves)
                        .map(InfeasibilityExplainer::relaxation)
                        .toList());
    }

    private void involve(String statement, Origin origin) {
        involved.add(statement + wording.line(origin));
        roles.putIfAbsent(origin, "There is no plan, and " + statement + " is part of the conflict.");
    }

    /** Missing links, shut or fixed sites, delays and building times have no row, and so no dual to show their part. */
    private void involveSurroundings(ConstraintViolation strain) {
        ConstraintSubject subject = strain.subject();
        Network network = strain.layout().network();
        for (Route route : network.routes()) {
            if (subject.kind() == ConstraintSubject.Kind.SUPPLY && route.from().equals(subject.nodeName())) {
                involve("the route " + route.name(), route.origin());
            }
            PairValue transit = route.value(RouteValue.TRANSIT_TIME);
            if (transit != null
                    && (subject.node() == null
                            || List.of(route.from(), route.to()).contains(subject.nodeName()))) {
                involve("the transit time of " + route.name(), transit.origin());
            }
        }
        for (Node node : network.nodes()) {
            involveBuildingTimes(
                    node, subject.period() == VariableIndex.OVERALL ? network.periods() - 1 : subject.period());
            involveDecisions(node);
            involveDelays(node);
            SiteValue available = node.available();
            if (available != null) {
                // A store links the periods: it must be empty before it is shut, and is so afterwards.
                boolean anyPeriod = subject.period() == VariableIndex.OVERALL || node.stores();
                List<Integer> shut = IntStream.range(0, node.sites().size())
                        .filter(site -> (anyPeriod
                                        ? IntStream.range(0, network.periods())
                                        : IntStream.of(subject.period()))
                                .anyMatch(period -> !available.isTrueAt(site, period)))
                        .boxed()
                        .toList();
                if (!shut.isEmpty()) {
                    involve("the shutting of " + ExplanationWording.sites(node, shut), available.origin());
                }
            }
        }
    }

    /** These stand in the plan or on the command line, so the node's line is not named. */
    private void involveDecisions(Node node) {
        if (node.decisions().values().stream().anyMatch(SiteDecision.Schedule.class::isInstance)) {
            involved.add("the given design of " + node.name());
        }
        for (SiteDecision.Status status : List.of(SiteDecision.Status.OPEN, SiteDecision.Status.CLOSED)) {
            List<Integer> sites = IntStream.range(0, node.sites().size())
                    .filter(site -> node.decisions().get(site) == status)
                    .boxed()
                    .toList();
            if (!sites.isEmpty()) {
                involved.add("keeping " + ExplanationWording.sites(node, sites)
                        + (status == SiteDecision.Status.OPEN ? " open" : " closed"));
            }
        }
    }

    private void involveDelays(Node node) {
        node.activities().stream()
                .filter(activity -> activity.yields().stream().anyMatch(output -> output.after() != null))
                .forEach(activity -> involve("the delayed yields of " + node.name(), activity.origin()));
    }

    /** They take part where some site cannot open or grow for the period that fails. */
    private void involveBuildingTimes(Node node, int period) {
        for (int site = 0; site < node.sites().size(); site++) {
            NodeValue rule = period < node.leadTime(site) ? NodeValue.LEAD_TIME : NodeValue.BUILDABLE;
            SiteValue value = node.value(rule);
            if (value != null && !node.mayGrow(site, period)) {
                involve(rule.label().subject() + " of " + node.name(), value.origin());
            }
        }
    }

    private static Explanation.Relaxation relaxation(ConstraintViolation strain) {
        ConstraintSubject subject = strain.subject();
        return new Explanation.Relaxation(
                subject.describe(strain.layout().network()) + ExplanationWording.scenario(strain.layout()),
                subject.nodeName(),
                subject.siteName(),
                subject.materialName(),
                subject.periodNumber(),
                Math.abs(strain.move()),
                subject.origin());
    }
}
