package org.refluo.dsl.lowering;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteLocal;
import org.refluo.dsl.model.RouteMatrix;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.value.Extent;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Route;

/** Warns of the empty cells of a matrix that were probably not meant to unlink their sites. */
final class MatrixGaps {
    /** Between two places, a link in one direction is no sign of a triangle. */
    private static final int FEWEST_OF_A_TRIANGLE = 3;

    private MatrixGaps() {}

    /** @param oneNode whether both ends are one node, whose sites never ship to themselves */
    static void check(
            RouteMatrix statement, Route.Links matrix, Extent pairs, boolean oneNode, DiagnosticCollector findings) {
        Map<String, Integer> destinations = new HashMap<>();
        IntStream.range(0, pairs.destinations().size())
                .forEach(site -> destinations.put(pairs.destinations().get(site).name(), site));
        int[] down = IntStream.range(0, pairs.origins().size())
                .filter(site ->
                        destinations.containsKey(pairs.origins().get(site).name()))
                .toArray();
        int[] across = Arrays.stream(down)
                .map(site -> destinations.getOrDefault(pairs.origins().get(site).name(), 0))
                .toArray();
        Origin origin = DataFiles.pathOrigin(statement.getFile());
        long oneWay = 0;
        long bothWays = 0;
        for (int one = 0; one < down.length; one++) {
            for (int other = 0; other < one; other++) {
                boolean there = matrix.joins(down[one], across[other], 0);
                boolean back = matrix.joins(down[other], across[one], 0);
                oneWay += there != back ? 1 : 0;
                bothWays += there && back ? 1 : 0;
            }
        }
        if (!statement.isBothWays()
                && down.length >= FEWEST_OF_A_TRIANGLE
                && bothWays == 0
                && oneWay >= down.length - 1) {
            findings.warning(
                    DiagnosticCodes.MISSING_CELL,
                    "The matrix fills each pair of places in one direction only, so nothing can go the other way. If its values hold in both, write 'both ways' after the file.",
                    origin);
        }
        boolean hasLocal = ModelTraversal.within(statement.eContainer().eContainer(), RouteLocal.class).stream()
                .map(local -> (RouteDeclaration) local.eContainer())
                .anyMatch(other -> !Collections.disjoint(
                        other.getOrigins(), ((RouteDeclaration) statement.eContainer()).getOrigins()));
        if (!oneNode
                && !hasLocal
                && down.length > 1
                && IntStream.range(0, down.length).noneMatch(at -> matrix.joins(down[at], across[at], 0))) {
            String place = pairs.origins().get(down[0]).name();
            findings.warning(
                    DiagnosticCodes.MISSING_CELL,
                    "The diagonal of the matrix is empty, so nothing can go from " + place + " to " + place
                            + ", or stay at any other place. Write 0 there, or add a second route with 'local'.",
                    origin);
        }
    }
}
