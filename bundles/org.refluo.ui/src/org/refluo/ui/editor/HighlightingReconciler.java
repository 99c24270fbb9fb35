package org.refluo.ui.editor;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.Highlight;
import org.refluo.dsl.ide.text.Span;
import org.refluo.ui.support.Ui;

/** Colours a model: at once by its words alone, and by what its names mean as soon as it is loaded. */
public final class HighlightingReconciler extends PresentationReconciler {
    private final Painter painter = new Painter();
    private final HighlightRanges stretches = new HighlightRanges();
    private final IPropertyChangeListener theme = event -> {
        if (SyntaxStyles.isAffected(event)) {
            Ui.later(this::repaint);
        }
    };
    private @Nullable ITextViewer viewer;
    private @Nullable ModelReconciler<List<Highlight>> follower;

    public HighlightingReconciler() {
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer target) {
        viewer = target;
        super.install(target);
        follower = new ModelReconciler<>(
                target,
                Document::highlights,
                highlights -> stretches
                        .replace(highlights)
                        .ifPresent(changed -> ((ITextViewerExtension2) target)
                                .invalidateTextPresentation(changed.offset(), changed.length())));
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(theme);
    }

    @Override
    public void uninstall() {
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(theme);
        if (follower != null) {
            follower.dispose();
        }
        painter.setDocument(null);
        viewer = null;
        super.uninstall();
    }

    private void repaint() {
        if (viewer != null) {
            viewer.invalidateTextPresentation();
        }
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
        private @Nullable IDocument text;

        @Override
        public void setDocument(@Nullable IDocument document) {
            if (text == document) {
                return;
            }
            if (text != null) {
                text.removeDocumentListener(this);
            }
            text = document;
            if (document != null) {
                document.addDocumentListener(this);
                stretches.replace(Document.lexicalHighlights(document.get()));
            }
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            stretches.edit(event.getOffset(), event.getLength(), insertedLength(event));
        }

        @Override
        public void documentChanged(DocumentEvent event) {}

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            Span lines = DocumentLines.around(event.getDocument(), new Span(event.getOffset(), insertedLength(event)));
            stretches.fill(Document.lexicalHighlights(DocumentLines.text(event.getDocument(), lines)), lines.offset());
            return new Region(lines.offset(), lines.length());
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            Span span = new Span(damage.getOffset(), damage.getLength());
            int done = span.offset();
            for (Highlight highlight : stretches.within(span)) {
                plain(presentation, done, highlight.span().offset());
                presentation.addStyleRange(SyntaxStyles.style(highlight));
                done = highlight.span().end();
            }
            plain(presentation, done, span.end());
        }

        private static void plain(TextPresentation presentation, int start, int end) {
            if (start < end) {
                presentation.addStyleRange(new StyleRange(start, end - start, null, null));
            }
        }

        private static int insertedLength(DocumentEvent event) {
            return event.getText() == null ? 0 : event.getText().length();
        }
    }
}
