package org.refluo.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.result.ModelResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, runs a command, and turns whatever stops it into a message and an exit code. */
@Command(
        name = "refluo",
        version = "Refluo " + ModelResult.VERSION,
        description = "Ranks sites and plans reverse-logistics networks under uncertainty.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:the model or its data has errors",
            "2:wrong usage",
            "3:some run has no solution; every other run is still reported",
            "4:an internal fault, or too little memory or disk"
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1 && List.of("run", "check", "export").contains(arguments[0])) {
            // Reading the options and readying the parser each take a good part of a short run, so they overlap.
            ModelLoader.prepare();
        }
        Terminal terminal = Terminal.standard();
        // Whatever a library prints must not mix with the result.
        System.setOut(System.err);
        System.exit(run(terminal, arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new CompareCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(new DiagramCommand(terminal))
                .addSubcommand(new DistancesCommand(terminal))
                .addSubcommand(new FormatCommand(terminal))
                .addSubcommand(new LspCommand(terminal))
                .addSubcommand(new WorkbenchCommand(terminal))
                .addSubcommand(new CommandLine.HelpCommand())
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(ConsoleEncoding.writer(terminal.out(), terminal.encoding()), true))
                .setErr(terminal.err())
                .setParameterExceptionHandler((misuse, all) -> misused(terminal, misuse))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(terminal, failure));
        if (arguments.length == 0) {
            line.usage(terminal.err());
            return ExitCode.USAGE;
        }
        try {
            return line.execute(arguments);
        } catch (VirtualMachineError | LinkageError | AssertionError failure) {
            return failed(terminal, failure);
        }
    }

    private static int misused(Terminal terminal, ParameterException misuse) {
        terminal.say("refluo: " + misuse.getMessage());
        UnmatchedArgumentException.printSuggestions(misuse, terminal.err());
        terminal.say("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int failed(Terminal terminal, Throwable failure) {
        if (failure instanceof ModelException fault) {
            terminal.report(List.of(fault.diagnostic()));
            return ExitCode.MODEL_ERRORS;
        }
        if (failure instanceof CommandException known) {
            known.say(terminal);
            return known.exitCode();
        }
        if (failure instanceof IOException unwritten) {
            terminal.say("refluo: " + unwritten.getMessage());
        } else if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            terminal.say("refluo: The model needs more than the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that Java may use. Allow more, as with REFLUO_JAVA_OPTS=-Xmx8g,"
                    + " or drop distant pairs of sites with 'within'.");
        } else if (System.getenv("REFLUO_TRACE") == null) {
            terminal.say("refluo: An internal fault stopped the command: " + failure
                    + "\nPlease report it, with the model and what the command prints under REFLUO_TRACE=1.");
        } else {
            failure.printStackTrace(terminal.err());
        }
        return ExitCode.FAULT;
    }
}
