package org.refluo.report.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.Results;
import org.refluo.report.compare.ResultComparison;
import org.refluo.report.json.JsonReport;

class RunArchiveTest {
    private static final Path MODEL = Path.of("study", "model.rfl").toAbsolutePath();
    private static final ModelResult RESULT = Results.model(MODEL);
    private static final String JSON = JsonReport.of(RESULT);

    @TempDir
    Path folder;

    private static KeptRun keep(RunArchive archive, int second, String text) throws IOException {
        return archive.keep(
                RESULT,
                JSON,
                Map.of("model.rfl", text, "../common/data.rfl", "material a"),
                Instant.ofEpochSecond(second));
    }

    @Test
    void runsOutliveTheArchiveAndCompareByTheirTexts() throws IOException {
        RunArchive archive = new RunArchive(folder, RunArchive.MOST_BYTES);
        archive.rename(keep(archive, 1, "a\nb\nc\nd"), "Today <1>");
        keep(archive, 2, "a\nnew\nb\n  C\n");
        List<KeptRun> runs = new RunArchive(folder, RunArchive.MOST_BYTES).of(MODEL);
        assertThat(runs).extracting(KeptRun::name).containsExactly("", "Today <1>");
        assertThat(new ResultComparison(runs.get(1).result(), runs.get(0).result()).modelChanges())
                .containsExactly(
                        new ResultComparison.ModelChange("model.rfl:2", "", "new"),
                        new ResultComparison.ModelChange("model.rfl:4", "c", "C"),
                        new ResultComparison.ModelChange("model.rfl:5", "d", ""));
    }

    @Test
    void theRunsOfARenamedModelKeepItsText() throws IOException {
        RunArchive archive = new RunArchive(folder, RunArchive.MOST_BYTES);
        keep(archive, 1, "material a");
        Path last = MODEL.resolveSibling("last.rfl");
        archive.follow(MODEL, MODEL.resolveSibling("next.rfl"));
        archive.follow(MODEL.resolveSibling("next.rfl"), last);

        assertThat(archive.of(MODEL)).isEmpty();
        KeptRun run = archive.of(last).get(0);
        assertThat(run.modelText()).isEqualTo("material a");
        assertThat(run.result().texts()).containsOnlyKeys("last.rfl", "../common/data.rfl");
        run.export(folder.resolve("exported"));
        assertThat(KeptRun.open(folder.resolve("exported")).modelText()).isEqualTo("material a");
    }

    @Test
    void theOldestRunsWithoutANameMakeRoom() throws IOException {
        long size = Files.size(keep(new RunArchive(folder.resolve("sample"), RunArchive.MOST_BYTES), 0, "")
                .file());
        RunArchive archive = new RunArchive(folder, size * 7 / 2);
        archive.rename(keep(archive, 1, ""), "First");
        for (int second = 2; second <= 5; second++) {
            keep(archive, second, "");
        }
        assertThat(archive.of(MODEL))
                .extracting(run -> run.time().getEpochSecond())
                .containsExactly(5L, 4L, 1L);
        for (KeptRun run : archive.of(MODEL)) {
            archive.rename(run, "Kept");
        }
        assertThatThrownBy(() -> keep(archive, 6, "")).hasMessageContaining("was not kept");
        assertThat(archive.of(MODEL)).hasSize(3);
    }

    @Test
    void aModelKeepsABoundedNumberOfRuns() throws IOException {
        RunArchive archive = new RunArchive(folder, RunArchive.MOST_BYTES);
        KeptRun first = keep(archive, 0, "");
        for (int second = 1; second < RunArchive.MOST_RUNS; second++) {
            first.copy(
                    folder.resolve(second + ".zip"),
                    "time",
                    Instant.ofEpochSecond(second).toString());
        }
        keep(archive, 99, "");
        assertThat(archive.of(MODEL)).hasSize(RunArchive.MOST_RUNS).doesNotContain(first);
    }

    @Test
    void damagedAndLaterFilesAreLeftAloneAndAnExportNamesNoFolder() throws IOException {
        RunArchive archive = new RunArchive(folder, RunArchive.MOST_BYTES);
        Path damaged = Files.writeString(folder.resolve("damaged.zip"), "PK");
        keep(archive, 1, "").copy(folder.resolve("later.zip"), "format", "2");
        Path copy = folder.resolve("out/run.zip");
        keep(archive, 2, "text").export(copy);
        assertThat(archive.of(MODEL)).hasSize(2);
        assertThat(damaged).exists();
        assertThatThrownBy(() -> KeptRun.open(folder.resolve("later.zip"))).hasMessageContaining("a later Refluo");
        assertThat(KeptRun.open(copy).model()).isEqualTo("model.rfl");
        try (ZipFile zip = new ZipFile(copy.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains("report.html", "results.json", "model/model.rfl")
                    .noneMatch(name -> name.contains(".."));
        }
    }
}
