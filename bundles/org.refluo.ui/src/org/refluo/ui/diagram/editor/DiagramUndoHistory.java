package org.refluo.ui.diagram.editor;

import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Control;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.refluo.diagram.positions.ModelPositions;
import org.refluo.diagram.positions.NodePositions;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.support.Services;

/** Puts the diagram's steps into the text's own undo history, and takes positions back and forth with them. */
final class DiagramUndoHistory {
    private static final int LEAST_STEPS = 200;

    private final IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
    private final LayoutUndo layouts = Services.get(LayoutUndo.class);
    private final DiagramState state;
    private final IDocumentUndoManager text;

    DiagramUndoHistory(DiagramState state, Control owner) {
        this.state = state;
        IDocument document = state.model().text();
        DocumentUndoManagerRegistry.connect(document);
        text = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        text.connect(this);
        operations.setLimit(context(), Math.max(LEAST_STEPS, operations.getLimit(context())));
        layouts.watch(state.layout(), owner);
        owner.addDisposeListener(event -> {
            text.disconnect(this);
            DocumentUndoManagerRegistry.disconnect(document);
        });
    }

    IUndoContext context() {
        return text.getUndoContext();
    }

    /** @param picture the one that the step was made for */
    void apply(DiagramCommand step, DisplayedNetwork picture) throws RefusedEditException {
        ModelPositions before = state.layout().positions();
        NodePositions positions = step.positions();
        ModelPositions after =
                positions == null ? before : before.with(picture.network(), picture.networks(), positions);
        boolean edits = !step.change().files().isEmpty();
        if (edits) {
            ChangeApplier.apply(step.change());
            if (operations.getUndoOperation(context()) instanceof AbstractOperation typed) {
                typed.setLabel(step.change().label());
            }
        }
        if (!after.equals(before)) {
            state.layout().write(after);
            if (!edits) {
                text.commit();
                operations.add(new Marker(step.change().label(), context()));
            }
            layouts.record(operations.getUndoOperation(context()), state.model().file(), before, after);
        }
    }

    /** Stands in the history for a step that changes positions alone. */
    private static final class Marker extends AbstractOperation {
        Marker(String label, IUndoContext context) {
            super(label);
            addContext(context);
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            return Status.OK_STATUS;
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            return Status.OK_STATUS;
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return Status.OK_STATUS;
        }
    }
}
