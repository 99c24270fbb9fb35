package org.refluo.optimization.sensitivity;

import java.util.List;
import org.refluo.optimization.ranking.RankedAlternative;

/**
 * How often each alternative takes each of the first places when weights and fuzzy values are drawn at random
 * (stochastic multicriteria acceptability analysis: Lahdelma and Salminen, Operations Research 49, 2001).
 *
 * @param samples how many times the weights were drawn
 * @param valueDraws how many times the fuzzy values were drawn: 0 without any, and fewer than the samples in a large
 *     ranking, where several samples share a draw
 * @param spread how far each crisp weight strayed, as a part of itself
 * @param standings of those that rank among the first places, in the run or in any sample; in the order of the run
 */
public record Acceptability(int samples, int valueDraws, double spread, long seed, List<Standing> standings) {

    /** @param shares of the samples in which it came first, second and so on; tied alternatives share their places */
    public record Standing(RankedAlternative alternative, List<Double> shares) {

        /** The share of the samples in which it was among so many first. */
        public double shareOfTop(int places) {
            return Math.min(
                    1,
                    shares.stream()
                            .limit(places)
                            .mapToDouble(Double::doubleValue)
                            .sum());
        }
    }

    /** How many places are counted. */
    public int places() {
        return standings.get(0).shares().size();
    }

    /** The most by which chance moves a share, at 95% confidence. */
    public double margin() {
        return 0.98 / Math.sqrt(valueDraws == 0 ? samples : valueDraws);
    }
}
