package org.refluo.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Linux archive, read-only in a path with spaces, under locales that trip careless code. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@Timeout(240)
class InstalledTest {
    @TempDir
    private static Path scratch;

    private static Path home;
    private static List<Path> installed;

    private final Path out = scratch.resolve("out.txt");
    private final Path err = scratch.resolve("err.txt");
    private String javaOptions = "";

    @BeforeAll
    static void install() throws IOException, InterruptedException {
        home = Archives.unpack("linux-x86_64", scratch.resolve("Program Files"));
        installed = Archives.filesIn(home);
        installed.forEach(file -> file.toFile().setWritable(false, false));
    }

    @AfterEach
    void nothingIsLeftRunningOrWrittenToTheInstallation() throws IOException {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        // The superuser may write there whatever the permissions say.
        assertThat(Archives.filesIn(home)).isEqualTo(installed);
    }

    @AfterAll
    static void allowRemoval() {
        installed.forEach(file -> file.toFile().setWritable(true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dismantling-centres | tr | 0 | Niš
            regional-landfill | de | 0 | 0.1315
            serbia-network | tr | 0 | 44,945,594 EUR
            istanbul-elv | tr | 3 | 28,758 t
            valley-roads | tr | 0 | 65,491 EUR
            vehicle-factory | de | 0 | 35,798,464
            weee-chain | de | 0 | 359.4
            """)
    void theExamplesRunAndWriteTheirReports(String example, String language, int exit, String figure)
            throws IOException, InterruptedException {
        Path results = scratch.resolve(example);

        Process run = start(language, "run", model(example), "--gap", "0", "--out", results.toString());

        assertThat(run.waitFor()).as(Files.readString(err)).isEqualTo(exit);
        assertThat(out).content(UTF_8).contains(figure);
        assertThat(err).content(UTF_8).doesNotContain("ojAlgo", "Exception");
        assertThat(results.resolve("report.html")).content(UTF_8).contains(figure, "<svg");
        assertThat(results.resolve("results.xlsx")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({"valley-roads, true", "battery-depots, false"})
    void onlyAModelWithRoadsLoadsThem(String example, boolean hasRoads) throws IOException, InterruptedException {
        Path classes = scratch.resolve(example + "-classes.txt");
        javaOptions = "-Xlog:class+load:file=" + classes;

        Process run = start("de", "diagram", model(example), "--map", "--plan", hasRoads ? "Design" : "Expectation");

        assertThat(run.waitFor()).as(Files.readString(err)).isZero();
        String loaded = Files.readString(classes);
        assertThat(loaded.contains(" org.refluo.roads.")).isEqualTo(hasRoads);
        assertThat(loaded.contains(" com.graphhopper.")).isEqualTo(hasRoads);
        assertThat(loaded).contains(" org.refluo.cli.Main ");
    }

    @Test
    void itReadsAWorkbookThatItWrote() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(scratch.resolve("Čačak"));
        assertThat(start("tr", "run", model("dismantling-centres"), "--out", folder.toString())
                        .waitFor())
                .isZero();
        Path model = Files.writeString(folder.resolve("model.rfl"), """
                criterion score maximize
                locations Towns (score) from "results.xlsx" sheet "No such sheet"
                """);

        assertThat(start("tr", "check", model.toString()).waitFor()).isEqualTo(1);

        assertThat(err).content(UTF_8).contains("No such sheet", "Decision");
    }

    @Test
    void theLanguageServerAnswers() throws Exception {
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";

        Process server = start("tr", "lsp");
        server.getOutputStream().write(("Content-Length: " + request.length() + "\r\n\r\n" + request).getBytes(UTF_8));
        server.getOutputStream().flush();

        await(server, () -> Files.readString(out).contains("renameProvider"));
    }

    @Test
    void ctrlCStopsASolveAndStillPrintsTheBestPlan() throws Exception {
        Path model = Files.writeString(scratch.resolve("hard.rfl"), hardModel());

        Process run = start("de", "run", model.toString(), "--gap", "0");
        await(run, () -> Files.readString(err).contains("best plan"));
        new ProcessBuilder("sh", "-c", "kill -INT " + run.pid()).start().waitFor();

        assertThat(run.waitFor()).isZero();
        assertThat(err).content(UTF_8).contains("Stopping");
        assertThat(out).content(UTF_8).contains("Depot", "Total cost", "stopped early");
    }

    @Test
    void theWorkbenchOpensAModel() throws Exception {
        Path workspace = scratch.resolve("user/.local/share/refluo/workspace");

        Process workbench = start("tr", "workbench", model("weee-chain"));

        await(workbench, () -> windows().contains("model.rfl"));
        assertThat(workspace).isDirectory();
        assertThat(workspace.resolve(".metadata/.log")).doesNotExist();
    }

    /** Constructed: each town's whole supply goes to one tight depot, which no solver proves optimal in minutes. */
    private static String hardModel() {
        Random random = new Random(7);
        String towns = IntStream.range(0, 120)
                .mapToObj(town -> "T" + town + ": " + (43 + random.nextDouble()) + ", " + (20 + random.nextDouble())
                        + ", " + random.nextInt(300, 700))
                .collect(Collectors.joining("\n"));
        return "locations Towns (latitude, longitude, tonnes) {\n" + towns + "\n}" + """
                material waste
                network Tight {
                  source Town at Towns { supplies waste amount tonnes }
                  sink Depot at Towns { opening cost 90000  capacity 2500  accepts waste }
                  route Town -> Depot { cost distance  single  within 45 }
                }
                plan Hard of Tight { minimize cost }
                """;
    }

    private static String windows() throws IOException {
        Process list = new ProcessBuilder("xwininfo", "-root", "-tree").start();
        return new String(list.getInputStream().readAllBytes(), UTF_8);
    }

    private void await(Process process, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertThat(process.isAlive()).as(Files.readString(err)).isTrue();
            Thread.sleep(200);
        }
    }

    private static String model(String example) {
        return home.resolve("examples").resolve(example).resolve("model.rfl").toString();
    }

    private Process start(String language, String... arguments) throws IOException {
        // A build that runs in the background passes on that it ignores Ctrl-C.
        List<String> command = new ArrayList<>(
                List.of("env", "--default-signal=INT", home.resolve("refluo").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("XDG_.*_HOME"));
        builder.environment().put("HOME", scratch.resolve("user").toString());
        builder.environment().put("LC_ALL", language.equals("tr") ? "tr_TR.UTF-8" : "de_DE.UTF-8");
        // Java takes the language from here even where the system lacks that locale.
        builder.environment().put("REFLUO_JAVA_OPTS", "-Xmx1g -Duser.language=" + language + " " + javaOptions);
        return builder.start();
    }
}
