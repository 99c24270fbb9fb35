package org.refluo.dsl.ide.edit;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.rewrite.RouteEnds;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteStatement;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;
import org.refluo.optimization.decision.Phrases;

/** The properties of an arrow. They can be set only where it has its statement to itself. */
final class RouteSheet {
    private final PropertySheet sheet;
    private final RouteDeclaration route;

    private RouteSheet(PropertySheet sheet, RouteDeclaration route) {
        this.sheet = sheet;
        this.route = route;
    }

    static void fill(PropertySheet sheet, RouteEnds arrow) {
        RouteSheet rows = new RouteSheet(sheet, arrow.route());
        sheet.category("Route");
        sheet.choice(
                "from",
                "From",
                arrow.from(),
                "The node that ships.",
                rows.nodesBut("sink"),
                name -> arrow.reconnect(sheet.draft, name, arrow.to()));
        sheet.choice(
                "to",
                "To",
                arrow.to(),
                "The node that receives.",
                rows.nodesBut("source"),
                name -> arrow.reconnect(sheet.draft, arrow.from(), name));
        rows.statement("carrying", "materials", PropertySyntax.MATERIALS, sheet.names(MaterialDeclaration.class));
        sheet.category("Each pair of sites");
        Stream.of("cost", "max", "within")
                .forEach(keyword -> rows.statement(keyword, "value", PropertySyntax.VALUE, List.of()));
        rows.single();
        sheet.category("Data files");
        rows.matrix("distances");
        rows.matrix("costs");
    }

    private List<String> nodesBut(String kind) {
        return NetworkEdits.nodes((NetworkDeclaration) route.eContainer()).stream()
                .filter(node -> !node.getKeyword().equals(kind))
                .map(ModelTraversal::nameOf)
                .toList();
    }

    private void statement(String keyword, String feature, PropertySyntax fragment, List<String> choices) {
        sheet.add(
                keyword,
                Phrases.capitalised(keyword),
                PropertySheet.text(find(keyword), feature),
                Glossary.meaning("route", keyword),
                choices,
                setter(keyword, feature, fragment));
    }

    private void single() {
        RouteStatement written = find("single");
        sheet.choice(
                "single",
                "Single destination",
                written == null ? "no" : "yes",
                Glossary.meaning("single"),
                List.of("no", "yes"),
                value -> {
                    if (written == null) {
                        add("single");
                    } else {
                        remove(written);
                    }
                });
    }

    /** A path may be typed without its quotes. */
    private void matrix(String keyword) {
        String written = PropertySheet.text(find(keyword), "file").replaceFirst("^from ?", "");
        sheet.add(keyword, Phrases.capitalised(keyword), written, Glossary.meaning(keyword), List.of(), value -> {
            String file = value.isEmpty()
                    ? ""
                    : "from " + (Spelling.isQuote(value.charAt(0)) ? value : Spelling.quoted(value));
            setter(keyword, "file", PropertySyntax.FILE).set(file);
        });
    }

    private PropertySheet.Setter setter(String keyword, String feature, PropertySyntax fragment) {
        RouteStatement written = find(keyword);
        return value -> {
            if (written != null && value.isEmpty()) {
                remove(written);
            } else {
                sheet.clause(written, feature, fragment, text -> add(keyword + " " + text))
                        .set(value);
            }
        };
    }

    private @Nullable RouteStatement find(String keyword) {
        return PropertySheet.first(
                route.getStatements(),
                RouteStatement.class,
                statement -> statement.getKeyword().equals(keyword));
    }

    private void add(String statement) {
        BlockEdits.addAfter(sheet.draft, route, route.getStatements(), statement);
    }

    /** The braces go with the last statement, unless they hold a comment. */
    private void remove(RouteStatement statement) {
        Span block = Span.between(
                Spans.around(Spans.of(route, "destinations")).end(),
                Spans.of(route).end());
        boolean commented = Tokens.of(block.in(SourceFile.of(route).text())).stream()
                .anyMatch(token -> token.kind() == Token.Kind.COMMENT);
        if (route.getStatements().size() == 1 && !commented) {
            sheet.draft.apply(TextEdit.delete(block));
        } else {
            BlockEdits.remove(sheet.draft, Spans.of(statement));
        }
    }
}
