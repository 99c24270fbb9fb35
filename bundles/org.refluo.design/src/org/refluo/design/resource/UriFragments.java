package org.refluo.design.resource;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;

/**
 * The addresses under which an {@code .aird} file knows the elements of a model, such as {@code
 * /network:Istanbul/node:Shredder}. They go by names, because positions would bind a diagram's boxes to other nodes as
 * soon as the text changes. Users' files hold them, so their form must stay.
 */
public final class UriFragments {
    private final Map<String, EObject> elements = new HashMap<>();
    private final Map<EObject, String> fragments = new HashMap<>();

    UriFragments(EObject root) {
        add(root, "");
    }

    /** For a declaration, its keyword. */
    public static String kind(EObject element) {
        return element.eClass().getName().replace("Declaration", "").toLowerCase(Locale.ROOT);
    }

    @Nullable
    EObject element(String fragment) {
        return elements.get(fragment);
    }

    @Nullable
    String of(EObject element) {
        return fragments.get(element);
    }

    /** Whether each element that both know has the same address in both. */
    boolean agreesWith(UriFragments other) {
        return fragments.entrySet().stream()
                .allMatch(known -> other.fragments
                        .getOrDefault(known.getKey(), known.getValue())
                        .equals(known.getValue()));
    }

    /** The last step of each one's address, in their order. A second of the same name gets {@code ~2}. */
    static Map<String, EObject> steps(List<? extends EObject> siblings) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, EObject> steps = new LinkedHashMap<>();
        for (EObject sibling : siblings) {
            String step = kind(sibling) + name(sibling);
            int count = counts.merge(step, 1, Integer::sum);
            steps.put(count == 1 ? step : step + "~" + count, sibling);
        }
        return steps;
    }

    private void add(EObject element, String path) {
        String fragment = path.isEmpty() ? "/" : path;
        elements.put(fragment, element);
        fragments.put(element, fragment);
        steps(element.eContents()).forEach((step, child) -> add(child, path + "/" + step));
    }

    /** A route goes by its first arrow, which stays when ends are added to it. */
    private static String name(EObject element) {
        if (element instanceof RouteDeclaration route) {
            return first(route.getOrigins()) + first(route.getDestinations());
        }
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        return name == null ? "" : ":" + URLEncoder.encode(String.valueOf(element.eGet(name)), StandardCharsets.UTF_8);
    }

    private static String first(List<NodeDeclaration> ends) {
        return ends.isEmpty() ? ":" : name(ends.get(0));
    }
}
