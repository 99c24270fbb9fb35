package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.program.ProgramBuilder;

/** Writes the rules by which the sites of one node open, grow and close. They hold in every scenario. */
final class DesignConstraints {
    private static final double INFINITY = ProgramBuilder.INFINITY;

    private final ProgramBuilder builder;
    private final ProgramNames names;
    private final NodeDesign design;
    private final Node node;
    private final List<Node> versions;
    private final int periods;
    private final List<VariableIndex.Tie> ties = new ArrayList<>();

    private DesignConstraints(ProgramBuilder builder, ProgramNames names, NodeDesign design, List<Node> versions) {
        this.builder = builder;
        this.names = names;
        this.design = design;
        this.versions = versions;
        node = design.node();
        periods = names.network().periods();
    }

    /**
     * @param versions the node in each scenario
     * @return the rows that only keep a closed site from expanding
     * @throws ModelException if a site is told to be open and never can be
     */
    static List<VariableIndex.Tie> write(
            ProgramBuilder builder,
            ProgramNames names,
            NodeDesign design,
            List<Node> versions,
            ExpansionBounds bounds) {
        DesignConstraints rules = new DesignConstraints(builder, names, design, versions);
        Node node = design.node();
        for (int site = 0; site < node.sites().size(); site++) {
            if (node.isCandidate()) {
                rules.addStates(site);
            }
            if (node.mayExpand()) {
                rules.addExpansion(site, Math.min(bounds.of(site).useful(), ProgramBuilder.UNLIMITED));
            }
            rules.addDecision(site);
        }
        return rules.ties;
    }

    private boolean mayGrow(int site, int period) {
        return versions.stream().allMatch(version -> version.mayGrow(site, period));
    }

    /** A site that is shut in every scenario cannot open then either, unless a given design has built it. */
    private boolean mayOpen(int site, int period) {
        return !node.exists(site)
                && mayGrow(site, period)
                && (node.decisions().get(site) instanceof SiteDecision.Schedule
                        || versions.stream().anyMatch(version -> version.isAvailable(site, period)));
    }

    private void addStates(int site) {
        for (int period = 0; period < periods; period++) {
            builder.setInteger(design.open(site, period), true);
            if (design.changes().isEmpty()) {
                addStaysOpen(site, period);
            } else {
                addChanges(site, period);
            }
        }
        if (node.mayClose() && !node.exists(site)) {
            int row = addRow("opens once", site, VariableIndex.OVERALL, -INFINITY, 1);
            for (NodeDesign.Change change : design.changes()) {
                for (int period = 0; change.from() == NodeDesign.ABSENT && period < periods; period++) {
                    builder.add(row, design.changed(change, site, period), 1);
                }
            }
        }
    }

    private void addStaysOpen(int site, int period) {
        if (period > 0) {
            int row = addRow("stays open", site, period, 0, mayOpen(site, period) ? INFINITY : 0);
            builder.add(row, design.open(site, period), 1);
            builder.add(row, design.open(site, period - 1), -1);
        } else if (!mayOpen(site, 0)) {
            double exists = node.exists(site) ? 1 : 0;
            builder.setBounds(design.open(site, 0), exists, exists);
        }
    }

    /** Each size is conserved like a flow: what a site has is what it had, plus what it takes on, less what it leaves. */
    private void addChanges(int site, int period) {
        for (int size = 0; size < design.states(); size++) {
            String name = node.sizes().isEmpty() ? "" : node.sizes().get(size).name();
            double initial = period == 0 && design.initialSize(site) == size ? 1 : 0;
            int balance = addRow("state", site, period, name, initial, initial);
            int leaving = addRow("leaves only if had", site, period, name, -INFINITY, initial);
            builder.setInteger(design.sized(size, site, period), true);
            builder.add(balance, design.sized(size, site, period), 1);
            if (period > 0) {
                builder.add(balance, design.sized(size, site, period - 1), -1);
                builder.add(leaving, design.sized(size, site, period - 1), -1);
            }
            for (NodeDesign.Change change : design.changes()) {
                int column = design.changed(change, site, period);
                builder.add(balance, column, change.from() == size ? 1 : change.to() == size ? -1 : 0);
                builder.add(leaving, column, change.from() == size ? 1 : 0);
            }
        }
        for (NodeDesign.Change change : design.changes()) {
            boolean possible = change.from() == NodeDesign.ABSENT
                    ? mayOpen(site, period)
                    : change.to() == NodeDesign.ABSENT || mayGrow(site, period);
            builder.setBounds(design.changed(change, site, period), 0, possible ? 1 : 0);
        }
        if (!node.sizes().isEmpty()) {
            int row = addRow("one size", site, period, 0, 0);
            builder.add(row, design.open(site, period), -1);
            for (int size = 0; size < design.states(); size++) {
                builder.add(row, design.sized(size, site, period), 1);
            }
        }
    }

