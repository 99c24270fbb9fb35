package org.refluo.optimization.solver.search;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * An open node of the tree. It keeps the working set to start from, so going to another part of the tree costs nothing.
 *
 * @param branch how it came from its parent; null for the root
 * @param parentObjective of its parent's relaxation
 * @param bytes the memory that it holds alone
 */
record TreeNode(
        @Nullable Restriction restrictions,
        double bound,
        WorkingSet start,
        @Nullable Branch branch,
        double parentObjective,
        long bytes) {
    static PriorityQueue<TreeNode> byLeastBound() {
        return new PriorityQueue<>(Comparator.comparingDouble(TreeNode::bound));
    }
}
