package org.refluo.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.comparison.CostToServe;
import org.refluo.optimization.plan.result.BindingLimit;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.Handling;
import org.refluo.optimization.plan.result.IndicatorValue;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.plan.result.StockLevel;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/**
 * The tables of one solution.
 *
 * @param origin of the plan, for rows that have no declaration of their own
 */
public record SolutionTables(Solution solution, Units units, Origin origin) {

    /** Those of the tables that have rows. */
    public List<ResultTable> all() {
        return ResultTable.filled(Stream.concat(
                Stream.of(
                        relaxations(),
                        causes(),
                        sites(),
                        costs(),
                        indicators(),
                        limits(),
                        flows(),
                        handled(),
                        stocks()),
                service().all().stream()));
    }

    public ServiceTables service() {
        return new ServiceTables(CostToServe.of(operations()), units, origin);
    }

    /** Every site, open or not; none without a plan. */
    public ResultTable sites() {
        return sites(operations().sites());
    }

    /** The candidates that open, then the other facilities that are used, the busiest first. */
    public ResultTable mainSites() {
        return sites(Stream.concat(
                        operations().sites().stream().filter(site -> site.candidate() && site.isOpen()),
                        operations().sites().stream()
                                .filter(site -> !site.candidate()
                                        && site.kind() == NodeKind.FACILITY
                                        && site.totalThroughput() > 0)
                                .sorted(Comparator.comparingDouble(SiteUse::totalThroughput)
                                        .reversed()))
                .toList());
    }

    private ResultTable sites(List<SiteUse> shown) {
        List<SiteUse> sites = solution.hasPlan() ? shown : List.of();
        boolean several = operations().periods() > 1;
        return new TableBuilder<>("Sites", sites)
                .note(several ? "Throughput and capacity are summed over the periods in which a site is open." : "")
                .words("Node", SiteUse::node)
                .words("Site", site -> ownName(site.site(), site.node()))
                .ifAny()
                .words("Decision", site -> !site.candidate() ? "" : site.isOpen() ? "open" : "closed")
                .ifAny()
                .figures(
                        "From period", ColumnFormat.WHOLE, site -> site.candidate() && several ? site.openedIn() : null)
                .ifAny()
                .amounts(mass("Throughput"), SiteUse::totalThroughput)
                .amounts(
                        mass("Capacity"),
                        site -> site.capacity().isEmpty() || !site.isOpen()
                                ? null
                                : Double.valueOf(site.totalCapacity()))
                .ifAny()
                .figures("Utilisation", ColumnFormat.SHARE, SiteUse::utilisation)
                .ifAny()
                .build(SiteUse::origin);
    }

    /** The largest first. */
    public ResultTable flows() {
        List<Shipment> flows = operations().flows().stream()
                .sorted(Comparator.comparingDouble(Shipment::amount).reversed())
                .toList();
        return new TableBuilder<>("Flows", flows)
                .note(("The largest first. " + pieces()).strip())
                .words("From", Shipment::from)
                .words("From site", flow -> ownName(flow.fromSite(), flow.from()))
                .ifAny()
                .words("To", Shipment::to)
                .words("To site", flow -> ownName(flow.toSite(), flow.to()))
                .ifAny()
                .words("Material", Shipment::material)
                .figures("Period", ColumnFormat.WHOLE, Shipment::period)
                .onlyIf(operations().periods() > 1)
                .amounts(mass("Amount"), Shipment::amount)
                .amounts("Distance (km)", Shipment::distance)
                .ifAny()
                .amounts(money("Cost"), Shipment::cost)
                .onlyIf(flows.stream().anyMatch(flow -> flow.cost() != 0))
                .build(Shipment::origin);
    }

    /** What each statement of each site takes in or gives out. */
    public ResultTable handled() {
        return new TableBuilder<>("Activities", operations().handled())
                .note(pieces())
                .words("Node", Handling::node)
                .words("Site", one -> ownName(one.site(), one.node()))
                .ifAny()
                .words("Activity", Handling::activity)
                .words("Material", Handling::material)
                .figures("Period", ColumnFormat.WHOLE, Handling::period)
                .onlyIf(operations().periods() > 1)
                .amounts(mass("Amount"), Handling::amount)
                .words(
                        "Yields",
                        one -> one.outputs().entrySet().stream()
                                .map(output -> output.getKey() + " " + Numbers.amount(output.getValue()))
                                .collect(Collectors.joining("; ")))
                .ifAny()
                .build(Handling::origin);
    }

