package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Palette;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;

/** A ranking's sites, coloured by class where the method forms classes and else by rank. */
final class RankingContent {
    private static final int MOST_NUMBERED = 99;
    private static final int RANK_STEPS = 5;

    private final RankingRun run;
    private final List<String> classes;

    private RankingContent(RankingRun run) {
        this.run = run;
        classes = run.alternatives().stream()
                .flatMap(ranked -> ranked.className().stream())
                .distinct()
                .toList();
    }

    static MapContent of(RankingRun run) {
        return new RankingContent(run).content();
    }

    private MapContent content() {
        List<MapContent.Spot> spots = new ArrayList<>();
        for (RankedAlternative ranked : run.alternatives()) {
            Coordinates coordinates = ranked.alternative().coordinates();
            if (coordinates != null) {
                boolean best = ranked.className()
                        .map(name -> classes.indexOf(name) == 0)
                        .orElse(ranked.rank() <= 3);
                MapContent.Emphasis emphasis = best ? MapContent.Emphasis.STRONG : MapContent.Emphasis.PLAIN;
                spots.add(new MapContent.Spot(
                        coordinates, mark(ranked), "", ranked.name(), "", emphasis, tooltip(ranked)));
            }
        }
        String title = "Ranking " + run.title();
        return new MapContent(title, spots, List.of(), legend(title), count() - spots.size());
    }

    private int count() {
        return run.alternatives().size();
    }

    private SiteMarker mark(RankedAlternative ranked) {
        Colour colour = ranked.className().map(this::classColour).orElseGet(() -> rankColour(ranked.rank()));
        return count() <= MOST_NUMBERED
                ? new SiteMarker(MarkerShape.CIRCLE, 8.5, colour, 1, false, Integer.toString(ranked.rank()))
                : SiteMarker.solid(MarkerShape.CIRCLE, 7, colour);
    }

    private Colour classColour(String name) {
        return Palette.ramp(classes.indexOf(name) / Math.max(1.0, classes.size() - 1));
    }

    private Colour rankColour(int rank) {
        return Palette.ramp((rank - 1) / Math.max(1.0, count() - 1));
    }

    private String tooltip(RankedAlternative ranked) {
        return ranked.name() + "\nrank " + Numbers.amount(ranked.rank()) + " of " + Numbers.amount(count())
                + ranked.className().map(name -> ", class " + name).orElse("")
                + "\nscore " + Numbers.amount(ranked.score());
    }

    private Legend legend(String title) {
        Legend legend = new Legend(title);
        legend.heading(classes.isEmpty() ? "Rank" : "Class");
        for (String name : classes) {
            legend.mark(
                    SiteMarker.solid(MarkerShape.CIRCLE, 7, classColour(name)),
                    name + ": " + Phrases.count(run.inClass(name).size(), "site"));
        }
        if (classes.isEmpty()) {
            IntStream.range(0, RANK_STEPS)
                    .map(step -> 1 + step * (count() - 1) / (RANK_STEPS - 1))
                    .distinct()
                    .forEach(rank -> legend.mark(
                            SiteMarker.solid(MarkerShape.CIRCLE, 7, rankColour(rank)),
                            Numbers.amount(rank) + (rank == 1 ? " (best)" : "")));
        } else if (count() <= MOST_NUMBERED) {
            legend.heading("Number");
            legend.mark(mark(run.alternatives().get(0)), "rank; 1 is the best");
        }
        return legend;
    }
}
