package org.refluo.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.syntax.SourceFile;

/** Ways through the tree of a model. */
public final class ModelTraversal {
    private ModelTraversal() {}

    /** The nearest element of a type around an element, or the element itself. */
    public static <T> @Nullable T enclosing(@Nullable EObject element, Class<T> type) {
        EObject at = element;
        while (at != null && !type.isInstance(at)) {
            at = at.eContainer();
        }
        return type.cast(at);
    }

    public static <T> List<T> only(List<?> elements, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Object element : elements) {
            if (type.isInstance(element)) {
                found.add(type.cast(element));
            }
        }
        return found;
    }

    /** The elements of a type in a subtree, its root included, in the order of the text. */
    public static <T> List<T> within(EObject root, Class<T> type) {
        List<EObject> all = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(all::add);
        return only(all, type);
    }

    /** Empty for an element that has none, or whose name is missing. */
    public static String nameOf(EObject element) {
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        return name == null ? "" : Objects.toString(element.eGet(name), "");
    }

    /** The name that a row of judgments or ratings begin with, as it is written, whether or not it means anything. */
    public static String subjectOf(EObject element) {
        EStructuralFeature criterion = element.eClass().getEStructuralFeature("criterion");
        return criterion == null
                ? nameOf(element)
                : SourceFile.namesOf(element, criterion).stream().findFirst().orElse("");
    }

    /** What a message calls an element: {@code parameter}, {@code location set}, {@code facility}. */
    public static String kindOf(EObject element) {
        return element instanceof NodeDeclaration node
                ? node.getKeyword()
                : kindOf(element.eClass().getInstanceClass());
    }

    public static String kindOf(Class<?> type) {
        String word = type.getSimpleName().replace("Declaration", "").replace("Row", "");
        return switch (word) {
            case "Locations" -> "location set";
            case "Links" -> "table of links";
            case "RouteName" -> "route";
            case "Weights" -> "set of weights";
            case "Ratings" -> "column of ratings";
            case "Site" -> "location";
            default -> word.toLowerCase(Locale.ROOT);
        };
    }

    /** The kind with its article: {@code an indicator}. */
    public static String aKindOf(EObject element) {
        String kind = kindOf(element);
        return ("aeiou".indexOf(kind.charAt(0)) >= 0 ? "an " : "a ") + kind;
    }
}
