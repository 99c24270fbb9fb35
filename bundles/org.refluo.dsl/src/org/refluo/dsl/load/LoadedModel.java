package org.refluo.dsl.load;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.lowering.CoordinateCells;
import org.refluo.dsl.lowering.CriteriaLowering;
import org.refluo.dsl.lowering.DataRows;
import org.refluo.dsl.lowering.FileTable;
import org.refluo.dsl.lowering.JudgmentSheet;
import org.refluo.dsl.lowering.LayerLowering;
import org.refluo.dsl.lowering.LocationRows;
import org.refluo.dsl.lowering.LocationTable;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.lowering.NetworkLowering;
import org.refluo.dsl.lowering.OutlineLowering;
import org.refluo.dsl.lowering.PanelFile;
import org.refluo.dsl.lowering.PlanLowering;
import org.refluo.dsl.lowering.RankingLowering;
import org.refluo.dsl.lowering.RatingsLowering;
import org.refluo.dsl.lowering.RoadFiles;
import org.refluo.dsl.lowering.RunVariant;
import org.refluo.dsl.lowering.TableHeadings;
import org.refluo.dsl.lowering.TablePreview;
import org.refluo.dsl.lowering.WeightsLowering;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.NameUse;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.map.MapLayer;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.network.RoadWay;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanProblem;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.JudgedColumn;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.value.Units;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.tables.Table;

/**
 * A model as it was when it was loaded. Any thread may use it.
 *
 * <p>What is asked for by name may be declared in an imported file. Those methods need a model without errors; they
 * throw a {@link ModelException} for a fault that only shows under some run's parameters. The methods for editors,
 * which take elements of the tree, work on any text.
 */
public final class LoadedModel {
    private final Imports imports;
    private final List<CrossReferences> links;
    private final LoweringContext lowering;
    private final List<Diagnostic> diagnostics;
    private final Function<PlanMonitor, LoadedModel> reload;

    LoadedModel(
            Imports imports,
            List<CrossReferences> links,
            LoweringContext lowering,
            Function<PlanMonitor, LoadedModel> reload) {
        this.reload = reload;
        this.imports = imports;
        this.links = links;
        this.lowering = lowering.reportingTo(new DiagnosticCollector());
        Path main = imports.main().path();
        diagnostics = lowering.findings().list().stream()
                .map(imports::explained)
                .sorted(Comparator.comparing(
                        Diagnostic::origin,
                        Comparator.comparing((Origin origin) -> !origin.file().equals(main))
                                .thenComparing(Origin::file)
                                .thenComparingInt(Origin::line)
                                .thenComparingInt(Origin::column)))
                .toList();
    }

    /** Absolute, as are the files of all origins. */
    public Path file() {
        return source().path();
    }

    /** Those in the model's own file first, and by position within each file. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** In the model's own text. */
    public boolean hasSyntaxErrors() {
        return source().hasSyntaxErrors();
    }

    /** The imports and data files that the diagnostics depend on, missing ones too. */
    public Set<Path> dependencies() {
        return imports.named();
    }

    /** The model, its imports and its data files. The data files are read for this, so ask before a long solve. */
    public List<ModelResult.Input> inputs() {
        return Checksums.of(imports);
    }

    public Units units() {
        return NetworkLowering.unitsAt(root());
    }

    /** The file's own, in its order; likewise for rankings and plans. */
    public List<String> weightsNames() {
        return ownNames(WeightsDeclaration.class);
    }

    public List<String> rankingNames() {
        return ownNames(RankingDeclaration.class);
    }

    public List<String> planNames() {
        return ownNames(PlanDeclaration.class);
    }

    public synchronized WeightsResult weights(String name) {
        return WeightsLowering.weigh(named(WeightsDeclaration.class, name), lowering);
    }

    /** The plan whose runs a ranking orders; empty for a ranking of locations. */
    public Optional<String> rankedPlan(String ranking) {
        return named(RankingDeclaration.class, ranking).getSubject() instanceof PlanDeclaration plan
                ? Optional.of(plan.getName())
                : Optional.empty();
    }

