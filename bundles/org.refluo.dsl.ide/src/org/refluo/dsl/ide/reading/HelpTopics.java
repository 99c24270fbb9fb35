package org.refluo.dsl.ide.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.HelpTopic;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.FileOption;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.Import;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialList;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.ScenarioList;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.model.Sweep;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** Tells where the manual explains the word at the caret, its statement, and the declarations around that. */
public final class HelpTopics {
    private static final String LANGUAGE = "language.md";
    private static final String METHODS = "methods.md";
    private static final String PLANS = "plans.md";
    private static final String MEASURES = section("measures-indicators-and-requirements");
    private static final String PARAMETERS = section("parameters-and-scenarios");
    private static final String SCALES = section("scales-and-criteria");

    /** Where each is explained as a whole. */
    private static final Map<Class<?>, String> SECTIONS = Map.ofEntries(
            Map.entry(Import.class, section("files")),
            Map.entry(UnitsDeclaration.class, section("files")),
            Map.entry(ParameterDeclaration.class, PARAMETERS),
            Map.entry(ScenarioDeclaration.class, PARAMETERS),
            Map.entry(ScaleDeclaration.class, SCALES),
            Map.entry(CriterionDeclaration.class, SCALES),
            Map.entry(LocationsDeclaration.class, section("locations")),
            Map.entry(LinksDeclaration.class, "data.md#links"),
            Map.entry(RoadsDeclaration.class, "roads.md"),
            Map.entry(LayerDeclaration.class, section("map-layers")),
            Map.entry(WeightsDeclaration.class, section("weights")),
            Map.entry(JudgeDeclaration.class, section("hierarchies-and-panels")),
            Map.entry(RatingsDeclaration.class, section("ratings")),
            Map.entry(RankingDeclaration.class, section("rankings")),
            Map.entry(MaterialList.class, section("materials")),
            Map.entry(NetworkDeclaration.class, section("networks")),
            Map.entry(Placement.class, section("sites")),
            Map.entry(NodeDeclaration.class, section("statements-of-a-node")),
            Map.entry(SizeDeclaration.class, section("sizes-growth-and-closing")),
            Map.entry(YieldRow.class, section("yields-recipes-and-returns")),
            Map.entry(RouteDeclaration.class, section("routes")),
            Map.entry(IndicatorDeclaration.class, MEASURES),
            Map.entry(RequireStatement.class, MEASURES),
            Map.entry(PlanDeclaration.class, section("plans")),
            Map.entry(Sweep.class, section("runs")),
            Map.entry(ScenarioList.class, section("runs")));

    private HelpTopics() {}

    /** The most particular first, and last the reference as a whole. The text may be half typed. */
    public static List<HelpTopic> at(SourceFile source, int offset) {
        List<HelpTopic> topics = new ArrayList<>();
        ILeafNode leaf = leafNear(source, offset).orElse(null);
        EObject element = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        if (leaf != null && element != null) {
            addWord(leaf, element, topics);
        }
        for (EObject around = element; around != null; around = around.eContainer()) {
            if (around instanceof OptionRow row && row.getName() != null) {
                addOption(row, topics);
            } else if (Statements.isStatement(around) && !Statements.isOption(around) && hasKeyword(around)) {
                topics.add(
                        new HelpTopic(placeOf(around), Statements.typeOf(around).words()));
            }
            if (sectionOf(around) != null) {
                topics.add(new HelpTopic(placeOf(around), ""));
            }
        }
        topics.add(new HelpTopic(LANGUAGE, ""));
        return topics;
    }

    /** A method, a function, a measure, a built-in name, or a keyword that does not open its statement. */
    private static void addWord(ILeafNode leaf, EObject element, List<HelpTopic> topics) {
        String word = leaf.getText();
        ElementKind kind = Vocabulary.in(element).stream()
                .filter(use -> use.span().offset() == leaf.getTotalOffset())
                .map(use -> use.entry().kind())
                .findFirst()
                .orElse(null);
        if (kind == ElementKind.METHOD) {
            topics.add(new HelpTopic(methodsOf(element) + "#" + word, ""));
            topics.add(new HelpTopic(methodsOf(element), word));
        } else if (kind == ElementKind.BUILT_IN) {
            boolean measure = Stream.of(MeasureKind.values())
                    .anyMatch(one -> Vocabulary.of(one).word().equals(word));
            topics.add(new HelpTopic(measure ? MEASURES : section("values"), word));
        } else if (Spelling.isWord(word) && leaf.getSyntaxErrorMessage() != null) {
            topics.add(new HelpTopic(placeOf(element), word));
        } else if (Spelling.isWord(word)
                && leaf.getGrammarElement() instanceof Keyword keyword
                && !GrammarUtil.containingRule(keyword).getName().equals("Word")
                && !isInStatement(element)
                && (sectionOf(element) == null || !word.equals(firstWord(element)))) {
            boolean ofData = element instanceof FileOption
                    || element instanceof ColumnDeclaration
                    || (element instanceof FileSource && element.eContainer() instanceof TableDeclaration);
            topics.add(new HelpTopic(
                    ofData
                            ? "data.md#a-declaration"
                            : element instanceof Expression && !(element instanceof Call)
                                    ? section("conditions")
                                    : placeOf(element),
                    word));
        }
    }

    private static void addOption(OptionRow row, List<HelpTopic> topics) {
        EObject owner = row.eContainer();
        if (!(owner instanceof UnitsDeclaration)) {
            String method = owner instanceof PlanDeclaration plan
                    ? plan.getMethod()
                    : owner instanceof RankingDeclaration ranking ? ranking.getMethod() : null;
            topics.add(new HelpTopic(methodsOf(owner) + (method == null ? "" : "#" + method), row.getName()));
        }
    }

    /** The manual explains a statement together with its options. */
    private static boolean isInStatement(EObject element) {
        return Statements.isStatement(element)
                || (!(element instanceof Expression)
                        && element.eContainer() != null
                        && Statements.isStatement(element.eContainer()));
    }

    /** Not so where the parser has only begun it. */
    private static boolean hasKeyword(EObject statement) {
        return statement.eGet(statement.eClass().getEStructuralFeature("keyword")) != null;
    }

    private static String methodsOf(EObject declaration) {
        return declaration instanceof PlanDeclaration ? PLANS : METHODS;
    }

    private static String placeOf(EObject element) {
        for (EObject around = element; around != null; around = around.eContainer()) {
            String section = sectionOf(around);
            if (section != null) {
                return section;
            }
        }
        return LANGUAGE;
    }

    private static @Nullable String sectionOf(EObject element) {
        return SECTIONS.get(element.eClass().getInstanceClass());
    }

    private static String section(String anchor) {
        return LANGUAGE + "#" + anchor;
    }

    private static String firstWord(EObject element) {
        return SourceFile.textOf(element).split("\\W", 2)[0];
    }

    /** The word that the caret touches; failing that the nearest token of its line, or else the space that it is in. */
    private static Optional<ILeafNode> leafNear(SourceFile source, int offset) {
        String text = source.text();
        Span line = new LineIndex(text).spanAt(offset);
        int before = offset - 1;
        while (before >= line.offset() && Character.isWhitespace(text.charAt(before))) {
            before--;
        }
        int after = offset;
        while (after < line.end() && Character.isWhitespace(text.charAt(after))) {
            after++;
        }
        boolean atWord = offset < line.end() && Character.isLetter(text.charAt(offset));
        return Spans.leafAt(source, !atWord && before >= line.offset() ? before : after < line.end() ? after : offset);
    }
}
