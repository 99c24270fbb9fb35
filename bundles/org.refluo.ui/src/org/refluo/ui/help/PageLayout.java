package org.refluo.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.Highlight;
import org.refluo.ui.editor.SyntaxStyles;
import org.refluo.ui.help.Passage.Run;

/**
 * A page as the lines of a text widget of some width. A table stands in columns where all but its last fit side by
 * side; else each row is a block, with its first cell on top and the others under it.
 */
final class PageLayout {
    /** Stands in the text where a picture is painted. */
    static final String PICTURE = "\uFFFC";

    private static final int INDENT = 20;
    private static final int GAP = 8;
    private static final int COLUMN_GAP = 14;
    private static final int LEAST_LAST_COLUMN = 220;

    /**
     * @param passage the index of the one that it belongs to; -1 for an empty line between two
     * @param indent in pixels, as are the indent of what wraps and the tab stops
     */
    record Line(
            int passage,
            int indent,
            int wrapIndent,
            List<Integer> tabs,
            @Nullable Color shade) {}

    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> ranges = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final ManualPage page;
    private final PageStyles styles;
    private final GC gc;
    private final int width;
    private final Function<String, Optional<Image>> pictures;

    /** @param pictures gives the picture at a path from the top of the installation */
    PageLayout(ManualPage page, PageStyles styles, GC gc, int width, Function<String, Optional<Image>> pictures) {
        this.page = page;
        this.styles = styles;
        this.gc = gc;
        this.width = width;
        this.pictures = pictures;
        for (int index = 0; index < page.passages().size(); index++) {
            add(index, page.passages().get(index));
        }
    }

    String text() {
        return text.toString();
    }

    /** Ascending and apart. The data of one is where it leads, or the picture that it stands for. */
    List<StyleRange> ranges() {
        return ranges;
    }

    List<Line> lines() {
        return lines;
    }

    private void add(int index, Passage passage) {
        int indent = INDENT * passage.level();
        List<Run> runs = passage.cells().get(0);
        switch (passage.kind()) {
            case HEADING -> {
                space(index);
                start(index, 0, null);
                runs.forEach(run -> write(run, passage.level()));
            }
            case ITEM -> {
                if (index == 0 || page.passages().get(index - 1).kind() != Passage.Kind.ITEM) {
                    space(index);
                }
                start(new Line(index, indent - INDENT, indent, List.of(indent), null));
                write(List.of(Run.plain(passage.detail() + "\t")));
                write(runs);
            }
            case PARAGRAPH -> {
                if (indent == 0) {
                    space(index);
                }
                start(index, indent, null);
                write(runs);
            }
            case LISTING -> addListing(index, passage);
            case PICTURE -> addPicture(index, passage);
            case TABLE_HEAD -> addTable(index);
            case TABLE_ROW -> {}
        }
    }

    private void addListing(int index, Passage listing) {
        int indent = INDENT * listing.level() + GAP / 2;
        space(index);
        for (String line : listing.text().lines().toList()) {
            start(new Line(index, indent, indent + 2 * INDENT, List.of(), styles.shade()));
            int done = 0;
            for (Highlight word :
                    listing.detail().equals("rfl") ? Document.lexicalHighlights(line) : List.<Highlight>of()) {
                write(code(line.substring(done, word.span().offset())), 0);
                write(code(word.span().in(line)), 0).foreground = SyntaxStyles.style(word).foreground;
                done = word.span().end();
            }
            write(code(line.substring(done)), 0);
        }
    }

    private void addPicture(int index, Passage picture) {
        space(index);
        pictures.apply(Manual.resolve(page, picture.detail())).ifPresent(image -> {
            Rectangle size = image.getBounds();
            int shown = Math.min(size.width, width - GAP);
            start(index, 0, null);
            StyleRange room = write(Run.plain(PICTURE), 0);
            room.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
            room.data = image;
        });
        start(index, 0, null);
        write(Run.plain(picture.text()), 0).foreground = styles.muted();
    }

    private void addTable(int head) {
        List<List<List<Run>>> rows = page.passages().stream()
                .skip(head + 1)
                .takeWhile(row -> row.kind() == Passage.Kind.TABLE_ROW)
                .map(Passage::cells)
                .collect(Collectors.toCollection(ArrayList::new));
        List<List<Run>> headings = page.passages().get(head).cells();
        rows.add(0, headings.stream().map(PageLayout::bold).toList());
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        List<Integer> tabs = new ArrayList<>();
        int last = 0;
        for (int column = 0; column < widths.length - 1; column++) {
            last += widths[column] + COLUMN_GAP;
            tabs.add(last);
        }
        boolean fits = width - last >= Math.min(LEAST_LAST_COLUMN, widths[widths.length - 1] + GAP);
        space(head);
        for (int row = fits ? 0 : 1; row < rows.size(); row++) {
            Color shade = row == 0 ? styles.darkShade() : (row % 2 == 0) == fits ? styles.shade() : null;
            if (fits) {
                start(new Line(head + row, 0, last, tabs, shade));
                for (int column = 0; column < widths.length; column++) {
                    write(Run.plain(column == 0 ? "" : "\t"), 0);
                    write(rows.get(row).get(column));
                }
            } else {
                addBlock(head + row, headings, rows.get(row), shade);
            }
        }
    }

    private void addBlock(int index, List<List<Run>> headings, List<List<Run>> cells, @Nullable Color shade) {
        // Where the statement stands second, after the kind of node that has it, it is what the row is about.
        int top = cells.size() > 2 && Passage.text(headings.get(1)).equals("Statement") ? 1 : 0;
        start(index, GAP / 2, shade);
        write(bold(cells.get(top)));
        for (int column = 0; column < cells.size(); column++) {
            if (column != top && !cells.get(column).isEmpty()) {
                start(index, INDENT, shade);
                String heading = Passage.text(headings.get(column));
                if (cells.size() > 2 && !heading.isEmpty()) {
                    write(Run.plain(heading + ": "), 0).foreground = styles.muted();
                }
                write(cells.get(column));
            }
        }
    }

    /** An empty line before a passage. */
    private void space(int passage) {
        if (passage > 0) {
            start(-1, 0, null);
        }
    }

    private void start(int passage, int indent, @Nullable Color shade) {
        start(new Line(passage, indent, indent, List.of(), shade));
    }

    private void start(Line line) {
        text.append(lines.isEmpty() ? "" : "\n");
        lines.add(line);
    }

    private void write(List<Run> runs) {
        runs.forEach(run -> write(run, 0));
    }

    /** Gives its style, which may still be changed. */
    private StyleRange write(Run run, int heading) {
        StyleRange style = styles.of(run, heading);
        style.start = text.length();
        style.length = run.text().length();
        text.append(run.text());
        run.text().chars().filter(sign -> sign == '\n').forEach(sign -> {
            Line last = lines.get(lines.size() - 1);
            lines.add(new Line(last.passage(), last.wrapIndent(), last.wrapIndent(), last.tabs(), last.shade()));
        });
        if (style.length > 0) {
            ranges.add(style);
        }
        return style;
    }

    private int width(List<Run> runs) {
        int sum = 0;
        for (Run run : runs) {
            gc.setFont(styles.of(run, 0).font);
            sum += gc.stringExtent(run.text()).x;
        }
        return sum;
    }

    private static Run code(String text) {
        return new Run(text, false, false, true, "");
    }

    private static List<Run> bold(List<Run> runs) {
        return runs.stream()
                .map(run -> new Run(run.text(), true, run.italic(), run.code(), run.link()))
                .toList();
    }
}
