package org.refluo.diagram.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.refluo.diagram.Samples;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Viewport;
import org.refluo.optimization.gazetteer.Town;
import org.refluo.optimization.map.MapLayer;
import org.refluo.optimization.map.PlacedLocations;
import org.refluo.optimization.value.Coordinates;

class MapBackgroundTest {
    private static final Box WINDOW = new Box(0, 0, 600, 500);
    private static final Coordinates WEST = new Coordinates(44, 20);
    private static final Coordinates EAST = new Coordinates(45, 22);
    private static final MapContent LOCATIONS = LocationsContent.of(List.of(new PlacedLocations(
            "Plots",
            List.of(
                    new PlacedLocations.Location("Cacak", WEST, List.of("area: 3")),
                    new PlacedLocations.Location("Heath", EAST, List.of())))));

    @Test
    void layerIsDrawnWhereItLiesWithItsNamesAndInTheLegend() {
        double[] ring = {19.9, 44.2, 21, 44.2, 21, 44.8, 19.9, 44.8, 19.9, 44.2};
        MapLayer parks = new MapLayer(
                "Parks",
                0x2E9658,
                List.of(
                        new MapLayer.Feature("Gorge", List.of(), List.of(), List.of(ring)),
                        new MapLayer.Feature("Far", List.of(new double[] {100, 10}), List.of(), List.of())));
        SiteMap map = map().over(List.of(parks));
        Viewport viewport = Viewport.fitting(map.extent(), WINDOW, Double.MAX_VALUE);
        Scene scene = map.figure(viewport, WINDOW);
        Box area = Samples.group(scene, "Parks: Gorge").bounds();

        assertThat(area.topLeft().distanceTo(map.onScreen(new Coordinates(44.8, 19.9), viewport)))
                .isLessThan(0.01);
        assertThat(Samples.texts(scene)).contains("Gorge", "Layers", "Parks").doesNotContain("Far");
        assertThat(map.siteOf(scene.groupAt(area.centre(), 0).orElseThrow())).isEmpty();
        assertThat(map.siteOf(Samples.group(scene, "Plots Cacak\narea: 3")))
                .contains(new SiteMap.Site("Plots", "Cacak", WEST));
    }

    @Test
    void townsFillTheGapsButRepeatNoSiteAndKeepTheirDistance() {
        SiteMap map = map(
                town("Čačak", 44.05, 20.08),
                town("City", 44.5, 21),
                town("Suburb", 44.55, 21),
                town("Village", 44.2, 21.6));
        Viewport region = Viewport.fitting(map.extent(), WINDOW, Double.MAX_VALUE);

        assertThat(Samples.texts(map.draw(region, WINDOW)))
                .containsExactlyInAnyOrder("Cacak", "Heath", "City", "Village");
    }

    @Test
    void placeUnderAPixelIsThatOfTheSiteThereAlsoAcrossTheDateLine() {
        Coordinates samoa = new Coordinates(-13.83, -171.76);
        Function<Coordinates, Point> projection = Mercator.around(List.of(new Coordinates(-18.14, 178.44), samoa));
        Viewport viewport = new Viewport(40, -7000, 0);

        assertThat(SiteMap.placeAt(viewport.toScreen(projection.apply(samoa)), viewport))
                .isEqualTo(samoa);
        assertThat(projection.apply(new Coordinates(0, 177)).x()).isEqualTo(177);
    }

    private static Town town(String name, double latitude, double longitude) {
        return new Town(name, "RS", "", 1000, new Coordinates(latitude, longitude));
    }

    private static SiteMap map(Town... towns) {
        return new SiteMap(LOCATIONS, List::of, (south, west, north, east, limit) -> List.of(towns));
    }
}
