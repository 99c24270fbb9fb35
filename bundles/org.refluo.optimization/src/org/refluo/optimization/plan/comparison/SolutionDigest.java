package org.refluo.optimization.plan.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;

/**
 * The totals of a solution over its horizon: as much as a comparison needs, and as a stored result still holds.
 *
 * @param objective null without a plan, or where it cannot be compared
 * @param costs by the word for their kind
 */
public record SolutionDigest(
        SolveStatus status,
        @Nullable Double objective,
        Map<String, Double> costs,
        double revenue,
        Map<String, Double> indicators,
        List<SiteState> sites,
        Map<Link, Double> flows) {
    /**
     * @param decision for a candidate, its states over the periods, such as {@code open from period 2}; else empty
     */
    public record SiteState(
            String node,
            NodeKind kind,
            String site,
            @Nullable Coordinates coordinates,
            boolean open,
            String decision,
            double throughput) {
        public List<String> key() {
            return List.of(node, site);
        }

        public String name() {
            return CandidateState.name(node, site);
        }

        private SiteState with(double amount) {
            return new SiteState(node, kind, site, coordinates, open, decision, amount);
        }
    }

    /** One material between two sites. */
    public record Link(String from, String fromSite, String to, String toSite, String material) {}

    public static SolutionDigest of(Solution solution) {
        Operations operations = solution.operations();
        Map<String, Double> costs = new LinkedHashMap<>();
        operations.costs().forEach((kind, amount) -> costs.put(kind.word(), amount));
        Map<String, Double> indicators = new LinkedHashMap<>();
        solution.indicators()
                .forEach(indicator -> Optional.ofNullable(indicator.value())
                        .ifPresent(value -> indicators.put(indicator.name(), value)));
        Map<Link, Double> flows = new LinkedHashMap<>();
        operations
                .flows()
                .forEach(flow -> flows.merge(
                        new Link(flow.from(), flow.fromSite(), flow.to(), flow.toSite(), flow.material()),
                        flow.amount(),
                        Double::sum));
        List<SiteState> sites = operations.sites().stream()
                .map(site -> new SiteState(
                        site.node(),
                        site.kind(),
                        site.site(),
                        site.coordinates(),
                        site.candidate() && CandidateState.of(site).open(),
                        site.candidate() ? decision(site.schedule().states(), operations.horizon()) : "",
                        site.totalThroughput()))
                .toList();
        return new SolutionDigest(
                solution.status(), solution.objective(), costs, operations.revenue(), indicators, sites, flows);
    }

    /** The words for a candidate's {@link SiteState#decision}. */
    public static String decision(List<SiteDecision.State> states, Horizon horizon) {
        List<String> steps = new ArrayList<>();
        String before = "closed";
        for (int period = 1; period <= states.size(); period++) {
            SiteDecision.State state = states.get(period - 1);
            String now = !state.open()
                    ? "closed"
                    : Objects.requireNonNullElse(state.size(), "open")
                            + (state.expansion() > 0 ? " + " + Numbers.amount(state.expansion()) : "");
            if (!now.equals(before)) {
                steps.add(now + (period > 1 ? " from " + horizon.name(period) : ""));
            }
            before = now;
        }
        return steps.isEmpty() ? before : String.join(", ", steps);
    }

    /** The expected figures of solutions that all hold a plan. A site is open as in the first. */
    public static SolutionDigest expected(List<SolutionDigest> parts, List<Double> probabilities) {
        Map<String, Double> costs = new LinkedHashMap<>();
        Map<String, Double> indicators = new LinkedHashMap<>();
        Map<Link, Double> flows = new LinkedHashMap<>();
        Map<List<String>, Double> throughputs = new HashMap<>();
        double objective = 0;
        double revenue = 0;
        for (int at = 0; at < parts.size(); at++) {
            SolutionDigest part = parts.get(at);
            double share = probabilities.get(at);
            objective += share * Objects.requireNonNullElse(part.objective, Double.NaN);
            revenue += share * part.revenue;
            add(costs, part.costs, share);
            add(indicators, part.indicators, share);
            add(flows, part.flows, share);
            part.sites.forEach(site -> throughputs.merge(site.key(), share * site.throughput, Double::sum));
        }
        parts.forEach(part -> indicators.keySet().retainAll(part.indicators.keySet()));
        return new SolutionDigest(
                parts.get(0).status,
                Double.isNaN(objective) ? null : objective,
                costs,
                revenue,
                indicators,
                parts.get(0).sites.stream()
                        .map(site -> site.with(throughputs.getOrDefault(site.key(), 0.0)))
                        .toList(),
                flows);
    }

    private static <K> void add(Map<K, Double> sums, Map<K, Double> part, double share) {
        part.forEach((key, value) -> sums.merge(key, share * value, Double::sum));
    }

    public SolutionDigest withObjective(@Nullable Double other) {
        return new SolutionDigest(status, other, costs, revenue, indicators, sites, flows);
    }

    public boolean hasPlan() {
        return status == SolveStatus.OPTIMAL || status == SolveStatus.FEASIBLE;
    }

    public double cost() {
        return costs.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
