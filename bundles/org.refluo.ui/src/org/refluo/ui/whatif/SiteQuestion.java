package org.refluo.ui.whatif;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.refluo.dsl.ide.edit.SiteEdits;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.SiteReversal;
import org.refluo.report.summary.WhatIfWording;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunPreferences;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** Answers why a site is open or closed, by solving the run again with that decision reversed. The model is not changed. */
final class SiteQuestion extends Job {
    private final ResultStore results = Services.get(ResultStore.class);
    private final PlanSettings settings = RunPreferences.settings();
    private final ResultSelection.OfPlan choice;
    private final CandidateState site;
    private final Optional<LoadedModel> model;

    SiteQuestion(ResultSelection.OfPlan choice, CandidateState site) {
        super((site.open() ? "Why " : "Why not ") + site.name() + "?");
        this.choice = choice;
        this.site = site;
        model = results.modelOf(choice.result());
    }

    /** A solve that takes a while shows its progress, and can be cancelled. */
    void ask() {
        setUser(true);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Background.FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try {
            choice.plan().whatIfs().of(choice.run()).siteValues().stream()
                    .filter(known -> known.decision().equals(site))
                    .findFirst()
                    .or(() -> model.map(loaded -> solve(loaded, monitor)))
                    .filter(answer -> !monitor.isCanceled())
                    .ifPresent(answer -> Ui.later(() -> tell(answer)));
        } catch (ModelException refusal) {
            Ui.refuse(getName(), Background.reason(refusal));
        }
        return Status.OK_STATUS;
    }

    private SiteReversal solve(LoadedModel loaded, IProgressMonitor monitor) {
        return Plans.reverse(
                loaded.plan(choice.name()), choice.plan(), choice.run(), site, settings, new PlanMonitor() {
                    @Override
                    public void progress(Progress step) {
                        monitor.subTask(step.describe());
                    }

                    @Override
                    public boolean isCancelled() {
                        return monitor.isCanceled();
                    }
                });
    }

    private void tell(SiteReversal answer) {
        String words = WhatIfWording.reversal(choice.plan(), choice.run(), answer)
                + (results.isStale(choice.result().file())
                        ? "\n\nThis holds for the model as it was run. It has changed since."
                        : "");
        String[] buttons = answer.objective() == null
                ? new String[] {"OK"}
                : new String[] {"OK", site.open() ? "&Keep It Closed" : "&Keep It Open"};
        if (MessageDialog.open(
                        MessageDialog.INFORMATION, Ui.shell(), getName(), Actions.literal(words), SWT.NONE, buttons)
                == 1) {
            new SiteMenu(choice, site).choose(site.open() ? SiteEdits.Choice.CLOSED : SiteEdits.Choice.OPEN);
        }
    }
}
