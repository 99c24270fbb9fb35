package org.refluo.diagram.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;

/** Tells which errors and warnings belong to an element of a diagram. */
public final class ElementDiagnostics {
    private ElementDiagnostics() {}

    /** Those that start inside the element's text, errors first. */
    public static List<Diagnostic> within(Origin element, List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.origin().file().equals(element.file())
                        && diagnostic.origin().offset() >= element.offset()
                        && diagnostic.origin().offset() < element.offset() + element.length())
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList();
    }

    /** A line for each, to end a tooltip. */
    public static String text(List<Diagnostic> faults) {
        return faults.stream()
                .map(fault -> (fault.isError() ? "\nError: " : "\nWarning: ") + fault.message())
                .collect(Collectors.joining());
    }

    /** A sign for the gravest of them, if there are any. */
    static List<Shape> badge(List<Diagnostic> faults, Point at) {
        if (faults.isEmpty()) {
            return List.of();
        }
        if (faults.get(0).isError()) {
            Style cross = Style.stroked(Palette.PAPER, 1.8);
            return List.of(
                    new Shape.Circle(at, 8, Style.filled(Palette.ERROR).withStroke(Palette.PAPER, 1)),
                    new Shape.Line(at.plus(-3, -3), at.plus(3, 3), cross),
                    new Shape.Line(at.plus(-3, 3), at.plus(3, -3), cross));
        }
        return List.of(
                Shape.Polygon.of(
                        List.of(at.plus(0, -9), at.plus(9, 7), at.plus(-9, 7)),
                        Style.filled(Palette.YELLOW).withStroke(Palette.MUTED, 1)),
                new Shape.Text("!", at.plus(0, 1.5), Shape.Anchor.MIDDLE, new Font(11, true), Palette.INK));
    }
}
