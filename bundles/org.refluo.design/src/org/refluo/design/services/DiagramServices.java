package org.refluo.design.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.design.resource.ModelResource;
import org.refluo.diagram.network.DiagramLabels;
import org.refluo.diagram.network.NodeShapes;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.optimization.network.NetworkOutline.ActivityOutline;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NodeKind;

/** The labels and colours of the network diagram. */
public final class DiagramServices {
    private static final int LABEL_CHARACTERS = 28;
    private static final double NOTE_WIDTH = 100;
    private static final double NOTICE_WIDTH = 295;

    public boolean isCandidate(NodeDeclaration node) {
        return SemanticElements.outline(node).filter(NodeOutline::candidate).isPresent();
    }

    /** For the tooltip: all of the node's statements, those of its sizes too. */
    public String statementsText(NodeDeclaration node) {
        return SemanticElements.outline(node).map(DiagramLabels::description).orElse("");
    }

    /** The lines of a node's box: what it does, and under each process its yields. */
    public List<EObject> lines(NodeDeclaration node) {
        List<EObject> lines = new ArrayList<>();
        for (ActivityStatement activity : ModelTraversal.only(node.getStatements(), ActivityStatement.class)) {
            lines.add(activity);
            lines.addAll(activity.getYields());
        }
        return lines;
    }

    /** The text of one of the {@link #lines}. */
    public String lineLabel(EObject line) {
        if (line instanceof YieldRow output && output.eContainer() instanceof ActivityStatement process) {
            return outline(process).stream()
                    .flatMap(activity -> activity.yields().stream())
                    .skip(process.getYields().indexOf(output))
                    .findFirst()
                    .map(outline -> "    → " + DiagramLabels.output(outline))
                    .orElse("");
        }
        return outline(line).map(DiagramLabels::inputs).orElse("");
    }

    /** What one arrow carries, in lines short enough to stand between two boxes. */
    public String cargo(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        return SemanticElements.index(route, from, to)
                .map(SemanticElements.routes(route)::get)
                .map(arrow -> Stream.concat(
                                Stream.of(wrapped(DiagramLabels.materials(arrow))),
                                arrow.notes().stream().flatMap(note -> Font.SMALL.wrap(note, NOTE_WIDTH).stream()))
                        .collect(Collectors.joining("\n")))
                .orElse("");
    }

    /** Red, green and blue. */
    public List<Integer> fill(NodeDeclaration node) {
        return channels(NodeShapes.fill(kind(node)));
    }

    /** Red, green and blue. */
    public List<Integer> stroke(NodeDeclaration node) {
        return channels(NodeShapes.stroke(kind(node)));
    }

    /** Why the diagram does not follow the text; empty while it does. */
    public String obstacle(NetworkDeclaration network) {
        return ModelResource.of(network)
                .flatMap(resource -> resource.obstacle(network))
                .map(reason -> notice(reason + "\nUntil then, the diagram keeps its layout."))
                .orElse("");
    }

    /** In lines that keep a margin in the box of a notice. */
    static String notice(String text) {
        return text.lines()
                .flatMap(line -> Font.NORMAL.wrap(line, NOTICE_WIDTH).stream())
                .collect(Collectors.joining("\n"));
    }

    private static Optional<ActivityOutline> outline(EObject activity) {
        if (!(activity.eContainer() instanceof NodeDeclaration node)) {
            return Optional.empty();
        }
        return SemanticElements.outline(node).stream()
                .flatMap(outline -> outline.activities().stream())
                .skip(ModelTraversal.only(node.getStatements(), ActivityStatement.class)
                        .indexOf(activity))
                .findFirst();
    }

    private static String wrapped(String list) {
        return list.replaceAll("(?=.{" + LABEL_CHARACTERS + "})(.{1," + LABEL_CHARACTERS + "},) ", "$1\n");
    }

    private static NodeKind kind(NodeDeclaration node) {
        return NodeKind.valueOf(node.getKeyword().toUpperCase(Locale.ROOT));
    }

    private static List<Integer> channels(Colour colour) {
        return List.of(colour.red(), colour.green(), colour.blue());
    }
}
