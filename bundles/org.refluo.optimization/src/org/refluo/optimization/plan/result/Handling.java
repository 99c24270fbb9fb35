package org.refluo.optimization.plan.result;

import java.util.Map;
import org.refluo.optimization.diagnostic.Origin;

/**
 * An amount that one statement of a node handles at one site in one period.
 *
 * @param activity the statement's keyword, such as {@code process}
 * @param material of a recipe, its ingredients, such as {@code wood + nail}
 * @param amount of a recipe, its units
 * @param inputs what a recipe takes, by material; empty for any other statement
 * @param outputs what a process makes of it or a sink returns, by material, whenever that comes out
 */
public record Handling(
        String node,
        String site,
        String activity,
        String material,
        int period,
        double amount,
        Map<String, Double> inputs,
        Map<String, Double> outputs,
        Origin origin) {}
