package org.refluo.dsl.lowering;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;
import org.refluo.roads.GraphCache;
import org.refluo.roads.RoadAccess;
import org.refluo.roads.RoadException;
import org.refluo.roads.RoadMatrix;
import org.refluo.roads.RoadMonitor;
import org.refluo.roads.RoadNetwork;

/** Asks one extract for ways. No other class uses the roads bundle, so a model without roads never loads it. */
final class RoadSearch {
    private static final int LISTED_SITES = 10;
    private static final String REMEDY =
            " Correct the coordinates, use an extract that reaches there, or leave the site out with 'where' after its node's 'at'.";

    private final Origin origin;
    private final RoadMonitor monitor;
    private final RoadNetwork network;

    RoadSearch(RoadsDeclaration roads, Path extract, PlanMonitor following) {
        origin = DataFiles.pathOrigin(roads);
        monitor = new RoadMonitor(following::preparing, following::isCancelled);
        try {
            network = GraphCache.ofUser().network(extract, monitor);
        } catch (RoadException unusable) {
            throw new ModelException(DiagnosticCodes.UNREADABLE_FILE, String.valueOf(unusable.getMessage()), origin);
        }
    }

    RoadLinks between(List<Site> from, List<Site> to) {
        RoadMatrix matrix = network.matrix(places(from), places(to), monitor);
        Map<Site, RoadAccess> accesses = new LinkedHashMap<>();
        IntStream.range(0, from.size())
                .forEach(site -> accesses.put(from.get(site), matrix.origins().get(site)));
        IntStream.range(0, to.size())
                .forEach(
                        site -> accesses.put(to.get(site), matrix.destinations().get(site)));
        List<Diagnostic> faults = new ArrayList<>();
        for (RoadAccess.Kind kind : RoadAccess.Kind.values()) {
            List<String> sites = accesses.entrySet().stream()
                    .filter(site -> site.getValue().kind() == kind && kind != RoadAccess.Kind.BY_A_ROAD)
                    .map(site -> withGap(site.getKey(), site.getValue()))
                    .toList();
            if (!sites.isEmpty()) {
                faults.add(fault(kind, sites));
            }
        }
        if (accesses.values().stream().allMatch(RoadAccess::hasWays)) {
            faults.addAll(unconnected(matrix, from, to, accesses));
        }
        return new RoadLinks(from, to, matrix.kilometres(), matrix.hours(), network, faults, origin);
    }

    private Diagnostic fault(RoadAccess.Kind kind, List<String> sites) {
        String subject = listed(sites) + (sites.size() == 1 ? " lies " : " lie ");
        return switch (kind) {
            case BY_A_ROAD, OFF_THE_ROAD ->
                Diagnostic.warning(
                        DiagnosticCodes.NO_ROAD,
                        subject + "off the roads that a lorry may use. The ways begin at the nearest road, and do not"
                                + " count the gap. Check the coordinates.",
                        origin);
            case FAR_FROM_ROADS -> error(subject + "too far from the roads that a lorry may use.");
            case OUTSIDE_THE_EXTRACT -> error(subject + "outside the extract.");
            case ON_AN_ISLAND -> error(subject + "on an island of roads that a lorry cannot reach from the others.");
        };
    }

    private Diagnostic error(String cause) {
        return Diagnostic.error(DiagnosticCodes.NO_ROAD, cause + REMEDY, origin);
    }

    /** A large island has roads enough to count, so it shows only in the ways that are missing. */
    private List<Diagnostic> unconnected(
            RoadMatrix matrix, List<Site> from, List<Site> to, Map<Site, RoadAccess> accesses) {
        double[][] kilometres = matrix.kilometres();
        long missing = Arrays.stream(kilometres)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
        if (missing == 0) {
            return List.of();
        }
        // Origins that reach the same destinations share a land mass. The one with the most sites is the mainland.
        Map<List<Site>, Set<Site>> byReach = new LinkedHashMap<>();
        for (int site = 0; site < from.size(); site++) {
            double[] row = kilometres[site];
            List<Site> reached = IntStream.range(0, to.size())
                    .filter(end -> !Double.isNaN(row[end]))
                    .mapToObj(to::get)
                    .toList();
            byReach.computeIfAbsent(reached, HashSet::new).add(from.get(site));
        }
        Set<Site> mainland = Collections.max(byReach.values(), Comparator.comparingInt(Set::size));
        List<String> apart = accesses.entrySet().stream()
                .filter(site -> !mainland.contains(site.getKey()))
                .map(site -> withGap(site.getKey(), site.getValue()))
                .toList();
        return List.of(Diagnostic.warning(
                DiagnosticCodes.NO_ROAD,
                "No road or ferry joins " + Phrases.count(missing, "pair") + " of sites, so they are not linked."
                        + (apart.isEmpty() ? "" : " Cut off from the others, as on an island: " + listed(apart) + ".")
                        + " Give such pairs a route of their own.",
                origin));
    }

    private static String withGap(Site site, RoadAccess access) {
        return site.name() + " (" + Numbers.fixed(access.kilometres(), 1) + " km from the road)";
    }

    private static String listed(List<String> sites) {
        return sites.size() <= LISTED_SITES
                ? Phrases.and(sites)
                : String.join(", ", sites.subList(0, LISTED_SITES)) + " and " + (sites.size() - LISTED_SITES) + " more";
    }

    private static List<Coordinates> places(List<Site> sites) {
        return sites.stream()
                .map(site -> Objects.requireNonNull(site.coordinates()))
                .toList();
    }
}
