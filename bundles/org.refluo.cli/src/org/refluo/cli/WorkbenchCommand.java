package org.refluo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "workbench", description = "Opens the desktop workbench.")
final class WorkbenchCommand implements Callable<Integer> {
    /** With these codes Eclipse asks its launcher to start it again, as after a change of theme. */
    private static final int RESTART = 23;

    private static final int RELAUNCH = 24;

    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "PATH", description = "A model or a folder to open in place.")
    private @Nullable Path path;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Keep projects and settings here, not in your own data folder.")
    private @Nullable Path workspace;

    WorkbenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (path != null && !Files.exists(path)) {
            throw new CommandException(ExitCode.USAGE, "There is no file or folder " + path + ". Check the path.");
        }
        Installation installation = Installation.current();
        if (installation.lacksDisplay()) {
            throw new CommandException(
                    ExitCode.USAGE,
                    "The workbench needs a desktop, and DISPLAY is not set. Start it from one, or use 'refluo run'.");
        }
        Path data = workspace == null ? installation.userFolder().resolve("workspace") : workspace;
        try {
            Files.createDirectories(data);
            int code = start(installation, data, path);
            while (code == RESTART || code == RELAUNCH) {
                code = start(installation, data, null);
            }
            if (code != 0) {
                terminal.say("refluo: The workbench ended with a fault. Its log is " + data.resolve(".metadata/.log"));
            }
            return code == 0 ? ExitCode.DONE : ExitCode.FAULT;
        } catch (IOException failure) {
            throw new CommandException(
                    ExitCode.FAULT,
                    "The workbench could not start: " + failure + ". It needs a folder that it can write to;"
                            + " name one with --workspace.");
        }
    }

    private static int start(Installation installation, Path workspace, @Nullable Path open)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(installation.workbench(workspace, open))
                .inheritIO()
                .start();
        Thread stop = new Thread(process::destroy);
        Runtime.getRuntime().addShutdownHook(stop);
        return process.waitFor();
    }
}
