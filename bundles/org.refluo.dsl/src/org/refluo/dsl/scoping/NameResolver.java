package org.refluo.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NetworkStatement;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ObjectiveStatement;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Option;

/**
 * Resolves the names in expressions. A built-in name comes first, then a term of the scale that applies, a column of
 * the node, an indicator, and last a parameter.
 */
public final class NameResolver {
    /** Stand for the ends of a route, unless a node or a scale has their name. */
    public static final String FROM = "from";

    public static final String TO = "to";

    private NameResolver() {}

    public static ResolvedName of(Reference reference) {
        return SymbolTable.of(reference).remembered(reference, NameResolver::resolve);
    }

    private static ResolvedName resolve(Reference reference) {
        try {
            if (reference.getName() == null) {
                throw new ModelException(
                        DiagnosticCodes.SYNTAX, "A name is missing here.", SourceFile.originOf(reference));
            }
            if (ColumnScopes.eachOf(reference.eContainer()) == reference) {
                return each(reference);
            }
            if (reference.eContainer() instanceof Call call
                    && MeasureKind.named(call.getName()).isPresent()) {
                return MeasureArguments.resolve(reference, call);
            }
            Optional<ResolvedName> ofPlan = PlanReferences.resolve(reference);
            if (ofPlan.isPresent()) {
                return ofPlan.get();
            }
            if (reference.getMember() == null && reference.eContainer() instanceof OptionRow row && takesWord(row)) {
                return new ResolvedName.Word(reference.getName());
            }
            return reference.getMember() == null && TableNames.isText(reference, NameResolver::plain)
                    ? new ResolvedName.Text()
                    : plain(reference);
        } catch (ModelException fault) {
            return new ResolvedName.Unknown(fault.diagnostic());
        }
    }

    /** What a name in a value means unless it is a text. */
    private static ResolvedName plain(Reference reference) {
        if (reference.getMember() != null) {
            return qualified(reference);
        }
        Supplier<ResolvedName> elsewhere = () -> builtIn(reference)
                .<ResolvedName>map(ResolvedName.Given::new)
                .or(() -> declared(reference))
                .or(() -> isYearOutsideNetworks(reference)
                        ? Optional.of(new ResolvedName.Given(BuiltIn.YEAR))
                        : Optional.empty())
                .orElseGet(() -> unknown(reference));
        return TableNames.inTable(reference, elsewhere).orElseGet(elsewhere);
    }

    /** A parameter or a column may use the year of whichever network reads it. */
    private static boolean isYearOutsideNetworks(Reference reference) {
        return SourceFile.textOf(reference).equals(BuiltIn.YEAR.word()) && networkAt(reference) == null;
    }

    private static ResolvedName each(Reference each) {
        ResolvedName over = ColumnScopes.each(each);
        return over != null ? over : new ResolvedName.Unknown(UnknownNames.each(each));
    }

    /** The built-in name that a reference is, whether or not it hides a declaration. */
    public static Optional<BuiltIn> builtIn(Reference reference) {
        return BuiltIn.named(reference.getName())
                .filter(name -> reference.getMember() == null && name.appliesAt(reference))
                .filter(name -> !Spelling.isQuote(SourceFile.textOf(reference).charAt(0)));
    }

    /** What a name on its own means where no built-in name hides it. */
    public static Optional<ResolvedName> declared(Reference reference) {
        SymbolTable symbols = SymbolTable.of(reference);
        String name = reference.getName();
        ScaleDeclaration scale = scaleAt(reference);
        NetworkDeclaration measured = takesMeasures(reference) ? networkAt(reference) : null;
        return symbols.member(scale, TermRow.class, name)
                .<ResolvedName>map(term -> new ResolvedName.Term((ScaleDeclaration) term.eContainer(), term))
                .or(() -> TableNames.column(reference))
                .or(() -> symbols.member(measured, IndicatorDeclaration.class, name)
                        .map(ResolvedName.Indicator::new))
                .or(() -> symbols.find(ParameterDeclaration.class, name).map(ResolvedName.Parameter::new));
    }

