package org.refluo.dsl.load;

import java.util.HashMap;
import java.util.Map;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.lowering.CriteriaLowering;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Characters;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/** The values that {@code --set} gives to parameters. */
final class Overrides {
    private Overrides() {}

    static LoweringContext apply(Map<String, String> written, Model model, LoweringContext lowering) {
        Map<ParameterDeclaration, Uncertain> values = new HashMap<>();
        written.forEach((name, text) -> {
            try {
                values.put(
                        parameter(Spelling.readName(name.strip()), model),
                        CriteriaLowering.reader(null, model, lowering)
                                .read(Characters.plain(text).strip(), Origin.NONE)
                                .value());
            } catch (ModelException fault) {
                lowering.findings()
                        .error(
                                DiagnosticCodes.BAD_OVERRIDE,
                                "Cannot set " + name + ". " + fault.getMessage(),
                                Origin.NONE);
            }
        });
        return lowering.in(lowering.environment().withValues(values));
    }

    private static ParameterDeclaration parameter(String name, Model model) {
        SymbolTable symbols = SymbolTable.of(model);
        return symbols.find(ParameterDeclaration.class, name)
                .orElseThrow(() -> new ModelException(Suggestions.notAmong(
                        DiagnosticCodes.BAD_OVERRIDE,
                        "The model has no such parameter.",
                        name,
                        symbols.all(ParameterDeclaration.class).stream()
                                .map(ModelTraversal::nameOf)
                                .toList(),
                        Spelling::name,
                        Origin.NONE)));
    }
}
