package org.refluo.dsl.ide.completion;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.reading.ResultPreviews;
import org.refluo.dsl.ide.reading.Vocabulary;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.LooseNames;
import org.refluo.tables.NameMatching;

/** What may fill each feature of the grammar. */
final class NameCandidates {
    private final EnclosingDeclarations around;
    private final CaretContext caret;

    NameCandidates(EnclosingDeclarations around) {
        this.around = around;
        caret = around.caret();
    }

    Stream<ProposalCandidate> of(String feature) {
        return switch (feature) {
            case "CriterionDeclaration.scale", "WeightsDeclaration.scale", "RatingsDeclaration.scale" ->
                all(ScaleDeclaration.class);
            case "WeightsDeclaration.merge", "RatingsDeclaration.merge" ->
                Vocabulary.merges().stream().map(ProposalCandidate::word);
            case "WeightsDeclaration.listed" -> unlisted(weighable(caret.nameBack(caret.statement.size() - 2)));
            case "RatingsDeclaration.criterion" -> all(CriterionDeclaration.class);
            case "SiteRow.name" -> rows(unused(judgedSites(), "name"));
            case "WeightsDeclaration.subject", "RatingsDeclaration.subject" -> all(LocationsDeclaration.class);
            case "RankingDeclaration.subject" ->
                Stream.concat(all(LocationsDeclaration.class), all(PlanDeclaration.class));
            case "RankingDeclaration.weights" -> all(WeightsDeclaration.class);
            case "PlanDeclaration.network" -> all(NetworkDeclaration.class);
            case "WeightsDeclaration.method",
                    "RatingsDeclaration.method",
                    "RankingDeclaration.method",
                    "PlanDeclaration.method" ->
                Vocabulary.methods(caret.lead()).stream().map(ProposalCandidate::word);
            case "ScenarioList.scenarios" -> unlisted(all(ScenarioDeclaration.class));
            case "Sweep.parameter" -> rows(all(ParameterDeclaration.class));
            case "OverrideRow.parameter" -> rows(unused(all(ParameterDeclaration.class), "parameter"));
            case "WeightRow.criterion" -> rows(unused(weighable(ownWeights()), "criterion"));
            case "OptionRow.name" -> rows(unused(options(), "name"));
            case "ColumnDeclaration.name" -> unlisted(columns());
            case "CriterionDeclaration.name" -> unjudgedColumns();
            case "ActivityStatement.materials", "RouteMaterials.materials" -> unlisted(all(MaterialDeclaration.class));
            case "YieldRow.material" -> rows(all(MaterialDeclaration.class));
            case "RouteDeclaration.origins" -> unlisted(nodesThat(NetworkEdits::ships));
            case "RouteDeclaration.destinations" -> nodesThat(NetworkEdits::receives);
            case "ExistingOption.size" -> around.sizes(around.node());
            case "EachName.name" -> new TableCandidates(around).each();
            case "RouteName.name" -> ProposalCandidate.declared(MeasureArguments.routeNames(around.network()));
            case "RouteLinks.links" -> Stream.concat(all(LinksDeclaration.class), all(RoadsDeclaration.class));
            case "LocationsDeclaration.base" -> all(LocationsDeclaration.class);
            case "Placement.set" -> Stream.concat(all(LocationsDeclaration.class), all(RankingDeclaration.class));
            case "Placement.site" -> around.sites(placedSet());
            case "Placement.rankClass" -> classes();
            case "Reference.name" -> new ValueCandidates(around).names();
            case "Reference.member" -> new ValueCandidates(around).members();
            case "Import.path" -> FileCandidates.paths(around, List.of(".rfl"));
            case "FileSource.path", "FilteredFile.path" ->
                FileCandidates.paths(around, List.of(".csv", ".tsv", ".txt", ".xlsx", ".ods", ".geojson"));
            case "LayerDeclaration.path" -> FileCandidates.paths(around, List.of(".geojson", ".json"));
            case "FileOption.value", "LayerDeclaration.property", "LayerDeclaration.colour" ->
                FileCandidates.values(around);
            case "RoadsDeclaration.path" -> FileCandidates.paths(around, List.of(".pbf", ".osm"));
            default -> Stream.empty();
        };
    }

    private Stream<ProposalCandidate> all(Class<? extends EObject> type) {
        return ProposalCandidate.declared(around.symbols().all(type));
    }

    /** The criteria, and as groups all weights but those that are being written. */
    private Stream<ProposalCandidate> weighable(String own) {
        return Stream.concat(
                all(CriterionDeclaration.class),
                all(WeightsDeclaration.class).filter(weights -> !weights.label().equals(own)));
    }

