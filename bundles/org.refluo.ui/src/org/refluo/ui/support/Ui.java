package org.refluo.ui.support;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The way from any thread to the user. */
public final class Ui {
    private Ui() {}

    /** Runs on the UI thread soon, unless the workbench has closed by then. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!PlatformUI.getWorkbench().isClosing()) {
                        work.run();
                    }
                });
            }
        }
    }

    /** The page of the active window, or of the first where none is active. */
    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
        return (window == null ? workbench.getWorkbenchWindows()[0] : window).getActivePage();
    }

    /** Sets up the windows that are open, and each that opens later. */
    public static void inEachWindow(Consumer<IWorkbenchWindow> setUp) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Stream.of(workbench.getWorkbenchWindows()).forEach(setUp);
        workbench.addWindowListener(new IWindowListener() {
            @Override
            public void windowOpened(IWorkbenchWindow window) {
                setUp.accept(window);
            }

            @Override
            public void windowActivated(IWorkbenchWindow window) {}

            @Override
            public void windowDeactivated(IWorkbenchWindow window) {}

            @Override
            public void windowClosed(IWorkbenchWindow window) {}
        });
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Shows a view, with the mode {@link IWorkbenchPage#VIEW_ACTIVATE} or {@link IWorkbenchPage#VIEW_VISIBLE}. */
    public static Optional<IViewPart> show(String view, int mode) {
        try {
            return Optional.of(page().showView(view, null, mode));
        } catch (PartInitException failure) {
            log(failure);
            return Optional.empty();
        }
    }

    /** Says in a dialog why something that the user asked for was not done. Any thread may call it. */
    public static void refuse(String title, String reason) {
        later(() -> MessageDialog.openWarning(shell(), title, reason));
    }

    /** For faults of the program, not of the user. */
    public static void log(Exception failure) {
        ILog.of(Ui.class).error(failure.toString(), failure);
    }
}
