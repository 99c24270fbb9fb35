package org.refluo.ui.importing;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.importing.ImportDraft;
import org.refluo.dsl.ide.importing.RouteStarter;
import org.refluo.dsl.ide.importing.SitingStarter;
import org.refluo.dsl.ide.importing.Starter;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** The wizard's second page, which puts the new table to use. It is made anew for each table. */
final class StudyPage extends WizardPage {
    private static final int PAUSE_MILLISECONDS = 150;

    private final Supplier<ImportDraft> drafts;
    private final AtomicReference<@Nullable Runnable> wanted = new AtomicReference<>();
    private final Job job = Background.job(
            "Checking the study", monitor -> Optional.ofNullable(wanted.get()).ifPresent(Runnable::run));
    private @Nullable Fields form;
    private @Nullable FileChange change;

    /** What can be made of a table. */
    private enum Use {
        SITING("Choose the sites of &plants, at the least cost of opening and haulage"),
        RANKING("&Rank the locations by their columns"),
        ROUTE("Let a &route of the model run along the links"),
        NONE("Add only the &table");

        private final String label;

        Use(String label) {
            this.label = label;
        }

        boolean fits(ImportDraft.Imported imported) {
            boolean links = imported.table() instanceof LinksDeclaration;
            return this == ROUTE
                    ? links && !RouteStarter.routes(imported.model()).isEmpty()
                    : this != RANKING || !links;
        }
    }

    StudyPage(Supplier<ImportDraft> drafts) {
        super("study", "A First Study", null);
        setDescription("The costs and weights here are placeholders: put your own in their place. After Finish, Model >"
                + " Run solves the study, and its forms and diagram edit it.");
        this.drafts = drafts;
    }

    /** The table together with its use; empty while that is at fault or unchecked. */
    Optional<FileChange> change() {
        return Optional.ofNullable(change);
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(area);
        setControl(area);
    }

    @Override
    public void setVisible(boolean visible) {
        Composite area = (Composite) getControl();
        drafts.get()
                .result()
                .filter(imported -> visible && (form == null || form.imported != imported))
                .ifPresent(imported -> {
                    Stream.of(area.getChildren()).forEach(Control::dispose);
                    form = new Fields(area, imported);
                    area.layout(true, true);
                });
        super.setVisible(visible);
    }

    /** The controls. */
    private final class Fields {
        private final ImportDraft.Imported imported;
        private final ScrolledComposite scrolled;
        private final Text text;
        private Supplier<Starter> starter = () -> (draft, table) -> {};

        Fields(Composite area, ImportDraft.Imported imported) {
            this.imported = imported;
            Use proposed = proposed(imported);
            for (Use use : Use.values()) {
                if (use.fits(imported)) {
                    Button button = new Button(area, SWT.RADIO);
                    button.setText(use.label);
                    button.setSelection(use == proposed);
                    button.addListener(SWT.Selection, event -> {
                        if (button.getSelection()) {
                            show(use);
                        }
                    });
                }
            }
            scrolled = new ScrolledComposite(area, SWT.V_SCROLL);
            scrolled.setExpandHorizontal(true);
            scrolled.setExpandVertical(true);
            scrolled.setShowFocusedControl(true);
            GridDataFactory.fillDefaults().grab(true, false).indent(0, 8).applyTo(scrolled);
            FormRows.label(area, "What the model gains:");
            text = new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
            text.setFont(JFaceResources.getTextFont());
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(text);
            show(proposed);
        }

        private static Use proposed(ImportDraft.Imported imported) {
            if (Use.ROUTE.fits(imported)) {
                return Use.ROUTE;
            }
            return SitingStarter.proposed(imported).hasDistances(imported.model()) || !Use.RANKING.fits(imported)
                    ? Use.SITING
                    : Use.RANKING;
        }

        private void show(Use use) {
            Stream.of(scrolled.getChildren()).forEach(Control::dispose);
            Composite fields = FormRows.grid(scrolled);
            starter = switch (use) {
                case SITING -> StarterForms.siting(fields, imported, this::changed);
                case RANKING -> StarterForms.ranking(fields, imported, this::changed);
                case ROUTE -> StarterForms.route(fields, imported, this::changed);
                case NONE -> () -> (draft, table) -> {};
            };
            int height = fields.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
            scrolled.setContent(fields);
            scrolled.setMinHeight(height);
            ((GridData) scrolled.getLayoutData()).heightHint =
                    Math.min(height, scrolled.getParent().getSize().y / 2);
            scrolled.getParent().layout(true, true);
            changed();
        }

        private void changed() {
            change = null;
            setPageComplete(false);
            Starter asked = starter.get();
            wanted.set(new Runnable() {
                @Override
                public void run() {
                    try {
                        showLater(this, asked.apply(imported), null);
                    } catch (RefusedEditException refusal) {
                        showLater(this, null, refusal.reason());
                    }
                }
            });
            job.schedule(PAUSE_MILLISECONDS);
        }

        private String described(Starter.Started started) {
            return Stream.concat(
                            started.warnings().stream().map(warning -> "Warning: " + warning),
                            Stream.of(drafts.get().declaration(), started.text()))
                    .collect(Collectors.joining("\n\n"))
                    .strip();
        }

        private void showLater(Runnable asked, Starter.@Nullable Started started, @Nullable String obstacle) {
            Ui.later(() -> {
                if (wanted.get() == asked && !text.isDisposed()) {
                    change = started == null ? null : started.change();
                    text.setText(started == null ? Objects.toString(obstacle, "") : described(started));
                    boolean warns = started != null && !started.warnings().isEmpty();
                    setMessage(warns ? "The study runs, with the warnings that are shown below." : null, WARNING);
                    setErrorMessage(obstacle);
                    setPageComplete(started != null);
                }
            });
        }
    }
}
