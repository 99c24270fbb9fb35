package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.ScenarioList;
import org.refluo.dsl.model.Sweep;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Environment;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.value.Uncertain;

/** One combination of the scenarios and sweeps of a ranking or plan. */
public record RunVariant(RunSetting setting, Environment scenario, Map<ParameterDeclaration, Uncertain> swept) {
    /** Scenarios outermost, then the sweeps as written; one run where there are neither. */
    public static List<RunVariant> allOf(Declaration owner, LoweringContext lowering) {
        List<Sweep> sweeps = ModelTraversal.only(owner.eContents(), Sweep.class);
        sweeps.forEach(CrossReferences::require);
        List<ScenarioDeclaration> scenarios = scenariosOf(owner);
        double count = Math.max(1, scenarios.size());
        for (Sweep sweep : sweeps) {
            count *= sweep.getValues().size();
        }
        if (count > ModelLimits.RUNS) {
            throw new ModelException(ModelLimits.exceeded(
                    "The scenarios and sweeps of " + ModelTraversal.nameOf(owner) + " come to",
                    ModelLimits.RUNS,
                    "runs",
                    "Each sweep multiplies them: sweep fewer values, or one parameter at a time.",
                    SourceFile.nameOriginOf(owner)));
        }
        List<RunVariant> runs = new ArrayList<>();
        if (scenarios.isEmpty()) {
            runs.addAll(swept(null, sweeps, lowering));
        }
        for (ScenarioDeclaration scenario : scenarios) {
            runs.addAll(swept(scenario.getName(), sweeps, lowering.in(under(scenario, lowering.environment()))));
        }
        return runs;
    }

    public static List<ScenarioDeclaration> scenariosOf(Declaration owner) {
        List<ScenarioList> lists = ModelTraversal.only(owner.eContents(), ScenarioList.class);
        lists.forEach(CrossReferences::require);
        return lists.stream().flatMap(list -> list.getScenarios().stream()).toList();
    }

    public static Environment under(ScenarioDeclaration scenario, Environment below) {
        Map<ParameterDeclaration, Expression> overrides = new HashMap<>();
        for (OverrideRow row : scenario.getOverrides()) {
            CrossReferences.require(row);
            row.getValues().stream().findFirst().ifPresent(value -> overrides.put(row.getParameter(), value));
        }
        return below.withExpressions(overrides);
    }

    /** A new one at each call, so that what a run has computed does not outlive it. */
    public Environment environment() {
        return scenario.withValues(swept);
    }

    /** Lowers something under this run's parameters; a fault names the run. */
    public <T> T lower(LoweringContext base, Function<LoweringContext, T> step) {
        try {
            return step.apply(base.in(environment()));
        } catch (ModelException fault) {
            throw new ModelException(setting.named(fault.diagnostic()));
        }
    }

    private static List<RunVariant> swept(@Nullable String scenario, List<Sweep> sweeps, LoweringContext lowering) {
        List<RunVariant> runs =
                List.of(new RunVariant(new RunSetting(scenario, Map.of()), lowering.environment(), Map.of()));
        for (Sweep sweep : sweeps) {
            List<Uncertain> values = lowering.findings().map(sweep.getValues(), lowering::constant);
            warnOfRepeats(sweep, values, lowering);
            runs = runs.stream()
                    .flatMap(run -> values.stream().map(value -> run.with(sweep.getParameter(), value)))
                    .toList();
        }
        return runs;
    }

    private static void warnOfRepeats(Sweep sweep, List<Uncertain> values, LoweringContext lowering) {
        Set<Uncertain> seen = new HashSet<>();
        for (int at = 0; at < values.size(); at++) {
            if (!seen.add(values.get(at))) {
                lowering.findings()
                        .warning(
                                DiagnosticCodes.REPEATED,
                                "The sweep already has this value, so two runs are alike. Remove one.",
                                SourceFile.originOf(sweep.getValues().get(at)));
            }
        }
    }

    private RunVariant with(ParameterDeclaration parameter, Uncertain value) {
        Map<String, Uncertain> named = new LinkedHashMap<>(setting.parameters());
        named.put(parameter.getName(), value);
        Map<ParameterDeclaration, Uncertain> values = new HashMap<>(swept);
        values.put(parameter, value);
        return new RunVariant(new RunSetting(setting.scenario(), Collections.unmodifiableMap(named)), scenario, values);
    }
}
