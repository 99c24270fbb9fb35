package org.refluo.dsl.ide.names;

import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.Link;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.DataFiles;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.Import;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;

/** Where the name or the path at the caret leads. */
public final class DefinitionFinder {
    private DefinitionFinder() {}

    public static Optional<Link> at(Mentions mentions, int caret) {
        LoadedModel model = mentions.model();
        return mentions.at(caret)
                .map(mention -> new Link(mention.span(), target(mention)))
                .or(() -> SiteMentions.at(model, caret)
                        .flatMap(site -> SiteMentions.inData(model, site).map(row -> new Link(site.span(), row))))
                .or(() -> file(Spans.elementAt(model.source(), caret)))
                .filter(link -> link.span().touches(caret));
    }

    /** A column's declaration leads on to the criterion that reads it. */
    private static Origin target(Mention mention) {
        return mention.declaration() && mention.target() instanceof ColumnDeclaration column
                ? NameResolver.criterionOf(column).map(SourceFile::nameOriginOf).orElse(mention.home())
                : mention.home();
    }

    private static Optional<Link> file(@Nullable EObject statement) {
        if (!(statement instanceof Import
                || statement instanceof FileSource
                || statement instanceof LayerDeclaration)) {
            return Optional.empty();
        }
        try {
            String written = (String) statement.eGet(statement.eClass().getEStructuralFeature("path"));
            return Optional.of(DataFiles.resolve(written, statement))
                    .filter(Files::isRegularFile)
                    .map(file -> new Link(Span.of(DataFiles.pathOrigin(statement)), new Origin(file, 1, 1, 0, 0)));
        } catch (ModelException noPath) {
            return Optional.empty();
        }
    }
}
