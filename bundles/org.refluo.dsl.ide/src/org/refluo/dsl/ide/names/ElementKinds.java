package org.refluo.dsl.ide.names;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.SymbolTable;

/** The kind of each element that declares a name. */
public final class ElementKinds {
    private static final Map<Class<?>, ElementKind> DECLARED = Map.ofEntries(
            Map.entry(ParameterDeclaration.class, ElementKind.PARAMETER),
            Map.entry(ScenarioDeclaration.class, ElementKind.SCENARIO),
            Map.entry(ScaleDeclaration.class, ElementKind.SCALE),
            Map.entry(TermRow.class, ElementKind.TERM),
            Map.entry(CriterionDeclaration.class, ElementKind.CRITERION),
            Map.entry(LocationsDeclaration.class, ElementKind.LOCATIONS),
            Map.entry(RoadsDeclaration.class, ElementKind.LOCATIONS),
            Map.entry(LayerDeclaration.class, ElementKind.LOCATIONS),
            Map.entry(LinksDeclaration.class, ElementKind.LOCATIONS),
            Map.entry(RouteName.class, ElementKind.ROUTE),
            Map.entry(ColumnDeclaration.class, ElementKind.COLUMN),
            Map.entry(LocationRow.class, ElementKind.SITE),
            Map.entry(WeightsDeclaration.class, ElementKind.WEIGHTS),
            Map.entry(JudgeDeclaration.class, ElementKind.JUDGE),
            Map.entry(RankingDeclaration.class, ElementKind.RANKING),
            Map.entry(MaterialDeclaration.class, ElementKind.MATERIAL),
            Map.entry(SizeDeclaration.class, ElementKind.SIZE),
            Map.entry(NetworkDeclaration.class, ElementKind.NETWORK),
            Map.entry(IndicatorDeclaration.class, ElementKind.INDICATOR),
            Map.entry(PlanDeclaration.class, ElementKind.PLAN));

    private ElementKinds() {}

    public static Optional<ElementKind> declaredBy(EObject element) {
        if (element instanceof SiteRow row) {
            return SymbolTable.of(row)
                    .location(ColumnScopes.setOf(row), row.getName())
                    .filter(row::equals)
                    .map(first -> ElementKind.SITE);
        }
        return element instanceof NodeDeclaration node
                ? Optional.of(ElementKind.valueOf(node.getKeyword().toUpperCase(Locale.ROOT)))
                : Optional.ofNullable(DECLARED.get(element.eClass().getInstanceClass()));
    }

    /** For an element that is known to declare a name. */
    public static ElementKind of(EObject declaration) {
        return declaredBy(declaration).orElseThrow();
    }
}
