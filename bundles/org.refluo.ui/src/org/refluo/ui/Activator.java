package org.refluo.ui;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.refluo.ui.files.LayoutMoves;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.run.ResultStore;

/** Keeps models checked, and results and layouts true to them, for as long as the bundle is active. */
public final class Activator implements BundleActivator {
    private final IResourceChangeListener layouts = new LayoutMoves();

    @Override
    public void start(BundleContext context) {
        ValidationScheduler.addListener(ResultStore::compare);
        ValidationScheduler.start();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(layouts, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void stop(BundleContext context) {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(layouts);
        ValidationScheduler.stop();
    }
}
