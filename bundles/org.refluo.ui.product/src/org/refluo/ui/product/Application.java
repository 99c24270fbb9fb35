package org.refluo.ui.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Starts the workbench. The argument {@code --open PATH} names a model or a folder to open in place. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        Location workspace = Platform.getInstanceLocation();
        SingleInstance handover = new SingleInstance(new File(workspace.getURL().getPath()).toPath());
        if (!workspace.lock()) {
            handover.send(requested());
            System.err.println("Refluo is open already, and that window takes over. For a second, use --workspace.");
            return EXIT_OK;
        }
        // Xtext traces its parser through log4j, which complains on the console that nobody listens.
        Logger.getRootLogger().setLevel(Level.OFF);
        Display display = PlatformUI.createDisplay();
        try {
            int code =
                    PlatformUI.createAndRunWorkbench(display, new ApplicationWorkbenchAdvisor(requested(), handover));
            // The platform leaves arguments for a native launcher there, which would only be printed.
            System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
            return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }

    private static @Nullable Path requested() {
        List<String> arguments = List.of(Platform.getApplicationArgs());
        int at = arguments.indexOf("--open");
        return at < 0 || at + 1 == arguments.size()
                ? null
                : Path.of(arguments.get(at + 1)).toAbsolutePath().normalize();
    }
}
