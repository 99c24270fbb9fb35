package org.refluo.optimization.compiler;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.MeasureExpansion.Source;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Size;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.value.Uncertain;

/** Writes out what one site pays in one period: for being built, for being there, and for what it handles. */
record SiteCosts(VariableIndex layout, Node node, int site, int period, MeasureExpansion.Parts parts) {

    void write() {
        building();
        if (node.isAvailable(site, period)) {
            upkeep();
        }
        for (ActivityVariables amounts : layout.amounts(node)) {
            add(amounts.column(site, period), amounts.activity().cost(), kindOf(amounts.activity()));
        }
    }

    private NodeDesign design() {
        return layout.design().of(node);
    }

    /** Opening and growth are paid the lead time before they take effect, and closing at once. */
    private void building() {
        NodeDesign design = design();
        int ready = period + node.leadTime(site);
        boolean inTime = ready < layout.network().periods();
        for (NodeDesign.Change change : design.changes()) {
            if (change.to() == NodeDesign.ABSENT) {
                add(design.changed(change, site, period), node.value(NodeValue.CLOSING_COST), Payment.Kind.CLOSING);
            } else if (inTime && change.from() == NodeDesign.ABSENT) {
                int column = design.changed(change, site, ready);
                add(column, node.openingCost(), Payment.Kind.OPENING);
                add(column, openingCost(change.to()), Payment.Kind.OPENING);
            } else if (inTime) {
                parts.add(
                        design.changed(change, site, ready),
                        VariableIndex.NONE,
                        growthCost(change),
                        source(Payment.Kind.EXPANSION));
            }
        }
        SiteValue opening = node.openingCost();
        if (inTime && opening != null && design.changes().isEmpty() && !node.exists(site)) {
            int before = ready == 0 ? VariableIndex.NONE : design.open(site, ready - 1);
            parts.add(design.open(site, ready), before, opening.at(site, period), source(Payment.Kind.OPENING));
        }
        if (inTime) {
            add(design.added(site, ready), node.value(NodeValue.EXPANSION_COST), Payment.Kind.EXPANSION);
        }
    }

    private @Nullable SiteValue openingCost(int size) {
        return node.sizes().isEmpty() ? null : node.sizes().get(size).value(NodeValue.OPENING_COST);
    }

    /** The difference is cut off at 0 only once the valuation has read both costs, which would move their middle. */
    private Uncertain growthCost(NodeDesign.Change change) {
        Uncertain difference = inPlay(openingCost(change.to())).minus(inPlay(openingCost(change.from())));
        return Uncertain.interval(Math.max(0, difference.low()), Math.max(0, difference.high()));
    }

    private Uncertain inPlay(@Nullable SiteValue cost) {
        return cost == null ? Uncertain.ZERO : layout.valuation().range(cost.at(site, period));
    }

    private void upkeep() {
        NodeDesign design = design();
        add(design.open(site, period), node.fixedCost(), Payment.Kind.FIXED);
        add(design.held(site, period), node.value(NodeValue.EXPANSION_UPKEEP), Payment.Kind.FIXED);
        for (int number = 0; number < node.sizes().size(); number++) {
            Size size = node.sizes().get(number);
            add(design.sized(number, site, period), size.value(NodeValue.FIXED_COST), Payment.Kind.FIXED);
            add(
                    layout.throughputs(node).parts(site, period)[number],
                    size.value(NodeValue.UNIT_COST),
                    kindOf(node.kind()));
        }
    }

    private Payment.Kind kindOf(Activity activity) {
        if (activity instanceof Activity.Store) {
            return Payment.Kind.STORAGE;
        }
        if (activity instanceof Activity.Accept) {
            return Payment.Kind.DISPOSAL;
        }
        return activity.takesIn() ? Payment.Kind.PROCESSING : Payment.Kind.SUPPLY;
    }

    private static Payment.Kind kindOf(NodeKind kind) {
        return switch (kind) {
            case SOURCE -> Payment.Kind.SUPPLY;
            case FACILITY -> Payment.Kind.PROCESSING;
            case SINK -> Payment.Kind.DISPOSAL;
        };
    }

    private void add(int column, @Nullable SiteValue cost, Payment.Kind kind) {
        if (cost != null) {
            parts.add(column, VariableIndex.NONE, cost.at(site, period), source(kind));
        }
    }

    private Source source(Payment.Kind kind) {
        return new Source(kind, node, site);
    }
}
