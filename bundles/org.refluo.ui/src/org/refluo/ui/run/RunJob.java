package org.refluo.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.run.ModelRunner;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.result.ModelResult;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.ProblemsView;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** One run of a model. Its progress is the best plan so far and the gap. */
final class RunJob extends Job implements PlanMonitor {
    private final RunService service;
    private final Path file;
    private final @Nullable String only;
    private final PlanSettings settings;
    private final AtomicBoolean told = new AtomicBoolean();
    private volatile IProgressMonitor monitor = new NullProgressMonitor();
    private volatile boolean stopped;
    private volatile String progress;

    RunJob(RunService service, Path file, @Nullable String only, PlanSettings settings) {
        super("Running " + (only == null ? ModelFiles.title(file) : only));
        this.service = service;
        this.file = file;
        this.only = only;
        this.settings = settings;
        progress = getName() + " ...";
    }

    void stop() {
        stopped = true;
    }

    String progress() {
        return isCancelled() ? "Stopping with the best plan found ..." : progress;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Background.FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor jobMonitor) {
        monitor = jobMonitor;
        jobMonitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        Runnable use = () -> {};
        try {
            use = outcome(ValidationScheduler.read(file).model());
        } catch (ModelException failure) {
            Ui.refuse("Run", Background.reason(failure));
        } catch (OutOfMemoryError full) {
            Ui.refuse("Run", "The run needs more memory. Start Refluo with REFLUO_JAVA_OPTS=-Xmx8g, or more.");
        } finally {
            Runnable finish = use;
            Ui.later(() -> service.ended(this, finish));
        }
        return Status.OK_STATUS;
    }

    @Override
    public void progress(Progress step) {
        preparing(step.describe());
    }

    @Override
    public void preparing(String step) {
        progress = step;
        monitor.subTask(progress);
        if (told.compareAndSet(false, true)) {
            Ui.later(() -> {
                told.set(false);
                service.changed();
            });
        }
    }

    @Override
    public boolean isCancelled() {
        return stopped || monitor.isCanceled();
    }

    /** What to do on the UI thread when the run has ended. */
    private Runnable outcome(LoadedModel model) {
        LoadedModel routed = model.withRoads(this);
        if (model.hasErrors() && routed.hasErrors()) {
            return () -> refuse(routed.diagnostics());
        }
        ModelResult result = ModelRunner.run(routed, only, settings, this);
        List<Diagnostic> findings = RunMarkers.of(result, model.diagnostics());
        return () -> {
            service.publish(result, routed, findings);
            if (result.hasErrors()) {
                refuse(result.diagnostics());
            } else if (ResultSelection.in(result).isEmpty()) {
                Ui.refuse(
                        "Run",
                        ModelFiles.title(file) + " has nothing to run yet. Add a ranking, or a plan such as\n\n"
                                + "plan Cheapest of MyNetwork { minimize cost }");
            }
        };
    }

    private void refuse(List<Diagnostic> diagnostics) {
        List<Diagnostic> errors =
                diagnostics.stream().filter(Diagnostic::isError).toList();
        Ui.show(ProblemsView.ID, IWorkbenchPage.VIEW_VISIBLE);
        Editors.reveal(errors.get(0).origin());
        Ui.refuse(
                "Run",
                ModelFiles.title(file) + " has " + Phrases.count(errors.size(), "error") + " to mend"
                        + (errors.size() > 1 ? ". The first:" : ":") + "\n\n"
                        + errors.get(0).message());
    }
}
