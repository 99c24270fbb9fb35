package org.refluo.ui.diagram.canvas;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Viewport;

/** Shows shapes at their own size, and scrolls where they are taller than it. */
public final class SceneScroller extends Canvas {
    private static final int STEP = 24;

    private List<Shape> shapes = List.of();
    private int height;

    public SceneScroller(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.V_SCROLL);
        // A bar that shows only under the pointer would not tell that there is more.
        setScrollbarsMode(SWT.NONE);
        getVerticalBar().setVisible(false);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.Resize, event -> updateBar());
        addListener(SWT.Paint, event -> {
            Box window = new Box(0, 0, getSize().x, getSize().y);
            ScenePainter.clear(event.gc, window);
            Viewport scrolled = Viewport.IDENTITY.panned(0, -getVerticalBar().getSelection());
            new ScenePainter(event.gc, shapes, scrolled, window).paintAll();
        });
    }

    /** @param shownHeight from the origin down, with any margin */
    public void show(List<Shape> shown, int shownHeight) {
        shapes = shown;
        height = shownHeight;
        updateBar();
        redraw();
    }

    public List<Shape> shapes() {
        return shapes;
    }

    private void updateBar() {
        int visible = Math.max(1, getSize().y);
        int position = Math.min(getVerticalBar().getSelection(), Math.max(0, height - visible));
        getVerticalBar().setValues(position, 0, Math.max(1, height), visible, STEP, visible);
        getVerticalBar().setVisible(height > visible);
    }
}
