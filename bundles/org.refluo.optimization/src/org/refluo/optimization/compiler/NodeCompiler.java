package org.refluo.optimization.compiler;

import java.util.List;
import org.refluo.optimization.compiler.ConstraintSubject.Kind;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.value.Uncertain;

/** Writes a node's statements: their amounts, their place in the balances, and their limits. */
final class NodeCompiler {
    private final ConstraintWriter rows;
    private final ProgramBuilder builder;
    private final BalanceConstraints balances;
    private final Node node;
    private final int sites;
    private final int periods;

    NodeCompiler(ConstraintWriter rows, BalanceConstraints balances, Node node) {
        this.rows = rows;
        this.balances = balances;
        this.node = node;
        builder = rows.builder();
        sites = node.sites().size();
        periods = rows.network().periods();
    }

    void compile() {
        List<ActivityVariables> all =
                node.activities().stream().map(this::addAmounts).toList();
        rows.layout().amounts().put(node.name(), all);
        ThroughputCompiler throughput = new ThroughputCompiler(rows, node);
        for (int period = 0; period < periods; period++) {
            for (int site = 0; site < sites; site++) {
                for (ActivityVariables amounts : all) {
                    if (node.isAvailable(site, period)) {
                        addLimits(amounts, site, period);
                    } else {
                        builder.setBounds(amounts.column(site, period), 0, 0);
                    }
                }
                throughput.compile(site, period);
            }
            throughput.endPeriod();
        }
    }

    private ActivityVariables addAmounts(Activity activity) {
        Material material = activity.material();
        int count = sites * periods;
        int first = builder.addColumns(
                count, 0, ProgramBuilder.INFINITY, rows.names().bySlot(activity.keyword(), node, activity.name()));
        if (activity.takesIn() && activity.ingredients().get(0).amount() == null) {
            addDiagonal(balances.incoming(node, material), first, count, -1);
        }
        if (activity instanceof Activity.Store store) {
            addDiagonal(balances.incoming(node, material) + sites, first, count - sites, 1);
            if (rows.layout().scenario().isEmpty()) {
                // Where scenarios share a design, they are the parts, and each keeps its stocks to itself.
                builder.markLinking(first, count);
            }
            return new ActivityVariables(node, activity, first, List.of(), List.of(), addInitial(store));
        }
        if (activity.shipsItsMaterial()) {
            addDiagonal(balances.outgoing(node, material), first, count, -1);
        }
        return new YieldCompiler(rows, balances, node, activity, first).compile();
    }

    private void addDiagonal(int firstRow, int firstColumn, int count, double value) {
        for (int slot = 0; slot < count; slot++) {
            builder.add(firstRow + slot, firstColumn + slot, value);
        }
    }

    private int addInitial(Activity.Store store) {
        SiteValue initial = store.initial();
        if (initial == null) {
            return VariableIndex.NONE;
        }
        int first = builder.addColumns(
                sites,
                0,
                ProgramBuilder.INFINITY,
                rows.names().bySlot("initial stock", node, store.material().name()));
        addDiagonal(balances.incoming(node, store.material()), first, sites, 1);
        for (int site = 0; site < sites; site++) {
            if (node.isAvailable(site, 0)) {
                fix(Kind.INITIAL, store, initial, site, 0, first + site);
            } else {
                builder.setBounds(first + site, 0, 0);
            }
        }
        return first;
    }

    private void addLimits(ActivityVariables amounts, int site, int period) {
        Activity activity = amounts.activity();
        int column = amounts.column(site, period);
        if (activity instanceof Activity.Supply supply) {
            fix(Kind.SUPPLY, supply, supply.amount(), site, period, column);
        }
        if (activity instanceof Activity.Store store && store.last() != null && period == periods - 1) {
            fix(Kind.FINAL, store, store.last(), site, period, column);
        }
        SiteValue min = activity.min();
        if (min != null && min.at(site, period).high() > 0) {
            ConstraintSubject subject = ConstraintSubject.of(Kind.MIN, node, site, activity, period, min.origin());
            rows.limit(subject, Relation.AT_LEAST, min.at(site, period), open(site, period), column);
        }
        if (activity.max() != null
                || node.throughputPerUnit(activity, site, period).low() == 0) {
            addMax(activity, column, site, period);
        }
    }

    private void fix(Kind kind, Activity activity, SiteValue value, int site, int period, int column) {
        rows.fix(
                ConstraintSubject.of(kind, node, site, activity, period, value.origin()),
                value.at(site, period),
                open(site, period),
                column);
    }

    /** Holds an amount to its max, if it has one, and to nothing while a candidate is closed. */
    private void addMax(Activity activity, int column, int site, int period) {
        int open = open(site, period);
        double most = open == VariableIndex.NONE
                ? ProgramBuilder.INFINITY
                : rows.layout().topology().throughput().handled(node, activity, site, period);
        SiteValue max = activity.max();
        if (max != null) {
            Uncertain value = max.at(site, period);
            boolean ties = ConstraintWriter.ties(value, most);
            ConstraintSubject subject = ConstraintSubject.of(Kind.MAX, node, site, activity, period, max.origin());
            rows.limit(subject, Relation.AT_MOST, value, ties ? open : VariableIndex.NONE, column);
            if (ties) {
                return;
            }
        }
        if (open != VariableIndex.NONE) {
            rows.tie(rows.names().lazily("only if open", node, site, period, activity.name()), most, open, column);
        }
    }

    private int open(int site, int period) {
        return rows.layout().design().column(node, site, period);
    }
}
