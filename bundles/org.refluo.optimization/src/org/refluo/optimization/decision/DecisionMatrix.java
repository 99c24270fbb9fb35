package org.refluo.optimization.decision;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.diagnostic.Origin;

/**
 * Alternatives against criteria.
 *
 * @param name of the location set or plan that the alternatives come from
 */
public record DecisionMatrix(String name, List<Criterion> criteria, List<Alternative> alternatives) {
    public DecisionMatrix {
        criteria = List.copyOf(criteria);
        alternatives = List.copyOf(alternatives);
    }

    public List<String> criterionNames() {
        return criteria.stream().map(Criterion::name).toList();
    }

    public List<String> alternativeNames() {
        return alternatives.stream().map(Alternative::name).toList();
    }

    /** Equal for two matrices of the same alternatives, even where a subset gives one of them another name. */
    public List<Object> subject() {
        List<Origin> origins = alternatives.stream().map(Alternative::origin).toList();
        return List.of(alternativeNames(), origins.stream().allMatch(Origin::isKnown) ? origins : name);
    }

    /** Every {@link #column}, in much less time than one after another. */
    public List<CriterionColumn> columns() {
        Rating[][] ratings = new Rating[criteria.size()][alternatives.size()];
        for (int row = 0; row < alternatives.size(); row++) {
            List<Rating> own = alternatives.get(row).ratings();
            for (int criterion = 0; criterion < ratings.length; criterion++) {
                ratings[criterion][row] = own.get(criterion);
            }
        }
        return IntStream.range(0, ratings.length)
                .mapToObj(criterion -> new CriterionColumn(criteria.get(criterion), Arrays.asList(ratings[criterion])))
                .toList();
    }

    /** The ratings on one criterion, in the order of the alternatives. */
    public CriterionColumn column(int criterion) {
        Rating[] ratings = new Rating[alternatives.size()];
        Arrays.setAll(ratings, row -> alternatives.get(row).ratings().get(criterion));
        return new CriterionColumn(criteria.get(criterion), Arrays.asList(ratings));
    }
}
