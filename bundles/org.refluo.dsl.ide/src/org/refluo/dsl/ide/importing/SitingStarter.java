package org.refluo.dsl.ide.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.PeriodLabels;
import org.refluo.dsl.lowering.TableHeadings;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.value.Units;

/**
 * A network in which every location of one set supplies an amount, and a plan opens the cheapest plants among another.
 *
 * @param links the links or roads that give the distances; empty for straight lines
 * @param openingCost a number, or a column of the plants' locations; likewise {@code capacity}, which may be empty
 * @param rate the cost of hauling a unit for a kilometre
 * @param units the labels of the results, for a model that has none
 */
public record SitingStarter(
        String sources,
        String amount,
        String plants,
        String links,
        String openingCost,
        String capacity,
        String rate,
        Units units)
        implements Starter {
    /** The new table takes the first part that it can play. */
    public static SitingStarter proposed(ImportDraft.Imported imported) {
        LoadedModel model = imported.model();
        List<String> sets = sets(model);
        String own = imported.table().getName();
        boolean isSet = imported.table() instanceof LocationsDeclaration;
        String sources = sets.stream()
                .filter(set -> amounts(model, set).stream().anyMatch(ColumnProposals.AMOUNT.asPredicate()))
                .findFirst()
                .orElse(isSet || sets.isEmpty() ? own : sets.get(0));
        List<String> amounts = amounts(model, sources);
        String amount = Stream.concat(amounts.stream().filter(ColumnProposals.AMOUNT.asPredicate()), amounts.stream())
                .findFirst()
                .orElse("1");
        String plants = isSet || sets.isEmpty() ? own : sets.get(sets.size() - 1);
        boolean placed = isPlaced(model, sources) && isPlaced(model, plants);
        String links =
                !isSet ? own : placed ? "" : links(model).stream().findFirst().orElse("");
        return new SitingStarter(sources, amount, plants, links, "100000", "", "0.2", model.units());
    }

    public static List<String> sets(LoadedModel model) {
        return model.symbols().all(LocationsDeclaration.class).stream()
                .map(ModelTraversal::nameOf)
                .toList();
    }

    /** The tables of links and the roads. */
    public static List<String> links(LoadedModel model) {
        return Stream.concat(
                        model.symbols().all(LinksDeclaration.class).stream().map(ModelTraversal::nameOf),
                        model.roadsNames().stream())
                .toList();
    }

    /** The columns of a set that are neither text nor coordinates. */
    public static List<String> amounts(LoadedModel model, String set) {
        return columns(model, set)
                .filter(column -> !column.isText() && !NameResolver.isPosition(column))
                .map(ModelTraversal::nameOf)
                .toList();
    }

    public boolean hasDistances(LoadedModel model) {
        return !links.isEmpty() || (isPlaced(model, sources) && isPlaced(model, plants));
    }

    @Override
    public void write(EditSequence draft, ImportDraft.Imported imported) throws RefusedEditException {
        LoadedModel model = imported.model();
        if (sets(model).isEmpty()) {
            throw new RefusedEditException("The model has no locations yet. Import those first.");
        }
        if (!hasDistances(model)) {
            throw new RefusedEditException(
                    "Straight lines need the latitude and longitude of "
                            + (isPlaced(model, sources) ? plants : sources)
                            + ". Go back and look up the places, or name those columns; or add only the table now, and then import its links.");
        }
        SymbolTable symbols = model.symbols();
        List<String> lines = new ArrayList<>();
        String labels = (units.mass().isEmpty() ? "" : "mass: " + Spelling.quoted(units.mass()) + "  ")
                + (units.money().isEmpty() ? "" : "money: " + Spelling.quoted(units.money()));
        if (model.units().equals(Units.NONE) && !labels.isEmpty()) {
            lines.addAll(List.of("units { " + labels.strip() + " }", ""));
        }
        String material = symbols.all(MaterialDeclaration.class).stream()
                .map(ModelTraversal::nameOf)
                .findFirst()
                .orElse("waste");
        if (symbols.all(MaterialDeclaration.class).isEmpty()) {
            lines.addAll(List.of("material waste", ""));
        }
        String supplied = value(amount, sources, "supply", "Amount", model, lines);
        String opening = value(openingCost, plants, "opening_cost", "Opening cost", model, lines);
        String limit = capacity.isEmpty()
                ? ""
                : "  capacity " + value(capacity, plants, "plant_capacity", "Capacity", model, lines);
        String haulage = "cost " + value(rate, "", "haulage_rate", "Haulage cost", model, lines) + " * distance";
        String network = NetworkEdits.freshName(symbols, "Siting");
        lines.addAll(List.of("", "network " + network + " {"));
        Horizon horizon = horizon(imported);
        if (horizon.hasYears()) {
            lines.add("  periods " + horizon.label(1) + " to " + horizon.label(horizon.periods()));
        }
        lines.add("  source Supplier at " + Spelling.name(sources) + " { supplies " + Spelling.name(material)
                + " amount " + supplied + " }");
        lines.add("  sink Plant at " + Spelling.name(plants) + " { opening cost " + opening + limit + "  accepts "
                + Spelling.name(material) + " }");
        boolean listed = symbols.find(LinksDeclaration.class, links).isPresent();
        String along = links.isEmpty() ? "" : "along " + Spelling.name(links) + (listed ? " both ways  " : "  ");
        lines.add("  route Supplier -> Plant { " + along + haulage + " }");
        if (listed && sources.equals(plants)) {
            lines.add("  route Supplier -> Plant { local }");
        }
        lines.addAll(List.of(
                "}",
                "",
                "plan " + NetworkEdits.freshName(symbols, "Cheapest") + " of " + network + " { minimize cost }"));
        BlockEdits.append(draft, String.join("\n", lines));
    }

    /** The years that were just chosen; else all that the files of the columns in use have in common, without a gap. */
    private Horizon horizon(ImportDraft.Imported imported) {
        if (imported.horizon().hasYears()) {
            return imported.horizon();
        }
        LoadedModel model = imported.model();
        return Stream.concat(
                        columns(model, sources).filter(column -> amount.equals(column.getName())),
                        columns(model, plants)
                                .filter(column ->
                                        openingCost.equals(column.getName()) || capacity.equals(column.getName())))
                .filter(ColumnDeclaration::isPerPeriod)
                .flatMap(column -> model.headings(column).stream())
                .map(TableHeadings.Heading::periods)
                .reduce((some, others) -> some.stream().filter(others::contains).collect(Collectors.toSet()))
                .filter(years -> !years.isEmpty())
                .map(PeriodLabels::lastUnbroken)
                .orElse(Horizon.NONE);
    }

    /** A column as it is. A number becomes a parameter, which scenarios and sweeps can vary. */
    private static String value(
            String typed, String set, String stem, String label, LoadedModel model, List<String> lines)
            throws RefusedEditException {
        if (amounts(model, set).contains(typed)) {
            return BuiltIn.named(typed).isPresent() ? Spelling.quoted(typed) : Spelling.name(typed);
        }
        if (!typed.matches("\\d*\\.?\\d+(?:e-?\\d+)?") || typed.matches("[1-9]\\d{0,2}\\.\\d\\d0")) {
            throw new RefusedEditException(
                    label + " must be a number without thousands separators, such as 20000 or 0.2"
                            + (set.isEmpty() ? "." : ", or a column of " + set + "."));
        }
        String name = NetworkEdits.freshName(model.symbols(), stem);
        lines.add("parameter " + name + " = " + typed);
        return name;
    }

    private static boolean isPlaced(LoadedModel model, String set) {
        return columns(model, set).filter(NameResolver::isPosition).count() == 2;
    }

    private static Stream<ColumnDeclaration> columns(LoadedModel model, String set) {
        return model.symbols().find(LocationsDeclaration.class, set).stream()
                .flatMap(found -> model.symbols().members(found, ColumnDeclaration.class).stream());
    }
}
