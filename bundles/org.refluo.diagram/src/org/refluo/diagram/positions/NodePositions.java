package org.refluo.diagram.positions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.diagram.layout.Direction;
import org.refluo.diagram.scene.Point;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.network.NodeKind;

/**
 * How the user arranged one network.
 *
 * @param nodes in the order of their declarations; empty where the layout is automatic
 */
public record NodePositions(Direction direction, List<Pin> nodes) {
    public static final NodePositions AUTOMATIC = new NodePositions(Direction.AUTOMATIC, List.of());

    public record Pin(NodeKind kind, String name, Point centre) {}

    public NodePositions {
        nodes = List.copyOf(nodes);
    }

    /**
     * The centres of the network's nodes, by name. A position whose name is gone goes to a node of its kind that has
     * none, in the order of both. So a node keeps its place whatever renamed it: the workbench or any other editor.
     */
    public Map<String, Point> centresIn(NetworkOutline network) {
        Set<String> declared =
                network.nodes().stream().map(NetworkOutline.NodeOutline::name).collect(Collectors.toSet());
        Map<String, Point> centres = new HashMap<>();
        List<Pin> orphans = new ArrayList<>();
        for (Pin pin : nodes) {
            if (declared.contains(pin.name())) {
                centres.put(pin.name(), pin.centre());
            } else {
                orphans.add(pin);
            }
        }
        for (NetworkOutline.NodeOutline node : network.nodes()) {
            if (!centres.containsKey(node.name())) {
                orphans.stream()
                        .filter(pin -> pin.kind() == node.kind())
                        .findFirst()
                        .ifPresent(pin -> {
                            centres.put(node.name(), pin.centre());
                            orphans.remove(pin);
                        });
            }
        }
        return centres;
    }

    long namesSharedWith(NetworkOutline network) {
        return nodes.stream()
                .filter(pin ->
                        network.nodes().stream().anyMatch(node -> node.name().equals(pin.name())))
                .count();
    }
}
