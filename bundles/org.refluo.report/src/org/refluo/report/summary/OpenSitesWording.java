package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.SiteChange;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Numbers;

/** Says which sites open. */
final class OpenSitesWording {

    private OpenSitesWording() {}

    static String opening(Operations operations, String outcome) {
        if (operations.opened().isEmpty()) {
            return "In the best plan, " + outcome + ".";
        }
        List<String> steps = new ArrayList<>();
        List<String> opened = counts(operations, site -> site.candidate() && site.isOpen() && !site.existing());
        steps.add("Open "
                + (opened.isEmpty()
                        ? "no " + (operations.sites().stream().anyMatch(SiteUse::existing) ? "new " : "") + "site"
                        : Phrases.and(opened)));
        List<String> closed = counts(operations, site -> site.closedIn() != null);
        if (!closed.isEmpty()) {
            steps.add("close " + Phrases.and(closed));
        }
        return String.join(", and ", steps) + ": " + outcome + ".";
    }

    private static List<String> counts(Operations operations, Predicate<SiteUse> counted) {
        return operations.sites().stream()
                .filter(counted)
                .collect(Collectors.groupingBy(SiteUse::node, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(node -> Phrases.count(node.getValue().intValue(), node.getKey() + " site"))
                .toList();
    }

    static List<String> sites(Operations operations) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (SiteUse site : operations.sites()) {
            if (site.hasHistory() || (site.candidate() && site.isOpen())) {
                List<String> history = history(site, operations.horizon());
                names.computeIfAbsent(site.node(), node -> new ArrayList<>())
                        .add(site.site() + (history.isEmpty() ? "" : " (" + String.join(", ", history) + ")"));
            }
        }
        return names.entrySet().stream()
                // The one site of a node without locations needs no naming.
                .filter(node -> !node.getValue().equals(List.of(node.getKey())))
                .map(node -> node.getKey() + ": " + Phrases.and(node.getValue(), Verdict.MOST_SITES) + ".")
                .toList();
    }

    /** Such as {@code Small from 2026}, {@code Large from 2029}, {@code expanded by 400}. */
    private static List<String> history(SiteUse site, Horizon horizon) {
        List<String> steps = new ArrayList<>();
        if (site.existing()) {
            steps.add(("existing " + Objects.requireNonNullElse(site.initial().size(), "")).strip());
        }
        double added = 0;
        for (SiteChange change : SiteChange.of(site)) {
            boolean dated = change.period() > 1 || (change.kind() != SiteChange.Kind.OPENS && horizon.periods() > 1);
            String what =
                    change.kind() == SiteChange.Kind.CLOSES ? "closed" : Objects.requireNonNullElse(change.size(), "");
            if (change.kind() == SiteChange.Kind.EXPANDS) {
                added += change.added();
            } else if (dated || !what.isEmpty()) {
                steps.add((what + (dated ? " from " + horizon.name(change.period()) : "")).strip());
            }
        }
        if (added > 0) {
            steps.add("expanded by " + Numbers.amount(added));
        }
        return steps;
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
            boolean existing = solved.get(0).solution().operations().sites().stream()
                    .anyMatch(site -> site.node().equals(node) && site.existing());
            List<String> parts = new ArrayList<>();
            List<String> safe = always.getOrDefault(true, List.of());
            List<String> others = always.getOrDefault(false, List.of());
            if (!safe.isEmpty()) {
                parts.add((existing ? "every plan has " : "every plan opens ") + Phrases.and(safe, Verdict.MOST_SITES));
            }
            if (!others.isEmpty()) {
                parts.add((existing ? "only some plans have " : "only some plans open ") + Phrases.and(others));
            }
            points.add(node + ": " + (parts.isEmpty() ? "no plan opens a site" : String.join("; ", parts)) + ".");
        }
        return points;
    }
}
