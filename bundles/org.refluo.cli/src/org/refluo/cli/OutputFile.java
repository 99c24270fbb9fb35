package org.refluo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.report.files.AtomicFiles;
import picocli.CommandLine.Option;

/** The option that sends a command's result to a file. Windows PowerShell's {@code >} would make it UTF-16. */
final class OutputFile {
    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file, in UTF-8, instead of printing.")
    private @Nullable Path file;

    /** A slip of the keyboard must not overwrite the model or its data. */
    void write(Terminal terminal, LoadedModel model, Terminal.Result result) throws IOException {
        if (file == null) {
            terminal.print(result);
            return;
        }
        for (Path input : Stream.concat(Stream.of(model.file()), model.dependencies().stream())
                .toList()) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new CommandException(
                        ExitCode.USAGE, "--out " + file + " would overwrite what the model reads. Name another file.");
            }
        }
        AtomicFiles.write(Map.of(file, output -> {
            Writer writer = new OutputStreamWriter(output, UTF_8);
            result.writeTo(writer);
            writer.flush();
        }));
    }
}
