package org.refluo.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.run.PlanSolver;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.program.ProgramFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints the program of a plan's first run, for another solver.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--plan", paramLabel = "NAME", description = "The plan, if the model has several.")
    private @Nullable String name;

    @Option(
            names = "--format",
            paramLabel = "mps|lp",
            converter = Formats.class,
            description = "Free MPS or CPLEX LP. By default lp.")
    private ProgramFormat format = ProgramFormat.LP;

    @Mixin
    private ModelArgument argument;

    @Mixin
    private SiteOptions sites;

    @Mixin
    private OutputFile output;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        LoadedModel model = argument.load(terminal);
        List<String> chosen = List.of(ModelArgument.choose("plan", "--plan", name, model.planNames()));
        Plan plan = new PlanSolver(model, chosen, sites.of(model, chosen), PlanSettings.DEFAULTS, PlanMonitor.NONE)
                .prepare(chosen.get(0));
        output.write(terminal, model, writer -> Plans.export(plan, format, writer));
        return ExitCode.DONE;
    }

    static final class Formats extends KeywordConverter<ProgramFormat> {
        Formats() {
            super(ProgramFormat.values());
        }
    }
}
