package org.refluo.optimization.compiler;

import java.util.List;

/**
 * The columns that a node's throughput has of its own, each block ordered as {@link ActivityVariables#slot}.
 *
 * @param firstParts a block for each size; without sizes, one if the node has a recipe, and otherwise none
 * @param firstUsed a block for each size if the node may also expand, and otherwise none
 */
public record ThroughputVariables(int sites, List<Integer> firstParts, List<Integer> firstUsed) {

    /** They add up to the throughput. */
    public int[] parts(int site, int period) {
        return columns(firstParts, site, period);
    }

    /** The added capacity that each size draws on. */
    public int[] expansionUsed(int site, int period) {
        return columns(firstUsed, site, period);
    }

    private int[] columns(List<Integer> firsts, int site, int period) {
        return firsts.stream().mapToInt(first -> first + period * sites + site).toArray();
    }
}
