package org.refluo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.run.ModelRunner;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.files.ReportFolder;
import org.refluo.report.json.JsonReport;
import org.refluo.report.text.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Runs a model's weights, rankings and plans.")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--only", paramLabel = "NAME", description = "Run just these weights, this ranking or this plan.")
    private @Nullable String only;

    @Mixin
    private ModelArgument argument;

    @Mixin
    private SolverOptions solver;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            converter = Formats.class,
            description = "What goes to standard output. By default text.")
    private Format format = Format.TEXT;

    @Option(names = "--full", description = "In text, show every run and every row.")
    private boolean full;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write the HTML report, the workbook, the CSV tables and the JSON there.")
    private @Nullable Path out;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        LoadedModel model = argument.load(terminal);
        List<String> names = ModelRunner.runnable(model);
        if (only != null) {
            ModelArgument.choose("weights, ranking or plan", "--only", only, names);
        } else if (names.isEmpty()) {
            terminal.say("refluo: The model has no errors, and nothing to run. Add weights, a ranking or a plan.");
        }
        ModelResult result = solver.run(model, only, terminal);
        try {
            terminal.print(format == Format.JSON ? JsonReport.of(result) : TextReport.of(result, full));
        } finally {
            // A long solve is not lost to one of the two outputs failing.
            if (out != null) {
                terminal.say("The report is " + Terminal.shown(ReportFolder.write(result, out)));
            }
        }
        return ExitCode.of(result);
    }

    enum Format {
        TEXT,
        JSON
    }

    static final class Formats extends KeywordConverter<Format> {
        Formats() {
            super(Format.values());
        }
    }
}
