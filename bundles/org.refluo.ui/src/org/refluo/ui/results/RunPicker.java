package org.refluo.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.report.table.PlanTables;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Widgets;

/** Two lists that choose what is shown: the plan, ranking or weights, and then its run. */
final class RunPicker {
    private final Composite bar;
    private final Combo declarations;
    private final Combo runs;
    private final Label source;
    private List<ResultSelection> all = List.of();
    private List<ResultSelection> firsts = List.of();
    private List<ResultSelection> siblings = List.of();
    private @Nullable ResultSelection shown;

    RunPicker(Composite parent) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(bar);
        declarations = list(() -> firsts);
        runs = list(() -> siblings);
        source = new Label(bar, SWT.NONE);

        Widgets.setShown(bar, false);
    }

    private Combo list(Supplier<List<ResultSelection>> choices) {
        Combo combo = new Combo(bar, SWT.READ_ONLY);

        GridDataFactory.swtDefaults().applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                Services.get(ResultStore.class).choose(choices.get().get(combo.getSelectionIndex()));
            }
        });
        return combo;
    }

    void show(@Nullable ResultSelection choice) {
        ResultSelection before = shown;
        if (choice == before) {
            return;
        }
        shown = choice;
        Widgets.setShown(bar, choice != null);
        if (choice == null) {
            return;
        }
        if (before == null || before.result() != choice.result()) {
            all = ResultSelection.in(choice.result());
            firsts = IntStream.range(0, all.size())
                    .filter(i -> i == 0 || !all.get(i).isOfSameDeclaration(all.get(i - 1)))
                    .mapToObj(all::get)
                    .toList();
            source.setText(Actions.literal(ModelFiles.title(choice.result().file())));
            source.requestLayout();
        }
        siblings = all.stream().filter(choice::isOfSameDeclaration).toList();
        fill(declarations, firsts, RunPicker::declaration, choice::isOfSameDeclaration);
        fill(runs, siblings, RunPicker::run, other -> other.label().equals(choice.label()));
        Widgets.setShown(runs, !choice.label().isEmpty());
    }

    private static void fill(
            Combo combo,
            List<ResultSelection> choices,
            Function<ResultSelection, String> text,
            Predicate<ResultSelection> chosen) {
        String[] items = choices.stream().map(text).toArray(String[]::new);
        if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
        }
        combo.select((int) choices.stream().takeWhile(chosen.negate()).count());
        combo.requestLayout();
    }

    private static String declaration(ResultSelection choice) {
        return (choice instanceof ResultSelection.OfPlan
                        ? "Plan "
                        : choice instanceof ResultSelection.OfRanking ? "Ranking " : "Weights ")
                + choice.name();
    }

    private static String run(ResultSelection choice) {
        return choice instanceof ResultSelection.OfPlan plan
                        && !plan.chosen().solution().hasPlan()
                ? Phrases.heading(
                        choice.label(),
                        PlanTables.status(plan.chosen().solution().status()))
                : choice.label();
    }
}
