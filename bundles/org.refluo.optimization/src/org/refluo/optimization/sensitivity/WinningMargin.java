package org.refluo.optimization.sensitivity;

import java.util.List;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.ranking.RankedAlternative;

/**
 * Why the first alternative is ahead of the second.
 *
 * @param gap between their scores, never negative
 * @param contributions add up to the gap; those most in favour of the first come first
 */
public record WinningMargin(
        RankedAlternative first, RankedAlternative second, double gap, List<Contribution> contributions) {

    /** @param value positive where the criterion speaks for the first alternative */
    public record Contribution(Criterion criterion, Rating ofFirst, Rating ofSecond, double value) {
        /** By the ratings alone, whatever the method makes of them. */
        public boolean isSecondBetter() {
            double[] both = new CriterionColumn(criterion, List.of(ofFirst, ofSecond))
                    .compared()
                    .crisp(Defuzzifier.CENTROID);
            double advantage = both[1] - both[0];
            return criterion.maximize() ? advantage > 0 : advantage < 0;
        }
    }
}
