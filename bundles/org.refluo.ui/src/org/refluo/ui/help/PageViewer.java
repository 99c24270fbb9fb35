package org.refluo.ui.help;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.help.ManualPage.Position;

/** Shows a page of the manual as text that can be selected and copied, but not changed. */
final class PageViewer {
    private static final int MARGIN = 10;
    private static final int NARROWEST = 80;
    private static final int RESIZE_PAUSE_MILLISECONDS = 120;

    private final StyledText widget;
    private final PageStyles styles;
    private final Map<String, Optional<Image>> pictures = new HashMap<>();
    private final Runnable reflow = this::reflow;
    private @Nullable Position shown;
    private @Nullable ManualSearch search;
    private boolean marked;
    private List<PageLayout.Line> lines = List.of();
    private int width;
    /** The passage that was asked for stays on top through any reflow, until the user scrolls. */
    private boolean scrolled;

    /** @param followed told where a link leads that is clicked, as its page writes that */
    PageViewer(Composite parent, Consumer<String> followed) {
        widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        styles = new PageStyles(widget);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(widget);
        widget.setMargins(MARGIN, 0, MARGIN, 0);
        widget.setLineSpacing(2);
        widget.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                GlyphMetrics room = event.style.metrics;
                Rectangle size = image.getBounds();
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.setBackground(widget.getDisplay().getSystemColor(SWT.COLOR_WHITE));
                int top = event.y + event.ascent - room.ascent;
                event.gc.fillRectangle(event.x, top, room.width, room.ascent);
                event.gc.drawImage(image, 0, 0, size.width, size.height, event.x, top, room.width, room.ascent);
            }
        });
        widget.addListener(
                SWT.Resize, event -> widget.getDisplay().timerExec(width == 0 ? 0 : RESIZE_PAUSE_MILLISECONDS, reflow));
        widget.addListener(
                SWT.MouseMove,
                event -> widget.setCursor(
                        linkAt(event).isPresent() ? widget.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        widget.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && widget.getSelectionCount() == 0) {
                linkAt(event).ifPresent(followed);
            }
        });
        widget.addListener(SWT.KeyDown, event -> {
            scrolled = true;
            if (event.keyCode == SWT.CR) {
                linkAt(widget.getCaretOffset()).ifPresent(followed);
            }
        });
        widget.getVerticalBar().addListener(SWT.Selection, event -> scrolled = true);
        widget.addListener(SWT.MouseWheel, event -> scrolled = true);
    }

    StyledText widget() {
        return widget;
    }

    /**
     * @param mark whether to tint the passage, so that the eye finds it
     * @param searched whose words are tinted
     */
    void show(Position at, boolean mark, @Nullable ManualSearch searched) {
        boolean filled = shown != null && shown.page() == at.page() && search == null && searched == null;
        shown = at;
        marked = mark;
        search = searched;
        scrolled = false;
        if (!hasRoom()) {
            width = 0;
            return;
        }
        if (!filled || width == 0) {
            fill(at.page());
        }
        reveal(at, at.index());
    }

    /** The passage at the top of the view. */
    Optional<Position> top() {
        return Optional.ofNullable(shown)
                .map(at -> scrolled ? new Position(at.page(), passageFrom(widget.getTopIndex())) : at);
    }

    private int passageFrom(int line) {
        return lines.stream()
                .skip(line)
                .mapToInt(PageLayout.Line::passage)
                .filter(passage -> passage >= 0)
                .findFirst()
                .orElse(0);
    }

    private void reflow() {
        if (!widget.isDisposed() && shown != null && hasRoom() && width != width()) {
            int top = top().orElseThrow().index();
            fill(shown.page());
            reveal(shown, top);
        }
    }

    /** A view that is just opening has no size yet, and to wrap a page after every letter takes seconds. */
    private boolean hasRoom() {
        return width() >= NARROWEST;
    }

    private int width() {
        return widget.getClientArea().width - 2 * MARGIN;
    }

    private void fill(ManualPage page) {
        width = width();
        GC gc = new GC(widget);
        PageLayout layout = new PageLayout(page, styles, gc, width, this::picture);
        gc.dispose();
        lines = layout.lines();
        widget.setRedraw(false);
        widget.setText(layout.text());
        widget.setStyleRanges(tinted(layout));
        for (int index = 0; index < lines.size(); index++) {
            PageLayout.Line line = lines.get(index);
            widget.setLineIndent(index, 1, line.indent());
            widget.setLineWrapIndent(index, 1, line.wrapIndent());
            if (!line.tabs().isEmpty()) {
                widget.setLineTabStops(
                        index,
                        1,
                        line.tabs().stream().mapToInt(Integer::intValue).toArray());
            }
        }
        widget.setRedraw(true);
    }

    private void reveal(Position at, int top) {
        for (int index = 0; index < lines.size(); index++) {
            PageLayout.Line line = lines.get(index);
            Color shade = marked && line.passage() == at.index() ? styles.marked() : line.shade();
            if (!Objects.equals(shade, widget.getLineBackground(index))) {
                widget.setLineBackground(index, 1, shade);
            }
        }
        int first = IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).passage() >= top)
                .findFirst()
                .orElse(0);
        widget.setCaretOffset(widget.getOffsetAtLine(first));
        widget.setTopIndex(first);
        widget.setTopPixel(widget.getTopPixel() + widget.getLinePixel(first) - MARGIN / 2);
    }

    private StyleRange[] tinted(PageLayout layout) {
        TextPresentation presentation = new TextPresentation(layout.ranges().size() + 1);
        layout.ranges().forEach(presentation::addStyleRange);
        for (ManualSearch.Match match :
                search == null ? List.<ManualSearch.Match>of() : search.matches(layout.text())) {
            presentation.mergeStyleRange(
                    new StyleRange(match.start(), match.end() - match.start(), null, styles.found()));
        }
        List<StyleRange> ranges = new ArrayList<>();
        presentation.getAllStyleRangeIterator().forEachRemaining(ranges::add);
        return ranges.toArray(StyleRange[]::new);
    }

    private Optional<String> linkAt(Event pointer) {
        return linkAt(widget.getOffsetAtPoint(new Point(pointer.x, pointer.y)));
    }

    private Optional<String> linkAt(int offset) {
        StyleRange style = offset < 0 || offset >= widget.getCharCount() ? null : widget.getStyleRangeAtOffset(offset);
        return style != null && style.data instanceof String link ? Optional.of(link) : Optional.empty();
    }

    private Optional<Image> picture(String name) {
        return pictures.computeIfAbsent(
                name,
                first -> Manual.bytes(name).flatMap(bytes -> {
                    try {
                        Image image = new Image(widget.getDisplay(), new ByteArrayInputStream(bytes));
                        widget.addDisposeListener(event -> image.dispose());
                        return Optional.of(image);
                    } catch (SWTException unreadable) {
                        // An Eclipse that cannot read SVG shows the caption alone.
                        return Optional.empty();
                    }
                }));
    }
}
