package org.refluo.optimization.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.program.Program;

/** A way to plan, named after {@code by}. {@link Plans#METHODS} lists them. */
public abstract class PlanMethod {
    public static final Option.Numeric DISCOUNT = new Option.Numeric(
            "discount",
            "Money in the objective counts this much less with each period, so that the objective is a present value.",
            0,
            1,
            false,
            List.of());
    static final Option.Numeric GAP = new Option.Numeric(
            "gap",
            "A solve ends once its plan is proven to be within this share of the optimum.",
            0,
            1,
            false,
            List.of(1e-4));
    static final Option.Numeric SECONDS = new Option.Numeric(
            "seconds",
            "Limits each solve, which then gives the best plan that it has found.",
            0,
            Double.POSITIVE_INFINITY,
            false,
            List.of());

    private final String name;
    private final String meaning;
    private final List<Option> options;

    PlanMethod(String name, String meaning, Option... own) {
        this.name = name;
        this.meaning = meaning;
        this.options = Stream.of(List.of(own), List.<Option>of(DISCOUNT, GAP, SECONDS), WhatIfOptions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    public final String name() {
        return name;
    }

    /** One sentence for the modeller. */
    public final String meaning() {
        return meaning;
    }

    public final List<Option> options() {
        return options;
    }

    /** Whether a plan may state a second objective, to trade off against the first. */
    public boolean takesSecondObjective() {
        return false;
    }

    /** The faults of options that are each valid alone, in a plan with this many scenarios (1 if it names none). */
    public List<Diagnostic> check(Options given, int scenarios, Origin plan) {
        return List.of();
    }

    /** Whether one run spans all scenarios, rather than each having its own. */
    public boolean sharesDesign() {
        return false;
    }

    /** The values in force of its options other than the gap and the time limit. */
    Map<Option, List<Double>> ownOptions(PlanProblem problem, int scenarios) {
        return Map.of();
    }

    /** One result, or for a trade-off one for each efficient design. */
    abstract List<PlanRun> run(RunInput run);

    /** The program whose optimum is the run's first reported objective. */
    abstract Program program(RunInput run);
}
