package org.refluo.dsl.ide.lsp;

import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the client's folders, and the changes to files that it has not opened. */
final class WorkspaceEvents implements WorkspaceService {
    private final OpenFiles files;
    private final DiagnosticsPublisher publisher;

    WorkspaceEvents(OpenFiles files, DiagnosticsPublisher publisher) {
        this.files = files;
        this.publisher = publisher;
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
