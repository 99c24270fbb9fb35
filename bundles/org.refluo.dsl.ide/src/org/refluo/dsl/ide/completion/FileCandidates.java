package org.refluo.dsl.ide.completion;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.tables.Cell;
import org.refluo.tables.DataFile;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.TableException;

/** What completion learns from the files beside a model: their paths, sheets and headings. */
final class FileCandidates {
    private static final Map<String, List<String>> VALUES = Map.of(
            "decimal", List.of(".", ","),
            "separator", List.of(",", ";", "tab"),
            "encoding", List.of("utf-8", "utf-16", "windows-1250", "windows-1251", "windows-1252", "windows-1254"));

    private interface Reading {
        List<String> of(DataFile file) throws TableException;
    }

    private FileCandidates() {}

    static Stream<ProposalCandidate> values(EnclosingDeclarations around) {
        String option = around.caret().nameBack(0);
        List<String> values = option.equals("sheet")
                ? read(around, around.caret().statement, DataFile::sheets)
                : VALUES.getOrDefault(option, List.of());
        return values.stream().map(value -> string(value, ElementKind.STRING));
    }

    /** Of the file that is named after the caret. */
    static List<String> headings(EnclosingDeclarations around) {
        return read(
                around,
                around.caret().ahead,
                file -> file.allColumns().headings().stream().map(Cell::text).toList());
    }

    /** The files and folders in the folder that the begun path leads to. */
    static Stream<ProposalCandidate> paths(EnclosingDeclarations around, List<String> endings) {
        String begun = around.caret().prefix();
        String folder = begun.substring(0, begun.lastIndexOf('/') + 1);
        Path model = around.model().file();
        List<ProposalCandidate> found = new ArrayList<>();
        try (Stream<Path> entries = Files.list(model.resolveSibling(folder))) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".") || entry.normalize().equals(model)) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    ProposalCandidate path = string(folder + name + "/", ElementKind.FILE);
                    String text = path.template().text();
                    found.add(path.writing(new Template(text, List.of(new Span(text.length() - 1, 0)))));
                } else if (endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
                    found.add(string(folder + name, ElementKind.FILE));
                }
            }
        } catch (IOException | UncheckedIOException | InvalidPathException noFolder) {
            return Stream.empty();
        }
        return found.stream().sorted(Comparator.comparing(path -> path.label().endsWith("/")));
    }

    /** Reads the file that follows {@code from} among some tokens; nothing if there is none, or it cannot be read. */
    private static List<String> read(EnclosingDeclarations around, List<Token> tokens, Reading reading) {
        Optional<String> path = CaretContext.nameAfter("from", tokens);
        try {
            return path.isEmpty()
                    ? List.of()
                    : reading.of(DataFile.read(around.model().file().resolveSibling(path.get()), ReadOptions.NONE));
        } catch (TableException | InvalidPathException unreadable) {
            return List.of();
        }
    }

    private static ProposalCandidate string(String text, ElementKind kind) {
        return ProposalCandidate.name(text, kind, "").writing(Template.literal(Spelling.quoted(text)));
    }
}
