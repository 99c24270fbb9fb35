package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refluo.design.figures.LabelPlacement;
import org.refluo.design.figures.LabelPlacement.Arrow;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

class LabelPlacementTest {
    private static final List<Box> NODES = List.of(new Box(-100, -60, 100, 120), new Box(200, -60, 100, 120));
    private static final List<Point> LEVEL = List.of(new Point(0, 0), new Point(200, 0));

    @Test
    void aClearLabelStaysWhereTheUserPutIt() {
        Box far = new Box(40, 150, 60, 30);
        assertThat(LabelPlacement.place(NODES, List.of(new Arrow(LEVEL, 1, far))))
                .containsExactly(far);
    }

    @Test
    void aLabelLeavesAThickSlantingLineAndItsBadge() {
        List<Point> line = List.of(new Point(0, 0), new Point(200, 200));
        Box label = LabelPlacement.place(List.of(), List.of(new Arrow(line, 12, new Box(70, 85, 60, 30))))
                .get(0);
        // The line is y = x, so a corner's signed distance from it is this.
        List<Double> distances = label.corners().stream()
                .map(corner -> (corner.y() - corner.x()) / Math.sqrt(2))
                .toList();
        assertThat(distances.stream().map(Math::signum).distinct()).hasSize(1);
        assertThat(distances.stream().mapToDouble(Math::abs).min().orElseThrow())
                .isBetween(6.0, 20.0);
        assertThat(label.overlaps(Box.centredOn(new Point(100, 100), 16, 16))).isFalse();
    }

    @Test
    void theLabelsOfRoadAndRailEachGoToTheSideOfTheirOwnLine() {
        List<Point> bent = List.of(new Point(0, 0), new Point(100, -15), new Point(200, 0));
        List<Box> labels = LabelPlacement.place(
                NODES,
                List.of(new Arrow(LEVEL, 1, new Box(60, -25, 80, 30)), new Arrow(bent, 1, new Box(60, -40, 80, 30))));
        assertThat(labels.get(0).y()).isBetween(1.0, 16.0);
        assertThat(labels.get(1).bottom()).isBetween(-31.0, -16.0);
        assertThat(labels).noneMatch(label -> NODES.stream().anyMatch(label::overlaps));
    }

    @Test
    void aLabelIsRatherCrossedThanPutBeyondAnotherLine() {
        List<Point> bent = List.of(new Point(0, 0), new Point(100, -15), new Point(200, 0));
        List<Point> below = List.of(new Point(0, 40), new Point(200, 40));
        Box wanted = new Box(60, -25, 80, 50);
        Box label = LabelPlacement.place(
                        NODES,
                        List.of(
                                new Arrow(LEVEL, 1, wanted),
                                new Arrow(bent, 1, wanted),
                                new Arrow(below, 1, new Box(60, 90, 40, 12))))
                .get(0);
        assertThat(label.centre().y()).isBetween(-7.0, 20.0);
    }

    @Test
    void anArrowWithoutLengthKeepsItsLabel() {
        Box label = new Box(0, 0, 40, 12);
        Point point = new Point(5, 5);
        assertThat(LabelPlacement.place(NODES, List.of(new Arrow(List.of(point, point), 1, label))))
                .containsExactly(label);
    }
}
