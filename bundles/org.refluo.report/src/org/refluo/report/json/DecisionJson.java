package org.refluo.report.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.ranking.JudgedColumn;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.weights.Weight;
import org.refluo.optimization.weights.WeightNode;
import org.refluo.optimization.weights.WeightsResult;

/** Weights and rankings as JSON. */
final class DecisionJson {
    private DecisionJson() {}

    static JsonBuilder weights(WeightsResult weights) {
        JsonBuilder values = new JsonBuilder();
        weights.weights().forEach(weight -> values.put(weight.criterion().name(), weight.value()));
        JsonBuilder json = new JsonBuilder()
                .put("method", weights.method().name())
                .put("values", values)
                .put("consistencyRatio", JsonNull.INSTANCE);
        if (weights.isHierarchy()) {
            json.put(
                    "hierarchy",
                    WeightNode.allOf(weights),
                    node -> new JsonBuilder()
                            .put("name", node.criterion().name())
                            .put("parent", node.parent())
                            .put("group", node.group() != null)
                            .put("local", node.local())
                            .put("global", node.global()));
        }
        if (!weights.panel().isEmpty()) {
            json.put("merge", weights.problem().merge())
                    .put("panel", weights.panel(), judge -> judge(judge, weights.local()));
        }
        return with(json, weights.details());
    }

    private static JsonBuilder judge(WeightsResult.JudgeWeights own, List<Weight> rows) {
        JsonBuilder values = new JsonBuilder();
        for (int at = 0; at < own.shares().size(); at++) {
            values.put(rows.get(at).criterion().name(), own.shares().get(at));
        }
        return new JsonBuilder()
                .put("name", own.judge().name())
                .put("weight", own.judge().weight())
                .put("values", own.shares().isEmpty() ? JsonNull.INSTANCE : values.element());
    }

    static JsonBuilder ranking(RankingResult ranking, Sensitivities sensitivities) {
        RankingRun first = ranking.runs().get(0);
        return new JsonBuilder()
                .put("method", ranking.method().name())
                .put("weights", first.problem().weights().name())
                .put("options", with(new JsonBuilder(), first.options()))
                .put("runs", ranking.runs(), run -> run(run, sensitivities));
    }

    private static JsonBuilder run(RankingRun run, Sensitivities sensitivities) {
        JsonBuilder json = JsonBuilder.run(run.setting()).put("options", with(new JsonBuilder(), run.options()));
        with(json, run.details()).put("alternatives", run.alternatives(), DecisionJson::alternative);
        List<WeightsResult> pairwise = run.problem().judged().stream()
                .filter(JudgedColumn.Pairwise.class::isInstance)
                .map(column -> ((JudgedColumn.Pairwise) column).priorities())
                .toList();
        json.put(
                        "excluded",
                        run.problem().excluded(),
                        one -> new JsonBuilder()
                                .put("name", one.name())
                                .put("fails", one.comparison())
                                .put("value", one.value()))
                .putNamed("ratings", pairwise, WeightsResult::name, DecisionJson::weights);
        sensitivities.of(run).ifPresent(sensitivity -> json.put("sensitivity", SensitivityJson.of(sensitivity)));
        return json;
    }

    private static JsonBuilder alternative(RankedAlternative ranked) {
        JsonBuilder json = new JsonBuilder()
                .put("name", ranked.name())
                .put("rank", ranked.rank())
                .put("score", ranked.score());
        return with(json, ranked.details());
    }

    private static JsonBuilder with(JsonBuilder json, List<MethodDetail> details) {
        details.forEach(detail -> json.put(detail.key(), value(detail)));
        return json;
    }

    private static JsonElement value(MethodDetail detail) {
        if (detail instanceof MethodDetail.Figure figure) {
            return JsonBuilder.number(figure.value());
        } else if (detail instanceof MethodDetail.Share share) {
            return JsonBuilder.number(share.value());
        } else if (detail instanceof MethodDetail.Shares shares) {
            return JsonBuilder.numbers(shares.value());
        } else if (detail instanceof MethodDetail.Flag flag) {
            return new JsonPrimitive(flag.value());
        } else if (detail instanceof MethodDetail.Fuzzy fuzzy) {
            return JsonBuilder.fuzzy(fuzzy.value());
        } else if (detail instanceof MethodDetail.Word word) {
            return new JsonPrimitive(word.value());
        } else if (detail instanceof MethodDetail.Names names) {
            return JsonBuilder.words(names.value());
        }
        return JsonBuilder.array(
                ((MethodDetail.Rows) detail).value(),
                row -> with(new JsonBuilder(), row).element());
    }
}
