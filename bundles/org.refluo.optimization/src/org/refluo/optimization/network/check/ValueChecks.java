package org.refluo.optimization.network.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Size;
import org.refluo.optimization.network.ValueLabel;
import org.refluo.optimization.network.ValueMapper;
import org.refluo.optimization.value.Uncertain;

/** Whether delays are whole periods, and whether sites can be built and trips be made with the values given. */
final class ValueChecks {
    private final Network network;
    private final List<Diagnostic> found = new ArrayList<>();

    private ValueChecks(Network network) {
        this.network = network;
    }

    static List<Diagnostic> check(Network network) {
        ValueChecks checks = new ValueChecks(network);
        network.nodes().forEach(checks::check);
        network.routes().forEach(checks::check);
        return checks.found;
    }

    private void check(Node node) {
        for (ValueMapper.Labelled<SiteValue> delay : delays(node.allValues())) {
            SiteValue value = delay.value();
            firstSlot(node, (site, period) -> !isWhole(value.at(site, period)))
                    .ifPresent(slot -> found.add(notWhole(
                            delay.label(), slot.text(), value.at(slot.site(), slot.period()), value.origin())));
        }
        SiteValue leadTime = node.value(NodeValue.LEAD_TIME);
        if (leadTime != null) {
            firstSlot(node, (site, period) -> leadTime.periodsAt(site, period) != node.leadTime(site))
                    .ifPresent(slot -> found.add(Diagnostic.error(
                            "varying-lead-time",
                            "The lead time changes" + slot.text()
                                    + ", but a site has one for all periods. To bar some periods, use 'buildable'.",
                            leadTime.origin())));
        }
        checkExisting(node, node.value(NodeValue.EXISTING));
        node.sizes().forEach(size -> checkExisting(node, size.value(NodeValue.EXISTING)));
        checkBuilding(node);
        checkInitialStock(node);
        checkMinimum(node, node.value(NodeValue.MINIMUM), node.capacity(), "");
        for (Size size : node.sizes()) {
            checkMinimum(
                    node, size.value(NodeValue.MINIMUM), size.value(NodeValue.CAPACITY), " in size " + size.name());
        }
        for (Activity activity : node.activities()) {
            firstSlot(
                            node,
                            (site, period) -> node.isAvailable(site, period)
                                    && activity.ingredients().stream()
                                            .allMatch(input ->
                                                    input.at(site, period).low() == 0))
                    .ifPresent(slot -> found.add(Diagnostic.error(
                            "empty-recipe",
                            "The recipe can take nothing" + slot.text()
                                    + ", and would then make something from nothing. Give an ingredient an amount above 0.",
                            activity.origin())));
        }
    }

    private void checkExisting(Node node, @Nullable SiteValue existing) {
        if (existing != null) {
            firstSlot(node, (site, period) -> existing.isTrueAt(site, period) != existing.isTrueAt(site, 0))
                    .ifPresent(slot -> found.add(Diagnostic.warning(
                            "varying-existence",
                            "This condition changes" + slot.text()
                                    + ", but 'existing' says what is open before the first period, so only that counts. For a site that comes or goes later, use 'available'.",
                            existing.origin())));
        }
    }

    private void checkInitialStock(Node node) {
        for (Activity activity : node.mayClose() ? node.activities() : List.<Activity>of()) {
            SiteValue initial = activity instanceof Activity.Store store ? store.initial() : null;
            if (initial != null) {
                firstSlot(
                                node,
                                (site, period) -> period == 0
                                        && node.exists(site)
                                        && initial.at(site, 0).high() > 0)
                        .ifPresent(slot -> found.add(Diagnostic.warning(
                                "vanishing-stock",
                                "If " + node.siteName(slot.site())
                                        + " closes in the first period, its initial stock leaves the model at no cost. Count its removal in that period's 'closing cost', or let a source supply it.",
                                initial.origin())));
            }
        }
    }

    private void checkBuilding(Node node) {
        SiteValue rule = Optional.ofNullable(node.value(NodeValue.BUILDABLE)).orElse(node.value(NodeValue.LEAD_TIME));
        if (rule != null
                && !node.sites().isEmpty()
                && firstSlot(node, node::mayGrow).isEmpty()) {
            found.add(Diagnostic.warning(
                    "never-buildable",
                    "No site of " + node.name()
                            + " can open or grow within the horizon. Allow an earlier period in 'buildable', shorten the 'lead time', or plan more periods.",
                    rule.origin()));
        }
    }

