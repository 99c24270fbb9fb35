package org.refluo.diagram.svg;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;

/**
 * Writes a scene as SVG 1.1. The output has no ids, style sheets, scripts or links, so any number of pictures can stand
 * in one HTML page, and text stays editable in a drawing program.
 */
public final class SvgWriter {
    private final StringBuilder out = new StringBuilder();

    private SvgWriter() {}

    /** A file of its own, to be stored as UTF-8. */
    public static String document(Scene scene) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(scene);
    }

    /** The {@code svg} element alone, for an HTML page. */
    public static String element(Scene scene) {
        SvgWriter svg = new SvgWriter();
        svg.scene(scene);
        return svg.out.toString();
    }

    private void scene(Scene scene) {
        Box paper = scene.bounds();
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        attribute("aria-label", scene.title());
        window(paper);
        attribute("font-family", String.join(", ", Font.FAMILIES) + ", sans-serif");
        out.append(" stroke-linejoin=\"round\" fill-rule=\"evenodd\">\n");
        shape(new Shape.Rect(paper, Style.filled(Palette.PAPER)));
        scene.shapes().forEach(this::shape);
        out.append("</svg>\n");
    }

    private void shape(Shape shape) {
        if (shape instanceof Shape.Rect rect) {
            out.append("<rect");
            position(rect.bounds().topLeft());
            size(rect.bounds());
            if (rect.cornerRadius() > 0) {
                attribute("rx", rect.cornerRadius());
            }
            close(rect.style().fill(), rect.style());
        } else if (shape instanceof Shape.Circle circle) {
            out.append("<circle");
            attribute("cx", circle.centre().x());
            attribute("cy", circle.centre().y());
            attribute("r", circle.radius());
            close(circle.style().fill(), circle.style());
        } else if (shape instanceof Shape.Line line) {
            path(List.of(line.points()), "");
            close(null, line.style());
        } else if (shape instanceof Shape.Polygon polygon) {
            path(polygon.rings(), "Z");
            close(polygon.style().fill(), polygon.style());
        } else if (shape instanceof Shape.Text text) {
            if (text.halo()) {
                text(text, true);
            }
            text(text, false);
        } else if (shape instanceof Shape.Group group) {
            out.append("<g>");
            if (group.tooltip() != null) {
                out.append("<title>").append(escaped(group.tooltip())).append("</title>");
            }
            group.children().forEach(this::shape);
            out.append("</g>\n");
        } else if (shape instanceof Shape.Clip clip) {
            // A nested viewport clips without the id that a clip path would need.
            out.append("<svg overflow=\"hidden\"");
            position(clip.bounds().topLeft());
            window(clip.bounds());
            out.append(">\n");
            clip.children().forEach(this::shape);
            out.append("</svg>\n");
        }
    }

    /** The halo is a text of its own, since many drawing programs ignore {@code paint-order}. */
    private void text(Shape.Text text, boolean halo) {
        Point at = text.at();
        out.append("<text");
        position(at.plus(0, text.font().baselineBelowMiddle()));
        attribute("font-size", text.font().size());
        if (text.text().length() > 1) {
            // Whatever font stands in, the text takes the room that the layout gave it.
            attribute("textLength", text.font().width(text.text().strip().replaceAll(" +", " ")));
            attribute("lengthAdjust", "spacingAndGlyphs");
        }
        if (text.font().bold()) {
            attribute("font-weight", "bold");
        }
        if (text.anchor() != Shape.Anchor.START) {
            attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
        }
        if (text.degrees() != 0) {
            attribute("transform", "rotate(" + numbers(text.degrees(), at.x(), at.y()) + ")");
        }
        if (halo) {
            out.append(" fill=\"none\" aria-hidden=\"true\"");
            attribute("stroke-width", Shape.Text.HALO_WIDTH);
            paint("stroke", Shape.Text.HALO);
        } else {
            paint("fill", text.colour());
        }
        out.append('>').append(escaped(text.text())).append("</text>\n");
    }

    private void path(List<List<Point>> lines, String ending) {
        out.append("<path d=\"");
        for (List<Point> line : lines) {
            for (int index = 0; index < line.size(); index++) {
                Point point = line.get(index);
                out.append(index == 0 ? 'M' : 'L').append(numbers(point.x(), point.y()));
            }
            out.append(line.isEmpty() ? "" : ending);
        }
        out.append('"');
    }

    private void close(@Nullable Colour fill, Style style) {
        if (fill == null) {
            attribute("fill", "none");
        } else {
            paint("fill", fill);
        }
        if (style.stroke() != null) {
            paint("stroke", style.stroke());
            attribute("stroke-width", style.strokeWidth());
            if (style.dashed()) {
                attribute("stroke-dasharray", numbers(Style.DASH, Style.GAP));
            }
        }
        out.append("/>\n");
    }

    private void paint(String name, Colour colour) {
        attribute(name, colour.hex());
        if (colour.opacity() < 1) {
            attribute(name + "-opacity", colour.opacity());
        }
    }

    private void window(Box box) {
        size(box);
        attribute("viewBox", numbers(box.x(), box.y(), box.width(), box.height()));
    }

    private void position(Point point) {
        attribute("x", point.x());
        attribute("y", point.y());
    }

    private void size(Box box) {
        attribute("width", box.width());
        attribute("height", box.height());
    }

    private void attribute(String name, double value) {
        out.append(' ').append(name).append("=\"").append(numbers(value)).append('"');
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(escaped(value)).append('"');
    }

    /** To a hundredth of a pixel. */
    private static String numbers(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            long hundredths = Math.round(Math.abs(value) * 100);
            text.append(text.isEmpty() ? "" : " ").append(value < 0 && hundredths > 0 ? "-" : "");
            text.append(hundredths / 100);
            if (hundredths % 100 != 0) {
                text.append('.').append(hundredths / 10 % 10);
            }
            if (hundredths % 10 != 0) {
                text.append(hundredths % 10);
            }
        }
        return text.toString();
    }

    /** Text as it may stand in an element or a quoted attribute, of SVG or of HTML. */
    public static String escaped(String text) {
        return Scene.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
