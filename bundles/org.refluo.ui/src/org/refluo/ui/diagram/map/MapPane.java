package org.refluo.ui.diagram.map;

import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Viewport;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.diagram.canvas.SceneExport;
import org.refluo.ui.diagram.canvas.SceneScroller;
import org.refluo.ui.diagram.canvas.ZoomActions;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.CoalescingWorker;

/** A map with its legend that can be zoomed, panned and exported, but not worked on. */
public final class MapPane {
    private final Composite area;
    private final SceneCanvas canvas;
    private final MapLayout layout;
    private final CoalescingWorker<Frame> drawer;
    private @Nullable SiteMap map;

    private record Frame(SiteMap map, Scene scene, Viewport viewport) {}

    public MapPane(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        Composite noLists = new Composite(area, SWT.NONE);
        canvas = new SceneCanvas(area, false);
        layout = new MapLayout(noLists, canvas, new SceneScroller(area));
        area.setLayout(layout);
        drawer = new CoalescingWorker<>(canvas, "Drawing the map", frame -> {
            if (frame.map == map) {
                canvas.show(frame.scene, frame.viewport);
            }
        });
        canvas.onViewportChange(this::draw);
        Actions.contextMenu(canvas, menu -> {
            ZoomActions.of(canvas).forEach(menu::add);
            SiteMap shown = map;
            if (shown != null) {
                menu.add(new Separator());
                SceneExport.actions(shown.title(), shown::figure).forEach(menu::add);
            }
        });
    }

    /** @param shown with its outlines read */
    public Control show(SiteMap shown) {
        if (shown != map) {
            map = shown;
            canvas.clear();
            layout.explain(shown);
            canvas.setExtent(MapView.extentOf(shown));
        }
        return area;
    }

    private void draw() {
        SiteMap shown = map;
        if (shown != null) {
            Viewport viewport = canvas.viewport();
            Box window = canvas.window();
            drawer.request(() -> new Frame(shown, shown.draw(viewport, window), viewport));
        }
    }
}
