package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.diagram.scene.Viewport;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.gazetteer.Gazetteer;
import org.refluo.optimization.map.MapLayer;
import org.refluo.optimization.map.PlacedLocations;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.plan.comparison.SolutionDifference;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.value.Coordinates;

/** A map of sites, which can be drawn for any window and zoom. There is none where no site has coordinates. */
public final class SiteMap {
    private static final double LARGEST_SIDE = 700;
    private static final double SMALLEST_SIDE = 400;
    private static final double MARGIN = 10;
    private static final double OVERVIEW_SCALE = 0.6;
    private static final int MANY_PLACES = 15;
    /** In degrees: the map of a single site shows about this much around it. */
    private static final double LONE_SITE_SPAN = 2;

    private static final Box WORLD = new Box(-170, -100, 350, 165);

    private final MapContent content;
    private final List<SiteLayer.Place> places;
    private final Supplier<List<CountryOutlines.Country>> countries;
    private final Function<Coordinates, Point> projection;
    private final TownLayer.Source towns;
    private final List<ProjectedLayer> userLayers;
    private @Nullable RoadLayer roads;

    /** @param owner its node, or on a map of locations its set; empty on the map of a ranking */
    public record Site(String owner, String name, Coordinates coordinates) {}

    private SiteMap(MapContent content) {
        this(content, CountryOutlines::countries, TownLayer.Source.BUNDLED);
    }

    SiteMap(MapContent content, Supplier<List<CountryOutlines.Country>> countries, TownLayer.Source towns) {
        this(content, countries, towns, List.of());
    }

    private SiteMap(
            MapContent content,
            Supplier<List<CountryOutlines.Country>> countries,
            TownLayer.Source towns,
            List<ProjectedLayer> userLayers) {
        this.towns = towns;
        this.userLayers = userLayers;
        this.content = content;
        this.countries = countries;
        Map<Coordinates, List<Integer>> sites = new LinkedHashMap<>();
        for (int index = 0; index < content.sites().size(); index++) {
            sites.computeIfAbsent(content.sites().get(index).coordinates(), key -> new ArrayList<>())
                    .add(index);
        }
        projection = Mercator.around(sites.keySet());
        places = sites.entrySet().stream()
                .map(entry -> new SiteLayer.Place(projection.apply(entry.getKey()), entry.getValue()))
                .toList();
    }

    public static Optional<SiteMap> of(RankingRun run) {
        return of(RankingContent.of(run));
    }

    public static Optional<SiteMap> of(FlowOverlay flows) {
        return of(PlanContent.of(flows));
    }

    public static Optional<SiteMap> of(String title, SolutionDifference difference) {
        return of(DifferenceContent.of(title, difference));
    }

    public static Optional<SiteMap> of(Network network) {
        return of(NetworkContent.of(network));
    }

    /** Without locations it shows its layers, or the world, so that the first can be placed. */
    public static SiteMap ofLocations(List<PlacedLocations> sets) {
        return new SiteMap(LocationsContent.of(sets));
    }

    private static Optional<SiteMap> of(MapContent content) {
        return content.sites().isEmpty() ? Optional.empty() : Optional.of(new SiteMap(content));
    }

    public String title() {
        return content.title();
    }

    /** The same map over the user's layers, of which the first lies lowest. */
    public SiteMap over(List<MapLayer> layers) {
        return new SiteMap(
                content,
                countries,
                towns,
                layers.stream().map(ProjectedLayer::new).toList());
    }

    /** The site that a group of one of this map's scenes stands for. */
    public Optional<Site> siteOf(Shape.Group group) {
        return Optional.ofNullable(group.id())
                .map(id -> content.sites().get(Integer.parseInt(id)))
                .map(spot -> new Site(spot.owner(), spot.name(), spot.coordinates()));
    }

    public Point onScreen(Coordinates place, Viewport viewport) {
        return viewport.toScreen(projection.apply(place));
    }

    /** The place under a pixel, with no more decimals than it takes to tell that from the next. */
    public static Coordinates placeAt(Point pixel, Viewport viewport) {
        Coordinates exact = Mercator.place(viewport.toScene(pixel));
        double steps = Math.pow(10, Math.max(2, Math.ceil(Math.log10(2 * viewport.zoom()))));
        return new Coordinates(
                Math.round(exact.latitude() * steps) / steps, Math.round(exact.longitude() * steps) / steps);
    }

    /** Reads the outlines and the roads, which is slow the first time, so that every later call is quick. */
    public SiteMap withOutlinesRead() {
        List<CountryOutlines.Country> read = countries.get();
        SiteMap ready = new SiteMap(content, () -> read, towns, userLayers);
        ready.roads();
        return ready;
    }

    private synchronized RoadLayer roads() {
        if (roads == null) {
            roads = new RoadLayer(content, projection);
        }
        return roads;
    }

    /** The part of the world that holds the sites and a rim for their labels, in the units that a viewport scales. */
    public Box extent() {
        if (places.isEmpty()) {
            return userLayers.stream()
                    .map(ProjectedLayer::bounds)
                    .reduce(Box::union)
                    .map(box -> box.grown(0.01 + 0.05 * box.longerSide()))
                    .orElse(WORLD);
        }
        Box sites = Box.around(
                Stream.concat(points().stream(), roads().bends().stream()).toList());
        double span = sites.longerSide();
        return sites.grown(span < 1e-6 ? LONE_SITE_SPAN / 2 : 0.09 * span);
    }

