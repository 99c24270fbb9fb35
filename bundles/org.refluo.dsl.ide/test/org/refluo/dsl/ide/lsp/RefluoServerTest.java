package org.refluo.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One server serves all tests, each with files of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RefluoServerTest {
    private static final Gson JSON = new MessageJsonHandler(Map.of()).getGson();
    private static final String CAPABILITIES = """
            { "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true },
                             "workspaceEdit": { "resourceOperations": ["create"] } },
              "textDocument": { "completion": { "completionItem": { "snippetSupport": true } },
                                "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } } },
                                "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
                                "rename": { "prepareSupport": true },
                                "hover": { "contentFormat": ["markdown"] } } }
            """;

    private Path folder;
    private Editor editor;
    private TextDocumentService texts;
    private ServerCapabilities offered;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = Files.createDirectory(temporary.resolve("my models"));
        editor = new Editor(folder.resolve("server.log"));
        InitializeParams params = new InitializeParams();
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "models")));
        params.setCapabilities(JSON.fromJson(CAPABILITIES, ClientCapabilities.class));
        offered = answer(editor.server.initialize(params)).getCapabilities();
        editor.server.initialized(new InitializedParams());
        texts = editor.server.getTextDocumentService();
    }

    @AfterAll
    void leavesCleanly() throws Exception {
        try (Editor leaving = editor) {
            answer(leaving.server.shutdown());
            leaving.server.exit();
            assertThat(answer(leaving.process.onExit()).exitValue()).isZero();
            assertThat(folder.resolve("server.log")).content().doesNotContain("Exception");
        }
    }

    @Test
    void marksAMistakeAsItIsTypedAndOffersItsFix() throws Exception {
        TextDocumentIdentifier model = open("typing.rfl", "parameter growth = 1\r\n/* 😀 */ parameter b = growth\r\n");
        editor.await(model.getUri(), false);
        change(model, range(1, 25, 27), "wo");

        Diagnostic fault = editor.await(model.getUri(), true).get(0);
        assertThat(fault.getRange()).isEqualTo(range(1, 23, 29));
        assertThat(fault.getMessage().getLeft()).contains("grwoth", "growth");

        CodeAction fix = answer(texts.codeAction(
                        new CodeActionParams(model, range(1, 24, 24), new CodeActionContext(List.of(fault)))))
                .get(0)
                .getRight();
        TextEdit edit = fix.getEdit().getChanges().get(model.getUri()).get(0);
        change(model, edit.getRange(), edit.getNewText());
        assertThat(editor.await(model.getUri(), false)).isEmpty();
    }

    @Test
    void refitsADeclarationToItsTable() throws Exception {
        Files.writeString(
                folder.resolve("long.csv"), "Year,Town,Tonnes\n2024,Ash,1\n2024,Elm,2\n2025,Ash,3\n2025,Elm,4\n");
        TextDocumentIdentifier model = open("long.rfl", "locations Towns (tonnes) from \"long.csv\"\n");
        Diagnostic fault = editor.await(model.getUri(), true).get(0);
        CodeAction fix = answer(texts.codeAction(
                        new CodeActionParams(model, fault.getRange(), new CodeActionContext(List.of(fault)))))
                .get(1)
                .getRight();
        assertThat(fix.getTitle()).isEqualTo("Read only the rows where Year = 2025");
        TextEdit edit = fix.getEdit().getChanges().get(model.getUri()).get(0);
        change(model, edit.getRange(), edit.getNewText());
        assertThat(editor.await(model.getUri(), false)).isEmpty();
    }

    @Test
    void aFixThatNeedsANewFileCreatesItFirst() throws Exception {
        Files.writeString(folder.resolve("colons.csv"), "Town:t\nCacak:1\n");
        Files.writeString(folder.resolve("none.csv"), "Town,u\nCacak,1\n");
        TextDocumentIdentifier model = open(
                "places.rfl",
                "locations T (latitude, longitude) from \"colons.csv\" separator \":\" from \"none.csv\"");
        Diagnostic fault = editor.await(model.getUri(), true).get(0);
        CodeAction fix = answer(texts.codeAction(
                        new CodeActionParams(model, fault.getRange(), new CodeActionContext(List.of(fault)))))
                .get(0)
                .getRight();
        assertThat(fix.getEdit().getDocumentChanges())
                .extracting(step -> step.isRight()
                        ? "create"
                        : step.getLeft().getTextDocument().getUri().replaceAll(".*/", ""))
                .containsExactly("create", "T-coordinates.csv", "places.rfl");
    }

    @Test
    void marksABadCellInItsFileUntilTheFileChanges() throws Exception {
        assertThat(answer(editor.registered).getRegistrations().get(0).getMethod())
                .isEqualTo("workspace/didChangeWatchedFiles");
        Path data = Files.writeString(folder.resolve("sites.csv"), "name,size\nBor,big\n");
        String uri = data.toUri().toString();
        open("data.rfl", "locations Sites (size) from \"sites.csv\"");
        assertThat(editor.await(uri, true).get(0).getRange()).isEqualTo(range(1, 4, 7));

        Files.writeString(data, "name,size\nBor,3\n");
        editor.server
                .getWorkspaceService()
                .didChangeWatchedFiles(
                        new DidChangeWatchedFilesParams(List.of(new FileEvent(uri, FileChangeType.Changed))));
        assertThat(editor.await(uri, false)).isEmpty();
    }

    @Test
    void checksAModelAgainstTheUnsavedTextOfItsImport() throws Exception {
        TextDocumentIdentifier base = open("base.rfl", "parameter a = 1");
        TextDocumentIdentifier user = open("user.rfl", "import \"base.rfl\" parameter b = a");
        editor.await(user.getUri(), false);
        change(base, range(0, 10, 11), "c");
        assertThat(editor.await(user.getUri(), true).get(0).getCode().getLeft()).isEqualTo("unknown-name");
    }

    @Test
    void renamesInAModelThatIsNotOpen() throws Exception {
        String closed = Files.writeString(
                        folder.resolve("closed.rfl"), "import \"rates.rfl\"\nparameter twice = 2 * rate")
                .toUri()
                .toString();
        TextDocumentIdentifier model = open("rates.rfl", "parameter rate = 1");
        Position name = new Position(0, 12);

        assertThat(answer(texts.prepareRename(new PrepareRenameParams(model, name)))
                        .getSecond()
                        .getPlaceholder())
                .isEqualTo("rate");
        assertThat(answer(texts.references(new ReferenceParams(model, name, new ReferenceContext(false)))))
                .singleElement()
                .isEqualTo(new Location(closed, range(1, 22, 26)));
        assertThat(answer(texts.rename(new RenameParams(model, name, "fee"))).getChanges())
                .isEqualTo(Map.of(
                        model.getUri(),
                        List.of(new TextEdit(range(0, 10, 14), "fee")),
                        closed,
                        List.of(new TextEdit(range(1, 22, 26), "fee"))));
        assertThatThrownBy(() -> answer(texts.rename(new RenameParams(model, name, "twice"))))
                .hasMessageContaining("already a parameter called twice");
    }

    @Test
    void completesHoversAndLeadsToDeclarations() throws Exception {
        TextDocumentIdentifier model = open("help.rfl", "parameter a_b = 1/4 // <b>\nparameter c = a_b\nparam");
        assertThat(answer(texts.completion(new CompletionParams(model, new Position(2, 5))))
                        .getRight()
                        .getItems())
                .map(item -> item.getTextEdit().getLeft())
                .containsExactly(
                        new TextEdit(range(2, 0, 5), "parameter"),
                        new TextEdit(range(2, 0, 5), "parameter ${1:name} = ${2:0}"));
        assertThat(answer(texts.hover(new HoverParams(model, new Position(1, 15))))
                        .getContents()
                        .getRight()
                        .getValue())
                .isEqualTo("```refluo\nparameter a_b = 1/4\n```\n\\<b\\>\n\nIts value is 0.25.");
        assertThat(answer(texts.definition(new DefinitionParams(model, new Position(1, 15))))
                        .getLeft())
                .singleElement()
                .isEqualTo(new Location(model.getUri(), range(0, 10, 13)));
        assertThat(answer(texts.documentHighlight(new DocumentHighlightParams(model, new Position(1, 15)))))
                .hasSize(2);
        assertThat(answer(texts.hover(new HoverParams(model, new Position(99, 99)))))
                .isNull();
    }

    @Test
    void formatsFoldsOutlinesAndColoursATextThatIsInNoFile() throws Exception {
        TextDocumentIdentifier model = new TextDocumentIdentifier("untitled:Untitled-1");
        texts.didOpen(new DidOpenTextDocumentParams(
                new TextDocumentItem(model.getUri(), "refluo", 1, "scale S {\nlow: 1\n}\n")));

        assertThat(answer(texts.formatting(new DocumentFormattingParams(model, new FormattingOptions(4, true)))))
                .singleElement()
                .isEqualTo(new TextEdit(new Range(new Position(0, 9), new Position(1, 0)), "\n  "));
        assertThat(answer(texts.foldingRange(new FoldingRangeRequestParams(model))))
                .extracting(FoldingRange::getStartLine, FoldingRange::getEndLine)
                .containsExactly(tuple(0, 1));
        assertThat(answer(texts.documentSymbol(new DocumentSymbolParams(model)))
                        .get(0)
                        .getRight()
                        .getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("low");

        List<String> types = offered.getSemanticTokensProvider().getLegend().getTokenTypes();
        assertThat(answer(texts.semanticTokensFull(new SemanticTokensParams(model)))
                        .getData())
                .startsWith(
                        0,
                        0,
                        5,
                        types.indexOf("keyword"),
                        0,
                        0,
                        6,
                        1,
                        types.indexOf("enum"),
                        1,
                        1,
                        0,
                        3,
                        types.indexOf("enumMember"),
                        1);
    }

    @Test
    void endsWithOneWhenTheClientJustVanishes() {
        assertThat(RefluoServer.serve(InputStream.nullInputStream(), new ByteArrayOutputStream(), null))
                .isOne();
    }

    private TextDocumentIdentifier open(String name, String text) {
        String uri = folder.resolve(name).toUri().toString();
        texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    private void change(TextDocumentIdentifier model, Range range, String text) {
        texts.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(model.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    private static <T> T answer(Future<T> request) throws Exception {
        return request.get(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
}
