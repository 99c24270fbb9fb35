package org.refluo.dsl.ide.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.RouteMaterials;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;

/** A kind of text that a property holds. It is parsed alone, so that it cannot change the statements around it. */
enum PropertySyntax {
    VALUE("a value, such as 100 or 0.4 * distance", "parameter p = ", "", ParameterDeclaration.class),
    PLACE(
            "a location set or ranking, such as Towns or Priority top 5",
            "network n { sink s at ",
            " {} }",
            Placement.class),
    MATERIALS(
            "a list of materials, such as glass, tyres",
            "network n { route a -> b { carrying ",
            " } }",
            RouteMaterials.class),
    YIELDS(
            "a list of yields, such as hulk: 81%, parts: rest",
            "network n { facility f { process m -> ", " } }", ActivityStatement.class),
    ACTIVITY(
            "a material, with any options after it",
            "network n { facility f { passes ",
            " } }",
            ActivityStatement.class),
    PROCESS(
            "a material and its yields, such as elv -> hulk: 81%, parts: rest",
            "network n { facility f { process ", " } }", ActivityStatement.class),
    FILE("a file's path, with any options after its quotes", "locations l ", "", FileSource.class);

    private final String expected;
    private final String before;
    private final String after;
    private final Class<? extends EObject> type;

    PropertySyntax(String expected, String before, String after, Class<? extends EObject> type) {
        this.expected = expected;
        this.before = before;
        this.after = after;
        this.type = type;
    }

    /** Checks a text, and gives the materials that it brings in. */
    List<String> read(String text) throws RefusedEditException {
        SourceFile probe = SourceFile.parse(Path.of("property.rfl"), before + text + after);
        List<? extends EObject> found = ModelTraversal.within(probe.root(), type);
        if (probe.hasSyntaxErrors()
                || found.isEmpty()
                || Spans.of(found.get(0)).end() != before.length() + text.length()) {
            throw new RefusedEditException(Suggestions.quoted(text) + " cannot be read. Write " + expected + ".");
        }
        List<String> materials = new ArrayList<>();
        if (this == MATERIALS || this == ACTIVITY || this == PROCESS) {
            materials.addAll(NetworkEdits.names(found.get(0), "materials"));
        }
        ModelTraversal.within(probe.root(), YieldRow.class)
                .forEach(row -> materials.addAll(NetworkEdits.names(row, "material")));
        return materials;
    }
}
