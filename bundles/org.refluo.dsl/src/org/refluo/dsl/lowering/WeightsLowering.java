package org.refluo.dsl.lowering;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.WeightRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.weights.Judge;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.optimization.weights.Weightings;
import org.refluo.optimization.weights.WeightsProblem;
import org.refluo.optimization.weights.WeightsResult;

/** Evaluates the rows of a weights declaration, and has its method weigh them. */
public final class WeightsLowering {
    private final WeightsDeclaration weights;
    private final WeightingMethod method;
    private final LoweringContext lowering;

    private WeightsLowering(WeightsDeclaration weights, LoweringContext lowering) {
        this.weights = weights;
        this.lowering = lowering;
        method = Methods.of(weights);
    }

    public static WeightsResult weigh(WeightsDeclaration weights, LoweringContext lowering) {
        return lowering.once(weights, WeightsResult.class, () -> {
            CrossReferences.require(weights);
            WeightsResult result = Weightings.weigh(new WeightsLowering(weights, lowering).problem());
            lowering.findings().addAll(result.warnings());
            return result;
        });
    }

    private WeightsProblem problem() {
        boolean fromData = method.input() == WeightingMethod.Input.DATA;
        long sources = Stream.of(
                        weights.getFile() != null,
                        !weights.getRows().isEmpty(),
                        !weights.getJudges().isEmpty())
                .filter(present -> present)
                .count();
        if (fromData && sources > 0) {
            throw misplaced(
                    method.name() + " weighs by the data of 'of', so it takes no rows, judges or file. Remove them.");
        }
        if (!fromData && weights.getSubject() != null) {
            throw misplaced(
                    "'of' belongs to the methods that weigh by the data, such as entropy. Remove it, or name one"
                            + " of them after 'by'.");
        }
        if (sources > 1) {
            throw misplaced("Weights have rows, or judges, or a file, and these have more than one of them. Give each"
                    + " set of rows a 'judge' of its own.");
        }
        return new WeightsProblem(
                ModelTraversal.nameOf(weights),
                method,
                fromData ? List.of() : judges(),
                weights.getSubject() instanceof LocationsDeclaration locations ? data(locations) : null,
                SourceFile.nameOriginOf(weights));
    }

    private DecisionMatrix data(LocationsDeclaration locations) {
        SymbolTable symbols = SymbolTable.of(weights);
        List<CriterionDeclaration> criteria =
                SymbolTable.of(locations).members(locations, ColumnDeclaration.class).stream()
                        .flatMap(column -> symbols.find(CriterionDeclaration.class, column.getName()).stream())
                        .toList();
        requireFew(criteria.size(), weights);
        return new LocationTable(locations, lowering)
                .matrix(lowering.findings()
                        .map(criteria, criterion -> CriteriaLowering.criterion(criterion, lowering)));
    }

    private List<Judge> judges() {
        if (weights.getJudges().isEmpty()) {
            return List.of(judge("", weights.getRows(), weights.getFile(), weights));
        }
        return lowering.findings()
                .map(
                        weights.getJudges(),
                        judge -> judge(ModelTraversal.nameOf(judge), judge.getRows(), judge.getFile(), judge));
    }

    private Judge judge(String name, List<WeightRow> rows, @Nullable FileSource file, EObject owner) {
        requireFew(
                file == null
                        ? rows.size()
                        : lowering.files().sheet(file).table().rows().size(),
                owner);
        List<Judge.Row> lowered = file == null
                ? lowering.findings().map(rows, this::row)
                : new JudgmentSheet(file, weights, lowering).rows(method.input());
        return new Judge(name, lowered, SourceFile.nameOriginOf(owner));
    }

    private Judge.Row row(WeightRow row) {
        CrossReferences.require(row);
        List<Rating> cells = lowering.findings().map(row.getValues(), cell -> CriteriaLowering.rating(cell, lowering));
        return new Judge.Row(CriteriaLowering.criterion(row.getCriterion(), lowering), cells, SourceFile.originOf(row));
    }

    private static void requireFew(int criteria, EObject owner) {
        if (criteria > ModelLimits.WEIGHTED_CRITERIA) {
            throw new ModelException(ModelLimits.exceeded(
                    "These weights have",
                    ModelLimits.WEIGHTED_CRITERIA,
                    "criteria",
                    "Use fewer.",
                    SourceFile.nameOriginOf(owner)));
        }
    }

    private ModelException misplaced(String message) {
        return new ModelException(DiagnosticCodes.MISPLACED, message, SourceFile.nameOriginOf(weights));
    }
}
