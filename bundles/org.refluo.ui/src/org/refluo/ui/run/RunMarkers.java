package org.refluo.ui.run;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.table.PlanTables;

/** What only a run can find wrong with a model, above all the statements that leave it without a plan. */
final class RunMarkers {
    private RunMarkers() {}

    /** @param checked what the model's check has marked already */
    static List<Diagnostic> of(ModelResult result, List<Diagnostic> checked) {
        Set<Diagnostic> findings = new LinkedHashSet<>(result.diagnostics());
        checked.forEach(findings::remove);
        for (PlanResult plan : result.plans()) {
            Map<Origin, Diagnostic> firstAtEachPlace = new LinkedHashMap<>();
            for (PlanRun run : plan.runs()) {
                for (PlanRun.Case one : run.cases()) {
                    causes(plan, run.label(one), one.solution())
                            .forEach(cause -> firstAtEachPlace.putIfAbsent(cause.origin(), cause));
                }
            }
            findings.addAll(firstAtEachPlace.values());
        }
        return List.copyOf(findings);
    }

    private static List<Diagnostic> causes(PlanResult plan, String run, Solution solution) {
        Explanation explanation = solution.explanation();
        if (explanation == null) {
            return List.of();
        }
        String status = PlanTables.status(solution.status());
        String subject = Phrases.heading(plan.name(), run) + " is " + status + ". ";
        return explanation.statements().stream()
                .map(statement ->
                        Diagnostic.warning(status, subject + Phrases.capitalised(statement.role()), statement.origin()))
                .toList();
    }
}
