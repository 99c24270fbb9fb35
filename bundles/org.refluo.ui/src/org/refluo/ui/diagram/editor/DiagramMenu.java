package org.refluo.ui.diagram.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.refluo.diagram.layout.Direction;
import org.refluo.diagram.network.NetworkDiagram;
import org.refluo.diagram.scene.Point;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.text.Span;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.ui.diagram.canvas.SceneExport;
import org.refluo.ui.diagram.canvas.ZoomActions;
import org.refluo.ui.model.Editors;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Icons;

/** The diagram's context menu. It reaches every edit without the pointer. */
final class DiagramMenu {
    private final DiagramViewer viewer;

    DiagramMenu(DiagramViewer viewer) {
        this.viewer = viewer;
        Actions.contextMenu(viewer.canvas(), this::fill);
    }

    List<IAction> arrangements() {
        return List.of(
                Actions.of("&Automatically", () -> viewer.arrange(Direction.AUTOMATIC)),
                Actions.of("&Left to Right", () -> viewer.arrange(Direction.RIGHT)),
                Actions.of("&Top to Bottom", () -> viewer.arrange(Direction.DOWN)));
    }

    List<IAction> exports() {
        NetworkDiagram clean = viewer.picture().diagram().withDiagnostics(List.of());
        return SceneExport.actions(viewer.picture().scene().title(), clean::figure);
    }

    private void fill(IMenuManager menu) {
        if (viewer.state().obstacle().isEmpty()) {
            fillEdits(menu);
            menu.add(new Separator());
            menu.add(Actions.submenu("Arran&ge", arrangements()));
        }
        ZoomActions.of(viewer.canvas()).forEach(menu::add);
        menu.add(new Separator());
        exports().forEach(menu::add);
        menu.add(new Separator());
        menu.add(Actions.of("Show in Te&xt", this::showInText));
        menu.add(Actions.of("Prop&erties\tEnter", viewer::showProperties));
    }

    private void fillEdits(IMenuManager menu) {
        DiagramSelection selection = viewer.selection();
        DiagramElement only = selection.only().orElse(null);
        if (selection.elements().isEmpty()) {
            Point at = viewer.pointer().orElse(null);
            for (Tool tool : Tool.values()) {
                tool.kind()
                        .ifPresent(kind -> menu.add(
                                Actions.of("Add " + tool.label(), tool.icon(), () -> viewer.addNode(kind, at))));
            }
            menu.add(Actions.of(
                    "Add &Network", Icons.descriptor("network"), () -> viewer.perform(DiagramCommands.addNetwork())));
            menu.add(Actions.of("&Paste\tCtrl+V", viewer::paste));
            return;
        }
        if (only instanceof DiagramElement.OfNode node) {
            menu.add(Actions.of("Re&name\tF2", () -> viewer.rename(node)));
            if (outline(node).ships()) {
                menu.add(nodes(
                        "Add &Route To", NodeOutline::receives, node.name(), to -> DiagramCommands.connect(node, to)));
            }
        } else if (only instanceof DiagramElement.OfRoute route) {
            menu.add(nodes(
                    "S&tart At",
                    NodeOutline::ships,
                    route.from(),
                    from -> DiagramCommands.reconnect(route, from.name(), route.to())));
            menu.add(nodes(
                    "E&nd At",
                    NodeOutline::receives,
                    route.to(),
                    to -> DiagramCommands.reconnect(route, route.from(), to.name())));
        }
        List<DiagramElement.OfNode> nodes = selection.nodes();
        if (nodes.size() > 1) {
            Point first = viewer.picture().boxOf(nodes.get(0)).orElseThrow().centre();
            menu.add(Actions.of(
                    "Align in a &Row",
                    () -> viewer.perform(
                            DiagramCommands.move("Align", nodes, centre -> new Point(centre.x(), first.y())))));
            menu.add(Actions.of(
                    "Align in a &Column",
                    () -> viewer.perform(
                            DiagramCommands.move("Align", nodes, centre -> new Point(first.x(), centre.y())))));
        }
        if (!nodes.isEmpty()) {
            menu.add(Actions.of("Cop&y\tCtrl+C", viewer::copy));
        }
        menu.add(Actions.of("&Delete\tDelete", viewer::deleteSelection));
    }

    private MenuManager nodes(
            String label,
            Predicate<NodeOutline> fit,
            String except,
            Function<DiagramElement.OfNode, DiagramCommand.Recipe> edit) {
        return Actions.submenu(
                label,
                viewer.picture().nodes().keySet().stream()
                        .filter(node -> fit.test(outline(node)) && !node.name().equals(except))
                        .map(node -> Actions.of(Actions.literal(node.name()), () -> viewer.perform(edit.apply(node))))
                        .toList());
    }

    private NodeOutline outline(DiagramElement.OfNode node) {
        return viewer.picture().node(node).orElseThrow().node();
    }

    private void showInText() {
        Optional<Span> span = TextLink.spanOf(viewer);
        Editors.open(viewer.state().model().file())
                .ifPresent(editor -> span.ifPresent(text -> editor.selectAndReveal(text.offset(), text.length())));
    }
}
