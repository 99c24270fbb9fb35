package org.refluo.ui.whatif;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.refluo.dsl.ide.text.Change;
import org.refluo.optimization.decision.Phrases;
import org.refluo.report.history.KeptRun;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.SaveDialog;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.run.RunHistory;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Ui;

/** What can be done with the kept runs that are selected. */
final class KeptRunActions {
    private final RunHistory history;
    private final IAction compare = Actions.of("&Compare", Icons.descriptor("compare"), this::compare);
    private final IAction name = Actions.of("&Name...", this::askForName);
    private final IAction export = Actions.of("&Export...", Icons.descriptor("export"), this::export);
    private final IAction delete = Actions.of("&Delete...", this::askToDelete);
    private final IAction report = Actions.of("Open Its &Report", this::openReport);
    private final IAction restore = Actions.of("Restore Its Model &Text", this::restore);
    private List<KeptRun> selected = List.of();
    private List<KeptRun> pair = List.of();

    KeptRunActions(RunHistory history) {
        this.history = history;
        select(List.of(), List.of());
    }

    /** @param all the newest first; a single run is compared with the one before it among them */
    void select(List<KeptRun> runs, List<KeptRun> all) {
        selected = runs;
        pair = runs.size() == 1
                ? before(runs.get(0), all)
                        .map(before -> List.of(before, runs.get(0)))
                        .orElse(List.of())
                : runs.stream().sorted(Comparator.comparing(KeptRun::time)).toList();
        compare.setEnabled(pair.size() == 2);
        List.of(name, export, report, restore).forEach(action -> action.setEnabled(runs.size() == 1));
        delete.setEnabled(!runs.isEmpty());
    }

    /** Those that have a button. */
    List<IAction> main() {
        return List.of(compare, name, export, delete);
    }

    IAction name() {
        return name;
    }

    IAction delete() {
        return delete;
    }

    void fill(IMenuManager menu) {
        List.of(compare, report, restore).forEach(menu::add);
        menu.add(new Separator());
        List.of(name, export, delete).forEach(menu::add);
    }

    void compare() {
        if (pair.size() == 2) {
            ComparisonInput.open(pair.get(0), pair.get(1));
        }
    }

    private static Optional<KeptRun> before(KeptRun run, List<KeptRun> all) {
        return all.stream()
                .filter(other -> other.model().equals(run.model())
                        && other.time().isBefore(run.time())
                        && !Collections.disjoint(other.declarations(), run.declarations()))
                .findFirst();
    }

    private void askForName() {
        KeptRun run = selected.get(0);
        InputDialog dialog = new InputDialog(
                Ui.shell(), "Name Run", "A run with a name is kept until you delete it.", run.name(), null);
        if (dialog.open() == Window.OK) {
            history.rename(run, dialog.getValue());
        }
    }

    private void askToDelete() {
        List<KeptRun> runs = selected;
        String which = runs.size() == 1
                ? "the run " + Phrases.quoted(ComparisonInput.title(runs.get(0)))
                : runs.size() + " runs";
        String question = Actions.literal("Delete " + which + "? This cannot be undone.");
        if (MessageDialog.open(
                        MessageDialog.CONFIRM, Ui.shell(), "Delete Runs", question, SWT.NONE, "&Delete", "Cancel")
                == 0) {
            runs.forEach(history::delete);
        }
    }

    private void export() {
        KeptRun run = selected.get(0);
        SaveDialog.ask("Export Run", "runs", ComparisonInput.title(run), "zip")
                .ifPresent(file -> Background.then(
                        "Export Run",
                        () -> {
                            run.export(file);
                            return file;
                        },
                        ModelFiles::refresh));
    }

    private void openReport() {
        KeptRun run = selected.get(0);
        Background.then("Open Report", () -> temporary(run.report()), Editors::launch);
    }

    private static Path temporary(String page) throws IOException {
        Path file = Files.createTempFile("refluo-report-", ".html");
        file.toFile().deleteOnExit();
        return Files.writeString(file, page, StandardCharsets.UTF_8);
    }

    /** As an edit, which Undo takes back. Imports and data stay as they are. */
    private void restore() {
        KeptRun run = selected.get(0);
        Path model = Path.of(run.model());
        Background.then(
                "Restore Model Text",
                () -> {
                    String now = ValidationScheduler.read(model).text();
                    return Change.of("Restore Model Text", model, now, ChangeApplier.difference(now, run.modelText()));
                },
                change -> {
                    if (ChangeApplier.applyOrExplain(change)) {
                        Editors.open(model);
                    }
                });
    }
}
