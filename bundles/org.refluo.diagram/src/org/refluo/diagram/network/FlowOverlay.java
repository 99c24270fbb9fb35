package org.refluo.diagram.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.optimization.network.NetworkOutline.RouteOutline;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Units;

/**
 * What a plan does in one period, or in all together.
 *
 * @param title names the plan and its run
 * @param period from 1, or {@link #ALL_PERIODS}
 */
public record FlowOverlay(String title, Operations operations, Units units, int period) {
    public static final int ALL_PERIODS = 0;

    /**
     * What one route ships.
     *
     * @param share of the largest flow in the network
     */
    public record Load(String summary, String breakdown, double share) {
        static final double THINNEST = 1.3;
        private static final double WIDEST = 11;

        public boolean isIdle() {
            return breakdown.isEmpty();
        }

        /** Of its line, in pixels. */
        public double width() {
            return Math.max(THINNEST, WIDEST * share);
        }
    }

    /** One solution of a plan over the whole horizon. */
    public static FlowOverlay of(PlanResult plan, PlanRun run, PlanRun.Case solved, Units units) {
        String label = run.label(solved);
        String title = plan.name() + (label.isEmpty() ? "" : " (" + label + ")");
        return new FlowOverlay(title, solved.solution().operations(), units, ALL_PERIODS);
    }

    /** Every solution that holds a plan, in the order of the runs. */
    public static List<FlowOverlay> allOf(PlanResult plan, Units units) {
        return plan.runs().stream()
                .flatMap(run -> run.cases().stream()
                        .filter(solved -> solved.solution().hasPlan())
                        .map(solved -> of(plan, run, solved, units)))
                .toList();
    }

    public FlowOverlay inPeriod(int chosen) {
        return new FlowOverlay(title, operations, units, chosen);
    }

    /** The title, and the period where there are several. */
    public String caption() {
        if (operations.periods() == 1) {
            return title;
        }
        return title + ", "
                + (period == ALL_PERIODS
                        ? operations.horizon().span()
                        : operations.horizon().name(period));
    }

    public List<Shipment> shipments() {
        return operations.flows().stream()
                .filter(shipment -> period == ALL_PERIODS || shipment.period() == period)
                .toList();
    }

    public boolean isCounted(String material) {
        return operations.counted().contains(material);
    }

    public boolean isOpen(SiteUse site) {
        return site.openedIn() != null
                && (period == ALL_PERIODS
                        || (site.openedIn() <= period && site.state(period).open()));
    }

    /** The site's size in the period, or all that it has in turn; empty without one. */
    public String size(SiteUse site) {
        return period == ALL_PERIODS
                ? String.join(" → ", site.sizes())
                : Objects.requireNonNullElse(site.state(period).size(), "");
    }

    /** Whether the site has been open and is so no more, in the period or at the end. */
    public boolean hasClosed(SiteUse site) {
        Integer closedIn = site.closedIn();
        return closedIn != null && (period == ALL_PERIODS || closedIn <= period);
    }

    public double throughput(SiteUse site) {
        return sum(site.throughput());
    }

    /** 0 where the site has none or is closed. */
    public double capacity(SiteUse site) {
        return sum(site.capacity());
    }

    /** One for each route. Shares are of mass, or of pieces where nothing else is shipped; single periods have one scale. */
    public List<Load> loads(List<RouteOutline> routes) {
        boolean pieces = operations.flows().stream().allMatch(shipment -> isCounted(shipment.material()));
        IntStream periods =
                period == ALL_PERIODS ? IntStream.of(ALL_PERIODS) : IntStream.rangeClosed(1, operations.periods());
        double largest = periods.boxed()
                .flatMap(each -> inPeriod(each).along(routes).stream())
                .mapToDouble(amounts -> total(amounts, pieces))
                .reduce(Double.MIN_NORMAL, Math::max);
        return along(routes).stream()
                .map(amounts -> new Load(summary(amounts), breakdown(amounts), total(amounts, pieces) / largest))
                .toList();
    }

    /** What each of the routes carries, by material. They may have been edited since the plan was made. */
    private List<Map<String, Double>> along(List<RouteOutline> routes) {
        Map<List<String>, List<Integer>> byEnds = new HashMap<>();
        List<Map<String, Double>> amounts = new ArrayList<>();
        for (RouteOutline route : routes) {
            byEnds.computeIfAbsent(List.of(route.from(), route.to()), ends -> new ArrayList<>())
                    .add(amounts.size());
            amounts.add(new LinkedHashMap<>());
        }
        for (Shipment shipment : shipments()) {
            byEnds.getOrDefault(List.of(shipment.from(), shipment.to()), List.of()).stream()
                    .filter(index -> routes.get(index).materials().contains(shipment.material()))
                    .min(Comparator.comparingInt(
                            index -> Math.abs(routes.get(index).origin().offset()
                                    - shipment.origin().offset())))
                    .ifPresent(index -> amounts.get(index).merge(shipment.material(), shipment.amount(), Double::sum));
        }
        return amounts;
    }

    /** The sum of the counted materials, or of the others. */
    private double total(Map<String, Double> amounts, boolean counted) {
        return amounts.entrySet().stream()
                .filter(entry -> isCounted(entry.getKey()) == counted)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** Such as {@code 1,200 t}, or {@code 35 t + 602 pieces}. */
    public String summary(Map<String, Double> amounts) {
        String mass = DiagramLabels.amount(total(amounts, false), false, units);
        if (total(amounts, true) == 0) {
            return mass;
        }
        String pieces = DiagramLabels.amount(total(amounts, true), true, units);
        if (total(amounts, false) == 0) {
            return pieces;
        }
        // Without a unit, the mass would read as pieces too.
        return units.mass().isEmpty() ? mass + " (and " + pieces + ")" : mass + " + " + pieces;
    }

    /** A line for each material, to end a tooltip. */
    public String breakdown(Map<String, Double> amounts) {
        return amounts.entrySet().stream()
                .map(entry -> "\n" + entry.getKey() + ": "
                        + DiagramLabels.amount(entry.getValue(), isCounted(entry.getKey()), units))
                .collect(Collectors.joining());
    }

    private double sum(List<Double> byPeriod) {
        return IntStream.range(0, byPeriod.size())
                .filter(index -> period == ALL_PERIODS || index == period - 1)
                .mapToDouble(byPeriod::get)
                .sum();
    }
}
