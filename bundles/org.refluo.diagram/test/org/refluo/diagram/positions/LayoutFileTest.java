package org.refluo.diagram.positions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.diagram.Samples;
import org.refluo.diagram.layout.Direction;
import org.refluo.diagram.scene.Point;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.network.NodeKind;

class LayoutFileTest {
    private static final String FORMAT_1 = """
            refluo-layout 1

            network "Chain"
              source "Town" 0 -40
              facility "Centre" 260 0
              sink "Mill" 520 0

            network "Čačak \\"west\\"" down
            """;

    @TempDir
    Path folder;

    @Test
    void formatOneReadsAndIsWrittenAsItWas() throws IOException {
        ModelPositions positions = read(FORMAT_1);

        assertThat(centres(positions, Samples.chain()))
                .containsEntry("Town", new Point(0, -40))
                .hasSize(3);
        assertThat(positions.networks()).containsEntry("Čačak \"west\"", new NodePositions(Direction.DOWN, List.of()));
        assertThat(LayoutFile.text(positions)).isEqualTo(FORMAT_1);
    }

    @Test
    void readsAFileThatWindowsHasSaved() throws IOException {
        assertThat(read("\uFEFF" + FORMAT_1.replace("\n", "\r\n"))).isEqualTo(read(FORMAT_1));
    }

    @Test
    void modelWithoutAFileIsLaidOutAutomatically() throws IOException {
        assertThat(LayoutFile.read(folder.resolve("model.rfl"))).isEqualTo(ModelPositions.NONE);
    }

    @Test
    void positionsSurviveRenamesMadeAnywhere() throws IOException {
        NetworkOutline renamed = new NetworkOutline(
                "Loop",
                List.of(
                        Samples.node(NodeKind.SINK, "Works"),
                        Samples.node(NodeKind.SOURCE, "Town"),
                        Samples.node(NodeKind.SOURCE, "Village"),
                        Samples.node(NodeKind.FACILITY, "Yard")),
                List.of(),
                Origin.NONE);
        ModelPositions positions = read(FORMAT_1);

        assertThat(centres(positions, renamed))
                .isEqualTo(Map.of("Town", new Point(0, -40), "Yard", new Point(260, 0), "Works", new Point(520, 0)));
        assertThat(positions.of(renamed, List.of(renamed, Samples.chain()))).isEqualTo(NodePositions.AUTOMATIC);
        assertThat(positions
                        .with(renamed, List.of(renamed), NodePositions.AUTOMATIC)
                        .networks())
                .doesNotContainKey("Chain");
    }

    @Test
    void laterFormatIsRefused() {
        assertThatThrownBy(() -> read("refluo-layout 2\n"))
                .hasMessageContainingAll("model.layout", "format 2", "Update Refluo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<<<<<<< HEAD", "sink \"Mill\" 1e99 0", "sink \"a\\q\" 0 0", "sink Mill 0 0"})
    void damagedLineIsNamed(String line) {
        assertThatThrownBy(() -> read(FORMAT_1 + line))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("Line 9 of model.layout");
    }

    private static Map<String, Point> centres(ModelPositions positions, NetworkOutline network) {
        return positions.of(network, List.of(network)).centresIn(network);
    }

    private ModelPositions read(String text) throws IOException {
        Files.writeString(folder.resolve("model.layout"), text);
        return LayoutFile.read(folder.resolve("model.rfl"));
    }
}
