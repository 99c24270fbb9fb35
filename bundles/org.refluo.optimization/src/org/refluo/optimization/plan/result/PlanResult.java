package org.refluo.optimization.plan.result;

import java.util.List;
import java.util.Map;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Numbers;

/**
 * All runs of a plan.
 *
 * @param objectives as the first run has them; a trade-off has two
 * @param options the method's options in force, as text
 * @param whatIfs what the plan is compared with
 */
public record PlanResult(
        String name,
        String network,
        String method,
        List<Goal> objectives,
        Map<String, String> options,
        List<PlanRun> runs,
        List<Diagnostic> warnings,
        Origin origin,
        WhatIfs whatIfs) {
    /** A plan that is compared with nothing. */
    public PlanResult(
            String name,
            String network,
            String method,
            List<Goal> objectives,
            Map<String, String> options,
            List<PlanRun> runs,
            List<Diagnostic> warnings,
            Origin origin) {
        this(name, network, method, objectives, options, runs, warnings, origin, WhatIfs.NONE);
    }

    /**
     * @param name what is optimized, as the model writes it
     * @param unit empty where it is not known
     */
    public record Goal(String name, boolean maximize, String unit) {

        /** Such as {@code cost (EUR)}. */
        public String heading() {
            return Phrases.heading(name, unit);
        }

        /** Such as {@code 1,200 EUR}. */
        public String amount(double value) {
            return (Numbers.amount(value) + " " + unit).strip();
        }
    }

    /** Whether every solution of every run holds a plan. */
    public boolean isSolved() {
        return runs.stream()
                .flatMap(run -> run.cases().stream())
                .allMatch(one -> one.solution().hasPlan());
    }

    public PlanResult against(PlanResult baseline) {
        return new PlanResult(
                name,
                network,
                method,
                objectives,
                options,
                runs,
                warnings,
                origin,
                new WhatIfs(baseline, whatIfs.given(), whatIfs.fixed(), whatIfs.analyses()));
    }
}
