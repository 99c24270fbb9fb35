package org.refluo.design.resource;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.scoping.ModelTraversal;

/**
 * The root of the tree that Sirius shows: a {@link Model} that also holds its text. As an attribute, the text is undone
 * and redone together with the tree.
 */
final class ModelRoot {
    private static final EAttribute TEXT = attribute("text", EcorePackage.Literals.ESTRING);
    private static final EAttribute FINGERPRINT = attribute("fingerprint", EcorePackage.Literals.ELONG);

    /**
     * The networks and location sets that have gone from the text since the session opened. Sirius would strip a
     * diagram of its references if its element left the tree, and the diagram would be lost though the text came back.
     */
    static final EReference MISSING = containment("missing");

    private static final EClass TYPE = type();

    private ModelRoot() {}

    static Model create() {
        return (Model) EcoreUtil.create(TYPE);
    }

    static String text(EObject root) {
        return Objects.toString(root.eGet(TEXT), "");
    }

    /** The one of the {@link #MISSING} that an element is or stands in. */
    static Optional<EObject> missingAround(EObject element) {
        EObject at = element;
        while (at != null && at.eContainingFeature() != MISSING) {
            at = at.eContainer();
        }
        return Optional.ofNullable(at);
    }

    static boolean isOfText(Notification change) {
        return change.getFeature() == TEXT;
    }

    /** Notes that the tree, as it is now, stands for this text. */
    static void record(EObject root, String text) {
        setIfOther(root, TEXT, text);
        setIfOther(root, FINGERPRINT, fingerprint(root));
    }

    /** False once something has changed the tree without its text. */
    static boolean isAsRecorded(EObject root) {
        return root.eClass() == TYPE && root.eGet(FINGERPRINT).equals(fingerprint(root));
    }

    private static void setIfOther(EObject root, EAttribute attribute, Object value) {
        if (!value.equals(root.eGet(attribute))) {
            root.eSet(attribute, value);
        }
    }

    private static long fingerprint(EObject element) {
        long hash = element.eClass().getName().hashCode();
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            // Sirius clears the references from what is missing to what has gone altogether.
            if (feature == TEXT || feature == FINGERPRINT || feature == MISSING) {
                continue;
            }
            hash *= 1_000_003;
            for (Object value : TreeSynchronizer.values(element, feature)) {
                hash = 1_000_003 * hash + fingerprint(element, value);
            }
        }
        return hash;
    }

    private static long fingerprint(EObject owner, Object value) {
        if (value instanceof EObject other) {
            return other.eContainer() == owner
                    ? fingerprint(other)
                    : ModelTraversal.nameOf(other).hashCode();
        }
        return value.toString().hashCode();
    }

    private static EAttribute attribute(String name, EDataType type) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(name);
        attribute.setEType(type);
        return attribute;
    }

    private static EReference containment(String name) {
        EReference reference = EcoreFactory.eINSTANCE.createEReference();
        reference.setName(name);
        reference.setEType(ModelPackage.Literals.DECLARATION);
        reference.setContainment(true);
        reference.setUpperBound(EStructuralFeature.UNBOUNDED_MULTIPLICITY);
        return reference;
    }

    private static EClass type() {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName("ModelFile");
        type.getESuperTypes().add(ModelPackage.Literals.MODEL);
        type.getEStructuralFeatures().add(TEXT);
        type.getEStructuralFeatures().add(FINGERPRINT);
        type.getEStructuralFeatures().add(MISSING);
        EPackage owner = EcoreFactory.eINSTANCE.createEPackage();
        owner.setName("modelfile");
        owner.setNsPrefix("modelfile");
        owner.setNsURI(ModelPackage.eNS_URI + "-file");
        owner.getEClassifiers().add(type);
        EPackage.Registry.INSTANCE.put(owner.getNsURI(), owner);
        return type;
    }
}
