package org.refluo.dsl.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.ide.completion.ProposalProvider;
import org.refluo.dsl.ide.fix.PlaceFixes;
import org.refluo.dsl.ide.fix.QuickFixes;
import org.refluo.dsl.ide.map.MapEdits;
import org.refluo.dsl.ide.names.DefinitionFinder;
import org.refluo.dsl.ide.names.ElementKinds;
import org.refluo.dsl.ide.names.FileContents;
import org.refluo.dsl.ide.names.Mention;
import org.refluo.dsl.ide.names.Mentions;
import org.refluo.dsl.ide.names.Renaming;
import org.refluo.dsl.ide.names.Usages;
import org.refluo.dsl.ide.places.MissingCoordinates;
import org.refluo.dsl.ide.reading.FoldingProvider;
import org.refluo.dsl.ide.reading.HelpTopics;
import org.refluo.dsl.ide.reading.HighlightingProvider;
import org.refluo.dsl.ide.reading.HoverProvider;
import org.refluo.dsl.ide.reading.OutlineProvider;
import org.refluo.dsl.ide.reading.ScaleLookup;
import org.refluo.dsl.ide.service.Fold;
import org.refluo.dsl.ide.service.HelpTopic;
import org.refluo.dsl.ide.service.Highlight;
import org.refluo.dsl.ide.service.Hover;
import org.refluo.dsl.ide.service.Link;
import org.refluo.dsl.ide.service.NameAt;
import org.refluo.dsl.ide.service.Occurrence;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.service.ScaleTerms;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.NetworkOutline;

/**
 * One state of a model's text, and all that an editor can ask about it. It is cheap to make, parses and loads when
 * first asked, and remembers: keep it until the text, or a file that it reads, changes. Any thread may call it, and
 * the text may be broken.
 */
public final class Document {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Path file;
    private final String text;
    private final FileContents texts;
    private volatile @Nullable LoadedModel model;
    private @Nullable Mentions mentions;
    private @Nullable List<MissingCoordinates> unplaced;

    private Document(Path file, String text, FileContents others) {
        this.file = file;
        this.text = text;
        // The loader drops one byte-order mark. Given two, it keeps the other as a space, and so the offsets.
        texts = others.with(file, text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + text : text);
    }

    /** Makes the parsers, which takes a second or so. Call it in the background before the user first types. */
    public static void prepare() {
        ProposalProvider.prepare();
    }

    public static Document of(Path file, String text) {
        return of(file, text, Map.of());
    }

