package org.refluo.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.Link;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.OpenModel;

/** Turns names and paths into links while Ctrl is held. This is asked on the UI thread, so it never waits for a load. */
public final class HyperlinkDetector extends AbstractHyperlinkDetector {
    private record Jump(Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.span().offset(), link.span().length());
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Declaration";
        }

        @Override
        public void open() {
            Editors.reveal(link.target());
        }
    }

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return OpenModel.of(viewer.getDocument())
                .flatMap(model -> model.loaded().filter(model::isCurrent))
                .flatMap(document -> document.definition(region.getOffset()))
                .map(link -> new IHyperlink[] {new Jump(link)})
                .orElse(null);
    }
}
