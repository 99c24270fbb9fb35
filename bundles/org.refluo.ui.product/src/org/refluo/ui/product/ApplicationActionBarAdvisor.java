package org.refluo.ui.product;

import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu bar, with the platform's entries that a modeller needs. Refluo's own are contributed to its groups. */
final class ApplicationActionBarAdvisor extends ActionBarAdvisor {
    ApplicationActionBarAdvisor(IActionBarConfigurer configurer) {
        super(configurer);
    }

    /** A registered action also ties its command to what the active editor or view does for it. */
    @Override
    protected void makeActions(IWorkbenchWindow window) {
        Stream.of(
                        ActionFactory.SAVE,
                        ActionFactory.SAVE_AS,
                        ActionFactory.SAVE_ALL,
                        ActionFactory.REVERT,
                        ActionFactory.CLOSE,
                        ActionFactory.CLOSE_ALL,
                        ActionFactory.QUIT,
                        ActionFactory.UNDO,
                        ActionFactory.REDO,
                        ActionFactory.CUT,
                        ActionFactory.COPY,
                        ActionFactory.PASTE,
                        ActionFactory.DELETE,
                        ActionFactory.SELECT_ALL,
                        ActionFactory.FIND,
                        ActionFactory.RENAME,
                        ActionFactory.REFRESH,
                        ActionFactory.BACKWARD_HISTORY,
                        ActionFactory.FORWARD_HISTORY,
                        ActionFactory.RESET_PERSPECTIVE,
                        ActionFactory.PREFERENCES,
                        ActionFactory.ABOUT)
                .forEach(factory -> register(factory.create(window)));
        getAction(ActionFactory.RESET_PERSPECTIVE.getId()).setText("&Reset Layout...");
        // Its picture would be the platform's sign for a missing one.
        getAction(ActionFactory.ABOUT.getId()).setImageDescriptor(null);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        IMenuManager file = menu(bar, "&File", IWorkbenchActionConstants.M_FILE);
        group(file, "new");
        group(file, "open");
        group(file, "saving", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        group(file, "closing", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(file, IWorkbenchActionConstants.IMPORT_EXT);
        group(file, "leaving", ActionFactory.PREFERENCES, ActionFactory.QUIT);

        // Under its usual id, every text editor would add a dozen entries to it.
        IMenuManager edit = menu(bar, "&Edit", "editing");
        group(edit, "history", ActionFactory.UNDO, ActionFactory.REDO);
        group(edit, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(edit, "selection", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        group(edit, "finding", ActionFactory.FIND);
        group(edit, "assistance");

        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));

        IMenuManager view = menu(bar, "&View", "view");
        group(view, "views");
        group(view, "layout", ActionFactory.RESET_PERSPECTIVE);

        IMenuManager help = menu(bar, "&Help", IWorkbenchActionConstants.M_HELP);
        group(help, "learning");
        group(help, "product", ActionFactory.ABOUT);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager file = new ToolBarManager();
        file.add(new GroupMarker("open"));
        // Unlike the action, this stays up to date when a Sirius diagram has had a handler of its own for Save.
        file.add(new CommandContributionItem(new CommandContributionItemParameter(
                getActionBarConfigurer().getWindowConfigurer().getWindow(),
                ActionFactory.SAVE.getId(),
                ActionFactory.SAVE.getCommandId(),
                CommandContributionItem.STYLE_PUSH)));
        bar.add(new ToolBarContributionItem(file, "org.refluo.ui.product.file"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private static IMenuManager menu(IMenuManager bar, String label, String id) {
        IMenuManager menu = new MenuManager(label, id);
        bar.add(menu);
        return menu;
    }

    private void group(IMenuManager menu, String name, ActionFactory... entries) {
        menu.add(new Separator(name));
        Stream.of(entries).forEach(entry -> menu.add(getAction(entry.getId())));
    }
}