    /** A ranking of locations. */
    public synchronized RankingResult ranking(String name) {
        RankingDeclaration ranking = named(RankingDeclaration.class, name);
        return ranked(ranking, (setting, own) -> RankingLowering.ofLocations(ranking, setting, own));
    }

    /** A ranking of the runs of its {@link #rankedPlan}. */
    public synchronized RankingResult ranking(String name, PlanResult plan) {
        RankingDeclaration ranking = named(RankingDeclaration.class, name);
        return ranked(ranking, (setting, own) -> RankingLowering.ofPlan(ranking, plan, setting, own));
    }

    /**
     * The model with its real ways by road. In an editor's model straight lines stand in for those, so it is loaded
     * again, which may take long. Any other is returned as it is, and so is one with errors that the roads cannot mend.
     */
    public LoadedModel withRoads(PlanMonitor monitor) {
        return estimatesRoads()
                        && diagnostics.stream().filter(Diagnostic::isError).allMatch(RoadFiles::mayMend)
                ? reload.apply(monitor)
                : this;
    }

    /** Those of the imported files too. */
    public List<String> roadsNames() {
        return symbols().all(RoadsDeclaration.class).stream()
                .map(Declaration::getName)
                .toList();
    }

    /** Between all the pairs of sites of the routes along some roads, whatever the routes' conditions. */
    public synchronized List<RoadWay> ways(String roads) {
        return estimatesRoads()
                ? reload.apply(PlanMonitor.NONE).ways(roads)
                : lowering.roads().ways(named(RoadsDeclaration.class, roads));
    }

    private boolean estimatesRoads() {
        return lowering.roads().isEstimating() && !roadsNames().isEmpty();
    }

    public synchronized Plan plan(String name) {
        if (estimatesRoads()) {
            return reload.apply(PlanMonitor.NONE).plan(name);
        }
        PlanDeclaration plan = named(PlanDeclaration.class, name);
        List<Plan.Variant> variants = RunVariant.allOf(plan, lowering).stream()
                .map(run -> new Plan.Variant(run.setting(), () -> problem(plan, run)))
                .toList();
        return new Plan(name, Methods.of(plan), variants, SourceFile.nameOriginOf(plan));
    }

    public String networkOf(String plan) {
        return PlanLowering.networkOf(named(PlanDeclaration.class, plan)).getName();
    }

    /** The rankings that choose the sites of a plan's network. */
    public List<String> rankingsBehind(String plan) {
        return ModelTraversal.within(PlanLowering.networkOf(named(PlanDeclaration.class, plan)), Placement.class)
                .stream()
                .map(Placement::getSet)
                .filter(RankingDeclaration.class::isInstance)
                .map(Declaration::getName)
                .distinct()
                .toList();
    }

    /** Under no scenario and no sweep, and with the ways by road that this model has. */
    public synchronized Network network(String name) {
        return NetworkLowering.lower(named(NetworkDeclaration.class, name), lowering);
    }

    /** Of the networks that the file declares or plans, whatever errors they have. */
    public synchronized List<NetworkOutline> outlines() {
        Stream<NetworkDeclaration> planned = own(PlanDeclaration.class).map(PlanDeclaration::getNetwork);
        return Stream.concat(own(NetworkDeclaration.class), planned.filter(Objects::nonNull))
                .distinct()
                .map(network -> OutlineLowering.of(network, lowering))
                .toList();
    }

    public synchronized Optional<NetworkOutline> outline(String network) {
        return symbols().find(NetworkDeclaration.class, network).map(found -> OutlineLowering.of(found, lowering));
    }

    public SourceFile source() {
        return imports.main();
    }

    /** The model's own file last, and each after those that it imports. */
    public List<SourceFile> sources() {
        return imports.files();
    }

    public Model root() {
        return source().root();
    }

    public SymbolTable symbols() {
        return SymbolTable.of(root());
    }

