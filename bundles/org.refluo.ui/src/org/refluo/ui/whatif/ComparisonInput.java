package org.refluo.ui.whatif;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.refluo.report.compare.ResultComparison;
import org.refluo.report.history.KeptRun;
import org.refluo.report.table.ComparisonTables;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Ui;

/** Two kept runs, read for the editor that compares them. */
public record ComparisonInput(KeptRun before, KeptRun after, ComparisonTables tables) implements IEditorInput {
    public static final String EDITOR = "org.refluo.ui.comparison";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

    /** Reads both in the background, with the names that they have now, and opens the editor. */
    static void open(KeptRun before, KeptRun after) {
        Background.then("Compare Runs", () -> read(KeptRun.open(before.file()), KeptRun.open(after.file())), input -> {
            try {
                Ui.page().openEditor(input, EDITOR);
            } catch (PartInitException failure) {
                Ui.log(failure);
            }
        });
    }

    static String time(KeptRun run) {
        return TIME.format(run.time().atZone(ZoneId.systemDefault()));
    }

    /** Its name, or else its time. */
    static String title(KeptRun run) {
        return run.name().isEmpty() ? time(run) : run.name();
    }

    private static ComparisonInput read(KeptRun before, KeptRun after) throws IOException {
        boolean alike = before.name().equals(after.name());
        return new ComparisonInput(
                before,
                after,
                new ComparisonTables(
                        new ResultComparison(before.result(), after.result()),
                        alike || before.name().isEmpty() ? "Before" : before.name(),
                        alike || after.name().isEmpty() ? "After" : after.name()));
    }

    /** The model of the later run. */
    public Path model() {
        return Path.of(after.model());
    }

    @Override
    public String getName() {
        return tables.after() + " against " + tables.before();
    }

    @Override
    public String getToolTipText() {
        return "From " + described(before) + " to " + described(after);
    }

    private static String described(KeptRun run) {
        return run.name().isEmpty() ? "the run of " + time(run) : run.name() + " (" + time(run) + ")";
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("compare");
    }

    /** It is not among the recent files, and does not open again at the next start. */
    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComparisonInput input && before.equals(input.before) && after.equals(input.after);
    }

    @Override
    public int hashCode() {
        return 31 * before.hashCode() + after.hashCode();
    }
}
