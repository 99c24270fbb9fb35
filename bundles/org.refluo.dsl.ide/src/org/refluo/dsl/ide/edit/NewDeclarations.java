package org.refluo.dsl.ide.edit;

import java.util.List;
import java.util.Optional;
import org.refluo.dsl.ide.grid.WeightRows;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.LocationTable;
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

    /** Nobody compares more locations than this pair by pair. */
    private static final int MOST_COMPARED = 15;

    private NewDeclarations() {}

    static String stem(FormElement.Kind kind) {
        return switch (kind) {
            case PARAMETER -> "value";
            case CRITERION -> "aspect";
            case LOCATIONS -> "Sites";
            default -> Phrases.capitalised(kind.keyword());
        };
    }

    /** The first that is no column of the latest location set. */
    static Optional<String> unratedCriterion(SymbolTable symbols) {
        List<String> columns = latest(symbols, LocationsDeclaration.class)
                .map(set -> LocationTable.columnNames(set, symbols.models().get(0)))
                .orElse(List.of());
        return symbols.all(CriterionDeclaration.class).stream()
                .map(Declaration::getName)
                .filter(name -> !columns.contains(name))
                .findFirst();
    }

    static String text(FormElement element, LoadedModel model) {
        SymbolTable symbols = model.symbols();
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
            case RATINGS -> {
                List<String> sites = latest(symbols, LocationsDeclaration.class).stream()
                        .flatMap(set -> model.locations(set).sites().stream())
                        .limit(MOST_COMPARED)
                        .map(Spelling::name)
                        .toList();
                yield clause("of", symbols, LocationsDeclaration.class) + "by eigenvector {\n"
                        + WeightRows.evenJudgments(sites, "1").indent(2) + "}";
            }
            case RANKING ->
                clause("of", symbols, LocationsDeclaration.class) + clause("using", symbols, WeightsDeclaration.class)
                        + "by topsis";
            case PLAN -> clause("of", symbols, NetworkDeclaration.class) + "{ minimize cost }";
            case UNITS, SCENARIO, NETWORK -> "{}";
        };
        return element.kind().keyword() + " " + Spelling.name(element.name()) + " " + rest;
    }

    private static String clause(String keyword, SymbolTable symbols, Class<? extends Declaration> type) {
        return latest(symbols, type)
                .map(latest -> keyword + " " + Spelling.name(latest.getName()) + " ")
                .orElse("");
    }

    private static <T extends Declaration> Optional<T> latest(SymbolTable symbols, Class<T> type) {
        return symbols.all(type).stream().reduce((earlier, later) -> later);
    }
}
