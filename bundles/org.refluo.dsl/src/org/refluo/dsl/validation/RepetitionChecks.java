package org.refluo.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.FileOption;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.ScenarioList;
import org.refluo.dsl.model.Sweep;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** What can be said only once in a declaration or a block is not said twice, where one would silently win. */
final class RepetitionChecks {
    private RepetitionChecks() {}

    static void check(EObject element, DiagnosticCollector findings) {
        if (element instanceof CriterionDeclaration
                || element instanceof Assessment
                || element instanceof RankingDeclaration
                || element instanceof PlanDeclaration
                || element instanceof RequireStatement
                || element instanceof ColumnDeclaration
                || element instanceof FileSource
                || element instanceof RouteLinks) {
            checkClauses(element, findings);
        }
        Map<String, EObject> seen = new HashMap<>();
        for (EObject child : element.eContents()) {
            for (String subject : subjectsOf(child)) {
                EObject first = seen.putIfAbsent(subject, child);
                if (first != null && first != child) {
                    findings.error(
                            DiagnosticCodes.REPEATED,
                            subject + " already stands on line "
                                    + SourceFile.originOf(first).line() + ". Merge the two, or remove one.",
                            SourceFile.originOf(child));
                }
            }
        }
    }

    private static void checkClauses(EObject element, DiagnosticCollector findings) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            List<INode> clauses = feature.isMany() ? List.of() : NodeModelUtils.findNodesForFeature(element, feature);
            if (clauses.size() > 1) {
                findings.error(
                        DiagnosticCodes.REPEATED,
                        Suggestions.quoted(NodeModelUtils.getTokenText(clauses.get(1))) + " takes the place of "
                                + Suggestions.quoted(NodeModelUtils.getTokenText(clauses.get(0)))
                                + ", and there is room for only one. Remove the other.",
                        SourceFile.of(element).origin(clauses.get(1)));
            }
        }
    }

    /** What a statement settles, in words that can begin a message. */
    private static List<String> subjectsOf(EObject statement) {
        if (Statements.isStatement(statement)) {
            StatementType type = Statements.typeOf(statement);
            if (type.has(StatementType.Rule.ONCE_PER_MATERIAL) && statement instanceof ActivityStatement activity) {
                return activity.getMaterials().stream()
                        .map(material -> "'" + type.words() + " " + Spelling.name(material.getName()) + "'")
                        .toList();
            }
            return type.has(StatementType.Rule.REPEATABLE) ? List.of() : List.of("'" + type.words() + "'");
        }
        if (statement instanceof YieldRow row && row.getMaterial() != null) {
            String delay = row.getDelay() == null ? "0" : SourceFile.textOf(row.getDelay());
            return List.of(
                    "The yield of " + row.getMaterial().getName() + (delay.equals("0") ? "" : " after " + delay));
        }
        if (statement instanceof OverrideRow row && row.getParameter() != null) {
            return List.of("The value of " + row.getParameter().getName());
        }
        if (statement instanceof Sweep sweep && sweep.getParameter() != null) {
            return List.of("A sweep of " + sweep.getParameter().getName());
        }
        String keyword = keywordOf(statement);
        return keyword == null ? List.of() : List.of("'" + keyword + "'");
    }

    private static @Nullable String keywordOf(EObject statement) {
        if (statement instanceof FileOption option) {
            return option.getKeyword();
        }
        if (statement instanceof OptionRow row) {
            return row.getName() + ":";
        }
        boolean once = statement instanceof Periods
                || statement instanceof ScenarioList
                || statement instanceof UnitsDeclaration;
        return once ? SourceFile.textOf(statement).split("[^a-z]", 2)[0] : null;
    }
}
