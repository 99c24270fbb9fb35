package org.refluo.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.lsp.RefluoServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves the language to another editor, over standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--stdio", description = "Changes nothing; many editors pass it.")
    private boolean stdio;

    @Option(names = "--clientProcessId", paramLabel = "PID", description = "End when this process does.")
    private @Nullable Long client;

    LspCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return RefluoServer.serve(terminal.in(), terminal.out(), client);
    }
}
