package org.refluo.optimization.gazetteer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final int MOST_WORDS = 6;

    private static final int SHORTEST_WORD = 3;

    private final Gazetteer gazetteer;
    private final PlacedSites sites;
    private final List<TownMatch> matches;

    /** @param placed the table's locations that have coordinates */
    public TownLookup(Gazetteer gazetteer, List<String> names, Map<String, Coordinates> placed) {
        this.gazetteer = gazetteer;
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
        return Stream.concat(
                        nearestFirst(location, namesakes(name).stream()).stream(),
                        nearestFirst(location, similar(name)).stream())
                .distinct()
                .toList();
    }

    /**
     * The locations with coordinates, and those whose name only one town has. Where those are too few to check each
     * other, the largest town of every name stands in.
     */
    private static PlacedSites placedSites(Map<String, List<Town>> namesakes, Map<String, Coordinates> placed) {
        boolean few = placed.isEmpty()
                && namesakes.values().stream()
                                .filter(towns -> towns.size() == 1)
                                .count()
                        < 2;
        Map<String, Coordinates> places = new LinkedHashMap<>(placed);
        namesakes.forEach((name, towns) -> {
            if (towns.size() == 1 || (few && !towns.isEmpty())) {
                places.put(name, towns.get(0).coordinates());
            }
        });
        // A lone namesake on another continent would draw other names there.
        PlacedSites all = new PlacedSites(places);
        Map<String, Coordinates> plausible = new LinkedHashMap<>(places);
        namesakes.forEach((name, towns) -> {
            if (places.containsKey(name) && !all.isAmong(all.candidate(name, towns.get(0)))) {
                plausible.remove(name);
            }
        });
        return plausible.isEmpty() ? all : new PlacedSites(plausible);
    }

    /** Namesakes among the other locations come first. Then all others follow, however loosely they match. */
    private TownMatch match(String name, List<Town> namesakes) {
        List<Candidate> exact = nearestFirst(name, namesakes.stream());
        List<Candidate> near = exact.stream().filter(sites::isAmong).toList();
        if (exact.size() == 1
                && near.size() == 1
                && !hasLargerRival(name, near.get(0).town())) {
            return new TownMatch(name, exact, 1, true);
        }
        List<Candidate> others = new ArrayList<>(exact.subList(near.size(), exact.size()));
        nearestFirst(name, similar(name).filter(town -> !namesakes.contains(town))).stream()
                .filter(sites::isAmong)
                .forEach(others::add);
        others.sort(Comparator.comparingDouble(Candidate::kilometres));
        return new TownMatch(name, Stream.concat(near.stream(), others.stream()).toList(), near.size(), false);
    }

    /** People shorten the name of a large town, so Neustadt may well not mean the village that has just that name. */
    private boolean hasLargerRival(String name, Town town) {
        return gazetteer.namedInPart(name).stream()
                .filter(other -> other.population() > town.population())
                .filter(other -> String.join("", TownNames.words(other.name()))
                        .startsWith(String.join("", TownNames.words(name))))
                .anyMatch(other -> sites.isAmong(sites.candidate(name, other)));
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

    /** Towns whose name holds this one, as Frankfurt am Main holds Frankfurt, or that it holds, as Depot Niš holds Niš. */
    private Stream<Town> similar(String name) {
        List<Town> towns = new ArrayList<>(gazetteer.namedInPart(name));
        List<String> words = TownNames.words(name);
        for (int length = words.size() - 1; length > 0 && words.size() <= MOST_WORDS; length--) {
            for (int start = 0; start + length <= words.size(); start++) {
                String run = String.join(" ", words.subList(start, start + length));
                towns.addAll(run.length() < SHORTEST_WORD ? List.of() : gazetteer.named(run));
            }
        }
        return towns.stream();
    }
}
