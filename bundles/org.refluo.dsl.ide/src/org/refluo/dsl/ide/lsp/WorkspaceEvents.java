package org.refluo.dsl.ide.lsp;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the client's folders, and the changes to files that it has not opened. */
final class WorkspaceEvents implements WorkspaceService {
    /** The command that stands for a quick fix in a client without code actions of its own. Its argument is the edit. */
    static final String APPLY_FIX = "refluo.applyFix";

    private final Supplier<LanguageClient> client;
    private final OpenFiles files;
    private final DiagnosticsPublisher publisher;

    WorkspaceEvents(OpenFiles files, DiagnosticsPublisher publisher, Supplier<LanguageClient> client) {
        this.client = client;
        this.files = files;
        this.publisher = publisher;
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = params.getArguments();
        if (!APPLY_FIX.equals(params.getCommand())
                || arguments == null
                || arguments.isEmpty()
                || !(arguments.get(0) instanceof JsonObject edit)) {
            return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(
                    ResponseErrorCode.InvalidParams, "The only command is " + APPLY_FIX + ", with an edit.", null)));
        }
        WorkspaceEdit fix = new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class);
        return client.get().applyEdit(new ApplyWorkspaceEditParams(fix)).thenApply(Object.class::cast);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(change -> files.changed(change.getUri()));
        publisher.schedule();
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> files.removeFolder(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> files.addFolder(folder.getUri()));
    }
}
