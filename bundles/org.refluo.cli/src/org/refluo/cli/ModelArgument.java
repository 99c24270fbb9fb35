package org.refluo.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one model that a command works on, and the choice of something in it. */
final class ModelArgument {
    @Parameters(paramLabel = "MODEL", description = "The model, an .rfl file.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value, such as growth=20%%. May be repeated.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    /** Reports the model's diagnostics, and ends the command if there is an error among them. */
    LoadedModel load(Terminal terminal) {
        LoadedModel model = new ModelLoader().withOverrides(overrides).read(existing(file));
        if (!model.roadsNames().isEmpty()) {
            try (SolveProgress progress = new SolveProgress(terminal)) {
                model = model.withRoads(progress);
            }
        }
        terminal.report(model.diagnostics());
        if (model.hasErrors()) {
            boolean misuse = model.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .allMatch(error -> error.code().equals(DiagnosticCodes.BAD_OVERRIDE));
            throw new CommandException(misuse ? ExitCode.USAGE : ExitCode.MODEL_ERRORS, "");
        }
        return model;
    }

    static Path existing(Path file) {
        if (Files.isDirectory(file)) {
            throw new CommandException(
                    ExitCode.USAGE,
                    file + " is a folder. Name a model in it, such as " + file.resolve("model.rfl") + ".");
        }
        if (!Files.exists(file)) {
            throw new CommandException(ExitCode.USAGE, "There is no file " + file + ". Check the path.");
        }
        return file;
    }

    /**
     * The name that was asked for, or the only one that there is.
     *
     * @param kind such as {@code plan}
     * @param option the option that names one
     */
    static String choose(String kind, String option, @Nullable String wanted, List<String> names) {
        if (wanted == null ? names.size() == 1 : names.contains(wanted)) {
            return wanted == null ? names.get(0) : wanted;
        }
        if (names.isEmpty()) {
            throw new CommandException(
                    ExitCode.USAGE,
                    "The model has no " + kind + " of its own. Declare one, or name the file that does.");
        }
        if (wanted == null) {
            throw new CommandException(
                    ExitCode.USAGE, "Choose a " + kind + " with " + option + ": " + String.join(", ", names) + ".");
        }
        String missing = "The model has no " + kind + " called " + wanted + ".";
        throw new CommandException(
                ExitCode.USAGE,
                Suggestions.notAmong(DiagnosticCodes.UNKNOWN_NAME, missing, wanted, names, name -> name, Origin.NONE)
                        .message());
    }
}
