package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.ide.grid.WeightRows;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.optimization.weights.Weightings;

/** The forms of a criterion, a location set and a set of weights. Their tables are grids of their own. */
final class DecisionSheets {
    private DecisionSheets() {}

    static void criterion(PropertySheet sheet, CriterionDeclaration criterion) {
        DeclarationRows rows = new DeclarationRows(sheet, criterion, "criterion", criterion.getOptions());
        sheet.name(criterion);
        Optional<Span> label = Spans.of(criterion, "label").stream().findFirst();
        String shown = label.isEmpty() ? "" : criterion.getLabel();
        sheet.add("label", "Label", shown, "What reports call it.", List.of(), text -> {
            int nameEnd = Spans.of(criterion, "name").get(0).end();
            sheet.draft.apply(TextEdit.replace(
                    Span.between(nameEnd, label.map(Span::end).orElse(nameEnd)),
                    text.isEmpty() ? "" : " " + Spelling.quoted(text)));
        });
        Optional<Span> direction = Spans.of(criterion, "direction").stream().findFirst();
        sheet.choice(
                "direction",
                "Goal",
                direction.isEmpty() ? "" : criterion.getDirection(),
                "Whether more or less is better.",
                List.of("maximize", "minimize"),
                word -> sheet.draft.apply(direction
                        .map(span -> TextEdit.replace(span, word))
                        .orElseGet(() -> TextEdit.insert(rows.headingEnd("on"), " " + word))));
        rows.clause(
                "on",
                "scale",
                "Scale",
                Glossary.meaning("criterion", "on"),
                orNone(sheet.plainNames(ScaleDeclaration.class)));
        sheet.category("Options");
        rows.options(Methods.optionsOf(criterion));
    }

    static void locations(PropertySheet sheet, LocationsDeclaration locations) {
        sheet.name(locations);
        if (locations.isSubset()) {
            DeclarationRows rows = new DeclarationRows(sheet, locations, "locations", List.of());
            rows.clause(
                    "=",
                    "base",
                    "Part of",
                    "The set that it is taken from.",
                    sheet.plainNames(LocationsDeclaration.class));
            rows.condition("Only where", "A condition on the columns, such as tonnes >= 500.");
            return;
        }
        String help = "The names of the columns, with commas between them. latitude and longitude put the locations"
                + " on the map. A table's cells stay in their order, so add new columns at the end.";
        sheet.add("columns", "Columns", PropertySheet.text(locations, "columns"), help, List.of(), typed -> {
            String list = typed.isEmpty() ? "" : " (" + typed + ")";
            DeclarationRows.requireWhole("", "locations x" + list + " {}", "", typed, help);
            int nameEnd = Spans.of(locations, "name").get(0).end();
            int end = Spans.keyword(locations, ")").map(Span::end).orElse(nameEnd);
            sheet.draft.apply(TextEdit.replace(Span.between(nameEnd, end), list));
        });
        List<String> names = new ArrayList<>(List.of("latitude", "longitude"));
        names.addAll(sheet.names(CriterionDeclaration.class));
        sheet.annotate("columns", "", names);
        if (!locations.getFiles().isEmpty()) {
            String how = "The file and how to read it, such as from \"towns.csv\" names \"Town\" where Year = 2025.";
            sheet.add("files", "Data", PropertySheet.text(locations, "files"), how, List.of(), typed -> {
                DeclarationRows.requireWhole("", "locations x " + typed, "", typed, how);
                sheet.draft.reword(Spans.around(Spans.of(locations, "files")), typed);
            });
        }
    }

    static void weights(PropertySheet sheet, WeightsDeclaration weights) {
        DeclarationRows rows = new DeclarationRows(sheet, weights, "weights", weights.getRows());
        sheet.name(weights);
        WeightRows table = new WeightRows(weights);
        List<String> methods =
                Weightings.METHODS.stream().map(WeightingMethod::name).toList();
        rows.clause(
                "by",
                "method",
                "Method",
                table.method().meaning() + " With none, the weights are given.",
                orNone(methods),
                "on",
                "of",
                "from");
        if (table.method().input() == WeightingMethod.Input.DATA || weights.getSubject() != null) {
            rows.clause(
                    "of",
                    "subject",
                    "Locations",
                    Glossary.meaning("weights", "of"),
                    orNone(sheet.plainNames(LocationsDeclaration.class)));
        }
        rows.clause(
                "on",
                "scale",
                "Scale",
                Glossary.meaning("weights", "on"),
                orNone(sheet.plainNames(ScaleDeclaration.class)),
                "from");
        if (table.isWrittenOut()) {
            sheet.category("Criteria");
            for (String name : sheet.plainNames(CriterionDeclaration.class)) {
                boolean weighed = table.names().contains(name);
                sheet.tick("criterion." + name, name, weighed, "Whether these weights cover it.", ticked -> {
                    if (weighed) {
                        table.remove(sheet.draft, name);
                    } else {
                        table.add(sheet.draft, name);
                    }
                });
            }
        }
    }

    private static List<String> orNone(List<String> names) {
        return Stream.concat(Stream.of(""), names.stream()).toList();
    }
}
