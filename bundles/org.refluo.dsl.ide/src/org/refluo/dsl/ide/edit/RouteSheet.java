package org.refluo.dsl.ide.edit;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.names.Renaming;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.rewrite.RouteEnds;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.model.RouteStatement;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.Dimension;
import org.refluo.dsl.statement.RouteStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/** The properties of an arrow. They can be set only where it has its statement to itself. */
final class RouteSheet {
    private static final String WHOLE = "Route";
    private static final String PAIRS = "Each pair of sites";
    private static final String FILES = "Data files";

    private final PropertySheet sheet;
    private final RouteDeclaration route;

    private RouteSheet(PropertySheet sheet, RouteDeclaration route) {
        this.sheet = sheet;
        this.route = route;
    }

    static void fill(PropertySheet sheet, RouteEnds arrow) {
        RouteSheet rows = new RouteSheet(sheet, arrow.route());
        sheet.category(WHOLE);
        sheet.choice(
                "from",
                "From",
                arrow.from(),
                "The node that ships.",
                rows.nodesThat(NetworkEdits::ships),
                name -> arrow.reconnect(sheet.draft, name, arrow.to()));
        sheet.choice(
                "to",
                "To",
                arrow.to(),
                "The node that receives.",
                rows.nodesThat(NetworkEdits::receives),
                name -> arrow.reconnect(sheet.draft, arrow.from(), name));
        rows.label();
        for (String heading : List.of(WHOLE, PAIRS, FILES)) {
            sheet.category(heading);
            Statements.in(Block.ROUTE).stream()
                    .filter(type -> heading(type).equals(heading))
                    .forEach(rows::statement);
        }
    }

    private static String heading(StatementType type) {
        return switch (type.value()) {
            case MATERIALS, LINKS -> WHOLE;
            case FILE -> FILES;
            default -> PAIRS;
        };
    }

    private void label() {
        RouteName label = route.getLabel();
        int destinations = Spans.around(Spans.of(route, "destinations")).end();
        List<String> others = MeasureArguments.routeNames((NetworkDeclaration) route.eContainer()).stream()
                .map(ModelTraversal::nameOf)
                .toList();
        sheet.add(
                "as",
                "Name",
                label == null ? "" : ModelTraversal.nameOf(label),
                Glossary.meaning("route", "as"),
                others,
                value -> sheet.draft.apply(TextEdit.replace(
                        Span.between(destinations, headerEnd()),
                        value.isEmpty() ? "" : " as " + Spelling.name(Renaming.typedName(value)))));
    }

    private int headerEnd() {
        return (route.getLabel() == null ? Spans.around(Spans.of(route, "destinations")) : Spans.of(route.getLabel()))
                .end();
    }

    private List<String> nodesThat(Predicate<NodeDeclaration> fit) {
        return NetworkEdits.nodes((NetworkDeclaration) route.eContainer()).stream()
                .filter(fit)
                .map(ModelTraversal::nameOf)
                .toList();
    }

    private void statement(StatementType type) {
        RouteStatement written = Statements.first(route.getStatements(), type).orElse(null);
        StatementRows.of(sheet, route, type, written, this::add, this::remove).add("");
        if (type == RouteStatements.COST) {
            distanceRate(type.keyword());
        }
    }

    /** The part of the cost that grows with the distance, in a row of its own. */
    private void distanceRate(String costKey) {
        RouteStatement written =
                Statements.first(route.getStatements(), RouteStatements.COST).orElse(null);
        DistanceRate cost = new DistanceRate(PropertySheet.text(written, "value"));
        String key = costKey + ".rate";
        sheet.add(
                key,
                "Cost per tonne-km",
                cost.rate(),
                "Paid for each unit shipped and each kilometre. It becomes part of the cost above.",
                List.of(),
                rate -> sheet.set(costKey, cost.with(rate)));
        sheet.annotate(key, sheet.unit(Dimension.MONEY_PER_MASS_AND_DISTANCE), ValueNames.at(sheet, route));
    }

    private void add(String statement) {
        BlockEdits.addAfter(sheet.draft, route, route.getStatements(), statement);
    }

    /** The braces go with the last statement, unless they hold a comment. */
    private void remove(EObject statement) {
        Span block = Span.between(headerEnd(), Spans.of(route).end());
        boolean commented = Tokens.of(block.in(SourceFile.of(route).text())).stream()
                .anyMatch(token -> token.kind() == Token.Kind.COMMENT);
        if (route.getStatements().size() == 1 && !commented) {
            sheet.draft.apply(TextEdit.delete(block));
        } else {
            BlockEdits.remove(sheet.draft, Spans.of(statement));
        }
    }
}
