package org.refluo.ui.editor;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.chart.Charts;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.ScaleTerms;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Widgets;

/** The membership functions of the scale at the caret. It keeps the last one when the caret moves on. */
public final class ScaleView extends ViewPart {
    public static final String ID = "org.refluo.ui.scale";

    private final ISelectionListener caret = (part, selection) -> look();
    private @Nullable PageBook book;
    private @Nullable SceneCanvas canvas;
    private @Nullable ModelEditor editor;
    private @Nullable ModelReconciler<Document> follower;
    private int asked;

    @Override
    public void createPartControl(Composite parent) {
        book = new PageBook(parent, SWT.NONE);
        canvas = new SceneCanvas(book);
        book.showPage(
                Widgets.hint(book, "Put the caret on a scale or on one of its terms to see its membership functions."));
        getSite().getPage().addPostSelectionListener(caret);
        look();
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(book).setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePostSelectionListener(caret);
        if (follower != null) {
            follower.dispose();
        }
    }

    private void look() {
        if (!(getSite().getPage().getActiveEditor() instanceof ModelEditor active) || active.viewer() == null) {
            return;
        }
        if (active != editor) {
            if (follower != null) {
                follower.dispose();
            }
            editor = active;
            follower = new ModelReconciler<>(active.viewer(), document -> document, document -> look());
        }
        int offset = active.caret();
        int request = ++asked;
        active.model()
                .flatMap(model -> model.loaded().filter(model::isCurrent))
                .ifPresent(document -> Background.then("Drawing the scale", () -> document.scaleAt(offset), scale -> {
                    if (request == asked) {
                        scale.ifPresent(this::show);
                    }
                }));
    }

    private void show(ScaleTerms scale) {
        if (book == null || canvas == null || book.isDisposed() || scale.terms().isEmpty()) {
            return;
        }
        List<Scale.Term> terms = scale.terms().entrySet().stream()
                .map(term -> new Scale.Term(term.getKey(), term.getValue()))
                .toList();
        canvas.setScene(Charts.of(new Scale(scale.name(), terms, Origin.NONE)));
        book.showPage(canvas);
        String term = scale.selected();
        setContentDescription(
                term == null
                        ? scale.name()
                        : scale.name() + "." + term + " = " + scale.terms().get(term));
    }
}
