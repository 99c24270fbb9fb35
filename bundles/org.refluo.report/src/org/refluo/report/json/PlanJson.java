package org.refluo.report.json;

import com.google.gson.JsonPrimitive;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.result.Assumption;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.WhatIfs;

/** A plan as JSON, each run in the shape of its method. */
record PlanJson(SolutionJson solutions) {
    JsonBuilder plan(PlanResult plan) {
        return new JsonBuilder()
                .put("method", plan.method())
                .put("network", plan.network())
                .put(
                        "objectives",
                        plan.objectives(),
                        goal -> new JsonBuilder()
                                .put("name", goal.name())
                                .put("maximize", goal.maximize())
                                .put("unit", goal.unit()))
                .put("options", JsonBuilder.map(plan.options(), JsonPrimitive::new))
                .put("runs", plan.runs(), run -> whatIfs(run(run), plan, run));
    }

    /** Each key stands only where the plan asks for it. */
    private JsonBuilder whatIfs(JsonBuilder json, PlanResult plan, PlanRun run) {
        if (plan.whatIfs().baseline() != null) {
            json.put(
                    "baseline",
                    BaselineDifference.of(plan, run),
                    found -> DifferenceJson.add(
                            new JsonBuilder()
                                    .put("plan", found.baseline())
                                    .put("case", found.label().isEmpty() ? null : found.label()),
                            found.difference()));
        }
        WhatIfs.Analysis analysis = plan.whatIfs().of(run);
        if (plan.options().containsKey("alternatives")) {
            json.put("alternatives", analysis.alternatives(), this::run);
        }
        if (plan.options().containsKey("explain")) {
            json.put(
                    "siteValues",
                    analysis.siteValues(),
                    value -> state(value.decision())
                            .put("status", value.status())
                            .put("objective", value.objective())
                            .put("instead", value.instead(), PlanJson::state));
        }
        return json;
    }

    private static JsonBuilder state(CandidateState state) {
        return new JsonBuilder()
                .put("node", state.node())
                .put("site", state.site())
                .put("open", state.open());
    }

    private JsonBuilder run(PlanRun run) {
        JsonBuilder json = JsonBuilder.run(run.setting());
        if (run instanceof PlanRun.Interval interval) {
            return range(json, interval.range());
        } else if (run instanceof PlanRun.Cuts cuts) {
            return json.put(
                    "cuts", cuts.cuts(), cut -> range(new JsonBuilder().put("level", cut.level()), cut.range()));
        } else if (run instanceof PlanRun.Satisfaction satisfaction) {
            json.put("satisfaction", satisfaction.satisfaction())
                    .put("tightObjective", satisfaction.tightObjective())
                    .put("looseObjective", satisfaction.looseObjective())
                    .put("tightLevel", satisfaction.tightLevel())
                    .put("nominalValues", satisfaction.nominalValues(), this::assumption);
            return solutions.add(json, satisfaction.solution());
        } else if (run instanceof PlanRun.Stochastic stochastic) {
            json.put("waitAndSee", stochastic.waitAndSee())
                    .put("meanValueDesign", stochastic.meanValueDesign())
                    .put("valueOfStochasticSolution", stochastic.valueOfStochasticSolution())
                    .put("valueOfPerfectInformation", stochastic.valueOfPerfectInformation());
            return design(json, stochastic.design());
        } else if (run instanceof PlanRun.Regret regret) {
            return design(json, regret.design());
        } else if (run instanceof PlanRun.Efficient efficient) {
            json.put("design", efficient.number()).put("objectives", JsonBuilder.numbers(efficient.objectives()));
            return solutions.add(json, efficient.solution());
        }
        return solutions.add(json, ((PlanRun.Nominal) run).solution());
    }

    private JsonBuilder range(JsonBuilder json, Range range) {
        JsonBuilder worst =
                new JsonBuilder().put("exact", range.exact()).put("values", range.worstValues(), this::assumption);
        return json.put("best", solutions.add(new JsonBuilder(), range.best()))
                .put("worst", solutions.add(worst, range.worst()));
    }

    private JsonBuilder design(JsonBuilder json, SharedDesign design) {
        json.put("status", design.status())
                .put("objective", design.objective())
                .put("bound", design.bound())
                .put("gap", design.gap())
                .put("solver", design.solver())
                .put("seconds", design.seconds())
                .put("opened", JsonBuilder.map(design.opened(), JsonBuilder::words))
                .put("scenarios", design.scenarios(), this::scenario);
        return solutions.explain(json, design.explanation());
    }

    private JsonBuilder scenario(SharedDesign.Scenario scenario) {
        JsonBuilder json = new JsonBuilder()
                .put("scenario", scenario.name().isEmpty() ? null : scenario.name())
                .put("probability", scenario.probability())
                .put("ownOptimum", scenario.ownOptimum())
                .put("regret", scenario.regret());
        return solutions.add(json, scenario.solution());
    }

    private JsonBuilder assumption(Assumption assumption) {
        return new JsonBuilder()
                .put("subject", assumption.subject())
                .put("range", JsonBuilder.value(assumption.range()))
                .put("value", assumption.value())
                .at(assumption.origin(), solutions.fileName());
    }
}
