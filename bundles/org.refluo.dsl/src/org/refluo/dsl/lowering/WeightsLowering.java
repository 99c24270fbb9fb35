package org.refluo.dsl.lowering;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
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

    /** The weights of which these are a group, from the top down, and last these themselves. */
    private final List<WeightsDeclaration> path;

    private final Map<String, WeightsResult> groups = new HashMap<>();

    private WeightsLowering(WeightsDeclaration weights, List<WeightsDeclaration> above, LoweringContext lowering) {
        this.weights = weights;
        this.lowering = lowering;
        method = Methods.of(weights);
        path = Stream.concat(above.stream(), Stream.of(weights)).toList();
    }

    public static WeightsResult weigh(WeightsDeclaration weights, LoweringContext lowering) {
        return weigh(weights, List.of(), lowering);
    }

    private static WeightsResult weigh(
            WeightsDeclaration weights, List<WeightsDeclaration> above, LoweringContext lowering) {
        return lowering.once(weights, WeightsResult.class, () -> {
            CrossReferences.require(weights);
            WeightsResult result = Weightings.weigh(new WeightsLowering(weights, above, lowering).problem());
            lowering.findings().addAll(result.warnings());
            return result;
        });
    }

    private WeightsProblem problem() {
        boolean fromData = method.input() == WeightingMethod.Input.DATA;
        if (fromData && (Ballots.sources(weights) > 0 || weights.getMerge() != null)) {
            throw misplaced(method.name()
                    + " weighs by the data of 'of', so it takes no rows, judges, file or 'merge'. Remove them.");
        }
        if (!fromData && weights.getSubject() != null) {
            throw misplaced(
                    "'of' belongs to the methods that weigh by the data, such as entropy. Remove it, or name one"
                            + " of them after 'by'.");
        }
        if (!fromData
                && !weights.getListed().isEmpty()
                && ModelTraversal.within(weights, FileSource.class).isEmpty()) {
            throw misplaced("The brackets say which criteria a file is read for, and these weights have no file."
                    + " Remove the brackets.");
        }
        return new WeightsProblem(
                ModelTraversal.nameOf(weights),
                method,
                Methods.mergeOf(weights),
                fromData ? List.of() : judges(),
                weights.getSubject() instanceof LocationsDeclaration locations ? data(locations) : null,
                groups,
                false,
                SourceFile.nameOriginOf(weights));
    }

    private DecisionMatrix data(LocationsDeclaration locations) {
        SymbolTable symbols = SymbolTable.of(weights);
        List<CriterionDeclaration> present = LocationTable.columnNames(locations, weights).stream()
                .flatMap(column -> symbols.find(CriterionDeclaration.class, column).stream())
                .toList();
        for (Declaration listed : weights.getListed()) {
            if (!present.contains(listed)) {
                throw new ModelException(
                        DiagnosticCodes.MISSING_COLUMN,
                        locations.getName() + " has no column " + Spelling.name(listed.getName()) + ", so "
                                + method.name()
                                + " has no data for it. Add the column, or take it out of the brackets.",
                        SourceFile.nameOriginOf(weights));
            }
        }
        List<CriterionDeclaration> criteria = weights.getListed().isEmpty()
                ? present
                : ModelTraversal.only(weights.getListed(), CriterionDeclaration.class);
        Ballots.requireFew(criteria.size(), weights, SourceFile.nameOriginOf(weights));
        return new LocationTable(locations, lowering)
                .matrix(
                        lowering.findings().map(criteria, criterion -> CriteriaLowering.criterion(criterion, lowering)),
                        weights);
    }

    private List<Judge> judges() {
        List<Ballot> ballots = Ballots.of(weights, lowering);
        if (method == Weightings.GIVEN) {
            ballots.forEach(this::checkPercentages);
        }
        return Ballot.counted(ballots, this::subject);
    }

    /** A criterion comes before weights of the same name. */
    private Criterion subject(Ballot.Row row) {
        SymbolTable symbols = SymbolTable.of(weights);
        Optional<CriterionDeclaration> criterion = symbols.find(CriterionDeclaration.class, row.name());
        if (criterion.isPresent()) {
            return CriteriaLowering.criterion(criterion.get(), lowering);
        }
        WeightsDeclaration group =
                symbols.find(WeightsDeclaration.class, row.name()).orElseThrow();
        if (path.contains(group)) {
            List<String> through = path.subList(path.indexOf(group) + 1, path.size()).stream()
                    .map(Declaration::getName)
                    .toList();
            throw new ModelException(
                    DiagnosticCodes.CYCLE,
                    "The weights " + row.name() + " are a group within themselves"
                            + (through.isEmpty() ? "" : ", through " + Phrases.and(through)) + ". Remove this row.",
                    row.origin());
        }
        if (path.size() >= ModelLimits.NESTING) {
            throw new ModelException(ModelLimits.exceeded(
                    "This hierarchy has", ModelLimits.NESTING, "levels", "Merge some of them.", row.origin()));
        }
        groups.put(row.name(), weigh(group, path, lowering));
        return Criterion.named(row.name(), SourceFile.nameOriginOf(group));
    }

    /** Percentages that miss 100 by more than their rounding explains probably hold a slip. */
    private void checkPercentages(Ballot ballot) {
        List<BigDecimal> percentages = ballot.rows().stream()
                .flatMap(row -> Stream.ofNullable(row.percent()))
                .toList();
        double total =
                percentages.stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
        double rounding = percentages.stream()
                .mapToDouble(one -> one.ulp().doubleValue() / 2)
                .sum();
        if (percentages.size() == ballot.rows().size() && total > 0 && Math.abs(total - 100) > rounding) {
            lowering.findings()
                    .warning(
                            DiagnosticCodes.AMBIGUOUS_VALUE,
                            "The percentages of "
                                    + (ballot.judge().isEmpty() ? weights.getName() : "judge " + ballot.judge())
                                    + " total " + Numbers.plain(total)
                                    + "%, and are scaled to 100%. Correct them, or write them without '%' if only their proportions count.",
                            ballot.origin());
        }
    }

    private ModelException misplaced(String message) {
        return new ModelException(DiagnosticCodes.MISPLACED, message, SourceFile.nameOriginOf(weights));
    }
}
