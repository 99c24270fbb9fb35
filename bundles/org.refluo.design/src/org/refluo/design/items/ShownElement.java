package org.refluo.design.items;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.resource.SessionCommands;
import org.refluo.design.resource.SharedText;
import org.refluo.design.services.SemanticElements;
import org.refluo.design.services.ToolRunner;
import org.refluo.design.services.ValidationServices;
import org.refluo.design.workbench.SiriusAccess;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.edit.Property;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.ui.form.PropertyForm;
import org.refluo.ui.support.Ui;

/**
 * A network, a node or one arrow of a route, as the subject of a form. It stays the same through a rename, and when an
 * edit gives an arrow a statement of its own.
 *
 * @param semantic the network, the node, or the arrow's origin
 * @param destination null unless it is an arrow
 * @param ordinal how many arrows between the same nodes come before it
 */
public record ShownElement(EObject semantic, @Nullable NodeDeclaration destination, int ordinal)
        implements PropertyForm.Subject {
    /** @param view a diagram of Sirius, or one of its boxes, lines or edges */
    public static Optional<ShownElement> of(@Nullable EObject view) {
        EObject target = SiriusAccess.referenced(view, "target");
        if (target == null || ModelResource.of(target).isEmpty()) {
            return Optional.empty();
        }
        if (target instanceof RouteDeclaration route
                && end(view, "sourceNode") instanceof NodeDeclaration from
                && end(view, "targetNode") instanceof NodeDeclaration to) {
            return Optional.of(new ShownElement(
                    from, to, SemanticElements.of(route, from, to).ordinal()));
        }
        NodeDeclaration node = ModelTraversal.enclosing(target, NodeDeclaration.class);
        return Optional.of(new ShownElement(node == null ? target : node, null, 0));
    }

    /** None once the element has left the text. */
    public List<Property> properties() {
        return ModelResource.of(semantic)
                .flatMap(resource ->
                        element().map(new ModelEdits(resource.shown().document())::properties))
                .orElse(List.of());
    }

    /** Why it cannot be edited, if so. */
    public Optional<String> obstacle() {
        return ModelResource.of(semantic).flatMap(resource -> resource.obstacle(semantic));
    }

    /** Its errors and warnings, one a line. */
    public String faults() {
        ValidationServices validation = new ValidationServices();
        return declaration().stream()
                .flatMap(shown -> Stream.of(validation.errors(shown), validation.warnings(shown)))
                .filter(lines -> !lines.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    @Override
    public void set(String key, String value, Runnable done, Consumer<String> refused) {
        DiagramElement edited = element().orElse(null);
        if (edited == null) {
            refused.accept("The element is no longer in the model.");
            return;
        }
        // The form is told after the command, since it may change the model in its turn.
        StringBuilder reason = new StringBuilder();
        SessionCommands.execute(
                semantic,
                "Set a property",
                () -> new ToolRunner(reason::append).edit(semantic, edits -> edits.set(edited, key, value)));
        if (reason.isEmpty()) {
            // Run may be waiting for this value, and reads the editor's text.
            ModelResource.of(semantic).flatMap(ModelResource::shared).ifPresent(SharedText::reconcile);
            done.run();
        } else {
            refused.accept(reason.toString());
        }
    }

    @Override
    public void tell(String reason) {
        Ui.refuse("Properties", reason);
    }

    private Optional<DiagramElement> element() {
        return declaration()
                .flatMap(shown -> shown instanceof RouteDeclaration route && destination != null
                        ? Optional.of(SemanticElements.of(route, (NodeDeclaration) semantic, destination))
                        : SemanticElements.around(shown));
    }

    private Optional<? extends EObject> declaration() {
        if (ModelResource.of(semantic).isEmpty()) {
            return Optional.empty();
        }
        return destination == null
                ? Optional.of(semantic)
                : SemanticElements.joining((NodeDeclaration) semantic, destination)
                        .skip(ordinal)
                        .findFirst();
    }

    private static @Nullable EObject end(@Nullable EObject edge, String end) {
        return SiriusAccess.referenced(SiriusAccess.referenced(edge, end), "target");
    }
}
