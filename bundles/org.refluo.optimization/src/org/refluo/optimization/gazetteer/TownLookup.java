package org.refluo.optimization.gazetteer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.gazetteer.TownMatch.Candidate;
import org.refluo.optimization.value.Coordinates;

/** Looks up the names of one table's locations together, so that each helps to tell which town another means. */
public final class TownLookup {
    /** {@code Springfield, IL} or {@code Paris (France)}. */
    private static final Pattern QUALIFIED = Pattern.compile("([^,(]+)[,(]([^)]+)\\)?\\s*");

    /** {@code 44.8, 20.47} or {@code 44,8; 20,47}. */
    private static final Pattern DEGREES = Pattern.compile("(-?\\d+[.,]\\d+)[,;\\s]+(-?\\d+[.,]\\d+)");

    /** A longer name is an address or a remark, and most of its words would only happen to be towns. */
    private static final int MOST_WORDS = 8;

    private static final int SHORTEST_WORD = 3;

    /** As a share of the names. */
    private static final double FEW = 0.2;

    /** A word is common if so many of the names have it, and this share of them. */
    private static final int LEAST_COMMON = 10;

    private static final double COMMON_SHARE = 0.05;

    private final Gazetteer gazetteer;
    private final Set<String> commonWords;
    private final PlacedSites sites;
    private final List<TownMatch> matches;

    /** @param placed the table's locations that have coordinates */
    public TownLookup(Gazetteer gazetteer, List<String> names, Map<String, Coordinates> placed) {
        this.gazetteer = gazetteer;
        commonWords = commonWords(names);
        Map<String, List<Town>> namesakes = new LinkedHashMap<>();
        names.forEach(name -> namesakes.put(name, namesakes(name)));
        sites = placedSites(namesakes, placed);
        matches = namesakes.entrySet().stream()
                .map(named -> match(named.getKey(), named.getValue()))
                .toList();
    }

    /** One for each name, in their order. */
    public List<TownMatch> matches() {
        return matches;
    }

    /**
     * The towns for a location under another name that the user gives: its namesakes, then the similar ones. A latitude
     * and a longitude in place of a name give just that point.
     */
    public List<Candidate> search(String location, String name) {
        Matcher degrees = DEGREES.matcher(name.strip());
        if (degrees.matches()) {
            Coordinates point = new Coordinates(
                    Double.parseDouble(degrees.group(1).replace(',', '.')),
                    Double.parseDouble(degrees.group(2).replace(',', '.')));
            return Math.abs(point.latitude()) > 90 || Math.abs(point.longitude()) > 180
                    ? List.of()
                    : List.of(sites.candidate(location, new Town("The point " + name.strip(), "", "", 0, point)));
        }
        return Stream.concat(nearestFirst(location, namesakes(name).stream()).stream(), similar(location, name))
                .distinct()
                .toList();
    }

    /**
     * The locations with coordinates, and those whose name only one town has. Where those are too few to speak for the
     * table, the largest town that each name may mean stands in.
     */
    private PlacedSites placedSites(Map<String, List<Town>> namesakes, Map<String, Coordinates> placed) {
        long unique =
                namesakes.values().stream().filter(towns -> towns.size() == 1).count();
        boolean few = placed.isEmpty() && unique < Math.max(2, FEW * namesakes.size());
        Map<String, Town> assumed = new LinkedHashMap<>();
        namesakes.forEach((name, towns) -> {
            if (towns.size() == 1 || few) {
                (towns.isEmpty() ? within(name) : towns)
                        .stream().findFirst().ifPresent(town -> assumed.put(name, town));
            }
        });
        if (few) {
            keepMainCountry(assumed.values());
        }
        Map<String, Coordinates> places = new LinkedHashMap<>(placed);
        assumed.forEach((name, town) -> places.put(name, town.coordinates()));
        // A lone namesake on another continent would draw other names there.
        PlacedSites all = new PlacedSites(places);
        assumed.forEach((name, town) -> {
            if (!all.isAmong(name, town)) {
                places.remove(name);
            }
        });
        return places.isEmpty() ? all : new PlacedSites(places);
    }