    /** The declarations that a reference names: one for a name on its own, and up to two with a member. */
    public static List<NameUse> uses(Reference reference) {
        ResolvedName meaning = of(reference);
        if (meaning instanceof ResolvedName.Heading heading) {
            meaning = heading.otherwise();
        }
        List<@Nullable EObject> targets = new ArrayList<>();
        if (meaning instanceof ResolvedName.Parameter named) {
            targets.add(named.parameter());
        } else if (meaning instanceof ResolvedName.Indicator named) {
            targets.add(named.indicator());
        } else if (meaning instanceof ResolvedName.Plan named && reference.getMember() == null) {
            targets.add(named.plan());
        } else if (meaning instanceof ResolvedName.Material named) {
            targets.add(named.material());
        } else if (meaning instanceof ResolvedName.Size named) {
            targets.add(named.size());
        } else if (meaning instanceof ResolvedName.Locations named) {
            targets.add(named.set());
        } else if (meaning instanceof ResolvedName.Group named) {
            targets.add(named.columns().get(0));
        } else if (meaning instanceof ResolvedName.Routes named) {
            targets.add(named.routes().get(0).getLabel());
        } else if (meaning instanceof ResolvedName.Rated named) {
            targets.add(named.ratings().getCriterion());
        } else if (meaning instanceof ResolvedName.Standing named) {
            Collections.addAll(targets, named.ranking(), null);
        } else if (meaning instanceof ResolvedName.Term named) {
            Collections.addAll(targets, named.scale(), named.term());
        } else if (meaning instanceof ResolvedName.Column named) {
            Collections.addAll(targets, named.node(), named.column());
        } else if (meaning instanceof ResolvedName.Node named) {
            targets.add(named.node());
            if (reference.getMember() != null) {
                targets.add(SymbolTable.of(reference)
                        .location(locationsOf(named.node()), reference.getMember())
                        .orElse(null));
            }
        }
        return uses(reference, targets);
    }

    /** @param targets what the name and the member mean, of which a name on its own is the last */
    private static List<NameUse> uses(Reference reference, List<@Nullable EObject> targets) {
        List<NameUse> uses = new ArrayList<>();
        List<EStructuralFeature> parts = reference.getMember() == null
                ? List.of(ModelPackage.Literals.REFERENCE__NAME)
                : List.of(ModelPackage.Literals.REFERENCE__NAME, ModelPackage.Literals.REFERENCE__MEMBER);
        for (int part = 0; part < parts.size() && !targets.isEmpty(); part++) {
            EObject target = targets.get(Math.max(0, targets.size() - parts.size() + part));
            if (target != null) {
                uses.add(new NameUse(SourceFile.originOf(reference, parts.get(part)), target));
            }
        }
        return uses;
    }

    /** The table that a node's sites come from, directly or through a subset or a ranking. */
    public static @Nullable LocationsDeclaration locationsOf(NodeDeclaration node) {
        return ColumnScopes.tableOf(
                node.getPlacement() == null ? null : node.getPlacement().getSet());
    }

    /** The network whose nodes and indicators can be named at a place. */
    public static @Nullable NetworkDeclaration networkAt(EObject place) {
        PlanDeclaration plan = ModelTraversal.enclosing(place, PlanDeclaration.class);
        return plan != null ? plan.getNetwork() : ModelTraversal.enclosing(place, NetworkDeclaration.class);
    }

