package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.names.Renaming;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.NodeProperty;
import org.refluo.dsl.model.NodeStatement;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.SiteStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;

/** The properties of a source, facility or sink. */
final class NodeSheet {
    /** Of each set. The field takes any other when it is typed. */
    private static final int SITES_LISTED = 300;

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
        rows.candidates();
        sheet.category("Each site");
        List<StatementType> ofSites = Statements.ofSitesIn(rows.block);
        ofSites.stream()
                .filter(type -> type.options().isEmpty() && !type.hasBlock())
                .forEach(rows::siteValue);
        rows.sizes();
        ofSites.stream().filter(type -> !type.options().isEmpty()).forEach(rows::withOptions);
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
        rows.newSize();
    }

    private void placement() {
        Placement placement = node.getPlacement();
        List<String> sets = new ArrayList<>(sheet.names(LocationsDeclaration.class));
        sheet.symbols.all(RankingDeclaration.class).stream()
                .filter(ranking -> ranking.getSubject() instanceof LocationsDeclaration)
                .forEach(ranking -> sets.add(Spelling.name(ranking.getName())));
        for (LocationsDeclaration set : sheet.symbols.all(LocationsDeclaration.class)) {
            sheet.sitesOf(set).stream()
                    .limit(SITES_LISTED)
                    .forEach(site -> sets.add(Spelling.name(set.getName()) + "." + Spelling.name(site)));
        }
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

    /** Sites are candidates where they have an opening cost or sizes. */
    private void candidates() {
        Optional<NodeStatement> opening = Statements.first(node.getStatements(), SiteStatements.OPENING_COST);
        boolean chosen = opening.isPresent() || !sizeDeclarations().isEmpty();
        String help = "With the tick each site is a candidate, which opens only if that pays. Without it all are open.";
        sheet.tick("candidates", "The plan chooses the sites", chosen, help, ticked -> {
            if (!chosen) {
                BlockEdits.addFirst(draft, node, SiteStatements.OPENING_COST.spelled("0"));
            } else if (sizeDeclarations().isEmpty()) {
                BlockEdits.remove(draft, Spans.of(opening.orElseThrow()));
            } else {
                throw new RefusedEditException(
                        "Sites with sizes are always chosen. Clear the names of the sizes first.");
            }
        });
    }

    private void siteValue(StatementType type) {
        rows(
                        node,
                        type,
                        Statements.first(node.getStatements(), type).orElse(null),
                        ModelTraversal.only(node.getStatements(), NodeProperty.class))
                .add("");
    }

    /** Under a heading of its own. A statement that may be repeated for each size has empty rows for one more. */
    private void withOptions(StatementType type) {
        List<NodeStatement> written = node.getStatements().stream()
                .filter(statement -> Statements.typeOf(statement) == type)
                .toList();
        int room = type.has(StatementType.Rule.REPEATABLE)
                ? Math.max(1, sizeDeclarations().size())
                : 1;
        for (int index = 0; index < Math.max(written.size(), Math.min(written.size() + 1, room)); index++) {
            sheet.category(type.label() + (index == 0 ? "" : " (" + (index + 1) + ")"));
            rows(
                            node,
                            type,
                            index < written.size() ? written.get(index) : null,
                            written.isEmpty() ? siteStatements() : written)
                    .add(index == 0 ? "" : index + 1 + ".");
        }
    }

    private void sizes() {
        int number = 0;
        for (SizeDeclaration size : sizeDeclarations()) {
            String prefix = "size." + ++number + ".";
            sheet.category("Size " + size.getName());
            sheet.nameOfPart(prefix + ModelEdits.NAME, size);
            for (StatementType type : Statements.in(Block.SIZE)) {
                rows(size, type, Statements.first(size.getStatements(), type).orElse(null), size.getStatements())
                        .add(prefix);
            }
        }
    }

    private void newSize() {
        StatementType type = SiteStatements.SIZE;
        List<SizeDeclaration> sizes = sizeDeclarations();
        sheet.add(type.keyword() + ".new", type.label(), "", type.help() + " Type its name.", List.of(), typed -> {
            String name = Renaming.typedName(typed);
            if (sizes.stream().anyMatch(size -> name.equals(size.getName()))) {
                throw new RefusedEditException(
                        "The node already has a size " + Spelling.name(name) + ". Choose another name.");
            }
            BlockEdits.addAfter(
                    draft,
                    node,
                    sizes.isEmpty() ? siteStatements() : sizes,
                    type.words() + " " + Spelling.name(name) + " {}");
        });
    }

    private List<SizeDeclaration> sizeDeclarations() {
        return ModelTraversal.only(node.getStatements(), SizeDeclaration.class);
    }

    private List<NodeStatement> siteStatements() {
        return node.getStatements().stream()
                .filter(statement -> !(statement instanceof ActivityStatement))
                .toList();
    }

    /** @param earlier the statements after which a new one goes */
    private StatementRows rows(
            EObject owner, StatementType type, @Nullable EObject written, List<? extends EObject> earlier) {
        return StatementRows.of(
                sheet,
                owner,
                type,
                written,
                text -> BlockEdits.addAfter(draft, owner, earlier, text),
                StatementRows.remover(sheet));
    }

    private void activity(String prefix, ActivityStatement activity) {
        StatementType type = Statements.typeOf(activity);
        StatementRows rows = rows(node, type, activity, List.of());
        rows.addValue(prefix + "materials", "Materials", type.help() + " Clear this to remove the statement.");
        rows.addOptions(prefix);
        if (type.takesYields()) {
            sheet.add(
                    prefix + "yields",
                    type.has(StatementType.Rule.NEEDS_YIELDS) ? "Yields" : "Returns",
                    PropertySheet.text(activity, "yields"),
                    type.yieldsHelp(),
                    List.of(),
                    value -> setYields(activity, value));
            YieldRows.fill(sheet, prefix, activity);
        }
    }

    private void setYields(ActivityStatement activity, String value) throws RefusedEditException {
        if (!value.isEmpty()) {
            sheet.clause(
                            activity.getYields().isEmpty() ? null : activity,
                            "yields",
                            PropertySyntax.YIELDS,
                            text -> draft.apply(
                                    TextEdit.insert(Spans.of(activity).end(), " -> " + text)))
                    .set(value);
        } else if (Statements.typeOf(activity).has(StatementType.Rule.NEEDS_YIELDS)) {
            throw new RefusedEditException("A process needs yields. To remove the process, clear its materials.");
        } else {
            BlockEdits.remove(
                    draft,
                    Span.between(
                            Spans.keyword(activity, "->").orElseThrow().offset(),
                            Spans.around(Spans.of(activity, "yields")).end()));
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
                                        + Spelling.name(PropertySyntax.PROCESS
                                                .read(value + " -> x: 1")
                                                .get(0)) + ": 100%"
                                : value));
    }
}
