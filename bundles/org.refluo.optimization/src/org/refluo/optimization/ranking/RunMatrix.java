package org.refluo.optimization.ranking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.value.Uncertain;

/**
 * The runs of a plan as alternatives, each rated on a criterion by the indicator of its name. An objective counts as the
 * plan counted it, which under a discount is its present value.
 *
 * <p>A stochastic run counts at its expected value. Any other run with several solutions counts as the range that they
 * span, and one of cuts as the fuzzy number whose core is the range at its highest level.
 *
 * @param warnings one for each run that is left out, because it lacks a plan or an indicator has no value in it
 */
public record RunMatrix(DecisionMatrix matrix, List<Diagnostic> warnings) {

    /** @param origin of the declaration that asks for it, where the warnings belong */
    public static RunMatrix of(PlanResult plan, List<Criterion> criteria, Origin origin) {
        List<Alternative> alternatives = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (PlanRun run : plan.runs()) {
            String name = run.label().isEmpty() ? plan.name() : run.label();
            Optional<String> fault = fault(run, criteria);
            if (fault.isPresent()) {
                warnings.add(Diagnostic.warning(
                        "run-left-out",
                        "The run '" + name + "' of " + plan.name() + " is not ranked: " + fault.get() + ".",
                        origin));
            } else {
                alternatives.add(new Alternative(
                        name,
                        null,
                        criteria.stream()
                                .map(criterion -> Rating.of(value(plan, run, criterion.name()), Origin.NONE))
                                .toList(),
                        plan.origin()));
            }
        }
        if (alternatives.isEmpty()) {
            throw new ModelException(
                    "missing-cell",
                    "No run of " + plan.name() + " can be ranked. "
                            + warnings.get(0).message()
                            + " Leave out of the weights a ratio whose denominator is zero.",
                    origin);
        }
        return new RunMatrix(new DecisionMatrix(plan.name(), criteria, alternatives), List.copyOf(warnings));
    }

    /** Whether some run has a plan in each of its cases. */
    public static boolean hasRunToRank(PlanResult plan) {
        return plan.runs().stream().anyMatch(run -> fault(run, List.of()).isEmpty());
    }

    private static Optional<String> fault(PlanRun run, List<Criterion> criteria) {
        if (run.cases().isEmpty()) {
            return Optional.of("it has no plan");
        }
        for (PlanRun.Case one : run.cases()) {
            if (!one.solution().hasPlan()) {
                return Optional.of(
                        one.label().isEmpty() ? "it has no plan" : "its case '" + one.label() + "' has no plan");
            }
            for (Criterion criterion : criteria) {
                if (one.solution().indicator(criterion.name()).isEmpty()) {
                    return Optional.of(criterion.name() + " has no value in it");
                }
            }
        }
        return Optional.empty();
    }

    private static Uncertain value(PlanResult plan, PlanRun run, String name) {
        int objective =
                plan.objectives().stream().map(PlanResult.Goal::name).toList().indexOf(name);
        if (objective == 1
                && run instanceof PlanRun.Efficient design
                && design.objectives().size() > 1) {
            return Uncertain.of(settled(design.objectives().get(1)));
        }
        ToDoubleFunction<Solution> indicator =
                solution -> objective == 0 && solution.operations().isDiscounted()
                        ? Objects.requireNonNull(solution.objective())
                        : solution.indicator(name).orElseThrow();
        if (run instanceof PlanRun.Stochastic stochastic) {
            return Uncertain.of(settled(stochastic.design().scenarios().stream()
                    .mapToDouble(one -> Objects.requireNonNullElse(one.probability(), 0.0)
                            * indicator.applyAsDouble(one.solution()))
                    .sum()));
        }
        Uncertain support = span(run.cases().stream().map(PlanRun.Case::solution), indicator);
        if (run instanceof PlanRun.Cuts cuts) {
            Range top = Collections.max(cuts.cuts(), Comparator.comparingDouble(PlanRun.Cut::level))
                    .range();
            Uncertain core = span(Stream.of(top.best(), top.worst()), indicator);
            return new Uncertain(support.low(), core.low(), core.high(), support.high());
        }
        return support;
    }

    private static Uncertain span(Stream<Solution> solutions, ToDoubleFunction<Solution> indicator) {
        DoubleSummaryStatistics values = solutions
                .mapToDouble(solution -> settled(indicator.applyAsDouble(solution)))
                .summaryStatistics();
        return Uncertain.interval(values.getMin(), values.getMax());
    }

    /** Drops a solver's noise, which a normalisation by the range would blow up into the whole difference. */
    private static double settled(double value) {
        return Math.abs(value) < 1e-9
                ? 0
                : BigDecimal.valueOf(value).round(new MathContext(9)).doubleValue();
    }
}
