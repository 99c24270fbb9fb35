package org.refluo.ui.tests.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.ui.diagram.canvas.SceneScroller;
import org.refluo.ui.diagram.map.MapView;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.User;

/** GraphHopper compiles its profile as it runs, which only shows under OSGi whether its bundles see each other. */
@ExtendWith(CleanWorkbench.class)
class RoadMapTest {
    private static final String CACHE = "refluo.cache";

    @Test
    void aRunImportsTheRoadsAndItsMapShowsThem(@TempDir Path cache) throws IOException {
        String before = System.setProperty(CACHE, cache.toString());
        try {
            User.openExample("valley-roads");
            assertThat(cache).isEmptyDirectory();

            User.run();

            assertThat(cache.resolve("roads")).isNotEmptyDirectory();
            Sketch map = Sketch.in(User.view(MapView.ID));
            assertThat(map.element("Station Mill").tooltip()).endsWith("closed");
            assertThat(Controls.all(map.area(), SceneScroller.class)
                            .get(0)
                            .shapes()
                            .toString())
                    .contains("OpenStreetMap");
        } finally {
            System.getProperties().compute(CACHE, (key, own) -> before);
        }
    }
}
