package org.refluo.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.plan.comparison.SolutionDifference;

/** Pairs what two results have in common, and lists what changed in the model between them. */
public record ResultComparison(StoredResult before, StoredResult after) {
    /** @param what a line of a file, a file, a stated value or an option */
    public record ModelChange(String what, String before, String after) {}

    public record Plans(StoredResult.Outcome before, StoredResult.Outcome after) {
        public String title() {
            return before.title().equals(after.title()) ? after.title() : after.title() + " against " + before.title();
        }

        /** Objectives that measure different things are not compared. */
        public SolutionDifference difference() {
            boolean same = before.goal().equals(after.goal())
                    && Objects.equals(
                            before.options().get("discount"), after.options().get("discount"));
            return new SolutionDifference(
                    same ? before.digest() : before.digest().withObjective(null), after.digest());
        }
    }

    public record Rankings(StoredResult.Order before, StoredResult.Order after) {
        public String title() {
            return before.title().equals(after.title()) ? after.title() : after.title() + " against " + before.title();
        }

        /** The alternatives whose rank changes, or that only one side has, in the later order. */
        public List<SolutionDifference.Change<String>> moves() {
            Map<String, Double> earlier = ranks(before);
            Map<String, Double> later = ranks(after);
            return Stream.concat(later.keySet().stream(), earlier.keySet().stream())
                    .distinct()
                    .map(name -> new SolutionDifference.Change<>(name, earlier.get(name), later.get(name)))
                    .filter(SolutionDifference.Change::differs)
                    .toList();
        }

        private static Map<String, Double> ranks(StoredResult.Order order) {
            Map<String, Double> ranks = new LinkedHashMap<>();
            order.places().forEach(place -> ranks.put(place.name(), (double) place.rank()));
            return ranks;
        }
    }

    public List<Plans> plans() {
        return paired(
                before.outcomes(),
                after.outcomes(),
                StoredResult.Outcome::plan,
                StoredResult.Outcome::label,
                Plans::new);
    }

    public List<Rankings> rankings() {
        return paired(
                before.orders(), after.orders(), StoredResult.Order::ranking, StoredResult.Order::label, Rankings::new);
    }

    /**
     * By name and label. Where each side has one declaration its name may differ, and where the earlier has one run that
     * stands for all the later ones.
     */
    private static <T, P> List<P> paired(
            List<T> earlier,
            List<T> later,
            Function<T, String> name,
            Function<T, String> label,
            BiFunction<T, T, P> pair) {
        boolean lone = Stream.of(earlier, later)
                .allMatch(side -> side.stream().map(name).distinct().count() == 1);
        Function<T, String> declaration = lone ? one -> "" : name;
        Map<String, List<T>> known = earlier.stream().collect(Collectors.groupingBy(declaration));
        List<P> pairs = new ArrayList<>();
        for (T one : later) {
            List<T> siblings = known.getOrDefault(declaration.apply(one), List.of());
            siblings.stream()
                    .filter(other -> siblings.size() == 1 || label.apply(other).equals(label.apply(one)))
                    .findFirst()
                    .ifPresent(other -> pairs.add(pair.apply(other, one)));
        }
        return pairs;
    }

    /** The titles of the runs of one side that have no counterpart. */
    public List<String> unpaired(boolean ofLater) {
        Set<String> paired = Stream.concat(
                        plans().stream().map(pair -> (ofLater ? pair.after : pair.before).title()),
                        rankings().stream().map(pair -> (ofLater ? pair.after : pair.before).title()))
                .collect(Collectors.toSet());
        StoredResult side = ofLater ? after : before;
        return Stream.concat(
                        side.outcomes().stream().map(StoredResult.Outcome::title),
                        side.orders().stream().map(StoredResult.Order::title))
                .filter(title -> !paired.contains(title))
                .toList();
    }

    /** The lines that differ, where both texts were kept; otherwise the stated values and options. Then the other files. */
    public List<ModelChange> modelChanges() {
        List<ModelChange> changes = new ArrayList<>();
        Set<String> shown = new LinkedHashSet<>(after.texts().keySet());
        shown.retainAll(before.texts().keySet());
        shown.forEach(file -> LineDifference.of(
                        before.texts().getOrDefault(file, ""), after.texts().getOrDefault(file, ""))
                .forEach(
                        line -> changes.add(new ModelChange(file + ":" + line.number(), line.before(), line.after()))));
        if (shown.isEmpty()
                && !before.assumptions().isEmpty()
                && !after.assumptions().isEmpty()) {
            changes.addAll(differing("", before.assumptions(), after.assumptions()));
        }
        plans().stream()
                .flatMap(pair ->
                        differing(pair.after.plan() + ": ", pair.before.options(), pair.after.options()).stream())
                .distinct()
                .filter(option -> shown.isEmpty() || option.what.endsWith(": gap") || option.what.endsWith(": seconds"))
                .forEach(changes::add);
        differing("", before.checksums(), after.checksums()).stream()
                .filter(file -> !shown.contains(file.what))
                .forEach(file -> changes.add(new ModelChange(
                        file.what,
                        file.before.isEmpty() ? "not read" : "read",
                        file.after.isEmpty() ? "not read" : file.before.isEmpty() ? "read" : "changed")));
        return changes;
    }

    private static List<ModelChange> differing(String prefix, Map<String, String> earlier, Map<String, String> later) {
        return Stream.concat(later.keySet().stream(), earlier.keySet().stream())
                .distinct()
                .map(key -> new ModelChange(prefix + key, earlier.getOrDefault(key, ""), later.getOrDefault(key, "")))
                .filter(change -> !change.before.equals(change.after))
                .toList();
    }
}
