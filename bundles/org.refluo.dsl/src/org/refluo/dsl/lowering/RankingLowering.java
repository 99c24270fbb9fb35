package org.refluo.dsl.lowering;

import java.util.List;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankingProblem;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.ranking.Rankings;
import org.refluo.optimization.ranking.RunMatrix;
import org.refluo.optimization.weights.WeightsResult;

/** Gathers the weights, alternatives and options of a ranking, and has its method rank them. */
public final class RankingLowering {
    private RankingLowering() {}

    /** @throws ModelException unless it names what to rank, the weights and a method, and all are known */
    public static void requireComplete(RankingDeclaration ranking) {
        CrossReferences.require(ranking);
        if (ranking.getSubject() == null || ranking.getWeights() == null) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    ranking.getSubject() == null
                            ? "The ranking does not say what to rank. Add 'of' and a location set or a plan."
                            : "The ranking has no weights. Add 'using' and their name.",
                    SourceFile.nameOriginOf(ranking));
        }
        if (ranking.getFilter() != null && ranking.getSubject() instanceof PlanDeclaration) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "'where' chooses among locations, and this ranking orders the runs of a plan. To rule runs out, use 'require' in its network.",
                    SourceFile.originOf(ranking.getFilter()));
        }
        Methods.of(ranking);
    }

    /** One run of a ranking of locations, under parameters that already are that run's. */
    public static RankingRun ofLocations(RankingDeclaration ranking, RunSetting setting, LoweringContext lowering) {
        requireComplete(ranking);
        return lowering.once(List.of(ranking, setting), RankingRun.class, () -> {
            LocationsDeclaration locations = (LocationsDeclaration) ranking.getSubject();
            Options options = OptionLowering.lower(ranking, lowering);
            WeightsResult weights = WeightsLowering.weigh(ranking.getWeights(), lowering);
            requireRead(ranking, weights, LocationTable.columnNames(locations, ranking), "column");
            LocationTable table = new LocationTable(locations, lowering);
            return Rankings.rank(new RankingProblem(
                    ModelTraversal.nameOf(ranking),
                    Methods.of(ranking),
                    weights,
                    table.where(ranking.getFilter()).matrix(weights.criteria(), ranking),
                    table.excluded(ranking.getFilter()),
                    weights.criteria().stream()
                            .flatMap(criterion -> table.judged(criterion, ranking).stream())
                            .toList(),
                    options,
                    setting,
                    SourceFile.nameOriginOf(ranking)));
        });
    }

    /** One run of a ranking of a plan's runs. */
    public static RankingRun ofPlan(
            RankingDeclaration ranking, PlanResult plan, RunSetting setting, LoweringContext lowering) {
        WeightsResult weights = weightsOfPlan(ranking, lowering);
        RunMatrix runs = RunMatrix.of(plan, weights.criteria(), SourceFile.nameOriginOf(ranking));
        RankingRun run = Rankings.rank(new RankingProblem(
                ModelTraversal.nameOf(ranking),
                Methods.of(ranking),
                weights,
                runs.matrix(),
                OptionLowering.lower(ranking, lowering),
                setting,
                SourceFile.nameOriginOf(ranking)));
        List<Diagnostic> warnings =
                Stream.concat(runs.warnings().stream(), run.warnings().stream()).toList();
        return new RankingRun(
                run.problem(), run.options(), run.alternatives(), run.details(), run.worksheets(), warnings);
    }

    /** The weights of a ranking of a plan's runs, once each criterion is known to have its indicator. */
    public static WeightsResult weightsOfPlan(RankingDeclaration ranking, LoweringContext lowering) {
        requireComplete(ranking);
        NetworkDeclaration network = PlanLowering.networkOf((PlanDeclaration) ranking.getSubject());
        WeightsResult weights = WeightsLowering.weigh(ranking.getWeights(), lowering);
        requireRead(
                ranking,
                weights,
                Stream.concat(
                                ModelTraversal.only(network.getStatements(), IndicatorDeclaration.class).stream()
                                        .map(ModelTraversal::nameOf),
                                Stream.of(BuiltIn.values())
                                        .filter(BuiltIn::isMoney)
                                        .map(BuiltIn::word))
                        .toList(),
                "indicator");
        return weights;
    }

    private static void requireRead(
            RankingDeclaration ranking, WeightsResult weights, List<String> present, String kind) {
        List<String> missing = weights.criteria().stream()
                .map(Criterion::name)
                .filter(name -> !present.contains(name))
                .toList();
        if (!missing.isEmpty()) {
            String near = Suggestions.near(missing.get(0), present).stream()
                    .findFirst()
                    .map(name -> " There is one called " + Spelling.name(name) + ".")
                    .orElse("");
            throw new ModelException(
                    DiagnosticCodes.MISSING_COLUMN,
                    weights.name() + " weighs " + Phrases.and(missing) + ", but "
                            + ModelTraversal.nameOf(ranking.getSubject())
                            + " declares no " + kind + " of " + (missing.size() == 1 ? "that name." : "these names.")
                            + near
                            + (ranking.getSubject() instanceof PlanDeclaration
                                    ? " Add it to the network"
                                    : " List it in the brackets after " + ModelTraversal.nameOf(ranking.getSubject())
                                            + ", give it 'ratings'")
                            + ", or leave the criterion out of the weights.",
                    SourceFile.originOf(ranking, ModelPackage.Literals.RANKING_DECLARATION__SUBJECT));
        }
    }
}
