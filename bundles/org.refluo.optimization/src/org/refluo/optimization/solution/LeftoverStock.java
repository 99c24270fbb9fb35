package org.refluo.optimization.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.StockLevel;

/** Finds stores that a plan uses as sinks: what they hold after the last period is never treated or paid for. */
public final class LeftoverStock {
    private static final double ROUNDING = 1e-6;

    private LeftoverStock() {}

    /** One for each statement without a {@code final} that ends with more than it began with and has to hold. */
    public static List<Diagnostic> warnings(Network network, Operations operations) {
        List<Diagnostic> found = new ArrayList<>();
        int last = network.periods() - 1;
        for (Node node : network.nodes()) {
            for (Activity activity : node.activities()) {
                if (activity instanceof Activity.Store store && store.last() == null) {
                    double left = operations.stocks().stream()
                            .filter(stock -> stock.period() == last + 1
                                    && stock.node().equals(node.name())
                                    && stock.material().equals(store.material().name()))
                            .mapToDouble(StockLevel::amount)
                            .sum();
                    double expected = IntStream.range(0, node.sites().size())
                            .mapToDouble(
                                    site -> Math.max(most(store.initial(), site, 0), most(store.min(), site, last)))
                            .sum();
                    if (left > expected * (1 + ROUNDING)) {
                        found.add(warning(node, store));
                    }
                }
            }
        }
        return found;
    }

    private static double most(@Nullable SiteValue value, int site, int period) {
        return value == null ? 0 : value.at(site, period).high();
    }

    private static Diagnostic warning(Node node, Activity.Store store) {
        return Diagnostic.warning(
                "left-in-store",
                "The plan leaves " + store.material().name() + " in the store of " + node.name()
                        + " after the last period, so treating it is never paid for. Add 'final 0' to have the store emptied, or 'final' with the amount that may stay.",
                store.origin());
    }
}
