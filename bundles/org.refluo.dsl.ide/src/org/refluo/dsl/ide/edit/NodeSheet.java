package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.ActivityOption;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.NodeProperty;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.Statements;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;

/** The properties of a source, facility or sink. */
final class NodeSheet {
    private static final List<String> SITE_VALUES = List.of("capacity", "opening cost", "fixed cost", "available");

    private final PropertySheet sheet;
    private final EditSequence draft;
    private final NodeDeclaration node;

    private NodeSheet(PropertySheet sheet, NodeDeclaration node) {
        this.sheet = sheet;
        draft = sheet.draft;
        this.node = node;
    }

    static void fill(PropertySheet sheet, NodeDeclaration node) {
        NodeSheet rows = new NodeSheet(sheet, node);
        sheet.category("Node");
        sheet.name(node);
        sheet.choice(
                "kind",
                "Kind",
                node.getKeyword(),
                Glossary.meaning(node.getKeyword()),
                NetworkEdits.NODE_KINDS,
                kind -> sheet.draft.reword(Spans.of(node, "keyword").get(0), kind));
        rows.placement();
        sheet.category("Each site");
        SITE_VALUES.forEach(rows::siteValue);
        Map<String, Integer> counts = new HashMap<>();
        Set<String> headings = new HashSet<>();
        for (ActivityStatement activity : ModelTraversal.only(node.getStatements(), ActivityStatement.class)) {
            int number = counts.merge(activity.getKeyword(), 1, Integer::sum);
            String heading =
                    Phrases.capitalised(activity.getKeyword()) + " " + PropertySheet.text(activity, "materials");
            sheet.category(headings.add(heading) ? heading : heading + " (" + number + ")");
            rows.activity(activity.getKeyword() + "." + number + ".", activity);
        }
        sheet.category("Add");
        Statements.activitiesOf(node.getKeyword()).forEach(rows::newActivity);
    }

    private void placement() {
        Placement placement = node.getPlacement();
        List<String> sets = new ArrayList<>(sheet.names(LocationsDeclaration.class));
        sheet.symbols.all(RankingDeclaration.class).stream()
                .filter(ranking -> ranking.getSubject() instanceof LocationsDeclaration)
                .forEach(ranking -> sets.add(Spelling.name(ranking.getName())));
        String written = placement == null
                ? ""
                : Spans.header(placement).substring("at".length()).strip();
        sheet.add("at", "Locations", written, Glossary.meaning("at"), sets, value -> {
            if (value.isEmpty()) {
                BlockEdits.remove(draft, Spans.of(Objects.requireNonNull(placement)));
                return;
            }
            PropertySyntax.PLACE.read(value);
            if (placement == null) {
                draft.apply(TextEdit.insert(Spans.of(node, "name").get(0).end(), " at " + value));
            } else {
                draft.reword(Spans.of(placement), "at " + value);
            }
        });
    }

    private void siteValue(String words) {
        String keyword = words.split(" ")[0];
        NodeProperty written = PropertySheet.first(
                node.getStatements(),
                NodeProperty.class,
                value -> value.getKeyword().equals(keyword));
        List<NodeProperty> earlier = ModelTraversal.only(node.getStatements(), NodeProperty.class);
        sheet.add(
                keyword,
                Phrases.capitalised(words),
                PropertySheet.text(written, "value"),
                Glossary.meaning(keyword),
                List.of(),
                sheet.clause(
                        written,
                        "value",
                        PropertySyntax.VALUE,
                        value -> BlockEdits.addAfter(draft, node, earlier, words + " " + value)));
    }

    private void activity(String prefix, ActivityStatement activity) {
        String keyword = activity.getKeyword();
        sheet.add(
                prefix + "materials",
                "Materials",
                PropertySheet.text(activity, "materials"),
                Glossary.meaning(keyword) + " Clear this to remove the statement.",
                sheet.names(MaterialDeclaration.class),
                sheet.clause(activity, "materials", PropertySyntax.MATERIALS, value -> {}));
        List<String> options = Statements.optionsOf(keyword);
        for (String option : options) {
            ActivityOption written = PropertySheet.first(
                    activity.getOptions(),
                    ActivityOption.class,
                    one -> one.getKeyword().equals(option));
            int arrow = Spans.keyword(activity, "->").map(Span::offset).orElse(Integer.MAX_VALUE);
            int end = activity.getOptions().stream()
                    .filter(other -> options.indexOf(other.getKeyword()) < options.indexOf(option))
                    .mapToInt(other -> Spans.of(other).end())
                    .filter(offset -> offset <= arrow)
                    .max()
                    .orElse(Spans.around(Spans.of(activity, "materials")).end());
            sheet.add(
                    prefix + option,
                    Phrases.capitalised(option),
                    PropertySheet.text(written, "value"),
                    Glossary.meaning(keyword, option),
                    List.of(),
                    sheet.clause(
                            written,
                            "value",
                            PropertySyntax.VALUE,
                            value -> draft.apply(TextEdit.insert(end, " " + option + " " + value))));
        }
        if (keyword.equals("process")) {
            PropertySheet.Setter yields = sheet.clause(activity, "yields", PropertySyntax.YIELDS, value -> {});
            sheet.add(
                    prefix + "yields",
                    "Yields",
                    PropertySheet.text(activity, "yields"),
                    Glossary.meaning(keyword, "yields"),
                    List.of(),
                    value -> {
                        if (value.isEmpty()) {
                            throw new RefusedEditException(
                                    "A process needs yields. To remove the process, clear its materials.");
                        }
                        yields.set(value);
                    });
        }
    }

    /** A new process gives back what it takes, until its yields are set. */
    private void newActivity(String keyword) {
        boolean process = keyword.equals("process");
        PropertySheet.Setter add = sheet.clause(
                null,
                "",
                process ? PropertySyntax.PROCESS : PropertySyntax.ACTIVITY,
                value -> BlockEdits.addAfter(draft, node, node.getStatements(), keyword + " " + value));
        sheet.add(
                keyword + ".new",
                Phrases.capitalised(keyword),
                "",
                Glossary.meaning(keyword) + " Choose a material, or type a new one.",
                sheet.names(MaterialDeclaration.class),
                value -> add.set(
                        process && !value.contains("->")
                                ? value + " -> "
                                        + Spelling.name(PropertySyntax.ACTIVITY
                                                .read(value)
                                                .get(0)) + ": 100%"
                                : value));
    }
}
