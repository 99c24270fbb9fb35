package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Yield;

/**
 * The columns of one statement of a node: what it handles, or for a store what it holds, by site and period.
 *
 * @param inputs of a recipe, one for each ingredient; otherwise empty
 * @param outputs one for each yield but the rest
 * @param firstInitial the first site's column of a store's initial stock, or {@link VariableIndex#NONE}
 */
public record ActivityVariables(
        Node node, Activity activity, int first, List<Portion> inputs, List<Portion> outputs, int firstInitial) {

    /**
     * How much of a material goes with each unit of the statement. Both arrays are by {@link #slot}.
     *
     * @param extras where the solver chooses the share, the column of what comes on top of it
     */
    public record Portion(Material material, double[] shares, int[] extras) {
        double amount(int slot, double units, double[] values) {
            return shares[slot] * units + (extras[slot] == VariableIndex.NONE ? 0 : values[extras[slot]]);
        }
    }

    /** @param due the period in which it comes out, which may lie after the last */
    public record Made(Yield output, int due, double amount) {}

    public int slot(int site, int period) {
        return period * node.sites().size() + site;
    }

    public int column(int site, int period) {
        return first + slot(site, period);
    }

    /** What it handles in a solution: its material, or each ingredient of a recipe. */
    public Map<Material, Double> taken(int site, int period, double[] values) {
        double units = values[column(site, period)];
        if (inputs.isEmpty()) {
            return Map.of(activity.material(), units);
        }
        Map<Material, Double> taken = new LinkedHashMap<>();
        inputs.forEach(input -> taken.put(input.material(), input.amount(slot(site, period), units, values)));
        return taken;
    }

    /** What comes of that, in the order of its yields. */
    public List<Made> made(int site, int period, double[] values) {
        int slot = slot(site, period);
        double units = values[first + slot];
        double rest = inputs.isEmpty() ? units : mass(inputs, slot, units, values);
        rest -= mass(outputs, slot, units, values);
        List<Made> made = new ArrayList<>();
        Iterator<Portion> portions = outputs.iterator();
        for (Yield output : activity.yields()) {
            double amount =
                    output.isRest() ? Math.max(0, rest) : portions.next().amount(slot, units, values);
            made.add(new Made(output, period + output.delay(site, period), amount));
        }
        return made;
    }

    private static double mass(List<Portion> portions, int slot, double units, double[] values) {
        return portions.stream()
                .filter(portion -> !portion.material().counted())
                .mapToDouble(portion -> portion.amount(slot, units, values))
                .sum();
    }

    /** Writes its part of a site's throughput. */
    void writeThroughput(int site, int period, LinearExpression.Coefficients coefficients) {
        int slot = slot(site, period);
        if (inputs.isEmpty() && node.counts(activity)) {
            coefficients.add(first + slot, 1);
        }
        for (Portion input : inputs) {
            if (node.counts(input.material())) {
                coefficients.add(first + slot, input.shares()[slot]);
                if (input.extras()[slot] != VariableIndex.NONE) {
                    coefficients.add(input.extras()[slot], 1);
                }
            }
        }
    }
}
