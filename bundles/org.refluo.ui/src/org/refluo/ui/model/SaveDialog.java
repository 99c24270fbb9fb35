package org.refluo.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.refluo.ui.support.RecentFolders;
import org.refluo.ui.support.Ui;

/** Asks for a file to write, with the desktop's own dialog. */
public final class SaveDialog {
    private SaveDialog() {}

    /**
     * @param purpose under which {@link RecentFolders} keeps the folder; the first time it is that of the active model
     * @param name any words, from which the proposed file name is made
     */
    public static Optional<Path> ask(String title, String purpose, String name, String extension) {
        FileDialog dialog = new FileDialog(Ui.shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFilterPath(RecentFolders.of(purpose).orElseGet(SaveDialog::modelFolder));
        dialog.setFileName(name.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '-') + "." + extension);
        dialog.setOverwrite(true);
        Optional<Path> chosen = dialog.openDialog().map(Path::of);
        chosen.ifPresent(file -> RecentFolders.remember(purpose, dialog.getFilterPath()));
        return chosen;
    }

    private static String modelFolder() {
        return Editors.activeFile()
                .map(file -> file.resolveSibling("").toString())
                .orElse(System.getProperty("user.home"));
    }
}
