package org.refluo.diagram.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.diagram.scene.Scene;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.value.Units;
import org.refluo.optimization.weights.WeightsResult;

/** The charts of each kind of result. A scene's title is its caption, and is not painted. */
public final class Charts {

    private Charts() {}

    /** The weights by size; a hierarchy as a tree, with its local and global weights. */
    public static Scene of(WeightsResult weights) {
        return weights.isHierarchy() ? HierarchyChart.of(weights) : RankingCharts.weights(weights);
    }

    /** The scores; fuzzy ones with their shapes, in the colours of their classes. */
    public static Scene of(RankingRun run) {
        return RankingCharts.scores(run);
    }

    /** The lead by criterion, the weights' ranges and the rank acceptability; none for a single alternative. */
    public static List<Scene> of(Sensitivity sensitivity) {
        return SensitivityCharts.of(sensitivity);
    }

    /**
     * What compares a plan's runs, as far as it has such: the objective over a sweep or by scenario, best-to-worst
     * ranges, the fuzzy optimum, or a trade-off's front.
     */
    public static List<Scene> of(PlanResult plan) {
        return new PlanCharts(plan).all();
    }

    /** The mass balance, the cost breakdown and the utilisation of the open sites, as far as the solution has them. */
    public static List<Scene> of(Solution solution, Units units) {
        return Stream.concat(
                        massBalance(solution.operations(), units).stream(), SolutionCharts.of(solution, units).stream())
                .toList();
    }

    /** A Sankey diagram of the mass that the nodes ship; empty where that is a single flow or none. */
    public static Optional<Scene> massBalance(Operations operations, Units units) {
        return SankeyDiagram.of(operations, units);
    }

    /** The membership functions of its terms. */
    public static Scene of(Scale scale) {
        return ScaleChart.of(scale);
    }
}
