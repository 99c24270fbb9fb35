package org.refluo.ui.support;

import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/**
 * Finds the OSGi services that the bundle's activator owns. Views, handlers and editors need this, because the
 * platform makes them without arguments; the services themselves get one another through their constructors.
 */
public final class Services {
    private Services() {}

    /** @throws IllegalStateException if the bundle is not active */
    public static <T> T get(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
        ServiceReference<T> reference = context == null ? null : context.getServiceReference(type);
        if (context == null || reference == null) {
            throw new IllegalStateException(type.getSimpleName() + " is not running.");
        }
        return context.getService(reference);
    }
}
