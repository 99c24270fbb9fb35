package org.refluo.optimization.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.value.Numbers;

/** One design for the expected objective. */
final class StochasticMethod extends PlanMethod implements OneDesignMethod {
    static final Option.Numeric PROBABILITIES = new Option.Numeric(
            "probabilities",
            "One for each scenario, in their order, adding up to 1; equal by default.",
            0,
            1,
            true,
            List.of());

    /** Lets three times 0.333 pass for 1. */
    private static final double ROUNDING = 0.0011;

    StochasticMethod() {
        super("stochastic", "One design for all scenarios, with the best expected objective.", PROBABILITIES);
    }

    @Override
    public List<Diagnostic> check(Options given, int scenarios, Origin plan) {
        List<Double> probabilities = given.numbers(PROBABILITIES);
        Origin origin = given.origin(PROBABILITIES, plan);
        if (probabilities.isEmpty()) {
            return List.of();
        }
        if (probabilities.size() != scenarios) {
            return List.of(Diagnostic.error(
                    "probabilities",
                    "The plan has " + Phrases.count(scenarios, "scenario") + " and "
                            + Phrases.count(probabilities.size(), "probability", "probabilities")
                            + ". Give one for each scenario, in the order of 'scenarios'.",
                    origin));
        }
        double sum = probabilities.stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            return List.of(Diagnostic.error(
                    "probabilities",
                    "The probabilities add up to " + Numbers.plain(sum)
                            + ". Make them add up to 1; a fraction such as 1/3 is exact.",
                    origin));
        }
        return List.of();
    }

    @Override
    public boolean sharesDesign() {
        return true;
    }

    @Override
    Map<Option, List<Double>> ownOptions(PlanProblem problem, int scenarios) {
        return Map.of(PROBABILITIES, probabilities(problem.options(), scenarios));
    }

    private static List<Double> probabilities(Options options, int scenarios) {
        List<Double> given = options.numbers(PROBABILITIES);
        double sum = given.stream().mapToDouble(Double::doubleValue).sum();
        return given.isEmpty()
                ? Collections.nCopies(scenarios, 1.0 / scenarios)
                : given.stream().map(share -> share / sum).toList();
    }

    @Override
    List<PlanRun> run(RunInput run) {
        return List.of(expectation(run).solve());
    }

    @Override
    public Formulation formulateLike(RunInput run, PlanRun solved) {
        return expectation(run).formulate();
    }

    @Override
    Program program(RunInput run) {
        return expectation(run).formulate().program();
    }

    private static StochasticProgram expectation(RunInput run) {
        return new StochasticProgram(
                run, probabilities(run.options(), run.scenarios().size()));
    }
}