    /** Every name in the model files that refers to a declaration. */
    public synchronized List<NameUse> uses() {
        Set<Origin> headings = sources().stream()
                .flatMap(file -> ModelTraversal.within(file.root(), TableDeclaration.class).stream())
                .flatMap(table -> ModelTraversal.within(table, Reference.class).stream())
                .filter(name -> heading(name).isPresent())
                .map(SourceFile::originOf)
                .collect(Collectors.toSet());
        return links.stream()
                .flatMap(file -> file.uses().stream())
                .filter(use -> !headings.contains(use.origin()))
                .toList();
    }

    /** Empty if it has a fault, or depends on the period, a site or the plan. */
    public synchronized Optional<Uncertain> value(Expression expression) {
        boolean located = ModelTraversal.within(expression, Reference.class).stream()
                .map(NameResolver::of)
                .anyMatch(meaning -> meaning.isOfRow()
                        || meaning.equals(new ResolvedName.Given(BuiltIn.DISTANCE))
                        || meaning.equals(new ResolvedName.Given(BuiltIn.HOURS)));
        return located ? Optional.empty() : ifSound(() -> lowering.environment().constant(expression, expression));
    }

    /** Under no scenario and no sweep; empty if it has a fault or depends on the period. */
    public synchronized Optional<Uncertain> value(ParameterDeclaration parameter) {
        return ifSound(
                () -> lowering.environment().valueOf(parameter, Horizon.NONE).value());
    }

    public synchronized Optional<Scale> scale(ScaleDeclaration scale) {
        return ifSound(() -> CriteriaLowering.scale(scale, lowering));
    }

    public synchronized LocationData locations(LocationsDeclaration locations) {
        LocationTable table = new LocationTable(locations, lowering);
        return ifSound(() -> LocationData.of(locations, table)).orElseGet(() -> LocationData.empty(locations));
    }

    /** Of a set that is read from files; empty if its rows cannot be told. */
    public synchronized Optional<CoordinateCells> coordinateCells(LocationsDeclaration locations) {
        return ifSound(() -> CoordinateCells.of(locations, lowering)).flatMap(cells -> cells);
    }

    /** Those of the imported files too, the lowest first. One with a fault is left out. */
    public synchronized List<MapLayer> layers() {
        return symbols().all(LayerDeclaration.class).stream()
                .flatMap(layer -> ifSound(() -> LayerLowering.lower(layer, lowering)).stream())
                .toList();
    }

    /** With their coordinates; empty if a name or a coordinate has a fault. */
    public synchronized Optional<List<Site>> sites(LocationsDeclaration locations) {
        return ifSound(() -> new LocationTable(locations, lowering).sites());
    }

    /** Which rows of its data files each location of a set is read from. */
    public synchronized Optional<List<LocationRows>> rowsOf(LocationsDeclaration locations) {
        return ifSound(() -> LocationRows.of(locations, lowering));
    }

    /** Where the name of a location stands. */
    public synchronized Optional<Origin> originOf(LocationsDeclaration locations, String site) {
        LocationTable table = new LocationTable(locations, lowering);
        return ifSound(() -> table.origins())
                .flatMap(origins -> IntStream.range(0, origins.size())
                        .filter(row -> table.sites().get(row).name().equals(site))
                        .mapToObj(origins::get)
                        .findFirst());
    }

    /** How many rows of a table of links pass its conditions. */
    public synchronized Optional<Integer> linkCount(LinksDeclaration table) {
        return ifSound(() -> FileTable.checkLinks(table, lowering));
    }

    /**
     * The first rows of a table that is read from files.
     *
     * @throws ModelException if its rows cannot be told
     */
    public synchronized TablePreview preview(TableDeclaration table, Horizon horizon, int most) {
        return TablePreview.of(table, horizon, most, lowering);
    }

    /** The cells of a file of weights or ratings; empty for any other file. */
    public synchronized Optional<JudgmentSheet> judgments(FileSource file) {
        return Optional.ofNullable(ModelTraversal.enclosing(file, Assessment.class))
                .filter(owner -> owner instanceof WeightsDeclaration || owner.getSubject() != null)
                .flatMap(owner ->
                        ifSound(() -> new JudgmentSheet(file, owner, lowering.reportingTo(new DiagnosticCollector()))));
    }

