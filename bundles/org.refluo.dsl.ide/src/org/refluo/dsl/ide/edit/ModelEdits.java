package org.refluo.dsl.ide.edit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.names.Renaming;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/**
 * The edits of a diagram editor. Each leaves comments and layout as they are, gives a text that parses, and is refused
 * while the text has a syntax error.
 */
public final class ModelEdits {
    /** The key of the property that renames its element. */
    public static final String NAME = "name";

    private static final String ACTION = "edit the diagram";

    private final Document document;
    private final Collection<Path> models;

    public ModelEdits(Document document) {
        this(document, List.of());
    }

    /** @param models other models that might import this one; a rename changes them too */
    public ModelEdits(Document document, Collection<Path> models) {
        this.document = document;
        this.models = models;
    }

    /** Why no edit is possible now, if so. */
    public Optional<String> obstacle() {
        return source().hasSyntaxErrors()
                ? Optional.of(RefusedEditException.ofSyntax(source(), ACTION).reason())
                : Optional.empty();
    }

    /** The stem, or the stem and a number, such that nothing in the model has that name. */
    public String freshName(String stem) {
        return NetworkEdits.freshName(document.model().symbols(), stem);
    }

    /** Adds an empty network, and a plan that minimizes its cost. */
    public Change addNetwork(String name) throws RefusedEditException {
        EditSequence draft = draft();
        addNetwork(draft, Renaming.typedName(name));
        return draft.finish("Add network " + name);
    }

    /**
     * Adds a node, and first the network with its plan if the model has none of that name.
     *
     * @param kind {@code source}, {@code facility} or {@code sink}
     */
    public Change addNode(String network, String kind, String name) throws RefusedEditException {
        EditSequence draft = draft();
        addNode(draft, network, kind, name);
        return draft.finish("Add " + kind + " " + name);
    }

    /** Adds a node, and a route that leads to it. */
    public Change addNodeFrom(DiagramElement.OfNode from, String kind, String name) throws RefusedEditException {
        EditSequence draft = draft();
        addNode(draft, from.network(), kind, name);
        addRoute(draft, from.network(), from.name(), Renaming.typedName(name));
        return draft.finish("Add " + kind + " " + name);
    }

    public Change addRoute(String network, String from, String to) throws RefusedEditException {
        EditSequence draft = draft();
        addRoute(draft, network, from, to);
        return draft.finish("Add route " + from + " -> " + to);
    }

    /** Moves one arrow; if its statement has others, it gets a statement of its own with the same block. */
    public Change reconnect(DiagramElement.OfRoute route, String from, String to) throws RefusedEditException {
        EditSequence draft = draft();
        requireEnds(draft, route.network(), from, to);
        if (!from.equals(route.from()) || !to.equals(route.to())) {
            ElementLookup.isolated(draft, route).reconnect(draft, from, to);
        }
        return draft.finish("Reconnect " + ElementLookup.describe(route));
    }

    /** Renames a node or a network. */
    public Change rename(DiagramElement element, String newName) throws RefusedEditException {
        EObject declaration = ElementLookup.require(draft().source(), element);
        return document.rename(SourceFile.nameOriginOf(declaration).offset(), newName, models);
    }

    /** Deletes nodes and routes, with the routes, indicators, requirements and plans that need them. */
    public Change delete(Collection<? extends DiagramElement> elements) throws RefusedEditException {
        EditSequence draft = draft();
        for (DiagramElement element : elements) {
            ElementLookup.require(source(), element);
        }
        new CascadingDeletion(document.model(), elements).apply(draft);
        return draft.finish("Delete "
                + (elements.size() == 1
                        ? ElementLookup.describe(elements.iterator().next())
                        : elements.size() + " elements"));
    }

    /** The text of some nodes and of the routes among them, for the clipboard. */
    public String copy(String network, Collection<String> nodes) throws RefusedEditException {
        return CopiedNodes.text(ElementLookup.network(source(), network), nodes);
    }

    /** @param nodes the names that the new nodes have got */
    public record Pasted(Change change, List<String> nodes) {}

    /** Adds what {@link #copy} gave, from this model or another. */
    public Pasted paste(String network, String clipboard) throws RefusedEditException {
        EditSequence draft = draft();
        if (NetworkEdits.find(draft.source(), network).isEmpty()) {
            addNetwork(draft, network);
        }
        List<String> nodes = CopiedNodes.paste(draft, document.model().symbols(), network, clipboard);
        return new Pasted(draft.finish("Paste"), nodes);
    }

    /** What else {@link #delete} would remove, such as {@code indicator hulks}. */
    public List<String> dependents(Collection<? extends DiagramElement> elements) {
        return new CascadingDeletion(document.model(), elements).dependents();
    }

