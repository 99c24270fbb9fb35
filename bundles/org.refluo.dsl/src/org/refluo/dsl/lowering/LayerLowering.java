package org.refluo.dsl.lowering;

import java.io.File;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.map.MapLayer;
import org.refluo.tables.DataFile;
import org.refluo.tables.GeoJsonShape;
import org.refluo.tables.NameMatching;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.TableException;

/** Reads the layers of a model's maps. */
public final class LayerLowering {
    /** By their names. Layers that state no colour take them in this order. */
    public static final List<String> COLOURS =
            List.of("purple", "green", "orange", "blue", "red", "brown", "yellow", "grey");

    private static final int[] RGB = {0x9467A8, 0x2E9658, 0xDD8A1E, 0x3585C5, 0xCC4B3C, 0x96704A, 0xC9B21C, 0x76808A};
    private static final Pattern HEXADECIMAL = Pattern.compile("#\\p{XDigit}{6}");

    /** An editor loads a model at every key, and a layer may be a hundred times its size. */
    private static final Map<Path, SoftReference<Version>> LAST_READ = new ConcurrentHashMap<>();

    /** @param stamp equal for as long as the file is unchanged */
    private record Version(Object stamp, List<GeoJsonShape> shapes) {}

    private LayerLowering() {}

    /** @throws ModelException if its file or one of its clauses has a fault */
    public static MapLayer lower(LayerDeclaration layer, LoweringContext lowering) {
        return lowering.once(layer, MapLayer.class, () -> {
            int rgb = rgb(layer);
            List<GeoJsonShape> shapes = shapes(layer, lowering.files());
            String property = property(layer, shapes);
            return new MapLayer(
                    ModelTraversal.nameOf(layer),
                    rgb,
                    shapes.stream()
                            .map(shape -> new MapLayer.Feature(
                                    shape.properties().getOrDefault(property, ""),
                                    shape.points(),
                                    shape.lines(),
                                    shape.rings()))
                            .toList());
        });
    }

    private static int rgb(LayerDeclaration layer) {
        String colour = layer.getColour();
        if (colour == null) {
            List<LayerDeclaration> all = SymbolTable.of(layer).all(LayerDeclaration.class);
            List<String> free = new ArrayList<>(COLOURS);
            all.forEach(other -> free.remove(other.getColour()));
            long earlier = all.stream()
                    .takeWhile(other -> other != layer)
                    .filter(other -> other.getColour() == null)
                    .count();
            return RGB[free.isEmpty() ? 0 : COLOURS.indexOf(free.get((int) (earlier % free.size())))];
        }
        if (HEXADECIMAL.matcher(colour).matches()) {
            return Integer.parseInt(colour.substring(1), 16);
        }
        if (!COLOURS.contains(colour)) {
            throw new ModelException(Suggestions.notAmong(
                    DiagnosticCodes.BAD_OPTION,
                    Spelling.quoted(colour) + " is neither the name of a colour nor a code such as \"#2E9658\".",
                    colour,
                    COLOURS,
                    Spelling::quoted,
                    SourceFile.originOf(layer, ModelPackage.Literals.LAYER_DECLARATION__COLOUR)));
        }
        return RGB[COLOURS.indexOf(colour)];
    }

    /** The one that names the features: as stated, or else {@code name}, or else the first with that word in it. */
    private static String property(LayerDeclaration layer, List<GeoJsonShape> shapes) {
        Set<String> all = new LinkedHashSet<>();
        shapes.forEach(shape -> all.addAll(shape.properties().keySet()));
        String stated = layer.getProperty();
        if (stated != null && (stated.isEmpty() || all.contains(stated))) {
            return stated;
        }
        String wanted = NameMatching.key(stated == null ? "name" : stated);
        Optional<String> found =
                all.stream().filter(key -> NameMatching.key(key).equals(wanted)).findFirst();
        if (stated == null) {
            return found.or(() -> all.stream()
                            .filter(key -> NameMatching.key(key).contains(wanted))
                            .findFirst())
                    .orElse("");
        }
        return found.orElseThrow(() -> new ModelException(Suggestions.notAmong(
                DiagnosticCodes.UNKNOWN_NAME,
                "No feature of this layer has the property " + Spelling.quoted(stated) + ".",
                stated,
                all,
                Spelling::quoted,
                SourceFile.originOf(layer, ModelPackage.Literals.LAYER_DECLARATION__PROPERTY))));
    }

    private static List<GeoJsonShape> shapes(LayerDeclaration layer, DataFiles files) {
        Path path = DataFiles.resolve(layer.getPath(), layer);
        String unsaved = files.unsaved(path);
        if (unsaved == null && !Files.isRegularFile(path)) {
            throw MissingFiles.fault(path, layer.getPath(), DataFiles.pathOrigin(layer));
        }
        File file = path.toFile();
        Object stamp = unsaved != null ? unsaved : List.of(file.lastModified(), file.length());
        Version last =
                Optional.ofNullable(LAST_READ.get(path)).map(SoftReference::get).orElse(null);
        if (last != null && last.stamp().equals(stamp)) {
            return last.shapes();
        }
        try {
            List<GeoJsonShape> shapes = GeoJsonShape.allIn(
                    unsaved != null ? DataFile.of(unsaved, ReadOptions.NONE) : DataFile.read(path, ReadOptions.NONE));
            LAST_READ.put(path, new SoftReference<>(new Version(stamp, shapes)));
            return shapes;
        } catch (TableException unreadable) {
            throw new ModelException(DataFiles.diagnostic(unreadable.fault(), path, layer));
        }
    }
}
