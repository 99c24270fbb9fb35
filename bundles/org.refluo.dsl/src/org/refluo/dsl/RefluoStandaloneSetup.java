package org.refluo.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.refluo.dsl.model.ModelPackage;

/** Creates the Xtext services of the language, with or without OSGi. */
public class RefluoStandaloneSetup extends RefluoStandaloneSetupGenerated {
    /** Registers the language with EMF. Where the Sirius viewpoint is installed, its resource factory stays. */
    @Override
    public void register(Injector injector) {
        EPackage.Registry.INSTANCE.putIfAbsent(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("rfl", injector.getInstance(IResourceFactory.class));
        IResourceServiceProvider.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("rfl", injector.getInstance(IResourceServiceProvider.class));
    }
}
