package org.refluo.optimization.solution;

import java.util.List;
import java.util.Optional;
import org.refluo.optimization.compiler.NodeDesign;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteDecision;

/** Holds the states that a site goes through against the rules of its node, without the program's rows. */
final class ScheduleCheck {
    private ScheduleCheck() {}

    /** The first rule that the site breaks in a period, such as {@code a site stays open}. */
    static Optional<String> brokenRule(
            NodeDesign design, Node node, int site, int period, List<SiteDecision.State> states) {
        SiteDecision.State now = states.get(period);
        int size = design.sizeOf(now);
        int before =
                period > 0 ? design.sizeOf(states.get(period - 1)) : node.exists(site) ? node.existingSize(site) : -1;
        boolean wasEverOpen =
                node.exists(site) || states.subList(0, period).stream().anyMatch(SiteDecision.State::open);
        if (!now.open()) {
            return before >= 0 && !node.mayClose() ? Optional.of("a site stays open") : Optional.empty();
        }
        if (before < 0 && wasEverOpen) {
            return Optional.of("a closed site stays closed");
        }
        if (size < before) {
            return Optional.of("a site never moves to an earlier size");
        }
        return size > before && !node.mayGrow(site, period)
                ? Optional.of("a site is built in a buildable period, the lead time before")
                : Optional.empty();
    }
}
