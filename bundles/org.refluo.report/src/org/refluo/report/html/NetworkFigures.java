package org.refluo.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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

/** The diagrams and maps with which the report goes on after the decision. */
record NetworkFigures(ModelResult result, HtmlWriter page) {

    List<HtmlReport.Chapter> chapters() {
        List<HtmlReport.Chapter> chapters = new ArrayList<>();
        if (!result.networks().isEmpty()) {
            chapters.add(new HtmlReport.Chapter(
                    result.networks().size() == 1 ? "The network" : "The networks", this::diagrams));
        }
        List<SiteMap> maps = Stream.concat(
                        designs().stream().flatMap(flows -> SiteMap.of(flows).stream()),
                        orders().stream().flatMap(run -> SiteMap.of(run).stream()))
                .toList();
        if (!maps.isEmpty()) {
            chapters.add(new HtmlReport.Chapter(
                    maps.size() == 1 ? "The map" : "The maps", () -> maps.forEach(map -> page.figure(map.figure()))));
        }
        return chapters;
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

    /** Each ranking's first run, unless an earlier one has the same order and classes. */
    private Collection<RankingRun> orders() {
        Map<List<List<Object>>, RankingRun> orders = new LinkedHashMap<>();
        for (RankingResult ranking : result.rankings()) {
            RankingRun run = ranking.runs().get(0);
            orders.putIfAbsent(
                    run.alternatives().stream()
                            .map(one -> List.<Object>of(one.name(), one.rank(), one.className()))
                            .toList(),
                    run);
        }
        return orders.values();
    }

    /** Each plan's first solution, unless an earlier plan of its network opens the same sites. */
    private Collection<FlowOverlay> designs() {
        Map<List<Object>, FlowOverlay> designs = new LinkedHashMap<>();
        for (PlanResult plan : result.plans()) {
            FlowOverlay.allOf(plan, result.units()).stream()
                    .findFirst()
                    .ifPresent(flows -> designs.putIfAbsent(
                            List.of(plan.network(), flows.operations().opened()), flows));
        }
        return designs.values();
    }

    /** The first solution of the network's plans. */
    private Optional<FlowOverlay> flows(NetworkOutline network) {
        return result.plans().stream()
                .filter(plan -> plan.network().equals(network.name()))
                .flatMap(plan -> FlowOverlay.allOf(plan, result.units()).stream())
                .findFirst();
    }
}