    /** The whole map with its legend, for a page. Where the sites crowd into one part, a second panel enlarges that. */
    public Scene figure() {
        Box extent = extent();
        Box crowd =
                InsetFinder.among(points(), LARGEST_SIDE / extent.longerSide()).orElse(null);
        Box window = windowFor(extent, crowd == null ? SMALLEST_SIDE : 0);
        Viewport whole = Viewport.fitting(extent, window, Double.MAX_VALUE);
        if (crowd == null) {
            return figure(whole, window);
        }
        Box below = new Box(
                0,
                window.bottom() + MARGIN,
                window.width(),
                Math.min(window.width(), windowFor(crowd, SMALLEST_SIDE).height()));
        Viewport enlarged = Viewport.fitting(crowd, below, Double.MAX_VALUE);
        Box frame = whole.toScreen(enlarged.toScene(below));
        Style pen = Style.stroked(Palette.INK, 1);
        List<Shape> overview = layers(whole, window, frame);
        overview.add(new Shape.Rect(frame, pen));
        List<Shape> shapes = panel(overview, whole, window);
        shapes.addAll(panel(layers(enlarged, below, null), enlarged, below));
        shapes.add(new Shape.Rect(below, pen));
        return withLegend(shapes, window.union(below), "The lower panel enlarges the framed part.");
    }

    /** One view of the map with its legend, for a page. */
    public Scene figure(Viewport viewport, Box window) {
        return withLegend(panel(layers(viewport, window, null), viewport, window), window);
    }

    /** The land, flows, sites and labels that show in the window. */
    public Scene draw(Viewport viewport, Box window) {
        return new Scene(content.title(), window, layers(viewport, window, null));
    }

    public List<Shape> scaleBar(Viewport viewport, Box window) {
        return ScaleBar.in(window, viewport);
    }

    /** The legend from its top left corner, in as many columns as the height calls for. */
    public List<Shape> legend(Point corner, double height, String... remarks) {
        List<String> notes = new ArrayList<>(List.of(remarks));
        if (content.unplaced() > 0) {
            notes.add("Not shown: " + Phrases.count(content.unplaced(), "site") + " without coordinates"
                    + (content.links().isEmpty() ? "." : ", and the flows there."));
        }
        notes.add(
                countries.get().isEmpty()
                        ? "This build of Refluo has no country outlines. Build it with npm on the PATH to get them."
                        : "Outlines from Natural Earth and towns from " + Gazetteer.CREDIT
                                + ", in the Mercator projection.");
        if (!roads().isEmpty()) {
            notes.add(RoadLayer.CREDIT);
        }
        Legend legend = content.legend().copy();
        if (!userLayers.isEmpty()) {
            legend.heading("Layers");
            userLayers.forEach(layer -> layer.explain(legend));
        }
        return legend.at(corner, height, notes);
    }

    private List<Point> points() {
        return places.stream().map(SiteLayer.Place::point).toList();
    }

    private static Box windowFor(Box part, double leastHeight) {
        double zoom = LARGEST_SIDE / part.longerSide();
        return new Box(
                0,
                0,
                Math.round(Math.max(SMALLEST_SIDE, part.width() * zoom)),
                Math.round(Math.max(leastHeight, part.height() * zoom)));
    }

    /** @param enlarged the part that another panel shows, and that gets no labels here */
    private List<Shape> layers(Viewport viewport, Box window, @Nullable Box enlarged) {
        OccupancyGrid room = new OccupancyGrid(window);
        room.take(ScaleBar.room(window));
        Optional.ofNullable(enlarged).ifPresent(room::take);
        ClippedOutlines land = new ClippedOutlines(countries.get(), viewport, window);
        SiteLayer layer = new SiteLayer(
                content, places, viewport, window, enlarged == null ? markScale(viewport) : OVERVIEW_SCALE);

        List<Shape> links = layer.links(room, link -> roads().way(link, viewport));
        List<Shape> labels = layer.labels(room, enlarged == null ? Box.EMPTY : enlarged);
        List<Shape> shapes = new ArrayList<>(countries.get().isEmpty() ? List.of() : land.shapes());
        List<ProjectedLayer.Drawing> own =
                userLayers.stream().map(one -> one.in(viewport, window)).toList();
        own.forEach(drawing -> shapes.addAll(drawing.shapes()));
        shapes.addAll(roads().background(viewport, window));
        List<Shape> names = new ArrayList<>();
        own.forEach(drawing -> names.addAll(drawing.labels(room)));
        names.addAll(land.names(room));
        shapes.addAll(TownLayer.shapes(towns, viewport, window, room, labels));
        shapes.addAll(names);
        shapes.addAll(links);
        shapes.addAll(layer.marks());
        shapes.addAll(labels);
        return shapes;
    }

    /** Marks shrink where many sites share a small picture, as in a low view. One that carries a rank cannot. */
    private double markScale(Viewport viewport) {
        if (places.size() < MANY_PLACES || !content.sites().get(0).mark().text().isEmpty()) {
            return 1;
        }
        double side = Box.around(points()).longerSide() * viewport.zoom();
        return Math.max(0.7, Math.min(1, Math.sqrt(side / SMALLEST_SIDE)));
    }

    private List<Shape> panel(List<Shape> layers, Viewport viewport, Box window) {
        List<Shape> shapes = new ArrayList<>(
                List.of(new Shape.Clip(window, layers), new Shape.Rect(window, Style.stroked(Palette.GREY, 0.8))));
        shapes.addAll(scaleBar(viewport, window));
        return shapes;
    }

    private Scene withLegend(List<Shape> shapes, Box panels, String... remarks) {
        shapes.addAll(
                legend(new Point(panels.right() + 14, panels.y()), Math.max(LARGEST_SIDE, panels.height()), remarks));
        return Scene.around(content.title(), shapes, MARGIN);
    }
}
