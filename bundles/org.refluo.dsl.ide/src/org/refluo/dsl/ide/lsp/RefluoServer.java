package org.refluo.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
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
    private static final String WATCHED = "**/*.{rfl,csv,tsv,txt,xlsx}";

    private final OpenFiles files = new OpenFiles();
    private final DiagnosticsPublisher publisher = new DiagnosticsPublisher(files);
    private final TextRequests requests = new TextRequests(files, publisher);
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private @Nullable LanguageClient client;
    private boolean watches;
    private volatile boolean shutDown;

    private RefluoServer() {}

    /** Serves one client until it leaves, and gives the exit code that the protocol asks for. */
    public static int serve(InputStream in, OutputStream out) {
        RefluoServer server = new RefluoServer();
        ExecutorService reader = Executors.newSingleThreadExecutor(DiagnosticsPublisher.daemon("refluo-lsp"));
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, reader, Function.identity());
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

    @Override
    @SuppressWarnings("deprecation") // Clients without workspace folders still send a root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getWorkspaceFolders())
                .map(folders -> folders.stream().map(WorkspaceFolder::getUri).toList())
                .orElseGet(
                        () -> Optional.ofNullable(params.getRootUri()).stream().toList())
                .forEach(files::addFolder);
        Capabilities capabilities = Capabilities.of(params.getCapabilities());
        watches = capabilities.watchesFiles();
        requests.adaptTo(capabilities);
        return CompletableFuture.completedFuture(
                new InitializeResult(Capabilities.offered(), new ServerInfo("Refluo")));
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
        return new WorkspaceEvents(files, publisher);
    }
}
