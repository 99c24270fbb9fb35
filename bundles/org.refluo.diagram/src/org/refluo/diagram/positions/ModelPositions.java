package org.refluo.diagram.positions;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.refluo.optimization.network.NetworkOutline;

/** How the user arranged the networks of one model, by their names. */
public record ModelPositions(Map<String, NodePositions> networks) {
    public static final ModelPositions NONE = new ModelPositions(Map.of());

    public ModelPositions {
        networks = Collections.unmodifiableMap(new TreeMap<>(networks));
    }

    /** @param all the model's networks, which tell a renamed network's entry from another's */
    public NodePositions of(NetworkOutline network, List<NetworkOutline> all) {
        return networks.getOrDefault(entryOf(network, all), NodePositions.AUTOMATIC);
    }

    public ModelPositions with(NetworkOutline network, List<NetworkOutline> all, NodePositions positions) {
        Map<String, NodePositions> changed = new TreeMap<>(networks);
        changed.remove(entryOf(network, all));
        if (!positions.equals(NodePositions.AUTOMATIC)) {
            changed.put(network.name(), positions);
        }
        return new ModelPositions(changed);
    }

    /** The network's own entry, or else that of a vanished network with the most nodes of the same names. */
    private String entryOf(NetworkOutline network, List<NetworkOutline> all) {
        if (networks.containsKey(network.name())) {
            return network.name();
        }
        return networks.entrySet().stream()
                .filter(entry -> all.stream().noneMatch(other -> other.name().equals(entry.getKey())))
                .filter(entry -> entry.getValue().namesSharedWith(network) > 0)
                .max(Comparator.comparingLong(entry -> entry.getValue().namesSharedWith(network)))
                .map(Map.Entry::getKey)
                .orElse(network.name());
    }
}
