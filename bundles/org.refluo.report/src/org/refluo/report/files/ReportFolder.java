package org.refluo.report.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.diagram.map.GeoJson;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.html.HtmlReport;
import org.refluo.report.json.JsonReport;
import org.refluo.report.summary.Recommendation;
import org.refluo.report.summary.ReportTitle;
import org.refluo.report.summary.Verdict;
import org.refluo.tables.write.CellValue;
import org.refluo.tables.write.CoverSheet;
import org.refluo.tables.write.CsvWriter;
import org.refluo.tables.write.OutputSheet;
import org.refluo.tables.write.XlsxWriter;

/** Writes all that {@code --out} and the workbench's Export give. */
public final class ReportFolder {
    private static final String REPORT = "report.html";
    /** Lists the files of the folder, so that the next export knows which of them are its own to remove. */
    private static final String CONTENTS = "contents.csv";

    private static final Pattern LISTED =
            Pattern.compile("(tables/[\\p{L}\\p{N}-]+\\.csv|maps/[\\p{L}\\p{N}-]+\\.geojson),.*");
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    private final List<List<CellValue>> contents = new ArrayList<>();

    private ReportFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Replaces the files of an earlier export, and removes its tables and maps that these results no longer have. Other
     * files are left alone.
     *
     * @return the report
     * @throws IOException with a message for the user
     */
    public static Path write(ModelResult result, Path folder) throws IOException {
        ReportFolder out = new ReportFolder(folder);
        out.gather(result);
        List<Path> stale = out.listedBefore();
        for (ModelResult.Input input : result.inputs()) {
            stale.removeIf(file -> isSame(file, input.file()));
            if (out.files.keySet().stream().anyMatch(file -> isSame(file, input.file()))) {
                throw new IOException("Cannot write to " + folder + ": that would replace "
                        + result.nameOf(input.file()) + ", which the model reads. Choose another folder.");
            }
        }
        stale.removeAll(out.files.keySet());
        AtomicFiles.write(out.files);
        for (Path file : stale) {
            Files.deleteIfExists(file);
        }
        return folder.resolve(REPORT);
    }

    private void gather(ModelResult result) {
        List<OutputSheet> sheets = new ArrayList<>(List.of(summary(result)));
        sheets.addAll(ResultSheets.of(result));
        add(REPORT, "The report", AtomicFiles.Content.of(HtmlReport.of(result)));
        add("results.xlsx", "All tables in one workbook", output -> XlsxWriter.write(cover(result), sheets, output));
        add("results.json", "The results for other programs", AtomicFiles.Content.of(JsonReport.of(result)));
        sheets.forEach(sheet ->
                add(freeName("tables/", sheet.name(), ".csv"), sheet.name(), output -> CsvWriter.write(sheet, output)));
        for (RankingResult ranking : result.rankings()) {
            RankingRun run = ranking.runs().get(0);
            SiteMap.of(run).ifPresent(map -> addMap(ranking.name() + " ranking", run.title(), GeoJson.of(run)));
        }
        for (PlanResult plan : result.plans()) {
            FlowOverlay.allOf(plan, result.units()).stream()
                    .findFirst()
                    .filter(flows -> SiteMap.of(flows).isPresent())
                    .ifPresent(flows -> addMap(plan.name() + " plan", flows.title(), GeoJson.of(flows)));
        }
        files.put(
                folder.resolve(CONTENTS),
                output -> CsvWriter.write(new OutputSheet("", List.of("File", "What it holds"), contents), output));
    }

    private static CoverSheet cover(ModelResult result) {
        List<CoverSheet.Section> sections = new ArrayList<>();
        if (!result.description().isEmpty()) {
            sections.add(new CoverSheet.Section("", List.of(result.description())));
        }
        for (Recommendation advice : Recommendation.allOf(result)) {
            sections.add(new CoverSheet.Section(
                    advice.headline(),
                    Stream.of(
                                    Stream.of(advice.basis()),
                                    advice.decision().stream(),
                                    advice.figures().stream().map(figure -> figure.label() + ": " + figure.value()),
                                    advice.firmness().stream())
                            .flatMap(lines -> lines)
                            .filter(line -> !line.isEmpty())
                            .toList()));
        }
        if (!result.rankings().isEmpty()) {
            sections.add(new CoverSheet.Section(
                    "Rankings",
                    result.rankings().stream()
                            .map(ranking -> ranking.name() + ": "
                                    + Verdict.of(ranking, result.sensitivities())
                                            .headline())
                            .toList()));
        }
        return new CoverSheet("Summary", ReportTitle.of(result), sections);
    }

    private static OutputSheet summary(ModelResult result) {
        List<List<CellValue>> rows = new ArrayList<>();
        BiConsumer<String, Verdict> add =
                (subject, verdict) -> Stream.concat(Stream.of(verdict.headline()), verdict.points().stream())
                        .forEach(line -> rows.add(List.of(CellValue.of(subject), CellValue.of(line))));
        result.plans().forEach(plan -> add.accept(plan.name(), Verdict.of(plan)));
        result.rankings().forEach(ranking -> add.accept(ranking.name(), Verdict.of(ranking, result.sensitivities())));
        rows.add(List.of(CellValue.of("Made with"), CellValue.of("Refluo " + ModelResult.VERSION)));
        return new OutputSheet("Decision", List.of("Subject", "Finding"), rows);
    }

    private void addMap(String name, String title, String features) {
        add(
                freeName("maps/", name, ".geojson"),
                "The sites of " + title + " for a GIS",
                AtomicFiles.Content.of(features));
    }

    private void add(String name, String description, AtomicFiles.Content content) {
        files.put(folder.resolve(name), content);
        contents.add(List.of(CellValue.of(name), CellValue.of(description)));
    }

    /** Small letters, digits and hyphens, which every file system takes and tells apart. */
    private String freeName(String prefix, String wanted, String extension) {
        String plain = Normalizer.normalize(wanted.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\p{N}]+", "-");
        int end = plain.offsetByCodePoints(0, Math.min(LONGEST_NAME, plain.codePointCount(0, plain.length())));
        String stem = prefix + plain.substring(0, end).replaceAll("^-|-$", "");
        String name = stem + extension;
        for (int number = 2; files.containsKey(folder.resolve(name)); number++) {
            name = stem + "-" + number + extension;
        }
        return name;
    }

    private List<Path> listedBefore() throws IOException {
        Path list = folder.resolve(CONTENTS);
        if (!Files.isRegularFile(list) || !Files.isReadable(list)) {
            return new ArrayList<>();
        }
        return new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                .lines()
                .map(LISTED::matcher)
                .filter(Matcher::matches)
                .map(line -> folder.resolve(line.group(1)))
                .filter(Files::isRegularFile)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
