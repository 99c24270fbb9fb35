package org.refluo.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialList;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.model.WeightRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.syntax.SourceFile;

/**
 * The declarations that one file can name: its own, then those of the files that it imports, directly or not. Each kind
 * has names of its own, so a plan may be called as its network is.
 */
public final class SymbolTable extends AdapterImpl {
    private final List<Model> models;
    private final Map<List<Object>, Map<String, EObject>> tables = new ConcurrentHashMap<>();
    private final List<EObject> declarations = new ArrayList<>();
    private final List<RatingsDeclaration> ratings = new ArrayList<>();
    private final Map<Reference, ResolvedName> meanings = new ConcurrentHashMap<>();
    private final AtomicInteger unknownNames = new AtomicInteger();

    /** @param models the file's own first */
    SymbolTable(List<Model> models) {
        this.models = List.copyOf(models);
        for (Model model : models) {
            for (ModelElement element : model.getElements()) {
                if (element instanceof MaterialList list) {
                    declarations.addAll(list.getMaterials());
                } else if (element instanceof RatingsDeclaration rated) {
                    ratings.add(rated);
                } else if (element instanceof Declaration) {
                    declarations.add(element);
                }
            }
        }
    }

    /** Those of the file that an element stands in. */
    public static SymbolTable of(EObject element) {
        return SourceFile.attached(element, SymbolTable.class);
    }

    /** The file's own model, then the imported ones. */
    public List<Model> models() {
        return models;
    }

    /** Every material and top-level declaration, those with a name that is already taken too. */
    public List<EObject> declarations() {
        return Collections.unmodifiableList(declarations);
    }

    /** The first declaration of each name. */
    public <T extends EObject> List<T> all(Class<T> type) {
        return table(this, declarations, type).values().stream().map(type::cast).toList();
    }

    public <T extends EObject> Optional<T> find(Class<T> type, @Nullable String name) {
        return Optional.ofNullable(type.cast(table(this, declarations, type).get(name)));
    }

    /** The nodes or indicators of a network, the terms of a scale, or the columns or rows of a location set. */
    public <T extends EObject> List<T> members(@Nullable EObject owner, Class<T> type) {
        return membersByName(owner, type).values().stream().map(type::cast).toList();
    }

    public <T extends EObject> Optional<T> member(@Nullable EObject owner, Class<T> type, @Nullable String name) {
        return Optional.ofNullable(
                name == null ? null : type.cast(membersByName(owner, type).get(name)));
    }

    /** The row that declares a location, if that is written in the model. In a panel it is the first judge's. */
    public Optional<EObject> location(@Nullable LocationsDeclaration set, @Nullable String name) {
        LocationsDeclaration table = ColumnScopes.tableOf(set);
        return table == null || table.getJudges().isEmpty()
                ? member(table, LocationRow.class, name).map(EObject.class::cast)
                : member(table.getJudges().get(0), SiteRow.class, name).map(EObject.class::cast);
    }

    /** The ratings that add columns to a location set, or to any set that shares its rows. */
    public List<RatingsDeclaration> ratingsOf(@Nullable Declaration set) {
        LocationsDeclaration table = ColumnScopes.tableOf(set);
        return ratings.stream()
                .filter(one ->
                        table != null && one.getCriterion() != null && ColumnScopes.tableOf(one.getSubject()) == table)
                .toList();
    }

    public Optional<RatingsDeclaration> ratingsOf(@Nullable Declaration set, String criterion) {
        return ratingsOf(set).stream()
                .filter(one -> one.getCriterion().getName().equals(criterion))
                .findFirst();
    }

    /** A subset has the columns and rows of the set that it is taken from. */
    private Map<String, EObject> membersByName(@Nullable EObject owner, Class<? extends EObject> type) {
        EObject holder = owner instanceof LocationsDeclaration set ? ColumnScopes.tableOf(set) : owner;
        return holder == null ? Map.of() : table(holder, holder.eContents(), type);
    }

    /** What a cross-reference of an element may name. */
    public List<EObject> candidates(EObject element, EReference reference) {
        List<EObject> found = new ArrayList<>();
        for (Class<? extends EObject> type : targetTypes(element, reference)) {
            found.addAll(isMember(type) ? members(ownerAt(element, type), type) : all(type));
        }
        return found;
    }

    ResolvedName remembered(Reference reference, Function<Reference, ResolvedName> resolve) {
        return meanings.computeIfAbsent(reference, resolve);
    }

    /** Counts an unknown name. Each suggestion compares all names, so a flood of them gets none. */
    boolean worthSuggesting() {
        return unknownNames.incrementAndGet() <= 2 * DiagnosticCollector.MOST_OF_A_KIND;
    }

    Optional<EObject> target(EObject element, EReference reference, String name) {
        for (Class<? extends EObject> type : targetTypes(element, reference)) {
            Optional<? extends EObject> found =
                    isMember(type) ? member(ownerAt(element, type), type, name) : find(type, name);
            if (found.isPresent()) {
                return Optional.of(found.get());
            }
        }
        return Optional.empty();
    }

    static List<Class<? extends EObject>> targetTypes(EObject element, EReference reference) {
        if (reference.getEReferenceType() != ModelPackage.Literals.DECLARATION) {
            return List.of(reference.getEReferenceType().getInstanceClass().asSubclass(EObject.class));
        }
        if (element instanceof WeightRow || reference == ModelPackage.Literals.WEIGHTS_DECLARATION__LISTED) {
            return List.of(CriterionDeclaration.class, WeightsDeclaration.class);
        }
        if (element instanceof RouteLinks) {
            return List.of(LinksDeclaration.class, RoadsDeclaration.class);
        }
        if (element instanceof Placement) {
            return List.of(LocationsDeclaration.class, RankingDeclaration.class);
        }
        return element instanceof RankingDeclaration
                ? List.of(LocationsDeclaration.class, PlanDeclaration.class)
                : List.of(LocationsDeclaration.class);
    }

    /** Nodes are named within their network, and sizes within their node. */
    private static boolean isMember(Class<? extends EObject> type) {
        return type == NodeDeclaration.class || type == SizeDeclaration.class;
    }

    private static @Nullable EObject ownerAt(EObject place, Class<? extends EObject> type) {
        return type == SizeDeclaration.class ? NameResolver.nodeAt(place) : NameResolver.networkAt(place);
    }

    private Map<String, EObject> table(Object owner, List<EObject> members, Class<? extends EObject> type) {
        return tables.computeIfAbsent(List.of(owner, type), key -> {
            Map<String, EObject> table = new LinkedHashMap<>();
            ModelTraversal.only(members, type)
                    .forEach(member -> table.putIfAbsent(ModelTraversal.nameOf(member), member));
            table.remove("");
            return table;
        });
    }
}
