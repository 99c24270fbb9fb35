package org.refluo.ui.support;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields of a wizard's page, in a grid of three columns: label, field, button. */
public final class WizardForm {
    private static final int FIELD_WIDTH = 360;

    private WizardForm() {}

    public static Composite create(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(area);
        return area;
    }

    public static Text text(Composite form, String label, String value, Consumer<String> changed) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(2, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        text.addModifyListener(event -> changed.accept(text.getText()));
        return text;
    }

    /** A path that can be typed or browsed for. */
    public static void folder(Composite form, String label, String value, Consumer<String> changed) {
        Text text = text(form, label, value, changed);
        ((GridData) text.getLayoutData()).horizontalSpan = 1;
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(
                SWT.Selection,
                event -> Widgets.chooseFolder(form.getShell(), "Choose a Folder", text.getText())
                        .ifPresent(chosen -> text.setText(chosen.toString())));
    }

    /** Why nothing can be written to a folder, which need not exist yet. */
    public static Optional<String> faultOfFolder(String typed) {
        try {
            Path existing = Path.of(typed.strip()).normalize();
            if (!existing.isAbsolute()) {
                return Optional.of("Give the folder's whole path, or choose it with Browse.");
            }
            while (!Files.exists(existing) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            return Files.isDirectory(existing) && Files.isWritable(existing)
                    ? Optional.empty()
                    : Optional.of(existing + " is not a folder that you can write to. Choose another.");
        } catch (InvalidPathException failure) {
            return Optional.of("This is not a path: " + failure.getReason() + ".");
        }
    }
}
