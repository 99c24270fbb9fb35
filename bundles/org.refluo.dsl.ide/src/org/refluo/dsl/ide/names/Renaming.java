package org.refluo.dsl.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.NameMatching;

/** Renames in models and data files. It loads the renamed models, and refuses if they would mean something else. */
public final class Renaming {
    private final Usages usages;
    private final FileContents texts;
    private final String newName;

    /** Whether every heading stays as it is, and the renamed columns name it. */
    private final boolean keepsHeadings;

    private Renaming(Usages usages, FileContents texts, String newName, boolean keepsHeadings) {
        this.keepsHeadings = keepsHeadings;
        this.usages = usages;
        this.texts = texts;
        this.newName = newName;
    }

    public static Mention renameable(Mentions mentions, int caret) throws RefusedEditException {
        boolean inData = mentions.at(caret).isEmpty()
                && SiteMentions.at(mentions.model(), caret)
                        .flatMap(site -> SiteMentions.inData(mentions.model(), site))
                        .isPresent();
        if (inData) {
            throw new RefusedEditException("This location is a row of a data file. Rename it there, and then here.");
        }
        Mention mention = mentions.at(caret)
                .orElseThrow(() ->
                        new RefusedEditException("Put the caret on a name that a model declares, and rename again."));
        String name = ModelTraversal.nameOf(mention.target());
        if (mention.target() instanceof ColumnDeclaration column && NameResolver.isPosition(column)) {
            throw new RefusedEditException("The column " + name
                    + (column.eContainer() instanceof LocationsDeclaration
                            ? " places the locations"
                            : " measures the links")
                    + ", and must keep its name.");
        }
        return mention;
    }

    /** The name that a user means, who may have typed it with quotes or without. */
    public static String typedName(String typed) throws RefusedEditException {
        String text = typed.strip();
        List<Token> tokens = Tokens.of(text);
        String name = Spelling.readName(tokens.size() == 1 && tokens.get(0).isName() ? text : Spelling.quoted(text));
        if (name.isBlank()) {
            throw new RefusedEditException("Type a name.");
        }
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new RefusedEditException("A name must stand on one line, without tabs.");
        }
        return name;
    }

    public static Change rename(Mentions mentions, int caret, String typed, FileContents texts, Collection<Path> others)
            throws RefusedEditException {
        Usages usages = new Usages(mentions, renameable(mentions, caret), texts, others);
        try {
            return new Renaming(usages, texts, typedName(typed), false).change();
        } catch (RefusedEditException refused) {
            // Another declaration or model may read the same heading.
            return new Renaming(usages, texts, typedName(typed), true).change();
        }
    }

    private Change change() throws RefusedEditException {
        String label = "Rename " + Spelling.name(usages.name()) + " to " + Spelling.name(newName);
        if (newName.equals(usages.name())) {
            return new Change(label, List.of());
        }
        Map<Path, List<Mention>> mentions = new LinkedHashMap<>(usages.byFile());
        mentions.replaceAll((file, all) -> all.stream()
                .filter(mention -> !(keepsHeadings && isHeading(mention)))
                .toList());
        mentions.values().removeIf(List::isEmpty);
        List<Mentions> readers = usages.readers(mentions.keySet());
        Map<Path, SourceFile> sources = new HashMap<>();
        readers.forEach(reader -> reader.model().sources().forEach(source -> sources.put(source.path(), source)));
        for (SourceFile source : sources.values()) {
            if (source.hasSyntaxErrors()) {
                throw RefusedEditException.ofSyntax(source, "rename");
            }
        }
        List<FileChange> files = new ArrayList<>();
        for (Map.Entry<Path, List<Mention>> entry : mentions.entrySet()) {
            SourceFile source = sources.get(entry.getKey());
            if (source != null) {
                files.add(inModel(source, entry.getValue()));
            } else if (!NameMatching.key(newName).equals(NameMatching.key(usages.name()))) {
                files.add(inData(entry.getKey(), entry.getValue()));
            }
        }
        Change change = new Change(label, files);
        for (Mentions reader : readers) {
            verify(reader, change);
        }
        return change;
    }

    private FileChange inModel(SourceFile source, List<Mention> mentions) {
        List<TextEdit> edits = new ArrayList<>();
        for (Mention mention : mentions) {
            boolean hidden = Spans.elementAt(source, mention.origin().offset()) instanceof Reference reference
                    && reference.getMember() == null
                    && !(mention.target() instanceof NodeDeclaration || mention.target() instanceof MaterialDeclaration)
                    && BuiltIn.named(newName)
                            .filter(name -> name.appliesAt(reference))
                            .isPresent();
            edits.add(TextEdit.replace(mention.span(), hidden ? Spelling.quoted(newName) : Spelling.name(newName)));
            if (mention.declaration() && mention.target() instanceof ColumnDeclaration column) {
                HeadingPins.of(usages.modelOf(column), column, newName, keepsHeadings)
                        .ifPresent(edits::add);
            }
        }
        return new FileChange(source.path(), source.text(), edits);
    }

    private FileChange inData(Path file, List<Mention> mentions) throws RefusedEditException {
        String text = texts.read(file)
                .orElseThrow(
                        () -> new RefusedEditException(
                                Spelling.name(usages.name()) + " also stands in " + file.getFileName()
                                        + ", and Refluo does not change workbooks. Rename it there, and then in the model by hand."));
        return new FileChange(
                file,
                text,
                mentions.stream()
                        .map(mention ->
                                CellEdits.replace(text, mention.span(), mention.before() + newName + mention.after()))
                        .toList());
    }

    private void verify(Mentions before, Change change) throws RefusedEditException {
        FileContents renamed = texts;
        for (FileChange file : change.files()) {
            renamed = renamed.with(file.file(), file.after());
        }
        Mentions after = new Mentions(renamed.load(before.model().file()));
        for (Diagnostic fault : after.model().diagnostics()) {
            if (fault.isError() && errors(after, fault.code()) > errors(before, fault.code())) {
                throw new RefusedEditException("This name would cause an error in "
                        + before.model().file().getFileName() + ": " + fault.message());
            }
        }
        Set<Origin> homes = new HashSet<>();
        after.declarationsOf(newName).forEach(home -> {
            if (usages.homes().stream().anyMatch(old -> hasMovedTo(old, home, change))) {
                homes.add(home);
            }
        });
        boolean joinsOthers = !Collections.disjoint(homes, after.criterionAndItsData(newName))
                && !homes.containsAll(after.criterionAndItsData(newName));
        if (joinsOthers || count(after.of(newName, homes)) != count(before.of(usages.name(), usages.homes()))) {
            throw new RefusedEditException(Spelling.name(newName) + " already means something else in "
                    + before.model().file().getFileName()
                    + ", and one would be taken for the other. Choose another name.");
        }
    }

    private static boolean isHeading(Mention mention) {
        return mention.target() instanceof ColumnDeclaration && mention.isInData();
    }

    private static long count(List<Mention> mentions) {
        return mentions.stream().filter(mention -> !isHeading(mention)).count();
    }

    private static long errors(Mentions mentions, String code) {
        return mentions.model().diagnostics().stream()
                .filter(fault -> fault.isError() && fault.code().equals(code))
                .count();
    }

    private static boolean hasMovedTo(Origin old, Origin now, Change change) {
        int shift = change.edits(old.file()).stream()
                .filter(edit -> edit.offset() < old.offset())
                .mapToInt(TextEdit::growth)
                .sum();
        return old.file().equals(now.file()) && old.offset() + shift == now.offset();
    }
}
