package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.value.Uncertain;

/**
 * Writes a process's outputs into the outgoing balances. Whatever an uncounted output gets, the rest loses, so mass is
 * conserved for any values of the yields.
 */
final class YieldCompiler {
    private final ConstraintWriter rows;
    private final BalanceConstraints balances;
    private final Node node;
    private final Activity.Process process;
    private final int firstInput;
    private final int slots;
    private final int firstRest;

    private YieldCompiler(
            ConstraintWriter rows, BalanceConstraints balances, Node node, Activity.Process process, int firstInput) {
        this.rows = rows;
        this.balances = balances;
        this.node = node;
        this.process = process;
        this.firstInput = firstInput;
        slots = node.sites().size() * rows.network().periods();
        Material rest = process.rest();
        firstRest = rest == null ? VariableIndex.NONE : balances.outgoing(node, rest);
    }

    /** @param firstInput the first column of the amounts processed */
    static List<ActivityVariables.Output> compile(
            ConstraintWriter rows, BalanceConstraints balances, Node node, Activity.Process process, int firstInput) {
        YieldCompiler compiler = new YieldCompiler(rows, balances, node, process, firstInput);
        List<ActivityVariables.Output> outputs = new ArrayList<>();
        for (Yield output : process.yields()) {
            if (output.share() != null) {
                outputs.add(compiler.addOutput(output.material(), output.share()));
            }
        }
        compiler.addRest(outputs);
        return outputs;
    }

    private ActivityVariables.Output addOutput(Material material, SiteValue share) {
        int sites = node.sites().size();
        int firstRow = balances.outgoing(node, material);
        double[] shares = new double[slots];
        int[] extras = new int[slots];
        Arrays.fill(extras, VariableIndex.NONE);
        for (int slot = 0; slot < slots; slot++) {
            int site = slot % sites;
            int period = slot / sites;
            if (node.isAvailable(site, period)) {
                Uncertain value = share.at(site, period);
                ConstraintSubject subject = new ConstraintSubject(
                        ConstraintSubject.Kind.YIELD,
                        node,
                        site,
                        process,
                        null,
                        material.name(),
                        period,
                        share.origin());
                int restRow =
                        firstRest == VariableIndex.NONE || material.counted() ? VariableIndex.NONE : firstRest + slot;
                shares[slot] = rows.settle(subject, value, firstRow + slot, restRow);
                rows.builder().add(firstRow + slot, firstInput + slot, -shares[slot]);
                if (rows.isChosen(value)) {
                    extras[slot] = addExtra(
                            subject, rows.valuation().range(value), firstInput + slot, firstRow + slot, restRow);
                }
            }
        }
        return new ActivityVariables.Output(material, shares, extras);
    }

    /** A chosen yield times an amount is not linear, but the output above the low end is a column of its own. */
    private int addExtra(ConstraintSubject subject, Uncertain range, int input, int outputRow, int restRow) {
        ProgramBuilder builder = rows.builder();
        ProgramNames names = rows.names();
        int extra = builder.addColumn(0, ProgramBuilder.INFINITY, () -> "extra " + names.of(subject));
        int row = builder.addRow(-ProgramBuilder.INFINITY, 0, () -> names.of(subject));
        builder.add(row, extra, 1);
        builder.add(row, input, range.low() - range.high());
        builder.add(outputRow, extra, -1);
        if (restRow != VariableIndex.NONE) {
            builder.add(restRow, extra, 1);
        }
        return extra;
    }

    private void addRest(List<ActivityVariables.Output> outputs) {
        for (int slot = 0; slot < slots && firstRest != VariableIndex.NONE; slot++) {
            double rest = 1;
            for (ActivityVariables.Output output : outputs) {
                rest -= output.material().counted() ? 0 : output.shares()[slot];
            }
            // Shares that add up to 100% can leave a rounding error below zero, which would stop the process.
            rows.builder().add(firstRest + slot, firstInput + slot, Math.abs(rest) < 1e-9 ? 0 : -rest);
        }
    }
}
