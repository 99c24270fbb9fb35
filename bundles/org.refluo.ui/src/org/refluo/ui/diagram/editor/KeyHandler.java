package org.refluo.ui.diagram.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.refluo.diagram.layout.LayoutGrid;
import org.refluo.diagram.scene.Point;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.ui.diagram.canvas.ArrowKeys;
import org.refluo.ui.diagram.canvas.SceneCanvas;

/** The diagram's own keys. Zooming is the canvas's, and Delete, F2, Undo and the like are the workbench's commands. */
final class KeyHandler {
    private static final int LONG_STEP = 4;
    private static final Map<Character, Tool> TOOLS = Map.of('s', Tool.SOURCE, 'f', Tool.FACILITY, 'k', Tool.SINK);

    private final DiagramViewer viewer;
    private final PointerHandler gestures;
    private final ToolPalette palette;

    KeyHandler(DiagramViewer viewer, PointerHandler gestures, ToolPalette palette) {
        this.viewer = viewer;
        this.gestures = gestures;
        this.palette = palette;
        viewer.canvas().addListener(SWT.KeyDown, this::pressed);
    }

    private void pressed(Event event) {
        Point direction = ArrowKeys.direction(event.keyCode);
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        if (direction != null) {
            step(direction, LayoutGrid.STEP * (shift ? LONG_STEP : 1));
        } else if (event.keyCode == SWT.TAB) {
            selectNext(shift ? -1 : 1);
        } else if (event.keyCode == SWT.ESC && !gestures.cancel()) {
            viewer.selection().set(List.of());
        } else if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR) {
            viewer.showProperties();
        } else if (event.keyCode == SWT.BS) {
            viewer.deleteSelection();
        } else if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
            typed(event.character);
        }
    }

    private void typed(char character) {
        if (viewer.nameField().keep(character)) {
            return;
        }
        char letter = Character.toLowerCase(character);
        Optional.ofNullable(TOOLS.get(letter)).flatMap(Tool::kind).ifPresent(kind -> viewer.addNode(kind, null));
        List<DiagramElement.OfNode> nodes = viewer.selection().nodes();
        if (letter == 'r' && nodes.size() == 2) {
            viewer.perform(DiagramCommands.connect(nodes.get(0), nodes.get(1)));
        } else if (letter == 'r') {
            palette.choose(Tool.ROUTE);
        }
    }

    private void step(Point direction, double length) {
        SceneCanvas canvas = viewer.canvas();
        List<DiagramElement.OfNode> nodes = viewer.selection().nodes();
        if (nodes.isEmpty()) {
            canvas.setViewport(
                    canvas.viewport().panned(-direction.x() * length * LONG_STEP, -direction.y() * length * LONG_STEP));
        } else {
            canvas.hold();
            viewer.perform(DiagramCommands.move(
                    "Move", nodes, centre -> centre.plus(direction.x() * length, direction.y() * length)));
        }
    }

    private void selectNext(int step) {
        List<DiagramElement> all = viewer.picture().elements();
        List<DiagramElement> selected = viewer.selection().elements();
        if (!all.isEmpty()) {
            int from = selected.isEmpty() ? Math.min(0, -step) : all.indexOf(selected.get(selected.size() - 1));
            viewer.reveal(List.of(all.get(Math.floorMod(from + step, all.size()))));
        }
    }
}
