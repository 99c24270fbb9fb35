package org.refluo.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;

/** Runs every check on the linked files of a model, none of which has a syntax error. */
public final class Validation {
    private Validation() {}

    /** @param files each after those that it imports */
    public static void check(List<SourceFile> files, LoweringContext lowering) {
        DiagnosticCollector findings = lowering.findings();
        SweepChecks sweeps = new SweepChecks();
        for (SourceFile file : files) {
            DuplicateChecks.check(file.root(), findings);
            NumberChecks.check(file, findings);
            for (EObject element : ModelTraversal.within(file.root(), EObject.class)) {
                sweeps.note(element);
                ListChecks.check(element, findings);
                if (element instanceof Reference reference) {
                    ReferenceChecks.check(reference, findings);
                } else if (!(element instanceof Expression)) {
                    RepetitionChecks.check(element, findings);
                    StatementChecks.check(element, findings);
                    TableChecks.check(element, findings);
                }
            }
        }
        sweeps.report(findings);
        List<ModelElement> elements = files.stream()
                .flatMap(file -> file.root().getElements().stream())
                .toList();
        elements.forEach(element -> findings.attempt(() -> ValueChecks.check(element, lowering)));
        RunChecks runs = new RunChecks(lowering);
        for (RankingDeclaration ranking : ModelTraversal.only(elements, RankingDeclaration.class)) {
            findings.attempt(() -> RankingChecks.check(ranking, lowering, runs));
        }
        NetworkValidation networks = new NetworkValidation();
        for (NetworkDeclaration network : ModelTraversal.only(elements, NetworkDeclaration.class)) {
            findings.attempt(() -> networks.check(network, lowering));
        }
        for (PlanDeclaration plan : ModelTraversal.only(elements, PlanDeclaration.class)) {
            new PlanChecks(plan, lowering, networks).check(runs);
        }
        lowering.files().reportFaults();
    }
}
