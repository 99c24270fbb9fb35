package org.refluo.design.workbench;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.refluo.design.resource.ModelResource;

/**
 * What an {@code .odesign} file has no words for: margins inside the boxes, and paper behind an arrow's label. GMF
 * shows each new part of a diagram to its decorator providers, and this one sets the part's figure.
 */
public final class FigureStyler implements IExecutableExtensionFactory {
    /** Wide enough for a badge in the corner beside the name. */
    private static final int TITLE_MARGIN = 20;

    private static final int LINE_MARGIN = 6;

    @Override
    public Object create() throws CoreException {
        try {
            Class<?> provider = type("org.eclipse.gmf.runtime.diagram.ui.services.decorator.IDecoratorProvider");
            return Proxy.newProxyInstance(provider.getClassLoader(), new Class<?>[] {provider}, this::answer);
        } catch (ClassNotFoundException missing) {
            throw new CoreException(Status.error("This Sirius has no GMF decorators.", missing));
        }
    }

    private @Nullable Object answer(Object proxy, Method method, Object[] arguments)
            throws ReflectiveOperationException {
        if (method.getDeclaringClass() == Object.class) {
            return method.invoke(this, arguments);
        }
        if (method.getName().equals("createDecorators")) {
            style(((IAdaptable) arguments[0]).getAdapter(type("org.eclipse.gef.EditPart")));
        }
        return method.getName().equals("provides") ? true : null;
    }

    private static void style(@Nullable Object part) throws ReflectiveOperationException {
        Class<?> graphical = type("org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart");
        if (part == null
                || !graphical.isInstance(part)
                || !showsAModel(graphical.getMethod("resolveSemanticElement").invoke(part))) {
            return;
        }
        Object figure = graphical.getMethod("getFigure").invoke(part);
        Class<?> figures = type("org.eclipse.draw2d.IFigure");
        switch (part.getClass().getSimpleName()) {
            case "DEdgeNameEditPart" -> {
                figures.getMethod("setBackgroundColor", Color.class).invoke(figure, new Color(255, 255, 255));
                figures.getMethod("setOpaque", boolean.class).invoke(figure, true);
                pad(figure, 0, 3, 0);
            }
            case "DNodeListNameEditPart" -> pad(figure, 0, TITLE_MARGIN, 0);
            case "DNodeListElementEditPart" -> pad(figure, 1, LINE_MARGIN, 1);
            case "DNodeListViewNodeListCompartmentEditPart" ->
                pad(graphical.getMethod("getContentPane").invoke(part), 3, 4, LINE_MARGIN);
            default -> {}
        }
    }

    private static boolean showsAModel(@Nullable Object shown) {
        return shown instanceof EObject element
                && Optional.ofNullable(SiriusAccess.referenced(element, "target"))
                        .flatMap(ModelResource::of)
                        .isPresent();
    }

    private static void pad(Object figure, int top, int sides, int bottom) throws ReflectiveOperationException {
        Object margin = type("org.eclipse.draw2d.MarginBorder")
                .getConstructor(int.class, int.class, int.class, int.class)
                .newInstance(top, sides, bottom, sides);
        type("org.eclipse.draw2d.IFigure")
                .getMethod("setBorder", type("org.eclipse.draw2d.Border"))
                .invoke(figure, margin);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Platform.getBundle("org.eclipse.gmf.runtime.diagram.ui").loadClass(name);
    }
}
