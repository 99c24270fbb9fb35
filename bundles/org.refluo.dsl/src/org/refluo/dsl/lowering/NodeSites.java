package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingProblem;
import org.refluo.optimization.ranking.RankingRun;

/**
 * The sites of a node.
 *
 * @param rows for each site, its row in the node's location set
 * @param indices of the sites, by name
 */
record NodeSites(List<Site> sites, int[] rows, Map<String, Integer> indices) {
    static NodeSites of(NodeDeclaration node, LoweringContext lowering) {
        return lowering.once(node, NodeSites.class, () -> {
            Placement placement = node.getPlacement();
            if (placement == null) {
                return from(List.of(new Site(ModelTraversal.nameOf(node), null)), new int[1]);
            }
            CrossReferences.require(placement);
            if (placement.getSet() instanceof RankingDeclaration ranking) {
                RankingLowering.requireComplete(ranking);
            }
            Declaration subject = placement.getSet() instanceof RankingDeclaration ranking
                    ? ranking.getSubject()
                    : placement.getSet();
            if (!(subject instanceof LocationsDeclaration locations)) {
                throw misplaced(
                        placement,
                        "This ranking orders the runs of a plan, and a node stands at locations. Name"
                                + " a location set, or a ranking of one.");
            }
            LocationTable all = new LocationTable(locations, lowering)
                    .where(placement.getSet() instanceof RankingDeclaration ranking ? ranking.getFilter() : null);
            int[] rows = all.rows();
            LocationTable chosen = all.only(chosen(placement, all.sites(), lowering).stream()
                    .mapToInt(index -> rows[index])
                    .toArray());
            LocationTable kept = lowering.environment().guarded(placement, () -> chosen.where(placement.getFilter()));
            return from(kept.sites(), kept.rows());
        });
    }

    /** @param owner the node or location set, for the message */
    static ModelException unknownSite(String name, List<Site> sites, String owner, Origin origin) {
        return new ModelException(Suggestions.notAmong(
                DiagnosticCodes.UNKNOWN_NAME,
                Spelling.name(owner) + " has no site called " + Spelling.name(name) + ".",
                name,
                sites.stream().map(Site::name).toList(),
                Spelling::name,
                origin));
    }

    private static NodeSites from(List<Site> sites, int[] rows) {
        Map<String, Integer> indices = new HashMap<>();
        for (int index = 0; index < sites.size(); index++) {
            indices.putIfAbsent(sites.get(index).name(), index);
        }
        return new NodeSites(sites, rows, indices);
    }

    /** In the order of the table, which is the same in every run. */
    private static List<Integer> chosen(Placement placement, List<Site> all, LoweringContext lowering) {
        if (placement.getRankClass() != null || placement.getTop() != null) {
            return best(placement, lowering).stream()
                    .map(RankedAlternative::row)
                    .sorted()
                    .toList();
        }
        String site = placement.getSite();
        List<Integer> rows = IntStream.range(0, all.size())
                .filter(row -> site == null || all.get(row).name().equals(site))
                .boxed()
                .toList();
        if (site != null && rows.isEmpty()) {
            throw unknownSite(
                    site,
                    all,
                    placement.getSet().getName(),
                    SourceFile.originOf(placement, ModelPackage.Literals.PLACEMENT__SITE));
        }
        return rows;
    }

    private static List<RankedAlternative> best(Placement placement, LoweringContext lowering) {
        if (!(placement.getSet() instanceof RankingDeclaration ranking)) {
            throw misplaced(
                    placement,
                    "'class' and 'top' choose from a ranking, and "
                            + placement.getSet().getName() + " is a location set. Name a ranking of it.");
        }
        RankingRun run = RankingStandings.onlyRun(ranking, placement, lowering);
        return placement.getTop() != null
                ? run.top(lowering.count(placement.getTop(), placement, "The number after 'top'"))
                : inClass(placement, run);
    }

    private static List<RankedAlternative> inClass(Placement placement, RankingRun run) {
        RankingProblem problem = run.problem();
        List<String> classes = problem.method().classes(problem.options());
        String name = placement.getRankClass();
        Origin origin = SourceFile.originOf(placement, ModelPackage.Literals.PLACEMENT__RANK_CLASS);
        if (classes.isEmpty()) {
            throw misplaced(
                    placement,
                    problem.method().name() + " forms no classes. Use 'top' and a number, or rank by pareto.");
        }
        if (!classes.contains(name)) {
            throw new ModelException(Suggestions.notAmong(
                    DiagnosticCodes.UNKNOWN_NAME,
                    problem.name() + " has no class " + Spelling.name(name) + ".",
                    name,
                    classes,
                    Spelling::name,
                    origin));
        }
        List<RankedAlternative> members = run.inClass(name);
        if (members.isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    "No location of " + problem.name() + " is in class " + name
                            + ". Choose another, or change 'classes'.",
                    origin);
        }
        return members;
    }

    private static ModelException misplaced(Placement placement, String message) {
        return new ModelException(DiagnosticCodes.MISPLACED, message, SourceFile.originOf(placement));
    }
}
