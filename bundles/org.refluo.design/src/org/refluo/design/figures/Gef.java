package org.refluo.design.figures;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;

/** Calls into GEF, Draw2d and GMF. They go by reflection, so that the bundle builds without them. */
final class Gef {
    static final String FIGURE = "org.eclipse.draw2d.IFigure";
    static final String PART = "org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart";

    private static final String LISTENER = "org.eclipse.draw2d.LayoutListener";

    interface Step {
        void run() throws ReflectiveOperationException;
    }

    private Gef() {}

    static Class<?> type(String name) throws ClassNotFoundException {
        return Platform.getBundle("org.eclipse.gmf.runtime.diagram.ui").loadClass(name);
    }

    /** Calls a method of a type that takes nothing and gives something. */
    static Object get(String type, Object target, String method) throws ReflectiveOperationException {
        return Objects.requireNonNull(type(type).getMethod(method).invoke(target), method);
    }

    static List<?> list(String type, Object target, String method) throws ReflectiveOperationException {
        return List.copyOf((List<?>) get(type, target, method));
    }

    static Box bounds(Object figure) throws ReflectiveOperationException {
        Object bounds = get(FIGURE, figure, "getBounds");
        Class<?> type = bounds.getClass();
        return new Box(
                type.getField("x").getInt(bounds),
                type.getField("y").getInt(bounds),
                type.getField("width").getInt(bounds),
                type.getField("height").getInt(bounds));
    }

    /** An object of an interface, whose methods a handler answers. It is equal only to itself. */
    static Object implement(String type, InvocationHandler handler) throws ClassNotFoundException {
        Class<?> implemented = type(type);
        return Proxy.newProxyInstance(
                implemented.getClassLoader(),
                new Class<?>[] {implemented},
                (proxy, method, arguments) -> method.getDeclaringClass() == Object.class
                        ? identity(proxy, method, arguments)
                        : handler.invoke(proxy, method, arguments));
    }

    static void afterLayout(Object figure, Step step) throws ReflectiveOperationException {
        Object listener = implement(LISTENER, (proxy, method, arguments) -> {
            if (method.getName().equals("postLayout")) {
                step.run();
            }
            // To "layout", true would mean that the listener has laid the figure out itself.
            return false;
        });
        type(FIGURE).getMethod("addLayoutListener", type(LISTENER)).invoke(figure, listener);
    }

    private static Object identity(Object proxy, Method method, Object @Nullable [] arguments) {
        return switch (method.getName()) {
            case "equals" -> arguments != null && proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default -> "Refluo's " + proxy.getClass().getInterfaces()[0].getSimpleName();
        };
    }
}
