package org.refluo.report.json;

import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.report.compare.ResultComparison;

/** The results of a model as one JSON document. */
public final class JsonReport {
    private static final int FORMAT = 1;

    private JsonReport() {}

    public static String of(ModelResult result) {
        PlanJson plans = new PlanJson(new SolutionJson(result::nameOf));
        Map<Boolean, List<RankingResult>> own = result.rankings().stream()
                .collect(Collectors.partitioningBy(ranking ->
                        !ranking.origin().isKnown() || ranking.origin().file().equals(result.file())));
        Function<RankingResult, JsonBuilder> rankings =
                ranking -> DecisionJson.ranking(ranking, result.sensitivities());
        JsonBuilder json = new JsonBuilder()
                .put("format", FORMAT)
                .put("version", ModelResult.VERSION)
                .put(
                        "inputs",
                        result.inputs(),
                        input -> new JsonBuilder()
                                .put("file", result.nameOf(input.file()))
                                .put("sha256", input.sha256()))
                .put(
                        "units",
                        new JsonBuilder()
                                .put("mass", result.units().mass())
                                .put("money", result.units().money()))
                .putNamed("weights", result.weights(), WeightsResult::name, DecisionJson::weights)
                .putNamed("rankings", own.getOrDefault(true, List.of()), RankingResult::name, rankings)
                .putNamed("importedRankings", own.getOrDefault(false, List.of()), RankingResult::name, rankings)
                .put("agreements", result.sensitivities().agreements(), SensitivityJson::of)
                .put("consensus", result.sensitivities().consensus(), SensitivityJson::of)
                .put(
                        "assumptions",
                        result.assumptions(),
                        value -> new JsonBuilder()
                                .put("subject", value.subject())
                                .put("name", value.name())
                                .put("value", value.value())
                                .put("comment", value.comment())
                                .at(value.origin(), result::nameOf))
                .putNamed("plans", result.plans(), PlanResult::name, plans::plan)
                .put(
                        "diagnostics",
                        result.diagnostics(),
                        diagnostic -> new JsonBuilder()
                                .put("severity", diagnostic.severity())
                                .put("code", diagnostic.code())
                                .put("message", diagnostic.message())
                                .at(diagnostic.origin(), result::nameOf));
        return document(json);
    }

    /** What changes from one result to another. */
    public static String of(ResultComparison comparison) {
        return document(new JsonBuilder()
                .put("format", FORMAT)
                .put(
                        "model",
                        comparison.modelChanges(),
                        change -> new JsonBuilder()
                                .put("what", change.what())
                                .put("before", change.before())
                                .put("after", change.after()))
                .put(
                        "plans",
                        comparison.plans(),
                        pair -> DifferenceJson.add(
                                new JsonBuilder()
                                        .put("before", pair.before().title())
                                        .put("after", pair.after().title()),
                                pair.difference()))
                .put(
                        "rankings",
                        comparison.rankings(),
                        pair -> new JsonBuilder()
                                .put("before", pair.before().title())
                                .put("after", pair.after().title())
                                .put(
                                        "ranks",
                                        pair.moves(),
                                        move -> new JsonBuilder()
                                                .put("name", move.subject())
                                                .put("before", move.before())
                                                .put("after", move.after())))
                .put("onlyBefore", JsonBuilder.words(comparison.unpaired(false)))
                .put("onlyAfter", JsonBuilder.words(comparison.unpaired(true))));
    }

    private static String document(JsonBuilder json) {
        return new GsonBuilder()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .setPrettyPrinting()
                        .create()
                        .toJson(json.element())
                + "\n";
    }
}
