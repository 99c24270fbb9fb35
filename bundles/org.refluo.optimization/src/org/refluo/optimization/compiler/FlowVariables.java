package org.refluo.optimization.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Route;

/**
 * The columns of one route: for each of its arcs, one for each material.
 *
 * @param firstUse the block that says which arcs ship at all, or {@link VariableIndex#NONE}
 * @param firstTrips the block that counts the trips along each, or {@link VariableIndex#NONE}
 */
public record FlowVariables(Arcs arcs, int first, int firstUse, int firstTrips) {

    public Route route() {
        return arcs.route();
    }

    /** @param material its place among the route's */
    public int column(int arc, int material) {
        return first + arc * arcs.route().materials().size() + material;
    }

    /** {@link VariableIndex#NONE} unless the route {@link Route#isSwitched}. */
    public int use(int arc) {
        return firstUse == VariableIndex.NONE ? firstUse : firstUse + arc;
    }

    /** {@link VariableIndex#NONE} unless the route has a load. */
    public int trips(int arc) {
        return firstTrips == VariableIndex.NONE ? firstTrips : firstTrips + arc;
    }

    /** The places of those of the route's materials that are among the given ones. */
    public int[] places(List<Material> wanted) {
        List<Material> materials = route().materials();
        return IntStream.range(0, materials.size())
                .filter(place -> wanted.contains(materials.get(place)))
                .toArray();
    }

    /** The places of the materials that a route's min, max and load count. */
    public int[] covered() {
        return places(Material.covered(route().materials()));
    }

    public int[] columns(int arc, int[] places) {
        return Arrays.stream(places).map(place -> column(arc, place)).toArray();
    }

    public double sum(int arc, int[] places, double[] values) {
        return Arrays.stream(places)
                .mapToDouble(place -> values[column(arc, place)])
                .sum();
    }
}
