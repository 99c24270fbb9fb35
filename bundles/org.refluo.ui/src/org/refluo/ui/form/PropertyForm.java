package org.refluo.ui.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.refluo.dsl.ide.edit.Property;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Widgets;

/** A field for each property of one element, under its title and faults, and above the help for the field in use. */
public final class PropertyForm {
    /** The label, the field and the unit. */
    static final int COLUMNS = 3;

    private final String name;
    private final TypedInput input;
    private final Composite area;
    private final ScrolledComposite scroller;
    private final Composite rows;
    private final Label title;
    private final Label faults;
    private final Label help;
    private final Map<String, PropertyField> fields = new LinkedHashMap<>();

    /** The headings, labels and keys of the form, which is built anew only when they change. */
    private List<List<Object>> shape = List.of();

    /** The element that a form shows. Those for one element are equal. */
    public interface Subject {
        /** @param refused is told why the value was not taken */
        void set(String key, String value, Runnable done, Consumer<String> refused);

        /** Gives a refusal whose field has gone meanwhile. */
        void tell(String reason);
    }

    /** @param name what a message calls the form */
    public PropertyForm(Composite parent, String name, TypedInput input) {
        this.name = name;
        this.input = input;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scroller);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        rows = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(COLUMNS)
                .margins(8, 6)
                .spacing(8, 3)
                .applyTo(rows);
        scroller.setContent(rows);
        title = wide(rows);
        title.setFont(JFaceResources.getBannerFont());
        faults = wide(rows);
        help = Widgets.caption(area);
        Widgets.setShown(help.getParent(), false);
        scroller.addListener(SWT.Resize, event -> reflow());
    }

    public Control control() {
        return area;
    }

    public void setFocus() {
        rows.setFocus();
    }

    /** Enters whatever is still being typed. */
    public void commit() {
        fields.values().forEach(PropertyField::commit);
    }

    /** @param same whether it is the element that was shown before, perhaps under another name */
    public void show(Subject subject, boolean same, List<Property> properties) {
        boolean sent = same && fields.values().stream().anyMatch(PropertyField::hasJustSent);
        List<String> fresh = properties.stream()
                .map(Property::key)
                .filter(key -> !fields.containsKey(key))
                .toList();
        List<List<Object>> wanted = properties.stream()
                .map(row -> List.<Object>of(row.key(), row.category(), row.label(), row.input()))
                .toList();
        if (!same) {
            Widgets.setShown(help.getParent(), false);
            scroller.setOrigin(0, 0);
        }
        if (!wanted.equals(shape)) {
            rebuild(wanted, properties);
        }
        properties.forEach(
                property -> Objects.requireNonNull(fields.get(property.key())).show(subject, same, property));
        if (sent && fresh.size() > 1) {
            // A statement was added, and its materials are filled in.
            reflow();
            Objects.requireNonNull(fields.get(fresh.get(1))).setFocus();
        }
    }

    /** @param message the element's faults, or why it cannot be edited; empty if there is nothing to say */
    public void describe(String heading, String message, boolean editable) {
        fields.values().forEach(field -> field.setEnabled(editable));
        title.setText(Actions.literal(heading));
        Widgets.setShown(title, !heading.isEmpty());
        faults.setText(Actions.literal(message));
        Widgets.setShown(faults, !message.isEmpty());
        reflow();
    }

    String name() {
        return name;
    }

    TypedInput input() {
        return input;
    }

    void explain(Property property) {
        help.setText(Actions.literal(property.help() + (property.names().isEmpty() ? "" : " Ctrl+Space lists names.")));
        Widgets.setShown(help.getParent(), true);
        area.layout(true, true);
    }

    void reflow() {
        scroller.setMinHeight(rows.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        rows.layout(true);
    }

    /** Keeps the fields that stay, so that the one being typed in keeps its text and the focus. */
    private void rebuild(List<List<Object>> wanted, List<Property> properties) {
        Map<String, PropertyField> kept = new HashMap<>(fields);
        shape = wanted;
        fields.clear();
        rows.setRedraw(false);
        Stream.of(rows.getChildren()).filter(child -> child.getData() == this).forEach(Control::dispose);
        String category = "";
        for (Property property : properties) {
            if (!property.category().equals(category)) {
                category = property.category();
                Label heading = wide(rows);
                heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
                heading.setText(Actions.literal(category));
                heading.setData(this);
                ((GridData) heading.getLayoutData()).verticalIndent = 8;
            }
            PropertyField field = kept.get(property.key());
            if (field != null && field.suits(property)) {
                kept.remove(property.key());
                field.moveToEnd();
            } else {
                field = new PropertyField(rows, property, this);
            }
            fields.put(property.key(), field);
        }
        kept.values().forEach(PropertyField::dispose);
        rows.setRedraw(true);
    }

    private static Label wide(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().span(COLUMNS, 1).grab(true, false).applyTo(label);
        return label;
    }
}
