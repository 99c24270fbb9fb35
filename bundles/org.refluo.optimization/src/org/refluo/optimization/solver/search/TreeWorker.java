package org.refluo.optimization.solver.search;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.PseudoCosts;
import org.refluo.optimization.solver.search.NodeRelaxation.Purpose;
import org.refluo.optimization.solver.search.NodeSolution.State;

/**
 * Explores the nodes that it is dealt: always on from the one with the least bound, and for a while down from there.
 * During a turn it shares nothing with another worker.
 */
final class TreeWorker implements AutoCloseable {
    /** It goes on down while a node is within this share of the way from the least bound to the cutoff. */
    private static final double PLUNGE = 0.1;

    /** The branch that opens a site is taken first if the site is more open than this. */
    private static final double UP_FIRST = 0.3;

    private static final long NODE_BYTES = 300;

    final NodeRelaxation relaxation;
    final ReliabilityBranching branching;
    final Incumbent incumbent;
    final PriorityQueue<TreeNode> open = TreeNode.byLeastBound();

    /** The child with which the present plunge goes on. */
    private @Nullable TreeNode next;

    /** The least bound of all that this worker has closed. */
    private double closed = Double.POSITIVE_INFINITY;

    private long solved;
    private long bytes;
    private boolean stuck;

    /** What a worker does besides the tree. */
    interface Sideline {
        Sideline NONE = new Sideline() {};

        /** @param child the one that comes next, if the node was split */
        default void solved(NodeSolution solution, @Nullable TreeNode child) {}

        /** Takes a step in place of the next node, or returns false. */
        default boolean step() {
            return false;
        }
    }

    /**
     * @param work after so much work it takes no further node
     * @param saveMemory whether new nodes are to share the working set of an ancestor
     */
    record Turn(long work, boolean saveMemory) {}

    TreeWorker(NodeRelaxation relaxation, PseudoCosts pseudoCosts) {
        this.relaxation = relaxation;
        incumbent = relaxation.incumbent;
        branching = new ReliabilityBranching(relaxation, pseudoCosts);
    }

    void explore(Turn turn, Sideline sideline) {
        long end = relaxation.work() + turn.work;
        while (!stuck && relaxation.work() < end) {
            if (sideline.step()) {
                continue;
            }
            TreeNode node = next != null ? next : open.poll();
            if (node == null) {
                return;
            }
            bytes -= node.bytes();
            TreeNode child = expand(node, turn, sideline);
            TreeNode rival = open.peek();
            next = child;
            if (child != null && rival != null && incumbent.best().exists()) {
                double least = Math.min(child.bound(), rival.bound());
                if (child.bound() - least > PLUNGE * (incumbent.cutoff() - least)) {
                    open.add(child);
                    next = null;
                }
            }
        }
    }

    /** Returns the child to go on with, if the node is split. */
    private @Nullable TreeNode expand(TreeNode node, Turn turn, Sideline sideline) {
        if (node.bound() >= incumbent.cutoff()) {
            closed = Math.min(closed, node.bound());
            return null;
        }
        solved++;
        Branch branch = node.branch();
        NodeSolution solution = relaxation.solve(
                node.restrictions(), node.start(), node.bound(), branch == null ? Purpose.ROOT : Purpose.TREE);
        if (branch != null) {
            branching.observe(branch, solution.objective() - node.parentObjective());
        } else if (Double.isFinite(solution.bound())) {
            incumbent.prove(solution.bound());
        }
        TreeNode child = null;
        if (solution.state() == State.FRACTIONAL) {
            child = split(node, solution, turn);
        } else {
            stuck = solution.state() == State.UNSOLVED;
            closed = Math.min(closed, solution.bound());
        }
        sideline.solved(solution, child);
        return child;
    }

    private TreeNode split(TreeNode node, NodeSolution solution, Turn turn) {
        Restriction restrictions = fixedByReducedCost(node.restrictions(), solution);
        int choice = branching.choose(restrictions, solution);
        double value = solution.values()[choice];
        Branch first = new Branch(choice, value, value - Math.floor(value) > UP_FIRST);
        Branch second = first.opposite();
        WorkingSet set = turn.saveMemory ? node.start() : solution.next();
        long size = NODE_BYTES + (turn.saveMemory ? 0 : set.bytes() / 2);
        bytes += 2 * size;
        open.add(new TreeNode(second.after(restrictions), solution.bound(), set, second, solution.objective(), size));
        return new TreeNode(first.after(restrictions), solution.bound(), set, first, solution.objective(), size);
    }

    /** Fixes each choice that cannot leave its value without reaching the cutoff. */
    private @Nullable Restriction fixedByReducedCost(@Nullable Restriction earlier, NodeSolution solution) {
        Restriction restrictions = earlier;
        double cutoff = incumbent.cutoff();
        for (int choice = 0; choice < solution.values().length; choice++) {
            if (solution.flipBounds()[choice] >= cutoff) {
                restrictions = Restriction.fix(choice, Math.rint(solution.values()[choice]), restrictions);
                closed = Math.min(closed, solution.flipBounds()[choice]);
            }
        }
        return restrictions;
    }

    boolean isPlunging() {
        return next != null;
    }

    /** No plan costs less than this in what it has closed, or is about to solve. */
    double bound() {
        return next == null ? closed : Math.min(closed, next.bound());
    }

    long solved() {
        return solved;
    }

    /** The memory of the nodes that it has made, less that of those it has taken. */
    long bytes() {
        return bytes;
    }

    /** Whether a node could not be solved, so that the search cannot end with a proof. */
    boolean isStuck() {
        return stuck;
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
