package org.refluo.design.items;

import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.refluo.dsl.model.ModelPackage;

/** Gives every element of a model the one {@link ElementItemProvider}. */
public final class ItemFactory extends ReflectiveItemProviderAdapterFactory {
    public ItemFactory() {
        reflectiveItemProviderAdapter = new ElementItemProvider(this);
    }

    /** The inherited answer would claim the elements of every other language too. */
    @Override
    public boolean isFactoryForType(Object type) {
        return (type instanceof EPackage owner && owner.getNsURI().startsWith(ModelPackage.eNS_URI))
                || supportedTypes.contains(type);
    }
}
