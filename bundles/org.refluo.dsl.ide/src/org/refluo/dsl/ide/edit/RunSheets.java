package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.ObjectiveStatement;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.ScenarioList;
import org.refluo.dsl.model.Sweep;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.plan.PlanMethod;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.ranking.RankingMethod;
import org.refluo.optimization.ranking.Rankings;

/** The forms of a plan and of a ranking. Their options come from the method's own description. */
final class RunSheets {
    private static final List<String> DIRECTIONS = List.of("minimize", "maximize");

    private final PropertySheet sheet;
    private final Declaration owner;
    private final List<? extends EObject> statements;
    private final DeclarationRows rows;

    private RunSheets(PropertySheet sheet, Declaration owner, String keyword, List<? extends EObject> statements) {
        this.sheet = sheet;
        this.owner = owner;
        this.statements = statements;
        rows = new DeclarationRows(sheet, owner, keyword, statements);
        sheet.name(owner);
    }

    static void plan(PropertySheet sheet, PlanDeclaration plan) {
        RunSheets form = new RunSheets(sheet, plan, "plan", plan.getStatements());
        form.rows.clause(
                "of",
                "network",
                "Network",
                Glossary.meaning("plan", "of"),
                sheet.plainNames(NetworkDeclaration.class),
                "by");
        PlanMethod method = Plans.METHODS.stream()
                .filter(any -> any.name().equals(plan.getMethod()))
                .findFirst()
                .orElse(Plans.METHODS.get(0));
        form.rows.clause(
                "by",
                "method",
                "Method",
                Glossary.meaning("plan", "by") + " " + method.name() + ": " + method.meaning(),
                Plans.METHODS.stream().map(PlanMethod::name).toList());
        sheet.preset("method", method.name());
        form.objectives(plan);
        form.optionsAndRuns();
        sheet.category("Requirements of this plan");
        List<String> names = plan.getNetwork() == null ? List.of() : ValueNames.ofMeasures(sheet, plan.getNetwork());
        form.rows.repeated(RequireStatement.class, "require", "Requirement", NetworkSheet.REQUIREMENT_HELP, names);
    }

    static void ranking(PropertySheet sheet, RankingDeclaration ranking) {
        RunSheets form = new RunSheets(sheet, ranking, "ranking", ranking.getStatements());
        List<String> subjects = new ArrayList<>(sheet.plainNames(LocationsDeclaration.class));
        subjects.addAll(sheet.plainNames(PlanDeclaration.class));
        form.rows.clause(
                "of", "subject", "Alternatives", Glossary.meaning("ranking", "of"), subjects, "where", "using", "by");
        form.rows.condition("Only where", "The others are excluded, as with slope <= 15.", "using", "by");
        form.rows.clause(
                "using",
                "weights",
                "Weights",
                Glossary.meaning("using"),
                sheet.plainNames(WeightsDeclaration.class),
                "by");
        String help = Rankings.METHODS.stream()
                .filter(method -> method.name().equals(ranking.getMethod()))
                .map(RankingMethod::meaning)
                .findFirst()
                .orElse(Glossary.meaning("ranking", "by"));
        form.rows.clause(
                "by",
                "method",
                "Method",
                help,
                Rankings.METHODS.stream().map(RankingMethod::name).toList());
        form.optionsAndRuns();
    }

    /** The objectives that are written, and room for one more while there are fewer than two. */
    private void objectives(PlanDeclaration plan) {
        List<ObjectiveStatement> written = ModelTraversal.only(statements, ObjectiveStatement.class);
        List<String> measures = Stream.concat(
                        Stream.of("cost", "profit", "revenue"),
                        sheet.symbols.members(plan.getNetwork(), IndicatorDeclaration.class).stream()
                                .map(indicator -> Spelling.name(indicator.getName())))
                .toList();
        for (int index = 0; index < Math.max(written.size(), Math.min(2, written.size() + 1)); index++) {
            ObjectiveStatement objective = index < written.size() ? written.get(index) : null;
            String key = "objective." + (index + 1);
            sheet.category(index == 0 ? "Objective" : "Second objective");
            if (objective != null) {
                sheet.choice(
                        key + ".direction",
                        "Goal",
                        objective.getDirection(),
                        "Whether less or more is better.",
                        DIRECTIONS,
                        direction -> sheet.draft.reword(
                                Spans.of(objective, "direction").get(0), direction));
            }
            String help = index == 0
                    ? "What the plan optimizes: cost, profit, an indicator, or a sum of measures."
                    : "With a second objective, the plan gives the trade-off between the two.";
            rows.statement(key, "Quantity", help, measures, objective, DIRECTIONS.get(0));
        }
    }

    private void optionsAndRuns() {
        sheet.category("Options");
        rows.options(options());
        sheet.category("Scenarios");
        ScenarioList list = PropertySheet.first(statements, ScenarioList.class, any -> true);
        List<String> chosen =
                list == null ? List.of() : SourceFile.namesOf(list, ModelPackage.Literals.SCENARIO_LIST__SCENARIOS);
        for (String name : sheet.plainNames(ScenarioDeclaration.class)) {
            sheet.tick("scenario." + name, name, chosen.contains(name), Glossary.meaning("scenarios"), ticked -> {
                String names = (chosen.contains(name)
                                ? chosen.stream().filter(other -> !other.equals(name))
                                : Stream.concat(chosen.stream(), Stream.of(name)))
                        .map(Spelling::name)
                        .collect(Collectors.joining(", "));
                if (list == null) {
                    BlockEdits.addAfter(sheet.draft, owner, statements, "scenarios " + names);
                } else if (names.isEmpty()) {
                    BlockEdits.remove(sheet.draft, Spans.of(list));
                } else {
                    sheet.draft.reword(Spans.of(list), "scenarios " + names);
                }
            });
        }
        sheet.category("Sweeps");
        for (ParameterDeclaration parameter : sheet.symbols.all(ParameterDeclaration.class)) {
            rows.statement(
                    "sweep." + parameter.getName(),
                    parameter.getName(),
                    "List values with commas between them, such as 10, 20, 30, for a run with each.",
                    List.of(),
                    PropertySheet.first(statements, Sweep.class, sweep -> sweep.getParameter() == parameter),
                    "sweep " + Spelling.name(parameter.getName()) + ":");
        }
    }

    private List<Option> options() {
        try {
            return Methods.optionsOf(owner);
        } catch (ModelException unknownMethod) {
            return List.of();
        }
    }
}
