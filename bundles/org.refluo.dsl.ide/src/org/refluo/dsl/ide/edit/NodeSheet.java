package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.NodeProperty;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;

/** The properties of a source, facility or sink. */
final class NodeSheet {
    private final PropertySheet sheet;
    private final EditSequence draft;
    private final NodeDeclaration node;
    private final Block block;

    private NodeSheet(PropertySheet sheet, NodeDeclaration node) {
        this.sheet = sheet;
        draft = sheet.draft;
        this.node = node;
        block = Statements.blockOf(node).orElseThrow();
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
        Statements.ofSitesIn(rows.block).forEach(rows::siteValue);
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
        Statements.activitiesIn(rows.block).forEach(rows::newActivity);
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

    private void siteValue(StatementType type) {
        List<NodeProperty> earlier = ModelTraversal.only(node.getStatements(), NodeProperty.class);
        rows(type, Statements.first(node.getStatements(), type).orElse(null), earlier)
                .add("");
    }

    /** @param earlier the statements after which a new one goes */
    private StatementRows rows(StatementType type, @Nullable EObject written, List<? extends EObject> earlier) {
        return StatementRows.of(
                sheet,
                block,
                type,
                written,
                text -> BlockEdits.addAfter(draft, node, earlier, text),
                StatementRows.remover(sheet));
    }

    private void activity(String prefix, ActivityStatement activity) {
        StatementType type = Statements.typeOf(activity);
        StatementRows rows = rows(type, activity, List.of());
        rows.addValue(prefix + "materials", "Materials", type.help() + " Clear this to remove the statement.");
        rows.addOptions(prefix);
        if (type.takesYields()) {
            PropertySheet.Setter yields = sheet.clause(activity, "yields", PropertySyntax.YIELDS, value -> {});
            sheet.add(
                    prefix + "yields",
                    "Yields",
                    PropertySheet.text(activity, "yields"),
                    type.yieldsHelp(),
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
    private void newActivity(StatementType type) {
        String keyword = type.keyword();
        boolean process = type.has(StatementType.Rule.NEEDS_YIELDS);
        PropertySheet.Setter add = sheet.clause(
                null,
                "",
                process ? PropertySyntax.PROCESS : PropertySyntax.ACTIVITY,
                value -> BlockEdits.addAfter(draft, node, node.getStatements(), keyword + " " + value));
        sheet.add(
                keyword + ".new",
                type.label(),
                "",
                type.help() + " Choose a material, or type a new one.",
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
