package org.refluo.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.Fold;
import org.refluo.dsl.ide.text.Span;

/** Lets blocks and long comments be folded. Those that stay as they were stay folded or open. */
public final class FoldingReconciler implements IReconciler {
    private @Nullable ModelReconciler<List<Fold>> follower;

    private static final class Block extends ProjectionAnnotation {}

    @Override
    public void install(ITextViewer viewer) {
        if (viewer instanceof ProjectionViewer folded) {
            follower = new ModelReconciler<>(viewer, Document::folds, folds -> show(folded, folds));
        }
    }

    @Override
    public void uninstall() {
        if (follower != null) {
            follower.dispose();
        }
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private static void show(ProjectionViewer viewer, List<Fold> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Set<Span> wanted = folds.stream()
                .map(fold -> withLineEnd(viewer.getDocument(), fold.span()))
                .collect(Collectors.toCollection(HashSet::new));
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(known -> {
            Position position = model.getPosition(known);
            if (known instanceof Block
                    && (position == null || !wanted.remove(new Span(position.offset, position.length)))) {
                gone.add(known);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(span -> added.put(new Block(), new Position(span.offset(), span.length())));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
        // The ruler does not notice by itself when its signs have only moved to other lines.
        Control editor = viewer.getControl();
        editor.redraw(0, 0, viewer.getTextWidget().getLocation().x, editor.getSize().y, true);
    }

    private static Span withLineEnd(IDocument text, Span span) {
        Span lines = DocumentLines.around(text, span);
        String next = DocumentLines.text(text, new Span(lines.end(), Math.min(2, text.getLength() - lines.end())));
        return new Span(lines.offset(), lines.length() + (next.equals("\r\n") ? 2 : Math.min(1, next.length())));
    }
}
