package org.refluo.dsl.ide.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.ide.grid.WeightRows;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.WeightRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.weights.WeightingMethod;

/** The forms of weights and of ratings, and the rows of a panel's judges. The judgments are grids of their own. */
final class JudgmentSheets {
    /** A tick for each of more locations than this would make the form endless. */
    private static final int MOST_TICKS = 50;

    private JudgmentSheets() {}

    static void weights(PropertySheet sheet, WeightsDeclaration weights) {
        sheet.name(weights);
        WeightRows table = new WeightRows(weights);
        clauses(sheet, weights, "weights", table);
        if (table.isWrittenOut()) {
            List<String> criteria = sheet.plainNames(CriterionDeclaration.class);
            sheet.category("Criteria");
            ticks(sheet, table, criteria, "Whether these weights cover it.");
            sheet.category("Groups");
            ticks(
                    sheet,
                    table,
                    sheet.symbols.all(WeightsDeclaration.class).stream()
                            .filter(other ->
                                    !criteria.contains(other.getName()) && !holds(other, weights, new HashSet<>()))
                            .map(Declaration::getName)
                            .toList(),
                    "Whether those weights are a group under these, in a hierarchy.");
        }
    }

    static void ratings(PropertySheet sheet, RatingsDeclaration ratings) {
        sheet.shown("criterion", "Criterion", ModelTraversal.subjectOf(ratings), Glossary.meaning("ratings"));
        WeightRows table = new WeightRows(ratings);
        clauses(sheet, ratings, "ratings", table);
        if (table.isWrittenOut() && ratings.getSubject() instanceof LocationsDeclaration set) {
            sheet.category("Locations");
            ticks(
                    sheet,
                    table,
                    Stream.concat(sheet.sitesOf(set).stream().limit(MOST_TICKS), table.names().stream())
                            .distinct()
                            .toList(),
                    "Whether these ratings cover it.");
        }
    }

    private static void clauses(PropertySheet sheet, Assessment owner, String keyword, WeightRows table) {
        boolean ofSites = owner instanceof RatingsDeclaration;
        DeclarationRows rows = new DeclarationRows(sheet, owner, keyword, List.of());
        List<String> sets = sheet.plainNames(LocationsDeclaration.class);
        if (ofSites) {
            rows.clause(
                    "of", "subject", "Locations", Glossary.meaning(keyword, "of"), sets, "by", "on", "merge", "from");
        }
        rows.clause(
                "by",
                "method",
                "Method",
                ofSites
                        ? Glossary.meaning(keyword, "by")
                        : table.method().meaning() + " With none, the weights are given.",
                DecisionSheets.orNone(Methods.methodsOf(ofSites).stream()
                        .map(WeightingMethod::name)
                        .toList()),
                ofSites ? new String[] {"on", "merge", "from"} : new String[] {"on", "of", "merge", "from"});
        if (!ofSites && (table.method().input() == WeightingMethod.Input.DATA || owner.getSubject() != null)) {
            rows.clause("of", "subject", "Locations", Glossary.meaning(keyword, "of"), DecisionSheets.orNone(sets));
        }
        rows.clause(
                "on",
                "scale",
                "Scale",
                Glossary.meaning(keyword, "on"),
                DecisionSheets.orNone(sheet.plainNames(ScaleDeclaration.class)),
                "merge",
                "from");
        boolean mayBePanel = !owner.getJudges().isEmpty() || owner.getFile() != null;
        if (owner.getMerge() != null || (mayBePanel && !(ofSites && owner.getMethod() == null))) {
            rows.clause(
                    "merge",
                    "merge",
                    "Merge",
                    Glossary.meaning("merge") + " With none, it is "
                            + table.method().usualMerge().word() + ".",
                    DecisionSheets.orNone(
                            Stream.of(Merge.values()).map(Merge::word).toList()),
                    "from");
        }
        judges(sheet, owner.getJudges());
    }

    /** How much each counts, and a row that adds another. */
    static void judges(PropertySheet sheet, List<JudgeDeclaration> judges) {
        if (judges.isEmpty()) {
            return;
        }
        sheet.category("Weights of the judges");
        judges.stream().filter(judge -> judge.getName() != null).forEach(judge -> weight(sheet, judge));
        judges.stream()
                .filter(judge -> !judge.getRows().isEmpty())
                .reduce((earlier, later) -> later)
                .ifPresent(model -> sheet.add(
                        "judges.new",
                        "Add judge",
                        "",
                        "Type a name. The judge starts with a copy of the rows of " + model.getName() + ".",
                        List.of(),
                        typed -> add(sheet, judges, model, Spelling.readName(typed))));
    }

    private static void weight(PropertySheet sheet, JudgeDeclaration judge) {
        String key = "judge." + judge.getName();
        String help = Glossary.meaning("judge", "weight");
        sheet.add(key, judge.getName(), PropertySheet.text(judge, "weight"), help, List.of(), typed -> {
            if (!typed.isEmpty()) {
                DeclarationRows.requireWhole("weights x { judge y weight ", typed, " {} }", typed, help);
            }
            int start = Spans.of(judge, "name").get(0).end();
            int end = judge.getWeight() == null
                    ? start
                    : Spans.of(judge.getWeight()).end();
            sheet.draft.apply(TextEdit.replace(Span.between(start, end), typed.isEmpty() ? "" : " weight " + typed));
        });
        sheet.preset(key, "1");
    }

    private static void add(PropertySheet sheet, List<JudgeDeclaration> judges, JudgeDeclaration model, String name)
            throws RefusedEditException {
        if (judges.stream().anyMatch(judge -> name.equals(judge.getName()))) {
            throw new RefusedEditException("The panel already has the judge " + name + ". Choose another name.");
        }
        String rows = model.getRows().stream()
                .map(row -> Spans.oneLine(Spans.of(row).in(SourceFile.of(row).text())))
                .collect(Collectors.joining("\n"));
        BlockEdits.addAfter(
                sheet.draft,
                judges.get(judges.size() - 1),
                "judge " + Spelling.name(name) + " {\n" + rows.indent(2) + "}");
    }

    private static void ticks(PropertySheet sheet, WeightRows table, List<String> names, String help) {
        List<String> covered = table.names();
        for (String name : names) {
            boolean ticked = covered.contains(name);
            sheet.tick("criterion." + name, name, ticked, help, any -> {
                if (ticked) {
                    table.remove(sheet.draft, name);
                } else {
                    table.add(sheet.draft, name);
                }
            });
        }
    }

    /** Whether some weights are others, or have them among their written groups at any depth. */
    private static boolean holds(WeightsDeclaration upper, WeightsDeclaration lower, Set<WeightsDeclaration> passed) {
        return upper == lower
                || (passed.size() < ModelLimits.WEIGHTED_CRITERIA
                        && passed.add(upper)
                        && ModelTraversal.within(upper, WeightRow.class).stream()
                                .anyMatch(row -> row.getCriterion() instanceof WeightsDeclaration group
                                        && holds(group, lower, passed)));
    }
}
