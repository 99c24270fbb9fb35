package org.refluo.dsl.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.load;
import static org.refluo.dsl.Models.sound;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.Models;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.value.Units;

class ModelLoaderTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "dismantling-centres, 0, 0",
        "regional-landfill, 2, 0",
        "istanbul-elv, 0, 18",
        "serbia-network, 0, 1",
        "vehicle-factory, 0, 10",
        "weee-chain, 0, 3"
    })
    void lowersEveryRunOfAnExample(String example, int warnings, int runs) {
        LoadedModel model = ModelLoader.load(Models.example(example));
        assertThat(model.diagnostics()).hasSize(warnings).noneMatch(Diagnostic::isError);
        assertThat(model.planNames().stream().flatMap(plan -> model.plan(plan).variants().stream()))
                .hasSize(runs)
                .allSatisfy(variant ->
                        assertThat(variant.problem().get().objectives()).hasSize(1));
    }

    @Test
    void aModelPastedFromADocumentGivesTheResultOfTheCleanOne() throws IOException {
        Path file = Models.example("vehicle-factory");
        String pasted = "\uFEFF"
                + Files.readString(file)
                        .replaceAll("\"(\\w*)\"", "“$1”")
                        .replace('-', '−')
                        .replace(" * ", "\u00A0×\u00A0")
                        .replace("\n", "\r\n");
        LoadedModel model = new ModelLoader().read(file, pasted);
        assertThat(model.diagnostics()).extracting(Diagnostic::code).containsOnly(DiagnosticCodes.PASTED_CHARACTER);
        assertThat(model.units()).isEqualTo(new Units("t", "EUR"));
        assertThat(costs(model)).isEqualTo(costs(ModelLoader.load(file)));
    }

    private static List<Uncertain> costs(LoadedModel model) {
        return model.network("Factory").nodes().stream()
                .flatMap(node -> node.activities().stream())
                .map(Activity::cost)
                .filter(Objects::nonNull)
                .map(cost -> cost.at(0, 1))
                .toList();
    }

    @Test
    void reportsOnlyItsOwnDeclarationsButRecordsEveryInput() {
        LoadedModel model = ModelLoader.load(Models.example("serbia-network"));
        assertThat(model.rankingNames()).isEmpty();
        assertThat(model.network("Serbia").node("Centre").sites()).hasSize(18);
        assertThat(model.inputs())
                .extracting(input -> input.file().getFileName().toString())
                .containsExactly("model.rfl", "model.rfl", "towns.csv", "regions.csv");
    }

    @Test
    void theChecksumIsThatOfTheBytes() throws IOException {
        Path file = Files.writeString(folder.resolve("empty.rfl"), "");
        assertThat(ModelLoader.load(file).inputs().get(0).sha256())
                .isEqualTo("e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
    }

    @Test
    void importsAreTransitiveAndReadOnce() {
        LoadedModel model = sound(
                "import \"a.rfl\"  import \"sub\\b.rfl\"  parameter x = shared",
                "a.rfl",
                "import \"common.rfl\"",
                "sub/b.rfl",
                "import \"../common.rfl\"",
                "common.rfl",
                "parameter shared = 1  units { mass: \"kg\" }");
        assertThat(model.sources()).hasSize(4);
        assertThat(model.units()).isEqualTo(new Units("kg", ""));
    }

    @Test
    void anImportedFileDoesNotSeeItsImporter() {
        fault(DiagnosticCodes.UNKNOWN_NAME, "import \"a.rfl\"  parameter x = 1", "a.rfl", "parameter y = «x»");
    }

    @Test
    void anImportThatDoesNotParseIsMarkedInBothFiles() {
        assertThat(load("import \"a.rfl\"  parameter y = x", "a.rfl", "paramter x = 1")
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(DiagnosticCodes.BROKEN_IMPORT, DiagnosticCodes.SYNTAX);
    }

    @Test
    void refusesAnImportCycle() {
        assertThat(fault(DiagnosticCodes.IMPORT_CYCLE, "import «\"a.rfl\"»", "a.rfl", "import \"model.rfl\"")
                        .message())
                .contains("a.rfl, which imports model.rfl");
    }

    @Test
    void refusesANameThatAnImportHas() {
        assertThat(fault(DiagnosticCodes.DUPLICATE_NAME, "import \"a.rfl\"  material «x»", "a.rfl", "\nmaterial x")
                        .message())
                .contains("line 2 of a.rfl");
        fault(
                DiagnosticCodes.DUPLICATE_NAME,
                "import \"a.rfl\"  import \"b.rfl\"",
                "a.rfl",
                "material x",
                "b.rfl",
                "material «x»");
    }

    @Test
    void aMissingFileIsADependencyWithASuggestion() throws IOException {
        Files.writeString(folder.resolve("towns.csv"), "name\nBor\n");
        LoadedModel model = new ModelLoader().read(folder.resolve("model.rfl"), "locations L from \"town.csv\"");
        assertThat(model.diagnostics())
                .singleElement()
                .extracting(Diagnostic::hints)
                .isEqualTo(List.of("\"towns.csv\""));
        assertThat(model.dependencies()).containsExactly(folder.resolve("town.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAModelWithAByteOrderMark(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("model.rfl"), "\uFEFFmaterial Čačak\r\n".getBytes(encoding));
        assertThat(ModelLoader.load(file).symbols().find(MaterialDeclaration.class, "Čačak"))
                .isPresent();
    }

    @Test
    void pointsAtTheCharacterThatIsNotUtf8() throws IOException {
        Path file = Files.write(
                folder.resolve("model.rfl"), "material a\nmaterial bé c".getBytes(StandardCharsets.ISO_8859_1));
        Diagnostic found = ModelLoader.load(file).diagnostics().get(0);
        assertThat(found.message()).contains("Save the model as UTF-8");
        assertThat(List.of(found.origin().line(), found.origin().column())).containsExactly(2, 11);
    }

    @Test
    void refusesWhatIsNoModelFile() throws IOException {
        Path binary = Files.write(folder.resolve("book.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0});
        assertThat(Stream.of(folder, binary, folder.resolve("absent.rfl"))
                        .flatMap(file -> ModelLoader.load(file).diagnostics().stream()))
                .extracting(Diagnostic::code)
                .containsExactly(
                        DiagnosticCodes.UNREADABLE_FILE, DiagnosticCodes.UNREADABLE_FILE, DiagnosticCodes.UNKNOWN_FILE);
    }

    @ParameterizedTest
    @CsvSource({"growht, 1, Did you mean growth?", "growth, much, is no value"})
    void refusesABadOverride(String name, String value, String message) {
        LoadedModel model = new ModelLoader()
                .withOverrides(Map.of(name, value))
                .read(folder.resolve("m.rfl"), "parameter growth = 0");
        assertThat(model.diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.code()).isEqualTo(DiagnosticCodes.BAD_OVERRIDE);
            assertThat(found.message()).contains(message);
        });
    }

    @Test
    void outlinesANetworkThatHasErrors() {
        NetworkOutline outline = load(Models.network("""
                        facility F at Nowhere top 3 { opening cost 1  capacity 2 * x  process a -> hulk: 81%, b: rest }
                        route S -> F
                        """)).outlines().get(0);
        NetworkOutline.NodeOutline facility = outline.nodes().get(2);
        assertThat(outline.nodes())
                .extracting(NetworkOutline.NodeOutline::sites)
                .containsExactly(2, 2, null);
        assertThat(List.of(facility.location(), facility.capacity(), facility.candidate()))
                .containsExactly("Nowhere top 3", "2 * x", true);
        assertThat(facility.activities().get(0).yields())
                .containsExactly(
                        new NetworkOutline.YieldOutline("hulk", "81%"), new NetworkOutline.YieldOutline("b", "rest"));
        assertThat(outline.routes().get(0).materials()).containsExactly("a");
    }
}
