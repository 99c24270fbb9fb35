package org.refluo.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/** The option rows of a ranking, a plan or a criterion, checked against what its method takes. */
public final class OptionLowering {
    /** The rows of a {@code units} block. */
    public static final List<String> UNITS = List.of("mass", "money");

    /** What is mistaken for an option of a ranking or plan, and how it is written. */
    private static final Map<String, String> NO_OPTIONS = Map.of(
            "scenarios", "Write it without the colon: scenarios Low, High",
            "minimize", "Write it without the colon: minimize cost",
            "maximize", "Write it without the colon: maximize profit",
            "sweep", "Name the parameter before the colon: sweep growth: 0, 10%",
            "indifference", "It belongs to a criterion: criterion noise minimize { indifference: 2 }",
            "preference", "It belongs to a criterion: criterion noise minimize { preference: 10 }");

    private final LoweringContext lowering;
    private final Map<String, String> words = new LinkedHashMap<>();
    private final Map<String, List<Double>> numbers = new LinkedHashMap<>();
    private final Map<String, Origin> origins = new LinkedHashMap<>();

    private OptionLowering(LoweringContext lowering) {
        this.lowering = lowering;
    }

    public static Options lower(Declaration owner, LoweringContext lowering) {
        OptionLowering options = new OptionLowering(lowering);
        lowering.findings()
                .each(ModelTraversal.only(owner.eContents(), OptionRow.class), row -> options.read(row, owner));
        return new Options(options.words, options.numbers, options.origins);
    }

    /** The labels that a {@code units} block gives. */
    public static Units units(UnitsDeclaration units, DiagnosticCollector findings) {
        Map<String, String> labels = new LinkedHashMap<>();

        for (OptionRow row : units.getOptions()) {
            findings.attempt(() -> {
                if (!UNITS.contains(ModelTraversal.nameOf(row))) {
                    throw unknown(row, "'units'", UNITS);
                }
                labels.put(
                        row.getName(),
                        word(row).orElseThrow(() -> bad(row, "one label in double quotes, such as \"t\"")));
            });
        }
        return new Units(labels.getOrDefault("mass", ""), labels.getOrDefault("money", ""));
    }

    private void read(OptionRow row, Declaration owner) {
        Option option = Methods.optionOf(row)
                .orElseThrow(() -> unknown(
                        row,
                        owner instanceof CriterionDeclaration
                                ? "A criterion"
                                : "The method of this " + ModelTraversal.kindOf(owner),
                        Methods.optionsOf(owner).stream().map(Option::name).toList()));
        origins.put(option.name(), SourceFile.originOf(row));
        if (option instanceof Option.Choice choice) {
            words.put(option.name(), choice(row, choice));
        } else if (option instanceof Option.OtherPlan) {
            words.put(option.name(), word(row).orElseThrow(() -> bad(row, "the name of one other plan")));
        } else if (option instanceof Option.Sites && !row.getValues().stream().allMatch(Reference.class::isInstance)) {
            throw bad(row, "sites with commas between them, such as Plant.Bor, Depot.\"Novi Sad\"");
        } else if (option instanceof Option.Numeric numeric) {
            if (!numeric.several() && row.getValues().size() != 1) {
                throw bad(
                        row,
                        "one number, with a decimal point and no thousands separators. For several runs, sweep a parameter");
            }
            numbers.put(option.name(), lowering.findings().map(row.getValues(), value -> number(value, numeric)));
        }
    }

    private static String choice(OptionRow row, Option.Choice option) {
        String word = word(row).orElseThrow(() -> bad(row, "one of " + Suggestions.or(option.words())));
        if (!option.words().contains(word)) {
            throw new ModelException(Suggestions.notAmong(
                    DiagnosticCodes.UNKNOWN_OPTION,
                    Spelling.name(word) + " is no choice for '" + option.name() + "'.",
                    word,
                    option.words(),
                    Spelling::name,
                    SourceFile.originOf(row.getValues().get(0))));
        }
        return word;
    }

    private double number(Expression expression, Option.Numeric option) {
        double value = lowering.crisp(expression, "'" + option.name() + "'");
        if (value < option.min() || value > option.max()) {
            String range = Double.isInfinite(option.max())
                    ? Numbers.plain(option.min()) + " or more"
                    : "from " + Numbers.plain(option.min()) + " to " + Numbers.plain(option.max());
            boolean percentage = option.max() == 1 && value > 1 && value <= 100;
            throw new ModelException(
                    DiagnosticCodes.OUT_OF_RANGE,
                    "'" + option.name() + "' is " + Numbers.plain(value) + ", but must be " + range + ". "
                            + (percentage
                                    ? "For a percentage, write " + Numbers.plain(value) + "%."
                                    : option.meaning()),
                    SourceFile.originOf(expression));
        }
        if (option.whole() && value != Math.rint(value)) {
            throw new ModelException(
                    DiagnosticCodes.OUT_OF_RANGE,
                    "'" + option.name() + "' is " + Numbers.plain(value) + ". Write a whole number.",
                    SourceFile.originOf(expression));
        }
        return value;
    }

    private static Optional<String> word(OptionRow row) {
        return row.getValues().size() == 1
                        && row.getValues().get(0) instanceof Reference word
                        && word.getMember() == null
                ? Optional.ofNullable(word.getName())
                : Optional.empty();
    }

    private static ModelException unknown(OptionRow row, String owner, List<String> names) {
        String remedy = row.eContainer() instanceof RankingDeclaration || row.eContainer() instanceof PlanDeclaration
                ? NO_OPTIONS.get(ModelTraversal.nameOf(row))
                : null;
        if (remedy != null) {
            return new ModelException(
                    DiagnosticCodes.UNKNOWN_OPTION,
                    Suggestions.quoted(row.getName()) + " is no option here. " + remedy,
                    SourceFile.nameOriginOf(row));
        }
        return new ModelException(Suggestions.notAmong(
                DiagnosticCodes.UNKNOWN_OPTION,
                owner + " has no option " + Suggestions.quoted(ModelTraversal.nameOf(row)) + ".",
                ModelTraversal.nameOf(row),
                names,
                Spelling::name,
                SourceFile.nameOriginOf(row)));
    }

    private static ModelException bad(OptionRow row, String expected) {
        return new ModelException(
                DiagnosticCodes.BAD_OPTION,
                "'" + row.getName() + "' takes " + expected + ".",
                SourceFile.originOf(row));
    }
}
