package org.refluo.ui.diagram.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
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
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.ui.form.PropertyForm;

/** The Properties view of a diagram: a form with a field for each statement and option of the selected element. */
@SuppressWarnings("NullAway.Init")
final class PropertiesPage extends Page implements IPropertySheetPage {
    private final DiagramViewer viewer;
    private PropertyForm form;
    private @Nullable DiagramElement element;

    PropertiesPage(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void createControl(Composite parent) {
        form = new PropertyForm(parent, "Properties", viewer.input());
        viewer.state().onChange(this::update);
        viewer.selection().addSelectionChangedListener(event -> update());
        UndoRedoActionGroup undoing =
                new UndoRedoActionGroup(viewer.site(), viewer.history().context(), false);
        undoing.fillActionBars(getSite().getActionBars());
        form.control().addDisposeListener(event -> undoing.dispose());
        update();
    }

    @Override
    public Control getControl() {
        return form.control();
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    /** The page follows its own editor's selection. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {}

    private void update() {
        if (form.control().isDisposed()) {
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
            form.commit();
        }
        element = shown;
        Document document = viewer.state().document().orElse(null);
        if (document != null || !same) {
            form.show(
                    new Edited(viewer, shown),
                    same,
                    document == null || selected.size() > 1 ? List.of() : new ModelEdits(document).properties(shown));
        }
        form.describe(
                selected.size() > 1 ? Phrases.count(selected.size(), "element") : heading(shown, picture),
                viewer.state()
                        .obstacle()
                        .orElseGet(() -> selected.size() > 1 ? "Select one to edit it." : faultsOf(shown, picture)),
                document != null);
    }

    private record Edited(DiagramViewer viewer, DiagramElement element) implements PropertyForm.Subject {
        @Override
        public void set(String key, String value, Runnable done, Consumer<String> refused) {
            viewer.perform(DiagramCommands.set(element, key, value), step -> done.run(), refused);
        }

        @Override
        public void tell(String reason) {
            viewer.tell(reason);
        }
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
