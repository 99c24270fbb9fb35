package org.refluo.ui.diagram.map;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.map.GeoJson;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.diagram.scene.Viewport;
import org.refluo.ui.diagram.canvas.CanvasMessages;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.diagram.canvas.SceneExport;
import org.refluo.ui.diagram.canvas.ZoomActions;
import org.refluo.ui.diagram.picker.RunPicker;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Services;

/** Shows the chosen ranking or plan on a map. Each view of it is drawn in the background, while the last one follows the pointer. */
@SuppressWarnings("NullAway.Init")
public final class MapView extends ViewPart {
    public static final String ID = "org.refluo.ui.map";

    private static final double GAP = 12;
    /** In pixels to a degree: from the whole world in a small window to a few hundred metres. */
    private static final double SMALLEST_ZOOM = 1;

    private static final double LARGEST_ZOOM = 300_000;

    /** A map with its data for a GIS, or else why there is none. */
    private record Subject(@Nullable SiteMap map, String absence, Supplier<String> geoJson) {
        static Subject none(String absence) {
            return new Subject(null, absence, () -> "");
        }

        static Subject of(Optional<SiteMap> map, Supplier<String> geoJson) {
            return new Subject(
                    map.orElse(null),
                    "These sites have no coordinates. Give their locations the columns latitude and longitude.",
                    geoJson);
        }
    }

    private record Frame(Subject subject, Scene scene, Viewport viewport) {}

    private SceneCanvas canvas;
    private RunPicker runs;
    private CoalescingWorker<Subject> preparer;
    private CoalescingWorker<Frame> drawer;
    private Subject subject = Subject.none("");
    private List<Shape> legend = List.of();
    private Box mapWindow = Box.EMPTY;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(4, 0)
                .margins(2, 1)
                .applyTo(bar);
        runs = new RunPicker(bar, this::update);
        canvas = new SceneCanvas(parent, false);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        preparer = new CoalescingWorker<>(canvas, "Preparing the map", this::show);
        drawer = new CoalescingWorker<>(canvas, "Drawing the map", frame -> {
            if (frame.subject() == subject) {
                canvas.show(frame.scene(), frame.viewport());
            }
        });
        canvas.setFitWindow(window -> mapWindow);

        canvas.setOverlay(this::overlay);
        canvas.onViewportChange(this::draw);
        canvas.addListener(SWT.Resize, event -> placeLegend());
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        ZoomActions.of(canvas).forEach(tools::add);
        tools.add(Actions.dropDown("Export", Icons.descriptor("export"), this::exports));
        Actions.contextMenu(canvas, menu -> {
            ZoomActions.of(canvas).forEach(menu::add);
            menu.add(new Separator());
            exports().forEach(menu::add);
        });
        update();
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    private void update() {
        ResultSelection choice = runs.update(
                        Services.get(ResultStore.class).current(), each -> !(each instanceof ResultSelection.OfWeights))
                .orElse(null);
        FlowOverlay flows = runs.flows().orElse(null);
        canvas.setNotice(runs.caveat());
        preparer.request(() -> {
            if (flows != null) {
                return Subject.of(SiteMap.of(flows).map(SiteMap::withOutlinesRead), () -> GeoJson.of(flows));
            }
            if (choice instanceof ResultSelection.OfRanking ranking) {
                return Subject.of(
                        SiteMap.of(ranking.run()).map(SiteMap::withOutlinesRead), () -> GeoJson.of(ranking.run()));
            }
            return Subject.none(
                    choice == null ? "Run a model and choose a ranking or a plan to see its sites here." : "");
        });
    }

    private void show(Subject next) {
        SiteMap before = subject.map();
        SiteMap map = next.map();
        subject = next;
        if (map == null || before == null || !map.extent().equals(before.extent())) {
            canvas.clear();
        }
        placeLegend();
    }

    /** Sets the legend against the right edge, and leaves the rest to the map. */
    private void placeLegend() {
        SiteMap map = subject.map();
        Box window = canvas.window();
        double height = window.height() - 2 * GAP;
        double width = map == null
                ? 0
                : Shape.boundsOf(map.legend(new Point(0, 0), height)).right() + 2 * GAP;
        mapWindow = new Box(0, 0, Math.round(Math.max(window.width() / 4, window.width() - width)), window.height());
        legend = map == null ? List.of() : map.legend(new Point(mapWindow.right() + GAP, GAP), height);
        if (map != null) {
            canvas.setExtent(new SceneCanvas.Extent(map.extent(), LARGEST_ZOOM, SMALLEST_ZOOM, LARGEST_ZOOM));
        }
    }

    private void draw() {
        Subject drawn = subject;
        SiteMap map = drawn.map();
        if (map != null) {
            Viewport viewport = canvas.viewport();
            Box window = mapWindow;
            drawer.request(() -> new Frame(drawn, map.draw(viewport, window), viewport));
        }
    }

    private List<Shape> overlay() {
        SiteMap map = subject.map();
        Box window = canvas.window();
        List<Shape> shapes = new ArrayList<>();
        if (map == null) {
            shapes.addAll(CanvasMessages.hint(subject.absence(), window));
        } else {
            Box panel = new Box(mapWindow.right(), -1, window.width(), window.height() + 2);
            shapes.add(new Shape.Rect(panel, Style.filled(Palette.PAPER).withStroke(Palette.FAINT, 1)));
            shapes.addAll(legend);
            shapes.addAll(map.scaleBar(canvas.viewport(), mapWindow));
        }

        return shapes;
    }

    /** A map that is fitted gets a frame of its own shape; one that the user has moved is exported as it is seen. */
    private List<IAction> exports() {
        SiteMap map = subject.map();
        if (map == null) {
            IAction nothing = Actions.of("There is no map to export", () -> {});
            nothing.setEnabled(false);
            return List.of(nothing);
        }
        Viewport viewport = canvas.viewport();
        Box window = mapWindow;
        Supplier<String> geoJson = subject.geoJson();
        List<IAction> actions = new ArrayList<>(
                SceneExport.actions(map.title(), canvas.isFitted() ? map::figure : () -> map.figure(viewport, window)));
        actions.add(SceneExport.action(
                "&GeoJSON", map.title(), "geojson", () -> geoJson.get().getBytes(StandardCharsets.UTF_8)));
        return actions;
    }
}
