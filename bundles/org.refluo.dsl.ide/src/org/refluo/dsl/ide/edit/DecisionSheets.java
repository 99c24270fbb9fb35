package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.syntax.Spelling;

/** The forms of a criterion and of a location set, whose table is a grid of its own. */
final class DecisionSheets {
    private static final String TARGET = "target";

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
        goal(sheet, rows, criterion);
        rows.clause(
                "on",
                "scale",
                "Scale",
                Glossary.meaning("criterion", "on"),
                orNone(sheet.plainNames(ScaleDeclaration.class)));
        sheet.category("Options");
        rows.options(Methods.optionsOf(criterion));
    }

    /** A direction, or else a target and its value. */
    private static void goal(PropertySheet sheet, DeclarationRows rows, CriterionDeclaration criterion) {
        Optional<Span> value = Spans.of(criterion, "target").stream().findFirst();
        Optional<Span> goal = value.flatMap(
                        span -> Spans.keyword(criterion, TARGET).map(word -> Span.between(word.offset(), span.end())))
                .or(() -> Spans.of(criterion, "direction").stream().findFirst());
        sheet.choice(
                "direction",
                "Goal",
                value.isPresent() ? TARGET : Objects.toString(criterion.getDirection(), ""),
                "Whether more or less is better, or the nearer to a target.",
                List.of("maximize", "minimize", TARGET),
                word -> {
                    String text = word.equals(TARGET) ? TARGET + " 0" : word;
                    sheet.draft.apply(goal.map(span -> TextEdit.replace(span, text))
                            .orElseGet(() -> TextEdit.insert(rows.headingEnd("on"), " " + text)));
                });
        String help = Glossary.meaning("criterion", TARGET);
        value.ifPresent(
                span -> sheet.add(TARGET, "Target", PropertySheet.text(criterion, TARGET), help, List.of(), typed -> {
                    DeclarationRows.requireWhole("criterion x target ", typed, "", typed, help);
                    sheet.draft.reword(span, typed);
                }));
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
        JudgmentSheets.judges(sheet, locations.getJudges());
        if (!locations.getFiles().isEmpty()) {
            String how = "The file and how to read it, such as from \"towns.csv\" names \"Town\" where Year = 2025.";
            sheet.add("files", "Data", PropertySheet.text(locations, "files"), how, List.of(), typed -> {
                DeclarationRows.requireWhole("", "locations x " + typed, "", typed, how);
                sheet.draft.reword(Spans.around(Spans.of(locations, "files")), typed);
            });
        }
    }

    static List<String> orNone(List<String> names) {
        return Stream.concat(Stream.of(""), names.stream()).toList();
    }
}