    /** None if the element is not in the text. */
    public List<Property> properties(DiagramElement element) {
        return sheet(new EditSequence(source()), element).properties();
    }

    /**
     * Sets a property, or removes it if the value is blank, and declares the materials that the value brings in. An
     * arrow that shares its statement gets one of its own, so that the others keep their values.
     */
    public Change set(DiagramElement element, String key, String value) throws RefusedEditException {
        EditSequence draft = draft();
        ElementLookup.require(source(), element);
        PropertySheet sheet = sheet(draft, element);
        Property property = sheet.property(key);
        Optional<EObject> renamed = sheet.renamedBy(key, value);
        if (renamed.isPresent()) {
            return document.rename(SourceFile.nameOriginOf(renamed.get()).offset(), value, models);
        }
        String text = value.strip().replaceAll("\\s*\\R\\s*", " ");
        if (!text.equals(property.value())) {
            if (element instanceof DiagramElement.OfRoute route) {
                ElementLookup.isolated(draft, route);
            }
            sheet(draft, element).set(key, text);
        }
        return draft.finish(
                "Set " + property.label().toLowerCase(Locale.ROOT) + " of " + ElementLookup.describe(element));
    }

    /** The element's text. */
    public Optional<Span> span(DiagramElement element) {
        return ElementLookup.find(source(), element).map(Spans::of);
    }

    /** The innermost elements at the caret: several in a route statement with several arrows. */
    public List<DiagramElement> elementsAt(int offset) {
        return ElementLookup.at(source(), offset);
    }

    private SourceFile source() {
        return document.model().source();
    }

    private EditSequence draft() throws RefusedEditException {
        if (source().hasSyntaxErrors()) {
            throw RefusedEditException.ofSyntax(source(), ACTION);
        }
        return new EditSequence(source());
    }

    private PropertySheet sheet(EditSequence draft, DiagramElement element) {
        PropertySheet sheet = new PropertySheet(draft, document.model());
        EObject statement = ElementLookup.find(draft.source(), element).orElse(null);
        if (statement instanceof NetworkDeclaration network) {
            NetworkSheet.fill(sheet, network);
        } else if (statement instanceof NodeDeclaration node) {
            NodeSheet.fill(sheet, node);
        } else if (element instanceof DiagramElement.OfRoute route) {
            ElementLookup.arrow(draft.source(), route).ifPresent(arrow -> RouteSheet.fill(sheet, arrow));
        }
        return sheet;
    }

    private void addNetwork(EditSequence draft, String name) throws RefusedEditException {
        Optional<NetworkDeclaration> taken = document.model().symbols().find(NetworkDeclaration.class, name);
        if (taken.isPresent()) {
            throw new RefusedEditException(
                    SourceFile.of(taken.get()).path().getFileName() + " already declares the network "
                            + Spelling.name(name) + ". Edit it there, or choose another name.");
        }
        String plan = freshName(name.equals("Design") ? "Plan" : "Design");
        BlockEdits.append(
                draft,
                "network " + Spelling.name(name) + " {}\n\nplan " + plan + " of " + Spelling.name(name)
                        + " { minimize cost }");
    }

    private void addNode(EditSequence draft, String network, String kind, String typed) throws RefusedEditException {
        String name = Renaming.typedName(typed);
        if (NetworkEdits.find(draft.source(), network).isEmpty()) {
            addNetwork(draft, network);
        }
        NetworkDeclaration declaration = ElementLookup.network(draft.source(), network);
        if (NetworkEdits.node(declaration, name).isPresent()) {
            throw new RefusedEditException(
                    "The network already has a node " + Spelling.name(name) + ". Choose another name.");
        }
        NetworkEdits.addNode(draft, declaration, kind, name, "{}");
    }

    private static void addRoute(EditSequence draft, String network, String from, String to)
            throws RefusedEditException {
        requireEnds(draft, network, from, to);
        NetworkEdits.addRoute(draft, ElementLookup.network(draft.source(), network), from, to);
    }

    private static void requireEnds(EditSequence draft, String network, String from, String to)
            throws RefusedEditException {
        if (!NetworkEdits.ships(ElementLookup.node(draft.source(), network, from))) {
            throw new RefusedEditException("Nothing leaves the sink " + Spelling.name(from)
                    + ". Start the route at a source or a facility, or give the sink returns.");
        }
        if (!NetworkEdits.receives(ElementLookup.node(draft.source(), network, to))) {
            throw new RefusedEditException(
                    "Nothing enters the source " + Spelling.name(to) + ". End the route at a facility or a sink.");
        }
    }
}
