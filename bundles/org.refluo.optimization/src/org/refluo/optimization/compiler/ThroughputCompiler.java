package org.refluo.optimization.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ConstraintSubject.Kind;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Size;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.value.Uncertain;

/** Holds the throughput of a node's sites between their minimum and their capacity, which sizes and expansion set. */
final class ThroughputCompiler {
    private final ConstraintWriter rows;
    private final ProgramBuilder builder;
    private final Node node;
    private final NodeDesign design;
    private final List<ActivityVariables> counted;
    private final ThroughputVariables variables;

    /** The capacity rows of the present period, by the name of their size, which is empty for the whole site. */
    private final Map<String, IntStream.Builder> echelons = new TreeMap<>();

    ThroughputCompiler(ConstraintWriter rows, Node node) {
        this.rows = rows;
        this.node = node;
        builder = rows.builder();
        design = rows.layout().design().of(node);
        counted = rows.layout().amounts(node).stream()
                .filter(amounts -> node.counts(amounts.activity()))
                .toList();
        boolean hasRecipe =
                counted.stream().anyMatch(amounts -> !amounts.inputs().isEmpty());
        variables = new ThroughputVariables(
                node.sites().size(),
                hasRecipe && node.sizes().isEmpty() ? List.of(addBlock("throughput")) : addBlocks("throughput"),
                node.mayExpand() ? addBlocks("expansion used") : List.of());
        rows.layout().throughputs().put(node.name(), variables);
    }

    private List<Integer> addBlocks(String kind) {
        return node.sizes().stream().map(size -> addBlock(kind, size.name())).toList();
    }

    private int addBlock(String kind, String... size) {
        int slots = node.sites().size() * rows.network().periods();
        return builder.addColumns(
                slots, 0, ProgramBuilder.INFINITY, rows.names().bySlot(kind, node, size));
    }

    /** Tells the solver which sites share one job: the candidates of the period just compiled, and those of each size. */
    void endPeriod() {
        if (node.isCandidate()) {
            echelons.values()
                    .forEach(members -> builder.addEchelon(members.build().toArray()));
        }
        echelons.clear();
    }

    private void addToEchelon(String size, int row) {
        if (row != VariableIndex.NONE) {
            echelons.computeIfAbsent(size, key -> IntStream.builder()).add(row);
        }
    }

    void compile(int site, int period) {
        int[] columns = addThroughput(site, period);
        addExpansionMax(site, period);
        if (!node.isAvailable(site, period)) {
            Arrays.stream(variables.expansionUsed(site, period)).forEach(column -> builder.setBounds(column, 0, 0));
            return;
        }
        int open = design.open(site, period);
        addMinimum(node.value(NodeValue.MINIMUM), "", site, period, open, columns);
        if (columns.length == 0) {
            return;
        }
        double most = open == VariableIndex.NONE
                ? ProgramBuilder.INFINITY
                : rows.layout().topology().throughput().throughput(node, site, period);
        addSizes(site, period, most, columns);
        addToEchelon(
                "", addCapacity(node.baseCapacity(), "", site, period, open, design.held(site, period), most, columns));
    }

    /** The columns that add up to the throughput: those of the statements, unless sizes or recipes need their own. */
    private int[] addThroughput(int site, int period) {
        int[] parts = variables.parts(site, period);
        if (parts.length == 0) {
            return counted.stream()
                    .mapToInt(amounts -> amounts.column(site, period))
                    .toArray();
        }
        int row = builder.addRow(0, 0, name("throughput", site, period, ""));
        Arrays.stream(parts).forEach(column -> builder.add(row, column, -1));
        counted.forEach(
                amounts -> amounts.writeThroughput(site, period, (column, share) -> builder.add(row, column, share)));
        return parts;
    }

    private void addExpansionMax(int site, int period) {
        SiteValue max = node.value(NodeValue.EXPANSION_MAX);
        if (max != null) {
            int open = design.open(site, period);
            Uncertain value = max.at(site, period);
            boolean ties = open != VariableIndex.NONE
                    && ConstraintWriter.ties(value, expansionBounds(site).useful());
            rows.limit(
                    subject(Kind.EXPANSION, max, "", site, period),
                    Relation.AT_MOST,
                    value,
                    ties ? open : VariableIndex.NONE,
                    design.held(site, period));
        }
    }

    /** Each size has its own part of the throughput and of the expansion, both 0 unless the site has that size. */
    private void addSizes(int site, int period, double most, int[] parts) {
        int[] used = variables.expansionUsed(site, period);
        for (int number = 0; number < node.sizes().size(); number++) {
            Size size = node.sizes().get(number);
            int chosen = design.sized(number, site, period);
            int extra = used.length == 0 ? VariableIndex.NONE : used[number];
            addMinimum(size.value(NodeValue.MINIMUM), size.name(), site, period, chosen, parts[number]);
            addToEchelon(
                    size.name(),
                    addCapacity(
                            size.value(NodeValue.CAPACITY),
                            size.name(),
                            site,
                            period,
                            chosen,
                            extra,
                            most,
                            parts[number]));
            if (extra != VariableIndex.NONE) {
                rows.tie(
                        name("expansion only if sized", site, period, size.name()),
                        expansionBounds(site).allowed(),
                        chosen,
                        extra);
            }
        }
        if (used.length > 0) {
            int row = builder.addRow(-ProgramBuilder.INFINITY, 0, name("expansion used", site, period, ""));
            Arrays.stream(used).forEach(column -> builder.add(row, column, 1));
            builder.add(row, design.held(site, period), -1);
        }
    }

    private void addMinimum(@Nullable SiteValue minimum, String size, int site, int period, int open, int... columns) {
        if (minimum != null && minimum.at(site, period).high() > 0) {
            rows.limit(
                    subject(Kind.MINIMUM, minimum, size, site, period),
                    Relation.AT_LEAST,
                    minimum.at(site, period),
                    open,
                    columns);
        }
    }

    /**
     * @param expansion a column that comes on top of the capacity, or {@link VariableIndex#NONE}
     * @return the row that keeps a candidate idle while it is closed, or {@link VariableIndex#NONE}
     */
    private int addCapacity(
            @Nullable SiteValue capacity,
            String size,
            int site,
            int period,
            int open,
            int expansion,
            double most,
            int... columns) {
        if (capacity != null) {
            Uncertain value = capacity.at(site, period);
            boolean ties = ConstraintWriter.ties(value, most);
            int row = rows.limit(
                    subject(Kind.CAPACITY, capacity, size, site, period),
                    Relation.AT_MOST,
                    value,
                    ties ? open : VariableIndex.NONE,
                    columns);
            if (expansion != VariableIndex.NONE) {
                builder.add(row, expansion, -1);
            }
            // A capacity of 0 leaves the row without its binary, and the search finds the sites by their rows.
            if (ties && (expansion == VariableIndex.NONE || value.low() > 0 || Double.isInfinite(most))) {
                return row;
            }
        }
        if (open == VariableIndex.NONE) {
            return VariableIndex.NONE;
        }
        return rows.tie(name("only if open", site, period, size), most, open, columns);
    }

    private ExpansionBounds.Bounds expansionBounds(int site) {
        return rows.layout().design().expansionBounds(node).of(site);
    }

    private ConstraintSubject subject(Kind kind, SiteValue value, String size, int site, int period) {
        return new ConstraintSubject(kind, node, site, null, null, size, period, value.origin());
    }

    private Supplier<String> name(String kind, int site, int period, String size) {
        return rows.names().lazily(kind, node, site, period, size);
    }
}
