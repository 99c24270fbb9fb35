package org.refluo.report.json;

import com.google.gson.JsonNull;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.sensitivity.Acceptability;
import org.refluo.optimization.sensitivity.Consensus;
import org.refluo.optimization.sensitivity.RankCorrelation;
import org.refluo.optimization.sensitivity.RankReversals;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.sensitivity.WeightRange;
import org.refluo.optimization.sensitivity.WinningMargin;

/** The sensitivity of rankings as JSON. */
final class SensitivityJson {
    private SensitivityJson() {}

    static JsonBuilder of(Sensitivity sensitivity) {
        JsonBuilder json = new JsonBuilder()
                .put("weightRanges", sensitivity.weightRanges(), range -> range("criterion", range))
                .put("groupRanges", sensitivity.groupRanges(), range -> range("group", range))
                .put("reversals", reversals(sensitivity.reversals()))
                .put(
                        "judges",
                        sensitivity.judges(),
                        one -> new JsonBuilder()
                                .put("name", one.judge())
                                .put("without", one.without())
                                .put("alone", one.alone())
                                .put("decisive", one.decisive()))
                .put(
                        "disagreements",
                        sensitivity.disagreements(),
                        one -> new JsonBuilder()
                                .put("name", one.alternative())
                                .put("criterion", one.criterion())
                                .put("lowest", one.lowest().judge())
                                .put("highest", one.highest().judge())
                                .put("spread", one.spread()))
                .put("acceptability", acceptability(sensitivity.acceptability()))
                .put(
                        "dominated",
                        sensitivity.dominated(),
                        one -> new JsonBuilder()
                                .put("name", one.alternative().name())
                                .put("by", one.by().name()));
        WinningMargin lead = sensitivity.lead();
        return lead == null ? json.put("lead", JsonNull.INSTANCE) : json.put("lead", lead(lead));
    }

    static JsonBuilder of(RankCorrelation agreement) {
        return new JsonBuilder()
                .put("first", run(agreement.first()))
                .put("second", run(agreement.second()))
                .put("spearman", agreement.spearman())
                .put("kendall", agreement.kendall())
                .put("sameWinner", agreement.sameWinner());
    }

    static JsonBuilder of(Consensus consensus) {
        return new JsonBuilder()
                .put("of", consensus.subject())
                .put("rankings", consensus.runs(), SensitivityJson::run)
                .put("majority", consensus.majority())
                .put(
                        "alternatives",
                        consensus.places(),
                        place -> new JsonBuilder()
                                .put("name", place.alternative().name())
                                .put("rank", place.rank())
                                .put("meanPlace", place.meanPlace())
                                .put("ranks", JsonBuilder.array(place.ranks(), JsonBuilder::number)));
    }

    private static JsonBuilder range(String subject, WeightRange range) {
        return new JsonBuilder()
                .put(subject, range.criterion().name())
                .put("weight", range.weight())
                .put("low", range.low())
                .put("high", range.high())
                .put("below", range.below())
                .put("above", range.above());
    }

    private static JsonBuilder reversals(RankReversals reversals) {
        return new JsonBuilder()
                .put("tried", reversals.tried())
                .put(
                        "found",
                        reversals.found(),
                        one -> new JsonBuilder()
                                .put("removed", one.removed().name())
                                .put("rises", one.rises().name())
                                .put("falls", one.falls().name())
                                .put("changesWinner", one.changesWinner()));
    }

    private static JsonBuilder run(RankingRun run) {
        return JsonBuilder.run(run.setting()).put("ranking", run.problem().name());
    }

    private static JsonBuilder acceptability(Acceptability acceptability) {
        return new JsonBuilder()
                .put("samples", acceptability.samples())
                .put("valueDraws", acceptability.valueDraws())
                .put("spread", acceptability.spread())
                .put("seed", acceptability.seed())
                .put(
                        "alternatives",
                        acceptability.standings(),
                        standing -> new JsonBuilder()
                                .put("name", standing.alternative().name())
                                .put("shares", JsonBuilder.numbers(standing.shares())));
    }

    private static JsonBuilder lead(WinningMargin lead) {
        JsonBuilder contributions = new JsonBuilder();
        lead.contributions().forEach(part -> contributions.put(part.criterion().name(), part.value()));
        return new JsonBuilder()
                .put("first", lead.first().name())
                .put("second", lead.second().name())
                .put("gap", lead.gap())
                .put("contributions", contributions);
    }
}
