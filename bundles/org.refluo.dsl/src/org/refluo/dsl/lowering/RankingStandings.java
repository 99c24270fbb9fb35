package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.value.Uncertain;

/** {@code Ranking.score} and {@code Ranking.rank}, as columns of the locations that it ranks. */
final class RankingStandings {
    private RankingStandings() {}

    static TableColumn of(Reference reference, ResolvedName.Standing standing, LoweringContext lowering) {
        return lowering.once(
                reference,
                TableColumn.class,
                () -> lowering.environment().guarded(reference, () -> column(reference, standing, lowering)));
    }

    /** The one run of a ranking of locations, under the parameters of the run that reads it. */
    static RankingRun onlyRun(RankingDeclaration ranking, EObject reader, LoweringContext lowering) {
        List<RunVariant> runs = RunVariant.allOf(ranking, lowering);
        if (runs.size() != 1) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    ranking.getName() + " has " + Phrases.count(runs.size(), "run")
                            + ", so its best locations are not one list. Name a ranking without scenarios and sweeps.",
                    SourceFile.originOf(reader));
        }
        return RankingLowering.ofLocations(
                ranking, runs.get(0).setting(), lowering.in(runs.get(0).environment()));
    }

    private static TableColumn column(Reference reference, ResolvedName.Standing standing, LoweringContext lowering) {
        Map<String, RankedAlternative> ranked = new HashMap<>();
        onlyRun(standing.ranking(), reference, lowering).alternatives().forEach(one -> ranked.put(one.name(), one));
        List<Site> sites =
                new LocationTable(Objects.requireNonNull(ColumnScopes.tableOf(standing.ranking())), lowering).sites();
        return new TableColumn(SourceFile.textOf(reference), false, sites.size(), 0, new TableColumn.Source() {
            @Override
            public TableColumn.Datum read(int row, int period) {
                RankedAlternative place = ranked.get(sites.get(row).name());
                if (place == null) {
                    throw new ModelException(
                            DiagnosticCodes.MISPLACED,
                            standing.ranking().getName() + " leaves out "
                                    + sites.get(row).name() + ", which therefore has no " + reference.getMember()
                                    + ". Place the node at the ranking.",
                            origin(row, period));
                }
                return TableColumn.Datum.of(Uncertain.of(standing.isRank() ? place.rank() : place.score()));
            }

            @Override
            public Origin origin(int row, int period) {
                return SourceFile.originOf(reference);
            }
        });
    }
}
