package org.refluo.design.workbench;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.resource.SharedText;

/**
 * A session's {@code ReloadingPolicy} that has a model follow its saved file by an ordinary command. Sirius would ask
 * which of the two editors' changes to drop, though they are the same; and its reload builds the diagram anew under
 * the layout of new boxes, which then fails.
 *
 * @param usual decides for other files, and where the session has an edit that the text editor lacks
 */
record FollowingPolicy(Object usual) implements InvocationHandler {
    private static final Set<String> FILE_CHANGED = Set.of("EXTERNAL_CHANGED", "CONFLICTING_CHANGED");

    /** Does nothing if the session has it already. */
    static void install(Object session) throws ReflectiveOperationException {
        Class<?> sessionType = SiriusAccess.coreClass("session.Session");
        Class<?> policyType = SiriusAccess.coreClass("session.ReloadingPolicy");
        Object usual = sessionType.getMethod("getReloadingPolicy").invoke(session);
        if (!(Proxy.isProxyClass(usual.getClass()) && Proxy.getInvocationHandler(usual) instanceof FollowingPolicy)) {
            sessionType
                    .getMethod("setReloadingPolicy", policyType)
                    .invoke(
                            session,
                            Proxy.newProxyInstance(
                                    policyType.getClassLoader(),
                                    new Class<?>[] {policyType},
                                    new FollowingPolicy(usual)));
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
            throws ReflectiveOperationException {
        if (method.getName().equals("getActions")
                && arguments[1] instanceof ModelResource model
                && FILE_CHANGED.contains(arguments[2].toString())) {
            SharedText text = model.shared().filter(SharedText::canFollowFile).orElse(null);
            if (text != null) {
                text.reconcileLater();
                return List.of();
            }
        }
        return method.invoke(usual, arguments);
    }
}
