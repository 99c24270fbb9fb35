package org.refluo.dsl.lowering;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.RoadWay;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.plan.PlanMonitor;

/**
 * The ways over a model's OpenStreetMap extracts, each found once. An editor cannot wait for them, so without a monitor
 * straight lines stand in, which serve to check a model and for nothing else.
 */
public final class RoadFiles {
    private final @Nullable PlanMonitor monitor;
    private final Map<RoadsDeclaration, RoadSearch> searches = new HashMap<>();
    private final Map<Request, RoadLinks> found = new LinkedHashMap<>();

    private record Request(RoadsDeclaration roads, List<Site> from, List<Site> to) {}

    public RoadFiles(@Nullable PlanMonitor monitor) {
        this.monitor = monitor;
    }

    public boolean isEstimating() {
        return monitor == null;
    }

    /** Whether an error could come from the straight lines alone, as that of {@code ln(distance - 5)} could. */
    public static boolean mayMend(Diagnostic error) {
        return error.code().equals(DiagnosticCodes.NOT_FINITE) || error.code().equals(DiagnosticCodes.OUT_OF_RANGE);
    }

    /** @throws ModelException if there is no such file */
    public static Path extractOf(RoadsDeclaration roads) {
        Path path = DataFiles.resolve(roads.getPath(), roads);
        if (!Files.isRegularFile(path)) {
            throw MissingFiles.fault(path, roads.getPath(), DataFiles.pathOrigin(roads));
        }
        return path;
    }

    /** Those of all the routes that have been lowered along an extract, each once. */
    public List<RoadWay> ways(RoadsDeclaration roads) {
        List<RoadWay> ways = new ArrayList<>();
        found.forEach((request, links) -> ways.addAll(request.roads() == roads ? links.ways() : List.of()));
        return ways.stream().distinct().toList();
    }

    /** All the sites have coordinates. */
    RoadLinks between(RoadsDeclaration roads, List<Site> from, List<Site> to) {
        Path extract = extractOf(roads);
        PlanMonitor following = monitor;
        try {
            return found.computeIfAbsent(
                    new Request(roads, from, to),
                    request -> following == null
                            ? RoadLinks.straight(from, to, DataFiles.pathOrigin(roads))
                            : searches.computeIfAbsent(roads, first -> new RoadSearch(roads, extract, following))
                                    .between(from, to));
        } catch (CancellationException stopped) {
            throw new ModelException(
                    DiagnosticCodes.NO_ROAD,
                    "The run was stopped before the ways over these roads were found. Run it again.",
                    DataFiles.pathOrigin(roads));
        }
    }
}
