package org.refluo.dsl.ide.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.DeclarationEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;

/** The forms of the units, of a parameter and of a scenario. */
final class ValueSheets {
    private ValueSheets() {}

    /** @param units null while the model declares none */
    static void units(PropertySheet sheet, @Nullable UnitsDeclaration units) {
        unit(sheet, units, "mass", List.of("t", "kg", "kt", "lb"));
        unit(sheet, units, "money", List.of("EUR", "USD", "GBP", "CNY"));
    }

    static void parameter(PropertySheet sheet, ParameterDeclaration parameter) {
        sheet.name(parameter);
        String help = "A number or a formula. An uncertain value is a range [4, 6] or a fuzzy number (4, 5, 6).";
        sheet.add("value", "Value", PropertySheet.text(parameter, "value"), help, List.of(), value -> {
            if (value.isEmpty()) {
                throw new RefusedEditException("A parameter needs a value. To remove it, choose Delete.");
            }
            PropertySyntax.VALUE.read(value);
            sheet.draft.reword(Spans.of(parameter.getValue()), value);
        });
        sheet.annotate("value", "", sheet.names(ParameterDeclaration.class));
    }

    static void scenario(PropertySheet sheet, ScenarioDeclaration scenario) {
        sheet.name(scenario);
        sheet.category("Parameters in this scenario");
        DeclarationRows rows = new DeclarationRows(sheet, scenario, "scenario", scenario.getOverrides());
        for (ParameterDeclaration parameter : sheet.symbols.all(ParameterDeclaration.class)) {
            rows.statement(
                    "parameter." + parameter.getName(),
                    parameter.getName(),
                    "Left empty, it keeps its usual value, " + PropertySheet.text(parameter, "value") + ".",
                    List.of(),
                    PropertySheet.first(
                            scenario.getOverrides(), OverrideRow.class, row -> row.getParameter() == parameter),
                    Spelling.name(parameter.getName()) + ":");
        }
    }

    private static void unit(PropertySheet sheet, @Nullable UnitsDeclaration units, String name, List<String> usual) {
        OptionRow row = units == null
                ? null
                : PropertySheet.first(units.getOptions(), OptionRow.class, any -> name.equals(any.getName()));
        String shown = row == null ? "" : Spelling.readName(PropertySheet.text(row, "values"));
        sheet.add(name, Phrases.capitalised(name), shown, Glossary.meaning("units", name), usual, label -> {
            String statement = name + ": " + Spelling.quoted(label);
            if (units == null) {
                DeclarationEdits.add(sheet.draft, UnitsDeclaration.class, "units { " + statement + " }");
            } else if (row == null) {
                BlockEdits.addAfter(sheet.draft, units, units.getOptions(), statement);
            } else if (label.isEmpty()) {
                BlockEdits.remove(sheet.draft, Spans.of(row));
            } else {
                sheet.draft.reword(Spans.of(row), statement);
            }
        });
    }
}