    /** @param most no site needs more */
    private void addExpansion(int site, double most) {
        for (int period = 0; period < periods; period++) {
            int held = design.held(site, period);
            int added = design.added(site, period);
            int open = design.open(site, period);
            builder.setBounds(added, 0, mayGrow(site, period) ? INFINITY : 0);
            if (node.mayClose() && period > 0) {
                addLoss(addRow("expansion is bought", site, period, 0, INFINITY), site, period);
                int kept = addRow("expansion is kept", site, period, -INFINITY, 0);
                addLoss(kept, site, period);
                for (NodeDesign.Change change : design.changes()) {
                    if (change.to() == NodeDesign.ABSENT) {
                        // It is whole in any case, but only a whole column has its M tightened.
                        builder.setInteger(design.changed(change, site, period), true);
                        builder.add(kept, design.changed(change, site, period), -most);
                    }
                }
                int row = addRow("expands only if held", site, period, -INFINITY, 0);
                builder.add(row, added, 1);
                builder.add(row, held, -1);
            } else {
                addLoss(addRow("expansion is kept", site, period, 0, 0), site, period);
            }
            if (open != VariableIndex.NONE) {
                int row = addRow("expands only if open", site, period, -INFINITY, 0);
                builder.add(row, held, 1);
                builder.add(row, open, -most);
                ties.add(new VariableIndex.Tie(row, open));
            }
        }
    }

    /** Adds the capacity that a site gives up in a period. */
    private void addLoss(int row, int site, int period) {
        builder.add(row, design.added(site, period), 1);
        builder.add(row, design.held(site, period), -1);
        if (period > 0) {
            builder.add(row, design.held(site, period - 1), 1);
        }
    }

    private void addDecision(int site) {
        SiteDecision decision = node.decisions().get(site);
        if (decision instanceof SiteDecision.Schedule schedule) {
            design.write(site, schedule.states()).forEach((column, value) -> {
                if (value > builder.upper(column) || value < builder.lower(column)) {
                    throw impossible(site, "cannot open, grow or close as the design has it");
                }
                builder.setBounds(column, value, value);
            });
        } else if (decision == SiteDecision.Status.OPEN && node.isCandidate()) {
            if (!node.exists(site) && IntStream.range(0, periods).noneMatch(period -> mayOpen(site, period))) {
                throw impossible(site, "is to be open, but can open in no period");
            }
            builder.setBounds(design.open(site, periods - 1), 1, 1);
        } else if (decision == SiteDecision.Status.CLOSED && node.isCandidate()) {
            IntStream.range(0, periods).forEach(period -> builder.setBounds(design.open(site, period), 0, 0));
        }
    }

    private ModelException impossible(int site, String fault) {
        return new ModelException(
                "impossible-design",
                node.siteName(site) + " " + fault
                        + ". Check its 'available', 'buildable', 'lead time' and 'existing', or leave the site to the plan.",
                node.origin());
    }

    private int addRow(String kind, int site, int period, double least, double most) {
        return addRow(kind, site, period, "", least, most);
    }

    private int addRow(String kind, int site, int period, String size, double least, double most) {
        return builder.addRow(least, most, names.lazily(kind, node, site, period, size));
    }
}
