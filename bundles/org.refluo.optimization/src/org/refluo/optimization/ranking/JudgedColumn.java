package org.refluo.optimization.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Judge;
import org.refluo.optimization.weights.Weightings;
import org.refluo.optimization.weights.WeightsResult;

/** A column of ratings that judges gave, so that it can be worked out again from some of them. */
public sealed interface JudgedColumn {
    /** The name of its criterion. */
    String criterion();

    /** Their names; an empty one for rows that name no judge. */
    List<String> judges();

    /**
     * Each location's rating by some of the judges. Where none of them has a say, all count.
     *
     * @throws ModelException if their judgments do not suffice
     */
    Map<String, Uncertain> values(Predicate<String> judges);

    /**
     * Each judge rates each location, and the cells are merged by their arithmetic mean.
     *
     * @param weights how many times each judge counts
     * @param cells by location, one for each judge, of which at least one is not missing
     */
    record Panel(String criterion, List<String> judges, List<Double> weights, Map<String, List<Rating>> cells)
            implements JudgedColumn {
        @Override
        public Map<String, Uncertain> values(Predicate<String> counted) {
            int[] all = IntStream.range(0, judges.size()).toArray();
            int[] some = Arrays.stream(all)
                    .filter(at -> counted.test(judges.get(at)))
                    .toArray();
            Map<String, Uncertain> values = new HashMap<>();
            cells.forEach((site, own) ->
                    values.put(site, mean(own, some).or(() -> mean(own, all)).orElseThrow()));
            return values;
        }

        /**
         * Leaves out the judges who rate no location, and the locations that no judge rates.
         *
         * @param judges all with the same rows, each of which is a location with one cell
         */
        public static Panel of(String criterion, List<Judge> judges) {
            List<Judge> active = judges.stream()
                    .filter(judge -> judge.rows().stream()
                            .anyMatch(row -> !row.cells().get(0).isMissing()))
                    .toList();
            Map<String, List<Rating>> cells = new LinkedHashMap<>();
            active.stream()
                    .flatMap(judge -> judge.rows().stream())
                    .forEach(row -> cells.computeIfAbsent(row.criterion().name(), site -> new ArrayList<>())
                            .add(row.cells().get(0)));
            cells.values().removeIf(own -> own.stream().allMatch(Rating::isMissing));
            return new Panel(
                    criterion,
                    active.stream().map(Judge::name).toList(),
                    active.stream().map(Judge::weight).toList(),
                    cells);
        }

        /** The whole panel's rating of each location. It is a term where all agree on one. */
        public Map<String, Rating> ratings() {
            Map<String, Uncertain> means = values(judge -> true);
            Map<String, Rating> ratings = new HashMap<>();
            cells.forEach((site, own) -> {
                List<Rating> given =
                        own.stream().filter(cell -> !cell.isMissing()).toList();
                Rating first = given.get(0);
                boolean oneScale = given.stream().allMatch(cell -> Objects.equals(cell.scale(), first.scale()));
                boolean oneTerm =
                        oneScale && given.stream().allMatch(cell -> Objects.equals(cell.term(), first.term()));
                ratings.put(
                        site,
                        new Rating(
                                Objects.requireNonNull(means.get(site)),
                                oneScale ? first.scale() : null,
                                oneTerm ? first.term() : null,
                                first.origin()));
            });
            return ratings;
        }

        private Optional<Uncertain> mean(List<Rating> own, int[] some) {
            return Merge.ARITHMETIC.ofGiven(
                    Arrays.stream(some).mapToObj(own::get).toList(),
                    Arrays.stream(some).mapToDouble(weights::get).toArray());
        }
    }

    /** The locations are compared in pairs, and each is rated by its priority. */
    record Pairwise(WeightsResult priorities) implements JudgedColumn {
        @Override
        public String criterion() {
            return priorities.name();
        }

        @Override
        public List<String> judges() {
            return priorities.problem().judges().stream().map(Judge::name).toList();
        }

        @Override
        public Map<String, Uncertain> values(Predicate<String> counted) {
            return Weightings.reweigh(priorities, counted).weights().stream()
                    .collect(Collectors.toMap(site -> site.criterion().name(), site -> Uncertain.of(site.value())));
        }
    }
}
