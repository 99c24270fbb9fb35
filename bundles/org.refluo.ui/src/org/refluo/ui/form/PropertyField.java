package org.refluo.ui.form;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.edit.Property;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Widgets;

/** One row of a form. Enter or leaving it makes the edit; a refused value stays, with the reason under it. */
final class PropertyField implements TypedInput.Field {
    private final PropertyForm form;
    private final Label label;
    private final Control input;
    private final Label unit;
    private final Label refusal;
    private final @Nullable NameCompletion completion;
    private Property property;
    private PropertyForm.@Nullable Subject subject;

    /** What the field held when it last agreed with the model, or was last sent to it. */
    private String settled = "";

    private String refused = "";

    PropertyField(Composite parent, Property property, PropertyForm form) {
        this.property = property;
        this.form = form;
        label = new Label(parent, SWT.NONE);
        input = switch (property.input()) {
            case TICK -> Widgets.tick(parent);
            case CHOICE -> new Combo(parent, SWT.READ_ONLY);
            case SUGGESTIONS -> new Combo(parent, SWT.NONE);
            case TEXT -> new Text(parent, SWT.BORDER);
            case NONE -> new Text(parent, SWT.READ_ONLY);
        };
        unit = new Label(parent, SWT.NONE);
        refusal = new Label(parent, SWT.WRAP);
        completion = input instanceof Text text ? new NameCompletion(text, () -> this.property.names()) : null;
        boolean tick = input instanceof Button;
        GridDataFactory.swtDefaults().exclude(tick).applyTo(label);
        label.setVisible(!tick);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(input);
        GridDataFactory.swtDefaults().applyTo(unit);
        GridDataFactory.fillDefaults()
                .span(PropertyForm.COLUMNS, 1)
                .grab(true, false)
                .exclude(true)
                .applyTo(refusal);
        refusal.setVisible(false);
        listen();
    }

    private void listen() {
        for (int type : new int[] {SWT.DefaultSelection, SWT.Selection, SWT.FocusOut}) {
            input.addListener(type, event -> {
                if (completion == null || !completion.isOpen()) {
                    commit();
                }
            });
        }
        input.addListener(SWT.FocusIn, event -> form.explain(property));
        form.input().add(this);
        input.addDisposeListener(event -> form.input().remove(this));
        input.addListener(SWT.Modify, event -> form.input().changed());
        // Scrolling the form must not spin the values that pass under the pointer.
        input.addListener(SWT.MouseVerticalWheel, event -> event.doit = !(input instanceof Combo));
        input.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC && event.doit) {
                reset();
                form.reflow();
            }
        });
    }

    boolean suits(Property other) {
        return other.input() == property.input();
    }

    /** Shows the model's value, unless the user is changing this very one. */
    void show(PropertyForm.Subject shown, boolean sameSubject, Property current) {
        boolean typing = sameSubject
                && current.value().equals(property.value())
                && (refusal.getVisible() || !text().equals(settled));
        subject = shown;
        property = current;
        label.setText(input instanceof Button ? "" : Actions.literal(current.label()));
        if (input instanceof Button tick) {
            tick.setText(Actions.literal(current.label()));
        }
        unit.setText(Actions.literal(current.unit()));
        Widgets.setShown(unit, !current.unit().isEmpty());
        int span = 1 + (input instanceof Button ? 1 : 0) + (current.unit().isEmpty() ? 1 : 0);
        ((GridData) input.getLayoutData()).horizontalSpan = span;
        label.setToolTipText(Actions.literal(current.help()));
        input.setToolTipText(Actions.literal(current.help()));
        if (!typing) {
            reset();
        }
    }

    @Override
    public boolean isPending() {
        return subject != null && (!text().equals(settled) || !refused.isEmpty());
    }

    @Override
    public Optional<String> refusal() {
        return Optional.of(refused)
                .filter(reason -> !reason.isEmpty())
                .map(reason -> property.label() + ", in " + form.name() + ": " + reason
                        + " Correct the value, or press Escape in its field.");
    }

    @Override
    public void commit() {
        String typed = text();
        PropertyForm.Subject edited = subject;
        if (edited != null && !typed.equals(settled)) {
            settled = typed;
            edited.set(property.key(), typed, () -> refuse(""), reason -> {
                if (input.isDisposed() || !edited.equals(subject)) {
                    edited.tell(reason);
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
        controls().forEach(control -> control.moveBelow(null));
    }

    void dispose() {
        subject = null;
        controls().forEach(Control::dispose);
    }

    private Stream<Control> controls() {
        return Stream.of(label, input, unit, refusal);
    }

    private void reset() {
        settled = property.value();
        if (input instanceof Combo combo) {
            String[] choices = property.choices().toArray(String[]::new);
            if (!Arrays.equals(choices, combo.getItems())) {
                combo.setItems(choices);
            }
            combo.deselectAll();
            combo.setText(settled);
        } else if (input instanceof Button tick) {
            tick.setSelection(settled.equals(Property.YES));
        } else if (!text().equals(settled)) {
            ((Text) input).setText(settled);
        }
        settled = text();
        refuse("");
    }

    private String text() {
        if (input instanceof Button tick) {
            return tick.getSelection() ? Property.YES : Property.NO;
        }
        return input instanceof Combo combo ? combo.getText() : ((Text) input).getText();
    }

    private void refuse(String reason) {
        refused = reason;
        form.input().changed();
        if (!refusal.isDisposed() && !refusal.getText().equals(Actions.literal(reason))) {
            refusal.setText(Actions.literal(reason));
            refusal.setForeground(JFaceColors.getErrorText(refusal.getDisplay()));
            Widgets.setShown(refusal, !reason.isEmpty());
            form.reflow();
        }
    }
}
