package org.refluo.ui.diagram.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.diagram.layout.LayoutGrid;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.dsl.ide.edit.DiagramElement;

/** A gesture between the press of the button and its release. All points are the scene's. */
sealed interface Drag {
    List<Shape> preview(Point pointer, SelectionFeedback highlights);

    void finish(Point pointer, DiagramViewer viewer);

    /** Selects the nodes and route labels in a box, besides those that are to be kept. */
    record Marquee(Point start, List<DiagramElement> kept) implements Drag {
        @Override
        public List<Shape> preview(Point pointer, SelectionFeedback highlights) {
            return List.of(highlights.marquee(Box.around(List.of(start, pointer))));
        }

        @Override
        public void finish(Point pointer, DiagramViewer viewer) {
            Box box = Box.around(List.of(start, pointer));
            DisplayedNetwork picture = viewer.picture();
            Stream<DiagramElement> caught = picture.elements().stream()
                    .filter(element -> picture.boxOf(element)
                            .filter(part -> box.contains(part.centre()))
                            .isPresent());
            viewer.selection().set(Stream.concat(kept.stream(), caught).toList());
        }
    }

    record Move(Point start, List<DiagramElement.OfNode> nodes) implements Drag {
        @Override
        public List<Shape> preview(Point pointer, SelectionFeedback highlights) {
            List<Shape> shapes = new ArrayList<>();
            for (DiagramElement.OfNode node : nodes) {
                highlights.picture().node(node).ifPresent(placed -> {
                    Box box = placed.box();
                    Point centre = LayoutGrid.snap(shifted(LayoutGrid.snap(box.centre()), pointer));
                    shapes.addAll(highlights.guides(centre, nodes));
                    shapes.add(
                            highlights.ghost(placed.node().kind(), Box.centredOn(centre, box.width(), box.height())));
                });
            }
            return shapes;
        }

        @Override
        public void finish(Point pointer, DiagramViewer viewer) {
            viewer.canvas().hold();
            viewer.perform(DiagramCommands.move("Move", nodes, centre -> shifted(centre, pointer)));
        }

        private Point shifted(Point centre, Point pointer) {
            return centre.plus(pointer.x() - start.x(), pointer.y() - start.y());
        }
    }

    /** Draws a route to a node, or to an empty place where a new node is offered. */
    record Connect(DiagramElement.OfNode from) implements Drag {
        @Override
        public List<Shape> preview(Point pointer, SelectionFeedback highlights) {
            return highlights
                    .picture()
                    .boxOf(from)
                    .map(box -> wire(box.centre(), pointer, true, highlights))
                    .orElse(List.of());
        }

        @Override
        public void finish(Point pointer, DiagramViewer viewer) {
            Optional<DiagramElement.OfNode> target = nodeAt(pointer, viewer.picture());
            if (target.isEmpty()) {
                viewer.offerNodeAt(from, pointer);
            } else if (!target.get().equals(from)) {
                viewer.perform(DiagramCommands.connect(from, target.get()));
            }
        }
    }

    /** Moves a route's head, or else its tail, to another node. */
    record Reconnect(DiagramElement.OfRoute route, boolean head, Point otherEnd) implements Drag {
        @Override
        public List<Shape> preview(Point pointer, SelectionFeedback highlights) {
            return wire(otherEnd, pointer, head, highlights);
        }

        @Override
        public void finish(Point pointer, DiagramViewer viewer) {
            nodeAt(pointer, viewer.picture())
                    .map(DiagramElement.OfNode::name)
                    .filter(name -> !name.equals(head ? route.to() : route.from()))
                    .ifPresent(name -> viewer.perform(
                            DiagramCommands.reconnect(route, head ? route.from() : name, head ? name : route.to())));
        }
    }

    /** The topmost node whose box holds the point. */
    static Optional<DiagramElement.OfNode> nodeAt(Point point, DisplayedNetwork picture) {
        return picture.nodes().entrySet().stream()
                .filter(entry -> entry.getValue().box().grown(4).contains(point))
                .map(Map.Entry::getKey)
                .reduce((lower, upper) -> upper);
    }

    /** An arrow between a fixed point and the pointer, and a rim on the node there: red if a route cannot end so. */
    private static List<Shape> wire(Point fixed, Point pointer, boolean head, SelectionFeedback highlights) {
        List<Shape> shapes =
                new ArrayList<>(head ? highlights.arrow(fixed, pointer) : highlights.arrow(pointer, fixed));
        nodeAt(pointer, highlights.picture())
                .flatMap(highlights.picture()::node)
                .filter(node -> !node.box().contains(fixed))
                .ifPresent(node -> shapes.add(highlights.rim(
                        node, (head ? node.node().receives() : node.node().ships()) ? Palette.GREEN : Palette.ERROR)));
        return shapes;
    }
}
