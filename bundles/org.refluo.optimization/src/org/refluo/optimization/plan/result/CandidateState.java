package org.refluo.optimization.plan.result;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Whether a candidate is open in the last period. */
public record CandidateState(String node, String site, boolean open) {
    /** Such as {@code Plant Bor}; the node's name alone for a site that has no other. */
    public String name() {
        return name(node, site);
    }

    /** The same for any site. */
    public static String name(String node, String site) {
        return site.equals(node) ? node : node + " " + site;
    }

    public CandidateState reversed() {
        return new CandidateState(node, site, !open);
    }

    public static CandidateState of(SiteUse site) {
        return new CandidateState(
                site.node(),
                site.site(),
                site.state(site.schedule().states().size()).open());
    }

    /** Those of a solution's candidates, in the order of the model. */
    public static List<CandidateState> allOf(Operations operations) {
        return operations.sites().stream()
                .filter(SiteUse::candidate)
                .map(CandidateState::of)
                .toList();
    }

    /** The candidates that are decided otherwise in the second run's design, as they are there. */
    public static List<CandidateState> changed(PlanRun from, PlanRun to) {
        Set<CandidateState> before =
                new HashSet<>(allOf(from.cases().get(0).solution().operations()));
        return allOf(to.cases().get(0).solution().operations()).stream()
                .filter(state -> !before.contains(state))
                .toList();
    }

    /**
     * The names of those that are open, or of those that are closed, for a list in words. A node is named with the first of
     * its sites alone: {@code Plant Bor}, {@code Ub}, {@code Depot Niš}.
     */
    public static List<String> names(List<CandidateState> states, boolean open) {
        Set<String> named = new HashSet<>();
        return states.stream()
                .filter(state -> state.open == open)
                .collect(Collectors.groupingBy(CandidateState::node, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .map(state -> named.add(state.node) ? state.name() : state.site)
                .toList();
    }
}
