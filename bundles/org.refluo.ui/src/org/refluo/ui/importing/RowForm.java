package org.refluo.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.refluo.dsl.ide.importing.ImportDraft;
import org.refluo.dsl.ide.importing.RowChoice;
import org.refluo.dsl.ide.importing.RowCondition;
import org.refluo.ui.support.Widgets;

/** The controls that say what a row stands for, which years are read, and which rows. */
final class RowForm {
    private static final String NO_FILTER = "(all rows)";
    private static final String NO_MORE = "(nothing more)";
    private static final int MOST_TEXTS = 500;

    private final Runnable changed;
    private final Combo kind;
    private final Label namesLabel;
    private final Combo names;
    private final Label destinationsLabel;
    private final Combo destinations;
    private final Label yearsLabel;
    private final Combo firstYear;
    private final Label toLabel;
    private final Combo lastYear;
    private final Composite filter;
    private final Button more;
    private final List<FilterLine> lines = new ArrayList<>();
    private List<String> headings = List.of();
    private Map<String, List<String>> texts = Map.of();
    private List<Integer> years = List.of();
    private RowChoice chosen = RowChoice.PROPOSED;

    RowForm(Composite fields, Runnable changed) {
        this.changed = changed;
        Composite row = FormRows.row(fields, "Each &row is:", 9);
        kind = FormRows.choice(row, SWT.READ_ONLY, List.of("a location", "a link"));
        GridDataFactory.swtDefaults().applyTo(kind);
        namesLabel = FormRows.label(row, "named by");
        names = FormRows.choice(row, SWT.READ_ONLY, List.of());
        destinationsLabel = FormRows.label(row, "to");
        destinations = FormRows.choice(row, SWT.READ_ONLY, List.of());
        yearsLabel = FormRows.label(row, "&Years from");
        firstYear = FormRows.choice(row, SWT.READ_ONLY, List.of());
        toLabel = FormRows.label(row, "up to");
        lastYear = FormRows.choice(row, SWT.READ_ONLY, List.of());
        for (Combo year : List.of(firstYear, lastYear)) {
            year.setToolTipText("One year gives one value. Several become the periods of a network.");
            GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(year);
        }
        FormRows.label(fields, "&Only where:");
        filter = new Composite(fields, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(5, 4).applyTo(filter);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        more = new Button(fields, SWT.PUSH);
        more.setText("&And...");
        more.setToolTipText("Adds a condition. Two that say 'is' of one heading are alternatives.");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.END).applyTo(more);
        more.addListener(SWT.Selection, event -> addLine());
        kind.addListener(SWT.Selection, event -> choose("", "", 0, 0));
        for (Combo key : List.of(names, destinations)) {
            key.addListener(
                    SWT.Selection,
                    event -> choose(names.getText(), destinations.getText(), chosen.firstYear(), chosen.lastYear()));
        }
        // The end that was just chosen holds, and the other gives way to it.
        firstYear.addListener(
                SWT.Selection, event -> chooseYears(year(firstYear), Math.max(year(firstYear), year(lastYear))));
        lastYear.addListener(SWT.Selection, event -> chooseYears(year(firstYear), year(lastYear)));
        addLine();
    }

    RowChoice choice() {
        return new RowChoice(
                chosen.links(),
                chosen.names(),
                chosen.destinations(),
                chosen.firstYear(),
                chosen.lastYear(),
                lines.stream().flatMap(line -> line.condition().stream()).toList());
    }

    void startOver() {
        chosen = RowChoice.PROPOSED;
        Stream.of(filter.getChildren()).forEach(Control::dispose);
        lines.clear();
        addLine();
    }

    /** @param found the texts under each heading, in the order of the file */
    void show(ImportDraft draft, Map<String, List<String>> found) {
        RowChoice rows = draft.rows();
        texts = found;
        headings = List.copyOf(found.keySet());
        years = List.copyOf(draft.years().keySet());
        kind.select(rows.isLinks() ? 1 : 0);
        namesLabel.setText(rows.isLinks() ? "from" : "named by");
        FormRows.show(names, headings, rows.names());
        FormRows.show(destinations, headings, rows.destinations());
        List<String> labels = List.copyOf(draft.years().values());
        FormRows.show(firstYear, labels, draft.years().getOrDefault(rows.firstYear(), ""));
        FormRows.show(lastYear, labels, draft.years().getOrDefault(rows.lastYear(), ""));
        Stream.of(destinationsLabel, destinations).forEach(control -> Widgets.setShown(control, rows.isLinks()));
        Stream.of(yearsLabel, firstYear, toLabel, lastYear)
                .forEach(control -> Widgets.setShown(control, !years.isEmpty()));
        Stream.of(kind, names, more).forEach(control -> control.setEnabled(!headings.isEmpty()));
        lines.forEach(FilterLine::show);
    }

    private int year(Combo combo) {
        return combo.getSelectionIndex() < 0 ? 0 : years.get(combo.getSelectionIndex());
    }

    private void chooseYears(int first, int last) {
        choose(chosen.names(), chosen.destinations(), first, last);
    }

    private void choose(String named, String reached, int first, int last) {
        chosen = new RowChoice(kind.getSelectionIndex() == 1, named, reached, first, last, List.of());
        changed.run();
    }

    private void addLine() {
        FilterLine line = new FilterLine(lines.isEmpty() ? NO_FILTER : NO_MORE);
        lines.add(line);
        line.show();
        filter.requestLayout();
    }

    /** A heading, a relation and a value. */
    private final class FilterLine {
        private final String none;
        private final Combo heading = FormRows.choice(filter, SWT.READ_ONLY, List.of());
        private final Combo relation = FormRows.choice(filter, SWT.READ_ONLY, List.of(RowCondition.Relation.values()));
        private final Combo value = FormRows.choice(filter, SWT.NONE, List.of());

        FilterLine(String none) {
            this.none = none;
            GridDataFactory.swtDefaults().applyTo(relation);
            heading.addListener(SWT.Selection, event -> {
                value.setItems(texts.getOrDefault(heading.getText(), List.of()).stream()
                        .limit(MOST_TEXTS)
                        .toArray(String[]::new));
                value.setText("");
                show();
                changed.run();
            });
            relation.addListener(SWT.Selection, event -> {
                show();
                changed.run();
            });
            value.addListener(SWT.Modify, event -> changed.run());
        }

        void show() {
            FormRows.show(
                    heading,
                    Stream.concat(Stream.of(none), headings.stream()).toList(),
                    headings.contains(heading.getText()) ? heading.getText() : none);
            heading.setEnabled(!headings.isEmpty());
            relation.setEnabled(condition().isPresent());
            value.setEnabled(condition()
                    .filter(line -> line.relation() != RowCondition.Relation.KNOWN)
                    .isPresent());
        }

        Optional<RowCondition> condition() {
            return heading.getSelectionIndex() < 1
                    ? Optional.empty()
                    : Optional.of(new RowCondition(
                            heading.getText(),
                            RowCondition.Relation.values()[relation.getSelectionIndex()],
                            value.getText().strip()));
        }
    }
}
