package org.refluo.optimization.plan.comparison;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.optimization.plan.result.Handling;
import org.refluo.optimization.plan.result.Operations;

/** Tells what a plan buys only to treat something else, such as a reagent, from what it is there to treat. */
public final class Consumables {
    private Consumables() {}

    /**
     * The materials that sources offer and none supplies, and that only recipes use up: each beside an ingredient that is
     * not bought, or else beside a larger one.
     */
    public static Set<String> of(Operations operations) {
        List<Handling> handled = operations.handled();
        Set<String> bought = materials(handled, "offers");
        bought.removeAll(materials(handled, "supplies"));
        Set<String> consumables = new HashSet<>();
        Set<String> principal = new HashSet<>(materials(handled, "accepts"));
        for (Handling handling : handled) {
            if (handling.inputs().size() > 1) {
                boolean allBought = bought.containsAll(handling.inputs().keySet());
                double largest = Collections.max(handling.inputs().values());
                handling.inputs()
                        .forEach((material, amount) ->
                                (allBought && amount == largest ? principal : consumables).add(material));
            } else if (handling.activity().equals("process")) {
                principal.add(handling.material());
            }
        }
        consumables.retainAll(bought);
        consumables.removeAll(principal);
        return consumables;
    }

    private static Set<String> materials(List<Handling> handled, String activity) {
        return handled.stream()
                .filter(handling -> handling.activity().equals(activity))
                .map(Handling::material)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
