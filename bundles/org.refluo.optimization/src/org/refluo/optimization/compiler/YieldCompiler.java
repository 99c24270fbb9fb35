package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ActivityVariables.Portion;
import org.refluo.optimization.compiler.ConstraintSubject.Kind;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Ingredient;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.value.Uncertain;

/**
 * Writes the ingredients of a recipe into the incoming balances, and yields and returns into the outgoing ones of the
 * periods in which they are due. Whatever mass an ingredient brings, the rest gains, and whatever an output gets, the
 * rest loses, so mass is conserved for any values of the shares.
 */
final class YieldCompiler {
    private final ConstraintWriter rows;
    private final BalanceConstraints balances;
    private final Node node;
    private final Activity activity;
    private final int firstUnit;
    private final int sites;
    private final int slots;
    private final @Nullable Yield rest;

    /** @param firstUnit the first column of the statement's amounts */
    YieldCompiler(ConstraintWriter rows, BalanceConstraints balances, Node node, Activity activity, int firstUnit) {
        this.rows = rows;
        this.balances = balances;
        this.node = node;
        this.activity = activity;
        this.firstUnit = firstUnit;
        sites = node.sites().size();
        slots = sites * rows.network().periods();
        rest = activity.yields().stream().filter(Yield::isRest).findFirst().orElse(null);
    }

    ActivityVariables compile() {
        List<Portion> inputs = new ArrayList<>();
        for (Ingredient input : activity.ingredients()) {
            if (input.amount() != null) {
                int firstRow = balances.incoming(node, input.material());
                inputs.add(addPortion(Kind.INGREDIENT, input.material(), input.amount(), slot -> firstRow + slot));
            }
        }
        List<Portion> outputs = new ArrayList<>();
        for (Yield output : activity.yields()) {
            if (output.share() != null) {
                outputs.add(addPortion(Kind.YIELD, output.material(), output.share(), slot -> dueRow(output, slot)));
            }
        }
        for (int slot = 0; slot < slots && rest != null; slot++) {
            double taken = inputs.isEmpty() ? 1 : mass(inputs, slot);
            double left = taken - mass(outputs, slot);
            // Shares that add up to 100% can leave a rounding error below zero, which would stop the process.
            add(dueRow(rest, slot), firstUnit + slot, Math.abs(left) < 1e-9 * taken ? 0 : -left);
        }
        return new ActivityVariables(node, activity, firstUnit, inputs, outputs, VariableIndex.NONE);
    }

    private static double mass(List<Portion> portions, int slot) {
        return portions.stream()
                .filter(portion -> !portion.material().counted())
                .mapToDouble(portion -> portion.shares()[slot])
                .sum();
    }

    /** The balance that an output goes to; none if it is due after the last period. */
    private int dueRow(Yield output, int slot) {
        int firstRow = balances.outgoing(node, output.material());
        int delay = output.delay(slot % sites, slot / sites);
        return slot / sites + delay < rows.network().periods() ? firstRow + slot + delay * sites : VariableIndex.NONE;
    }

    private Portion addPortion(Kind kind, Material material, SiteValue share, IntUnaryOperator balance) {
        double[] shares = new double[slots];
        int[] extras = new int[slots];
        Arrays.fill(extras, VariableIndex.NONE);
        for (int slot = 0; slot < slots; slot++) {
            int site = slot % sites;
            int period = slot / sites;
            if (node.isAvailable(site, period)) {
                Uncertain value = share.at(site, period);
                ConstraintSubject subject = new ConstraintSubject(
                        kind, node, site, activity, null, material.name(), period, share.origin());
                int row = balance.applyAsInt(slot);
                int restRow = rest == null || material.counted() ? VariableIndex.NONE : dueRow(rest, slot);
                shares[slot] = rows.settle(subject, value, row, kind == Kind.YIELD ? restRow : VariableIndex.NONE);
                add(row, firstUnit + slot, -shares[slot]);
                if (rows.isChosen(value)) {
                    extras[slot] = addExtra(subject, rows.valuation().range(value), firstUnit + slot);
                    add(row, extras[slot], -1);
                    add(restRow, extras[slot], kind == Kind.YIELD ? 1 : -1);
                }
            }
        }
        return new Portion(material, shares, extras);
    }

    /** A chosen share times an amount is not linear, but what lies above the low end is a column of its own. */
    private int addExtra(ConstraintSubject subject, Uncertain range, int units) {
        ProgramBuilder builder = rows.builder();
        ProgramNames names = rows.names();
        int extra = builder.addColumn(0, ProgramBuilder.INFINITY, () -> "extra " + names.of(subject));
        int row = builder.addRow(-ProgramBuilder.INFINITY, 0, () -> names.of(subject));
        builder.add(row, extra, 1);
        builder.add(row, units, range.low() - range.high());
        return extra;
    }

    private void add(int row, int column, double value) {
        if (row != VariableIndex.NONE) {
            rows.builder().add(row, column, value);
        }
    }
}