    private void checkMinimum(Node node, @Nullable SiteValue minimum, @Nullable SiteValue capacity, String size) {
        if (minimum != null && capacity != null) {
            firstSlot(
                            node,
                            (site, period) -> node.isAvailable(site, period)
                                    && minimum.at(site, period).low()
                                            > capacity.at(site, period).high() + node.mostExpansion(site, period))
                    .ifPresent(slot -> found.add(Diagnostic.warning(
                            "minimum-above-capacity",
                            "The minimum is above the capacity" + slot.text() + ", so no plan can have the site open"
                                    + size + " then. Lower the one or raise the other.",
                            minimum.origin())));
        }
    }

    private void check(Route route) {
        for (ValueMapper.Labelled<PairValue> delay : delays(route.allValues())) {
            PairValue value = delay.value();
            firstPair(route, value, Predicate.not(ValueChecks::isWhole))
                    .ifPresent(pair -> found.add(notWhole(delay.label(), pair.text(), pair.value(), value.origin())));
        }
        checkMin(route);
        PairValue load = route.value(RouteValue.LOAD);
        PairValue tripCost = route.value(RouteValue.TRIP_COST);
        if (load != null) {
            firstPair(route, load, value -> value.low() <= 0)
                    .ifPresent(pair -> found.add(Diagnostic.error(
                            "empty-load",
                            "The load" + pair.text() + " is " + pair.value()
                                    + ", so a trip carries nothing. Make it more than 0, or drop the pair with 'where'.",
                            load.origin())));
            List<Material> loaded = Material.covered(route.materials());
            route.materials().stream()
                    .filter(material -> !loaded.contains(material))
                    .findFirst()
                    .ifPresent(pieces -> found.add(Diagnostic.warning(
                            "unloaded-pieces",
                            "The load is a mass, so the pieces of " + pieces.name()
                                    + " travel without any trip. Give them a route of their own, with 'carrying'.",
                            load.origin())));
        } else if (tripCost != null) {
            found.add(Diagnostic.error(
                    "missing-load",
                    "'trip cost' needs to know how much one trip carries. Add a 'load'.",
                    tripCost.origin()));
        }
    }

    private void checkMin(Route route) {
        PairValue min = route.value(RouteValue.MIN);
        PairValue max = route.max();
        if (min != null && max != null) {
            PairValue excess = new PairValue(
                    (from, to, period) -> min.at(from, to, period).minus(max.at(from, to, period)), min.origin());
            firstPair(route, excess, value -> value.low() > 0)
                    .ifPresent(pair -> found.add(Diagnostic.warning(
                            "minimum-above-capacity",
                            "The min is above the max" + pair.text()
                                    + ", so nothing can be shipped there. Lower the one or raise the other.",
                            min.origin())));
        }
    }

    private static <V> List<ValueMapper.Labelled<V>> delays(List<ValueMapper.Labelled<V>> values) {
        return values.stream()
                .filter(value -> value.label().role() == ValueLabel.Role.DELAY)
                .toList();
    }

    private static boolean isWhole(Uncertain value) {
        return value.isCrisp() && value.low() >= 0 && Math.abs(value.low() - Math.rint(value.low())) < 1e-9;
    }

    private static Diagnostic notWhole(ValueLabel label, String where, Uncertain value, Origin origin) {
        return Diagnostic.error(
                "fractional-delay",
                Phrases.capitalised(label.subject()) + where + " is " + value
                        + ", but it must be a whole number of periods, 0 or more. "
                        + (value.isCrisp()
                                ? "Round it with 'round', or plan shorter periods."
                                : "To try several, write scenarios."),
                origin);
    }

    private record Slot(int site, int period, String text) {}

    private Optional<Slot> firstSlot(Node node, BiPredicate<Integer, Integer> wanted) {
        for (int period = 0; period < network.periods(); period++) {
            for (int site = 0; site < node.sites().size(); site++) {
                if (wanted.test(site, period)) {
                    return Optional.of(new Slot(site, period, " at " + node.siteName(site) + network.during(period)));
                }
            }
        }
        return Optional.empty();
    }

    private record Pair(Uncertain value, String text) {}

    private Optional<Pair> firstPair(Route route, PairValue value, Predicate<Uncertain> wanted) {
        Node from = network.node(route.from());
        Node to = network.node(route.to());
        for (int period = 0; period < network.periods(); period++) {
            for (int fromSite = 0; fromSite < from.sites().size(); fromSite++) {
                for (int toSite = 0; toSite < to.sites().size(); toSite++) {
                    if (route.joins(fromSite, toSite, period) && wanted.test(value.at(fromSite, toSite, period))) {
                        return Optional.of(new Pair(
                                value.at(fromSite, toSite, period),
                                " from " + from.siteName(fromSite) + " to " + to.siteName(toSite)
                                        + network.during(period)));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
