package org.refluo.diagram.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refluo.diagram.Samples;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Viewport;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Coordinates;

class SiteMapTest {
    private static final TownLayer.Source NO_TOWNS = (south, west, north, east, limit) -> List.of();
    private static final List<CountryOutlines.Country> ISLAND = List.of(new CountryOutlines.Country(
            "Island",
            List.of(new CountryOutlines.Ring(new float[] {0, -70, 40, -70, 40, 0, 0, 0}, new Box(0, -70, 40, 70)))));

    @Test
    void planShowsOpenAndClosedCandidatesUtilisationAndFlows() {
        Scene scene = figure(Samples.plan());

        assertThat(Samples.texts(scene)).contains("Niš (50%)", "Bor", "elv", "candidate left closed", "ISLAND");
        assertThat(String.join(" ", Samples.texts(scene)))
                .contains("Not shown: 1 site without coordinates, and the flows there.");
        assertThat(Samples.group(scene, "Centre Niš").tooltip())
                .contains("opens in period 1", "uses 5,000 of 10,000 (50%)");
        assertThat(Samples.group(scene, "Centre Bor").tooltip()).endsWith("closed");
        assertThat(Samples.group(scene, "Town Beograd → Centre Niš").tooltip()).endsWith("elv: 5,000 t");
    }

    @Test
    void scaleBarMeasuresTheDistanceBetweenSites() {
        SiteMap map = map(Samples.plan());
        Box window = new Box(0, 0, 600, 600);
        Viewport viewport = Viewport.fitting(map.extent(), window, Double.MAX_VALUE);
        Scene scene = map.draw(viewport, window);
        List<Shape> bar = map.scaleBar(viewport, window);
        double kilometres = Double.parseDouble(((Shape.Text) bar.get(1)).text().replace(" km", ""));
        double pixels = Samples.group(scene, "Town Beograd\n")
                .bounds()
                .centre()
                .distanceTo(Samples.group(scene, "Centre Niš").bounds().centre());

        assertThat(pixels / bar.get(0).bounds().width() * kilometres)
                .isCloseTo(Samples.BELGRADE.distanceTo(Samples.NIS), within(1.0));
    }

    @Test
    void everyOneOfThousandsOfSitesIsDrawnAndNoLabelCoversAnother() {
        Random random = new Random(7);
        List<SiteUse> sites = IntStream.range(0, 5000)
                .mapToObj(index -> Samples.site(
                        index < 14 ? "Hub" : "Town",
                        NodeKind.SOURCE,
                        "Site " + index,
                        new Coordinates(44 + random.nextGaussian(), 20 + random.nextGaussian())))
                .toList();
        SiteMap map = map(Samples.flows(1, sites, List.of()));
        Box window = new Box(0, 0, 600, 600);
        Viewport whole = Viewport.fitting(map.extent(), window, Double.MAX_VALUE);
        Scene near = map.draw(whole.zoomedAt(window.centre(), whole.zoom() * 70), window);

        assertThat(Samples.all(Shape.Group.class, map.draw(whole, window).shapes()))
                .hasSize(5000);
        assertThat(Samples.texts(near)).hasSizeGreaterThan(5);
        Samples.assertApart(Samples.all(Shape.Text.class, near.shapes()).stream()
                .map(Shape::bounds)
                .toList());
    }

    @Test
    void crowdedPartGetsASecondPanel() {
        List<SiteUse> sites = IntStream.range(0, 40)
                .mapToObj(index -> Samples.site(
                        "Town",
                        NodeKind.SOURCE,
                        "Site " + index,
                        new Coordinates(44 + index % 7 * 0.01, 20 + index * 0.002)))
                .collect(Collectors.toCollection(ArrayList::new));
        assertThat(Samples.all(
                        Shape.Clip.class,
                        figure(Samples.flows(1, sites, List.of())).shapes()))
                .hasSize(1);

        sites.add(Samples.site("Town", NodeKind.SOURCE, "Far", Samples.NIS));
        assertThat(Samples.all(
                        Shape.Clip.class,
                        figure(Samples.flows(1, sites, List.of())).shapes()))
                .hasSize(2);
    }

    @Test
    void sitesAtOnePlaceStandSideBySide() {
        Scene scene = figure(Samples.flows(
                1,
                List.of(
                        Samples.site("Town", NodeKind.SOURCE, "Bor", Samples.BOR),
                        Samples.site("Centre", NodeKind.FACILITY, "Bor", Samples.BOR)),
                List.of()));

        Samples.assertApart(List.of(
                Samples.group(scene, "Town Bor").bounds(),
                Samples.group(scene, "Centre Bor").bounds()));
        assertThat(Samples.texts(scene)).containsOnlyOnce("Bor");
    }

    @Test
    void sitesOnBothSidesOfTheDateLineLieTogether() {
        FlowOverlay fiji = Samples.flows(
                1,
                List.of(
                        Samples.site("Town", NodeKind.SOURCE, "West", new Coordinates(-17, 179)),
                        Samples.site("Town", NodeKind.SOURCE, "East", new Coordinates(-17, -179))),
                List.of());

        assertThat(map(fiji).extent().width()).isLessThan(3);
    }

    @Test
    void thereIsNoMapWithoutCoordinates() {
        assertThat(SiteMap.of(Samples.flows(1, List.of(Samples.site("Mill", NodeKind.SINK, "Mill", null)), List.of())))
                .isEmpty();
    }

    @Test
    void buildWithoutOutlinesSaysSo() {
        Scene scene = new SiteMap(PlanContent.of(Samples.plan()), List::of, NO_TOWNS).figure();

        assertThat(String.join(" ", Samples.texts(scene)))
                .contains("has no country outlines")
                .doesNotContain("Natural Earth");
    }

    @Test
    void outlinesPutBelgradeInSerbia() {
        org.junit.jupiter.api.Assumptions.assumeFalse(
                CountryOutlines.countries().isEmpty(), "built without npm");
        Box window = new Box(0, 0, 100, 100);
        Viewport viewport = Viewport.fitting(Box.centredOn(new Point(20.47, Mercator.y(44.8)), 10, 10), window, 10);

        assertThat(CountryOutlines.countries())
                .filteredOn(country -> new ClippedOutlines(List.of(country), viewport, window)
                        .shapes().stream()
                                .anyMatch(shape -> shape instanceof Shape.Polygon && shape.touches(window.centre(), 0)))
                .extracting(CountryOutlines.Country::name)
                .containsExactly("Serbia");
    }

    private static SiteMap map(FlowOverlay flows) {
        return new SiteMap(PlanContent.of(flows), () -> ISLAND, NO_TOWNS);
    }

    private static Scene figure(FlowOverlay flows) {
        return map(flows).figure();
    }
}
