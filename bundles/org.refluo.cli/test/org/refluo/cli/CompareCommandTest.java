package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
    @TempDir
    Path folder;

    private Path result(String name, String model, Object... options) throws IOException {
        Object[] arguments = Stream.concat(
                        Stream.of("run", Samples.write(folder, model), "--format", "json"), Stream.of(options))
                .toArray();
        return Files.writeString(folder.resolve(name), Call.refluo(arguments).out());
    }

    @Test
    void itSaysWhatChangedInTheModelAndWhatCameOfIt() throws IOException {
        Path first = result("a.json", Samples.DEPOTS);
        Path second = result("b.json", Samples.DEPOTS.replace("19.84, 80", "19.84, 40"), "--set", "tonnes=110");
        // 40 + 2 × 110 against 50 + 2 × 100.
        assertThat(Call.refluo("compare", first, second).out().replaceAll("\\s+", " "))
                .contains(
                        "Base: cost rises by 10 EUR (4.0%); Depot Novi Sad opens, and Depot Čačak closes.",
                        "Cheap: Novi Sad is first in place of Čačak, and 2 ranks change.",
                        "Parameters: tonnes 100 110, set for this run",
                        "model.rfl read changed",
                        "Opening cost (EUR) 50 40 -10 -20.0%",
                        "Homes Depot Čačak glass 100 0 -100");
        Call json = Call.refluo("compare", first, second, "--format", "json");
        assertThat(json.json("plans.0.objective.change").getAsDouble()).isEqualTo(10);
        assertThat(json.json("plans.0.sites").getAsJsonArray()).hasSize(2);
        assertThat(Call.refluo("compare", first, second, "--format", "html").out())
                .contains("<svg", "Depot Novi Sad\nopens");
    }

    @Test
    void everyRunOfEveryMethodFindsItsCounterpart() throws IOException {
        Path all = result("all.json", Samples.DEPOTS + """
                scenario Low { tonnes: 50 }
                scenario High { tonnes: 200 }
                plan Range of Glass by interval { minimize cost  sweep tonnes: [90, 130], 999 }
                plan Fuzzy of Glass by cuts { minimize cost  levels: 0, 1  sweep tonnes: (90, 100, 110) }
                plan Hedge of Glass by stochastic { minimize cost  scenarios Low, High }
                plan Front of Glass { minimize cost  maximize opened(Depot) }
                """);
        Call call = Call.refluo("compare", all, all, "--format", "json");
        assertThat(call.json("plans").getAsJsonArray())
                .extracting(pair -> pair.getAsJsonObject().get("after").getAsString())
                .hasSize(14)
                .contains(
                        "Range (tonnes = [90, 130], worst)",
                        "Fuzzy (tonnes = (90, 100, 110), best at 1)",
                        "Hedge (on average)",
                        "Front (design 2)");
        assertThat(Call.refluo("compare", all, all).out())
                .startsWith("What the two results have in common is the same.");
    }

    @Test
    void resultsWithoutTheNewerKeysOrInUtf16AreRead() throws IOException {
        Path now = result("now.json", Samples.DEPOTS, "--set", "tonnes=200");
        JsonObject old = JsonParser.parseString(Files.readString(result("old.json", Samples.DEPOTS)))
                .getAsJsonObject();
        old.remove("assumptions");
        JsonObject plan = old.getAsJsonObject("plans").getAsJsonObject("Base");
        plan.getAsJsonArray("objectives").get(0).getAsJsonObject().remove("unit");
        plan.getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("sites")
                .forEach(site -> site.getAsJsonObject()
                        .keySet()
                        .retainAll(List.of(
                                "node", "site", "candidate", "openedIn", "throughput", "capacity", "utilisation")));
        Path earlier = Files.writeString(folder.resolve("old.json"), old.toString(), StandardCharsets.UTF_16);
        assertThat(Call.refluo("compare", earlier, now).out())
                .startsWith("Base: cost rises by 280 EUR (112.0%); Depot Novi Sad opens.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[1]",
                "{\"format\": 1}",
                "{\"format\": 2}",
                "material glass",
                "PK damaged",
                "{\"format\": 1, \"units\": 3}"
            })
    void whatIsNoResultIsNamed(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("wrong.json"), content);
        Call call = Call.refluo("compare", file, file);
        assertThat(call.exit()).isEqualTo(ExitCode.USAGE);
        assertThat(call.err()).contains("wrong.json").doesNotContain("Exception");
    }
}
