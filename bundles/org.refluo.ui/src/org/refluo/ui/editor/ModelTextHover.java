package org.refluo.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.Hover;
import org.refluo.ui.model.OpenModel;

/** Says what the word under the pointer means. The editor asks for that in a thread of its own. */
public final class ModelTextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        IDocument text = viewer.getDocument();
        int before = wordLength(new StringBuilder(DocumentLines.before(text, offset)).reverse());
        return new Region(offset - before, before + wordLength(DocumentLines.after(text, offset)));
    }

    @Override
    public @Nullable Hover getHoverInfo2(ITextViewer viewer, IRegion region) {
        return OpenModel.of(viewer.getDocument())
                .flatMap(model -> model.current().hover(region.getOffset()))
                .orElse(null);
    }

    @Override
    @SuppressWarnings("deprecation")
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Hover hover = getHoverInfo2(viewer, region);
        return hover == null ? null : hover.heading() + "\n" + hover.text();
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverPopup::new;
    }

    private static int wordLength(CharSequence text) {
        return (int) text.chars().takeWhile(Character::isUnicodeIdentifierPart).count();
    }
}
