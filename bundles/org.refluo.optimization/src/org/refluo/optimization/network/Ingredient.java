package org.refluo.optimization.network;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.value.Uncertain;

/**
 * A material that an activity takes.
 *
 * @param amount for each unit of a recipe; null where the activity is measured in this material itself
 */
public record Ingredient(Material material, @Nullable SiteValue amount) {

    public Uncertain at(int site, int period) {
        return amount == null ? Uncertain.ONE : amount.at(site, period);
    }
}
