package org.refluo.dsl.ide.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.text.Comments;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.LocationData;
import org.refluo.dsl.lowering.TableHeadings;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.model.Sweep;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.WeightsResult;

/** What there is to say about a declaration. */
public final class DeclarationDescriptions {
    private static final int LONGEST_HEADING = 200;
    private static final int LEADERS = 3;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final LoadedModel model;
    private final List<String> paragraphs = new ArrayList<>();

    private DeclarationDescriptions(LoadedModel model) {
        this.model = model;
    }

    /** As a line of the language. */
    public static String heading(EObject declaration) {
        String text = Spans.header(declaration);
        if (declaration instanceof MaterialDeclaration) {
            text = "material " + text;
        } else if (declaration instanceof SiteRow row) {
            text = Spelling.name(ModelTraversal.nameOf(row.eContainer().eContainer())) + "."
                    + Spelling.name(row.getName());
        } else if (declaration.eContainer() instanceof ScaleDeclaration
                || (declaration.eContainer() instanceof TableDeclaration
                        && !(declaration instanceof JudgeDeclaration))) {
            text = Spelling.name(ModelTraversal.nameOf(declaration.eContainer())) + "." + text.replaceFirst(",$", "");
        }
        return OutlineProvider.brief(text, LONGEST_HEADING);
    }

    /** The writer's comment on it, what it comes to, and its file if that is another. */
    static String text(LoadedModel model, EObject declaration) {
        DeclarationDescriptions about = new DeclarationDescriptions(model);
        SourceFile source = SourceFile.of(declaration);
        if (!(declaration instanceof ColumnDeclaration)) {
            EObject commented = declaration instanceof MaterialDeclaration ? declaration.eContainer() : declaration;
            about.paragraphs.add(Comments.about(new LineIndex(source.text()), Spans.of(commented)));
        }
        about.describe(declaration);
        if (source != model.source()) {
            about.paragraphs.add(
                    "Declared in " + model.file().resolveSibling("").relativize(source.path()) + ".");
        }
        return about.paragraphs.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
    }

    /** The form of a value; nothing for a plain number. */
    static String form(Uncertain value) {
        if (value.isCrisp()) {
            return "";
        }
        return value.isInterval()
                ? "An interval with the midpoint " + Numbers.plain(value.mode()) + "."
                : "A " + (value.coreLow() == value.coreHigh() ? "triangular" : "trapezoidal")
                        + " fuzzy number with the mode " + Numbers.plain(value.mode()) + " and the centroid "
                        + Numbers.plain(value.centroid()) + ".";
    }

    /** Where in a data file a heading stands. */
    static String source(TableHeadings.Heading heading) {
        List<Integer> columns =
                heading.column() < 0 ? List.copyOf(heading.byPeriod().values()) : List.of(heading.column());
        List<String> texts = columns.stream()
                .map(column ->
                        Suggestions.quoted(heading.file().headings().get(column).text()))
                .toList();
        return "Read from " + (texts.size() == 1 ? texts.get(0) : texts.get(0) + " to " + texts.get(texts.size() - 1))
                + " in " + heading.file().source().getPath() + ".";
    }

    /** The cells of one location. */
    static String cells(LoadedModel model, LocationsDeclaration set, String site) {
        LocationData data = model.locations(set);
        int row = data.sites().indexOf(site);
        return IntStream.range(0, row < 0 ? 0 : data.columns().size())
                .mapToObj(column -> data.columns().get(column) + ": "
                        + data.cells().get(row).get(column))
                .collect(Collectors.joining(", "));
    }

    private void describe(EObject declaration) {
        String name = ModelTraversal.nameOf(declaration);
        if (declaration instanceof ParameterDeclaration parameter) {
            value(parameter.getValue());
            overrides(parameter);
        } else if (declaration instanceof TermRow term) {
            term.getValues().forEach(this::value);
        } else if (declaration instanceof ScaleDeclaration scale) {
            list("Terms: ", scale.getTerms().stream().map(ModelTraversal::nameOf));
        } else if (declaration instanceof ScenarioDeclaration scenario) {
            list("Sets ", scenario.getOverrides().stream().map(Spans::header));
        } else if (declaration instanceof LocationsDeclaration set) {
            List<String> sites = model.locations(set).sites();
            list(Phrases.count(sites.size(), "location") + ": ", sites.stream());
        } else if (declaration instanceof LinksDeclaration links) {
            model.linkCount(links).ifPresent(count -> paragraphs.add(Phrases.count(count, "link") + "."));
        } else if (declaration instanceof RouteName) {
            MeasureArguments.routesCalled(NameResolver.networkAt(declaration), name)
                    .forEach(route -> paragraphs.add(heading(route)));
        } else if (declaration instanceof ColumnDeclaration column) {
            column(column);
        } else if (declaration instanceof LocationRow row) {
            paragraphs.add(cells(model, (LocationsDeclaration) row.eContainer(), name));
        } else if (declaration instanceof SiteRow row) {
            Optional.ofNullable(ColumnScopes.setOf(row)).ifPresent(set -> paragraphs.add(cells(model, set, name)));
        } else if (declaration instanceof JudgeDeclaration && declaration.eContainer() instanceof Assessment owner) {
            model.priorities(owner).ifPresent(result -> judge(result, name));
        } else if (declaration instanceof WeightsDeclaration) {
            ResultPreviews.weights(model, name).ifPresent(this::weights);
        } else if (declaration instanceof RankingDeclaration) {
            ResultPreviews.ranking(model, name)
                    .ifPresent(run -> list(
                            "The first are ",
                            run.alternatives().stream().limit(LEADERS).map(RankedAlternative::name)));
        } else if (declaration instanceof MaterialDeclaration material) {
            material(material);
        } else if (declaration instanceof NodeDeclaration node) {
            node(node);
        } else if (declaration instanceof SizeDeclaration size) {
            statements(size.getStatements());
        } else if (declaration instanceof PlanDeclaration plan) {
            statements(plan.getStatements());
        } else if (declaration instanceof NetworkDeclaration network) {
            list(
                    "Nodes: ",
                    ModelTraversal.only(network.getStatements(), NodeDeclaration.class).stream()
                            .map(ModelTraversal::nameOf));
        }
    }

