package org.refluo.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.comparison.CostToServe;
import org.refluo.optimization.plan.result.BindingLimit;
import org.refluo.optimization.plan.result.CandidateState;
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
                        overTime().changes(),
                        overTime().capacities(),
                        costs(),
                        overTime().cashFlows(),
                        indicators(),
                        limits(),
                        flows(),
                        overTime().trips(),
                        handled(),
                        stocks(),
                        overTime().underWay()),
                service().all().stream()));
    }

    public ServiceTables service() {
        return new ServiceTables(CostToServe.of(operations()), units, origin);
    }

    public HorizonTables overTime() {
        return new HorizonTables(operations(), units, origin);
    }

    /** Every site, open or not; none without a plan. */
    /** The candidates first. */
    public ResultTable sites() {
        return sites(operations().sites().stream()
                .sorted(Comparator.comparing(site -> !site.candidate()))
                .toList());
    }

    /** The candidates that open and the sites that change, then the other facilities that are used, the busiest first. */
    public ResultTable mainSites() {
        return sites(Stream.concat(
                        operations().sites().stream()
                                .filter(site -> site.hasHistory() || (site.candidate() && site.isOpen())),
                        operations().sites().stream()
                                .filter(site -> !site.candidate()
                                        && !site.hasHistory()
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
                .place("Node", "Site", SiteUse::node, SiteUse::site)
                .words("Decision", SolutionTables::decision)
                .ifAny()
                .words("Size", site -> String.join(", then ", site.sizes()))
                .ifAny()
                .period(
                        horizon().hasYears() ? "From" : "From period",
                        horizon(),
                        site -> site.candidate() && several && !site.existing() ? site.openedIn() : null)
                .ifAny()
                .period("Closes in", horizon(), site -> several ? site.closedIn() : null)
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
                .build(SiteUse::origin)
                .ofCandidates(row ->
                        Optional.of(sites.get(row)).filter(SiteUse::candidate).map(CandidateState::of));
    }

    private static String decision(SiteUse site) {
        if (site.existing()) {
            return site.closedIn() == null ? "keep" : "close";
        }
        return !site.candidate() ? "" : site.isOpen() ? "open" : "closed";
    }

    /** The largest first. */
    public ResultTable flows() {
        List<Shipment> flows = operations().flows().stream()
                .sorted(Comparator.comparingDouble(Shipment::amount).reversed())
                .toList();
        return new TableBuilder<>("Flows", flows)
                .note(("The largest first. " + pieces()).strip())
                .place("From", "From site", Shipment::from, Shipment::fromSite)
                .place("To", "To site", Shipment::to, Shipment::toSite)
                .words("Route", flow -> Objects.requireNonNullElse(flow.route(), ""))
                .ifAny()
                .words("Material", Shipment::material)
                .period(horizon(), Shipment::period)
                .period("Arrives in", horizon(), Shipment::arrival)
                .onlyIf(flows.stream().anyMatch(flow -> flow.arrival() != flow.period()))
                .amounts(mass("Amount"), Shipment::amount)
                .amounts("Distance (km)", Shipment::distance)
                .ifAny()
                .amounts(money("Cost"), Shipment::cost)
                .onlyIf(flows.stream().anyMatch(flow -> flow.cost() != 0))
                .build(Shipment::origin);
    }

    /** What each statement of each site takes in or gives out. */
    public ResultTable handled() {
        boolean recipes =
                operations().handled().stream().anyMatch(one -> !one.inputs().isEmpty());
        return new TableBuilder<>("Activities", operations().handled())
                .note((pieces() + (recipes ? " The amount of a recipe is in units of the process." : "")).strip())
                .place("Node", "Site", Handling::node, Handling::site)
                .words("Activity", Handling::activity)
                .words("Material", Handling::material)
                .period(horizon(), Handling::period)
                .amounts(mass("Amount"), Handling::amount)
                .words("Takes", one -> listed(one.inputs()))
                .ifAny()
                .words("Yields", one -> listed(one.outputs()))
                .ifAny()
                .build(Handling::origin);
    }

    private static String listed(Map<String, Double> amounts) {
        return amounts.entrySet().stream()
                .map(amount -> amount.getKey() + " " + Numbers.amount(amount.getValue()))
                .collect(Collectors.joining("; "));
    }

    public ResultTable stocks() {
        return new TableBuilder<>("Stocks", operations().stocks())
                .note(("What is held at the end of each period. " + pieces()).strip())
                .place("Node", "Site", StockLevel::node, StockLevel::site)
                .words("Material", StockLevel::material)
                .period(horizon().hasYears() ? "Year" : "Period", horizon(), StockLevel::period)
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
                    horizon().title(period + 1),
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
                .amounts(
                        money("Present value"),
                        line -> sum(
                                payment -> line.amount.applyAsDouble(payment)
                                        * operations().discountFactor(payment.period()),
                                payment -> true))
                .onlyIf(operations().isDiscounted())
                .figures(
                        "Share of cost",
                        ColumnFormat.SHARE,
                        line -> line.cost ? Double.valueOf(sum(line.amount, payment -> true) / total) : null);
        for (int at = 1; at <= operations().periods() && operations().periods() > 1; at++) {
            int period = at;
            table.amounts(horizon().title(period), line -> sum(line.amount, payment -> payment.period() == period));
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

    private Horizon horizon() {
        return operations().horizon();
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
