package org.refluo.ui.diagram.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.map.GeoJson;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.map.MapEdits;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.map.MapLayer;
import org.refluo.optimization.map.PlacedLocations;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.ui.run.ResultSelection;

/**
 * What the map shows: a run's results, or else a model's locations.
 *
 * @param model null while the user is at none
 * @param sources equal for two subjects whose maps are the same
 * @param map null if there is none, for the reason that the notice gives
 * @param geoJson the results for a GIS; null on a map of locations
 * @param locations those that can be worked on, which are none unless the model is open
 * @param sets the location set behind each owner of a site on a map of results
 */
record MapSubject(
        @Nullable Path model,
        List<?> sources,
        @Nullable SiteMap map,
        String notice,
        @Nullable Supplier<String> geoJson,
        List<PlacedLocations> locations,
        Map<String, String> sets) {
    static final MapSubject NONE = none("Open a model to see its locations here.");

    static MapSubject none(String notice) {
        return new MapSubject(null, List.of(), null, notice, null, List.of(), Map.of());
    }

    /**
     * It is slow, unless the map of the subject before is still true.
     *
     * @param text the open model's last text without a syntax error
     * @param flows those of the chosen run, if it is a plan with a solution
     */
    static MapSubject of(
            @Nullable Document text, @Nullable ResultSelection choice, @Nullable FlowOverlay flows, MapSubject before) {
        List<PlacedLocations> locations = text == null ? List.of() : text.map().locations();
        if (choice != null) {
            List<MapLayer> layers =
                    text == null ? choice.result().layers() : text.model().layers();
            List<?> sources = List.of(choice, flows == null ? 0 : flows.period(), layers);
            Map<String, String> sets = text == null ? Map.of() : sets(text.map(), choice);
            Path model = choice.result().file();
            if (sources.equals(before.sources)) {
                return new MapSubject(model, sources, before.map, "", before.geoJson, locations, sets);
            }
            RankingRun ranking = choice instanceof ResultSelection.OfRanking ranked ? ranked.run() : null;
            Optional<SiteMap> map = flows != null
                    ? SiteMap.of(flows)
                    : Optional.ofNullable(ranking).flatMap(SiteMap::of);
            if (map.isPresent()) {
                Supplier<String> geoJson =
                        () -> flows != null ? GeoJson.of(flows) : GeoJson.of(Objects.requireNonNull(ranking));
                return new MapSubject(
                        model, sources, map.get().over(layers).withOutlinesRead(), "", geoJson, locations, sets);
            }
        }
        if (text == null) {
            return NONE;
        }
        List<MapLayer> layers = text.model().layers();
        List<?> sources = List.of(locations, layers);
        SiteMap map = sources.equals(before.sources)
                ? before.map
                : SiteMap.ofLocations(locations).over(layers).withOutlinesRead();
        return new MapSubject(
                text.file(), sources, map, notice(text, locations, choice != null), null, locations, Map.of());
    }

    boolean showsResults() {
        return geoJson != null;
    }

    /** The location at which a site stands, if the model still has it there. */
    Optional<SiteMap.Site> locationOf(SiteMap.Site site) {
        String owner = showsResults() ? sets.get(site.owner()) : site.owner();
        return locations.stream()
                .filter(set -> set.name().equals(owner))
                .filter(set -> set.locations().stream()
                        .anyMatch(one -> one.name().equals(site.name())
                                && one.coordinates().equals(site.coordinates())))
                .map(set -> new SiteMap.Site(set.name(), site.name(), site.coordinates()))
                .findFirst();
    }

    private static Map<String, String> sets(MapEdits model, ResultSelection choice) {
        return choice instanceof ResultSelection.OfPlan plan
                ? model.setsOfNodes(plan.plan().network())
                : model.setOfRanking(choice.name()).map(set -> Map.of("", set)).orElse(Map.of());
    }

    private static String notice(Document text, List<PlacedLocations> locations, boolean runChosen) {
        List<String> faulty = text.map().faultySets();
        if (!faulty.isEmpty()) {
            return "Not shown: " + Phrases.and(faulty) + ". Problems says what is wrong there.";
        }
        if (locations.isEmpty()) {
            return "No location has coordinates yet. Give a location set the columns latitude and longitude, or zoom in"
                    + " and double-click to add one.";
        }
        return runChosen ? "The sites of this run have no coordinates, so the map shows the model's locations." : "";
    }
}
