package org.refluo.ui.support;

import java.util.Optional;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The folder that the user chose last for each purpose. The workspace keeps them with its dialog settings. */
public final class RecentFolders {
    private RecentFolders() {}

    public static Optional<String> of(String purpose) {
        return Optional.ofNullable(settings().get(purpose));
    }

    public static void remember(String purpose, String folder) {
        settings().put(purpose, folder);
    }

    private static IDialogSettings settings() {
        return DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RecentFolders.class))
                        .getDialogSettings(),
                "folders");
    }
}
