package org.refluo.ui.diagram.map;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Viewport;
import org.refluo.dsl.ide.Document;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.diagram.canvas.SceneExport;
import org.refluo.ui.diagram.canvas.SceneScroller;
import org.refluo.ui.diagram.canvas.ZoomActions;
import org.refluo.ui.diagram.picker.RunPicker;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Services;
import org.refluo.ui.whatif.RunDifference;
import org.refluo.ui.whatif.SiteMenu;

/**
 * Shows the chosen ranking or plan on a map, or else the model's locations. Each view of it is drawn in the background,
 * while the last one follows the pointer.
 */
@SuppressWarnings("NullAway.Init")
public final class MapView extends ViewPart {
    public static final String ID = "org.refluo.ui.map";

    /** In pixels to a degree: from the whole world in a small window to a few hundred metres. */
    private static final double SMALLEST_ZOOM = 1;

    private static final double LARGEST_ZOOM = 300_000;
    private static final String GESTURES = "Drag a location to move it. Double-click the map to add one.";

    private record Frame(MapSubject subject, Scene scene, Viewport viewport) {}

    private final IAction legendShown = new Action("&Legend", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
            explain();
        }
    };
    private SceneCanvas canvas;
    private MapLayout layout;
    private RunPicker runs;
    private FollowedModel model;
    private MapCommands commands;
    private MapPointer pointer;
    private CoalescingWorker<MapSubject> preparer;
    private CoalescingWorker<Frame> drawer;
    private MapSubject subject = MapSubject.NONE;
    /** That of the scene on the canvas, which lags while the next is drawn. */
    private MapSubject drawn = MapSubject.NONE;
    /** How the last edit went, until the user goes on. */
    private String outcome = "";
    /** Until the next click, the map says how the run differs from the one before. */
    private boolean justRun;

    private Point size = new Point(0, 0);
    private Point menuAt = new Point(0, 0);

    @Override
    public void createPartControl(Composite parent) {
        Composite lists = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(4, 0)
                .margins(2, 1)
                .applyTo(lists);
        runs = new RunPicker(lists, "Locations", this::update);
        canvas = new SceneCanvas(parent, false);
        layout = new MapLayout(lists, canvas, new SceneScroller(parent));
        parent.setLayout(layout);
        preparer = new CoalescingWorker<>(canvas, "Preparing the map", this::show);
        drawer = new CoalescingWorker<>(canvas, "Drawing the map", this::show);
        model = new FollowedModel(this, canvas, this::update);
        commands = new MapCommands(canvas, () -> subject, new MapHistory(getViewSite(), this::tell), this::tell);
        pointer = new MapPointer(canvas, () -> drawn, commands, runs::chooseNone);
        canvas.onViewportChange(this::draw);
        parent.addListener(SWT.Resize, event -> keepMiddle(new Point(parent.getSize().x, parent.getSize().y)));
        canvas.addListener(SWT.MouseDown, event -> {
            justRun = false;
            tell("");
        });
        canvas.addListener(SWT.MenuDetect, event -> {
            org.eclipse.swt.graphics.Point at = canvas.toControl(event.x, event.y);
            menuAt = event.detail == SWT.MENU_KEYBOARD ? canvas.window().centre() : new Point(at.x, at.y);
        });
        Actions.contextMenu(canvas, this::fillMenu);
        RunDifference.onRun(canvas, () -> {
            justRun = true;
            tell("");
        });
        fillToolBar(getViewSite().getActionBars().getToolBarManager());
        update();
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    private void fillToolBar(IToolBarManager tools) {
        ActionContributionItem adding = new ActionContributionItem(pointer.tool());
        adding.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        tools.add(adding);
        ZoomActions.of(canvas).forEach(tools::add);
        legendShown.setChecked(true);
        legendShown.setImageDescriptor(Icons.descriptor("legend"));
        legendShown.setToolTipText("Show or hide the legend");
        tools.add(legendShown);
        tools.add(Actions.dropDown("Export", Icons.descriptor("export"), this::exports));
    }

    private void fillMenu(IMenuManager menu) {
        Point at = menuAt;
        pointer.siteAt(at)
                .filter(site -> drawn.showsResults())
                .ifPresent(site -> SiteMenu.fillForPlace(menu, site.owner(), site.name()));
        menu.add(new Separator());
        if (commands.canEdit()) {
            pointer.locationAt(at).ifPresent(location -> {
                String name = Actions.literal(location.name());
                menu.add(Actions.of("&Go to the Row of " + name + "@", () -> commands.reveal(location)));
                menu.add(Actions.of("&Remove " + name + " from " + Actions.literal(location.owner()) + "@", () -> {
                    canvas.hold();
                    runs.chooseNone();
                    commands.remove(location);
                }));
            });
            menu.add(Actions.of("&Add Location Here…", () -> pointer.add(at)));
            menu.add(Actions.of("Add La&yer…", commands::chooseLayer));
            menu.add(new Separator());
        }
        ZoomActions.of(canvas).forEach(menu::add);
        menu.add(legendShown);
        menu.add(new Separator());
        exports().forEach(menu::add);
    }

    private void update() {
        ResultSelection choice = runs.update(
                        Services.get(ResultStore.class).current(), each -> !(each instanceof ResultSelection.OfWeights))
                .orElse(null);
        FlowOverlay flows = runs.flows().orElse(null);
        Document text = model.follow().orElse(null);
        MapSubject before = subject;
        if (model.isWatched()) {
            preparer.request(() -> MapSubject.of(text, choice, flows, before));
        }
    }

    /** The user's zoom stays for as long as the map is of one model, and has something of it in view. */
    private void show(MapSubject next) {
        SiteMap map = next.map();
        if (map == null
                || !Objects.equals(next.model(), subject.model())
                || (map != subject.map()
                        && next.showsResults()
                        && !canvas.viewport().toScreen(map.extent()).overlaps(canvas.window()))) {
            canvas.clear();
            drawn = map == null ? next : MapSubject.none("");
            outcome = "";
        }
        subject = next;
        pointer.tool().setEnabled(commands.canEdit());
        explain();
        tell(outcome);
        if (map != null) {
            canvas.setExtent(extentOf(map));
        }
    }

    static SceneCanvas.Extent extentOf(SiteMap map) {
        return new SceneCanvas.Extent(map.extent(), LARGEST_ZOOM, SMALLEST_ZOOM, LARGEST_ZOOM);
    }

    private void show(Frame frame) {
        if (frame.subject() == subject) {
            if (drawn.map() != subject.map() && !subject.locations().equals(drawn.locations())) {
                pointer.caughtUp();
            }
            drawn = subject;
            canvas.show(frame.scene(), frame.viewport());
        }
    }

    private void keepMiddle(Point newSize) {
        if (!canvas.isFitted()) {
            canvas.setViewport(canvas.viewport().panned((newSize.x() - size.x()) / 2, (newSize.y() - size.y()) / 2));
        }
        size = newSize;
    }

    private void explain() {
        layout.explain(
                legendShown.isChecked() ? subject.map() : null,
                subject.showsResults() ? new String[0] : new String[] {GESTURES});
    }

    private void tell(String message) {
        outcome = message;
        if (!canvas.isDisposed()) {
            canvas.setNotice(Stream.of(
                            message,
                            model.caveat(),
                            runs.caveat(),
                            subject.map() == null ? "" : subject.notice(),
                            justRun && subject.showsResults()
                                    ? RunDifference.sentence().orElse("")
                                    : "")
                    .filter(notice -> !notice.isEmpty())
                    .findFirst()
                    .orElse(""));
        }
    }

    private void draw() {
        MapSubject shown = subject;
        SiteMap map = shown.map();
        if (map != null) {
            Viewport viewport = canvas.viewport();
            Box window = canvas.window();
            drawer.request(() -> new Frame(shown, map.draw(viewport, window), viewport));
        }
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
        Box window = canvas.window();
        Supplier<String> geoJson = subject.geoJson();
        List<IAction> actions = new ArrayList<>(
                SceneExport.actions(map.title(), canvas.isFitted() ? map::figure : () -> map.figure(viewport, window)));
        if (geoJson != null) {
            actions.add(SceneExport.action(
                    "&GeoJSON", map.title(), "geojson", () -> geoJson.get().getBytes(StandardCharsets.UTF_8)));
        }
        return actions;
    }
}
