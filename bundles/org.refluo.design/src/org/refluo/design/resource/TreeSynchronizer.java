package org.refluo.design.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.ModelFactory;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;

/**
 * Makes the tree that Sirius shows equal to that of a text, keeping every element that is still there, since a
 * diagram's layout hangs on them. It differs in two ways: subsets and locations from a data file or a panel have rows, and references into
 * other files stay unset, so that nothing depends on the order in which a session loads its files.
 */
final class TreeSynchronizer {
    private static final List<Class<? extends EObject>> RENAMED_IN_PLACE =
            List.of(NetworkDeclaration.class, LocationsDeclaration.class, NodeDeclaration.class);

    private final ModelSnapshot reading;
    private final Map<EObject, EObject> mirrored = new HashMap<>();

    private TreeSynchronizer(ModelSnapshot reading) {
        this.reading = reading;
    }

    static void update(Model shown, ModelSnapshot reading) {
        TreeSynchronizer mirror = new TreeSynchronizer(reading);
        List<EObject> subjects = shown.eContents().stream()
                .filter(element -> element instanceof NetworkDeclaration || element instanceof LocationsDeclaration)
                .toList();
        mirror.copy(reading.model().root(), shown);
        mirror.mirrored.forEach(mirror::link);
        set(
                shown,
                ModelRoot.MISSING,
                subjects.stream()
                        .filter(subject -> !shown.getElements().contains(subject))
                        .toList());
    }

    /** A feature's values as a list, whether it has one or many. */
    static List<?> values(EObject element, EStructuralFeature feature) {
        Object value = element.eGet(feature);
        if (value instanceof List<?> list) {
            return list;
        }
        return value == null ? List.of() : List.of(value);
    }

    private void copy(EObject parsed, EObject shown) {
        mirrored.put(parsed, shown);
        parsed.eClass().getEAllAttributes().forEach(attribute -> set(shown, attribute, values(parsed, attribute)));
        for (EReference containment : parsed.eClass().getEAllContainments()) {
            List<EObject> wanted = children(parsed, containment);
            List<EObject> present = ModelTraversal.only(values(shown, containment), EObject.class);
            Map<String, EObject> known = shown instanceof Model
                    ? UriFragments.steps(ModelTraversal.only(values(shown, ModelRoot.MISSING), EObject.class))
                    : new LinkedHashMap<>();
            if (UriFragments.steps(wanted).keySet().stream().noneMatch(known::containsKey)) {
                RENAMED_IN_PLACE.forEach(kind -> followRename(wanted, present, kind));
            }
            known.putAll(UriFragments.steps(present));
            Map<String, EObject> steps = UriFragments.steps(wanted);
            List<EObject> spare = known.entrySet().stream()
                    .filter(entry -> !steps.containsKey(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .collect(Collectors.toCollection(ArrayList::new));
            List<EObject> children = new ArrayList<>();
            steps.forEach((step, child) -> {
                EObject counterpart = known.containsKey(step) ? known.get(step) : spareOrNew(child, spare);
                copy(child, counterpart);
                children.add(counterpart);
            });
            set(shown, containment, children);
        }
    }

    /** A route that has lost its first arrow, and with it its address, is known by the arrows that remain. */
    private static EObject spareOrNew(EObject parsed, List<EObject> spare) {
        if (parsed instanceof RouteDeclaration route) {
            for (RouteDeclaration old : ModelTraversal.only(spare, RouteDeclaration.class)) {
                if (overlap(route.getOrigins(), old.getOrigins())
                        && overlap(route.getDestinations(), old.getDestinations())) {
                    spare.remove(old);
                    return old;
                }
            }
        }
        return EcoreUtil.create(parsed.eClass());
    }

    private static boolean overlap(List<NodeDeclaration> some, List<NodeDeclaration> others) {
        return some.stream()
                .anyMatch(
                        one -> others.stream().anyMatch(other -> other.getName().equals(one.getName())));
    }

    private List<EObject> children(EObject parsed, EReference containment) {
        if (containment == ModelPackage.Literals.LOCATIONS_DECLARATION__ROWS
                && parsed instanceof LocationsDeclaration locations
                && (locations.isSubset()
                        || !locations.getFiles().isEmpty()
                        || !locations.getJudges().isEmpty())) {
            return reading.table(locations).sites().stream()
                    .map(TreeSynchronizer::row)
                    .toList();
        }
        return ModelTraversal.only(values(parsed, containment), EObject.class);
    }

    private static EObject row(String site) {
        LocationRow row = ModelFactory.eINSTANCE.createLocationRow();
        row.setName(site);
        return row;
    }

    /** Where just one name has given way to another, in the same place among its kind, that is a rename. */
    private static void followRename(List<EObject> wanted, List<EObject> present, Class<? extends EObject> kind) {
        List<String> names = ModelTraversal.only(wanted, kind).stream()
                .map(ModelTraversal::nameOf)
                .toList();
        List<? extends EObject> old = ModelTraversal.only(present, kind);
        if (names.size() != old.size()) {
            return;
        }
        List<Integer> differing = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            if (!names.get(index).equals(ModelTraversal.nameOf(old.get(index)))) {
                differing.add(index);
            }
        }
        if (differing.size() == 1) {
            EObject renamed = old.get(differing.get(0));
            renamed.eSet(renamed.eClass().getEStructuralFeature("name"), names.get(differing.get(0)));
        }
    }

    private void link(EObject parsed, EObject shown) {
        for (EReference reference : parsed.eClass().getEAllReferences()) {
            if (!reference.isContainment()) {
                set(
                        shown,
                        reference,
                        values(parsed, reference).stream()
                                .map(mirrored::get)
                                .filter(Objects::nonNull)
                                .toList());
            }
        }
    }

    /** Touches nothing that is right already, as each touch would mark the session as changed. */
    @SuppressWarnings("unchecked")
    private static void set(EObject shown, EStructuralFeature feature, List<?> values) {
        if (values(shown, feature).equals(values)) {
            return;
        }
        if (feature.isMany()) {
            ECollections.setEList((EList<Object>) shown.eGet(feature), values);
        } else {
            shown.eSet(feature, values.isEmpty() ? null : values.get(0));
        }
    }
}
