package org.refluo.dsl.ide.completion;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.reading.Vocabulary;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.plan.Plans;

/** The names that have a meaning in the expression at the caret. */
final class ValueCandidates {
    private final EnclosingDeclarations around;
    private final CaretContext caret;
    private final SymbolTable symbols;
    private final CaretContext.Bracket innermost;
    private final CaretContext.Bracket row;

    ValueCandidates(EnclosingDeclarations around) {
        this.around = around;
        caret = around.caret();
        symbols = around.symbols();
        List<CaretContext.Bracket> brackets = caret.brackets();
        innermost = brackets.get(0);
        row = brackets.get(brackets.size() - 1);
    }

    Stream<ProposalCandidate> names() {
        Optional<MeasureKind> measure = measure();
        if (measure.isPresent()) {
            List<RouteName> routes =
                    measure.get().takesRoute() ? MeasureArguments.routeNames(around.network()) : List.of();
            boolean ofRoute = innermost.commas() > 0
                    && routes.stream().anyMatch(route -> innermost.firstName().equals(route.getName()));
            if (innermost.commas() < measure.get().places() && !ofRoute) {
                return Stream.concat(
                        ProposalCandidate.declared(around.nodes()),
                        ProposalCandidate.declared(innermost.commas() == 0 ? routes : List.of()));
            }
            if (measure.get().takesSize()) {
                return around.sizes(around.node(innermost.firstName()));
            }
            return ProposalCandidate.declared(
                    measure.get().takesMaterial() ? symbols.all(MaterialDeclaration.class) : List.of());
        }
        EObject owner = around.owner();
        if (listsSites()) {
            return ProposalCandidate.declared(around.nodes());
        }
        if (planOption().filter(Option.OtherPlan.class::isInstance).isPresent()) {
            return ProposalCandidate.declared(symbols.all(PlanDeclaration.class).stream()
                    .filter(plan -> plan != owner)
                    .toList());
        }
        List<Vocabulary.Entry> choices = owner == null ? List.of() : Vocabulary.choices(owner, row.callee());
        if (caret.block() == EnclosingBlock.UNITS || !choices.isEmpty()) {
            return choices.stream().map(ProposalCandidate::word);
        }
        List<BuiltIn> builtIn = builtIn();
        List<EObject> declared = new ArrayList<>(symbols.members(scale(), TermRow.class));
        TableCandidates tables = new TableCandidates(around);
        Set<ColumnDeclaration> columns = new LinkedHashSet<>(tables.columns());
        around.node().ifPresent(node -> columns.addAll(around.columns(node)));
        declared.addAll(columns);
        columns.stream()
                .map(ColumnDeclaration::eContainer)
                .distinct()
                .flatMap(table -> symbols.ratingsOf((Declaration) table).stream())
                .forEach(ratings -> declared.add(ratings.getCriterion()));
        if (around.owner() instanceof RouteDeclaration route) {
            new ResolvedName.Routes(List.of(route)).nodes().forEach(end -> columns.addAll(around.columns(end)));
        }
        declared.addAll(symbols.members(takesMeasures() ? around.network() : null, IndicatorDeclaration.class));
        declared.addAll(symbols.all(ParameterDeclaration.class));
        declared.removeIf(this::isBeingDeclared);
        return Stream.of(
                        tables.texts(List.copyOf(columns)),
                        tables.ownNames(),
                        builtIn.stream()
                                .filter(name -> name != BuiltIn.PERIOD)
                                .map(Vocabulary::of)
                                .map(ProposalCandidate::word),
                        ProposalCandidate.declared(declared).map(name -> unhidden(name, builtIn)),
                        Stream.of(MeasureKind.values())
                                .filter(kind -> takesMeasures())
                                .map(ValueCandidates::call),
                        qualifiers(),
                        builtIn.contains(BuiltIn.PERIOD) ? overTime() : Stream.<ProposalCandidate>empty(),
                        Stream.of(FunctionKind.values())
                                .filter(kind -> kind != FunctionKind.SERIES)
                                .map(ValueCandidates::call))
                .flatMap(Function.identity());
    }

    /** After a name and a dot. */
    Stream<ProposalCandidate> members() {
        String name = caret.nameBack(1);
        Optional<NodeDeclaration> node = around.node(name);
        if (measure().isPresent() || listsSites()) {
            return around.sites(node.map(NameResolver::locationsOf).orElse(null));
        }
        if (node.isEmpty() && around.owner() instanceof RouteDeclaration route) {
            List<NodeDeclaration> ends = name.equals(NameResolver.FROM)
                    ? route.getOrigins()
                    : name.equals(NameResolver.TO) ? route.getDestinations() : List.of();
            node = ends.stream().findFirst();
        }
        if (node.isEmpty()
                && symbols.find(ScaleDeclaration.class, name).isEmpty()
                && symbols.find(RankingDeclaration.class, name).isPresent()) {
            return Stream.of("score", "rank")
                    .map(standing -> ProposalCandidate.name(standing, ElementKind.COLUMN, "in " + name));
        }
        return node.isPresent()
                ? ProposalCandidate.declared(around.columns(node.get()))
                : ProposalCandidate.declared(symbols.members(
                        symbols.find(ScaleDeclaration.class, name).orElse(null), TermRow.class));
    }

