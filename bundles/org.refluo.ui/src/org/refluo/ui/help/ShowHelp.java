package org.refluo.ui.help;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.HelpTopic;

/** Opens the manual at the page that is named after the class in plugin.xml, or else at its contents. */
public final class ShowHelp extends AbstractHandler implements IExecutableExtension {
    private @Nullable String page;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, @Nullable Object data) {
        page = data instanceof String name ? name : null;
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (page == null) {
            HelpView.showContents();
        } else {
            HelpView.show(List.of(new HelpTopic(page, "")));
        }
        return null;
    }
}
