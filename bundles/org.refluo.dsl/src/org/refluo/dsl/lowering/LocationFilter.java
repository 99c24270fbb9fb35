package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.Comparison;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.Conditions;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.ranking.Exclusion;

/** Applies the condition of a subset, a node or a ranking to some locations. */
final class LocationFilter {
    private final LocationTable table;
    private final Expression condition;
    private final LoweringContext lowering;
    private final int[] rows;
    private final Evaluator evaluator;
    private final LocationCells context;
    private final Map<Expression, Formula> parts = new HashMap<>();

    LocationFilter(LocationTable table, Expression condition, LoweringContext lowering) {
        this.table = table;
        this.condition = condition;
        this.lowering = lowering;
        rows = table.rows();
        evaluator = new Evaluator(lowering.environment(), Horizon.NONE).onDemand();
        context = new LocationCells(
                null,
                table.table(),
                rows,
                new Extent(table.sites(), List.of(), 0),
                (site, same) -> site,
                Horizon.NONE,
                lowering,
                EvaluationContext.NONE);
    }

    /** @throws ModelException if there are none */
    int[] passing() {
        int[] passing = IntStream.range(0, rows.length)
                .filter(site -> holds(condition, site))
                .map(site -> rows[site])
                .toArray();
        if (passing.length == 0) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    (rows.length == 1 ? "No location" : "None of the " + Phrases.count(rows.length, "location"))
                            + " meets this condition. Loosen it.",
                    SourceFile.originOf(condition));
        }
        return passing;
    }

    List<Exclusion> excluded() {
        List<Site> sites = table.sites();
        List<Origin> origins = table.origins();
        Map<Expression, IntFunction<String>> shown = new HashMap<>();
        return IntStream.range(0, rows.length)
                .filter(site -> !holds(condition, site))
                .mapToObj(site -> {
                    Expression failed = Conditions.firstFailing(condition, part -> holds(part, site));
                    String value = shown.computeIfAbsent(failed, this::leftSide).apply(site);
                    return new Exclusion(sites.get(site).name(), SourceFile.textOf(failed), value, origins.get(site));
                })
                .toList();
    }

    private IntFunction<String> leftSide(Expression failed) {
        if (!(failed instanceof Comparison comparison)) {
            return site -> "";
        }
        for (Expression side : List.of(comparison.getLeft(), comparison.getRight())) {
            Cells cells = evaluator.cells(side, context);
            if (cells != null && cells.kind() == Cells.Kind.TEXTS) {
                return site -> cells.text(site, site, 0);
            }
        }
        Formula left = formula(comparison.getLeft());
        Formula varying = left.extent().isOverSites() ? left : formula(comparison.getRight());
        return site -> varying.at(site, site, 0).toString();
    }

    private boolean holds(Expression part, int site) {
        return Conditions.holds(formula(part).at(site, site, 0));
    }

    private Formula formula(Expression part) {
        try {
            return parts.computeIfAbsent(part, unseen -> evaluator.evaluate(part, part, context));
        } catch (ModelException fault) {
            if (LoweringContext.needsPeriod(fault)) {
                throw new ModelException(
                        DiagnosticCodes.MISPLACED,
                        "This condition depends on the period, but the locations are the same in all. To shut a site in some periods, use 'available'.",
                        SourceFile.originOf(part));
            }
            throw fault;
        }
    }
}
