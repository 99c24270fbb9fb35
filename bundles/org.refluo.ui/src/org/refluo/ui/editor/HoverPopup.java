package org.refluo.ui.editor;

import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.Hover;

/** The pop-up of a hover or a proposal: a bold heading, if there is one, over text that wraps. */
final class HoverPopup extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MARGIN = 6;
    private static final int WIDEST = 560;

    private @Nullable StyledText text;

    HoverPopup(Shell parent) {
        super(parent, false);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(2);
        text.setFont(JFaceResources.getDialogFont());
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
    }

    @Override
    public void setInput(Object input) {
        StyledText shown = Objects.requireNonNull(text);
        if (input instanceof Hover hover) {
            shown.setText(hover.heading() + (hover.text().isEmpty() ? "" : "\n" + hover.text()));
            shown.setStyleRange(new StyleRange(0, hover.heading().length(), null, null, SWT.BOLD));
        } else {
            shown.setText(String.valueOf(input));
        }
    }

    @Override
    public boolean hasContents() {
        return text != null && text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        return natural.x <= WIDEST ? natural : getShell().computeSize(WIDEST, SWT.DEFAULT, true);
    }
}
