package org.refluo.ui.diagram.editor;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.layout.Direction;
import org.refluo.diagram.positions.NodePositions;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;

/**
 * What one gesture does, and one Undo takes back.
 *
 * @param positions the network's from now on; null where they stay as they are
 * @param selected afterwards; null where the selection stays
 * @param remark tells the user what else it did; empty if nothing
 */
record DiagramCommand(
        Change change,
        @Nullable NodePositions positions,
        @Nullable DiagramElement selected,
        String remark) {
    /** Works a step out for the current text. It runs in the background. */
    @FunctionalInterface
    interface Recipe {
        DiagramCommand make(ModelEdits edits, DisplayedNetwork picture) throws RefusedEditException;
    }

    static DiagramCommand of(Change change) {
        return new DiagramCommand(change, null, null, "");
    }

    /** One that leaves the text alone. */
    static DiagramCommand named(String label) {
        return of(new Change(label, List.of()));
    }

    DiagramCommand selecting(DiagramElement element) {
        return new DiagramCommand(change, positions, element, remark);
    }

    DiagramCommand placing(NodePositions chosen) {
        return new DiagramCommand(change, chosen, selected, remark);
    }

    DiagramCommand pinning(Stream<NodePositions.Pin> pins) {
        return placing(new NodePositions(Direction.AUTOMATIC, pins.toList()));
    }

    DiagramCommand remarking(String text) {
        return new DiagramCommand(change, positions, selected, text);
    }
}
