package org.refluo.cli;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.run.ModelRunner;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.solver.SolverChoice;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that solves. */
final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "auto|ojalgo|highs",
            converter = Solver.class,
            description = "The solver. By default HiGHS where it loads, and else ojAlgo.")
    private SolverChoice solver = SolverChoice.AUTO;

    @Option(
            names = "--gap",
            paramLabel = "G",
            converter = Gap.class,
            description = "Stop once a plan is proven to be this close to the optimum: 0.01 or 1%%.")
    private @Nullable Double gap;

    @Option(
            names = "--time-limit",
            paramLabel = "S",
            converter = Seconds.class,
            description = "Stop each solve after S seconds, with the best plan found.")
    private @Nullable Double seconds;

    @Mixin
    private SiteOptions sites = new SiteOptions();

    /** Runs a model whose own diagnostics have been reported, and reports those that the run adds. */
    ModelResult run(LoadedModel model, @Nullable String only, Terminal terminal) {
        List<CandidateState> fixed = sites.of(model, ModelRunner.plansFor(model, only));
        ModelResult result;
        try (SolveProgress progress = new SolveProgress(terminal)) {
            result = ModelRunner.run(model, only, fixed, new PlanSettings(solver, gap, seconds), progress);
        }
        Set<Diagnostic> added = new LinkedHashSet<>(result.diagnostics());
        model.diagnostics().forEach(added::remove);
        terminal.report(List.copyOf(added));
        return result;
    }

    /** Not a number if the text is none. */
    private static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    static final class Solver extends KeywordConverter<SolverChoice> {
        Solver() {
            super(SolverChoice.values());
        }
    }

    static final class Gap implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            double gap = text.endsWith("%") ? number(text.substring(0, text.length() - 1)) / 100 : number(text);
            if (gap >= 0 && gap <= 1) {
                return gap;
            }
            throw new TypeConversionException(
                    "'" + text + "' is no gap. Write a share from 0 to 1, such as 0.01, or a percentage, such as 1%.");
        }
    }

    static final class Seconds implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            double seconds = number(text);
            if (seconds > 0 && Double.isFinite(seconds)) {
                return seconds;
            }
            throw new TypeConversionException("'" + text + "' is no time limit. Write seconds above 0, such as 60.");
        }
    }
}
