package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;

/** Takes decisions on sites out of a plan's hands. */
public final class FixedSites {
    private static final String MISFIT = "design-does-not-fit";

    private FixedSites() {}

    /** The candidates of the plan's first run, each as if it were open. */
    public static List<CandidateState> candidatesOf(Plan plan) {
        return plan.variants().get(0).problem().get().network().nodes().stream()
                .filter(Node::isCandidate)
                .flatMap(node -> node.sites().stream().map(site -> new CandidateState(node.name(), site.name(), true)))
                .toList();
    }

    /** The plan with these sites open or closed in every run, whatever it says of them itself. */
    public static Plan with(Plan plan, List<CandidateState> sites) {
        return map(plan, network -> with(network, sites, plan.origin()));
    }

    /** @throws ModelException if a site is not there, or no candidate */
    public static Network with(Network network, List<CandidateState> sites, Origin origin) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        network.nodes().forEach(node -> nodes.put(node.name(), node));
        for (CandidateState state : sites) {
            Node node = nodes.get(state.node());
            int site = node == null
                    ? -1
                    : node.sites().stream().map(Site::name).toList().indexOf(state.site());
            if (node == null || site < 0) {
                throw new ModelException(
                        "unknown-name",
                        "Not every run of this plan has the site " + state.name() + ". Choose one that all have.",
                        origin);
            }
            if (!node.isCandidate()) {
                throw new ModelException(
                        "no-candidate",
                        "The sites of " + node.name()
                                + " are always open. Give it an 'opening cost' to make them candidates, or shut one with 'available'.",
                        origin);
            }
            nodes.put(
                    node.name(),
                    node.withDecision(site, state.open() ? SiteDecision.Status.OPEN : SiteDecision.Status.CLOSED));
        }
        return network.withNodes(List.copyOf(nodes.values()));
    }

    /**
     * The plan with the design of another in every run. Sites are matched by name, and one that the design lacks stays closed.
     *
     * @param origin of the option that asks for it
     * @throws ModelException unless the other plan comes to exactly one design
     */
    public static Plan withDesignOf(Plan plan, PlanResult other, Origin origin) {
        List<Solution> solutions = other.runs().stream()
                .flatMap(run -> run.cases().stream())
                .map(PlanRun.Case::solution)
                .toList();
        if (!other.isSolved()) {
            throw new ModelException(
                    "no-design",
                    other.name() + " has " + (solutions.size() > 1 ? "a run without a plan" : "no plan")
                            + ", so it gives " + plan.name() + " no design. Run it to see why.",
                    origin);
        }
        List<Map<List<String>, SiteDecision.Schedule>> designs =
                solutions.stream().map(FixedSites::design).distinct().toList();
        if (designs.size() > 1) {
            throw new ModelException(
                    "no-design",
                    other.name() + " comes to " + designs.size()
                            + " different designs, and 'design' needs one. Name a plan with one run, or one by stochastic or regret.",
                    origin);
        }
        Operations first = solutions.get(0).operations();
        return map(plan, network -> {
            requireSameYears(first.horizon(), network, other.name(), origin);
            Map<List<String>, SiteDecision.Schedule> design = new LinkedHashMap<>(designs.get(0));
            standingSites(first, network)
                    .forEach(site -> design.put(List.of(site.node(), site.site()), site.schedule()));
            return following(network, design, other.name(), origin);
        });
    }

    /** The sites that are simply there in a solution, as in a network of today, and candidates in another network. */
    private static List<SiteUse> standingSites(Operations operations, Network network) {
        Set<List<String>> candidates = network.nodes().stream()
                .filter(Node::isCandidate)
                .flatMap(node -> node.sites().stream().map(site -> List.of(node.name(), site.name())))
                .collect(Collectors.toSet());
        return operations.sites().stream()
                .filter(site ->
                        !site.candidate() && site.isOpen() && candidates.contains(List.of(site.node(), site.site())))
                .toList();
    }

    private static void requireSameYears(Horizon designed, Network network, String source, Origin origin) {
        Horizon own = network.horizon();
        if (designed.hasYears() && own.hasYears() && !designed.equals(own)) {
            throw new ModelException(
                    MISFIT,
                    "The design of " + source + " is for " + designed.span() + ", and this run for " + own.span()
                            + ". Give both plans the same periods.",
                    origin);
        }
    }

    private static Map<List<String>, SiteDecision.Schedule> design(Solution solution) {
        Map<List<String>, SiteDecision.Schedule> design = new LinkedHashMap<>();
        solution.operations().sites().stream()
                .filter(site -> site.candidate() ? site.isOpen() : site.hasHistory())
                .forEach(site -> design.put(List.of(site.node(), site.site()), site.schedule()));
        return design;
    }

    private static Network following(
            Network network, Map<List<String>, SiteDecision.Schedule> design, String source, Origin origin) {
        Map<List<String>, SiteDecision.Schedule> left = new LinkedHashMap<>(design);
        List<Node> nodes = new ArrayList<>();
        for (Node node : network.nodes()) {
            Map<Integer, SiteDecision> decisions = new HashMap<>();
            for (int site = 0; site < node.sites().size() && (node.isCandidate() || node.mayExpand()); site++) {
                SiteDecision.Schedule schedule =
                        left.remove(List.of(node.name(), node.sites().get(site).name()));
                if (schedule == null && node.isCandidate()) {
                    decisions.put(
                            site,
                            node.exists(site) && !node.mayClose()
                                    ? SiteDecision.Status.CLOSED
                                    : constant(network, SiteDecision.State.ABSENT));
                } else if (schedule == null) {
                    decisions.put(site, constant(network, new SiteDecision.State(true, null, 0)));
                } else {
                    requireFit(
                            schedule, node, network, "The design of " + source + " has " + node.siteName(site), origin);
                    decisions.put(site, schedule);
                }
            }
            nodes.add(deciding(node, decisions));
        }
        if (!left.isEmpty()) {
            throw new ModelException(
                    MISFIT,
                    "The design of " + source + " builds "
                            + Phrases.and(left.keySet().stream()
                                    .map(site -> CandidateState.name(site.get(0), site.get(1)))
                                    .toList())
                            + ", which " + network.name()
                            + " cannot build in this run. Give both plans the same candidates.",
                    origin);
        }
        return network.withNodes(nodes);
    }

    private static SiteDecision constant(Network network, SiteDecision.State state) {
        return new SiteDecision.Schedule(Collections.nCopies(network.periods(), state));
    }

    private static void requireFit(
            SiteDecision.Schedule schedule, Node node, Network network, String subject, Origin origin) {
        if (schedule.states().size() != network.periods()) {
            throw new ModelException(
                    MISFIT,
                    subject + " over " + Phrases.count(schedule.states().size(), "period") + ", and this run has "
                            + network.periods() + ". Give both plans the same periods.",
                    origin);
        }
        for (SiteDecision.State state : schedule.states()) {
            boolean sized = state.size() == null
                    ? node.sizes().isEmpty()
                    : node.sizes().stream().anyMatch(size -> size.name().equals(state.size()));
            if ((state.open() && !sized) || (state.expansion() > 0 && !node.mayExpand())) {
                throw new ModelException(
                        MISFIT,
                        subject + " in a size that it cannot have in " + network.name()
                                + ". Give both the same sizes and expansion.",
                        origin);
            }
        }
    }

    /** The candidates that are kept open or closed, in the order of the model. */
    static List<CandidateState> in(Network network) {
        List<CandidateState> fixed = new ArrayList<>();
        for (Node node : hasDesign(network) ? List.<Node>of() : network.nodes()) {
            new TreeMap<>(node.decisions())
                    .forEach((site, decision) -> fixed.add(new CandidateState(
                            node.name(), node.sites().get(site).name(), decision == SiteDecision.Status.OPEN)));
        }
        return fixed;
    }

    /** Whether the network has candidates, and none is left to choose. */
    static boolean settlesAll(Network network) {
        int candidates = network.nodes().stream()
                .filter(Node::isCandidate)
                .mapToInt(node -> node.sites().size())
                .sum();
        return hasDesign(network) || (candidates > 0 && in(network).size() == candidates);
    }

    static boolean hasDesign(Network network) {
        return network.nodes().stream()
                .flatMap(node -> node.decisions().values().stream())
                .anyMatch(SiteDecision.Schedule.class::isInstance);
    }

    static Network withoutDesign(Network network) {
        return network.withNodes(
                network.nodes().stream().map(node -> deciding(node, Map.of())).toList());
    }

    private static Node deciding(Node node, Map<Integer, SiteDecision> decisions) {
        return new Node(
                node.name(),
                node.kind(),
                node.sites(),
                node.activities(),
                node.values(),
                node.sizes(),
                decisions,
                node.origin());
    }

    private static Plan map(Plan plan, UnaryOperator<Network> change) {
        return new Plan(
                plan.name(),
                plan.method(),
                plan.variants().stream()
                        .map(variant -> new Plan.Variant(variant.setting(), () -> {
                            PlanProblem problem = variant.problem().get();
                            return new PlanProblem(
                                    change.apply(problem.network()), problem.objectives(), problem.options());
                        }))
                        .toList(),
                plan.origin());
    }
}
