package org.refluo.dsl.ide.names;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.optimization.diagnostic.Origin;

/** The places where a model names a single location, which may be a row of a data file. */
public final class SiteMentions {
    /** @param span of the location's name in the model */
    public record Named(Span span, LocationsDeclaration set, String name) {}

    private SiteMentions() {}

    /** For {@code at Set.Location}, for {@code Node.Location} in a measure, and for the row of a judge or of ratings. */
    public static Optional<Named> namedBy(@Nullable EObject element) {
        if (element instanceof SiteRow row && row.getName() != null) {
            return Optional.ofNullable(ColumnScopes.setOf(row))
                    .map(set -> new Named(Spans.of(row, "name").get(0), set, row.getName()));
        }
        if (element instanceof Placement placement && placement.getSite() != null) {
            return named(element, "site", (NodeDeclaration) placement.eContainer(), placement.getSite());
        }
        if (element instanceof Reference reference
                && reference.getMember() != null
                && NameResolver.of(reference) instanceof ResolvedName.Node meaning) {
            return named(element, "member", meaning.node(), reference.getMember());
        }
        return Optional.empty();
    }

    public static Optional<Named> at(LoadedModel model, int caret) {
        return Stream.of(caret, caret - 1)
                .flatMap(offset -> namedBy(Spans.elementAt(model.source(), offset)).stream())
                .filter(site -> site.span.touches(caret))
                .findFirst();
    }

    /** The row of a location in its data file. */
    public static Optional<Origin> inData(LoadedModel model, Named site) {
        return ModelTraversal.within(site.set, FileSource.class).isEmpty()
                ? Optional.empty()
                : model.originOf(site.set, site.name);
    }

    private static Optional<Named> named(EObject element, String feature, NodeDeclaration node, String name) {
        return Optional.ofNullable(NameResolver.locationsOf(node))
                .map(set -> new Named(Spans.of(element, feature).get(0), set, name));
    }
}
