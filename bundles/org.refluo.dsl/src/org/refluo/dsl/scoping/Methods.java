package org.refluo.dsl.scoping;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.decision.Thresholds;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.plan.PlanMethod;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.ranking.RankingMethod;
import org.refluo.optimization.ranking.Rankings;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.optimization.weights.Weightings;

/** The methods that declarations name after {@code by}, and their options. */
public final class Methods {
    private Methods() {}

    /** @throws ModelException if there is no such method */
    public static WeightingMethod of(Assessment weights) {
        return weights.getMethod() == null
                ? Weightings.GIVEN
                : find(
                        weights,
                        weights.getMethod(),
                        methodsOf(weights instanceof RatingsDeclaration),
                        WeightingMethod::name);
    }

    /** Those that weights, or else ratings, may name. Locations have neither data to weigh by nor influences. */
    public static List<WeightingMethod> methodsOf(boolean ratings) {
        return Weightings.METHODS.stream()
                .filter(method -> !ratings
                        || (method.input() != WeightingMethod.Input.DATA
                                && method.input() != WeightingMethod.Input.INFLUENCES))
                .toList();
    }

    /** @throws ModelException if what follows {@code merge} is no kind of mean */
    public static Merge mergeOf(Assessment assessment) {
        if (assessment.getMerge() == null) {
            return of(assessment).usualMerge();
        }
        return Stream.of(Merge.values())
                .filter(merge -> merge.word().equals(assessment.getMerge()))
                .findFirst()
                .orElseThrow(() -> new ModelException(Suggestions.notAmong(
                        DiagnosticCodes.UNKNOWN_METHOD,
                        Spelling.name(assessment.getMerge()) + " is no mean by which judges are merged.",
                        assessment.getMerge(),
                        Stream.of(Merge.values()).map(Merge::word).toList(),
                        Spelling::name,
                        SourceFile.originOf(assessment, ModelPackage.Literals.ASSESSMENT__MERGE))));
    }

    /** @throws ModelException if there is no such method, or the ranking names none */
    public static RankingMethod of(RankingDeclaration ranking) {
        if (ranking.getMethod() == null) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    "The ranking names no method. Add 'by' and one of "
                            + Suggestions.or(Rankings.METHODS.stream()
                                    .map(RankingMethod::name)
                                    .toList()) + ".",
                    SourceFile.nameOriginOf(ranking));
        }
        return find(ranking, ranking.getMethod(), Rankings.METHODS, RankingMethod::name);
    }

    /** @throws ModelException if there is no such method */
    public static PlanMethod of(PlanDeclaration plan) {
        return plan.getMethod() == null
                ? Plans.METHODS.get(0)
                : find(plan, plan.getMethod(), Plans.METHODS, PlanMethod::name);
    }

    /**
     * The options that the block of a ranking, a plan or a criterion may hold.
     *
     * @throws ModelException if its method is not known
     */
    public static List<Option> optionsOf(EObject owner) {
        if (owner instanceof RankingDeclaration ranking) {
            return of(ranking).options();
        }
        return owner instanceof PlanDeclaration plan ? of(plan).options() : Thresholds.OPTIONS;
    }

    /** @throws ModelException if the method of its block is not known */
    public static Optional<Option> optionOf(OptionRow row) {
        return optionsOf(row.eContainer()).stream()
                .filter(option -> option.name().equals(row.getName()))
                .findFirst();
    }

    private static <T> T find(EObject owner, String written, List<T> methods, Function<T, String> name) {
        List<String> names = methods.stream().map(name).toList();
        if (!names.contains(written)) {
            throw new ModelException(Suggestions.notAmong(
                    DiagnosticCodes.UNKNOWN_METHOD,
                    Spelling.name(written) + " is no method for " + ModelTraversal.aKindOf(owner) + ".",
                    written,
                    names,
                    Spelling::name,
                    SourceFile.originOf(owner, owner.eClass().getEStructuralFeature("method"))));
        }
        return methods.get(names.indexOf(written));
    }
}