    private String ownWeights() {
        WeightsDeclaration own = ModelTraversal.enclosing(around.owner(), WeightsDeclaration.class);
        return own == null ? "" : ModelTraversal.nameOf(own);
    }

    /** A panel that is being written is not yet sound, so its locations are taken from its judges' rows. */
    private Stream<ProposalCandidate> judgedSites() {
        EObject owner = around.owner();
        LocationsDeclaration set = owner == null ? null : ColumnScopes.setOf(owner);
        if (owner == null || set == null || !EcoreUtil.isAncestor(set, owner)) {
            return around.sites(set);
        }
        return ModelTraversal.within(set, SiteRow.class).stream()
                .filter(row -> row.eContainer() != owner && row.getName() != null)
                .map(row -> ProposalCandidate.name(row.getName(), ElementKind.SITE, set.getName()));
    }

    private Stream<ProposalCandidate> nodesThat(Predicate<NodeDeclaration> fit) {
        return ProposalCandidate.declared(around.nodes().stream().filter(fit).toList());
    }

    private Stream<ProposalCandidate> options() {
        return Stream.ofNullable(around.owner())
                .flatMap(owner -> Vocabulary.options(owner).stream())
                .map(ProposalCandidate::word);
    }

    /** The headings of the set's data file, where it names one. */
    private Stream<ProposalCandidate> columns() {
        List<ProposalCandidate> known = Stream.concat(
                        Stream.of("latitude", "longitude")
                                .map(name -> ProposalCandidate.name(name, ElementKind.COLUMN, "degrees")),
                        all(CriterionDeclaration.class))
                .toList();
        LooseNames<ProposalCandidate> byHeading = new LooseNames<>(known, ProposalCandidate::label);
        List<String> headings = FileCandidates.headings(around);
        return headings.isEmpty()
                ? known.stream()
                : headings.stream()
                        .map(heading -> byHeading
                                .find(heading)
                                .orElseGet(() -> ProposalCandidate.name(
                                        NameMatching.withoutUnit(heading)
                                                .toLowerCase(Locale.ROOT)
                                                .replaceAll("[ -]", "_"),
                                        ElementKind.COLUMN,
                                        heading)));
    }

    private Stream<ProposalCandidate> unjudgedColumns() {
        return ProposalCandidate.declared(around.symbols().all(LocationsDeclaration.class).stream()
                .flatMap(set -> set.getColumns().stream())
                .filter(column ->
                        !column.isText() && NameResolver.criterionOf(column).isEmpty())
                .toList());
    }

    private @Nullable LocationsDeclaration placedSet() {
        String name = caret.nameBack(1);
        return around.symbols()
                .find(LocationsDeclaration.class, name)
                .orElseGet(() -> around.symbols()
                        .find(RankingDeclaration.class, name)
                        .map(ranking -> ranking.getSubject() instanceof LocationsDeclaration set ? set : null)
                        .orElse(null));
    }

    private Stream<ProposalCandidate> classes() {
        String ranking = caret.nameBack(1);
        return ResultPreviews.ranking(around.model(), ranking).stream()
                .flatMap(run -> run.problem().method().classes(run.problem().options()).stream())
                .map(name -> ProposalCandidate.name(name, ElementKind.SITE, "class of " + ranking));
    }

    private Stream<ProposalCandidate> rows(Stream<ProposalCandidate> names) {
        boolean colon = !caret.ahead.isEmpty() && caret.ahead.get(0).is(":");
        return colon ? names : names.map(name -> name.followedBy(": "));
    }

    /** Leaves out what the list at the caret has already. */
    private Stream<ProposalCandidate> unlisted(Stream<ProposalCandidate> names) {
        Set<String> listed = new HashSet<>();
        int last = caret.statement.size() - 1;
        for (int distance = 0;
                distance < last && caret.statement.get(last - distance).is(",");
                distance += 2) {
            listed.add(caret.nameBack(distance + 1));
        }
        return names.filter(name -> !listed.contains(name.label()));
    }

    /** Leaves out what another row of the block begins with. */
    private Stream<ProposalCandidate> unused(Stream<ProposalCandidate> names, String feature) {
        Set<String> used = new HashSet<>();
        for (EObject row : Optional.ofNullable(around.owner())
                .<List<EObject>>map(EObject::eContents)
                .orElse(List.of())) {
            EStructuralFeature name = row.eClass().getEStructuralFeature(feature);
            if (name != null && Spans.of(row).offset() != caret.begun.offset()) {
                used.addAll(SourceFile.namesOf(row, name));
            }
        }
        return names.filter(name -> !used.contains(name.label()));
    }
}
