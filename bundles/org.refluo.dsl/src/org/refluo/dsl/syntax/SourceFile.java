package org.refluo.dsl.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.Model;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;

/** The text of one model file and its tree. Every element of the tree can find it, and so its place in the text. */
public final class SourceFile extends AdapterImpl {
    private final Path path;
    private final String text;
    private final OriginLocator lines;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final IParseResult tree;

    private SourceFile(Path path, String text) {
        this.path = path;
        this.text = text;
        lines = new OriginLocator(path, text);
        tree = parse();
        root().eAdapters().add(this);
    }

    /**
     * Parses any text. The tree lacks the statements that have a syntax error, and its references are not yet linked.
     * Offsets count from after a byte-order mark.
     */
    public static SourceFile parse(Path path, String text) {
        return new SourceFile(path, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** An empty model in place of one that cannot be read. */
    public static SourceFile unreadable(Path path, Diagnostic reason) {
        SourceFile empty = new SourceFile(path, "");
        empty.diagnostics.add(reason);
        return empty;
    }

    public static SourceFile of(EObject element) {
        return attached(element, SourceFile.class);
    }

    /** The adapter of a type on the root of an element's tree. */
    public static <T> T attached(EObject element, Class<T> type) {
        for (Object adapter : EcoreUtil.getRootContainer(element).eAdapters()) {
            if (type.isInstance(adapter)) {
                return type.cast(adapter);
            }
        }
        throw new IllegalArgumentException("the element is from no loaded model: " + element);
    }

    /** From the element's first token to its last. */
    public static Origin originOf(EObject element) {
        return of(element).origin(NodeModelUtils.findActualNodeFor(element));
    }

    /** Where a feature's first value stands; the whole element if it has none. */
    public static Origin originOf(EObject element, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return nodes.isEmpty() ? originOf(element) : of(element).origin(nodes.get(0));
    }

    /** Where the element's name stands; for one without a name, its first token. */
    public static Origin nameOriginOf(EObject element) {
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        if (name != null) {
            return originOf(element, name);
        }
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(element).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return of(element).origin(leaf);
            }
        }
        return originOf(element);
    }

    /** The element as written, on one line and without comments. */
    public static String textOf(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element));
    }

    /** The names that a feature holds as they are written, whether or not anything is declared under them. */
    public static List<String> namesOf(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).stream()
                .map(node -> Spelling.readName(NodeModelUtils.getTokenText(node)))
                .toList();
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public Model root() {
        return (Model) tree.getRootASTElement();
    }

    public IParseResult parseResult() {
        return tree;
    }

    /** Syntax errors, and warnings of typographic characters. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    public boolean hasSyntaxErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    public Origin origin(INode node) {
        int offset = node.getOffset();
        return lines.origin(offset, Math.max(0, node.getTotalEndOffset() - offset));
    }

    private IParseResult parse() {
        ModelParser parser = ModelParser.standalone();
        List<Token> tokens = Tokens.of(text, ModelLimits.TOKENS + 1).stream()
                .filter(token -> !token.isHidden())
                .toList();
        Optional<Diagnostic> tooLarge = TokenChecks.tooLarge(tokens, lines);
        if (tooLarge.isPresent()) {
            diagnostics.add(tooLarge.get());
            return parser.read(new Characters(""));
        }
        diagnostics.addAll(TokenChecks.pasted(tokens, text, lines));
        IParseResult whole = parser.read(new Characters(text));
        if (!whole.hasSyntaxErrors()) {
            return whole;
        }
        SyntaxErrors mistakes = new SyntaxErrors(tokens, lines);
        diagnostics.addAll(mistakes.errors());
        if (mistakes.errors().isEmpty()) {
            INode place = whole.getSyntaxErrors().iterator().next();
            diagnostics.add(Diagnostic.error(
                    DiagnosticCodes.SYNTAX,
                    "This can be read in two ways. Put the names here that are also keywords in double quotes.",
                    origin(place)));
        }
        return mistakes.skipped().isEmpty() ? whole : parser.read(new Characters(text).blank(mistakes.skipped()));
    }
}
