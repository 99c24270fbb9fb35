package org.refluo.design.figures;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.refluo.design.workbench.SiriusAccess;
import org.refluo.diagram.scene.Box;
import org.refluo.dsl.scoping.ModelTraversal;

/** The boxes that hold a message. Sirius would put them out of sight, or across the arrows. */
final class Notices {
    private static final int MARGIN = 10;

    private Notices() {}

    static void place(Object part, Object figure) throws ReflectiveOperationException {
        EObject view = (EObject) Gef.get(Gef.PART, part, "resolveSemanticElement");
        EObject mapping = SiriusAccess.referenced(view, "actualMapping");
        Object layer = Gef.get(Gef.FIGURE, figure, "getParent");
        switch (mapping == null ? "" : ModelTraversal.nameOf(mapping)) {
            case "Obstacle" -> Gef.afterLayout(layer, () -> intoTheCorner(figure));
            case "Caption" -> Gef.afterLayout(layer, () -> outOfTheNetwork(figure, layer));
            default -> {}
        }
    }

    /** That of the part of the diagram that is in view. */
    private static void intoTheCorner(Object figure) throws ReflectiveOperationException {
        Object corner = point(MARGIN, MARGIN);
        Gef.type(Gef.FIGURE)
                .getMethod("translateToRelative", Gef.type("org.eclipse.draw2d.geometry.Translatable"))
                .invoke(figure, corner);
        move(figure, corner);
    }

    /** Below the other boxes, if it lies among them. */
    private static void outOfTheNetwork(Object figure, Object layer) throws ReflectiveOperationException {
        Optional<Box> network = Optional.empty();
        for (Object other : Gef.list(Gef.FIGURE, layer, "getChildren")) {
            if (other != figure) {
                Box box = Gef.bounds(other);
                network = Optional.of(network.orElse(box).union(box));
            }
        }
        if (network.isPresent() && network.get().overlaps(Gef.bounds(figure))) {
            move(figure, point((int) network.get().x(), (int) network.get().bottom() + MARGIN));
        }
    }

    private static Object point(int x, int y) throws ReflectiveOperationException {
        return Gef.type("org.eclipse.draw2d.geometry.Point")
                .getConstructor(int.class, int.class)
                .newInstance(x, y);
    }

    private static void move(Object figure, Object point) throws ReflectiveOperationException {
        Gef.type(Gef.FIGURE).getMethod("setLocation", point.getClass()).invoke(figure, point);
    }
}
