package org.refluo.design.services;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.refluo.design.resource.ModelResource;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.ui.support.Ui;

/** Runs a tool on an element's file. A refusal goes to the user, where Sirius would only log an exception. */
public record ToolRunner(Consumer<String> user) {
    public static final ToolRunner WITH_DIALOGS = new ToolRunner(reason -> Ui.refuse("Refluo", reason));

    /** What a tool does. */
    @FunctionalInterface
    interface Work {
        void on(ModelResource resource) throws RefusedEditException;
    }

    /** Changes a file from outside the tools of Sirius, as one step of its session's undo history. */
    public static void asCommand(EObject element, String label, Runnable work) {
        ChangeCommand command = new ChangeCommand(EcoreUtil.getRootContainer(element)) {
            @Override
            protected void doExecute() {
                work.run();
            }
        };
        command.setLabel(label);
        AdapterFactoryEditingDomain.getEditingDomainFor(element)
                .getCommandStack()
                .execute(command);
    }

    /** Does nothing for an element that an earlier step of the same command has deleted. */
    public void edit(EObject element, ModelResource.Edit edit) {
        run(element, resource -> resource.edit(edit));
    }

    void run(EObject element, Work work) {
        Optional<ModelResource> resource = ModelResource.of(element);
        try {
            if (resource.isPresent()) {
                work.on(resource.get());
            }
        } catch (RefusedEditException refusal) {
            user.accept(refusal.reason());
        }
    }
}
