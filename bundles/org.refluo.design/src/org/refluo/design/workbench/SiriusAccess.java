package org.refluo.design.workbench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ui.IEditorPart;

/** What the bundle asks of Sirius. */
final class SiriusAccess {
    private SiriusAccess() {}

    /** @param path the bundle's name, and the path of an {@code .odesign} file in it */
    static void register(String path) throws ReflectiveOperationException {
        Class<?> registry = coreClass("componentization.ViewpointRegistry");
        registry.getMethod("registerFromPlugin", String.class)
                .invoke(registry.getMethod("getInstance").invoke(null), path);
    }

    /** The semantic resources of all open sessions. */
    static List<Object> resources() throws ReflectiveOperationException {
        Class<?> manager = coreClass("session.SessionManager");
        List<Object> resources = new ArrayList<>();
        for (Object session : (Collection<?>) manager.getMethod("getSessions")
                .invoke(manager.getField("INSTANCE").get(null))) {
            resources.addAll((Collection<?>) coreClass("session.Session")
                    .getMethod("getSemanticResources")
                    .invoke(session));
        }
        return resources;
    }

    /** The element whose diagram or table an editor shows; empty for any other editor. */
    static Optional<EObject> subject(IEditorPart editor) throws ReflectiveOperationException {
        Class<?> type = uiClass("DialectEditor");
        if (type.isInstance(editor) && type.getMethod("getRepresentation").invoke(editor) instanceof EObject shown) {
            EStructuralFeature target = shown.eClass().getEStructuralFeature("target");
            return Optional.ofNullable(target == null ? null : (EObject) shown.eGet(target));
        }
        return Optional.empty();
    }

    static void refresh(IEditorPart editor) throws ReflectiveOperationException {
        Class<?> manager = uiClass("DialectUIManager");
        manager.getMethod("refreshEditor", uiClass("DialectEditor"), IProgressMonitor.class)
                .invoke(manager.getField("INSTANCE").get(null), editor, new NullProgressMonitor());
    }

    private static Class<?> uiClass(String name) throws ClassNotFoundException {
        return Platform.getBundle("org.eclipse.sirius.ui")
                .loadClass("org.eclipse.sirius.ui.business.api.dialect." + name);
    }

    private static Class<?> coreClass(String name) throws ClassNotFoundException {
        return Platform.getBundle("org.eclipse.sirius").loadClass("org.eclipse.sirius.business.api." + name);
    }
}
