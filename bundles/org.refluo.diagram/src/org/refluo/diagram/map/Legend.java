package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;

/** The column beside a map that says what it shows. */
final class Legend {
    private static final double WIDTH = 176;
    private static final double GAP = 8;
    private static final Font HEADING = new Font(11, true);
    private static final Font NOTE = new Font(10, false);
    private static final double SWATCH = 26;
    private static final double ROW = 18;

    /** @param swatch the shapes around a centre */
    private record Row(
            String text,
            Font font,
            Colour colour,
            double height,
            @Nullable Function<Point, List<Shape>> swatch) {}

    private final List<List<Row>> sections = new ArrayList<>();

    Legend(String title) {
        sections.add(paragraph(title, Font.STRONG, Palette.INK));
    }

    private Legend(List<List<Row>> sections) {
        sections.forEach(section -> this.sections.add(new ArrayList<>(section)));
    }

    /** One to which more can be added. */
    Legend copy() {
        return new Legend(sections);
    }

    void heading(String text) {
        sections.add(new ArrayList<>(List.of(new Row(text, HEADING, Palette.MUTED, ROW, null))));
    }

    void mark(SiteMarker mark, String meaning) {
        add(new Row(meaning, Font.SMALL, Palette.INK, Math.max(ROW, 2 * mark.reach() + 2), mark::at));
    }

    void sample(Function<Point, Shape> swatch, String meaning) {
        add(new Row(meaning, Font.SMALL, Palette.INK, ROW, at -> List.of(swatch.apply(at))));
    }

    void line(Style style, String meaning) {
        add(new Row(
                meaning,
                Font.SMALL,
                Palette.INK,
                16,
                at -> List.of(new Shape.Line(at.plus(-10, 0), at.plus(10, 0), style))));
    }

    /** The sections from a corner down, and then the notes. One that would pass the height starts another column. */
    List<Shape> at(Point corner, double height, List<String> notes) {
        List<List<Row>> all = new ArrayList<>(sections);
        notes.forEach(note -> all.add(paragraph(note, NOTE, Palette.MUTED)));
        List<Shape> shapes = new ArrayList<>();
        double left = 0;
        double top = 0;
        for (int index = 0; index < all.size(); index++) {
            if (index > 1
                    && top + all.get(index).stream().mapToDouble(Row::height).sum() > height) {
                left = Shape.boundsOf(shapes).right() - corner.x() + 2 * GAP;
                top = 0;
            }
            for (Row row : all.get(index)) {
                Point at = corner.plus(left, top + row.height() / 2);
                double indent = row.swatch() == null ? 0 : SWATCH;
                if (row.swatch() != null) {
                    shapes.addAll(row.swatch().apply(at.plus(10, 0)));
                }
                String text = row.font().elide(row.text(), WIDTH - indent);
                shapes.add(new Shape.Text(text, at.plus(indent, 0), Shape.Anchor.START, row.font(), row.colour()));
                top += row.height();
            }
            top += GAP;
        }
        return shapes;
    }

    private void add(Row row) {
        sections.get(sections.size() - 1).add(row);
    }

    private static List<Row> paragraph(String text, Font font, Colour colour) {
        return font.wrap(text, WIDTH).stream()
                .map(line -> new Row(line, font, colour, font.height() + 1, null))
                .toList();
    }
}
