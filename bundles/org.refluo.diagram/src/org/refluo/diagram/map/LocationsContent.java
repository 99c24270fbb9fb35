package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.diagram.scene.Palette;
import org.refluo.optimization.map.PlacedLocations;
import org.refluo.optimization.value.Numbers;

/** A model's locations as it declares them, each set with a symbol of its own. */
final class LocationsContent {
    private static final List<MarkerShape> SYMBOLS = List.of(
            MarkerShape.CIRCLE, MarkerShape.SQUARE, MarkerShape.DIAMOND, MarkerShape.TRIANGLE_UP, MarkerShape.HEXAGON);
    private static final int MANY = 40;
    private static final int MOST_CELLS = 10;

    private LocationsContent() {}

    static MapContent of(List<PlacedLocations> sets) {
        String title = "Locations";
        Legend legend = new Legend(title);
        if (!sets.isEmpty()) {
            legend.heading("Sets");
        }
        List<List<MapContent.Spot>> bySet = new ArrayList<>();
        for (PlacedLocations set : sets) {
            int count = set.locations().size();
            SiteMarker mark = SiteMarker.solid(
                    SYMBOLS.get(bySet.size() % SYMBOLS.size()), count > MANY ? 4 : 5.5, Palette.category(bySet.size()));
            legend.mark(mark, set.name() + ": " + Numbers.amount(count));
            MapContent.Emphasis emphasis = count > MANY ? MapContent.Emphasis.FAINT : MapContent.Emphasis.PLAIN;
            bySet.add(set.locations().stream()
                    .map(location -> new MapContent.Spot(
                            location.coordinates(),
                            mark,
                            set.name(),
                            location.name(),
                            "",
                            emphasis,
                            tooltip(set, location)))
                    .toList());
        }
        // A few plants would be lost under many towns.
        bySet.sort(Comparator.comparingInt(List::size));
        return new MapContent(title, bySet.stream().flatMap(List::stream).toList(), List.of(), legend, 0);
    }

    private static String tooltip(PlacedLocations set, PlacedLocations.Location location) {
        return Stream.concat(
                        Stream.of(set.name() + " " + location.name()),
                        location.cells().stream().limit(MOST_CELLS))
                .collect(Collectors.joining("\n"));
    }
}
