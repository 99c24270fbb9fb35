package org.refluo.optimization.compiler;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ConstraintSubject.Kind;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.check.BoundChecks;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.value.Uncertain;

/** Writes a node's statements: their amounts, their place in the balances, and their limits. */
final class NodeCompiler {
    /**
     * A limit this many times what can arrive does not tie a site to its being open: within the solver's tolerance on
     * whole numbers, a closed site could handle much of the flow.
     */
    private static final double FAR_ABOVE = 1000;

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
        List<ActivityVariables> throughput =
                all.stream().filter(amounts -> node.counts(amounts.activity())).toList();
        for (int period = 0; period < periods; period++) {
            IntStream.Builder echelon = IntStream.builder();
            for (int site = 0; site < sites; site++) {
                if (!node.isAvailable(site, period)) {
                    for (ActivityVariables amounts : all) {
                        builder.setBounds(amounts.column(site, period), 0, 0);
                    }
                    continue;
                }
                for (ActivityVariables amounts : all) {
                    addLimits(amounts, site, period);
                }
                SiteValue minimum = node.value(NodeValue.MINIMUM);
                if (minimum != null && minimum.at(site, period).high() > 0) {
                    int[] columns = new int[throughput.size()];
                    for (int index = 0; index < columns.length; index++) {
                        columns[index] = throughput.get(index).column(site, period);
                    }
                    rows.limit(
                            ConstraintSubject.of(Kind.MINIMUM, node, site, null, period, minimum.origin()),
                            Relation.AT_LEAST,
                            minimum.at(site, period),
                            open(site, period),
                            columns);
                }
                if (!throughput.isEmpty()) {
                    echelon.add(addCeiling(Kind.CAPACITY, null, node.capacity(), throughput, site, period));
                }
            }
            int[] capacityRows = echelon.build().toArray();
            if (node.isCandidate() && capacityRows.length > 0) {
                builder.addEchelon(capacityRows);
            }
        }
    }

    private ActivityVariables addAmounts(Activity activity) {
        Material material = activity.material();
        int count = sites * periods;
        int first = builder.addColumns(
                count, 0, ProgramBuilder.INFINITY, rows.names().bySlot(activity.keyword(), node, material.name()));
        if (activity.takesIn()) {
            addDiagonal(balances.incoming(node, material), first, count, -1);
        }
        if (activity instanceof Activity.Process process) {
            return new ActivityVariables(
                    node,
                    activity,
                    first,
                    YieldCompiler.compile(rows, balances, node, process, first),
                    VariableIndex.NONE);
        }
        if (activity instanceof Activity.Store store) {
            addDiagonal(balances.incoming(node, material) + sites, first, count - sites, 1);
            return new ActivityVariables(node, activity, first, List.of(), addInitial(store));
        }
        if (!(activity instanceof Activity.Accept)) {
            addDiagonal(balances.outgoing(node, material), first, count, -1);
        }
        return new ActivityVariables(node, activity, first, List.of(), VariableIndex.NONE);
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
        if (activity.max() != null || !node.counts(activity)) {
            addCeiling(Kind.MAX, activity, activity.max(), List.of(amounts), site, period);
        }
    }

    private void fix(Kind kind, Activity activity, SiteValue value, int site, int period, int column) {
        rows.fix(
                ConstraintSubject.of(kind, node, site, activity, period, value.origin()),
                value.at(site, period),
                open(site, period),
                column);
    }

    /**
     * Holds some amounts to their limit, if they have one, and to nothing while a candidate is closed.
     *
     * @return for a candidate, the row that does the latter
     */
    private int addCeiling(
            Kind kind,
            @Nullable Activity activity,
            @Nullable SiteValue limit,
            List<ActivityVariables> limited,
            int site,
            int period) {
        int open = open(site, period);
        int[] columns = limited.stream()
                .mapToInt(amounts -> amounts.column(site, period))
                .toArray();
        double most = open == VariableIndex.NONE
                ? ProgramBuilder.INFINITY
                : mostHandled(limited, site, period, limit == null);
        if (limit != null) {
            Uncertain value = limit.at(site, period);
            boolean ties = value.low() <= FAR_ABOVE * most;
            ConstraintSubject subject = ConstraintSubject.of(kind, node, site, activity, period, limit.origin());
            int row = rows.limit(subject, Relation.AT_MOST, value, ties ? open : VariableIndex.NONE, columns);
            if (ties) {
                return row;
            }
        }
        if (open == VariableIndex.NONE) {
            return VariableIndex.NONE;
        }
        ProgramNames names = rows.names();
        // A name that read a field would keep this compiler, and so the whole builder, in memory.
        String place = ProgramNames.site(node, site);
        String material = activity == null ? "" : activity.material().name();
        return rows.tie(() -> names.of("only if open", period, place, material), most, open, columns);
    }

    private double mostHandled(List<ActivityVariables> limited, int site, int period, boolean needed) {
        double sum = 0;
        for (ActivityVariables amounts : limited) {
            sum += rows.layout().topology().throughput().handled(node, amounts.activity(), site, period);
            if (needed && Double.isInfinite(sum)) {
                throw new ModelException(BoundChecks.unlimitedCandidate(node, amounts.activity()));
            }
        }
        return sum;
    }

    private int open(int site, int period) {
        return rows.layout().design().column(node, site, period);
    }
}
