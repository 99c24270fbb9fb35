package org.refluo.optimization.plan.result;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.value.Numbers;

/** One combination of a plan's scenarios and sweeps, in the shape that its method gives. */
public sealed interface PlanRun {
    RunSetting setting();

    /** Every solution of the run, never none. */
    List<Case> cases();

    /** What the run's one design comes to; null without a plan, and for a range, whose cases have their own designs. */
    default @Nullable Double objective() {
        return cases().size() == 1 ? cases().get(0).solution().objective() : null;
    }

    /** Tells the run from the plan's others; empty for its only run. */
    default String label() {
        return setting().label();
    }

    /** Tells one of its solutions from all others of the plan, such as {@code High, worst}. */
    default String label(Case solved) {
        return label().isEmpty() || solved.label().isEmpty()
                ? label() + solved.label()
                : label() + ", " + solved.label();
    }

    /** @param label such as {@code best}, {@code worst at 0.5} or a scenario's name; empty for a run's only solution */
    record Case(String label, Solution solution) {}

    /** The optimum at the nominal values. */
    record Nominal(RunSetting setting, Solution solution) implements PlanRun {
        @Override
        public List<Case> cases() {
            return List.of(new Case("", solution));
        }
    }

    /** The best and the worst optimum over the intervals. */
    record Interval(RunSetting setting, Range range) implements PlanRun {
        @Override
        public List<Case> cases() {
            return List.of(new Case("best", range.best()), new Case("worst", range.worst()));
        }
    }

    /** The optimum as a fuzzy number. */
    record Cuts(RunSetting setting, List<Cut> cuts) implements PlanRun {
        @Override
        public List<Case> cases() {
            List<Case> cases = new ArrayList<>();
            for (Cut cut : cuts) {
                cases.add(new Case(
                        "best at " + Numbers.plain(cut.level()), cut.range().best()));
                cases.add(new Case(
                        "worst at " + Numbers.plain(cut.level()), cut.range().worst()));
            }
            return cases;
        }
    }

    record Cut(double level, Range range) {}

    /**
     * The compromise between uncertain limits and the objective. The numbers are null where there is no plan.
     *
     * @param satisfaction from 0, with every limit at its loose end, to 1
     * @param tightLevel 1, or the tightest level that has a plan where the tight ends have none
     * @param nominalValues the uncertain values that are not limits, and so were taken at their nominal value
     */
    record Satisfaction(
            RunSetting setting,
            Solution solution,
            @Nullable Double satisfaction,
            @Nullable Double tightObjective,
            @Nullable Double looseObjective,
            @Nullable Double tightLevel,
            List<Assumption> nominalValues)
            implements PlanRun {
        @Override
        public List<Case> cases() {
            return List.of(new Case("", solution));
        }
    }

    /** One design for all scenarios, with a solution for each. */
    sealed interface Shared extends PlanRun {
        SharedDesign design();

        @Override
        default @Nullable Double objective() {
            return design().objective();
        }

        @Override
        default List<Case> cases() {
            return design().cases();
        }
    }

    /**
     * One design with the best expected objective. The figures are null where they do not exist.
     *
     * @param waitAndSee the expected objective if each scenario could have its own design
     * @param meanValueDesign the expected objective of the design that is best for the mean values; null too where that
     *     design fails in some scenario
     * @param valueOfStochasticSolution how much better this design does than that one
     * @param valueOfPerfectInformation how much better {@code waitAndSee} is than this design
     */
    record Stochastic(
            RunSetting setting,
            SharedDesign design,
            @Nullable Double waitAndSee,
            @Nullable Double meanValueDesign,
            @Nullable Double valueOfStochasticSolution,
            @Nullable Double valueOfPerfectInformation)
            implements Shared {}

    /** One design with the least largest regret, which is the design's objective. */
    record Regret(RunSetting setting, SharedDesign design) implements Shared {}

    /**
     * One efficient design of a trade-off. The solution's objective is the first of the two.
     *
     * @param number from 1, the best in the first objective, within its setting
     * @param objectives the value of each objective in the plan's order; empty where there is no plan
     */
    record Efficient(RunSetting setting, int number, List<Double> objectives, Solution solution) implements PlanRun {
        @Override
        public List<Case> cases() {
            return List.of(new Case("", solution));
        }

        @Override
        public String label() {
            String shared = setting.label();
            return (shared.isEmpty() ? "" : shared + ", ") + "design " + number;
        }
    }
}
