package org.refluo.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.lowering.LocationTable;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.lowering.OptionLowering;
import org.refluo.dsl.lowering.RankingLowering;
import org.refluo.dsl.lowering.RunVariant;
import org.refluo.dsl.lowering.WeightsLowering;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.option.RunSetting;

/** A ranking can be made: locations are ranked, and for the runs of a plan all is checked but the runs themselves. */
final class RankingChecks {
    private RankingChecks() {}

    static void check(RankingDeclaration ranking, LoweringContext base, RunChecks runs) {
        DiagnosticCollector findings = base.findings();
        List<Diagnostic> general = new ArrayList<>();
        findings.all(() -> OptionLowering.lower(ranking, base), () -> {
            requireRoom(ranking, base);
            general.addAll(warningsOf(ranking, RunSetting.NONE, base));
        });
        // A warning names its run, unless the model gives rise to it without any scenario or sweep.
        runs.check(
                ranking,
                (run, lowering) -> warningsOf(ranking, run.setting(), lowering)
                        .forEach(warning -> (general.contains(warning) ? findings : lowering.findings()).add(warning)));
    }

    /** The results of all runs are kept until they are written. */
    private static void requireRoom(RankingDeclaration ranking, LoweringContext base) {
        RankingLowering.requireComplete(ranking);
        if (ranking.getSubject() instanceof LocationsDeclaration locations) {
            long runs = RunVariant.allOf(ranking, base).size();
            int criteria =
                    WeightsLowering.weigh(ranking.getWeights(), base).weights().size();
            long most = Runtime.getRuntime().maxMemory()
                    / (ModelLimits.BYTES_OF_A_PLACE + ModelLimits.BYTES_OF_A_RATING * criteria);
            if (runs
                            * new LocationTable(locations, base)
                                    .where(ranking.getFilter())
                                    .rows()
                                    .length
                    > most) {
                throw new ModelException(ModelLimits.exceeded(
                        "Over all its runs, " + ranking.getName() + " ranks",
                        most,
                        "alternatives",
                        "Rank fewer locations or sweep fewer values, or allow more memory, as with REFLUO_JAVA_OPTS=-Xmx8g.",
                        SourceFile.nameOriginOf(ranking)));
            }
        }
    }

    private static List<Diagnostic> warningsOf(
            RankingDeclaration ranking, RunSetting setting, LoweringContext lowering) {
        if (ranking.getSubject() instanceof PlanDeclaration) {
            OptionLowering.lower(ranking, lowering);
            RankingLowering.weightsOfPlan(ranking, lowering);
            return List.of();
        }
        return RankingLowering.ofLocations(ranking, setting, lowering).warnings();
    }
}