    /** Where most of some guesses lie in one country, the rest are its namesakes overseas. */
    private static void keepMainCountry(Collection<Town> guesses) {
        guesses.stream().collect(Collectors.groupingBy(Town::country, Collectors.counting())).entrySet().stream()
                .filter(country -> 2 * country.getValue() > guesses.size())
                .findFirst()
                .ifPresent(main -> guesses.removeIf(town -> !town.country().equals(main.getKey())));
    }

    /** Namesakes among the other locations come first, then similar names there, and last the namesakes far away. */
    private TownMatch match(String name, List<Town> namesakes) {
        Map<Boolean, List<Candidate>> exact = nearestFirst(name, namesakes.stream()).stream()
                .collect(Collectors.partitioningBy(candidate -> sites.isAmong(name, candidate.town())));
        List<Candidate> near = exact.getOrDefault(true, List.of());
        if (namesakes.size() == 1 && near.size() == 1 && !hasLargerRival(name, namesakes.get(0))) {
            return new TownMatch(name, near, 1, true);
        }
        List<Candidate> candidates = new ArrayList<>(near);
        similar(name, name)
                .filter(other -> !namesakes.contains(other.town()) && sites.isAmong(name, other.town()))
                .forEach(candidates::add);
        candidates.addAll(exact.getOrDefault(false, List.of()));
        return new TownMatch(name, candidates, near.size(), false);
    }

    /** People shorten the name of a large town, so Neustadt may well not mean the village that has just that name. */
    private boolean hasLargerRival(String name, Town town) {
        return gazetteer.namedInPart(name).stream()
                .filter(other -> other.population() > town.population())
                .filter(other -> String.join("", TownNames.words(other.name()))
                        .startsWith(String.join("", TownNames.words(name))))
                .anyMatch(other -> sites.isAmong(name, other));
    }

    private List<Candidate> nearestFirst(String name, Stream<Town> towns) {
        return towns.distinct()
                .map(town -> sites.candidate(name, town))
                .sorted(Comparator.comparingDouble(Candidate::kilometres))
                .toList();
    }

    /** The towns with the whole name, or with its first part in the country or state that follows. */
    private List<Town> namesakes(String name) {
        List<Town> whole = gazetteer.named(name);
        Matcher parts = QUALIFIED.matcher(name);
        if (!whole.isEmpty() || !parts.matches()) {
            return whole;
        }
        return gazetteer.named(parts.group(1)).stream()
                .filter(town -> Stream.of(parts.group(2).split(",")).allMatch(area -> liesIn(town, area)))
                .toList();
    }

    private static boolean liesIn(Town town, String area) {
        return Stream.of(town.country(), town.countryName(), town.stateCode())
                .anyMatch(own -> !own.isEmpty() && !Collections.disjoint(TownNames.keys(own), TownNames.keys(area)));
    }

    /** Towns whose name holds this one, as Bad Tölz holds Tölz, the nearest first; then those that it holds. */
    private Stream<Candidate> similar(String location, String name) {
        return Stream.concat(
                        nearestFirst(location, gazetteer.namedInPart(name).stream()).stream(),
                        within(name).stream().map(town -> sites.candidate(location, town)))
                .distinct();
    }

    /** The towns in a name such as Depot Niš. Those with the most of its words come first, and of those the largest. */
    private List<Town> within(String name) {
        List<Town> towns = new ArrayList<>();
        List<String> words = words(name);
        for (int length = words.size() - 1; length > 0 && words.size() <= MOST_WORDS; length--) {
            List<Town> found = new ArrayList<>();
            for (int start = 0; start + length <= words.size(); start++) {
                String run = String.join(" ", words.subList(start, start + length));
                found.addAll(
                        run.length() < SHORTEST_WORD || commonWords.contains(run) ? List.of() : gazetteer.named(run));
            }
            found.sort(Comparator.comparingInt(Town::population).reversed());
            towns.addAll(found);
        }
        return towns;
    }

    /** Such as Council in a table of councils, which is also a town in Idaho. */
    private static Set<String> commonWords(List<String> names) {
        Map<String, Long> counts = names.stream()
                .flatMap(name -> words(name).stream())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        counts.values().removeIf(count -> count < Math.max(LEAST_COMMON, COMMON_SHARE * names.size()));
        return counts.keySet();
    }

    private static List<String> words(String name) {
        return List.of(name.strip().split("[^\\p{L}\\p{M}\\p{N}]+"));
    }
}
