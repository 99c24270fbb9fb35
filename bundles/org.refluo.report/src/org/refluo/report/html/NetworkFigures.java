package org.refluo.report.html;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.network.NetworkDiagram;
import org.refluo.diagram.positions.LayoutFile;
import org.refluo.diagram.positions.ModelPositions;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.summary.Recommendation;

/** The diagrams of the networks, and the maps. A map that would show nothing new is left out. */
final class NetworkFigures {
    private final ModelResult result;
    private final List<Recommendation> recommendations;
    private final HtmlWriter page;
    private final Set<Object> mapped = new HashSet<>();

    NetworkFigures(ModelResult result, List<Recommendation> recommendations, HtmlWriter page) {
        this.result = result;
        this.recommendations = recommendations;
        this.page = page;
        recommendations.forEach(advice -> SummaryPages.flows(advice, result.units())
                .ifPresent(flows -> mapped.add(design(advice.plan(), flows))));
        if (recommendations.isEmpty()) {
            result.rankings().stream()
                    .limit(1)
                    .forEach(ranking -> mapped.add(order(ranking.runs().get(0))));
        }
    }

    List<HtmlReport.Chapter> chapters() {
        return result.networks().isEmpty()
                ? List.of()
                : List.of(new HtmlReport.Chapter(
                        result.networks().size() == 1 ? "The network" : "The networks", this::diagrams));
    }

    /** Of its first solution, unless an earlier map of the network has the same sites open. */
    void map(PlanResult plan) {
        FlowOverlay.allOf(plan, result.units()).stream()
                .findFirst()
                .filter(flows -> mapped.add(design(plan, flows)))
                .flatMap(SiteMap::of)
                .ifPresent(map -> page.picture(map.over(result.layers()).figure()));
    }

    /** Of its first run, unless an earlier map has the same order and classes. */
    void map(RankingResult ranking) {
        Optional.of(ranking.runs().get(0))
                .filter(run -> mapped.add(order(run)))
                .flatMap(SiteMap::of)
                .ifPresent(map -> page.picture(map.over(result.layers()).figure()));
    }

    private static Object design(PlanResult plan, FlowOverlay flows) {
        return List.of(plan.network(), flows.operations().opened());
    }

    private static Object order(RankingRun run) {
        return run.alternatives().stream()
                .map(one -> List.<Object>of(one.name(), one.rank(), one.className()))
                .toList();
    }

    private void diagrams() {
        ModelPositions positions = positions();
        for (NetworkOutline network : result.networks()) {
            page.figure(NetworkDiagram.of(network)
                    .with(positions.of(network, result.networks()))
                    .withFlows(flows(network).orElse(null))
                    .figure());
        }
    }

    private ModelPositions positions() {
        try {
            return LayoutFile.read(result.file());
        } catch (IOException damaged) {
            page.note("The layout is automatic, because " + result.nameOf(LayoutFile.beside(result.file()))
                    + " could not be read.");
            return ModelPositions.NONE;
        }
    }

    private Optional<FlowOverlay> flows(NetworkOutline network) {
        return recommendations.stream()
                .filter(advice -> advice.plan().network().equals(network.name()))
                .findFirst()
                .flatMap(advice -> SummaryPages.flows(advice, result.units()));
    }
}
