package org.refluo.report.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.compare.StoredResult;
import org.refluo.report.compare.StoredResultReader;
import org.refluo.report.files.AtomicFiles;
import org.refluo.report.html.HtmlReport;
import org.refluo.report.summary.Recommendation;
import org.refluo.report.summary.Verdict;

/**
 * One run in a zip file: {@code run.json} describes it, beside its {@code results.json}, its {@code report.html} and the
 * texts of its model and imports.
 *
 * @param model where the model lay, or was moved to
 * @param name given by the user; empty if none was
 * @param declarations the plans and rankings that were run
 * @param headline what the first of them came to
 */
public record KeptRun(Path file, String model, Instant time, String name, List<String> declarations, String headline) {
    private static final int FORMAT = 1;
    private static final String DESCRIPTION = "run.json";
    private static final String RAN_AS = "ranAs";
    private static final String REPORT = "report.html";
    private static final String RESULTS = "results.json";

    /** @param texts of the model and its imports, by their paths from the model's folder */
    static byte[] pack(ModelResult result, String json, Map<String, String> texts, Instant time) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        JsonObject files = new JsonObject();
        texts.forEach((file, text) -> {
            // An entry must not lead out of the folder that it is unpacked in.
            String entry = "model/"
                    + (file.contains("/")
                            ? "import-" + entries.size() + "-" + file.substring(file.lastIndexOf('/') + 1)
                            : file);
            files.addProperty(file, entry);
            entries.put(entry, text);
        });
        JsonArray declarations = new JsonArray();
        declarationsOf(result).forEach(declarations::add);
        JsonObject description = new JsonObject();
        description.addProperty("format", FORMAT);
        description.addProperty("model", result.file().toString());
        description.addProperty("time", time.toString());
        description.addProperty("name", "");
        description.add("declarations", declarations);
        description.addProperty(
                "headline",
                Recommendation.allOf(result).stream()
                        .map(Recommendation::headline)
                        .findFirst()
                        .or(() -> result.rankings().stream()
                                .findFirst()
                                .map(ranking -> Verdict.of(ranking, result.sensitivities())
                                        .headline()))
                        .orElse(""));
        description.add("texts", files);
        entries.put(DESCRIPTION, description.toString());
        entries.put(RESULTS, json);
        entries.put(REPORT, HtmlReport.of(result));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static List<String> declarationsOf(ModelResult result) {
        return Stream.concat(
                        result.plans().stream().map(PlanResult::name),
                        result.rankings().stream().map(RankingResult::name))
                .toList();
    }

    /** @throws IOException with a message for the user */
    public static KeptRun open(Path file) throws IOException {
        return reading(
                file,
                (zip, about) -> new KeptRun(
                        file,
                        text(about, "model"),
                        Instant.parse(text(about, "time")),
                        text(about, "name"),
                        member(about, "declarations").getAsJsonArray().asList().stream()
                                .map(JsonElement::getAsString)
                                .toList(),
                        text(about, "headline")));
    }

    public StoredResult result() throws IOException {
        return reading(file, (zip, about) -> {
            Map<String, String> texts = new LinkedHashMap<>();
            for (Map.Entry<String, JsonElement> text :
                    member(about, "texts").getAsJsonObject().entrySet()) {
                texts.put(text.getKey(), entry(zip, text.getValue().getAsString()));
            }
            return StoredResultReader.read(entry(zip, RESULTS), file.toString())
                    .withTexts(texts)
                    .withFileRenamed(ranAs(about), modelName());
        });
    }

    public String report() throws IOException {
        return reading(file, (zip, about) -> entry(zip, REPORT));
    }

    /** That of the model's own file, as it was run. */
    public String modelText() throws IOException {
        return reading(
                file, (zip, about) -> entry(zip, text(member(about, "texts").getAsJsonObject(), ranAs(about))));
    }

    /** Writes a copy, which does not tell in which folder the model lay. */
    public void export(Path target) throws IOException {
        copy(target, "model", modelName());
    }

    /** Makes it a run of a model that now lies elsewhere. */
    void follow(Path moved) throws IOException {
        copy(file, about -> {
            about.addProperty(RAN_AS, ranAs(about));
            about.addProperty("model", moved.toString());
        });
    }

    /** The name that the model's file has in the results and the texts. */
    private String ranAs(JsonObject description) {
        return description.has(RAN_AS) ? text(description, RAN_AS) : modelName();
    }

    private String modelName() {
        return model.replaceFirst(".*[/\\\\]", "");
    }

    /** Writes the run with one value of its description replaced. */
    void copy(Path target, String key, String value) throws IOException {
        copy(target, about -> about.addProperty(key, value));
    }

    private void copy(Path target, Consumer<JsonObject> change) throws IOException {
        AtomicFiles.write(target, reading(file, (zip, about) -> {
            change.accept(about);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    copy.write((entry.getName().equals(DESCRIPTION) ? about.toString() : entry(zip, entry.getName()))
                            .getBytes(StandardCharsets.UTF_8));
                }
            }
            return bytes.toByteArray();
        }));
    }

    private interface Reading<T> {
        T from(ZipFile zip, JsonObject description) throws IOException;
    }

    private static <T> T reading(Path file, Reading<T> reading) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            JsonObject description =
                    JsonParser.parseString(entry(zip, DESCRIPTION)).getAsJsonObject();
            if (member(description, "format").getAsInt() > FORMAT) {
                throw new IOException(file + " was kept by a later Refluo. Open it with that one.");
            }
            return reading.from(zip, description);
        } catch (ZipException
                | JsonParseException
                | IllegalStateException
                | NumberFormatException
                | UnsupportedOperationException
                | DateTimeParseException damaged) {
            throw new IOException(
                    file + " is no run that the workbench has kept, or is damaged. Export the run again.", damaged);
        }
    }

    private static String entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        try (InputStream content = zip.getInputStream(entry)) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static JsonElement member(JsonObject object, String key) {
        return Objects.requireNonNullElse(object.get(key), JsonNull.INSTANCE);
    }

    private static String text(JsonObject object, String key) {
        return member(object, key).getAsString();
    }
}
