package org.refluo.optimization.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.ranking.RankOrder;
import org.refluo.optimization.ranking.RankedAlternative;

/**
 * What one judge does to the winner, over all the panels of weights and of ratings on which that judge sits.
 *
 * @param without who wins if this judge is left out; null if the others' judgments do not suffice
 * @param alone who wins if this judge's panels have no other; null if this judge's judgments do not suffice
 * @param decisive whether the winner loses its place without this judge
 */
public record JudgeInfluence(
        String judge, @Nullable String without, @Nullable String alone, boolean decisive) {
    /** The work grows with the square of the number of judges, so larger panels are not analysed. */
    private static final int MOST_JUDGES = 100;

    static List<JudgeInfluence> allOf(RankingRescorer contest) {
        List<String> judges = contest.run().problem().judges();
        String winner = contest.run().alternatives().get(0).name();
        List<JudgeInfluence> all = new ArrayList<>();
        for (String judge : judges.size() > MOST_JUDGES ? List.<String>of() : judges) {
            String without = winner(contest, name -> !name.equals(judge));
            all.add(new JudgeInfluence(
                    judge, without, winner(contest, judge::equals), without != null && !without.equals(winner)));
        }
        return all;
    }

    /** Of several that are tied, the one that the whole panel ranks best. */
    private static @Nullable String winner(RankingRescorer contest, Predicate<String> judges) {
        try {
            double[] merits = contest.meritsIn(contest.run().problem().judgedBy(judges));
            double best = Vectors.max(merits);
            return contest.run().alternatives().stream()
                    .filter(ranked -> merits[ranked.row()] >= best - RankOrder.TIE)
                    .map(RankedAlternative::name)
                    .findFirst()
                    .orElse(null);
        } catch (ModelException tooFewJudgments) {
            return null;
        }
    }
}
