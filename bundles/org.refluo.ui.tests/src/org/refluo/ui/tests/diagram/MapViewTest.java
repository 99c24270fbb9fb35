package org.refluo.ui.tests.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.diagram.map.GeoJson;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.optimization.value.Coordinates;
import org.refluo.ui.diagram.canvas.SceneScroller;
import org.refluo.ui.diagram.map.MapView;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.results.ResultsView;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

@ExtendWith(CleanWorkbench.class)
class MapViewTest {
    private static final String TOWNS = """
            material glass
            criterion tonnes maximize
            locations Towns (latitude, longitude, tonnes) {
              Beograd: 44.80, 20.47, 90
              Bor:     44.07, 22.10, 10
            }
            weights Size { tonnes: 1 }
            ranking Largest of Towns using Size by pareto { classes: 90% }

            network Bottles {
              source Town at Towns { supplies glass amount tonnes }
              sink Works at Towns { opening cost 10000  capacity 400  accepts glass }
              route Town -> Works { cost distance }
            }
            plan Cheapest of Bottles { minimize cost }
            """;

    @Test
    void showsThePlanOrRankingThatIsChosenWithNumbersOnHover(@TempDir Path folder) {
        User.open(User.write(folder.resolve("model.rfl"), TOWNS));
        User.run();
        Sketch map = Sketch.in(User.view(MapView.ID));

        assertThat(map.texts()).contains("Beograd (25%)", "Bor");
        assertThat(map.element("Works Bor").tooltip()).endsWith("closed");
        map.hover(map.element("Works Beograd").bounds().centre());
        assertThat(map.canvas().getToolTipText()).contains("uses 100 of 400 (25%)");

        Point before = map.element("Town Bor\n").bounds().centre();
        map.drag(new Point(20, 20), new Point(50, 30));
        assertThat(map.element("Town Bor\n").bounds().centre().distanceTo(before.plus(30, 10)))
                .isLessThan(0.01);

        Controls.choose(Controls.all(map.area(), Combo.class).get(0), "Largest");
        Wait.untilIdle();
        assertThat(map.element("Bor").tooltip()).contains("rank 2 of 2, class B");
        assertThat(Stream.of("Beograd", "Bor")
                        .map(name -> ((Shape.Circle)
                                        map.element(name).children().get(0))
                                .style()
                                .fill()))
                .containsExactly(Palette.ramp(0), Palette.ramp(1));
        assertThat(GeoJson.of(((ResultSelection.OfRanking)
                                Services.get(ResultStore.class).current().orElseThrow())
                        .run()))
                .contains("[22.1,44.07]", "\"name\":\"Bor\",\"rank\":2", "\"class\":\"B\"");
        assertThat(Services.get(ResultStore.class).current().orElseThrow().name())
                .isEqualTo("Largest");
        assertThat(Controls.entries(map.canvas().getMenu()))
                .contains("Export as SVG…", "Export as PNG…", "Export as GeoJSON…");
    }

    @Test
    void aTownsMenuKeepsItsCandidateOpenAndTheMapSaysWhatThatCosts(@TempDir Path folder) {
        ModelEditor editor = User.open(User.write(folder.resolve("model.rfl"), TOWNS));
        User.run();
        Sketch map = Sketch.in(User.view(MapView.ID));
        Point bor = map.element("Town Bor\n").bounds().centre();
        org.eclipse.swt.graphics.Point at =
                map.canvas().toDisplay((int) Math.round(bor.x()), (int) Math.round(bor.y()));
        Event click = new Event();
        click.x = at.x;
        click.y = at.y;
        map.canvas().notifyListeners(SWT.MenuDetect, click);
        Controls.pick(map.canvas().getMenu(), "Keep Works Bor Open");
        Wait.untilIdle();

        assertThat(User.text(editor)).contains("{ minimize cost  open: Works.Bor }");
        assertThat(map.element("Works Bor").tooltip()).contains("opens");
        assertThat(map.canvas().notice())
                .startsWith("Since the run before, cost rises by")
                .endsWith("Works Bor opens.");
    }

