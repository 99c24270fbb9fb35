package org.refluo.ui.support;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.refluo.dsl.ide.service.ElementKind;

/** The pictures in the bundle's folder {@code icons}, by their names without {@code .svg}. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
    }

    /** Shared: do not dispose of it. */
    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.refluo.ui/" + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(name));
        }
        return registry.get(key);
    }

    public static ImageDescriptor descriptor(ElementKind kind) {
        return descriptor(name(kind));
    }

    public static Image image(ElementKind kind) {
        return image(name(kind));
    }

    private static String name(ElementKind kind) {
        return switch (kind) {
            case KEYWORD, COMMENT, STRING, NUMBER, OPERATOR -> "keyword";
            case BUILT_IN -> "builtin";
            case COLUMN -> "table";
            case FILE -> "data";
            default -> kind.name().toLowerCase(Locale.ROOT);
        };
    }
}
