package org.refluo.ui.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.optimization.diagnostic.ModelException;

/** Keeps slow work off the UI thread. */
public final class Background {
    /** The family of all of Refluo's jobs. */
    public static final Object FAMILY = new Object();

    private Background() {}

    /** Work that may fail for a reason that the user should read. */
    @FunctionalInterface
    public interface Work<T> {
        T get() throws RefusedEditException, IOException, CoreException;
    }

    /** A job of the family, not yet scheduled, that the user does not see. */
    public static Job job(String name, Consumer<IProgressMonitor> work) {
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                work.accept(monitor);
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        job.setSystem(true);
        job.setPriority(Job.SHORT);
        return job;
    }

    /** Does what the user asked for in a job, then uses the outcome on the UI thread or shows why there is none. */
    public static <T> void then(String title, Work<T> work, Consumer<T> use) {
        job(title, monitor -> {
                    try {
                        T outcome = work.get();
                        Ui.later(() -> use.accept(outcome));
                    } catch (RefusedEditException | IOException | CoreException | ModelException failure) {
                        Ui.refuse(title, reason(failure));
                    }
                })
                .schedule();
    }

    /** A failure in words; Java gives some faults of files no more than their path. */
    public static String reason(Exception failure) {
        if (failure instanceof AccessDeniedException denied) {
            return "You may not use " + denied.getFile() + ". Check its permissions, or choose another place.";
        } else if (failure instanceof NoSuchFileException missing) {
            return "There is no file or folder " + missing.getFile() + ". Check the path.";
        } else if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " exists already. Choose another name.";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
