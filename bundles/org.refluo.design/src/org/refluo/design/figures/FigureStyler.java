package org.refluo.design.figures;

import java.lang.reflect.Method;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.workbench.SiriusAccess;

/** GMF shows each new part of a diagram to its decorator providers, and this one sets the part's figure. */
public final class FigureStyler implements IExecutableExtensionFactory {
    /** Wide enough for a badge in the corner beside the name. */
    private static final int TITLE_MARGIN = 20;

    private static final int LINE_MARGIN = 6;

    @Override
    public Object create() throws CoreException {
        try {
            return Gef.implement(
                    "org.eclipse.gmf.runtime.diagram.ui.services.decorator.IDecoratorProvider", FigureStyler::answer);
        } catch (ClassNotFoundException missing) {
            throw new CoreException(Status.error("This Sirius has no GMF decorators.", missing));
        }
    }

    private static @Nullable Object answer(Object proxy, Method method, Object[] arguments)
            throws ReflectiveOperationException {
        if (method.getName().equals("createDecorators")) {
            Object part = ((IAdaptable) arguments[0]).getAdapter(Gef.type("org.eclipse.gef.EditPart"));
            if (part != null && showsAModel(part)) {
                style(part);
            }
        }
        return method.getName().equals("provides") ? true : null;
    }

    private static void style(Object part) throws ReflectiveOperationException {
        Object figure = Gef.get(Gef.PART, part, "getFigure");
        switch (part.getClass().getSimpleName()) {
            case "DEdgeNameEditPart" -> {
                // For the label that finds no place clear of all lines.
                Class<?> figures = Gef.type(Gef.FIGURE);
                figures.getMethod("setBackgroundColor", Color.class).invoke(figure, new Color(255, 255, 255));
                figures.getMethod("setOpaque", boolean.class).invoke(figure, true);
                pad(figure, 0, 2, 0);
                ArrowLabels.manage(part);
            }
            case "DNodeListNameEditPart" -> pad(figure, 0, TITLE_MARGIN, 0);
            case "DNodeListElementEditPart" -> {
                pad(figure, 1, LINE_MARGIN, 1);
                pad(Gef.get(Gef.FIGURE, figure, "getParent"), 2, 4, LINE_MARGIN);
            }
            case "DNodeEditPart" -> Notices.place(part, figure);
            case "DEdgeEditPart" -> Gef.afterLayout(figure, () -> fitHead(figure));
            default -> {}
        }
    }

    private static boolean showsAModel(Object part) throws ReflectiveOperationException {
        Class<?> graphical = Gef.type(Gef.PART);
        return graphical.isInstance(part)
                && graphical.getMethod("resolveSemanticElement").invoke(part) instanceof EObject view
                && Optional.ofNullable(SiriusAccess.referenced(view, "target"))
                        .flatMap(ModelResource::of)
                        .isPresent();
    }

    /** Sirius has one size of arrowhead, which a thick line swallows. */
    private static void fitHead(Object arrow) throws ReflectiveOperationException {
        int more = (Integer) Gef.get("org.eclipse.draw2d.Shape", arrow, "getLineWidth") - 1;
        Class<?> heads = Gef.type("org.eclipse.draw2d.PolygonDecoration");
        for (Object child : Gef.list(Gef.FIGURE, arrow, "getChildren")) {
            if (heads.isInstance(child)) {
                heads.getMethod("setScale", double.class, double.class).invoke(child, 7 + 1.2 * more, 4 + 0.6 * more);
            }
        }
    }

    private static void pad(Object figure, int top, int sides, int bottom) throws ReflectiveOperationException {
        Object margin = Gef.type("org.eclipse.draw2d.MarginBorder")
                .getConstructor(int.class, int.class, int.class, int.class)
                .newInstance(top, sides, bottom, sides);
        Gef.type(Gef.FIGURE)
                .getMethod("setBorder", Gef.type("org.eclipse.draw2d.Border"))
                .invoke(figure, margin);
    }
}
