package org.refluo.report.json;

import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.plan.result.BindingLimit;
import org.refluo.optimization.plan.result.CashFlow;
import org.refluo.optimization.plan.result.Dispatch;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.Handling;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PendingYield;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.plan.result.StockLevel;

/** One solve's outcome as JSON. */
record SolutionJson(Function<Path, String> fileName) {
    /** Adds the solution's keys to {@code json}. */
    JsonBuilder add(JsonBuilder json, Solution solution) {
        Operations operations = solution.operations();
        JsonBuilder costs = new JsonBuilder();
        operations.costs().forEach((kind, amount) -> costs.put(kind.word(), amount));
        JsonBuilder indicators = new JsonBuilder();
        JsonBuilder perPeriod = new JsonBuilder();
        solution.indicators().forEach(indicator -> {
            indicators.put(indicator.name(), indicator.value());
            perPeriod.put(indicator.name(), JsonBuilder.numbers(indicator.perPeriod()));
        });
        json.put("status", solution.status())
                .put("objective", solution.objective())
                .put("bound", solution.bound())
                .put("gap", solution.gap())
                .put("solver", solution.solver())
                .put("seconds", solution.seconds())
                .put("cost", solution.hasPlan() ? operations.cost() : null)
                .put("revenue", solution.hasPlan() ? operations.revenue() : null)
                .put("costs", costs)
                .put("firstYear", operations.horizon().firstYear())
                .put("indicators", indicators)
                .put("indicatorsPerPeriod", perPeriod)
                .put("opened", JsonBuilder.map(operations.opened(), JsonBuilder::words))
                .put("sites", operations.sites(), SolutionJson::site)
                .put("flows", operations.flows(), SolutionJson::flow)
                .put("handled", operations.handled(), SolutionJson::handling)
                .put("stocks", operations.stocks(), SolutionJson::stock)
                .put("trips", operations.dispatches(), SolutionJson::dispatch)
                .put("underWay", operations.pending(), SolutionJson::pending)
                .put("discount", operations.discount())
                .put("cashFlows", solution.hasPlan() ? operations.cashFlows() : List.of(), SolutionJson::cashFlow)
                .put("bindingLimits", solution.limits(), this::limit);
        return explain(json, solution.explanation());
    }

    JsonBuilder explain(JsonBuilder json, @Nullable Explanation explanation) {
        if (explanation == null) {
            return json;
        }
        return json.put("explanation", explanation.text())
                .put("relaxations", explanation.relaxations(), this::relaxation)
                .put(
                        "statements",
                        explanation.statements(),
                        statement ->
                                new JsonBuilder().put("role", statement.role()).at(statement.origin(), fileName));
    }

    private static JsonBuilder site(SiteUse site) {
        return new JsonBuilder()
                .put("node", site.node())
                .put("site", site.site())
                .put("kind", site.kind())
                .put(
                        "latitude",
                        site.coordinates() == null ? null : site.coordinates().latitude())
                .put(
                        "longitude",
                        site.coordinates() == null ? null : site.coordinates().longitude())
                .put("candidate", site.candidate())
                .put("openedIn", site.openedIn())
                .put("existing", site.existing())
                .put("closedIn", site.closedIn())
                .put(
                        "size",
                        JsonBuilder.array(
                                site.schedule().states(),
                                state -> state.size() == null ? JsonNull.INSTANCE : new JsonPrimitive(state.size())))
                .put(
                        "expansion",
                        JsonBuilder.numbers(site.schedule().states().stream()
                                .map(SiteDecision.State::expansion)
                                .toList()))
                .put("throughput", JsonBuilder.numbers(site.throughput()))
                .put("capacity", JsonBuilder.numbers(site.capacity()))
                .put("utilisation", site.utilisation());
    }

    private static JsonBuilder flow(Shipment flow) {
        return new JsonBuilder()
                .put("from", flow.from())
                .put("fromSite", flow.fromSite())
                .put("to", flow.to())
                .put("toSite", flow.toSite())
                .put("material", flow.material())
                .put("period", flow.period())
                .put("amount", flow.amount())
                .put("distance", flow.distance())
                .put("cost", flow.cost())
                .put("route", flow.route())
                .put("arrival", flow.arrival());
    }

    private static JsonBuilder dispatch(Dispatch dispatch) {
        return new JsonBuilder()
                .put("from", dispatch.from())
                .put("fromSite", dispatch.fromSite())
                .put("to", dispatch.to())
                .put("toSite", dispatch.toSite())
                .put("route", dispatch.route())
                .put("period", dispatch.period())
                .put("amount", dispatch.amount())
                .put("trips", dispatch.trips())
                .put("loadFactor", dispatch.loadFactor())
                .put("charge", dispatch.charge());
    }

    private static JsonBuilder pending(PendingYield due) {
        return place(due.node(), due.site(), due.material(), due.period()).put("amount", due.amount());
    }

    private static JsonBuilder cashFlow(CashFlow flow) {
        return new JsonBuilder()
                .put("period", flow.period())
                .put("cost", flow.cost())
                .put("revenue", flow.revenue())
                .put("discountFactor", flow.discountFactor())
                .put("presentValue", flow.presentValue());
    }

    private static JsonBuilder handling(Handling handling) {
        return place(handling.node(), handling.site(), handling.material(), handling.period())
                .put("activity", handling.activity())
                .put("amount", handling.amount())
                .put("inputs", JsonBuilder.map(handling.inputs(), JsonBuilder::number))
                .put("outputs", JsonBuilder.map(handling.outputs(), JsonBuilder::number));
    }

    private static JsonBuilder stock(StockLevel stock) {
        return place(stock.node(), stock.site(), stock.material(), stock.period())
                .put("amount", stock.amount());
    }

    private JsonBuilder limit(BindingLimit limit) {
        return place(limit.node(), limit.site(), limit.material(), limit.period())
                .put("kind", limit.kind())
                .put("description", limit.description())
                .put("limit", limit.limit())
                .put("shadowPrice", limit.shadowPrice())
                .put("per", limit.per())
                .at(limit.origin(), fileName);
    }

    private JsonBuilder relaxation(Explanation.Relaxation relaxation) {
        return place(relaxation.node(), relaxation.site(), relaxation.material(), relaxation.period())
                .put("description", relaxation.description())
                .put("shortfall", relaxation.shortfall())
                .at(relaxation.origin(), fileName);
    }

    private static JsonBuilder place(
            @Nullable String node, @Nullable String site, @Nullable String material, @Nullable Integer period) {
        return new JsonBuilder()
                .put("node", node)
                .put("site", site)
                .put("material", material)
                .put("period", period);
    }
}
