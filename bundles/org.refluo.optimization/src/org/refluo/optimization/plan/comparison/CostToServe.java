package org.refluo.optimization.plan.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;

/**
 * The costs of a solution, traced back to the sources by proportional sharing: a site passes its own costs, and those
 * that come back from the sites that it ships to, on to its suppliers in proportion to what each delivers over the
 * horizon. Where a site takes both mass and pieces, the mass decides. {@link Consumables} go the other way: what they
 * cost is a cost of the sites that use them up.
 *
 * @param sources those that ship anything but consumables, in the order of the model
 * @param untraced the cost of sites that no source reaches, such as one that is open and idle
 */
public record CostToServe(List<Source> sources, double untraced) {
    private static final int MOST_ROUNDS = 10_000;

    /**
     * @param counted whether the amount is in pieces, since it ships nothing else
     * @param servedBy the sites that it ships to, the largest amount first
     */
    public record Source(
            SiteUse site, double amount, boolean counted, double cost, double revenue, List<Delivery> servedBy) {}

    /** @param distance in kilometres, weighted by amount; null where it is not known */
    public record Delivery(
            String node,
            String site,
            double amount,
            @Nullable Double distance) {}

    /** What is known of a site while costs are passed back. */
    private static final class Account {
        final List<Shipment> shipped = new ArrayList<>();
        final double[] own = new double[2];
        double[] total = new double[2];
        double mass;
        double pieces;
    }

    public static CostToServe of(Operations operations) {
        Map<List<String>, Account> accounts = new LinkedHashMap<>();
        operations.sites().forEach(site -> account(accounts, site.node(), site.site()));
        operations
                .payments()
                .forEach(payment -> account(accounts, payment.node(), payment.site())
                                .own[payment.kind().isCost() ? 0 : 1] +=
                        payment.amount());
        Set<String> consumables = Consumables.of(operations);
        Set<List<String>> vendors = passOn(accounts, operations.flows(), consumables);
        for (Shipment flow : operations.flows()) {
            if (vendors.contains(List.of(flow.from(), flow.fromSite()))) {
                continue;
            }
            account(accounts, flow.from(), flow.fromSite()).shipped.add(flow);
            Account to = account(accounts, flow.to(), flow.toSite());
            if (operations.counted().contains(flow.material())) {
                to.pieces += flow.amount();
            } else {
                to.mass += flow.amount();
            }
        }
        passBack(accounts, operations.counted());
        List<Source> sources = operations.sites().stream()
                .filter(site -> site.kind() == NodeKind.SOURCE
                        && !account(accounts, site.node(), site.site()).shipped.isEmpty())
                .map(site -> source(site, account(accounts, site.node(), site.site()), operations.counted()))
                .toList();
        double rest =
                operations.cost() - sources.stream().mapToDouble(Source::cost).sum();
        return new CostToServe(sources, Math.abs(rest) <= 1e-7 * Math.abs(operations.cost()) ? 0 : rest);
    }

    private static Account account(Map<List<String>, Account> accounts, String node, String site) {
        return accounts.computeIfAbsent(List.of(node, site), key -> new Account());
    }

    /**
     * Hands the costs of each site that deals in consumables alone on to its customers, by amount.
     *
     * @return those sites
     */
    private static Set<List<String>> passOn(
            Map<List<String>, Account> accounts, List<Shipment> flows, Set<String> consumables) {
        Set<List<String>> vendors = new HashSet<>();
        if (consumables.isEmpty()) {
            return vendors;
        }
        Map<List<String>, List<Shipment>> leaving =
                flows.stream().collect(Collectors.groupingBy(flow -> List.of(flow.from(), flow.fromSite())));
        Map<List<String>, List<Shipment>> arriving =
                flows.stream().collect(Collectors.groupingBy(flow -> List.of(flow.to(), flow.toSite())));
        // A site's turn comes after those of all its suppliers.
        for (int before = -1; vendors.size() > before; ) {
            before = vendors.size();
            for (List<String> site : List.copyOf(accounts.keySet())) {
                List<Shipment> sold = leaving.getOrDefault(site, List.of());
                if (!sold.isEmpty()
                        && sold.stream().allMatch(flow -> consumables.contains(flow.material()))
                        && arriving.getOrDefault(site, List.of()).stream()
                                .allMatch(flow -> vendors.contains(List.of(flow.from(), flow.fromSite())))
                        && vendors.add(site)) {
                    double perUnit = account(accounts, site.get(0), site.get(1)).own[0]
                            / sold.stream().mapToDouble(Shipment::amount).sum();
                    sold.forEach(flow -> account(accounts, flow.to(), flow.toSite()).own[0] += perUnit * flow.amount());
                }
            }
        }
        return vendors;
    }

    /** Gauss-Seidel from the last site to the first: two rounds for a chain, and more where goods go round a loop. */
    private static void passBack(Map<List<String>, Account> accounts, Set<String> counted) {
        List<Account> order = new ArrayList<>(accounts.values());
        Collections.reverse(order);
        boolean moving = true;
        for (int round = 0; moving && round < MOST_ROUNDS; round++) {
            moving = false;
            for (Account account : order) {
                double[] total = account.own.clone();
                for (Shipment flow : account.shipped) {
                    Account to = account(accounts, flow.to(), flow.toSite());
                    double share = !counted.contains(flow.material())
                            ? flow.amount() / to.mass
                            : to.mass > 0 ? 0 : flow.amount() / to.pieces;
                    Arrays.setAll(total, side -> total[side] + share * to.total[side]);
                }
                moving |= IntStream.range(0, 2)
                        .anyMatch(side -> Math.abs(total[side] - account.total[side]) > 1e-12 * Math.abs(total[side]));
                account.total = total;
            }
        }
    }

    private static Source source(SiteUse site, Account account, Set<String> counted) {
        boolean pieces = account.shipped.stream().allMatch(flow -> counted.contains(flow.material()));
        Map<List<String>, List<Shipment>> byDestination = account.shipped.stream()
                .filter(flow -> counted.contains(flow.material()) == pieces)
                .collect(Collectors.groupingBy(
                        flow -> List.of(flow.to(), flow.toSite()), LinkedHashMap::new, Collectors.toList()));
        List<Delivery> deliveries = byDestination.values().stream()
                .map(CostToServe::delivery)
                .sorted(Comparator.comparingDouble(Delivery::amount).reversed())
                .toList();
        return new Source(
                site,
                deliveries.stream().mapToDouble(Delivery::amount).sum(),
                pieces,
                account.total[0],
                account.total[1],
                deliveries);
    }

    private static Delivery delivery(List<Shipment> flows) {
        double amount = flows.stream().mapToDouble(Shipment::amount).sum();
        double haulage = flows.stream()
                .mapToDouble(flow -> flow.amount() * Objects.requireNonNullElse(flow.distance(), Double.NaN))
                .sum();
        return new Delivery(
                flows.get(0).to(), flows.get(0).toSite(), amount, Double.isNaN(haulage) ? null : haulage / amount);
    }

    /** The mass that the sources ship; 0 where they ship only pieces. */
    public double mass() {
        return sources.stream()
                .filter(source -> !source.counted)
                .mapToDouble(Source::amount)
                .sum();
    }
}
