package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.network.Size;
import org.refluo.optimization.program.ProgramBuilder;

/**
 * The columns that describe the sites of one node: when each is open, in which size, and how far it has expanded.
 *
 * <p>Where sites can change their size or close, each change of state in each period has a column too, which carries
 * its cost (Jena, Cordeau and Gendron, 2015). These follow from the states, so they need not be whole.
 */
public final class NodeDesign {
    /** In place of a size, for a site that is not open. */
    static final int ABSENT = -1;

    private final Node node;
    private final int sites;
    private final int periods;
    private final int firstOpen;
    private final List<Integer> firstOfSize = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final int firstHeld;
    private final int firstAdded;

    /** From one size to another; a node without sizes has only size 0. */
    record Change(int from, int to, int first) {}

    /** @param firstOpen the block that says which sites are open, or {@link VariableIndex#NONE} */
    NodeDesign(ProgramBuilder builder, ProgramNames names, Node node, int firstOpen) {
        this.node = node;
        this.firstOpen = firstOpen;
        sites = node.sites().size();
        periods = names.network().periods();
        int slots = sites * periods;
        for (Size size : node.sizes()) {
            firstOfSize.add(builder.addColumns(slots, 0, 1, names.bySlot("size", node, size.name())));
        }
        if (!node.sizes().isEmpty() || node.mayClose()) {
            for (int from = ABSENT; from < states(); from++) {
                for (int to = from + 1; to < states(); to++) {
                    addChange(builder, names, from, to);
                }
                if (from != ABSENT && node.mayClose()) {
                    addChange(builder, names, from, ABSENT);
                }
            }
        }
        firstHeld = addExpansion(builder, names.bySlot("expansion", node));
        firstAdded = addExpansion(builder, names.bySlot("expands", node));
    }

    private void addChange(ProgramBuilder builder, ProgramNames names, int from, int to) {
        String kind = from == ABSENT ? "opens" : to == ABSENT ? "closes" : "grows";
        String[] sizes = IntStream.of(from, to)
                .mapToObj(this::sizeName)
                .filter(Objects::nonNull)
                .toArray(String[]::new);
        changes.add(new Change(from, to, builder.addColumns(sites * periods, 0, 1, names.bySlot(kind, node, sizes))));
    }

    private int addExpansion(ProgramBuilder builder, IntFunction<String> names) {
        return node.mayExpand()
                ? builder.addColumns(sites * periods, 0, ProgramBuilder.INFINITY, names)
                : VariableIndex.NONE;
    }

    Node node() {
        return node;
    }

    /** The number of sizes that an open site can have. */
    int states() {
        return Math.max(1, node.sizes().size());
    }

    /** Empty where a site only ever opens, which is then the step in {@link #open}. */
    List<Change> changes() {
        return changes;
    }

    private int column(int first, int site, int period) {
        return first == VariableIndex.NONE ? first : first + period * sites + site;
    }

    /** {@link VariableIndex#NONE} for a site that is no candidate. */
    public int open(int site, int period) {
        return column(firstOpen, site, period);
    }

    /** 1 while a site is open in a size. */
    public int sized(int size, int site, int period) {
        return firstOfSize.isEmpty() ? open(site, period) : column(firstOfSize.get(size), site, period);
    }

    /** 1 in the period in which a change takes effect. */
    int changed(Change change, int site, int period) {
        return column(change.first(), site, period);
    }

    /** The capacity that a site has added so far; {@link VariableIndex#NONE} without an expansion. */
    public int held(int site, int period) {
        return column(firstHeld, site, period);
    }

    /** The part of it that comes into use in a period. */
    public int added(int site, int period) {
        return column(firstAdded, site, period);
    }

    /** A site's size before the first period. */
    int initialSize(int site) {
        return node.exists(site) ? node.existingSize(site) : ABSENT;
    }

    public SiteDecision.State initial(int site) {
        return state(initialSize(site), 0);
    }

    private @Nullable String sizeName(int size) {
        return size == ABSENT || node.sizes().isEmpty()
                ? null
                : node.sizes().get(size).name();
    }

    /** The number of a state's size; 0 for an open site without one, and negative for one that is not open. */
    public int sizeOf(SiteDecision.State state) {
        return !state.open()
                ? ABSENT
                : IntStream.range(0, node.sizes().size())
                        .filter(size -> node.sizes().get(size).name().equals(state.size()))
                        .findFirst()
                        .orElse(0);
    }

    SiteDecision.State state(int size, double expansion) {
        return size == ABSENT ? SiteDecision.State.ABSENT : new SiteDecision.State(true, sizeName(size), expansion);
    }

    /** What a solution makes of a site in one period. */
    public SiteDecision.State read(int site, int period, double[] values) {
        int size = !node.isCandidate()
                ? initialSize(site)
                : IntStream.range(0, states())
                        .filter(state -> values[sized(state, site, period)] > 0.5)
                        .findFirst()
                        .orElse(ABSENT);
        return state(size, node.mayExpand() ? Math.max(0, values[held(site, period)]) : 0);
    }

    public List<SiteDecision.State> read(int site, double[] values) {
        return IntStream.range(0, periods)
                .mapToObj(period -> read(site, period, values))
                .toList();
    }

    /** The value of each of a site's columns when it goes through these states. */
    public Map<Integer, Double> write(int site, List<SiteDecision.State> states) {
        Map<Integer, Double> values = new LinkedHashMap<>();
        int before = initialSize(site);
        double heldBefore = 0;
        for (int period = 0; period < periods; period++) {
            SiteDecision.State state = states.get(period);
            int now = sizeOf(state);
            values.put(open(site, period), state.open() ? 1.0 : 0);
            for (int size = 0; size < states(); size++) {
                values.put(sized(size, site, period), size == now ? 1.0 : 0);
            }
            for (Change change : changes) {
                values.put(changed(change, site, period), change.from() == before && change.to() == now ? 1.0 : 0);
            }
            values.put(held(site, period), state.expansion());
            values.put(added(site, period), Math.max(0, state.expansion() - heldBefore));
            before = now;
            heldBefore = state.expansion();
        }
        values.remove(VariableIndex.NONE);
        return values;
    }

    /** The states of a site that is open whenever it is in any of some solutions, and as large as it ever was. */
    List<SiteDecision.State> union(int site, List<double[]> solutions) {
        List<SiteDecision.State> states = new ArrayList<>();
        int size = ABSENT;
        double expansion = 0;
        int lastOpen = -1;
        for (int period = 0; period < periods; period++) {
            for (double[] values : solutions) {
                SiteDecision.State state = read(site, period, values);
                size = Math.max(size, sizeOf(state));
                expansion = Math.max(expansion, state.expansion());
                lastOpen = state.open() ? period : lastOpen;
            }
            states.add(state(size, expansion));
        }
        Collections.fill(states.subList(lastOpen + 1, periods), SiteDecision.State.ABSENT);
        return states;
    }
}
