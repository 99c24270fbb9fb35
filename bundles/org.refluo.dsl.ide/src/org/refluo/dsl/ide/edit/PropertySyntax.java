package org.refluo.dsl.ide.edit;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** A kind of text that a property holds. It is parsed alone, so that it cannot change the statements around it. */
enum PropertySyntax {
    VALUE(ValueKind.A_VALUE, "parameter p = ", "", ParameterDeclaration.class),
    PERIODS("their number or their years, such as 10 or 2025 to 2034", "network n { periods ", " }", Periods.class),
    PLACE(
            "a location set or ranking, such as Towns or Priority top 5",
            "network n { sink s at ",
            " {} }",
            Placement.class),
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
            "network n { facility f { process ", " } }", ActivityStatement.class);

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
            throw unreadable(text, expected);
        }
        return materials(probe, new Span(before.length(), text.length()));
    }

    static RefusedEditException unreadable(String text, String expected) {
        return new RefusedEditException(Suggestions.quoted(text) + " cannot be read. Write " + expected + ".");
    }

    /** The materials that a stretch of a text names, in the order of the text. */
    static List<String> materials(SourceFile source, Span stretch) {
        return ModelTraversal.within(source.root(), EObject.class).stream()
                .flatMap(element -> element.eClass().getEAllReferences().stream()
                        .filter(reference -> reference.getEType() == ModelPackage.Literals.MATERIAL_DECLARATION)
                        .flatMap(reference -> Spans.of(element, reference.getName()).stream()))
                .filter(name -> name.offset() >= stretch.offset() && name.end() <= stretch.end())
                .map(name -> Spelling.readName(name.in(source.text())))
                .toList();
    }
}
