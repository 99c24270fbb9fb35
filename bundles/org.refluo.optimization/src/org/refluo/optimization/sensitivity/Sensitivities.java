package org.refluo.optimization.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;

/** The sensitivity of every run of a model's rankings, and how far those of one set of alternatives agree. */
public record Sensitivities(List<Sensitivity> runs, List<RankCorrelation> agreements, List<Consensus> consensus) {

    /** @param cancelled asked often and from several threads; once it is true, the runs not yet analysed are left out */
    public static Sensitivities of(List<RankingResult> rankings, BooleanSupplier cancelled) {
        return new Sensitivities(
                rankings.stream().flatMap(ranking -> ranking.runs().stream()).toList().parallelStream()
                        .flatMap(run -> Sensitivity.of(run, cancelled).stream())
                        .toList(),
                RankCorrelations.among(rankings),
                Consensus.among(rankings));
    }

    /** The analysis of this very run, if it was analysed. */
    public Optional<Sensitivity> of(RankingRun run) {
        return runs.stream().filter(sensitivity -> sensitivity.run() == run).findFirst();
    }
}
