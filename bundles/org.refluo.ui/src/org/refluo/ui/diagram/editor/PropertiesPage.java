package org.refluo.ui.diagram.editor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.DiagramLabels;
import org.refluo.diagram.network.ElementDiagnostics;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.edit.Property;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Widgets;

/** The Properties view of a diagram: a form with a field for each statement and option of the selected element. */
@SuppressWarnings("NullAway.Init")
final class PropertiesPage extends Page implements IPropertySheetPage {
    private final DiagramViewer viewer;
    private final Map<String, PropertyField> fields = new LinkedHashMap<>();
    private ScrolledComposite scroller;
    private Composite form;
    private Label title;
    private Label faults;
    /** The headings, labels and keys of the form, which is built anew only when they change. */
    private List<List<Object>> shape = List.of();

    private @Nullable DiagramElement element;

    PropertiesPage(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void createControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(8, 6)
                .spacing(8, 3)
                .applyTo(form);
        scroller.setContent(form);
        scroller.addListener(SWT.Resize, event -> reflow());
        title = wide(JFaceResources.getBannerFont());
        faults = wide(null);
        viewer.state().onChange(this::update);
        viewer.selection().addSelectionChangedListener(event -> update());
        UndoRedoActionGroup undoing =
                new UndoRedoActionGroup(viewer.site(), viewer.history().context(), false);
        undoing.fillActionBars(getSite().getActionBars());
        scroller.addDisposeListener(event -> undoing.dispose());
        update();
    }

    @Override
    public Control getControl() {
        return scroller;
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    /** The page follows its own editor's selection. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {}

    private void update() {
        if (scroller.isDisposed()) {
            return;
        }
        DisplayedNetwork picture = viewer.picture();
        List<DiagramElement> selected = viewer.selection().elements();
        DiagramElement shown = selected.isEmpty()
                ? new DiagramElement.OfNetwork(picture.network().name())
                : selected.get(0);
        boolean renamed = picture.node(shown).isPresent()
                && element instanceof DiagramElement.OfNode
                && picture.node(element).isEmpty();
        boolean same = renamed || shown.equals(element);
        if (!same) {
            fields.values().forEach(PropertyField::commit);
        }
        element = shown;
        Document document = viewer.state().document().orElse(null);
        if (document != null || !same) {
            show(
                    shown,
                    same,
                    document == null || selected.size() > 1 ? List.of() : new ModelEdits(document).properties(shown));
        }
        fields.values().forEach(field -> field.setEnabled(document != null));
        title.setText(Actions.literal(
                selected.size() > 1 ? Phrases.count(selected.size(), "element") : heading(shown, picture)));
        String message = viewer.state()
                .obstacle()
                .orElseGet(() -> selected.size() > 1 ? "Select one to edit it." : faultsOf(shown, picture));
        faults.setText(Actions.literal(message));
        Widgets.setShown(faults, !message.isEmpty());
        reflow();
    }

    private void show(DiagramElement shown, boolean same, List<Property> properties) {
        boolean sent = same && fields.values().stream().anyMatch(PropertyField::hasJustSent);
        List<String> fresh = properties.stream()
                .map(Property::key)
                .filter(key -> !fields.containsKey(key))
                .toList();
        List<List<Object>> wanted = properties.stream()
                .map(row -> List.<Object>of(
                        row.key(), row.category(), row.label(), row.choices().isEmpty(), row.closed()))
                .toList();
        if (!wanted.equals(shape)) {
            rebuild(wanted, properties);
        }
        properties.forEach(
                property -> Objects.requireNonNull(fields.get(property.key())).show(shown, same, property));
        if (sent && fresh.size() > 1) {
            // A statement was added, and its materials are filled in.
            reflow();
            Objects.requireNonNull(fields.get(fresh.get(1))).setFocus();
        }
    }

    /** Keeps the fields that stay, so that the one being typed in keeps its text and the focus. */
    private void rebuild(List<List<Object>> wanted, List<Property> properties) {
        Map<String, PropertyField> kept = new HashMap<>(fields);
        shape = wanted;
        fields.clear();
        form.setRedraw(false);
        Stream.of(form.getChildren()).filter(child -> child.getData() == this).forEach(Control::dispose);
        String category = "";
        for (Property property : properties) {
            if (!property.category().equals(category)) {
                category = property.category();
                Label heading = wide(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
                heading.setText(Actions.literal(category));
                heading.setData(this);
                ((GridData) heading.getLayoutData()).verticalIndent = 8;
            }
            PropertyField field = kept.get(property.key());
            if (field != null && field.suits(property)) {
                kept.remove(property.key());
                field.moveToEnd();
            } else {
                field = new PropertyField(form, property, viewer, this::reflow);
            }
            fields.put(property.key(), field);
        }
        kept.values().forEach(PropertyField::dispose);
        form.setRedraw(true);
    }

    private Label wide(org.eclipse.swt.graphics.@Nullable Font font) {
        Label label = new Label(form, SWT.WRAP);
        label.setFont(font);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(label);
        return label;
    }

    private void reflow() {
        scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        form.layout(true);
    }

    private static String heading(DiagramElement element, DisplayedNetwork picture) {
        return picture.node(element)
                .map(placed -> Phrases.capitalised(placed.node().kind().word()) + " "
                        + placed.node().name())
                .or(() -> picture.route(element).map(placed -> "Route " + DiagramLabels.ends(placed.route())))
                .orElse(picture.networks().isEmpty() ? "No network yet" : "Network " + element.network());
    }

    private static String faultsOf(DiagramElement element, DisplayedNetwork picture) {
        Origin text = picture.node(element)
                .map(placed -> placed.node().origin())
                .or(() -> picture.route(element).map(placed -> placed.route().origin()))
                .orElse(Origin.NONE);
        return ElementDiagnostics.text(
                        ElementDiagnostics.within(text, picture.diagram().diagnostics()))
                .strip();
    }
}
