package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.SiteUse;

/** Says which sites open. */
final class OpenSitesWording {

    private OpenSitesWording() {}

    static String opening(Operations operations, String outcome) {
        if (operations.opened().isEmpty()) {
            return "In the best plan, " + outcome + ".";
        }
        List<String> counts = operations.opened().entrySet().stream()
                .filter(node -> !node.getValue().isEmpty())
                .map(node -> Phrases.count(node.getValue().size(), node.getKey() + " site"))
                .toList();
        return "Open " + (counts.isEmpty() ? "no site" : Phrases.and(counts)) + ": " + outcome + ".";
    }

    static List<String> sites(Operations operations) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (SiteUse site : operations.sites()) {
            Integer period = site.openedIn();
            if (site.candidate() && period != null) {
                names.computeIfAbsent(site.node(), node -> new ArrayList<>())
                        .add(site.site() + (period > 1 ? " (from period " + period + ")" : ""));
            }
        }
        return names.entrySet().stream()
                .map(node -> node.getKey() + ": " + Phrases.and(node.getValue(), Verdict.MOST_SITES) + ".")
                .toList();
    }

    /** The sites that open whatever the run, which are the safe part of the decision. */
    static List<String> commonSites(List<LabelledSolution> solved) {
        if (solved.size() < 2) {
            return solved.isEmpty() ? List.of() : sites(solved.get(0).solution().operations());
        }
        List<Map<String, List<String>>> designs =
                solved.stream().map(one -> one.solution().operations().opened()).toList();
        List<String> points = new ArrayList<>();
        for (String node : designs.get(0).keySet()) {
            Map<Boolean, List<String>> always = designs.stream()
                    .flatMap(design -> design.getOrDefault(node, List.of()).stream())
                    .distinct()
                    .collect(Collectors.partitioningBy(site -> designs.stream()
                            .allMatch(design ->
                                    design.getOrDefault(node, List.of()).contains(site))));
            List<String> parts = new ArrayList<>();
            List<String> safe = always.getOrDefault(true, List.of());
            List<String> others = always.getOrDefault(false, List.of());
            if (!safe.isEmpty()) {
                parts.add("every plan opens " + Phrases.and(safe, Verdict.MOST_SITES));
            }
            if (!others.isEmpty()) {
                parts.add("only some plans open " + Phrases.and(others));
            }
            points.add(node + ": " + (parts.isEmpty() ? "no plan opens a site" : String.join("; ", parts)) + ".");
        }
        return points;
    }
}
