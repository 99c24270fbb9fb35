package org.refluo.dsl.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Origin;

/** No two things of one kind have one name where both can be named. */
final class DuplicateChecks {
    private DuplicateChecks() {}

    static void check(Model model, DiagnosticCollector findings) {
        checkDeclarations(model, findings);
        ModelTraversal.only(model.getElements(), RatingsDeclaration.class)
                .forEach(ratings -> checkMembers(ratings, findings));
        ModelTraversal.within(model, SiteRow.class).forEach(row -> requireName(row, findings));
        for (Declaration declaration : ModelTraversal.only(model.getElements(), Declaration.class)) {
            checkMembers(declaration, findings);
            for (RouteName label : declaration instanceof NetworkDeclaration network
                    ? MeasureArguments.routeNames(network)
                    : List.<RouteName>of()) {
                requireName(label, findings);
                SymbolTable.of(model)
                        .member(declaration, NodeDeclaration.class, label.getName())
                        .ifPresent(node -> report(label, node, SourceFile.originOf(label), findings));
            }
            ModelTraversal.only(declaration.eContents(), NodeDeclaration.class)
                    .forEach(node -> checkMembers(node, findings));
        }
    }

    private static void checkMembers(EObject owner, DiagnosticCollector findings) {
        Map<List<Object>, EObject> seen = new HashMap<>();
        for (EObject member : owner.eContents()) {
            String name = ModelTraversal.nameOf(member);
            boolean named = !(member instanceof Expression || member instanceof OptionRow || member instanceof SiteRow)
                    && member.eClass().getEStructuralFeature("name") != null;
            EObject first = named ? seen.putIfAbsent(List.of(member.eClass(), name), member) : null;
            if (first != null) {
                report(member, first, SourceFile.nameOriginOf(member), findings);
            } else if (named) {
                requireName(member, findings);
            }
        }
    }

    /** The imported declarations go first, so that the file's own are blamed. */
    private static void checkDeclarations(Model model, DiagnosticCollector findings) {
        List<EObject> declarations = new ArrayList<>(SymbolTable.of(model).declarations());
        declarations.sort(Comparator.comparing(declaration -> EcoreUtil.getRootContainer(declaration) == model));
        Map<List<Object>, EObject> seen = new HashMap<>();
        for (EObject declaration : declarations) {
            boolean own = EcoreUtil.getRootContainer(declaration) == model;
            for (Object space : spacesOf(declaration)) {
                EObject first = seen.putIfAbsent(List.of(space, ModelTraversal.nameOf(declaration)), declaration);
                if (first != null && (own || (isApart(first, declaration) && isApart(declaration, first)))) {
                    report(declaration, first, SourceFile.nameOriginOf(declaration), findings);
                    break;
                }
            }
            if (own) {
                requireName(declaration, findings);
            }
        }
    }

    /** Location sets share their names with rankings, after {@code at}, and with plans, after {@code of}. */
    private static List<Object> spacesOf(EObject declaration) {
        return declaration instanceof LocationsDeclaration
                ? List.of(ModelPackage.Literals.RANKING_DECLARATION, ModelPackage.Literals.PLAN_DECLARATION)
                : List.of(declaration.eClass());
    }

    /** Whether the file of one does not see the other, so that checking that file does not find the pair. */
    private static boolean isApart(EObject one, EObject other) {
        return !SymbolTable.of(one).models().contains(EcoreUtil.getRootContainer(other));
    }

    private static void requireName(EObject element, DiagnosticCollector findings) {
        if (ModelTraversal.nameOf(element).isBlank()) {
            findings.error(
                    DiagnosticCodes.INCOMPLETE,
                    "This name is empty. Write one between the quotes.",
                    SourceFile.nameOriginOf(element));
        }
    }

    private static void report(EObject second, EObject first, Origin origin, DiagnosticCollector findings) {
        Origin earlier = SourceFile.nameOriginOf(first);
        String file = earlier.file().equals(origin.file())
                ? ""
                : " of " + origin.file().resolveSibling("").relativize(earlier.file());
        findings.error(
                DiagnosticCodes.DUPLICATE_NAME,
                "There is already " + ModelTraversal.aKindOf(first) + " called "
                        + Spelling.name(ModelTraversal.nameOf(second)) + ", on line " + earlier.line() + file
                        + ". Rename or remove one of them.",
                origin);
    }
}
