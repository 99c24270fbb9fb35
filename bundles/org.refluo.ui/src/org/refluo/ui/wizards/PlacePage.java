package org.refluo.ui.wizards;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.WizardForm;

/** Asks for the name of something new, the folder to put it in, and what its model starts as. */
final class PlacePage extends WizardPage {
    private static final Pattern UNFIT_NAME = Pattern.compile("^\\.|\\.$|[/\\\\:*?\"<>|\\p{Cntrl}]");

    private final BiFunction<Path, String, Optional<String>> obstacle;
    private String name = "";
    private String folder;
    private ModelTemplate starter = ModelTemplate.EMPTY;

    /** @param obstacle why a well-formed name cannot be used in a folder, if so */
    PlacePage(String title, String description, Path folder, BiFunction<Path, String, Optional<String>> obstacle) {
        super("place", title, Icons.descriptor("banner"));
        setDescription(description);
        setPageComplete(false);
        this.folder = folder.toString();
        this.obstacle = obstacle;
    }

    /** Where new work goes unless the user says otherwise. */
    static Path usualFolder() {
        return Path.of(System.getProperty("user.home"), "Refluo");
    }

    String name() {
        return name.strip();
    }

    Path folder() {
        return Path.of(folder.strip()).normalize();
    }

    ModelTemplate starter() {
        return starter;
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = WizardForm.create(parent);
        WizardForm.text(area, "&Name:", name, typed -> check(typed, folder)).setFocus();
        WizardForm.folder(area, "&In folder:", folder, typed -> check(name, typed));
        for (ModelTemplate option : ModelTemplate.values()) {
            new Label(area, SWT.NONE).setText(option == starter ? "Start with:" : "");
            Button button = new Button(area, SWT.RADIO);
            button.setText(option.label());
            button.setSelection(option == starter);
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    starter = option;
                }
            });
            GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
        }
        setControl(area);
    }

    private void check(String typedName, String typedFolder) {
        name = typedName;
        folder = typedFolder;
        Optional<String> fault = UNFIT_NAME.matcher(name()).find()
                ? Optional.of("A name cannot start or end with a dot, or hold any of / \\ : * ? \" < > |")
                : WizardForm.faultOfFolder(folder)
                        .or(() -> name.isBlank() ? Optional.empty() : obstacle.apply(folder(), name()));
        setErrorMessage(fault.orElse(null));
        setPageComplete(!name.isBlank() && fault.isEmpty());
    }
}
