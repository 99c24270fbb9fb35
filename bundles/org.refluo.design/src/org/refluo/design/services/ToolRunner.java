package org.refluo.design.services;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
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

    /** Does nothing for an element that an earlier step of the same command has deleted. */
    public void edit(EObject element, ModelResource.Edit edit) {
        run(element, resource -> resource.edit(edit));
    }

    void run(EObject element, Work work) {
        Optional<ModelResource> resource = ModelResource.of(element);
        if (resource.isEmpty()) {
            return;
        }
        try {
            Optional<String> obstacle = resource.get().obstacle(element);
            if (obstacle.isPresent()) {
                throw new RefusedEditException(obstacle.get());
            }
            work.on(resource.get());
        } catch (RefusedEditException refusal) {
            user.accept(refusal.reason());
        }
    }
}
