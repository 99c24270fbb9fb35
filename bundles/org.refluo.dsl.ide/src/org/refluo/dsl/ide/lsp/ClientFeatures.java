package org.refluo.dsl.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DynamicRegistrationCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What a client says that it can do. It is taken to lack whatever it does not mention. */
record ClientFeatures(@Nullable ClientCapabilities declared) {
    static final ClientFeatures NONE = new ClientFeatures(null);

    boolean snippets() {
        return completionItem()
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean insertTextModes() {
        return completionItem()
                .map(CompletionItemCapabilities::getInsertTextModeSupport)
                .isPresent();
    }

    /** A client that lists kinds promises to cope with others; one that does not knows those of the first version. */
    CompletionItemKind known(CompletionItemKind kind) {
        boolean copes = text().map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItemKind)
                .isPresent();
        return copes || kind.getValue() <= CompletionItemKind.Reference.getValue() ? kind : CompletionItemKind.Value;
    }

    SymbolKind known(SymbolKind kind) {
        boolean copes = symbols().map(DocumentSymbolCapabilities::getSymbolKind).isPresent();
        return copes || kind.getValue() <= SymbolKind.Array.getValue() ? kind : SymbolKind.Field;
    }

    boolean symbolTrees() {
        return symbols()
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean markdown() {
        return text().map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .orElse(List.of())
                .contains(MarkupKind.MARKDOWN);
    }

    boolean preparesRename() {
        return text().map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    /** Whether a code action may carry its edit; otherwise it has to be a command. */
    boolean codeActionLiterals() {
        return text().map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    int foldLimit() {
        return text().map(TextDocumentClientCapabilities::getFoldingRange)
                .map(FoldingRangeCapabilities::getRangeLimit)
                .orElse(Integer.MAX_VALUE);
    }

    boolean appliesEdits() {
        return workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    }

    boolean createsFiles() {
        return workspace()
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getResourceOperations)
                .orElse(List.of())
                .contains(ResourceOperationKind.Create);
    }

    boolean watchesFiles() {
        return workspace()
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DynamicRegistrationCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    private Optional<CompletionItemCapabilities> completionItem() {
        return text().map(TextDocumentClientCapabilities::getCompletion).map(CompletionCapabilities::getCompletionItem);
    }

    private Optional<DocumentSymbolCapabilities> symbols() {
        return text().map(TextDocumentClientCapabilities::getDocumentSymbol);
    }

    private Optional<TextDocumentClientCapabilities> text() {
        return Optional.ofNullable(declared).map(ClientCapabilities::getTextDocument);
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return Optional.ofNullable(declared).map(ClientCapabilities::getWorkspace);
    }
}
