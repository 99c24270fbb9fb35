package org.refluo.ui.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.weights.WeightsResult;

/** The part of a model's results that the user looks at. The Results view, the diagram and the map all follow it. */
public sealed interface ResultSelection {
    ModelResult result();

    /** The name of the declaration. */
    String name();

    /** Tells it from the other choices of its declaration; empty for the only one. */
    String label();

    Origin origin();

    default boolean isOfSameDeclaration(ResultSelection other) {
        return getClass() == other.getClass() && name().equals(other.name());
    }

    record OfWeights(ModelResult result, WeightsResult weights) implements ResultSelection {
        @Override
        public String name() {
            return weights.name();
        }

        @Override
        public String label() {
            return "";
        }

        @Override
        public Origin origin() {
            return weights.origin();
        }
    }

    record OfRanking(ModelResult result, RankingResult ranking, RankingRun run) implements ResultSelection {
        @Override
        public String name() {
            return ranking.name();
        }

        @Override
        public String label() {
            return run.setting().label();
        }

        @Override
        public Origin origin() {
            return ranking.origin();
        }
    }

    /** @param chosen one solution of the run, such as its worst case */
    record OfPlan(ModelResult result, PlanResult plan, PlanRun run, PlanRun.Case chosen) implements ResultSelection {
        @Override
        public String name() {
            return plan.name();
        }

        @Override
        public String label() {
            return Stream.of(run.label(), chosen.label())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
        }

        @Override
        public Origin origin() {
            return plan.origin();
        }
    }

    /** All that there is to choose from: plans, then rankings, then weights. */
    static List<ResultSelection> in(ModelResult result) {
        List<ResultSelection> choices = new ArrayList<>();
        for (PlanResult plan : result.plans()) {
            for (PlanRun run : plan.runs()) {
                run.cases().forEach(one -> choices.add(new OfPlan(result, plan, run, one)));
            }
        }
        for (RankingResult ranking : result.rankings()) {
            ranking.runs().forEach(run -> choices.add(new OfRanking(result, ranking, run)));
        }
        result.weights().forEach(weights -> choices.add(new OfWeights(result, weights)));
        return choices;
    }
}
