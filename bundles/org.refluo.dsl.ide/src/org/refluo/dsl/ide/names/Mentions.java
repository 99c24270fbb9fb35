package org.refluo.dsl.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.MaterialList;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Origin;

/** Every declared name in a model and its imports, wherever it stands. */
public final class Mentions {
    private final LoadedModel model;
    private final List<Mention> all = new ArrayList<>();

    public Mentions(LoadedModel model) {
        this.model = model;
        model.sources().forEach(source -> addDeclarations(source.root()));
        model.uses().forEach(use -> all.add(new Mention(use.origin(), use.target(), false)));
    }

    public LoadedModel model() {
        return model;
    }

    /** Those in the model's own text. */
    public Stream<Mention> own() {
        return all.stream().filter(mention -> mention.origin().file().equals(model.file()));
    }

    public Optional<Mention> at(int caret) {
        return own().filter(mention -> mention.span().touches(caret)).findFirst();
    }

    /** Those in data files too. */
    List<Mention> of(String name, Set<Origin> homes) {
        return Stream.concat(named(name), DataMentions.of(model, name).stream())
                .filter(mention -> homes.contains(mention.home()))
                .toList();
    }

    Stream<Origin> declarationsOf(String name) {
        return named(name).filter(Mention::declaration).map(Mention::origin);
    }

    /** The criterion of a name, with the columns and indicators that it reads by that name; none without one. */
    Set<Origin> criterionAndItsData(String name) {
        if (model.symbols().find(CriterionDeclaration.class, name).isEmpty()) {
            return Set.of();
        }
        return named(name)
                .filter(mention -> mention.target() instanceof CriterionDeclaration
                        || mention.target() instanceof ColumnDeclaration
                        || (mention.target() instanceof IndicatorDeclaration indicator && isRanked(indicator)))
                .map(Mention::home)
                .collect(Collectors.toSet());
    }

    /** One name is one judge, in all panels. */
    Set<Origin> judges(String name) {
        return named(name)
                .filter(mention -> mention.target() instanceof JudgeDeclaration)
                .map(Mention::home)
                .collect(Collectors.toSet());
    }

    /** The columns of a name that a requirement groups sites by, for each such requirement. */
    List<Set<Origin>> groupedColumns(String name) {
        return model.sources().stream()
                .flatMap(source -> ModelTraversal.within(source.root(), RequireStatement.class).stream())
                .map(RequireStatement::getEach)
                .filter(each -> each != null && name.equals(each.getName()))
                .flatMap(each -> NameResolver.of(each) instanceof ResolvedName.Group group
                        ? Stream.of(group.columns())
                        : Stream.empty())
                .map(columns -> columns.stream().map(SourceFile::nameOriginOf).collect(Collectors.toSet()))
                .toList();
    }

    private void addDeclarations(EObject owner) {
        for (EObject element : owner.eContents()) {
            boolean declares = ElementKinds.declaredBy(element).isPresent();
            boolean repeats = element instanceof RouteName
                    && !MeasureArguments.routeNames(NameResolver.networkAt(element))
                            .contains(element);
            if (declares && !repeats && !ModelTraversal.nameOf(element).isEmpty()) {
                all.add(new Mention(SourceFile.nameOriginOf(element), element, true));
            }
            if (declares
                    || element instanceof MaterialList
                    || element instanceof RatingsDeclaration
                    || element instanceof RouteDeclaration) {
                addDeclarations(element);
            }
        }
    }

    private Stream<Mention> named(String name) {
        return all.stream()
                .filter(mention -> ModelTraversal.nameOf(mention.target()).equals(name));
    }

    private boolean isRanked(IndicatorDeclaration indicator) {
        return model.symbols().all(RankingDeclaration.class).stream()
                .anyMatch(ranking -> ranking.getSubject() instanceof PlanDeclaration plan
                        && plan.getNetwork() == indicator.eContainer());
    }
}
