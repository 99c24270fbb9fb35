package org.refluo.optimization.plan.result;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Objective;

/**
 * What a plan does: where it is open, what it ships, handles and stores, and what that costs. Amounts of zero are left
 * out.
 *
 * @param counted the materials that come in pieces
 * @param sites every site of every node, open or not
 * @param discount the rate by which the objective discounts the payments, which stand here as they are paid
 */
public record Operations(
        Horizon horizon,
        Set<String> counted,
        List<SiteUse> sites,
        List<Shipment> flows,
        List<Handling> handled,
        List<StockLevel> stocks,
        List<Payment> payments,
        List<Dispatch> dispatches,
        List<PendingYield> pending,
        double discount) {

    /** Of counted periods, without trips, delays or a discount. */
    public Operations(
            int periods,
            Set<String> counted,
            List<SiteUse> sites,
            List<Shipment> flows,
            List<Handling> handled,
            List<StockLevel> stocks,
            List<Payment> payments) {
        this(Horizon.of(periods), counted, sites, flows, handled, stocks, payments, List.of(), List.of(), 0);
    }

    public int periods() {
        return horizon.periods();
    }

    public double cost() {
        return payments.stream()
                .filter(payment -> payment.kind().isCost())
                .mapToDouble(Payment::amount)
                .sum();
    }

    public double revenue() {
        return payments.stream()
                .filter(payment -> !payment.kind().isCost())
                .mapToDouble(Payment::amount)
                .sum();
    }

    /** Whether present values differ from what is paid. */
    public boolean isDiscounted() {
        return discount != 0 && periods() > 1;
    }

    /** One for each period. */
    public List<CashFlow> cashFlows() {
        double[] costs = new double[periods()];
        double[] revenues = new double[periods()];
        payments.forEach(
                payment -> (payment.kind().isCost() ? costs : revenues)[payment.period() - 1] += payment.amount());
        return IntStream.rangeClosed(1, periods())
                .mapToObj(
                        period -> new CashFlow(period, costs[period - 1], revenues[period - 1], discountFactor(period)))
                .toList();
    }

    public double discountFactor(int period) {
        return Objective.discountFactor(discount, period);
    }

    /** Whether any site has more of a history than its opening. */
    public boolean hasSiteHistory() {
        return sites.stream().anyMatch(SiteUse::hasHistory);
    }

    /** If so, the sites that have one and all other candidates that open; otherwise none. */
    public List<SiteUse> developedSites() {
        return hasSiteHistory()
                ? sites.stream()
                        .filter(site -> site.hasHistory() || (site.candidate() && site.isOpen()))
                        .toList()
                : List.of();
    }

    /** The total of each kind of cost that arises, in the order of the kinds. */
    public Map<Payment.Kind, Double> costs() {
        Map<Payment.Kind, Double> costs = new EnumMap<>(Payment.Kind.class);
        for (Payment payment : payments) {
            if (payment.kind().isCost()) {
                costs.merge(payment.kind(), payment.amount(), Double::sum);
            }
        }
        return costs;
    }

    /** For each node of candidates, the sites that are open in any period. */
    public Map<String, List<String>> opened() {
        Map<String, List<String>> opened = new LinkedHashMap<>();
        for (SiteUse site : sites) {
            if (site.candidate()) {
                List<String> names = opened.computeIfAbsent(site.node(), node -> new ArrayList<>());
                if (site.isOpen()) {
                    names.add(site.site());
                }
            }
        }
        return opened;
    }
}
