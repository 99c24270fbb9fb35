package org.refluo.dsl.ide.edit;

import java.util.List;
import org.refluo.dsl.ide.grid.WeightRows;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;

/** What a declaration says when a form has just made it. It refers to the latest that the model has of each kind. */
final class NewDeclarations {
    private static final String FIVE_TERMS = """
            {
              very_low:  (0,    0,    0.25)
              low:       (0,    0.25, 0.5)
              medium:    (0.25, 0.5,  0.75)
              high:      (0.5,  0.75, 1)
              very_high: (0.75, 1,    1)
            }""";

    private NewDeclarations() {}

    static String stem(FormElement.Kind kind) {
        return switch (kind) {
            case PARAMETER -> "value";
            case CRITERION -> "aspect";
            case LOCATIONS -> "Sites";
            default -> Phrases.capitalised(kind.keyword());
        };
    }

    static String text(FormElement element, SymbolTable symbols) {
        List<String> criteria = symbols.all(CriterionDeclaration.class).stream()
                .map(criterion -> Spelling.name(criterion.getName()))
                .toList();
        String rest = switch (element.kind()) {
            case PARAMETER -> "= 0";
            case SCALE -> FIVE_TERMS;
            case CRITERION -> "maximize";
            case LOCATIONS -> "(latitude, longitude) {}";
            case WEIGHTS ->
                "by eigenvector {\n" + WeightRows.evenJudgments(criteria, "1").indent(2) + "}";
            case RANKING ->
                clause("of", symbols, LocationsDeclaration.class) + clause("using", symbols, WeightsDeclaration.class)
                        + "by topsis";
            case PLAN -> clause("of", symbols, NetworkDeclaration.class) + "{ minimize cost }";
            case UNITS, SCENARIO, NETWORK -> "{}";
        };
        return element.kind().keyword() + " " + Spelling.name(element.name()) + " " + rest;
    }

    private static String clause(String keyword, SymbolTable symbols, Class<? extends Declaration> type) {
        return symbols.all(type).stream()
                .reduce((earlier, later) -> later)
                .map(latest -> keyword + " " + Spelling.name(latest.getName()) + " ")
                .orElse("");
    }
}
