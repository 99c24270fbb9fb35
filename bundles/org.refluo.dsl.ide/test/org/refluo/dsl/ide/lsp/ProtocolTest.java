package org.refluo.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What LSP 3.17 demands of a server, message by message. The JSON has single quotes for double ones. */
class ProtocolTest {
    private static final String TEXT = "'textDocument':{'uri':'untitled:1'}";
    private static final String OPEN = """
            {'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:1',
            'languageId':'refluo','version':1,'text':'parameter b = grwoth parameter growth = 1 scale S { low: 1 }'}}}""";
    private static final String LITERALS =
            "{'textDocument':{'codeAction':{'codeActionLiteralSupport':{'codeActionKind':{'valueSet':[]}}}}}";

    @Test
    void requestsOutOfTurnAndUnknownOnesGetTheProtocolsErrors() {
        String hover = "{" + TEXT + ",'position':{'line':0,'character':11}}";
        List<JsonObject> answers = exchange(
                request(1, "textDocument/hover", hover),
                OPEN,
                initialize("{}"),
                request(2, "textDocument/hover", hover),
                request(3, "initialize", "{'capabilities':{}}"),
                request(4, "textDocument/signatureHelp", hover),
                request(5, "no/such", "{}"),
                request(6, "$/noSuch", "{}"),
                request(9, "textDocument/hover", "{}"),
                request(7, "shutdown", "null"),
                request(8, "textDocument/hover", hover));

        assertThat(List.of(1, 3, 4, 5, 6, 9, 8))
                .map(id -> at(answers, id, "error.code").getAsInt())
                .containsExactly(-32002, -32600, -32601, -32601, -32601, -32602, -32600);
        assertThat(at(answers, 2, "result").isJsonNull())
                .as("a text that was opened before 'initialize' is not known")
                .isTrue();
    }

    @Test
    void onlyTheKindsOfActionThatWereAskedForAreGiven() {
        List<JsonObject> answers = exchange(
                initialize(LITERALS), OPEN, actions(1, "['source.organizeImports']"), actions(2, "['quickfix']"));

        assertThat(at(answers, 1, "result").getAsJsonArray()).isEmpty();
        assertThat(at(answers, 2, "result.0.kind").getAsString()).isEqualTo("quickfix");
    }

    @Test
    void aPlainClientGetsCommandsAndFlatSymbolsOfTheFirstKinds() {
        String plain = initialize("{'workspace':{'applyEdit':true}}");
        List<JsonObject> answers =
                exchange(plain, OPEN, actions(1, "null"), request(2, "textDocument/documentSymbol", "{" + TEXT + "}"));

        assertThat(at(answers, 0, "result.capabilities.renameProvider").getAsBoolean())
                .isTrue();
        assertThat(at(answers, 2, "result.3.containerName").getAsString()).isEqualTo("S");
        assertThat(at(answers, 2, "result.3.kind").getAsInt()).isLessThanOrEqualTo(18);
        assertThat(exchange(
                        plain,
                        request(
                                1,
                                "workspace/executeCommand",
                                at(answers, 1, "result.0").toString())))
                .anyMatch(sent -> sent.toString().matches(".*workspace/applyEdit.*newText\":\"growth.*"));
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiter = '|', textBlock = """
            file:///study [v2]/m.rfl        | /study [v2]/m.rfl
            file://localhost/study/m.rfl    | /study/m.rfl
            file:/a%20b/%5Bc%5D+{d}/m.rfl   | /a b/[c]+{d}/m.rfl
            FILE:///quota 65%/plot #2.rfl   | /quota 65%/plot #2.rfl
            """)
    void urisAreReadAsEditorsSpellThem(String uri, String path) {
        assertThat(FileUris.path(uri)).isEqualTo(Path.of(path));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theServerEndsWithItsClientsProcess() throws Exception {
        Process client = new ProcessBuilder("cat").start();
        Pipe input = Pipe.open();
        Pipe output = Pipe.open();
        CompletableFuture<Integer> exit = CompletableFuture.supplyAsync(() -> RefluoServer.serve(
                Channels.newInputStream(input.source()), Channels.newOutputStream(output.sink()), client.pid()));
        Channels.newOutputStream(input.sink()).write(framed(initialize("{}")));
        assertThat(Channels.newInputStream(output.source()).read()).isEqualTo('C');

        client.destroy();

        assertThat(exit.get(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS)).isOne();
    }

    private static String initialize(String capabilities) {
        return request(0, "initialize", "{'capabilities':" + capabilities + "}");
    }

    private static String actions(int id, String only) {
        String caret = "{'line':0,'character':16}";
        return request(
                id,
                "textDocument/codeAction",
                "{" + TEXT + ",'range':{'start':" + caret + ",'end':" + caret + "},'context':{'diagnostics':[],'only':"
                        + only + "}}");
    }

    private static String request(int id, String method, String params) {
        return "{'jsonrpc':'2.0','id':" + id + ",'method':'" + method + "','params':" + params + "}";
    }

    private static byte[] framed(String message) {

        byte[] body = JsonParser.parseString(message).toString().getBytes(UTF_8);
        return ("Content-Length: " + body.length + "\r\n\r\n" + new String(body, UTF_8)).getBytes(UTF_8);
    }

    private static List<JsonObject> exchange(String... messages) {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        Arrays.stream(messages).map(ProtocolTest::framed).forEach(sent::writeBytes);
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        RefluoServer.serve(new ByteArrayInputStream(sent.toByteArray()), received, null);
        return Arrays.stream(received.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n"))
                .filter(body -> body.contains("\"id\""))
                .map(body -> JsonParser.parseString(body).getAsJsonObject())
                .toList();
    }

    private static JsonElement at(List<JsonObject> answers, int id, String path) {
        JsonElement found = answers.stream()
                .filter(answer -> answer.get("id").getAsInt() == id)
                .findFirst()
                .orElseThrow();
        for (String step : path.split("\\.")) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(step))
                    : found.getAsJsonObject().get(step);
        }
        return found;
    }
}
