package org.refluo.optimization.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.FlowVariables;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.NodeDesign;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * Where opening costs nothing in the objective, or the same in every period, a solver opens sites at whim, and likewise
 * adds capacity and sends empty trips. This puts off each of these, if need be for ever, as long as the plan stays
 * feasible and gets no worse.
 */
public final class IdleSites {
    private static final double ROUNDING = 1e-9;

    private final Formulation formulation;
    private final Program program;
    private final double[] values;
    private @Nullable SparseMatrix byColumn;

    private IdleSites(Formulation formulation, double[] values) {
        this.formulation = formulation;
        this.values = values;
        program = formulation.program();
    }

    /** @return whether any whole column changed */
    public static boolean close(Formulation formulation, double[] values) {
        IdleSites idle = new IdleSites(formulation, values);
        boolean changed = false;
        for (Node node : formulation.layout().network().nodes()) {
            for (int site = 0; site < node.sites().size(); site++) {
                if (node.mayExpand()) {
                    idle.trimExpansion(node, site);
                }
                changed |= node.isCandidate() && !node.exists(site) && idle.postponeOpening(node, site);
            }
        }
        for (VariableIndex layout : formulation.layouts()) {
            for (FlowVariables flows : layout.flows()) {
                changed |= idle.cancelEmptyRuns(flows);
            }
        }
        return changed;
    }

    private boolean postponeOpening(Node node, int site) {
        NodeDesign design = formulation.layout().design().of(node);
        List<SiteDecision.State> states = design.read(site, values);
        int firstUsed = (int) IntStream.range(0, states.size())
                .takeWhile(period -> formulation.layouts().stream()
                        .flatMap(layout -> layout.amounts(node).stream())
                        .allMatch(amounts -> values[amounts.column(site, period)] == 0))
                .count();
        for (int end = firstUsed; end > 0; end--) {
            List<SiteDecision.State> later = new ArrayList<>(states);
            Collections.fill(later.subList(0, end), SiteDecision.State.ABSENT);
            if (!later.equals(states) && attempt(design.write(site, later))) {
                return true;
            }
        }
        return false;
    }

    /** Adds no more capacity than is used, and in the last period in which that is in time. */
    private void trimExpansion(Node node, int site) {
        NodeDesign design = formulation.layout().design().of(node);
        List<SiteDecision.State> states = design.read(site, values);
        int periods = states.size();
        double[] needed = new double[periods];
        for (int period = periods - 1; period >= 0; period--) {
            for (VariableIndex layout : formulation.layouts()) {
                for (int column : layout.throughputs(node).expansionUsed(site, period)) {
                    attempt(Map.of(column, least(column)));
                }
            }
            boolean tooLateThen = period + 1 < periods && program.upper(design.added(site, period + 1)) == 0;
            needed[period] = Math.max(least(design.held(site, period)), tooLateThen ? needed[period + 1] : 0);
        }
        List<SiteDecision.State> trimmed = new ArrayList<>();
        double held = 0;
        for (int period = 0; period < periods; period++) {
            SiteDecision.State state = states.get(period);
            held = Math.max(held, needed[period]);
            trimmed.add(state.open() ? new SiteDecision.State(true, state.size(), held) : state);
        }
        attempt(design.write(site, trimmed));
    }

    private boolean cancelEmptyRuns(FlowVariables flows) {
        boolean paidIfUsed = flows.route().value(RouteValue.FIXED_COST) != null;
        if (!paidIfUsed && flows.firstTrips() == VariableIndex.NONE) {
            return false;
        }
        boolean changed = false;
        for (int arc = 0; arc < flows.arcs().size(); arc++) {
            changed |= reduce(flows.trips(arc));
            changed |= paidIfUsed && reduce(flows.use(arc));
        }
        return changed;
    }

    private boolean reduce(int whole) {
        if (whole == VariableIndex.NONE || values[whole] < 0.5) {
            return false;
        }
        double fewest = Math.ceil(least(whole) * (1 - ROUNDING));
        return fewest < values[whole] - 0.5 && attempt(Map.of(whole, fewest));
    }

    /** The least value of a column that leaves room for the flows, whatever the rules of the design say. */
    private double least(int column) {
        SparseMatrix matrix = byColumn();
        double least = program.lower(column);
        for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
            int row = matrix.index(entry);
            if (row >= formulation.layout().design().rows() && matrix.value(entry) < 0) {
                double slack = program.rowUpper(row) - program.activity(row, values);
                double needed = values[column] + slack / matrix.value(entry);
                least = Math.max(least, needed > ROUNDING * values[column] ? needed : 0);
            }
        }
        return Math.min(least, values[column]);
    }

    /** Gives some columns other values, unless that would break a row or cost more. */
    private boolean attempt(Map<Integer, Double> wanted) {
        Map<Integer, Double> before = new HashMap<>();
        double lost = 0;
        double stake = 0;
        for (Map.Entry<Integer, Double> change : wanted.entrySet()) {
            int column = change.getKey();
            double value = change.getValue();
            if (value != values[column]) {
                if (value < program.lower(column) || value > program.upper(column)) {
                    return false;
                }
                before.put(column, values[column]);
                double cost = program.cost(column) * (value - values[column]);
                lost += program.maximizes() ? -cost : cost;
                stake += Math.abs(cost);
            }
        }
        if (lost > ROUNDING * stake) {
            return false;
        }
        wanted.forEach((column, value) -> values[column] = value);
        boolean feasible = before.keySet().stream()
                .flatMapToInt(column -> Arrays.stream(
                        byColumn().indices(),
                        byColumn().start(column),
                        byColumn().end(column)))
                .mapToObj(row -> RowValue.of(program, row, values))
                .allMatch(row -> row.excess() <= ROUNDING * row.size());
        if (!feasible) {
            before.forEach((column, value) -> values[column] = value);
        }
        return feasible;
    }

    private SparseMatrix byColumn() {
        if (byColumn == null) {
            byColumn = program.matrix().transposed(program.columns());
        }
        return byColumn;
    }
}
