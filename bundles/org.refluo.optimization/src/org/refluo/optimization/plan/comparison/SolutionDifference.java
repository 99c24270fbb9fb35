package org.refluo.optimization.plan.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What changes from one solution to another. Where either has no plan, only the status does. */
public record SolutionDifference(SolutionDigest before, SolutionDigest after) {
    /** Figures that differ by a smaller share are the solver's noise. */
    private static final double NOISE = 1e-7;

    /** A figure on both sides; null on a side that lacks it. */
    public record Change<K>(
            K subject, @Nullable Double before, @Nullable Double after) {
        /** After less before; 0 for noise. */
        public @Nullable Double amount() {
            if (before == null || after == null) {
                return null;
            }
            return Math.abs(after - before) <= NOISE * Math.max(Math.abs(before), Math.abs(after)) ? 0 : after - before;
        }

        /** The amount as a share of the size of the figure before. */
        public @Nullable Double share() {
            Double amount = amount();
            return amount == null || before == null || before == 0 ? null : amount / Math.abs(before);
        }

        public boolean differs() {
            Double amount = amount();
            return amount == null ? !Objects.equals(before, after) : amount != 0;
        }
    }

    /** A site on both sides. On a side that lacks it, its decision is empty and its throughput 0. */
    public record SiteChange(SolutionDigest.SiteState before, SolutionDigest.SiteState after) {
        public boolean opens() {
            return after.open() && !before.open();
        }

        public boolean closes() {
            return before.open() && !after.open();
        }

        /** Whether it opens, closes, or stays open in another size or from another period. */
        public boolean isDecidedAnew() {
            return !before.decision().equals(after.decision())
                    && !Set.of("", "closed").containsAll(List.of(before.decision(), after.decision()));
        }

        public Change<String> throughput() {
            return new Change<>(after.name(), before.throughput(), after.throughput());
        }
    }

    public boolean hasPlans() {
        return before.hasPlan() && after.hasPlan();
    }

    public boolean differs() {
        return before.hasPlan() != after.hasPlan()
                || objective().differs()
                || Stream.concat(money().stream(), indicators().stream()).anyMatch(Change::differs)
                || sites().stream().anyMatch(SiteChange::isDecidedAnew)
                || !flows().isEmpty();
    }

    public Change<String> objective() {
        return new Change<>("objective", before.objective(), after.objective());
    }

    /** Each kind of cost, then {@code cost}, and where there is any {@code revenue} and {@code profit}. */
    public List<Change<String>> money() {
        List<Change<String>> money = new ArrayList<>(paired(before.costs(), after.costs(), 0.0));
        if (!money.isEmpty()) {
            money.add(new Change<>("cost", before.cost(), after.cost()));
        }
        if (hasPlans() && (before.revenue() != 0 || after.revenue() != 0)) {
            money.add(new Change<>("revenue", before.revenue(), after.revenue()));
            money.add(new Change<>("profit", before.revenue() - before.cost(), after.revenue() - after.cost()));
        }
        return money;
    }

    public List<Change<String>> indicators() {
        return paired(before.indicators(), after.indicators(), null);
    }

    /** Every site of either side, changed or not. */
    public List<SiteChange> sites() {
        Map<List<String>, SiteChange> sites = new LinkedHashMap<>();
        if (hasPlans()) {
            after.sites().forEach(site -> sites.put(site.key(), new SiteChange(absent(site), site)));
            before.sites()
                    .forEach(site -> sites.merge(
                            site.key(),
                            new SiteChange(site, absent(site)),
                            (later, earlier) -> new SiteChange(beside(site, later.after), beside(later.after, site))));
        }
        return List.copyOf(sites.values());
    }

    /** The flows that change, the largest change first. */
    public List<Change<SolutionDigest.Link>> flows() {
        return paired(before.flows(), after.flows(), 0.0).stream()
                .filter(Change::differs)
                .sorted(Comparator.comparingDouble(flow -> -Math.abs(Objects.requireNonNull(flow.amount()))))
                .toList();
    }

    /** A site that is simply there counts as open where it is a candidate on the other side. */
    private static SolutionDigest.SiteState beside(SolutionDigest.SiteState site, SolutionDigest.SiteState other) {
        return site.decision().isEmpty() && !other.decision().isEmpty()
                ? new SolutionDigest.SiteState(
                        site.node(), site.kind(), site.site(), site.coordinates(), true, "open", site.throughput())
                : site;
    }

    private static SolutionDigest.SiteState absent(SolutionDigest.SiteState site) {
        return new SolutionDigest.SiteState(site.node(), site.kind(), site.site(), site.coordinates(), false, "", 0);
    }

    private <K> List<Change<K>> paired(Map<K, Double> earlier, Map<K, Double> later, @Nullable Double missing) {
        return Stream.concat(earlier.keySet().stream(), later.keySet().stream())
                .filter(key -> hasPlans())
                .distinct()
                .map(key -> new Change<>(
                        key,
                        earlier.containsKey(key) ? earlier.get(key) : missing,
                        later.containsKey(key) ? later.get(key) : missing))
                .toList();
    }
}
