package org.refluo.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.refluo.dsl.ide.importing.ImportDraft;
import org.refluo.dsl.ide.importing.RankingStarter;
import org.refluo.dsl.ide.importing.RouteStarter;
import org.refluo.dsl.ide.importing.SitingStarter;
import org.refluo.dsl.ide.importing.Starter;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.value.Units;
import org.refluo.ui.support.Actions;

/** The fields of each use that the wizard can make of a table. Each gives the use as its fields stand. */
final class StarterForms {
    private static final String STRAIGHT = "straight lines";

    private StarterForms() {}

    static Supplier<Starter> siting(Composite fields, ImportDraft.Imported imported, Runnable changed) {
        LoadedModel model = imported.model();
        SitingStarter proposed = SitingStarter.proposed(imported);
        List<String> sets = SitingStarter.sets(model);
        Composite supply = FormRows.row(fields, "Waste arises at:", 3);
        Combo sources = choice(supply, SWT.READ_ONLY, sets, proposed.sources());
        FormRows.label(supply, "Amount:");
        Combo amount = choice(supply, SWT.NONE, SitingStarter.amounts(model, proposed.sources()), proposed.amount());
        Composite sites = FormRows.row(fields, "Plants may open at:", 5);
        Combo plants = choice(sites, SWT.READ_ONLY, sets, proposed.plants());
        List<String> columns = SitingStarter.amounts(model, proposed.plants());
        FormRows.label(sites, "Opening cost:");
        Combo opening = choice(sites, SWT.NONE, columns, proposed.openingCost());
        FormRows.label(sites, "Capacity:");
        Combo capacity = choice(sites, SWT.NONE, columns, proposed.capacity());
        capacity.setToolTipText("Empty for no limit.");
        Composite haulage = FormRows.row(fields, "Distances from:", 3);
        Combo links = choice(
                haulage,
                SWT.READ_ONLY,
                Stream.concat(Stream.of(STRAIGHT), SitingStarter.links(model).stream())
                        .toList(),
                proposed.links().isEmpty() ? STRAIGHT : proposed.links());
        FormRows.label(haulage, "Haulage cost for a unit and a km:");
        Text rate = text(haulage, proposed.rate());
        Composite units = FormRows.row(fields, "Amounts are in:", 3);
        Text mass = text(units, proposed.units().mass());
        FormRows.label(units, "Money is in:");
        Text money = text(units, proposed.units().money());
        Stream.of(mass, money).forEach(unit -> unit.setEnabled(model.units().equals(Units.NONE)));
        sources.addListener(SWT.Selection, event -> {
            List<String> amounts = SitingStarter.amounts(model, sources.getText());
            FormRows.show(amount, amounts, amounts.isEmpty() ? "1" : amounts.get(0));
        });
        plants.addListener(
                SWT.Selection,
                event -> Stream.of(opening, capacity)
                        .forEach(field ->
                                FormRows.show(field, SitingStarter.amounts(model, plants.getText()), field.getText())));
        Stream.of(sources, amount, plants, opening, capacity, links, rate, mass, money)
                .forEach(field -> field.addListener(SWT.Modify, event -> changed.run()));
        return () -> new SitingStarter(
                sources.getText(),
                amount.getText().strip(),
                plants.getText(),
                links.getSelectionIndex() == 0 ? "" : links.getText(),
                opening.getText().strip(),
                capacity.getText().strip(),
                rate.getText().strip(),
                new Units(mass.getText().strip(), money.getText().strip()));
    }

    static Supplier<Starter> ranking(Composite fields, ImportDraft.Imported imported, Runnable changed) {
        List<Supplier<RankingStarter.Judged>> lines = new ArrayList<>();
        for (RankingStarter.Judged criterion : RankingStarter.proposed(imported).criteria()) {
            Composite row = FormRows.row(fields, Actions.literal(criterion.column()) + ":", 3);
            Combo better = FormRows.choice(row, SWT.READ_ONLY, List.of("more is better", "less is better"));
            GridDataFactory.swtDefaults().applyTo(better);
            better.select(criterion.moreIsBetter() ? 0 : 1);
            better.setEnabled(!criterion.isDeclared());
            FormRows.label(row, "Weight:");
            Text weight = text(row, criterion.weight());
            weight.setToolTipText("0 leaves the column out.");
            Stream.of(better, weight).forEach(field -> field.addListener(SWT.Modify, event -> changed.run()));
            lines.add(() -> new RankingStarter.Judged(
                    criterion.column(),
                    better.getSelectionIndex() == 0,
                    weight.getText().strip(),
                    criterion.isDeclared()));
        }
        return () -> new RankingStarter(lines.stream().map(Supplier::get).toList());
    }

    static Supplier<Starter> route(Composite fields, ImportDraft.Imported imported, Runnable changed) {
        Composite row = FormRows.row(fields, "Route:", 2);
        Combo route = FormRows.choice(row, SWT.READ_ONLY, RouteStarter.routes(imported.model()));
        Button bothWays = new Button(row, SWT.CHECK);
        bothWays.setText("A link also holds in reverse");
        bothWays.setSelection(true);
        Stream.of(route, bothWays).forEach(field -> field.addListener(SWT.Selection, event -> changed.run()));
        return () -> new RouteStarter(route.getSelectionIndex(), bothWays.getSelection());
    }

    private static Combo choice(Composite row, int style, List<String> items, String chosen) {
        Combo combo = FormRows.choice(row, style, items);
        combo.setText(chosen);
        return combo;
    }

    private static Text text(Composite row, String value) {
        Text text = new Text(row, SWT.BORDER);
        text.setText(value);
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
