package org.refluo.design.items;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.refluo.design.workbench.SiriusAccess;
import org.refluo.dsl.model.ModelPackage;

/** Gives every element of a model the one {@link ElementItemProvider}. */
public final class ItemFactory extends ReflectiveItemProviderAdapterFactory {
    public ItemFactory() {
        this(SiriusAccess::selection);
    }

    /** @param selection the box or edge that is selected in the diagram in front */
    public ItemFactory(Supplier<Optional<EObject>> selection) {
        reflectiveItemProviderAdapter = new ElementItemProvider(this, selection);
    }

    /** The inherited answer would claim the elements of every other language too. */
    @Override
    public boolean isFactoryForType(Object type) {
        return (type instanceof EPackage owner && owner.getNsURI().startsWith(ModelPackage.eNS_URI))
                || supportedTypes.contains(type);
    }
}
