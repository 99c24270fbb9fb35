package org.refluo.ui.diagram.editor;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.Property;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Widgets;

/** One row of the Properties view. Enter or leaving it makes the edit; a refused value stays, with the reason under it. */
final class PropertyField implements DiagramInput.Field {
    private static final int WIDE_LINES = 4;

    private final DiagramViewer viewer;
    private final Runnable resized;
    private final Label label;
    private final Control input;
    private final Label refusal;
    private Property property;
    private @Nullable DiagramElement element;
    /** What the field held when it last agreed with the model, or was last sent to it. */
    private String settled = "";

    private String refused = "";

    PropertyField(Composite form, Property property, DiagramViewer viewer, Runnable resized) {
        this.property = property;
        this.viewer = viewer;
        this.resized = resized;
        label = new Label(form, SWT.NONE);
        boolean wide = property.key().endsWith("yields");
        input = property.choices().isEmpty()
                ? new Text(form, SWT.BORDER | (wide ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE))
                : new Combo(form, property.closed() ? SWT.READ_ONLY : SWT.NONE);
        GridDataFactory.swtDefaults().span(wide ? 2 : 1, 1).applyTo(label);
        GridDataFactory.fillDefaults()
                .span(wide ? 2 : 1, 1)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(input);
        if (wide && input instanceof Text text) {
            ((GridData) text.getLayoutData()).heightHint = WIDE_LINES * text.getLineHeight();
            actAsOneLine();
        }
        if (input instanceof Text text && property.key().endsWith(".new")) {
            text.setMessage("a material");
        }
        refusal = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .exclude(true)
                .applyTo(refusal);
        refusal.setVisible(false);
        for (int type : new int[] {SWT.DefaultSelection, SWT.Selection, SWT.FocusOut}) {
            input.addListener(type, event -> commit());
        }
        viewer.input().add(this);
        input.addDisposeListener(event -> viewer.input().remove(this));
        input.addListener(SWT.Modify, event -> viewer.input().changed());
        // Scrolling the form must not spin the values that pass under the pointer.
        input.addListener(SWT.MouseVerticalWheel, event -> event.doit = input instanceof Text);
        input.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                reset();
                resized.run();
            }
        });
    }

    boolean suits(Property other) {
        return other.choices().isEmpty() == property.choices().isEmpty() && other.closed() == property.closed();
    }

    /** Shows the model's value, unless the user is changing this very one. */
    void show(DiagramElement shown, boolean sameElement, Property current) {
        boolean typing = sameElement
                && current.value().equals(property.value())
                && (refusal.getVisible() || !text().equals(settled));
        element = shown;
        property = current;
        label.setText(Actions.literal(current.label()));
        label.setToolTipText(Actions.literal(current.help()));

        if (!typing) {
            reset();
        }
    }

    @Override
    public boolean isPending() {
        return element != null && (!text().equals(settled) || !refused.isEmpty());
    }

    @Override
    public Optional<String> refusal() {
        return Optional.of(refused)
                .filter(reason -> !reason.isEmpty())
                .map(reason -> property.label() + ", in Properties: " + reason
                        + " Correct the value, or press Escape in its field.");
    }

    @Override
    public void commit() {
        String typed = text();
        if (element != null && !typed.equals(settled)) {
            settled = typed;
            DiagramElement edited = element;
            viewer.perform(DiagramCommands.set(edited, property.key(), typed), step -> refuse(""), reason -> {
                if (input.isDisposed() || !edited.equals(element)) {
                    viewer.tell(reason);
                } else {
                    refuse(reason);
                }
            });
        }
    }

    /** Whether it has the focus and has just sent a value to the model. */
    boolean hasJustSent() {
        return input.isFocusControl() && !settled.equals(property.value());
    }

    void setFocus() {
        input.setFocus();
    }

    void setEnabled(boolean enabled) {
        input.setEnabled(enabled);
    }

    void moveToEnd() {
        Stream.of(label, input, refusal).forEach(control -> control.moveBelow(null));
    }

    void dispose() {
        element = null;
        Stream.of(label, input, refusal).forEach(Control::dispose);
    }

    /** In a field that wraps, Enter and Tab would otherwise be typed. */
    private void actAsOneLine() {
        input.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        input.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                event.doit = false;
                commit();
            }
        });
    }

    private void reset() {
        settled = property.value();
        if (input instanceof Combo combo) {
            String[] choices = property.choices().toArray(String[]::new);
            if (!Arrays.equals(choices, combo.getItems())) {
                combo.setItems(choices);
            }
            combo.setText(settled);
        } else if (!text().equals(settled)) {
            ((Text) input).setText(settled);
        }
        settled = text();
        refuse("");
    }

    private String text() {
        return input instanceof Combo combo ? combo.getText() : ((Text) input).getText();
    }

    private void refuse(String reason) {
        refused = reason;
        viewer.input().changed();
        if (!refusal.isDisposed() && !refusal.getText().equals(Actions.literal(reason))) {
            refusal.setText(Actions.literal(reason));
            refusal.setForeground(org.eclipse.jface.resource.JFaceColors.getErrorText(refusal.getDisplay()));
            Widgets.setShown(refusal, !reason.isEmpty());
            resized.run();
        }
    }
}
