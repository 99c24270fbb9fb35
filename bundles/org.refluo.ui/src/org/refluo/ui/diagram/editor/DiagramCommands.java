package org.refluo.ui.diagram.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.layout.Direction;
import org.refluo.diagram.layout.LayoutGrid;
import org.refluo.diagram.positions.NodePositions;
import org.refluo.diagram.scene.Point;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.text.Change;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.NodeKind;
import org.refluo.ui.support.Ui;

/** The edits that the diagram offers. The first node that the user places fixes all others where they stand. */
final class DiagramCommands {
    private DiagramCommands() {}

    /** @param centre null leaves its place to the layout */
    static DiagramCommand.Recipe addNode(NodeKind kind, @Nullable Point centre) {
        return (edits, picture) -> {
            String name = freshName(edits, kind);
            return placed(edits.addNode(picture.network().name(), kind.word(), name), picture, kind, name, centre);
        };
    }

    /** A new node, and a route to it. */
    static DiagramCommand.Recipe extend(DiagramElement.OfNode from, NodeKind kind, Point centre) {
        return (edits, picture) -> {
            String name = freshName(edits, kind);
            return placed(edits.addNodeFrom(from, kind.word(), name), picture, kind, name, centre);
        };
    }

    static DiagramCommand.Recipe connect(DiagramElement.OfNode from, DiagramElement.OfNode to) {
        return (edits, picture) -> DiagramCommand.of(edits.addRoute(from.network(), from.name(), to.name()))
                .selecting(nextRoute(picture, from.name(), to.name()));
    }

    static DiagramCommand.Recipe reconnect(DiagramElement.OfRoute route, String from, String to) {
        return (edits, picture) ->
                DiagramCommand.of(edits.reconnect(route, from, to)).selecting(nextRoute(picture, from, to));
    }

    static DiagramCommand.Recipe set(DiagramElement element, String key, String value) {
        return (edits, picture) -> {
            DiagramCommand step = DiagramCommand.of(edits.set(element, key, value));
            if (picture.isAutomatic()
                    || !key.equals(ModelEdits.NAME)
                    || !(element instanceof DiagramElement.OfNode node)) {
                return step;
            }
            return step.pinning(picture.pins()
                    .map(pin -> pin.name().equals(node.name())
                            ? new NodePositions.Pin(pin.kind(), value.strip(), pin.centre())
                            : pin));
        };
    }

    static DiagramCommand.Recipe delete(List<DiagramElement> elements) {
        return (edits, picture) -> {
            List<String> others = edits.dependents(elements);
            DiagramCommand step = DiagramCommand.of(edits.delete(elements))
                    .remarking(
                            others.isEmpty()
                                    ? ""
                                    : "Also deleted: " + Phrases.and(others) + ". Undo brings everything back.");
            return picture.isAutomatic() ? step : step.pinning(picture.pins().filter(pin -> !isAmong(pin, elements)));
        };
    }

    /** @param clipboard gets the text on the UI thread */
    static DiagramCommand.Recipe copy(List<DiagramElement.OfNode> nodes, Consumer<String> clipboard) {
        return (edits, picture) -> {
            String text = edits.copy(
                    picture.network().name(),
                    nodes.stream().map(DiagramElement.OfNode::name).toList());
            Ui.later(() -> clipboard.accept(text));
            return DiagramCommand.named("Copy");
        };
    }

    static DiagramCommand.Recipe paste(String clipboard) {
        return (edits, picture) -> {
            String network = picture.network().name();
            ModelEdits.Pasted pasted = edits.paste(network, clipboard);
            return DiagramCommand.of(pasted.change())
                    .selecting(new DiagramElement.OfNode(network, pasted.nodes().get(0)));
        };
    }

    static DiagramCommand.Recipe addNetwork() {
        return (edits, picture) -> {
            String name = edits.freshName("Network");
            return DiagramCommand.of(edits.addNetwork(name)).selecting(new DiagramElement.OfNetwork(name));
        };
    }

    static DiagramCommand.Recipe move(String label, List<DiagramElement.OfNode> nodes, UnaryOperator<Point> motion) {
        return (edits, picture) -> DiagramCommand.named(label)
                .pinning(picture.pins()
                        .map(pin -> isAmong(pin, nodes)
                                ? new NodePositions.Pin(
                                        pin.kind(), pin.name(), LayoutGrid.snap(motion.apply(pin.centre())))
                                : pin));
    }

    static DiagramCommand.Recipe arrange(Direction direction) {
        return (edits, picture) -> DiagramCommand.named("Arrange").placing(new NodePositions(direction, List.of()));
    }

    private static String freshName(ModelEdits edits, NodeKind kind) {
        return edits.freshName(Phrases.capitalised(kind.word()));
    }

    private static DiagramCommand placed(
            Change change, DisplayedNetwork picture, NodeKind kind, String name, @Nullable Point centre) {
        DiagramCommand step = DiagramCommand.of(change)
                .selecting(new DiagramElement.OfNode(picture.network().name(), name));
        return centre == null
                ? step
                : step.pinning(Stream.concat(
                        picture.pins(), Stream.of(new NodePositions.Pin(kind, name, LayoutGrid.snap(centre)))));
    }

    private static boolean isAmong(NodePositions.Pin pin, List<? extends DiagramElement> elements) {
        return elements.stream()
                .anyMatch(element -> element instanceof DiagramElement.OfNode node
                        && node.name().equals(pin.name()));
    }

    private static DiagramElement nextRoute(DisplayedNetwork picture, String from, String to) {
        long known = picture.routes().keySet().stream()
                .filter(route -> route.from().equals(from) && route.to().equals(to))
                .count();
        return new DiagramElement.OfRoute(picture.network().name(), from, to, (int) known);
    }
}
