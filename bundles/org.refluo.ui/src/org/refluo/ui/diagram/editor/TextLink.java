package org.refluo.ui.diagram.editor;

import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.text.Span;

/** Makes the selection follow between the diagram and the text editors of its model, from whichever is active. */
final class TextLink {
    private final DiagramViewer viewer;
    private final DiagramEditor diagram;
    private final IWorkbenchPage page;

    TextLink(DiagramViewer viewer, DiagramEditor diagram) {
        this.viewer = viewer;
        this.diagram = diagram;
        page = diagram.getSite().getPage();
        ISelectionListener listener = this::followText;
        page.addPostSelectionListener(listener);
        viewer.control().addDisposeListener(event -> page.removePostSelectionListener(listener));
        viewer.selection().addSelectionChangedListener(event -> followDiagram());
    }

    /** The text of the element that was selected last. */
    static Optional<Span> spanOf(DiagramViewer viewer) {
        return viewer.selection().elements().stream()
                .reduce((earlier, later) -> later)
                .flatMap(element ->
                        viewer.state().document().flatMap(document -> new ModelEdits(document).span(element)));
    }

    private void followText(IWorkbenchPart part, ISelection selection) {
        if (selection instanceof ITextSelection caret
                && diagram.textEditors().stream().anyMatch(part::equals)) {
            viewer.state().whenCurrent(() -> {
                if (page.getActivePart() == part) {
                    viewer.state()
                            .document()
                            .ifPresent(
                                    document -> viewer.reveal(new ModelEdits(document).elementsAt(caret.getOffset())));
                }
            });
        }
    }

    private void followDiagram() {
        if (page.getActivePart() == diagram) {
            viewer.state()
                    .whenCurrent(() -> spanOf(viewer)
                            .ifPresent(span -> diagram.textEditors()
                                    .forEach(editor -> editor.selectAndReveal(span.offset(), span.length()))));
        }
    }
}