    /** The file of a judge on the panel of a location set; empty for any other file. */
    public synchronized Optional<PanelFile> panelFile(FileSource file) {
        return ColumnScopes.panelOf(file.eContainer()) == null
                ? Optional.empty()
                : ifSound(() -> new PanelFile((JudgeDeclaration) file.eContainer(), lowering.files()));
    }

    /** What weights come to, or the priorities of ratings that a method derives; empty if there is a fault. */
    public synchronized Optional<WeightsResult> priorities(Assessment assessment) {
        return assessment instanceof RatingsDeclaration ratings
                ? ifSound(() -> RatingsLowering.judged(ratings, lowering))
                        .filter(JudgedColumn.Pairwise.class::isInstance)
                        .map(column -> ((JudgedColumn.Pairwise) column).priorities())
                : ifSound(() -> WeightsLowering.weigh((WeightsDeclaration) assessment, lowering));
    }

    /** The matrix in a data file of a route; empty for any other file. */
    public synchronized Optional<Table> table(FileSource file) {
        return rows(file).isPresent() || ModelTraversal.enclosing(file, RouteDeclaration.class) == null
                ? Optional.empty()
                : ifSound(() -> lowering.files().sheet(file).table());
    }

    /** The rows of a data file that is no matrix. */
    public synchronized Optional<DataRows> rows(FileSource file) {
        return ifSound(() -> lowering.files().pairList(file)).flatMap(rows -> rows);
    }

    /** The headings that a column reads. */
    public synchronized List<TableHeadings.Heading> headings(ColumnDeclaration column) {
        return ifSound(() -> new TableHeadings((TableDeclaration) column.eContainer(), lowering.files()).of(column))
                .orElse(List.of());
    }

    /** The heading that a name in the declaration of a table reads, if it reads one. */
    public synchronized Optional<TableHeadings.Heading> heading(Reference name) {
        TableDeclaration table = ModelTraversal.enclosing(name, TableDeclaration.class);
        FileSource file = ModelTraversal.enclosing(name, FileSource.class);
        if (table == null || !(NameResolver.of(name) instanceof ResolvedName.Heading)) {
            return Optional.empty();
        }
        return ifSound(() -> {
                    TableHeadings headings = new TableHeadings(table, lowering.files());
                    return file != null
                            ? headings.find(
                                    name.getName(), null, lowering.files().rows(file))
                            : headings.find(name.getName(), ModelTraversal.enclosing(name, ColumnDeclaration.class));
                })
                .flatMap(found -> found);
    }

    private synchronized PlanProblem problem(PlanDeclaration plan, RunVariant run) {
        return run.lower(lowering, own -> PlanLowering.problem(plan, own));
    }

    private RankingResult ranked(RankingDeclaration ranking, BiFunction<RunSetting, LoweringContext, RankingRun> rank) {
        return RankingResult.of(RunVariant.allOf(ranking, lowering).stream()
                .map(run -> run.lower(lowering, own -> rank.apply(run.setting(), own)))
                .toList());
    }

    private <T extends Declaration> Stream<T> own(Class<T> type) {
        return ModelTraversal.only(root().getElements(), type).stream()
                .filter(declaration -> declaration.getName() != null);
    }

    private List<String> ownNames(Class<? extends Declaration> type) {
        return own(type).map(Declaration::getName).distinct().toList();
    }

    private <T extends Declaration> T named(Class<T> type, String name) {
        return symbols()
                .find(type, name)
                .orElseThrow(() -> new ModelException(Suggestions.notAmong(
                        DiagnosticCodes.UNKNOWN_NAME,
                        "There is no " + ModelTraversal.kindOf(type) + " called " + Spelling.name(name) + ".",
                        name,
                        symbols().all(type).stream().map(Declaration::getName).toList(),
                        Spelling::name,
                        Origin.NONE)));
    }

    private static <T> Optional<T> ifSound(Supplier<T> value) {
        try {
            return Optional.of(value.get());
        } catch (ModelException faulty) {
            return Optional.empty();
        }
    }
}
