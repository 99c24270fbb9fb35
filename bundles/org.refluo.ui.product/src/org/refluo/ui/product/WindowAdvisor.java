package org.refluo.ui.product;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.refluo.ui.files.Folders;

/** The window: its size, its bars, and what it does when the user comes back to it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final int WIDEST = 1600;
    private static final int TALLEST = 1000;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new ApplicationActionBarAdvisor(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(WIDEST, screen.width), Math.min(TALLEST, screen.height)));
        window.setTitle(WindowTitle.PRODUCT);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new DropTargetAdapter() {
            @Override
            public void dragOver(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    Stream.of(names).map(Path::of).forEach(Folders::open);
                }
            }
        });
    }

    /** Data is edited in a spreadsheet program, so files are looked at again on the way back from it. */
    @Override
    public void postWindowOpen() {
        getWindowConfigurer().getWindow().getShell().addListener(SWT.Activate, event -> Folders.refresh());
        Folders.refresh();
        WindowTitle.follow(getWindowConfigurer());
    }
}
