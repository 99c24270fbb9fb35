package org.refluo.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NetworkOutline.RouteOutline;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Units;

/** Small networks and plans, and ways to read a scene. */
public final class Samples {
    public static final Units TONNES = new Units("t", "EUR");
    public static final Coordinates BELGRADE = new Coordinates(44.80, 20.47);
    public static final Coordinates NIS = new Coordinates(43.32, 21.90);
    public static final Coordinates BOR = new Coordinates(44.07, 22.10);

    private Samples() {}

    public static Origin text(int offset, int length) {
        return new Origin(Path.of("model.rfl"), 1, 1, offset, length);
    }

    public static NodeOutline node(NodeKind kind, String name) {
        return new NodeOutline(name, kind, 1, "", "", false, List.of(), Origin.NONE);
    }

    public static RouteOutline route(String from, String to, String... materials) {
        return new RouteOutline(from, to, List.of(materials), Origin.NONE);
    }

    /** Town to Centre, which has two candidate sites, to Mill; each statement takes 100 characters. */
    public static NetworkOutline chain() {
        return new NetworkOutline(
                "Chain",
                List.of(
                        new NodeOutline("Town", NodeKind.SOURCE, 1, "", "", false, List.of(), text(0, 100)),
                        new NodeOutline(
                                "Centre", NodeKind.FACILITY, 2, "Plots", "5000", true, List.of(), text(100, 100)),
                        new NodeOutline("Mill", NodeKind.SINK, 1, "", "", false, List.of(), text(200, 100))),
                List.of(
                        new RouteOutline("Town", "Centre", List.of("elv"), text(300, 100)),
                        new RouteOutline("Centre", "Mill", List.of("metal", "board"), text(400, 100))),
                text(0, 500));
    }

    /** Two periods of the chain: Niš opens, Bor stays closed, and the Mill stands nowhere. */
    public static FlowOverlay plan() {
        List<Double> none = List.of(0.0, 0.0);
        List<Double> handled = List.of(1000.0, 4000.0);
        return flows(
                2,
                List.of(
                        new SiteUse(
                                "Town",
                                NodeKind.SOURCE,
                                "Beograd",
                                BELGRADE,
                                false,
                                1,
                                handled,
                                List.of(),
                                Origin.NONE),
                        new SiteUse(
                                "Centre",
                                NodeKind.FACILITY,
                                "Niš",
                                NIS,
                                true,
                                1,
                                handled,
                                List.of(5000.0, 5000.0),
                                Origin.NONE),
                        new SiteUse("Centre", NodeKind.FACILITY, "Bor", BOR, true, null, none, none, Origin.NONE),
                        site("Mill", NodeKind.SINK, "Mill", null)),
                List.of(
                        shipment("Town", "Beograd", "Centre", "Niš", "elv", 1, 1000),
                        shipment("Town", "Beograd", "Centre", "Niš", "elv", 2, 4000),
                        shipment("Centre", "Niš", "Mill", "Mill", "metal", 2, 2000),
                        shipment("Centre", "Niš", "Mill", "Mill", "board", 2, 602)));
    }

    public static FlowOverlay flows(int periods, List<SiteUse> sites, List<Shipment> shipments) {
        Operations operations =
                new Operations(periods, Set.of("board"), sites, shipments, List.of(), List.of(), List.of());
        return new FlowOverlay("Rollout", operations, TONNES, FlowOverlay.ALL_PERIODS);
    }

    public static SiteUse site(String node, NodeKind kind, String name, @Nullable Coordinates place) {
        return new SiteUse(node, kind, name, place, false, 1, List.of(0.0), List.of(), Origin.NONE);
    }

    public static Shipment shipment(
            String from, String fromSite, String to, String toSite, String material, int period, double amount) {
        return new Shipment(from, fromSite, to, toSite, material, period, amount, null, 0, Origin.NONE);
    }

    /** The shapes of one kind, however deep they lie. */
    public static <T extends Shape> List<T> all(Class<T> kind, List<Shape> shapes) {
        List<T> found = new ArrayList<>();
        for (Shape shape : shapes) {
            if (kind.isInstance(shape)) {
                found.add(kind.cast(shape));
            }
            if (shape instanceof Shape.Group group) {
                found.addAll(all(kind, group.children()));
            } else if (shape instanceof Shape.Clip clip) {
                found.addAll(all(kind, clip.children()));
            }
        }
        return found;
    }

    public static List<String> texts(Scene scene) {
        return all(Shape.Text.class, scene.shapes()).stream()
                .map(Shape.Text::text)
                .toList();
    }

    /** The first group whose tooltip starts so. */
    public static Shape.Group group(Scene scene, String tooltip) {
        return all(Shape.Group.class, scene.shapes()).stream()
                .filter(group -> String.valueOf(group.tooltip()).startsWith(tooltip))
                .findFirst()
                .orElseThrow();
    }

    public static void assertApart(List<Box> boxes) {
        for (int index = 0; index < boxes.size(); index++) {
            assertThat(boxes.subList(0, index)).noneMatch(boxes.get(index)::overlaps);
        }
    }
}
