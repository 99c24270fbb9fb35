package org.refluo.optimization.plan.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's runs are compared with.
 *
 * @param baseline the plan that its {@code baseline} option names
 * @param given whether it chooses no site, since all are fixed or are those of another plan
 * @param fixed the candidates that it is told to keep open or closed, as they are kept
 * @param analyses one for each run that was asked for alternatives or site values and has a plan
 */
public record WhatIfs(
        @Nullable PlanResult baseline, boolean given, List<CandidateState> fixed, List<Analysis> analyses) {
    public static final WhatIfs NONE = new WhatIfs(null, false, List.of(), List.of());

    /**
     * The designs that were tried beside a run's own.
     *
     * @param tolerance the share of the objective within which alternatives were sought; null if none were
     * @param alternatives in the order in which they were found, each in the shape of the run
     * @param siteValues one for each candidate, the cheapest to reverse first; empty unless they were asked for
     */
    public record Analysis(
            PlanRun run, @Nullable Double tolerance, List<PlanRun> alternatives, List<SiteReversal> siteValues) {}

    public Analysis of(PlanRun run) {
        return analyses.stream()
                .filter(analysis -> analysis.run == run)
                .findFirst()
                .orElseGet(() -> new Analysis(run, null, List.of(), List.of()));
    }
}
