package org.refluo.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Catches the first Ctrl-C while it is open; the second ends the program as usual. A shutdown hook could not tell the
 * two apart, so this uses {@code sun.misc.Signal}, by reflection because compilers warn of it. On a Java without that
 * class, Ctrl-C simply ends the program.
 */
final class InterruptHandler implements AutoCloseable {
    private final Runnable onFirst;
    private volatile boolean caught;
    private @Nullable Object previous;

    InterruptHandler(Runnable onFirst) {
        this.onFirst = onFirst;
        try {
            MethodHandle handle =
                    MethodHandles.lookup().bind(this, "handle", MethodType.methodType(void.class, Object.class));
            previous = install(MethodHandleProxies.asInterfaceInstance(handlerType(), handle));
        } catch (ReflectiveOperationException unsupported) {
            previous = null;
        }
    }

    boolean isCaught() {
        return caught;
    }

    @Override
    public synchronized void close() {
        try {
            if (previous != null) {
                install(previous);
                previous = null;
            }
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException("The handler was installed in the same way", impossible);
        }
    }

    @SuppressWarnings("unused") // The signal handler calls it.
    private void handle(Object signal) {
        caught = true;
        close();
        onFirst.run();
    }

    /** Gives the handler that this one replaces. */
    private static Object install(Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Method handle = signal.getMethod("handle", signal, handlerType());
        return handle.invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
    }

    private static Class<?> handlerType() throws ClassNotFoundException {
        return Class.forName("sun.misc.SignalHandler");
    }
}
