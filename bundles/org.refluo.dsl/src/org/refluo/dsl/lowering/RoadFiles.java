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
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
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

    /** Whether a value reads the way by road while a straight line stands in for that. */
    boolean cannotJudge(Expression value) {
        return isEstimating()
                && BuiltIn.hasHours(ModelTraversal.enclosing(value, RouteDeclaration.class))
                && ModelTraversal.within(value, Reference.class).stream()
                        .flatMap(name -> NameResolver.builtIn(name).stream())
                        .anyMatch(name -> name == BuiltIn.DISTANCE || name == BuiltIn.HOURS);
    }

    /** Whether an error could come from a pair that only the real ways drop, as {@code 1 / to.rate} could. */
    public static boolean mayMend(Diagnostic error) {
        return List.of(DiagnosticCodes.NOT_FINITE, DiagnosticCodes.OUT_OF_RANGE, DiagnosticCodes.NEGATIVE_VALUE)
                .contains(error.code());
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