    /** With the texts of other model and data files that are open and unsaved. */
    public static Document of(Path file, String text, Map<Path, String> unsaved) {
        return new Document(file.toAbsolutePath().normalize(), text, new FileContents(unsaved));
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** The text as loaded, with its imports and data: what a run needs. */
    public synchronized LoadedModel model() {
        if (model == null) {
            model = texts.load(file);
        }
        return model;
    }

    /** Whether a change to a file could outdate it. This does not load the model, nor wait for that. */
    public boolean mayRead(Path other) {
        LoadedModel loaded = model;
        return loaded == null || other.equals(file) || loaded.dependencies().contains(other);
    }

    /** Those of {@code refluo check}; some may lie in data files. */
    public List<Diagnostic> diagnostics() {
        return model().diagnostics();
    }

    /** What a diagram shows of the networks that this file declares. */
    public List<NetworkOutline> networks() {
        return model().outlines().stream()
                .filter(network -> network.origin().file().equals(file))
                .toList();
    }

    /** What the map shows before any run, and the edits that it makes. */
    public MapEdits map() {
        return new MapEdits(model(), texts);
    }

    /** The imports and data files that the diagnostics depend on, missing ones too. */
    public Set<Path> dependencies() {
        return model().dependencies();
    }

    /** Comments, strings, numbers and likely keywords, from the lexer alone: quick enough for every keystroke. */
    public static List<Highlight> lexicalHighlights(String text) {
        return HighlightingProvider.lexical(text);
    }

    /** The lexical highlights, corrected and completed by what each name means; ascending and apart. */
    public List<Highlight> highlights() {
        return HighlightingProvider.semantic(mentions());
    }

    /** Those that fit the word begun at the caret, the likeliest first. */
    public List<Proposal> complete(int offset) {
        return ProposalProvider.at(model(), within(offset));
    }

    public Optional<Hover> hover(int offset) {
        return HoverProvider.at(mentions(), offset);
    }

    /** Where the manual may explain what stands at the caret, the most particular first. */
    public List<HelpTopic> help(int offset) {
        return HelpTopics.at(model().source(), within(offset));
    }

    public Optional<Link> definition(int offset) {
        return DefinitionFinder.at(mentions(), offset);
    }

    /**
     * Where the name at the caret stands, its declaration included.
     *
     * @param models other models that might import its file, such as all in the workspace
     */
    public List<Occurrence> references(int offset, Collection<Path> models) {
        return mentions()
                .at(offset)
                .map(name -> new Usages(mentions(), name, texts, models).occurrences())
                .orElse(List.of());
    }

    /** The name that {@link #rename} would change. */
    public NameAt renameable(int offset) throws RefusedEditException {
        Mention name = Renaming.renameable(mentions(), offset);
        return new NameAt(name.span(), ModelTraversal.nameOf(name.target()), ElementKinds.of(name.target()));
    }

    /**
     * Renames in models and in data files.
     *
     * @param newName as the user typed it; it is quoted where it must be
     * @param models other models that might import its file, such as all in the workspace
     */
    public Change rename(int offset, String newName, Collection<Path> models) throws RefusedEditException {
        return Renaming.rename(mentions(), offset, newName, texts, models);
    }

    /** Edits to white space alone, ascending. */
    public List<TextEdit> format() throws RefusedEditException {
        SourceFile source = model().source();
        if (source.hasSyntaxErrors()) {
            throw RefusedEditException.ofSyntax(source, "format the model");
        }
        return ModelFormatter.edits(source).stream()
                .map(edit -> new TextEdit(edit.getOffset(), edit.getLength(), edit.getText()))
                .toList();
    }

    public List<Fold> folds() {
        return FoldingProvider.of(text);
    }

    public List<OutlineItem> outline() {
        return OutlineProvider.of(model().root());
    }

    /** The scale that is declared or named at the caret, or whose term stands there. */
    public Optional<ScaleTerms> scaleAt(int offset) {
        return ScaleLookup.at(mentions(), offset);
    }

    /** The remedies for one of this model's {@link #diagnostics()}, the likeliest first. */
    public List<Change> fixes(Diagnostic diagnostic) {
        return Stream.concat(
                        missingCoordinates(diagnostic).stream()
                                .flatMap(missing -> PlaceFixes.of(missing, diagnostic).stream()),
                        QuickFixes.of(model(), texts, diagnostic).stream())
                .toList();
    }

    /** The locations without coordinates that one of this model's {@link #diagnostics()} is about. */
    public Optional<MissingCoordinates> missingCoordinates(Diagnostic diagnostic) {
        return MissingCoordinates.mayExplain(diagnostic)
                ? missingCoordinates().stream()
                        .filter(missing -> missing.explain(diagnostic))
                        .findFirst()
                : Optional.empty();
    }

    /** One for each location set whose coordinates can be filled in, those of the imported files too. */
    public synchronized List<MissingCoordinates> missingCoordinates() {
        if (unplaced == null) {
            unplaced = model().symbols().all(LocationsDeclaration.class).stream()
                    .flatMap(set -> MissingCoordinates.of(model(), texts, set).stream())
                    .toList();
        }
        return unplaced;
    }

    private synchronized Mentions mentions() {
        if (mentions == null) {
            mentions = new Mentions(model());
        }
        return mentions;
    }

    /** A text that is too large to load is held as an empty one. */
    private int within(int offset) {
        return Math.max(0, Math.min(offset, model().source().text().length()));
    }
}
