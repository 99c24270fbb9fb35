package org.refluo.design.items;

import java.util.Collection;
import java.util.Objects;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.jspecify.annotations.Nullable;
import org.refluo.design.resource.SessionCommands;
import org.refluo.design.services.ToolRunner;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.Property;

/** One row of the built-in diagram's Properties view, as Sirius shows it. */
final class ItemProperty extends ItemPropertyDescriptor {
    private final DiagramElement edited;
    private final Property property;

    /** EMF chooses the field by a feature's type, so any feature that holds a string gives a text field. */
    ItemProperty(AdapterFactory factory, DiagramElement edited, Property property, boolean editable) {
        super(
                factory,
                null,
                label(edited, property),
                property.help(),
                EcorePackage.Literals.ENAMED_ELEMENT__NAME,
                editable && property.input() != Property.Input.NONE,
                false,
                false,
                null,
                property.category(),
                null);
        this.edited = edited;
        this.property = property;
    }

    @Override
    public String getId(Object element) {
        return property.key();
    }

    @Override
    public Object getPropertyValue(Object element) {
        return property.value();
    }

    @Override
    public @Nullable Collection<?> getChoiceOfValues(Object element) {
        return property.closed() ? property.choices() : null;
    }

    @Override
    public boolean isPropertySet(Object element) {
        return !property.value().isEmpty();
    }

    @Override
    public void resetPropertyValue(Object element) {
        setPropertyValue(element, "");
    }

    @Override
    public void setPropertyValue(Object object, @Nullable Object value) {
        EObject element = (EObject) object;
        String text = Objects.toString(value, "");
        if (!text.equals(property.value())) {
            SessionCommands.execute(
                    element,
                    "Set " + property.label(),
                    () -> ToolRunner.WITH_DIALOGS.edit(element, edits -> edits.set(edited, property.key(), text)));
        }
    }

    /** Beside a diagram Sirius shows no categories, and a node may have a cost in each of several statements. */
    private static String label(DiagramElement edited, Property property) {
        return (edited instanceof DiagramElement.OfNode && property.key().contains(".")
                        ? property.category() + ": "
                        : "")
                + property.label()
                + (property.unit().isEmpty() ? "" : " (" + property.unit() + ")");
    }
}
