package org.refluo.design.resource;

import java.util.EventObject;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;

/**
 * Empties a session's undo history once the text has changed elsewhere. Each step of the history holds a whole text,
 * so undoing one would take that change away too. It stays a listener, as none may be removed while it is called.
 */
final class HistoryFlush implements CommandStackListener {
    private @Nullable CommandStack stack;
    private volatile boolean due;

    /** When the command that is under way has ended, or else the next. */
    void afterThisCommand(EObject element) {
        EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(element);
        if (stack == null && domain != null) {
            stack = domain.getCommandStack();
            stack.addCommandStackListener(this);
        }
        due = stack != null;
    }

    @Override
    public void commandStackChanged(EventObject event) {
        if (due && stack != null) {
            due = false;
            stack.flush();
        }
    }
}
