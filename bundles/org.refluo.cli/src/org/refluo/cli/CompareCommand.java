package org.refluo.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refluo.report.compare.ResultComparison;
import org.refluo.report.compare.StoredResult;
import org.refluo.report.compare.StoredResultReader;
import org.refluo.report.files.AtomicFiles;
import org.refluo.report.history.KeptRun;
import org.refluo.report.html.HtmlComparison;
import org.refluo.report.json.JsonReport;
import org.refluo.report.table.ComparisonTables;
import org.refluo.report.text.TextComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Says what changes from one result to another: the model, costs, indicators, sites and flows.")
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "A",
            description =
                    "The first result: a JSON file, the folder that --out wrote, or a run exported from the workbench.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The second result.")
    private Path second = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "text|json|html",
            converter = Formats.class,
            description = "By default text. The HTML page has the maps.")
    private Format format = Format.TEXT;

    @Option(names = "--full", description = "In text, show every row.")
    private boolean full;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file, in UTF-8, instead of printing.")
    private @Nullable Path out;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ComparisonTables tables = new ComparisonTables(new ResultComparison(read(first), read(second)), "A", "B");
        String text = switch (format) {
            case TEXT -> TextComparison.of(tables, full);
            case JSON -> JsonReport.of(tables.comparison());
            case HTML -> HtmlComparison.of(tables);
        };
        if (out == null) {
            terminal.print(text);
        } else {
            AtomicFiles.write(out, text.getBytes(StandardCharsets.UTF_8));
        }
        return ExitCode.DONE;
    }

    private StoredResult read(Path given) {
        Path file = ModelArgument.existing(Files.isDirectory(given) ? given.resolve("results.json") : given);
        try {
            if (out != null && Files.exists(out) && Files.isSameFile(out, file)) {
                throw new CommandException(
                        ExitCode.USAGE, "--out " + out + " would overwrite one of the results. Name another file.");
            }
            if (!Files.isReadable(file)) {
                throw new CommandException(ExitCode.USAGE, "You may not read " + file + ". Check its permissions.");
            }
            byte[] bytes = Files.readAllBytes(file);
            if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K') {
                return KeptRun.open(file).result();
            }
            // Windows PowerShell's > writes UTF-16 with a byte-order mark.
            boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            return StoredResultReader.read(
                    new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8), file.toString());
        } catch (IOException unreadable) {
            throw new CommandException(ExitCode.USAGE, String.valueOf(unreadable.getMessage()));
        }
    }

    enum Format {
        TEXT,
        JSON,
        HTML
    }

    static final class Formats extends KeywordConverter<Format> {
        Formats() {
            super(Format.values());
        }
    }
}
