package org.refluo.design.workbench;

import org.refluo.ui.support.Ui;

/** Sirius makes one of these as it gathers the installed viewpoints. */
public final class ViewpointRegistration {
    public ViewpointRegistration() throws ReflectiveOperationException {
        SiriusAccess.register("org.refluo.design/description/refluo.odesign");
        RepresentationRefresher.start();
        Ui.later(TextHandover::start);
    }
}
