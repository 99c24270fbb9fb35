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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.lowering.LayerLowering;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.tables.Cell;
import org.refluo.tables.DataFile;
import org.refluo.tables.RawTable;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.TableException;

/** What completion learns from the files beside a model: their paths, sheets and headings. */
final class FileCandidates {
    private static final Map<String, List<String>> VALUES = Map.of(
            "colour", LayerLowering.COLOURS,
            "decimal", List.of(".", ","),
            "separator", List.of(",", ";", "tab"),
            "encoding", List.of("utf-8", "utf-16", "windows-1250", "windows-1251", "windows-1252", "windows-1254"));

    private static final int MOST_ROWS = 20_000;

    private interface Reading {
        List<String> of(DataFile file) throws TableException;
    }

    private FileCandidates() {}

    static Stream<ProposalCandidate> values(EnclosingDeclarations around) {
        String option = around.caret().nameBack(0);
        List<List<Token>> files = files(around.caret().statement);
        List<Token> last = files.isEmpty() ? List.of() : files.get(files.size() - 1);
        List<String> values = option.equals("sheet")
                ? read(around, last, DataFile::sheets)
                : VALUES.containsKey(option) ? VALUES.get(option) : read(around, last, FileCandidates::headings);
        // Read as a table, GeoJSON has two headings that are not among its properties.
        boolean ofLayer = around.caret().lead().equals("layer");
        return values.stream()
                .filter(value -> !(ofLayer && List.of("latitude", "longitude").contains(value)))
                .map(value -> string(value, ElementKind.STRING));
    }

    /** Those of the declaration's files that may hold values. */
    static List<String> headings(EnclosingDeclarations around) {
        return ofAll(around, file -> {
            RawTable table = file.rows(List.of());
            String names = table.headings().get(table.nameColumn(List.of())).text();
            return headings(table).stream()
                    .filter(heading -> !heading.equals(names))
                    .toList();
        });
    }

    static List<String> allHeadings(EnclosingDeclarations around) {
        return ofAll(around, FileCandidates::headings);
    }

    /** The cells under a heading of the declaration's files, other than numbers. */
    static List<String> textsUnder(EnclosingDeclarations around, String heading) {
        return ofAll(around, file -> {
            RawTable table = file.rows(List.of(heading));
            return table.find(heading).stream()
                    .boxed()
                    .flatMap(column -> IntStream.range(0, Math.min(MOST_ROWS, table.rowCount()))
                            .filter(row -> Double.isNaN(table.peek(row, column).number()))
                            .mapToObj(row -> table.text(row, column).text()))
                    .toList();
        });
    }

    private static List<String> headings(DataFile file) throws TableException {
        return headings(file.rows(List.of()));
    }

    private static List<String> headings(RawTable table) {
        return table.headings().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static List<String> ofAll(EnclosingDeclarations around, Reading reading) {
        return files(around.caret().declaration()).stream()
                .flatMap(file -> read(around, file, reading).stream())
                .distinct()
                .toList();
    }

    /** Each {@code from} and a path, with what follows up to the next. */
    private static List<List<Token>> files(List<Token> tokens) {
        List<List<Token>> files = new ArrayList<>();
        for (int index = 0; index < tokens.size(); index++) {
            if (tokens.get(index).is("from")
                    && index + 1 < tokens.size()
                    && tokens.get(index + 1).kind() == Token.Kind.STRING) {
                files.add(new ArrayList<>());
            }
            if (!files.isEmpty()) {
                files.get(files.size() - 1).add(tokens.get(index));
            }
        }
        return files;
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
            ReadOptions options = ReadOptions.NONE;
            for (String key : ReadOptions.KEYS) {
                Optional<String> value = CaretContext.nameAfter(key, tokens);
                options = value.isPresent() ? options.with(key, value.get()) : options;
            }
            return path.isEmpty()
                    ? List.of()
                    : reading.of(DataFile.read(around.model().file().resolveSibling(path.get()), options));
        } catch (TableException | IllegalArgumentException unreadable) {
            return List.of();
        }
    }

    private static ProposalCandidate string(String text, ElementKind kind) {
        return ProposalCandidate.name(text, kind, "").writing(Template.literal(Spelling.quoted(text)));
    }
}
