package org.refluo.ui.run;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.solver.SolverChoice;

/** What {@code refluo run} takes as {@code --solver}, {@code --gap} and {@code --time-limit}. */
public final class RunPreferences extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final String SOLVER = "solver";
    private static final String GAP = "gapPercent";
    private static final String SECONDS = "seconds";

    public RunPreferences() {
        super(GRID);
    }

    public static PlanSettings settings() {
        IPreferenceStore store = store();
        SolverChoice solver = Stream.of(SolverChoice.values())
                .filter(choice -> choice.name().equals(store.getString(SOLVER)))
                .findFirst()
                .orElse(SolverChoice.AUTO);
        return new PlanSettings(
                solver,
                number(store.getString(GAP)).map(percent -> percent / 100).orElse(null),
                number(store.getString(SECONDS)).orElse(null));
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(store());
        setDescription("For every plan. Where a field is empty, the plan's own option holds.");
    }

    @Override
    protected void createFieldEditors() {
        String[][] solvers = {
            {"Automatic", SolverChoice.AUTO.name()},
            {"HiGHS", SolverChoice.HIGHS.name()},
            {"ojAlgo", SolverChoice.OJALGO.name()}
        };
        addField(new ComboFieldEditor(SOLVER, "&Solver:", solvers, getFieldEditorParent()));
        addNumber(GAP, "&Gap (%):", "The gap is a number from 0 to 100, such as 0.5.", gap -> gap <= 100);
        addNumber(SECONDS, "&Time limit (s):", "The time limit is a number above 0, such as 60.", time -> time > 0);
    }

    private void addNumber(String key, String label, String rule, Predicate<Double> allowed) {
        StringFieldEditor field = new StringFieldEditor(key, label, getFieldEditorParent()) {
            @Override
            protected boolean doCheckState() {
                return getStringValue().isBlank()
                        || number(getStringValue()).filter(allowed).isPresent();
            }
        };
        field.setErrorMessage(rule);
        addField(field);
    }

    private static IPreferenceStore store() {
        return new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.refluo.ui");
    }

    private static Optional<Double> number(String text) {
        return Optional.of(text.strip())
                .filter(digits -> digits.matches("\\d{1,12}(\\.\\d+)?"))
                .map(Double::valueOf);
    }
}
