package org.refluo.ui.help;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;

/** The fonts and colours of the manual. They follow from those of the widget, and so suit any theme. */
final class PageStyles {
    private static final RGB HIGHLIGHTER = new RGB(255, 205, 40);

    private final StyledText widget;

    PageStyles(StyledText widget) {
        this.widget = widget;
    }

    /** @param heading its level; 0 for other text */
    StyleRange of(Passage.Run run, int heading) {
        StyleRange style = new StyleRange();
        FontDescriptor font = FontDescriptor.createFrom(widget.getFont());
        if (run.code()) {
            font = FontDescriptor.createFrom(JFaceResources.getTextFont())
                    .setHeight(widget.getFont().getFontData()[0].getHeight() - 1);
        }
        style.font = JFaceResources.managerFor(widget)
                .get(font.increaseHeight(heading == 0 ? 0 : Math.max(0, 7 - 2 * heading))
                        .setStyle((run.bold() || heading > 0 ? SWT.BOLD : 0) | (run.italic() ? SWT.ITALIC : 0)));
        if (!run.link().isEmpty()) {
            style.foreground = JFaceColors.getHyperlinkText(widget.getDisplay());
            style.data = run.link();
        }
        return style;
    }

    /** Behind listings, and every other row of a table. */
    Color shade() {
        return mixed(widget.getForeground().getRGB(), 0.05);
    }

    /** Behind the headings of a table. */
    Color darkShade() {
        return mixed(widget.getForeground().getRGB(), 0.13);
    }

    Color muted() {
        return mixed(widget.getForeground().getRGB(), 0.62);
    }

    /** Behind the passage that was asked for. */
    Color marked() {
        return mixed(HIGHLIGHTER, 0.2);
    }

    /** Behind the words that were searched for. */
    Color found() {
        return mixed(HIGHLIGHTER, 0.45);
    }

    private Color mixed(RGB ink, double share) {
        RGB paper = widget.getBackground().getRGB();
        return new Color(
                (int) (paper.red + (ink.red - paper.red) * share),
                (int) (paper.green + (ink.green - paper.green) * share),
                (int) (paper.blue + (ink.blue - paper.blue) * share));
    }
}
