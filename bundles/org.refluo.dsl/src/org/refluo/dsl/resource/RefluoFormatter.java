package org.refluo.dsl.resource;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.util.ITextRegion;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.syntax.SourceFile;

/** {@link ModelFormatter} for Xtext's formatting requests and its serializer. A syntax error leaves the text alone. */
public class RefluoFormatter implements IFormatter2 {
    private static final Path UNNAMED = Path.of("model.rfl");

    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess regions = request.getTextRegionAccess();
        String text = regions.regionForDocument().getText();
        String spaced = withSpaces(regions, text);
        SourceFile source = SourceFile.parse(UNNAMED, spaced);
        if (!spaced.equals(text)) {
            // The serializer may ask for a part of a model, which does not parse alone.
            return List.of(regions.regionForDocument()
                    .replaceWith(source.hasSyntaxErrors() ? spaced : ModelFormatter.format(UNNAMED, spaced)));
        }
        if (source.hasSyntaxErrors() || request.isFormatUndefinedHiddenRegionsOnly()) {
            return List.of();
        }
        return ModelFormatter.edits(source).stream()
                .map(edit -> regions.regionForOffset(edit.getOffset(), edit.getLength())
                        .replaceWith(edit.getText()))
                .filter(edit -> isAskedFor(edit, request))
                .toList();
    }

    /** The serializer leaves nothing between the tokens of elements that were made through EMF. */
    private static String withSpaces(ITextRegionAccess regions, String text) {
        StringBuilder spaced = new StringBuilder();
        int done = 0;
        for (IHiddenRegion gap = regions.regionForRootEObject().getPreviousHiddenRegion();
                gap != null;
                gap = gap.getNextHiddenRegion()) {
            if (gap.getLength() == 0
                    && gap.getOffset() > 0
                    && gap.getNextSemanticRegion() != null
                    && gap.isUndefined()) {
                spaced.append(text, done, gap.getOffset()).append(' ');
                done = gap.getOffset();
            }
        }
        return spaced.append(text, done, text.length()).toString();
    }

    private static boolean isAskedFor(ITextRegion edit, FormatterRequest request) {
        return request.getRegions().isEmpty() || request.getRegions().stream().anyMatch(asked -> asked.contains(edit));
    }
}
