package org.refluo.optimization.ranking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Judge;
import org.refluo.optimization.weights.Weightings;
import org.refluo.optimization.weights.WeightsResult;

/**
 * One run of a ranking, with its values evaluated.
 *
 * @param matrix has the criteria of the weights, in their order, those of weight zero too
 * @param excluded the locations that are not in the matrix, because they fail the ranking's condition
 * @param judged the matrix's columns that judges gave
 */
public record RankingProblem(
        String name,
        RankingMethod method,
        WeightsResult weights,
        DecisionMatrix matrix,
        List<Exclusion> excluded,
        List<JudgedColumn> judged,
        Options options,
        RunSetting setting,
        Origin origin) {
    /** One that excludes nothing, and whose ratings are plain data. */
    public RankingProblem(
            String name,
            RankingMethod method,
            WeightsResult weights,
            DecisionMatrix matrix,
            Options options,
            RunSetting setting,
            Origin origin) {
        this(name, method, weights, matrix, List.of(), List.of(), options, setting, origin);
    }

    /** Everyone who is named as a judge of its weights or ratings. One name is one judge, in all panels. */
    public List<String> judges() {
        return Stream.concat(
                        weights.withGroups()
                                .map(group -> group.problem().judges().stream()
                                        .map(Judge::name)
                                        .toList()),
                        judged.stream().map(JudgedColumn::judges))
                .filter(panel -> panel.size() > 1)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /**
     * The same as some of the judges see it. A panel without any of them stays as it is.
     *
     * @throws ModelException if their judgments do not suffice
     */
    public RankingProblem judgedBy(Predicate<String> counted) {
        WeightsResult reweighed = Weightings.reweigh(weights, counted);
        Map<String, Map<String, Uncertain>> columns = new HashMap<>();
        judged.forEach(column -> columns.put(column.criterion(), column.values(counted)));
        // The criteria follow the rows of the first judge, who may now be another.
        List<String> names = matrix.criterionNames();
        int[] order = reweighed.criteria().stream()
                .mapToInt(criterion -> names.indexOf(criterion.name()))
                .toArray();
        List<Alternative> alternatives = new ArrayList<>();
        for (Alternative site : matrix.alternatives()) {
            List<Rating> ratings = new ArrayList<>();
            for (int at : order) {
                Rating rating = site.ratings().get(at);
                Uncertain value =
                        columns.getOrDefault(names.get(at), Map.of()).getOrDefault(site.name(), rating.value());
                ratings.add(
                        value.equals(rating.value())
                                ? rating
                                : new Rating(value, rating.scale(), null, rating.origin()));
            }
            alternatives.add(new Alternative(site.name(), site.coordinates(), ratings, site.origin()));
        }
        return with(reweighed, alternatives);
    }

    /** The same without one row of the matrix. Weights and ratings stay as they are. */
    public RankingProblem without(int row) {
        List<Alternative> rest = new ArrayList<>(matrix.alternatives());
        rest.remove(row);
        return with(weights, rest);
    }

    private RankingProblem with(WeightsResult other, List<Alternative> alternatives) {
        return new RankingProblem(
                name,
                method,
                other,
                new DecisionMatrix(matrix.name(), other.criteria(), alternatives),
                excluded,
                judged,
                options,
                setting,
                origin);
    }
}
