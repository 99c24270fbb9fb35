package org.refluo.design;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The diagrams, boxes and edges of Sirius, as far as their references go. */
final class Views {
    private Views() {}

    static EObject diagram(String... layers) {
        List<EClass> named = Stream.of(layers)
                .map(name -> {
                    EClass layer = EcoreFactory.eINSTANCE.createEClass();
                    layer.setName(name);
                    return layer;
                })
                .toList();
        return referringTo(Map.of("activatedLayers", named));
    }

    static EObject box(EObject shown) {
        return referringTo(Map.of("target", shown));
    }

    static EObject edge(EObject route, EObject from, EObject to) {
        return referringTo(Map.of("target", route, "sourceNode", box(from), "targetNode", box(to)));
    }

    private static EObject referringTo(Map<String, Object> references) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
        references.forEach((name, target) -> {
            EReference reference = EcoreFactory.eINSTANCE.createEReference();
            reference.setName(name);
            reference.setEType(EcorePackage.Literals.EOBJECT);
            reference.setUpperBound(target instanceof List ? EStructuralFeature.UNBOUNDED_MULTIPLICITY : 1);
            type.getEStructuralFeatures().add(reference);
        });
        EObject view = EcoreUtil.create(type);
        references.forEach((name, target) -> view.eSet(type.getEStructuralFeature(name), target));
        return view;
    }
}
