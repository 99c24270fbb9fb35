package org.refluo.optimization.plan;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SiteReversal;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramFormat;
import org.refluo.optimization.solver.Solver;

/** The plan methods, and the way to run a plan. */
public final class Plans {
    /** The first is the default. */
    public static final List<PlanMethod> METHODS = List.of(
            new NominalMethod(),
            new IntervalMethod(),
            new CutsMethod(),
            new SatisfactionMethod(),
            new StochasticMethod(),
            new RegretMethod());

    private Plans() {}

    public static Optional<PlanMethod> method(String name) {
        return METHODS.stream().filter(method -> method.name().equals(name)).findFirst();
    }

    /** The program of the plan's first run. For {@code satisfaction} and {@code regret}, making it takes some solves. */
    public static Program program(Plan plan) {
        Program program = new PlanRunner(plan, PlanSettings.DEFAULTS, PlanMonitor.NONE).firstProgram();
        return new Solver(PlanSettings.DEFAULTS.solver())
                .withFiniteLimits(program)
                .orElseThrow(() -> new ModelException(
                        "needs-capacity",
                        "An exported program needs a limit on what each candidate or chosen route handles, and in "
                                + plan.name()
                                + " neither the supplies nor the costs give one. Give the candidates a 'capacity', or the offers a 'max'.",
                        plan.origin()));
    }

    /** Writes the program of the plan's first run, with readable names. */
    public static void export(Plan plan, ProgramFormat format, Appendable out) throws IOException {
        format.write(program(plan), plan.name(), out);
    }

    /** @throws ModelException if the model, under some run's setting, cannot be made into a program */
    public static PlanResult run(Plan plan, PlanSettings settings, PlanMonitor monitor) {
        return new PlanRunner(plan, settings, monitor).run();
    }

    /**
     * The optimum of one run with the decision on one candidate reversed, as {@code explain: sites} finds it for all.
     *
     * @param result of this plan
     * @param run one of the result's, with a plan
     * @throws ModelException if the plan has no single design to vary
     */
    public static SiteReversal reverse(
            Plan plan,
            PlanResult result,
            PlanRun run,
            CandidateState site,
            PlanSettings settings,
            PlanMonitor monitor) {
        int number =
                (int) result.runs().stream().takeWhile(other -> other != run).count();
        return new PlanRunner(plan, settings, monitor).variations(number, run).reverse(site);
    }
}
