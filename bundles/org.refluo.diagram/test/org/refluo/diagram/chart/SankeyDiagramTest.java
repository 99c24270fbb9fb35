package org.refluo.diagram.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.refluo.diagram.Samples;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.optimization.plan.result.Shipment;

class SankeyDiagramTest {
    private static Scene sankey(Shipment... shipments) {
        return Charts.massBalance(
                        Samples.flows(1, List.of(), List.of(shipments)).operations(), Samples.TONNES)
                .orElseThrow();
    }

    private static Shipment ship(String from, String to, String material, double amount) {
        return Samples.shipment(from, from, to, to, material, 1, amount);
    }

    private static Box bar(Scene scene, String node) {
        return Samples.group(scene, node + "\n").children().get(0).bounds();
    }

    @Test
    void barsAreAsHighAsTheirMassAndPiecesStayOut() {
        Scene scene = sankey(
                ship("Town", "Plant", "elv", 1000),
                ship("Plant", "Mill", "metal", 600),
                ship("Plant", "Tip", "asr", 300),
                ship("Plant", "Shop", "board", 50_000));
        assertThat(bar(scene, "Mill").height() / bar(scene, "Town").height()).isCloseTo(0.6, within(1e-9));
        assertThat(Samples.texts(scene)).contains("1,000 → 900 t", "600 t").doesNotContain("Shop", "board");
    }

    @Test
    void aLoopEndsAtACopyOfItsNode() {
        Scene scene = sankey(
                ship("Mine", "Works", "ore", 10),
                ship("Works", "Market", "can", 40),
                ship("Market", "Works", "scrap", 30));
        assertThat(Stream.of("Mine", "Works", "Market", "back to Works")
                        .map(node -> bar(scene, node).x()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void noBandRunsThroughABarAndNoLabelsMeet() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            Scene scene = sankey(IntStream.range(0, 10)
                    .mapToObj(at -> ship(
                            "N" + random.nextInt(7),
                            "N" + random.nextInt(7),
                            "m" + at % 3,
                            Math.pow(10, 4 * random.nextDouble())))
                    .toArray(Shipment[]::new));
            Samples.assertApart(Samples.all(Shape.Text.class, scene.shapes()).stream()
                    .map(Shape::bounds)
                    .toList());
            for (Shape.Rect bar : Samples.all(Shape.Rect.class, scene.shapes())) {
                assertThat(Samples.all(Shape.Polygon.class, scene.shapes()))
                        .noneMatch(band -> band.touches(bar.bounds().centre(), 0));
            }
        }
    }
}
