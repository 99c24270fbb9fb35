package org.refluo.dsl.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.ScenarioList;
import org.refluo.dsl.model.Sweep;
import org.refluo.dsl.model.WeightRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.NameUse;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;

/** Warns of a sweep or a scenario whose runs must be alike, because its ranking or plan reads none of its parameters. */
final class SweepChecks {
    /** For each element at the top of a file, the declarations whose values it reads. */
    private final Map<EObject, Set<EObject>> reads = new HashMap<>();

    /** A data file can name these, so anything may read them. */
    private final List<EObject> shared = new ArrayList<>();

    private final Set<Declaration> owners = new LinkedHashSet<>();

    void note(EObject element) {
        if (element instanceof Reference reference) {
            NameResolver.uses(reference).stream()
                    .map(NameUse::target)
                    .filter(target -> target instanceof ParameterDeclaration
                            || target instanceof LocationsDeclaration
                            || target instanceof RankingDeclaration)
                    .forEach(target -> note(element, target));
        } else if (element instanceof ScaleDeclaration
                || element instanceof CriterionDeclaration
                || element instanceof RatingsDeclaration) {
            shared.add(element);
        } else if (element instanceof FileSource
                && ModelTraversal.enclosing(element, WeightsDeclaration.class) != null) {
            // The rows of a file may name any other weights.
            SymbolTable.of(element).all(WeightsDeclaration.class).forEach(group -> note(element, group));
        } else if (element instanceof Sweep || element instanceof ScenarioList) {
            owners.add((Declaration) element.eContainer());
        }
        if (element instanceof Declaration
                || element instanceof WeightRow
                || element instanceof Placement
                || element instanceof RouteLinks
                || element instanceof ScenarioList) {
            // A plan is solved under its own runs, whatever the ranking of those runs sets.
            element.eCrossReferences().stream()
                    .filter(target -> !(target instanceof PlanDeclaration))
                    .forEach(target -> note(element, target));
        }
    }

    private void note(EObject element, EObject target) {
        reads.computeIfAbsent(ModelTraversal.enclosing(element, ModelElement.class), reader -> new HashSet<>())
                .add(target);
    }

    /** Where there is an error, a misspelt name may be the very use that is missed. */
    void report(DiagnosticCollector findings) {
        for (Declaration owner : findings.hasErrors() ? Set.<Declaration>of() : owners) {
            Set<EObject> read = readBy(owner);
            for (Sweep sweep : ModelTraversal.only(owner.eContents(), Sweep.class)) {
                if (!read.contains(sweep.getParameter())) {
                    findings.warning(
                            DiagnosticCodes.NO_EFFECT,
                            "Nothing in " + owner.getName() + " uses "
                                    + sweep.getParameter().getName() + ", so every value gives the same result. "
                                    + remedy(owner),
                            SourceFile.originOf(sweep, ModelPackage.Literals.SWEEP__PARAMETER));
                }
            }

            for (ScenarioList list : ModelTraversal.only(owner.eContents(), ScenarioList.class)) {
                List<OverrideRow> rows = list.getScenarios().stream()
                        .flatMap(scenario -> scenario.getOverrides().stream())
                        .toList();
                if (!rows.isEmpty()
                        && rows.stream().map(OverrideRow::getParameter).noneMatch(read::contains)) {
                    findings.warning(
                            DiagnosticCodes.NO_EFFECT,
                            "Nothing in " + owner.getName()
                                    + " uses what these scenarios set, so all give the same result. " + remedy(owner),
                            SourceFile.nameOriginOf(list));
                }
            }
        }
    }

    private Set<EObject> readBy(Declaration owner) {
        Set<EObject> read = new HashSet<>();
        Deque<EObject> waiting = new ArrayDeque<>(shared);
        waiting.add(owner);
        while (!waiting.isEmpty()) {
            EObject next = waiting.pop();
            if (read.add(next)) {
                waiting.addAll(reads.getOrDefault(next, Set.of()));
            }
        }
        return read;
    }

    private static String remedy(Declaration owner) {
        if (owner instanceof RankingDeclaration ranking) {
            return ranking.getSubject() instanceof PlanDeclaration plan
                    ? "A ranking does not solve its plan again: move this into " + plan.getName() + "."
                    : "Use the parameter in a weight, a cell or an option.";
        }
        return "Use the parameter in a value; in a node, a column of the same name comes first.";
    }
}
