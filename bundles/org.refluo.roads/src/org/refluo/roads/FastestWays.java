package org.refluo.roads;

import com.graphhopper.apache.commons.collections.IntFloatBinaryHeap;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Dijkstra's search between one node and many, which ends once all of those are settled. It can be run again and
 * again, by one thread.
 */
final class FastestWays {
    private static final int NODES_PER_POLL = 1 << 16;

    private final QueryGraph graph;
    private final Weighting weighting;
    private final EdgeExplorer explorer;
    private final RoadMonitor monitor;
    private final double[] weights;
    private final int[] edges;
    private final BitSet settled = new BitSet();

    /** Of the way to a node; NaN until it is asked for, since few nodes lie on a way that is wanted. */
    private final double[] metres;

    private final double[] millis;
    private int root;
    private boolean backwards;

    FastestWays(QueryGraph graph, Weighting weighting, RoadMonitor monitor) {
        this.graph = graph;
        this.weighting = graph.wrapWeighting(weighting);
        this.monitor = monitor;
        explorer = graph.createEdgeExplorer();
        weights = new double[graph.getNodes()];
        edges = new int[weights.length];
        metres = new double[weights.length];
        millis = new double[weights.length];
    }

    /** @param towardsRoot whether the ways lead from the targets to the root */
    void search(int from, BitSet targets, boolean towardsRoot) {
        root = from;
        backwards = towardsRoot;
        Arrays.fill(weights, Double.POSITIVE_INFINITY);
        settled.clear();
        IntFloatBinaryHeap open = new IntFloatBinaryHeap();
        weights[root] = 0;
        open.insert(0, root);
        for (int left = targets.cardinality(), steps = 0; left > 0 && !open.isEmpty(); ) {
            if (steps++ % NODES_PER_POLL == 0) {
                monitor.stopIfCancelled();
            }
            int node = open.poll();
            if (!settled.get(node)) {
                settled.set(node);
                metres[node] = Double.NaN;
                left -= targets.get(node) ? 1 : 0;
                relax(node, open);
            }
        }
        metres[root] = 0;
        millis[root] = 0;
    }

    /** NaN if there is no way. */
    double kilometres(int target) {
        return measure(target) ? metres[target] / 1000 : Double.NaN;
    }

    double hours(int target) {
        return measure(target) ? millis[target] / 3_600_000 : Double.NaN;
    }

    /** The edges from a target back to the root, each facing the target; none if there is no way. */
    List<EdgeIteratorState> edgesFrom(int target) {
        List<EdgeIteratorState> way = new ArrayList<>();
        for (int node = target; settled.get(target) && node != root; ) {
            EdgeIteratorState edge = graph.getEdgeIteratorState(edges[node], node);
            way.add(edge);
            node = edge.getBaseNode();
        }
        return way;
    }

    private void relax(int node, IntFloatBinaryHeap open) {
        for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
            int next = edge.getAdjNode();
            double weight = settled.get(next) ? Double.NaN : weights[node] + weighting.calcEdgeWeight(edge, backwards);
            if (weight < weights[next]) {
                weights[next] = weight;
                edges[next] = edge.getEdge();
                open.insert(weight, next);
            }
        }
    }

    private boolean measure(int target) {
        if (!settled.get(target)) {
            return false;
        }
        List<EdgeIteratorState> unmeasured = new ArrayList<>();
        for (int node = target; Double.isNaN(metres[node]); ) {
            EdgeIteratorState edge = graph.getEdgeIteratorState(edges[node], node);
            unmeasured.add(edge);
            node = edge.getBaseNode();
        }
        for (int at = unmeasured.size() - 1; at >= 0; at--) {
            EdgeIteratorState edge = unmeasured.get(at);
            metres[edge.getAdjNode()] = metres[edge.getBaseNode()] + edge.getDistance();
            millis[edge.getAdjNode()] = millis[edge.getBaseNode()] + weighting.calcEdgeMillis(edge, backwards);
        }
        return true;
    }
}
