package org.refluo.diagram.positions;

import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refluo.diagram.layout.Direction;
import org.refluo.diagram.scene.Point;
import org.refluo.optimization.network.NodeKind;

/** Reads and writes {@code NAME.layout} beside {@code NAME.rfl}, in the format that {@code docs/diagrams.md} gives. */
public final class LayoutFile {
    private static final int VERSION = 1;
    private static final long LARGEST_FILE = 8 << 20;
    private static final String NAME = "(\"(?:[^\"\\\\]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\")";
    private static final String COORDINATE = "\\s+(-?\\d{1,7})";
    private static final Pattern HEADER = Pattern.compile("refluo-layout\\s+(\\d{1,6})");
    private static final Pattern NETWORK = Pattern.compile("network\\s+" + NAME + "(?:\\s+(right|down))?");
    private static final Pattern NODE = Pattern.compile("(source|facility|sink)\\s+" + NAME + COORDINATE + COORDINATE);

    private LayoutFile() {}

    public static Path beside(Path model) {
        return model.resolveSibling(String.valueOf(model.getFileName()).replaceFirst("(?i)\\.rfl$", "") + ".layout");
    }

    /**
     * The positions for a model; none if it has no layout file.
     *
     * @throws IOException with a message for the user, if the file is damaged or of a later version
     */
    public static ModelPositions read(Path model) throws IOException {
        Path file = beside(model);
        if (!Files.exists(file)) {
            return ModelPositions.NONE;
        }
        if (Files.size(file) > LARGEST_FILE) {
            throw damaged(file, 1);
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        return parse(file, text.replace("\uFEFF", "").lines().map(String::strip).toList());
    }

    /** The file's content. Positions that are {@link ModelPositions#NONE} need no file. */
    public static String text(ModelPositions positions) {
        StringBuilder text = new StringBuilder("refluo-layout " + VERSION + "\n");
        positions.networks().forEach((name, network) -> {
            text.append("\nnetwork ").append(new JsonPrimitive(name));
            text.append(
                    network.direction() == Direction.AUTOMATIC
                            ? ""
                            : " " + network.direction().word());
            text.append('\n');
            for (NodePositions.Pin pin : network.nodes()) {
                text.append("  " + pin.kind().word() + " " + new JsonPrimitive(pin.name()));
                text.append(" " + Math.round(pin.centre().x()) + " "
                        + Math.round(pin.centre().y()) + "\n");
            }
        });
        return text.toString();
    }

    private static ModelPositions parse(Path file, List<String> lines) throws IOException {
        checkVersion(file, lines.isEmpty() ? "" : lines.get(0));
        Map<String, Direction> directions = new HashMap<>();
        Map<String, List<NodePositions.Pin>> pins = new HashMap<>();
        List<NodePositions.Pin> current = null;
        for (int index = 1; index < lines.size(); index++) {
            Matcher network = NETWORK.matcher(lines.get(index));
            Matcher node = NODE.matcher(lines.get(index));
            if (network.matches()) {
                String name = unquoted(network.group(1));
                current = pins.computeIfAbsent(name, key -> new ArrayList<>());
                if (network.group(2) != null) {
                    directions.put(name, Direction.valueOf(network.group(2).toUpperCase(Locale.ROOT)));
                }
            } else if (node.matches() && current != null) {
                current.add(new NodePositions.Pin(
                        NodeKind.valueOf(node.group(1).toUpperCase(Locale.ROOT)),
                        unquoted(node.group(2)),
                        new Point(Integer.parseInt(node.group(3)), Integer.parseInt(node.group(4)))));
            } else if (!lines.get(index).isEmpty()) {
                throw damaged(file, index + 1);
            }
        }
        Map<String, NodePositions> networks = new HashMap<>();
        pins.forEach((name, nodes) ->
                networks.put(name, new NodePositions(directions.getOrDefault(name, Direction.AUTOMATIC), nodes)));
        return new ModelPositions(networks);
    }

    private static void checkVersion(Path file, String firstLine) throws IOException {
        Matcher header = HEADER.matcher(firstLine);
        if (!header.matches()) {
            throw damaged(file, 1);
        }
        if (Integer.parseInt(header.group(1)) > VERSION) {
            throw new IOException(file.getFileName() + " has layout format " + header.group(1)
                    + ", and this Refluo reads format " + VERSION + ". Update Refluo, or delete the file.");
        }
    }

    private static String unquoted(String name) {
        return JsonParser.parseString(name).getAsString();
    }

    private static IOException damaged(Path file, int line) {
        return new IOException("Line " + line + " of " + file.getFileName()
                + " is not part of a diagram layout. Mend the line, or delete the file to lay the diagram out anew.");
    }
}