    @Test
    void locationsShowBeforeAnyRunAndADragMovesOneInTheModel(@TempDir Path folder) {
        ModelEditor editor = User.open(User.write(folder.resolve("model.rfl"), TOWNS));
        Sketch map = Sketch.in(User.view(MapView.ID));
        Point bor = map.element("Towns Bor\n").bounds().centre();
        Point north = new Point(Math.round(bor.x()), Math.round(bor.y()) - 40);
        Coordinates place = SiteMap.placeAt(north, map.canvas().viewport());

        map.drag(bor, north);
        assertThat(place.latitude()).isBetween(44.1, 44.8);
        assertThat(User.text(editor))
                .isEqualTo(TOWNS.replace("44.07, 22.10", place.latitude() + ", " + place.longitude()));
        assertThat(map.element("Towns Bor\n").bounds().centre().distanceTo(north))
                .isLessThan(1);

        User.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(User.text(editor)).isEqualTo(TOWNS);

        User.run();
        User.view(MapView.ID);
        map.drag(map.element("Works Bor").bounds().centre(), north);
        assertThat(User.text(editor)).doesNotContain("44.07");
        assertThat(map.element("Towns Bor\n").tooltip()).endsWith("tonnes: 10");
    }

    @Test
    void doubleClickAddsALocationToItsDataFileOverALayer(@TempDir Path folder) throws IOException {
        String rows = "Town;Lat;Lon;Tonnes\nBeograd;44,80;20,47;90\nBor;44,07;22,10;10\n";
        Path towns = User.write(folder.resolve("towns.csv"), rows);
        User.write(folder.resolve("parks.geojson"), """
                {"type": "Feature", "properties": {"name": "Gorge"}, "geometry": {"type": "Polygon",
                 "coordinates": [[[21.5, 44.3], [22, 44.3], [22, 44.7], [21.5, 44.7], [21.5, 44.3]]]}}""");
        User.open(User.write(folder.resolve("model.rfl"), """
                locations Towns (latitude, longitude, tonnes) from "towns.csv"
                layer Parks from "parks.geojson"
                """));
        Sketch map = Sketch.in(User.view(MapView.ID));
        Point park = map.element("Parks: Gorge").bounds().centre();

        Dialogs.answer(() -> map.doubleClick(park), dialog -> {
            Controls.fill(dialog, "Name", "Bor");
            Controls.fill(dialog, "Tonnes", "7");
            Controls.click(dialog, "Add");
            Wait.untilIdle();
            assertThat(Controls.words(dialog)).contains("Towns has a location called Bor already.");
            Controls.fill(dialog, "Name", "Heath");
            Controls.click(dialog, "Add");
            Wait.untilIdle();
        });
        Wait.untilIdle();
        assertThat(map.element("Towns Heath").bounds().centre().distanceTo(park))
                .isLessThan(1.5);
        assertThat(Files.readString(towns)).isEqualTo(rows);

        User.view(MapView.ID);
        User.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertThat(Files.readString(towns)).startsWith(rows).containsPattern("\nHeath;44,[45]\\d*;21,7\\d*;7\n$");
    }

    @Test
    void smallWindowHasRoomForTheDiagramAndThenForTheMap(@TempDir Path folder) {
        Rectangle before = Ui.shell().getBounds();
        try {
            Ui.shell().setSize(1366, 740);
            User.view(ResultsView.ID);
            User.open(User.write(folder.resolve("model.rfl"), TOWNS));
            Box diagram = Sketch.open().canvas().window();
            assertThat(diagram.width()).isGreaterThan(850);
            assertThat(diagram.height()).isGreaterThan(330);

            User.run();
            Sketch map = Sketch.in(User.view(MapView.ID));
            assertThat(map.canvas().window().height()).isGreaterThan(240);
            assertThat(map.canvas().window().width())
                    .isGreaterThan(0.6 * map.area().getSize().x);
            assertThat(Controls.all(map.area(), SceneScroller.class).get(0).getSize().x)
                    .isGreaterThan(150);
        } finally {
            Ui.shell().setBounds(before);
        }
    }
}
