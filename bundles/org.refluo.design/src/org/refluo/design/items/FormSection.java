package org.refluo.design.items;

import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.IFilter;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.form.PropertyForm;
import org.refluo.ui.form.TypedInput;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** The form of the built-in diagram, as the first tab of the Properties view beside a diagram of Sirius. */
@SuppressWarnings("NullAway.Init")
public final class FormSection extends AbstractPropertySection {
    private TabbedPropertySheetPage page;
    private PropertyForm form;
    private @Nullable ShownElement selected;
    private @Nullable ShownElement shown;
    private @Nullable EObject watched;

    /** The root holds the text, so every edit, Undo and Redo changes it. */
    private final Adapter textWatch = new AdapterImpl() {
        @Override
        public void notifyChanged(Notification change) {
            if (!change.isTouch()) {
                Ui.later(FormSection.this::follow);
            }
        }
    };

    /** Keeps the tab out of the diagrams of other languages. */
    public static final class Filter implements IFilter {
        @Override
        public boolean select(Object part) {
            return elementOf(part).isPresent();
        }
    }

    @Override
    public void createControls(Composite parent, TabbedPropertySheetPage page) {
        super.createControls(parent, page);
        this.page = page;
        TypedInput input = new TypedInput(() -> false);
        form = new PropertyForm(parent, "Properties", input);
        Services.get(PendingEdits.class).add(input, form.control());
    }

    @Override
    public boolean shouldUseExtraSpace() {
        return true;
    }

    @Override
    public void setInput(IWorkbenchPart part, ISelection selection) {
        super.setInput(part, selection);
        selected = selection instanceof IStructuredSelection parts
                ? elementOf(parts.getFirstElement()).orElse(null)
                : null;
        watch(selected == null ? null : EcoreUtil.getRootContainer(selected.semantic()));
    }

    @Override
    public void refresh() {
        ShownElement element = selected;
        if (element == null || form.control().isDisposed()) {
            return;
        }
        boolean same = element.equals(shown);
        if (!same) {
            form.commit();
        }
        shown = element;
        form.show(element, same, element.properties());
        Optional<String> obstacle = element.obstacle();
        form.describe("", obstacle.orElseGet(element::faults), obstacle.isEmpty());
    }

    @Override
    public void aboutToBeHidden() {
        if (!form.control().isDisposed()) {
            form.commit();
        }
    }

    @Override
    public void dispose() {
        watch(null);
    }

    private void follow() {
        if (!form.control().isDisposed()) {
            // The view's title has the element's name.
            page.labelProviderChanged(new LabelProviderChangedEvent(new LabelProvider()));
            refresh();
        }
    }

    private void watch(@Nullable EObject root) {
        if (watched != null) {
            watched.eAdapters().remove(textWatch);
        }
        watched = root;
        if (root != null) {
            root.eAdapters().add(textWatch);
        }
    }

    private static Optional<ShownElement> elementOf(@Nullable Object part) {
        return part instanceof IAdaptable adaptable
                ? ShownElement.of(adaptable.getAdapter(EObject.class))
                : Optional.empty();
    }
}
