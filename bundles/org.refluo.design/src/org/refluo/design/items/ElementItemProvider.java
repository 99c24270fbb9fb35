package org.refluo.design.items;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.jspecify.annotations.Nullable;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.resource.UriFragments;
import org.refluo.design.services.SemanticElements;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;

/** How an element shows in trees and in the Properties view. It offers no command that would bypass the text. */
final class ElementItemProvider extends ReflectiveItemProvider {
    ElementItemProvider(AdapterFactory factory) {
        super(factory);
    }

    @Override
    public String getText(Object element) {
        if (element instanceof RouteDeclaration route) {
            return names(route.getOrigins()) + " → " + names(route.getDestinations());
        }
        if (element instanceof Model) {
            return "model";
        }
        NodeDeclaration node = ModelTraversal.enclosing((EObject) element, NodeDeclaration.class);
        if (node != null && node != element) {
            // A line in a box has the properties of its node.
            return getText(node);
        }
        String name = ModelTraversal.nameOf((EObject) element);
        String kind = element instanceof LocationRow ? "location" : kind(element);
        return name.isEmpty() ? kind : kind + " " + name;
    }

    @Override
    public Object getImage(Object element) {
        String icon = switch (kind(element)) {
            case "locationrow" -> "site";
            case "column", "links" -> "table";
            case "roads" -> "route";
            default -> isListed(element) ? kind(element) : "model";
        };
        return URI.createPlatformPluginURI("org.refluo.ui/icons/" + icon + ".svg", true);
    }

    @Override
    public Collection<?> getChildren(Object element) {
        List<? extends EObject> children =
                element instanceof Model model ? model.getElements() : ((EObject) element).eContents();
        return children.stream().filter(ElementItemProvider::isListed).toList();
    }

    @Override
    public boolean hasChildren(Object element) {
        return !getChildren(element).isEmpty();
    }

    @Override
    public List<IItemPropertyDescriptor> getPropertyDescriptors(Object element) {
        EObject shown = (EObject) element;
        DiagramElement edited = SemanticElements.around(shown).orElse(null);
        if (edited == null) {
            return List.of();
        }
        // Sirius asks for the properties of a whole route, and does not say which of its arrows is meant.
        boolean editable = !(shown instanceof RouteDeclaration route)
                || route.getOrigins().size() * route.getDestinations().size() == 1;
        return ModelResource.of(shown).stream()
                .flatMap(resource -> new ModelEdits(resource.shown().document()).properties(edited).stream())
                .<IItemPropertyDescriptor>map(property -> new ItemProperty(adapterFactory, edited, property, editable))
                .toList();
    }

    @Override
    public Collection<?> getNewChildDescriptors(Object element, EditingDomain domain, @Nullable Object sibling) {
        return List.of();
    }

    @Override
    public Command createCommand(
            Object element, EditingDomain domain, Class<? extends Command> kind, CommandParameter parameter) {
        return UnexecutableCommand.INSTANCE;
    }

    /** GMF asks for the names of types and features by keys such as {@code _UI_Model_type}, and fails without. */
    @Override
    public String getString(String key) {
        return key.replaceAll("^_UI_|_(type|feature|literal)$", "");
    }

    /** Every edit changes the text, which the root holds, and may change any label. */
    @Override
    public void notifyChanged(Notification change) {
        fireNotifyChanged(new ViewerNotification(change, change.getNotifier(), true, true));
    }

    private static boolean isListed(Object element) {
        return element instanceof Declaration
                || element instanceof NodeDeclaration
                || element instanceof RouteDeclaration;
    }

    private static String kind(Object element) {
        return element instanceof NodeDeclaration node ? node.getKeyword() : UriFragments.kind((EObject) element);
    }

    private static String names(List<NodeDeclaration> nodes) {
        return String.join(", ", nodes.stream().map(NodeDeclaration::getName).toList());
    }
}