    public ResultTable stocks() {
        return new TableBuilder<>("Stocks", operations().stocks())
                .note(("What is held at the end of each period. " + pieces()).strip())
                .words("Node", StockLevel::node)
                .words("Site", stock -> ownName(stock.site(), stock.node()))
                .ifAny()
                .words("Material", StockLevel::material)
                .figures("Period", ColumnFormat.WHOLE, StockLevel::period)
                .amounts(mass("Amount"), StockLevel::amount)
                .build(StockLevel::origin);
    }

    public ResultTable indicators() {
        TableBuilder<IndicatorValue> table = new TableBuilder<>(
                        "Indicators", solution.hasPlan() ? solution.indicators() : List.<IndicatorValue>of())
                .words("Indicator", IndicatorValue::name)
                .figures("Value", ColumnFormat.FREE, IndicatorValue::value);
        for (int at = 0; at < operations().periods() && operations().periods() > 1; at++) {
            int period = at;
            table.figures(
                    "Period " + (period + 1),
                    ColumnFormat.FREE,
                    one -> one.perPeriod().get(period));
        }
        return table.build(IndicatorValue::origin);
    }

    /** Each kind of cost and their total; then revenue and profit, where there is revenue. */
    public ResultTable costs() {
        record Line(String name, ToDoubleFunction<Payment> amount, boolean cost) {}
        List<Line> lines = new ArrayList<>();
        for (Payment.Kind kind : operations().costs().keySet()) {
            lines.add(new Line(Phrases.capitalised(kind.word()), one -> one.kind() == kind ? one.amount() : 0, true));
        }
        if (!lines.isEmpty()) {
            lines.add(new Line("Total cost", one -> one.kind().isCost() ? one.amount() : 0, true));
        }
        if (operations().revenue() != 0) {
            lines.add(new Line("Revenue", one -> one.kind().isCost() ? 0 : one.amount(), false));
            lines.add(new Line("Profit", one -> one.kind().isCost() ? -one.amount() : one.amount(), false));
        }
        double total = operations().cost();
        TableBuilder<Line> table = new TableBuilder<>("Costs", lines)
                .words("Item", Line::name)
                .amounts(money("Amount"), line -> sum(line.amount, payment -> true))
                .figures(
                        "Share of cost",
                        ColumnFormat.SHARE,
                        line -> line.cost ? Double.valueOf(sum(line.amount, payment -> true) / total) : null);
        for (int at = 1; at <= operations().periods() && operations().periods() > 1; at++) {
            int period = at;
            table.amounts("Period " + period, line -> sum(line.amount, payment -> payment.period() == period));
        }
        return table.build(line -> origin);
    }

    public ResultTable limits() {
        return new TableBuilder<>("Binding limits", solution.limits())
                .note(
                        "The shadow price is the change in the objective when the limit rises by one unit and the same sites"
                                + " stay open.")
                .words("Limit", BindingLimit::description)
                .figures("Stands at", ColumnFormat.FREE, BindingLimit::limit)
                .figures("Shadow price", ColumnFormat.FREE, BindingLimit::shadowPrice)
                .words("Per", BindingLimit::per)
                .build(BindingLimit::origin);
    }

    /** The smallest change of limits that would give a plan. */
    public ResultTable relaxations() {
        Explanation why = solution.explanation();
        return new TableBuilder<>(
                        "What would give a plan", why == null ? List.<Explanation.Relaxation>of() : why.relaxations())
                .words("Limit", Explanation.Relaxation::description)
                .figures("Must move by", ColumnFormat.FREE, Explanation.Relaxation::shortfall)
                .build(Explanation.Relaxation::origin);
    }

    /** The statements that leave no plan. */
    public ResultTable causes() {
        Explanation why = solution.explanation();
        return new TableBuilder<>(
                        "Statements involved", why == null ? List.<Explanation.Statement>of() : why.statements())
                .figures(
                        "Line",
                        ColumnFormat.WHOLE,
                        one -> one.origin().isKnown()
                                ? Integer.valueOf(one.origin().line())
                                : null)
                .words("Role", Explanation.Statement::role)
                .build(Explanation.Statement::origin);
    }

    private double sum(ToDoubleFunction<Payment> amount, Predicate<Payment> counted) {
        return operations().payments().stream()
                .filter(counted)
                .mapToDouble(amount)
                .sum();
    }

    private Operations operations() {
        return solution.operations();
    }

    /** The only site of a node that stands nowhere has the node's name, which need not be said twice. */
    private static String ownName(String site, String node) {
        return site.equals(node) ? "" : site;
    }

    private String pieces() {
        Set<String> counted = new TreeSet<>(operations().counted());
        return counted.isEmpty() ? "" : "Amounts of " + Phrases.and(counted) + " are in pieces.";
    }

    private String mass(String heading) {
        return Phrases.heading(heading, units.mass());
    }

    private String money(String heading) {
        return Phrases.heading(heading, units.money());
    }
}
