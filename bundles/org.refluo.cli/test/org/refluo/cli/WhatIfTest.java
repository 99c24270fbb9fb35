package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds a plan's options against all 32 designs of a small network, each costed here. A design is a set of bits. */
class WhatIfTest {
    private static final String NETWORK = """
            material waste
            parameter growth = 1
            scenario Low { growth: 0.5 }
            scenario High { growth: 2 }
            locations Towns (x, tonnes, rent) {
              A: 0, 31, 410
              B: 11, 17, 330
              C: 23, 43, 570
              D: 37, 13, 260
              E: 52, 29, 490
            }
            network Line {
              source Town at Towns { supplies waste amount tonnes * growth }
              sink Yard at Towns { opening cost rent  accepts waste }
              sink Export { accepts waste cost 40 }
              route Town -> Yard { cost abs(from.x - to.x) }
              route Town -> Export
            }
            """;
    private static final String SITES = "ABCDE";
    private static final double[] X = {0, 11, 23, 37, 52};
    private static final double[] TONNES = {31, 17, 43, 13, 29};
    private static final double[] RENT = {410, 330, 570, 260, 490};

    @TempDir
    Path folder;

    private static boolean has(int design, int site) {
        return (design >> site & 1) == 1;
    }

    private static double cost(int design, double growth) {
        return IntStream.range(0, X.length)
                .mapToDouble(town -> (has(design, town) ? RENT[town] : 0)
                        + growth
                                * TONNES[town]
                                * IntStream.range(0, X.length)
                                        .filter(site -> has(design, site))
                                        .mapToDouble(site -> Math.abs(X[site] - X[town]))
                                        .reduce(40, Math::min))
                .sum();
    }

    private static double least(IntToDoubleFunction value, IntPredicate allowed) {
        return IntStream.range(0, 32).filter(allowed).mapToDouble(value).min().orElseThrow();
    }

    /** @param allowed the designs among which each scenario finds its own optimum */
    private static IntToDoubleFunction objective(String method, IntPredicate allowed) {
        return design -> switch (method) {
            case "stochastic" -> (cost(design, 0.5) + cost(design, 2)) / 2;
            case "regret" ->
                Math.max(
                        cost(design, 0.5) - least(other -> cost(other, 0.5), allowed),
                        cost(design, 2) - least(other -> cost(other, 2), allowed));
            default -> cost(design, 1);
        };
    }

    private static String plan(String name, String method, String options) {
        boolean shared = method.equals("stochastic") || method.equals("regret");
        return "plan " + name + " of Line by " + method + " {\n minimize cost\n gap: 0\n"
                + (shared ? "scenarios Low, High\n" : "") + options + "\n}\n";
    }

    private Call run(String plans, Object... options) throws IOException {
        return Call.refluo(Stream.concat(
                        Stream.of("run", Samples.write(folder, NETWORK + plans), "--format", "json"),
                        Stream.of(options))
                .toArray());
    }

    /** What holds the objective and the sites of a plan's first run. */
    private static JsonObject outcome(Call call, String plan, String method) {
        assertThat(call.exit()).as(call.err()).isZero();
        String part = method.equals("interval") ? ".worst" : method.equals("cuts") ? ".cuts.0.best" : "";
        return call.json("plans." + plan + ".runs.0" + part).getAsJsonObject();
    }

    private static int design(JsonElement outcome) {
        return outcome.getAsJsonObject().getAsJsonObject("opened").getAsJsonArray("Yard").asList().stream()
                .mapToInt(site -> 1 << SITES.indexOf(site.getAsString()))
                .sum();
    }

