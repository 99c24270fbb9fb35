package org.refluo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.load.ModelText;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.report.files.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Lays out models in place. One with a syntax error is left as it is.")
final class FormatCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The models.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing; list the models that would change, and exit with 1.")
    private boolean check;

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        files.forEach(ModelArgument::existing);
        boolean fine = true;
        for (Path file : files) {
            try {
                fine &= format(file);
            } catch (ModelException fault) {
                terminal.report(List.of(fault.diagnostic()));
                fine = false;
            }
        }
        return fine ? ExitCode.DONE : ExitCode.MODEL_ERRORS;
    }

    /** Whether the file is now laid out. */
    private boolean format(Path file) throws IOException {
        byte[] bytes = ModelText.bytes(file, new Origin(file, 1, 1, 0, 0));
        String text = ModelText.decode(file, bytes);
        String formatted = ModelFormatter.format(file.toAbsolutePath(), text);
        if (formatted.equals(text)) {
            return true;
        }
        if (!check) {
            AtomicFiles.write(file, ModelText.encodeLike(bytes, formatted));
        }
        terminal.say(Terminal.shown(file) + (check ? " is not formatted." : " is formatted now."));
        return !check;
    }
}
