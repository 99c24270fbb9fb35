package org.refluo.ui.support;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Controls that several views and pages make the same way. */
public final class Widgets {
    private static final int MARGIN = 12;

    private Widgets() {}

    /** What an empty view says, to tell how to fill it. */
    public static Composite hint(Composite parent, String text) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(MARGIN, MARGIN).applyTo(area);
        paragraph(area, text);
        return area;
    }

    /** A text that wraps to the width of its cell in a grid. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Actions.literal(text));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** A link that does something. The control has no escape for {@code <}, so a like character stands in. */
    public static Control link(Composite parent, String text, Runnable work) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + Actions.literal(text).replace("<", "‹") + "</a>");
        link.addListener(SWT.Selection, event -> work.run());
        return link;
    }

    /** A line above a table or a chart, in a parent of its own that gives it a margin. */
    public static Label caption(Composite parent) {
        Composite strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(8, 4).applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        return paragraph(strip, "");
    }

    /** A bold font, larger by some points, that lasts as long as the control. */
    public static Font emphasis(Control control, int points) {
        return JFaceResources.managerFor(control)
                .get(FontDescriptor.createFrom(JFaceResources.getDialogFont())
                        .setStyle(SWT.BOLD)
                        .increaseHeight(points));
    }

    public static void emphasise(Control control, int points) {
        control.setFont(emphasis(control, points));
    }

    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** The text on the clipboard; empty if it holds none. */
    public static String pasted() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text instanceof String copied ? copied : "";
    }

    /** Shows a cell of a grid, or hides it and gives its room to the others. */
    public static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.requestLayout();
    }

    /** Asks with the desktop's own dialog. */
    public static Optional<Path> chooseFolder(Shell shell, String title, @Nullable String start) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText(title);
        dialog.setFilterPath(start);
        return dialog.openDialog().map(Path::of);
    }

    /** A check box that the theme leaves alone: on GTK, the background that it gives one in a view hides the mark. */
    public static Button tick(Composite parent) {
        Button tick = new Button(parent, SWT.CHECK | SWT.WRAP);
        tick.setData("org.eclipse.e4.ui.css.disabled", true);
        return tick;
    }
}
