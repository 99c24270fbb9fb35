package org.refluo.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.plan.result.CashFlow;
import org.refluo.optimization.plan.result.Dispatch;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PendingYield;
import org.refluo.optimization.plan.result.SiteChange;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/**
 * The tables of how a plan unfolds over its periods. Each is empty unless the plan has something of its kind.
 *
 * @param origin of the plan, for rows that have no declaration of their own
 */
public record HorizonTables(Operations operations, Units units, Origin origin) {

    /** Every opening, move to another size, expansion and closing, where there is more than openings to tell. */
    public ResultTable changes() {
        List<SiteChange> changes = operations.hasSiteHistory()
                ? operations.sites().stream()
                        .flatMap(site -> SiteChange.of(site).stream())
                        .sorted(Comparator.comparingInt(SiteChange::period))
                        .toList()
                : List.of();
        return new TableBuilder<>("Changes to sites", changes)
                .note(operations.periods() > 1 ? "Each stands in the period in which it takes effect." : "")
                .period(operations.horizon(), SiteChange::period)
                .place(
                        "Node",
                        "Site",
                        change -> change.site().node(),
                        change -> change.site().site())
                .words("Change", change -> change.kind().word())
                .words("Size", change -> Objects.requireNonNullElse(change.size(), ""))
                .ifAny()
                .amounts(mass("Added capacity"), change -> change.added() > 0 ? change.added() : null)
                .ifAny()
                .build(change -> change.site().origin());
    }

    /** The size, capacity and throughput of those sites in each period in which they are open. */
    public ResultTable capacities() {
        record Row(SiteUse site, int period) {
            @Nullable
            Double capacity() {
                return site.capacity().isEmpty() ? null : site.capacity().get(period - 1);
            }

            double throughput() {
                return site.throughput().get(period - 1);
            }
        }
        List<Row> rows = operations.developedSites().stream()
                .flatMap(site -> IntStream.rangeClosed(1, operations.periods())
                        .filter(period ->
                                operations.periods() > 1 && site.state(period).open())
                        .mapToObj(period -> new Row(site, period)))
                .toList();
        return new TableBuilder<>("Capacity by period", rows)
                .note("The capacity includes the expansion.")
                .place(
                        "Node",
                        "Site",
                        row -> row.site().node(),
                        row -> row.site().site())
                .period(operations.horizon(), Row::period)
                .words(
                        "Size",
                        row -> Objects.requireNonNullElse(
                                row.site().state(row.period()).size(), ""))
                .ifAny()
                .amounts(
                        mass("Expansion"), row -> row.site().state(row.period()).expansion())
                .onlyIf(rows.stream()
                        .anyMatch(row -> row.site().state(row.period()).expansion() > 0))
                .amounts(mass("Capacity"), Row::capacity)
                .ifAny()
                .amounts(mass("Throughput"), Row::throughput)
                .figures(
                        "Utilisation",
                        ColumnFormat.SHARE,
                        row -> row.throughput() / Objects.requireNonNullElse(row.capacity(), 0.0))
                .ifAny()
                .build(row -> row.site().origin());
    }

    /** The pairs of sites that are paid by the trip or for being used, the dearest first. */
    public ResultTable trips() {
        List<Dispatch> dispatches = operations.dispatches().stream()
                .sorted(Comparator.comparingDouble(Dispatch::charge).reversed())
                .toList();
        boolean anyTrips = dispatches.stream().anyMatch(one -> one.trips() != null);
        return new TableBuilder<>(anyTrips ? "Trips" : "Links in use", dispatches)
                .note(
                        "The dearest first. The charge is the fixed and trip costs, which the costs of the flows include.")
                .place("From", "From site", Dispatch::from, Dispatch::fromSite)
                .place("To", "To site", Dispatch::to, Dispatch::toSite)
                .words("Route", one -> Objects.requireNonNullElse(one.route(), ""))
                .ifAny()
                .period(operations.horizon(), Dispatch::period)
                .amounts(mass("Amount"), Dispatch::amount)
                .figures("Trips", ColumnFormat.WHOLE, Dispatch::trips)
                .ifAny()
                .figures("Load factor", ColumnFormat.SHARE, Dispatch::loadFactor)
                .ifAny()
                .amounts(money("Charge"), Dispatch::charge)
                .build(Dispatch::origin);
    }

    public ResultTable underWay() {
        return new TableBuilder<>("Under way at the end", operations.pending())
                .note(
                        "These yields and returns come out after the last period. The plan neither ships them nor pays for them.")
                .place("Node", "Site", PendingYield::node, PendingYield::site)
                .words("Material", PendingYield::material)
                .period("Due in", operations.horizon(), PendingYield::period)
                .amounts(mass("Amount"), PendingYield::amount)
                .build(PendingYield::origin);
    }

    /** Of a plan with a discount: a row for each period, and their total. */
    public ResultTable cashFlows() {
        record Row(String name, List<CashFlow> flows) {
            double sum(ToDoubleFunction<CashFlow> amount) {
                return flows.stream().mapToDouble(amount).sum();
            }
        }
        Horizon horizon = operations.horizon();
        List<Row> rows = new ArrayList<>();
        if (operations.isDiscounted() && !operations.payments().isEmpty()) {
            List<CashFlow> flows = operations.cashFlows();
            flows.forEach(flow -> rows.add(new Row(String.valueOf(horizon.label(flow.period())), List.of(flow))));
            rows.add(new Row("Total", flows));
        }
        boolean earns = operations.revenue() != 0;
        return new TableBuilder<>("Cash flows", rows)
                .note("The objective counts present values, at " + Numbers.percent(operations.discount())
                        + " a period. Requirements and indicators count money as it is paid.")
                .words(horizon.hasYears() ? "Year" : "Period", Row::name)
                .amounts(money("Cost"), row -> row.sum(CashFlow::cost))
                .amounts(money("Revenue"), row -> row.sum(CashFlow::revenue))
                .onlyIf(earns)
                .amounts(money("Profit"), row -> row.sum(CashFlow::net))
                .onlyIf(earns)
                .figures(
                        "Discount factor",
                        ColumnFormat.SCORE,
                        row -> row.flows().size() > 1
                                ? null
                                : row.flows().get(0).discountFactor())
                .amounts(
                        money(earns ? "Present profit" : "Present cost"),
                        row -> (earns ? 1 : -1) * row.sum(CashFlow::presentValue) + 0.0)
                .build(row -> origin);
    }

    private String mass(String heading) {
        return Phrases.heading(heading, units.mass());
    }

    private String money(String heading) {
        return Phrases.heading(heading, units.money());
    }
}
