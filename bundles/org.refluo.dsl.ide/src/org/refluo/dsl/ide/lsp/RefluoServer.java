package org.refluo.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;

/** The language server. It answers requests in the order they come, and checks models on a thread of its own. */
public final class RefluoServer implements LanguageServer {
    private static final String WATCHED = "**/*.{rfl,csv,tsv,txt,xlsx,ods,geojson,json}";

    private final OpenFiles files = new OpenFiles();
    private final DiagnosticsPublisher publisher = new DiagnosticsPublisher(files);
    private final TextRequests requests = new TextRequests(files, publisher);
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private @Nullable LanguageClient client;
    private boolean watches;
    private volatile boolean shutDown;

    private RefluoServer() {}

    /**
     * Serves one client until it leaves, and gives the exit code that the protocol asks for.
     *
     * @param clientProcess the id of a process that the server must not outlive
     */
    public static int serve(InputStream in, OutputStream out, @Nullable Long clientProcess) {
        RefluoServer server = new RefluoServer();
        server.endWith(clientProcess);
        ExecutorService reader = Executors.newSingleThreadExecutor(DiagnosticsPublisher.daemon("refluo-lsp"));
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(reader)
                .wrapMessages(new Lifecycle()::guard)
                .setExceptionHandler(Lifecycle::error)
                .create();
        server.client = launcher.getRemoteProxy();
        server.publisher.connect(launcher.getRemoteProxy());
        launcher.startListening();
        // Runs once the reader has come to the end of its input.
        reader.execute(server::exit);
        int code = server.exitCode.join();
        server.publisher.close();
        reader.shutdown();
        return code;
    }

    /** A process that cannot be seen, as from within a container, is not waited for. */
    private void endWith(@Nullable Number process) {
        if (process != null) {
            ProcessHandle.of(process.longValue())
                    .ifPresent(running -> running.onExit().thenRun(this::exit));
        }
    }

    @Override
    @SuppressWarnings("deprecation") // Clients without workspace folders still send a root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getWorkspaceFolders())
                .map(folders -> folders.stream().map(WorkspaceFolder::getUri).toList())
                .orElseGet(
                        () -> Optional.ofNullable(params.getRootUri()).stream().toList())
                .forEach(files::addFolder);
        endWith(params.getProcessId());
        ClientFeatures features = new ClientFeatures(params.getCapabilities());
        watches = features.watchesFiles();
        requests.adaptTo(features);
        return CompletableFuture.completedFuture(
                new InitializeResult(ServerFeatures.offeredTo(features), new ServerInfo("Refluo")));
    }

    @Override
    public void initialized(InitializedParams params) {
        CompletableFuture.runAsync(Document::prepare);
        if (watches && client != null) {
            var watchers = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft(WATCHED))));
            client.registerCapability(new RegistrationParams(
                    List.of(new Registration("refluo-files", "workspace/didChangeWatchedFiles", watchers))));
        }
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server writes no trace.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        publisher.close();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitCode.complete(shutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceEvents(files, publisher, () -> Objects.requireNonNull(client));
    }
}
