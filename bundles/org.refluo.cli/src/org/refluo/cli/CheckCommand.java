package org.refluo.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.diagnostic.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Lists the errors and warnings of models and their data, as the editor marks them.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The models.")
    private List<Path> files = new ArrayList<>();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        files.forEach(ModelArgument::existing);
        List<Diagnostic> diagnostics = files.stream()
                .flatMap(file -> ModelLoader.load(file).diagnostics().stream())
                .distinct()
                .toList();
        terminal.report(diagnostics);
        return diagnostics.stream().anyMatch(Diagnostic::isError) ? ExitCode.MODEL_ERRORS : ExitCode.DONE;
    }
}
