package org.refluo.optimization.ranking;

import java.util.List;
import java.util.Optional;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.value.Uncertain;

/**
 * An alternative's place in a ranking.
 *
 * @param row its place in the decision matrix, from 0
 * @param rank from 1; tied alternatives share the first of their places
 * @param details the same keys for every alternative of a run
 */
public record RankedAlternative(Alternative alternative, int row, int rank, double score, List<MethodDetail> details) {
    static final String CLASS = "class";
    static final String FUZZY_SCORE = "fuzzyScore";

    public String name() {
        return alternative.name();
    }

    /** {@code A}, {@code B} and so on, if the method forms classes. */
    public Optional<String> className() {
        return MethodDetail.find(details, CLASS, MethodDetail.Word.class).map(MethodDetail.Word::value);
    }

    public Optional<Uncertain> fuzzyScore() {
        return MethodDetail.find(details, FUZZY_SCORE, MethodDetail.Fuzzy.class).map(MethodDetail.Fuzzy::value);
    }
}
