package org.refluo.dsl.ide.importing;

import java.util.List;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.RouteLocal;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.Spelling;

/**
 * Makes one of the model's routes run along the new links.
 *
 * @param route its place among the {@link #routes}
 * @param bothWays whether a missing pair is filled from its reverse
 */
public record RouteStarter(int route, boolean bothWays) implements Starter {
    /** Those of the model's own file that have no links and no distances of their own. */
    public static List<String> routes(LoadedModel model) {
        return open(model).stream().map(Spans::header).toList();
    }

    @Override
    public void write(EditSequence draft, ImportDraft.Imported imported) throws RefusedEditException {
        List<RouteDeclaration> routes = open(imported.model());
        if (route < 0 || route >= routes.size()) {
            throw new RefusedEditException("The model has no route that could take these links.");
        }
        BlockEdits.addFirst(
                draft,
                routes.get(route),
                "along " + Spelling.name(imported.table().getName()) + (bothWays ? " both ways" : ""));
    }

    private static List<RouteDeclaration> open(LoadedModel model) {
        return ModelTraversal.within(model.root(), RouteDeclaration.class).stream()
                .filter(route -> route.getStatements().stream()
                        .noneMatch(statement -> statement instanceof RouteLinks
                                || statement instanceof RouteLocal
                                || statement.getKeyword().equals("distances")))
                .toList();
    }
}
