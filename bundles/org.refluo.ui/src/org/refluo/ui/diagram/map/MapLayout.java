package org.refluo.ui.diagram.map;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Shape;
import org.refluo.ui.diagram.canvas.SceneScroller;

/**
 * Shares the view among the lists of runs, the map and its legend. The legend gets about a third of the width at most,
 * and scrolls if it needs more. In a low view the lists stand above the legend, so that the map has the whole height.
 */
final class MapLayout extends Layout {
    private static final double LEGEND_SHARE = 0.36;
    private static final double LISTS_SHARE = 0.46;
    private static final int LOW = 420;
    /** A narrower view has no room for a legend. */
    private static final int NARROWEST = 420;

    private static final int LEAST_SIDE = 60;
    private static final int GAP = 10;
    private static final int HEIGHT_STEP = 18;
    private static final int TALLEST_LEGEND = 2000;

    private final Composite lists;
    private final Control canvas;
    private final SceneScroller legend;
    private @Nullable SiteMap map;
    private String[] remarks = {};

    MapLayout(Composite lists, Control canvas, SceneScroller legend) {
        this.lists = lists;
        this.canvas = canvas;
        this.legend = legend;
    }

    /** @param explained null for no legend */
    void explain(@Nullable SiteMap explained, String... notes) {
        map = explained;
        remarks = notes;
        canvas.getParent().layout(true);
    }

    @Override
    protected Point computeSize(Composite view, int widthHint, int heightHint, boolean flush) {
        return new Point(Math.max(widthHint, NARROWEST), Math.max(heightHint, LOW));
    }

    @Override
    protected void layout(Composite view, boolean flush) {
        Rectangle area = view.getClientArea();
        SiteMap explained = area.width < NARROWEST ? null : map;
        boolean listed = Stream.of(lists.getChildren()).anyMatch(Control::getVisible);
        Point bar = listed ? lists.computeSize(SWT.DEFAULT, SWT.DEFAULT, true) : new Point(0, 0);
        int widest = (int) (area.width * LEGEND_SHARE);
        boolean aside = explained != null && area.height < LOW && bar.x <= area.width * LISTS_SHARE;
        int side = explained == null ? 0 : Math.max(aside ? bar.x : 0, fill(explained, widest, area.height - bar.y));
        int left = area.width - side;
        lists.setBounds(aside ? left : 0, 0, aside ? side : area.width, bar.y);
        canvas.setBounds(0, aside ? 0 : bar.y, explained == null ? left : left - 1, area.height - (aside ? 0 : bar.y));
        // GTK complains of a scroll bar without room, even a hidden one.
        legend.setBounds(left, bar.y, Math.max(LEAST_SIDE, side), Math.max(LEAST_SIDE, area.height - bar.y));
        legend.setVisible(explained != null);
    }

    /** Gives the legend as many columns as fit, and tells its width. */
    private int fill(SiteMap explained, int widest, int height) {
        List<Shape> shapes = columns(explained, height - 2 * GAP);
        for (int taller = height; Shape.boundsOf(shapes).right() + GAP > widest && taller < TALLEST_LEGEND; ) {
            taller += HEIGHT_STEP;
            shapes = columns(explained, taller);
        }
        Box bounds = Shape.boundsOf(shapes);
        legend.show(shapes, (int) bounds.bottom() + GAP / 2);
        return (int) bounds.right() + 2 * GAP;
    }

    private List<Shape> columns(SiteMap explained, int height) {
        return explained.legend(new org.refluo.diagram.scene.Point(GAP, GAP), height, remarks);
    }
}