    private Optional<MeasureKind> measure() {
        return innermost == row ? Optional.empty() : MeasureKind.named(innermost.callee());
    }

    /** The option of a plan whose row the caret is in. */
    private Optional<Option> planOption() {
        return Plans.METHODS.get(0).options().stream()
                .filter(option -> caret.block() == EnclosingBlock.PLAN
                        && !takesMeasures()
                        && option.name().equals(row.callee()))
                .findFirst();
    }

    private boolean listsSites() {
        return planOption().filter(Option.Sites.class::isInstance).isPresent();
    }

    private boolean takesMeasures() {
        return Set.of("indicator", "require", "minimize", "maximize").contains(caret.lead());
    }

    private boolean isBeingDeclared(EObject declaration) {
        return caret.lead().equals(ModelTraversal.kindOf(declaration))
                && caret.nameBack(Math.max(0, caret.statement.size() - 2)).equals(ModelTraversal.nameOf(declaration));
    }

    private List<BuiltIn> builtIn() {
        boolean overTime = around.network() != null
                || caret.block() == EnclosingBlock.SCENARIO
                || caret.lead().equals("parameter");
        return Stream.of(BuiltIn.values())
                .filter(name -> switch (name) {
                    case PERIOD -> overTime;
                    case YEAR -> BuiltIn.hasYears(around.network());
                    case DISTANCE -> caret.block() == EnclosingBlock.ROUTE;
                    case HOURS -> BuiltIn.hasHours(around.owner() instanceof RouteDeclaration route ? route : null);
                    case REST -> caret.lead().equals("process") && caret.has("->");
                    case COST, REVENUE, PROFIT -> takesMeasures();
                })
                .toList();
    }

    /** The scale of the judgments, or that of the criterion which reads the cell's column. */
    private @Nullable ScaleDeclaration scale() {
        EObject owner = around.owner();
        LocationsDeclaration set = ModelTraversal.enclosing(owner, LocationsDeclaration.class);
        if (set != null && row.commas() < ColumnScopes.writtenColumns(set).size()) {
            return NameResolver.criterionOf(ColumnScopes.writtenColumns(set).get(row.commas()))
                    .map(CriterionDeclaration::getScale)
                    .orElse(null);
        }
        return owner == null ? null : NameResolver.scaleAt(owner);
    }

    /** What may stand before a dot: the ends of a route that have columns, and scales where none applies. */
    private Stream<ProposalCandidate> qualifiers() {
        List<EObject> qualifiers = new ArrayList<>();
        if (around.owner() instanceof RouteDeclaration route) {
            Stream.concat(route.getOrigins().stream(), route.getDestinations().stream())
                    .filter(end -> !around.columns(end).isEmpty())
                    .forEach(qualifiers::add);
        }
        around.node()
                .map(NodeDeclaration::getPlacement)
                .map(Placement::getSet)
                .filter(RankingDeclaration.class::isInstance)
                .ifPresent(qualifiers::add);
        if (scale() == null && caret.block() != EnclosingBlock.SCALE) {
            qualifiers.addAll(symbols.all(ScaleDeclaration.class));
        }
        Stream<ProposalCandidate> ends = Stream.of(NameResolver.FROM, NameResolver.TO)
                .filter(end -> around.owner() instanceof RouteDeclaration route
                        && (end.equals(NameResolver.FROM) ? route.getOrigins() : route.getDestinations())
                                .stream().anyMatch(node -> !around.columns(node).isEmpty()))
                .map(end -> ProposalCandidate.word(Vocabulary.ofEnd(end)));
        return Stream.concat(ProposalCandidate.declared(qualifiers), ends).map(name -> name.followedBy("."));
    }

    private static Stream<ProposalCandidate> overTime() {
        return Stream.of(
                ProposalCandidate.word(Vocabulary.of(BuiltIn.PERIOD)),
                ProposalCandidate.word(Vocabulary.of(FunctionKind.SERIES))
                        .writing(Template.parse("series(${1}, ${1})")));
    }

    private static ProposalCandidate call(FunctionKind function) {
        String arguments = switch (function) {
            case IF -> "${condition}, ${1}, ${0}";
            case MIN, MAX -> "${a}, ${b}";
            case SUM -> "${value} for each ${Set}";
            case KNOWN -> "${column}";
            default -> "${value}";
        };
        return ProposalCandidate.word(Vocabulary.of(function))
                .writing(Template.parse(function.word() + "(" + arguments + ")"));
    }

    private static ProposalCandidate call(MeasureKind measure) {
        String nodes = measure.places() == 1 ? "${Node}" : "${Origin}, ${Destination}";
        return ProposalCandidate.word(Vocabulary.of(measure))
                .writing(Template.parse(measure.word() + "(" + nodes + ")"));
    }

    private static ProposalCandidate unhidden(ProposalCandidate name, List<BuiltIn> builtIn) {
        return BuiltIn.named(name.label()).filter(builtIn::contains).isPresent()
                ? name.writing(Template.literal(Spelling.quoted(name.label())))
                : name;
    }
}
