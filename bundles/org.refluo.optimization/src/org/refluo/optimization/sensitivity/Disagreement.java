package org.refluo.optimization.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.RoundingNoise;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.ranking.JudgedColumn;
import org.refluo.optimization.ranking.RankingProblem;

/**
 * A rating on which the judges of a panel differ.
 *
 * @param spread from the lowest judge's value to the highest's, as a part of the range of all values of that criterion
 */
public record Disagreement(String alternative, String criterion, Vote lowest, Vote highest, double spread) {
    /** One judge's cell. */
    public record Vote(String judge, Rating rating) {
        /** Half the centroid, so that a range is always finite. */
        private double position() {
            return rating.value().centroid() / 2;
        }
    }

    /** The widest first. */
    static List<Disagreement> allOf(RankingProblem problem) {
        List<Disagreement> all = new ArrayList<>();
        for (JudgedColumn column : problem.judged()) {
            if (column instanceof JudgedColumn.Panel panel) {
                all.addAll(of(panel, problem.matrix().alternativeNames()));
            }
        }
        all.sort(Comparator.comparingDouble(Disagreement::spread).reversed());
        return all;
    }

    private static List<Disagreement> of(JudgedColumn.Panel panel, List<String> sites) {
        List<List<Vote>> votes = sites.stream().map(site -> votes(panel, site)).toList();
        double[] positions =
                votes.stream().flatMap(List::stream).mapToDouble(Vote::position).toArray();
        double range = Vectors.max(positions) - Vectors.min(positions);
        List<Disagreement> found = new ArrayList<>();
        for (int row = 0; row < sites.size(); row++) {
            Vote lowest = Collections.min(votes.get(row), Comparator.comparingDouble(Vote::position));
            Vote highest = Collections.max(votes.get(row), Comparator.comparingDouble(Vote::position));
            double gap = highest.position() - lowest.position();
            if (gap > RoundingNoise.RELATIVE * Math.abs(highest.position())) {
                found.add(new Disagreement(sites.get(row), panel.criterion(), lowest, highest, gap / range));
            }
        }
        return found;
    }

    private static List<Vote> votes(JudgedColumn.Panel panel, String site) {
        List<Rating> cells = Objects.requireNonNull(panel.cells().get(site));
        return IntStream.range(0, cells.size())
                .filter(at -> !cells.get(at).isMissing())
                .mapToObj(at -> new Vote(panel.judges().get(at), cells.get(at)))
                .toList();
    }
}
