package org.refluo.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.NameAt;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Hands the protocol's requests about a text to its {@link Document}. */
final class TextRequests implements TextDocumentService {
    private final OpenFiles files;
    private final DiagnosticsPublisher publisher;
    private ClientFeatures client = ClientFeatures.NONE;

    TextRequests(OpenFiles files, DiagnosticsPublisher publisher) {
        this.files = files;
        this.publisher = publisher;
    }

    void adaptTo(ClientFeatures features) {
        client = features;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        files.open(params.getTextDocument());
        publisher.schedule();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        files.edit(
                params.getTextDocument().getUri(), params.getTextDocument().getVersion(), params.getContentChanges());
        publisher.schedule();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        files.close(params.getTextDocument().getUri());
        publisher.schedule();
    }

    /** Reads the data files again, for clients that do not watch them. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        files.changed(params.getTextDocument().getUri());
        publisher.schedule();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), (document, lines) -> {
            List<Proposal> proposals = document.complete(RangeConverter.offset(lines, params.getPosition()));
            List<CompletionItem> items = IntStream.range(0, proposals.size())
                    .mapToObj(rank -> ProtocolConverter.completion(lines, proposals.get(rank), rank, client))
                    .toList();
            // The proposals depend on the begun word, so the client must ask again as it changes.
            return Either.forRight(new CompletionList(true, items));
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                (document, lines) -> document.hover(RangeConverter.offset(lines, params.getPosition()))
                        .map(hover -> ProtocolConverter.hover(lines, hover, client.markdown()))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                (document, lines) ->
                        Either.forLeft(document.definition(RangeConverter.offset(lines, params.getPosition())).stream()
                                .map(link -> RangeConverter.location(files, link.target()))
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(
                params.getTextDocument(),
                (document, lines) ->
                        document.references(RangeConverter.offset(lines, params.getPosition()), files.models()).stream()
                                .filter(found -> params.getContext().isIncludeDeclaration() || !found.declaration())
                                .map(found -> RangeConverter.location(files, found.origin()))
                                .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(
                params.getTextDocument(),
                (document, lines) ->
                        document.references(RangeConverter.offset(lines, params.getPosition()), List.of()).stream()
                                .filter(found -> found.origin().file().equals(document.file()))
                                .map(found -> new DocumentHighlight(
                                        RangeConverter.range(lines, Span.of(found.origin())),
                                        found.declaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                                .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(params.getTextDocument(), (document, lines) -> {
            NameAt name = document.renameable(RangeConverter.offset(lines, params.getPosition()));
            return Either3.forSecond(new PrepareRenameResult(RangeConverter.range(lines, name.span()), name.name()));
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(
                params.getTextDocument(),
                (document, lines) -> ProtocolConverter.edit(
                        files,
                        document.rename(
                                RangeConverter.offset(lines, params.getPosition()),
                                params.getNewName(),
                                files.models())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), (document, lines) -> ProtocolConverter.edits(lines, document.format()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(
                params.getTextDocument(),
                (document, lines) -> document.folds().stream()
                        .map(fold -> ProtocolConverter.fold(lines, fold))
                        .filter(range -> range.getEndLine() > range.getStartLine())
                        .limit(client.foldLimit())
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                (document, lines) -> document.outline().stream()
                        .map(item -> ProtocolConverter.symbol(lines, item, client))
                        .flatMap(symbol -> client.symbolTrees()
                                ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(symbol))
                                : ProtocolConverter.flattened(
                                                params.getTextDocument().getUri(), symbol, null)
                                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft))
                        .toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(
                params.getTextDocument(),
                (document, lines) -> SemanticTokenEncoder.encode(lines, document.highlights()));
    }

    /** Also in an open data file, for the faults that the open models find there. */
    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        Path path = FileUris.path(params.getTextDocument().getUri());
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        files.file(path).filter(file -> wantsFixes(params)).ifPresent(file -> {
            Span asked = RangeConverter.span(file.lines(), params.getRange());
            for (Document document :
                    file.model() ? files.document(path).stream().toList() : files.documents()) {
                for (Diagnostic diagnostic : document.diagnostics()) {
                    Span marked = Span.of(diagnostic.origin());
                    if (diagnostic.origin().file().equals(path)
                            && (marked.touches(asked.offset()) || asked.touches(marked.offset()))) {
                        document.fixes(diagnostic).stream()
                                .filter(fix -> client.createsFiles()
                                        || fix.files().stream().noneMatch(FileChange::creates))
                                .forEach(fix -> actions.add(action(diagnostic, fix)));
                    }
                }
            }
        });
        return CompletableFuture.completedFuture(actions.stream().distinct().toList());
    }

    private boolean wantsFixes(CodeActionParams params) {
        List<String> only = params.getContext().getOnly();
        boolean wanted = only == null || only.contains(CodeActionKind.QuickFix) || only.contains(CodeActionKind.Empty);
        return wanted && (client.codeActionLiterals() || client.appliesEdits());
    }

    private Either<Command, CodeAction> action(Diagnostic diagnostic, Change fix) {
        WorkspaceEdit edit = ProtocolConverter.edit(files, fix);
        if (!client.codeActionLiterals()) {
            return Either.forLeft(new Command(fix.label(), WorkspaceEvents.APPLY_FIX, List.of(edit)));
        }
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(DiagnosticsPublisher.convert(files, diagnostic)));
        action.setEdit(edit);
        return Either.forRight(action);
    }

    /** The answer is null where the text is no open model, and an error with the reason where it is refused. */
    private <T> CompletableFuture<T> answer(TextDocumentIdentifier text, Question<T> question) {
        Path path = FileUris.path(text.getUri());
        Optional<Document> document = files.document(path);
        try {
            return CompletableFuture.completedFuture(
                    document.isEmpty()
                            ? null
                            : question.ask(
                                    document.get(),
                                    files.file(path).orElseThrow().lines()));
        } catch (RefusedEditException refusal) {
            return CompletableFuture.failedFuture(new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, refusal.reason(), null)));
        }
    }

    private interface Question<T> {
        @Nullable
        T ask(Document document, LineIndex lines) throws RefusedEditException;
    }
}
