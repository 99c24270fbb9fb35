package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.ActivityOption;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.statement.ActivityStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Ingredient;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;

/** Evaluates one statement that says what a node does with materials. */
final class ActivityLowering {
    private final ActivityStatement statement;
    private final SiteValues values;
    private final WrittenStatements<SiteValue> options = new WrittenStatements<>();
    private final List<SiteValue> amounts = new ArrayList<>();
    private final List<Yield> yields = new ArrayList<>();

    private ActivityLowering(ActivityStatement statement, SiteValues values) {
        this.statement = statement;
        this.values = values;
    }

    /** One activity for each material, or one for a whole recipe. */
    static List<Activity> lower(ActivityStatement statement, SiteValues values, DiagnosticCollector findings) {
        CrossReferences.require(statement);
        ActivityLowering lowering = new ActivityLowering(statement, values);
        findings.all(
                () -> findings.each(
                        statement.getAmounts(),
                        amount -> lowering.amounts.add(values.of("amount", ValueKind.AMOUNT, amount, amount))),
                () -> findings.each(statement.getOptions(), lowering::addOption),
                () -> findings.each(statement.getYields(), lowering::addYield));
        return lowering.activities();
    }

    private List<Activity> activities() {
        SiteValue min = options.get(ActivityStatements.MIN);
        SiteValue max = options.get(ActivityStatements.MAX);
        if (min != null && max != null) {
            values.warnIfCrossed(min, max);
        }
        StatementType type = Statements.typeOf(statement);
        for (StatementType option : type.options()) {
            String message = type.requiredOptions().get(option.keyword());
            if (message != null && options.get(option) == null) {
                throw new ModelException(DiagnosticCodes.INCOMPLETE, message, SourceFile.originOf(statement));
            }
        }
        List<Material> materials =
                statement.getMaterials().stream().map(NetworkScope::material).toList();
        List<Activity> lowered =
                amounts.isEmpty() ? materials.stream().map(this::activity).toList() : List.of(recipe(materials));
        options.requireAllRead();
        return lowered;
    }

    private Activity activity(Material material) {
        Origin origin = SourceFile.originOf(statement);
        SiteValue min = options.get(ActivityStatements.MIN);
        SiteValue max = options.get(ActivityStatements.MAX);
        SiteValue cost = options.get(ActivityStatements.COST);
        return switch (statement.getKeyword()) {
            case "supplies" ->
                new Activity.Supply(
                        material, Objects.requireNonNull(options.get(ActivityStatements.AMOUNT)), cost, origin);
            case "offers" -> new Activity.Offer(material, min, max, cost, origin);
            case "passes" -> new Activity.Pass(material, max, cost, origin);
            case "process" -> process(List.of(new Ingredient(material, null)));
            case "stores" ->
                new Activity.Store(
                        material,
                        options.get(ActivityStatements.INITIAL),
                        min,
                        max,
                        options.get(ActivityStatements.FINAL),
                        cost,
                        origin);
            case "accepts" ->
                new Activity.Accept(
                        material, min, max, cost, options.get(ActivityStatements.PRICE), List.copyOf(yields), origin);
            default -> throw new IllegalStateException("the lowering ignores '" + statement.getKeyword() + "'");
        };
    }

    private Activity recipe(List<Material> materials) {
        if (amounts.size() != materials.size()) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    "A recipe lists each material once, with its amount, as in wood: 95%, nail: 5%. Without any amounts, each"
                            + " material is processed on its own.",
                    SourceFile.nameOriginOf(statement));
        }
        return process(IntStream.range(0, amounts.size())
                .mapToObj(index -> new Ingredient(materials.get(index), amounts.get(index)))
                .toList());
    }

    private Activity process(List<Ingredient> ingredients) {
        return new Activity.Process(
                ingredients,
                options.get(ActivityStatements.MAX),
                options.get(ActivityStatements.COST),
                List.copyOf(yields),
                options.get(ActivityStatements.UNBALANCED) != null,
                SourceFile.originOf(statement));
    }

    private void addOption(ActivityOption option) {
        options.put(
                option, option.getValue() == null ? SiteValues.always(option) : values.of(option, option.getValue()));
    }

    private void addYield(YieldRow row) {
        CrossReferences.require(row);
        boolean rest = row.getValue() instanceof Reference name
                && NameResolver.builtIn(name).equals(Optional.of(BuiltIn.REST));
        if (rest && Statements.typeOf(statement) != ActivityStatements.PROCESS) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "A sink's returns have no 'rest': what does not come back just leaves the network. Write a share.",
                    SourceFile.originOf(row.getValue()));
        }
        yields.add(new Yield(
                NetworkScope.material(row.getMaterial()),
                rest ? null : values.of("yield", ValueKind.AMOUNT, row.getValue(), row),
                row.getDelay() == null ? null : values.of("after", ValueKind.AMOUNT, row.getDelay(), row.getDelay())));
    }
}
