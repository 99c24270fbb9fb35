package org.refluo.optimization.solver.ojalgo;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.ModelStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.PseudoCosts;

/** Steers ojAlgo's search by pseudo-costs. A strategy is the only place where it shows each plan, and can be stopped. */
final class PseudoCostStrategy extends ModelStrategy {
    private final Incumbent incumbent;
    private final PseudoCosts pseudoCosts;

    PseudoCostStrategy(ExpressionsBasedModel model, IntegerStrategy strategy, Incumbent incumbent) {
        super(model, strategy);
        this.incumbent = incumbent;
        pseudoCosts = new PseudoCosts(countIntegerVariables());
        cutting = false;
    }

    @Override
    protected boolean isGoodEnough(Optimisation.Result best, double relaxed) {
        return !incumbent.isStopped() && super.isGoodEnough(best, relaxed);
    }

    @Override
    protected void markInteger(NodeKey node, Optimisation.Result result) {
        incumbent.offer(OjAlgoEngine.valuesOf(result));
    }

    @Override
    protected synchronized void observeBranch(int column, boolean up, double gainPerUnit) {
        pseudoCosts.observe(column, up, gainPerUnit);
    }

    @Override
    protected void onNodeSolved(NodeKey node, Optimisation.Result result, double cost, boolean minimizing) {
        if (node.index >= 0) {
            // The node hides its direction; for a column from 0 to 1, the value tells.
            observeBranch(
                    node.index,
                    result.doubleValue(getIndex(node.index)) > 0.5,
                    (cost - node.objective) / node.displacement);
        }
    }

    @Override
    protected synchronized double scoreBranch(int column, double down, double up, boolean found) {
        return pseudoCosts.score(column, down);
    }

    @Override
    protected boolean isCutRatherThanBranch(
            NodeKey node, int column, double value, double cost, Optimisation.Result best) {
        return false;
    }

    @Override
    protected void initialise() {}

    @Override
    protected void markInfeasible(NodeKey node, boolean found, double best) {}

    @Override
    protected void onCutFailure() {}

    @Override
    protected void onCutSuccess(NodeKey node) {}
}
