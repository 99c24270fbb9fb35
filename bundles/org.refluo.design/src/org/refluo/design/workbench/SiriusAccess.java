package org.refluo.design.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.resource.ModelResourceFactory;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.ui.model.ModelFiles;

/** What the bundle asks of Sirius. */
public final class SiriusAccess {
    private SiriusAccess() {}

    /** What an element of Sirius's own models refers to; null if it has no such reference. */
    public static @Nullable EObject referenced(@Nullable EObject element, String reference) {
        if (element == null) {
            return null;
        }
        EStructuralFeature feature = element.eClass().getEStructuralFeature(reference);
        return feature != null && element.eGet(feature) instanceof EObject other ? other : null;
    }

    /** @param path the bundle's name, and the path of an {@code .odesign} file in it */
    static void register(String path) throws ReflectiveOperationException {
        Class<?> registry = coreClass("componentization.ViewpointRegistry");
        registry.getMethod("registerFromPlugin", String.class)
                .invoke(registry.getMethod("getInstance").invoke(null), path);
    }

    /** Not those that are still opening: to touch one could deadlock with the job that loads it. */
    static List<Object> sessions() throws ReflectiveOperationException {
        Class<?> manager = coreClass("session.SessionManager");
        List<Object> open = new ArrayList<>();
        for (Object session : List.copyOf((Collection<?>) manager.getMethod("getSessions")
                .invoke(manager.getField("INSTANCE").get(null)))) {
            if (Boolean.TRUE.equals(
                    coreClass("session.Session").getMethod("isOpen").invoke(session))) {
                open.add(session);
            }
        }
        return open;
    }

    /** The models of all open sessions. */
    static List<ModelResource> models() throws ReflectiveOperationException {
        List<ModelResource> models = new ArrayList<>();
        for (Object session : sessions()) {
            models.addAll(models(session));
        }
        return models;
    }

    /** It loads nothing and takes no lock, unlike the session's own list. */
    static List<ModelResource> models(Object session) throws ReflectiveOperationException {
        EditingDomain domain = (EditingDomain) coreClass("session.Session")
                .getMethod("getTransactionalEditingDomain")
                .invoke(session);
        return ModelTraversal.only(List.copyOf(domain.getResourceSet().getResources()), ModelResource.class);
    }

    /** The file of the model whose diagram or table an editor shows, even if its element is missing from the text. */
    static Optional<Path> file(IEditorPart editor) throws ReflectiveOperationException {
        return subject(editor)
                .map(element -> EcoreUtil.getURI(element).trimFragment())
                .filter(uri -> ModelFiles.EXTENSION.equalsIgnoreCase(uri.fileExtension()))
                .map(ModelResourceFactory::locate);
    }

    /** The element whose diagram or table an editor shows; empty for any other editor. */
    static Optional<EObject> subject(IEditorPart editor) throws ReflectiveOperationException {
        Class<?> type = uiClass("DialectEditor");
        if (type.isInstance(editor) && type.getMethod("getRepresentation").invoke(editor) instanceof EObject shown) {
            return Optional.ofNullable(referenced(shown, "target"));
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

    static Class<?> coreClass(String name) throws ClassNotFoundException {
        return Platform.getBundle("org.eclipse.sirius").loadClass("org.eclipse.sirius.business.api." + name);
    }
}