    private static void assertObjective(JsonElement outcome, double expected) {
        assertThat(outcome.getAsJsonObject().get("objective").getAsDouble()).isCloseTo(expected, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nominal", "interval", "cuts", "satisfaction", "stochastic", "regret"})
    void fixedSitesAndRequirementsHoldForTheirPlanAlone(String method) throws IOException {
        Call call = run(plan("Fixed", method, "open: Yard.B, Yard.D  closed: Yard.C")
                + plan("Few", method, "require opened(Yard) <= 1")
                + plan("Free", method, ""));
        IntPredicate fixed = design -> (design & 0b01110) == 0b01010;
        IntPredicate few = design -> Integer.bitCount(design) <= 1;
        assertObjective(outcome(call, "Fixed", method), least(objective(method, fixed), fixed));
        assertThat(fixed).accepts(design(outcome(call, "Fixed", method)));
        assertObjective(outcome(call, "Few", method), least(objective(method, few), few));
        assertObjective(outcome(call, "Free", method), least(objective(method, any -> true), any -> true));

        Call flags = run(plan("P", method, "closed: Yard.B"), "--open", "Yard.B,Yard.D", "--closed", "Yard.C");
        assertObjective(outcome(flags, "P", method), least(objective(method, fixed), fixed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nominal", "interval", "cuts", "satisfaction", "stochastic", "regret"})
    void aGivenDesignIsCostedAndABaselineSubtracted(String method) throws IOException {
        Call call = run(plan("Today", "nominal", "open: Yard.B  closed: Yard")
                + plan("Kept", method, "design: Today")
                + plan("Best", method, "baseline: Kept"));
        IntToDoubleFunction value = objective(method, any -> true);
        assertThat(design(outcome(call, "Kept", method))).isEqualTo(0b00010);
        assertObjective(outcome(call, "Kept", method), value.applyAsDouble(0b00010));
        int best = design(outcome(call, "Best", method));
        // The first difference is that of the mean under stochastic, and of the first scenario under regret.
        IntToDoubleFunction first = method.equals("regret") ? design -> cost(design, 0.5) : value;
        assertThat(call.json("plans.Best.runs.0.baseline.0.objective.change").getAsDouble())
                .isCloseTo(first.applyAsDouble(best) - first.applyAsDouble(0b00010), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nominal", "satisfaction", "stochastic", "regret"})
    void eachSiteValueIsTheOptimumWithThatSiteReversed(String method) throws IOException {
        JsonObject run = outcome(run(plan("P", method, "explain: sites")), "P", method);
        IntToDoubleFunction value = objective(method, any -> true);
        int best = design(run);
        assertThat(run.getAsJsonArray("siteValues")).hasSize(5).allSatisfy(entry -> {
            JsonObject reversal = entry.getAsJsonObject();
            int site = SITES.indexOf(reversal.get("site").getAsString());
            assertThat(reversal.get("open").getAsBoolean()).isEqualTo(has(best, site));
            assertObjective(reversal, least(value, design -> has(design, site) != has(best, site)));
            int changed = reversal.getAsJsonArray("instead").asList().stream()
                    .mapToInt(other -> 1
                            << SITES.indexOf(other.getAsJsonObject().get("site").getAsString()))
                    .sum();
            assertObjective(reversal, value.applyAsDouble(best ^ changed ^ 1 << site));
        });
    }

    @ParameterizedTest
    @CsvSource({"nominal, 0.15", "satisfaction, 0.15", "stochastic, 0.15", "regret, 1"})
    void eachAlternativeIsAsFarFromThoseBeforeAsTheToleranceAllows(String method, double tolerance) throws IOException {
        JsonObject run = outcome(run(plan("P", method, "alternatives: 3  tolerance: " + tolerance)), "P", method);
        IntToDoubleFunction value = objective(method, any -> true);
        double most = least(value, any -> true) * (1 + tolerance);
        List<Integer> earlier = new ArrayList<>(List.of(design(run)));
        IntToDoubleFunction nearness = design -> -earlier.stream()
                .mapToInt(other -> Integer.bitCount(other ^ design))
                .min()
                .orElseThrow();
        IntPredicate good = design -> value.applyAsDouble(design) <= most;
        JsonArray alternatives = run.getAsJsonArray("alternatives");
        assertThat(alternatives).isNotEmpty().hasSize((int)
                Math.min(3, IntStream.range(0, 32).filter(good).count() - 1));
        for (JsonElement alternative : alternatives) {
            int design = design(alternative);
            assertObjective(alternative, value.applyAsDouble(design));
            assertThat(good).accepts(design);
            assertThat(nearness.applyAsDouble(design)).isEqualTo(least(nearness, good));
            earlier.add(design);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interval | alternatives: 2 | has a design for each of its cases
            cuts | explain: sites | has a design for each of its cases
            nominal | explain: sites  minimize opened(Yard) | A trade-off has many designs
            nominal | tolerance: 1% | Add 'alternatives: 3'
            nominal | open: Yard.A  closed: Yard.A | cannot be both open and closed
            nominal | open: A | as in Node.A
            nominal | open: Yard.F | Yard has no site
            nominal | closed: Town.A | are always open
            nominal | baseline: P | not its own baseline
            nominal | design: Other  open: Yard.A | 'design' settles every site
            nominal | design: Other | 2 different designs
            """)
    void whatHasNoMeaningIsRefusedAtItsPlace(String method, String options, String cause) throws IOException {
        Call call = run(plan("P", method, options) + plan("Other", "nominal", "scenarios Low, High"));
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains("model.rfl:" + (NETWORK.lines().count() + 4), cause);
    }

    @Test
    void theFlagsSpareTheBaselineAndNameWhatTheyCannotFind() throws IOException {
        String plans = plan("Today", "nominal", "open: Yard.B  closed: Yard") + plan("P", "nominal", "baseline: Today");
        Call call = run(plans, "--closed", "Yard", "--open", "Yard.E");
        assertThat(design(outcome(call, "Today", "nominal"))).isEqualTo(0b00010);
        assertThat(design(outcome(call, "P", "nominal"))).isEqualTo(0b10000);
        Call wrong = run(plans, "--open", "E");
        assertThat(wrong.exit()).isEqualTo(2);
        assertThat(wrong.err()).contains("Yard.E");
    }

    @Test
    void theReportSaysWhatAPlanWasToldAndOffersNoRunnerUpThatBreaksIt() throws IOException {
        Path out = folder.resolve("out");
        run(
                plan("P", "nominal", "open: Yard.B, Yard.D  explain: sites  require opened(Yard) <= 4")
                        + plan("Free", "nominal", ""),
                "--out",
                out);
        String report = Files.readString(out.resolve("report.html"));
        assertThat(report)
                .contains(
                        "told to keep Yard B and D open.",
                        "least cost, with Yard B and D open, where opened(Yard) &lt;= 4");
        String runnersUp = report.substring(report.indexOf("<h4>Runners-up"), report.indexOf("<h4>Plans compared"));
        assertThat(runnersUp).contains("Yard").doesNotContainPattern("\\b[BD]\\b");
    }

    @Test
    void theFirstPagesSayWhereTheRecommendedSitesFail() throws IOException {
        Path out = folder.resolve("out");
        run(
                plan("P", "nominal", "")
                        + plan(
                                "Stress",
                                "nominal",
                                "design: P  scenarios Low, High  require inflow(Yard) + inflow(Export) <= 150"),
                "--out",
                out);
        assertThat(Files.readString(out.resolve("report.html")).split("<nav")[0])
                .contains(
                        "Stress tries these sites under other assumptions. In the one of 2 runs that has a plan",
                        "Has no plan for",
                        "<td>High</td>")
                .doesNotContain("was not tried");
    }

    @ParameterizedTest
    @CsvSource({"nominal, true", "stochastic, false"})
    void aBaselineWithoutThePlansScenariosIsPointedOut(String method, boolean unlike) throws IOException {
        Path model = Samples.write(
                folder, NETWORK + plan("Today", method, "closed: Yard") + plan("P", "stochastic", "baseline: Today"));
        assertThat(Call.refluo("run", model).out().contains("Today was solved for the model's own values"))
                .isEqualTo(unlike);
    }

    @Test
    void theCostPerTonneLeavesOutWhatIsBought() throws IOException {
        Path out = folder.resolve("out");
        Call.refluo("run", Samples.write(folder, """
                units { mass: "t"  money: "EUR" }
                material waste, lime, slag
                network Kiln {
                  source Town { supplies waste amount 10 }
                  source Quarry { offers lime cost 7 }
                  facility Oven { process waste: 50%, lime: 50% -> slag: 1 }
                  sink Tip { accepts slag }
                  route Town, Quarry -> Oven
                  route Oven -> Tip
                }
                plan P of Kiln { minimize cost }
                """), "--out", out);
        assertThat(out.resolve("report.html")).content().containsPattern("Cost per t collected</dt>\\s*<dd>7 EUR");
    }

    @Test
    void theManualHasEveryKey() throws IOException {
        Call call = run(plan("Today", "nominal", "closed: Yard")
                + plan("P", "nominal", "baseline: Today  explain: sites  alternatives: 1"));
        String manual = Files.readString(Call.ROOT.resolve("docs/command-line.md"));
        for (String path : List.of("", ".baseline.0", ".siteValues.0")) {
            assertThat(call.json("plans.P.runs.0" + path).getAsJsonObject().keySet())
                    .allSatisfy(key -> assertThat(manual).contains("`" + key + "`"));
        }
    }
}
