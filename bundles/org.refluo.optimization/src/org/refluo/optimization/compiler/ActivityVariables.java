package org.refluo.optimization.compiler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;

/**
 * The columns of one statement of a node: what it handles, or for a store what it holds, by site and period.
 *
 * @param outputs of a process, one for each yield but the rest
 * @param firstInitial the first site's column of a store's initial stock, or {@link VariableIndex#NONE}
 */
public record ActivityVariables(Node node, Activity activity, int first, List<Output> outputs, int firstInitial) {

    /**
     * Both arrays are by {@link #slot}.
     *
     * @param extras where the solver chooses the yield, the column of what comes on top of the share
     */
    public record Output(Material material, double[] shares, int[] extras) {}

    public int slot(int site, int period) {
        return period * node.sites().size() + site;
    }

    public int column(int site, int period) {
        return first + slot(site, period);
    }

    /** What a process makes in a solution, by material in the order of its yields; empty for other statements. */
    public Map<Material, Double> made(int site, int period, double[] values) {
        Map<Material, Double> made = new LinkedHashMap<>();
        if (activity instanceof Activity.Process process) {
            process.outputs().forEach(material -> made.put(material, 0.0));
            int slot = slot(site, period);
            double rest = values[first + slot];
            for (Output output : outputs) {
                int extra = output.extras()[slot];
                double amount = output.shares()[slot] * values[first + slot]
                        + (extra == VariableIndex.NONE ? 0 : values[extra]);
                made.merge(output.material(), amount, Double::sum);
                rest -= output.material().counted() ? 0 : amount;
            }
            Material taker = process.rest();
            if (taker != null) {
                made.merge(taker, Math.max(0, rest), Double::sum);
            }
        }
        return made;
    }
}
