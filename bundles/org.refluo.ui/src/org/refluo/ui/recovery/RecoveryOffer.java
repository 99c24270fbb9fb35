package org.refluo.ui.recovery;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.refluo.report.files.AtomicFiles;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.TextBuffers;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** Asks what to do with the texts that were unsaved when Refluo last ended. Restoring overwrites no file. */
public final class RecoveryOffer {
    private static final String TITLE = "Restore Unsaved Work";
    private static final int RESTORE = 0;
    private static final int DISCARD = 1;
    private static final int MOST_LISTED = 12;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

    private final RecoveryJournal journal;

    /** @param remark what has happened to the file since; empty if nothing */
    private record Leftover(Path stored, UnsavedCopy copy, String remark) {}

    public RecoveryOffer(RecoveryJournal journal) {
        this.journal = journal;
    }

    /** Looks in the background, and asks only if it finds something. */
    public void make() {
        Background.then(TITLE, this::find, leftovers -> {
            if (!leftovers.isEmpty()) {
                ask(leftovers);
            }
        });
    }

    /** The oldest first, so that of two copies of one file the later is restored last, and Undo leads to the earlier. */
    private List<Leftover> find() throws IOException {
        List<Leftover> found = new ArrayList<>();
        for (Path stored : journal.leftovers()) {
            try {
                UnsavedCopy copy = UnsavedCopy.read(stored);
                found.add(new Leftover(stored, copy, remark(copy)));
            } catch (IOException unreadable) {
                Ui.refuse(
                        TITLE,
                        "This Refluo cannot read the unsaved work in " + stored
                                + ". Start the release that wrote it, or take the text out of that file and delete it.");
            }
        }
        found.sort(Comparator.comparing(leftover -> leftover.copy().time()));
        return found;
    }

    private static String remark(UnsavedCopy copy) {
        if (!Files.exists(copy.file())) {
            return "; the file is gone, and will be made again";
        }
        return copy.file().toFile().lastModified() > copy.time().toEpochMilli() ? "; the file has changed since" : "";
    }

    private void ask(List<Leftover> leftovers) {
        String list = leftovers.stream()
                .limit(MOST_LISTED)
                .map(one -> one.copy().file() + "\n    "
                        + TIME.format(one.copy().time().atZone(ZoneId.systemDefault())) + one.remark())
                .collect(Collectors.joining("\n"));
        String more = leftovers.size() > MOST_LISTED ? "\nand " + (leftovers.size() - MOST_LISTED) + " more" : "";
        String message = "Refluo ended before these changes were saved:\n\n" + list + more
                + "\n\nRestore opens them unsaved, and Undo leads back to what each file holds.";
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                Ui.shell(),
                TITLE,
                message.replace("&", "&&"),
                SWT.NONE,
                "&Restore",
                "&Discard",
                "Ask &Next Time");
        for (Leftover leftover : leftovers) {
            try {
                if (answer == RESTORE) {
                    restore(leftover.copy());
                }
                // A restored text is given up only once this start has a copy of its own.
                if (answer == DISCARD || (answer == RESTORE && journal.update())) {
                    Files.deleteIfExists(leftover.stored());
                }
            } catch (IOException failure) {
                Ui.refuse(
                        TITLE,
                        Background.reason(failure) + "\nThe unsaved text is still in " + leftover.stored() + ".");
            }
        }
    }

    private static void restore(UnsavedCopy copy) throws IOException {
        if (!Files.exists(copy.file())) {
            AtomicFiles.write(copy.file(), copy.text().getBytes(StandardCharsets.UTF_8));
        }
        if (Editors.opensAsGrid(copy.file())) {
            Editors.show(copy.file());
        } else {
            Editors.open(copy.file());
        }
        IDocument text = TextBuffers.of(copy.file())
                .map(ITextFileBuffer::getDocument)
                .orElseThrow(() -> new IOException(copy.file() + " could not be opened as text."));
        ChangeApplier.apply(text, ChangeApplier.difference(text.get(), copy.text()));
    }
}
