package org.refluo.design.resource;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;

/** The undo history of the session that an element is in. */
public final class SessionCommands {
    private SessionCommands() {}

    /** Changes a file from outside the tools of Sirius, as one step of the history. */
    public static void execute(EObject element, String label, Runnable work) {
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

    /**
     * Empties the history once the text has changed elsewhere. Each of its steps holds a whole text, so undoing one
     * would take that change away too. Call it between commands.
     */
    static void flush(EObject element) {
        EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(element);
        if (domain != null) {
            domain.getCommandStack().flush();
        }
    }
}
