package org.refluo.optimization.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Route;

/** The columns of one route: for each of its arcs, one for each material. */
public record FlowVariables(Arcs arcs, int first) {

    public Route route() {
        return arcs.route();
    }

    /** @param material its place among the route's */
    public int column(int arc, int material) {
        return first + arc * arcs.route().materials().size() + material;
    }

    /** The places of those of the route's materials that are among the given ones. */
    public int[] places(List<Material> wanted) {
        List<Material> materials = route().materials();
        return IntStream.range(0, materials.size())
                .filter(place -> wanted.contains(materials.get(place)))
                .toArray();
    }

    public int[] columns(int arc, int[] places) {
        return Arrays.stream(places).map(place -> column(arc, place)).toArray();
    }
}
