package org.refluo.ui.diagram.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.swt.widgets.Control;
import org.refluo.diagram.positions.ModelPositions;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.ui.support.Ui;

/**
 * Takes nodes' positions back and forth as steps are undone and redone. It outlives the diagram editors, because the
 * text editor can still undo their steps.
 */
public final class LayoutUndo {
    private final Map<IUndoableOperation, Shift> shifts = new WeakHashMap<>();
    private final List<LayoutStore> openLayouts = new ArrayList<>();
    private final IOperationHistoryListener listener = this::follow;

    private record Shift(Path model, ModelPositions before, ModelPositions after) {}

    public void start() {
        OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(listener);
    }

    public void stop() {
        OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(listener);
    }

    /** Keeps a layout up to date for as long as the control lives. */
    void watch(LayoutStore layout, Control owner) {
        openLayouts.add(layout);
        owner.addDisposeListener(event -> openLayouts.remove(layout));
    }

    void record(IUndoableOperation step, Path model, ModelPositions before, ModelPositions after) {
        shifts.put(step, new Shift(model, before, after));
    }

    private void follow(OperationHistoryEvent event) {
        boolean undone = event.getEventType() == OperationHistoryEvent.UNDONE;
        Shift shift = undone || event.getEventType() == OperationHistoryEvent.REDONE
                ? shifts.get(event.getOperation())
                : null;
        if (shift != null) {
            try {
                new LayoutStore(shift.model(), () -> openLayouts.forEach(LayoutStore::reload))
                        .write(undone ? shift.before() : shift.after());
            } catch (RefusedEditException refusal) {
                Ui.refuse(undone ? "Undo" : "Redo", refusal.reason());
            }
        }
    }
}
