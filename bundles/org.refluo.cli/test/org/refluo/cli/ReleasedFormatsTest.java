package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.cli.Call.refluo;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder {@code released} holds a study as the first release stored and solved it. Never bring it up to date. */
class ReleasedFormatsTest {
    private static final Path STUDY = Call.ROOT.resolve("bundles/org.refluo.cli/test/released");
    private static final Path GRAMMAR = Call.ROOT.resolve("bundles/org.refluo.dsl/src/org/refluo/dsl/Refluo.xtext");
    private static final Pattern SWAPPED = Pattern.compile("\\b_\\w+");

    /** Their keys have to stay, but they hold times, a checksum, or words for people. */
    private static final Set<String> FREE_TO_DIFFER = Set.of("seconds", "version", "sha256", "description", "message");

    private static final Set<String> RELEASED_WORDS = Set.of("""
            accepts amount at available by capacity carrying class cost costs counted criterion decimal distances each
            encoding facility final fixed for from import indicator initial judge locations material max maximize min
            minimize network of offers on opening overall parameter passes period periods plan price process ranking require
            route scale scenario scenarios separator sheet single sink source stores supplies sweep top units using
            weights within""".split("\\s+"));

    /** Names with a meaning that the grammar does not list. */
    private static final List<String> NEW_BUILT_INS =
            List.of("year", "hours", "known", "score", "rank", "if", "abs", "round", "sqrt", "exp", "ln", "sum");

    @Test
    void everyKeyOfTheJsonKeepsItsValue() throws IOException {
        Call run =
                refluo("run", STUDY.resolve("model.rfl"), "--format", "json", "--solver", "auto", "--time-limit", "60");

        assertKept(saved(), JsonParser.parseString(run.out()), "");
    }

    @Test
    void theLayoutStillPlacesTheNodes(@TempDir Path folder) throws IOException {
        Call placed = refluo("diagram", STUDY.resolve("model.rfl"));

        assertThat(placed.err()).isEmpty();
        assertThat(height(placed)).isGreaterThan(640);
        assertThat(height(refluo("diagram", copy(folder, text -> text)))).isLessThan(640);
    }

    @Test
    void everyNewWordStillServesAsEveryKindOfName(@TempDir Path folder) throws IOException {
        List<String> names =
                matches(SWAPPED, Files.readString(STUDY.resolve("model.rfl"))).toList();
        List<String> words = Stream.concat(
                        matches(Pattern.compile("(?<=')[a-z]{2,}(?=')"), Files.readString(GRAMMAR)),
                        NEW_BUILT_INS.stream())
                .filter(word -> !RELEASED_WORDS.contains(word))
                .distinct()
                .toList();
        assertThat(words).contains("where", "size").hasSizeGreaterThanOrEqualTo(names.size());
        JsonElement objective = saved().getAsJsonObject()
                .getAsJsonObject("plans")
                .getAsJsonObject("Design")
                .getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .get("objective");

        for (int turn = 0; turn < words.size(); turn++) {
            int shift = turn;
            Path model = copy(
                    folder,
                    text -> SWAPPED.matcher(text)
                            .replaceAll(name -> words.get((names.indexOf(name.group()) + shift) % words.size())));
            Call run = refluo("run", model, "--only", "Design", "--format", "json");

            assertThat(run.exit()).as(run.err() + Files.readString(model)).isZero();
            assertKept(objective, run.json("plans.Design.runs.0.objective"), Files.readString(model));
        }
    }

    private static void assertKept(JsonElement old, JsonElement now, String path) {
        assertThat(now).as(path).isNotNull();
        if (old.isJsonObject()) {
            assertThat(now.getAsJsonObject().keySet())
                    .as(path)
                    .containsAll(old.getAsJsonObject().keySet());
            old.getAsJsonObject().entrySet().stream()
                    .filter(entry -> !FREE_TO_DIFFER.contains(entry.getKey()))
                    .forEach(entry -> assertKept(
                            entry.getValue(), now.getAsJsonObject().get(entry.getKey()), path + "." + entry.getKey()));
        } else if (old.isJsonArray()) {
            assertThat(now.getAsJsonArray()).as(path).hasSameSizeAs(old.getAsJsonArray());
            for (int index = 0; index < old.getAsJsonArray().size(); index++) {
                assertKept(old.getAsJsonArray().get(index), now.getAsJsonArray().get(index), path + "." + index);
            }
        } else if (old instanceof JsonPrimitive number && number.isNumber()) {
            assertThat(now.getAsDouble()).as(path).isCloseTo(number.getAsDouble(), within(1e-6));
        } else {
            assertThat(now).as(path).isEqualTo(old);
        }
    }

    private static Path copy(Path folder, UnaryOperator<String> change) throws IOException {
        for (String file : List.of("model.rfl", "yards.csv")) {
            Files.writeString(folder.resolve(file), change.apply(Files.readString(STUDY.resolve(file))));
        }
        return folder.resolve("model.rfl");
    }

    private static JsonElement saved() throws IOException {
        return JsonParser.parseString(Files.readString(STUDY.resolve("results.json")));
    }

    private static int height(Call diagram) {
        return Integer.parseInt(matches(Pattern.compile("(?<= height=\")\\d+"), diagram.out())
                .findFirst()
                .orElseThrow());
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).distinct();
    }
}