    /** The node whose columns can be named on their own at a place. */
    public static @Nullable NodeDeclaration nodeAt(EObject place) {
        return ColumnScopes.at(place).stream()
                .map(ColumnScopes.Scope::node)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The scale whose terms can be named on their own at a place. */
    public static @Nullable ScaleDeclaration scaleAt(EObject place) {
        Assessment assessment = ModelTraversal.enclosing(place, Assessment.class);
        if (assessment instanceof RatingsDeclaration ratings
                && ratings.getScale() == null
                && ratings.getMethod() == null
                && ratings.getCriterion() != null) {
            return ratings.getCriterion().getScale();
        }
        if (assessment != null) {
            return assessment.getScale();
        }
        CriterionDeclaration criterion = criterionAt(place);
        return criterion == null ? null : criterion.getScale();
    }

    /** The criterion that reads a column. */
    public static Optional<CriterionDeclaration> criterionOf(ColumnDeclaration column) {
        return column.eContainer() instanceof LocationsDeclaration && !column.isText()
                ? SymbolTable.of(column).find(CriterionDeclaration.class, column.getName())
                : Optional.empty();
    }

    /** Whether a column is a coordinate of locations, or the distance of links. */
    public static boolean isPosition(ColumnDeclaration column) {
        String name = ModelTraversal.nameOf(column);
        return column.eContainer() instanceof LinksDeclaration
                ? name.equals(BuiltIn.DISTANCE.word())
                : name.equalsIgnoreCase("latitude") || name.equalsIgnoreCase("longitude");
    }

    /** Whether a place is in an indicator, a requirement or an objective. */
    public static boolean takesMeasures(EObject place) {
        return ModelTraversal.enclosing(place, IndicatorDeclaration.class) != null
                || ModelTraversal.enclosing(place, RequireStatement.class) != null
                || ModelTraversal.enclosing(place, ObjectiveStatement.class) != null;
    }

    /** The nodes of the route around a place. */
    static List<NodeDeclaration> endsAt(EObject place) {
        RouteDeclaration route = ModelTraversal.enclosing(place, RouteDeclaration.class);
        return route == null
                ? List.of()
                : Stream.concat(route.getOrigins().stream(), route.getDestinations().stream())
                        .toList();
    }

    private static @Nullable CriterionDeclaration criterionAt(EObject place) {
        return ColumnScopes.columnAt(place)
                .or(() -> Optional.ofNullable(ModelTraversal.enclosing(place, ColumnDeclaration.class)))
                .flatMap(NameResolver::criterionOf)
                .orElse(null);
    }

    private static boolean takesWord(OptionRow row) {
        return row.eContainer() instanceof UnitsDeclaration
                || Methods.optionOf(row)
                        .filter(Option.Numeric.class::isInstance)
                        .isEmpty();
    }

    private static ResolvedName qualified(Reference reference) {
        SymbolTable symbols = SymbolTable.of(reference);
        String name = reference.getName();
        Origin member = SourceFile.originOf(reference, ModelPackage.Literals.REFERENCE__MEMBER);
        List<NodeDeclaration> nodes = new ArrayList<>(endsAt(reference));
        ColumnScopes.at(reference).stream()
                .map(ColumnScopes.Scope::node)
                .filter(Objects::nonNull)
                .forEach(nodes::add);
        for (NodeDeclaration node : nodes) {
            if (name.equals(node.getName())) {
                return new ResolvedName.Column(node, column(node, reference));
            }
        }
        Optional<ScaleDeclaration> scale = symbols.find(ScaleDeclaration.class, name);
        if (scale.isPresent()) {
            return new ResolvedName.Term(
                    scale.get(),
                    symbols.member(scale.get(), TermRow.class, reference.getMember())
                            .orElseThrow(() ->
                                    new ModelException(UnknownNames.term(reference.getMember(), scale.get(), member))));
        }
        RouteDeclaration route = ModelTraversal.enclosing(reference, RouteDeclaration.class);
        if (route != null && (name.equals(FROM) || name.equals(TO))) {
            List<NodeDeclaration> ends = name.equals(FROM) ? route.getOrigins() : route.getDestinations();
            if (!ends.isEmpty()) {
                return new ResolvedName.Column(null, column(ends.get(0), reference));
            }
        }
        Optional<ResolvedName> standing = TableNames.standing(reference);
        if (standing.isPresent()) {
            return standing.get();
        }
        requireLinkedContext(reference);
        List<EObject> owners = new ArrayList<>(nodes);
        owners.addAll(symbols.all(ScaleDeclaration.class));
        return new ResolvedName.Unknown(UnknownNames.owner(reference, owners));
    }

    /** The column that the member of a reference names, among those of a node. */
    public static ColumnDeclaration column(NodeDeclaration node, Reference reference) {
        requireLinkedPlacement(node);
        return SymbolTable.of(reference)
                .member(locationsOf(node), ColumnDeclaration.class, reference.getMember())
                .orElseThrow(() -> new ModelException(UnknownNames.column(
                        reference.getMember(),
                        node,
                        SourceFile.originOf(reference, ModelPackage.Literals.REFERENCE__MEMBER))));
    }

    private static ResolvedName unknown(Reference reference) {
        requireLinkedContext(reference);
        return new ResolvedName.Unknown(UnknownNames.value(reference));
    }

    static ResolvedName unknown(
            Reference reference, Class<? extends EObject> type, Supplier<List<? extends EObject>> candidates) {
        requireLinkedContext(reference);
        return new ResolvedName.Unknown(UnknownNames.of(
                reference.getName(), List.of(type), candidates, reference, SourceFile.nameOriginOf(reference)));
    }

    /** A name may be unknown only because another is, such as that of its node's locations: then that is the fault. */
    private static void requireLinkedContext(Reference reference) {
        for (EObject around = reference; around != null; around = around.eContainer()) {
            if (around instanceof ModelElement || around instanceof NetworkStatement || around instanceof Placement) {
                CrossReferences.require(around);
            }
            if (around instanceof RouteDeclaration route) {
                ModelTraversal.only(route.getStatements(), RouteLinks.class).forEach(CrossReferences::require);
            }
            Reference each = ColumnScopes.eachOf(around);
            if (each != null && each(each) instanceof ResolvedName.Unknown unknown) {
                throw new ModelException(unknown.fault());
            }
        }
        Optional.ofNullable(nodeAt(reference)).ifPresent(NameResolver::requireLinkedPlacement);
        Optional.ofNullable(criterionAt(reference)).ifPresent(CrossReferences::require);
    }

    private static void requireLinkedPlacement(NodeDeclaration node) {
        Placement placement = node.getPlacement();
        if (placement != null) {
            CrossReferences.require(placement);
            Optional.ofNullable(placement.getSet()).ifPresent(CrossReferences::require);
        }
    }
}