    private void value(@Nullable Expression expression) {
        if (expression != null) {
            model.value(expression).ifPresent(value -> {
                boolean evident = value.toString().equals(Spans.header(expression));
                paragraphs.add(((evident ? "" : "Its value is " + value + ". ") + form(value)).strip());
            });
        }
    }

    private void overrides(ParameterDeclaration parameter) {
        List<String> owners = new ArrayList<>();
        for (Model file : model.symbols().models()) {
            file.eAllContents().forEachRemaining(element -> {
                if ((element instanceof OverrideRow row && row.getParameter() == parameter)
                        || (element instanceof Sweep sweep && sweep.getParameter() == parameter)) {
                    owners.add(ModelTraversal.kindOf(element.eContainer()) + " "
                            + ModelTraversal.nameOf(element.eContainer()));
                }
            });
        }
        list("It has other values in ", owners.stream());
    }

    private void column(ColumnDeclaration column) {
        model.headings(column).forEach(heading -> paragraphs.add(source(heading)));
        if (!(column.eContainer() instanceof LocationsDeclaration set)) {
            return;
        }
        int index = set.getColumns().indexOf(column);
        List<String> cells = model.locations(set).cells().stream()
                .map(row -> row.get(index))
                .distinct()
                .toList();
        if (!column.isText() && cells.size() > 1 && cells.stream().allMatch(NUMBER.asMatchPredicate())) {
            DoubleSummaryStatistics range =
                    cells.stream().mapToDouble(Double::parseDouble).summaryStatistics();
            paragraphs.add("A column of numbers from " + Numbers.plain(range.getMin()) + " to "
                    + Numbers.plain(range.getMax()) + ".");
        } else {
            list("A column with the values ", cells.stream());
        }
        NameResolver.criterionOf(column)
                .ifPresent(criterion -> paragraphs.add("It is read by " + heading(criterion) + "."));
    }

    private void weights(WeightsResult result) {
        list(
                "The weights are ",
                result.weights().stream()
                        .sorted(Comparator.comparingDouble(weight -> -weight.value()))
                        .map(weight -> weight.criterion().name() + " " + Numbers.percent(weight.value())));
    }

    private void judge(WeightsResult result, String name) {
        result.panel().stream()
                .filter(own -> own.judge().name().equals(name))
                .forEach(own -> list(
                        "This judge alone gives ",
                        IntStream.range(0, own.shares().size())
                                .mapToObj(row ->
                                        result.local().get(row).criterion().name() + " "
                                                + Numbers.percent(own.shares().get(row)))));
    }

    private void material(MaterialDeclaration material) {
        List<NetworkOutline.NodeOutline> nodes = model.outlines().stream()
                .flatMap(network -> network.nodes().stream())
                .toList();
        list(
                "It is made or handled at ",
                nodes.stream()
                        .filter(node -> node.activities().stream()
                                .anyMatch(activity -> activity.materials().contains(material.getName())
                                        || activity.yields().stream()
                                                .anyMatch(output ->
                                                        output.material().equals(material.getName()))))
                        .map(NetworkOutline.NodeOutline::name)
                        .distinct());
    }

    private void node(NodeDeclaration node) {
        model.outline(ModelTraversal.nameOf(node.eContainer())).stream()
                .flatMap(network -> network.nodes().stream())
                .filter(outline -> outline.name().equals(node.getName()))
                .flatMap(outline -> Stream.ofNullable(outline.sites()))
                .forEach(sites -> paragraphs.add(Phrases.count(sites, "site") + "."));
        statements(node.getStatements());
    }

    private void statements(List<? extends EObject> statements) {
        statements.forEach(
                statement -> paragraphs.add(OutlineProvider.brief(SourceFile.textOf(statement), LONGEST_HEADING)));
    }

    private void list(String opening, Stream<String> items) {
        List<String> all = items.filter(item -> !item.isEmpty()).toList();
        paragraphs.add(all.isEmpty() ? "" : opening + Phrases.and(all) + ".");
    }
}
