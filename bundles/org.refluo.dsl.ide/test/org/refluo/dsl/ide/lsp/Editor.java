package org.refluo.dsl.ide.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An LSP4J client of a server that runs in a process of its own, on standard input and output. */
public final class Editor implements LanguageClient, AutoCloseable {
    static final int PATIENCE_SECONDS = 60;

    final Process process;
    final LanguageServer server;
    final CompletableFuture<RegistrationParams> registered = new CompletableFuture<>();
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published = new ConcurrentHashMap<>();

    /** @param log gets the server's standard error */
    Editor(Path log) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Editor.class.getName())
                .redirectError(log.toFile())
                .start();
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, process.getInputStream(), process.getOutputStream(), reader, Function.identity());
        server = launcher.getRemoteProxy();
        launcher.startListening();
    }

    /** The server's side. */
    public static void main(String[] arguments) {
        System.exit(RefluoServer.serve(System.in, System.out, null));
    }

    /** Waits until the diagnostics of a file are none, or some, and gives them. */
    List<Diagnostic> await(String uri, boolean some) throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next =
                    Objects.requireNonNull(queue(uri).poll(PATIENCE_SECONDS, TimeUnit.SECONDS), uri);
            if (next.getDiagnostics().isEmpty() != some) {
                return next.getDiagnostics();
            }
        }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        queue(params.getUri()).add(params);
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
        registered.complete(params);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void close() {
        process.destroy();
        reader.shutdownNow();
    }

    private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
        return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
    }
}
