package org.refluo.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.refluo.ui.help.ManualPage.Position;
import org.refluo.ui.help.Passage.Kind;
import org.refluo.ui.help.Passage.Run;
import org.refluo.ui.support.Ui;

/** The pages of the manual, each read when it is first asked for. */
final class Manual {
    static final String DOCS = "docs/";
    static final String CONTENTS = "contents";

    private static final String README = "README.md";

    private final Map<String, Optional<ManualPage>> pages = new ConcurrentHashMap<>();

    /** Empty if the installation lacks it. */
    Optional<ManualPage> page(String name) {
        if (name.equals(CONTENTS)) {
            return Optional.of(contents());
        }
        return pages.computeIfAbsent(
                name,
                first -> bytes(name)
                        .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                        .map(text -> new ManualPage(name, MarkdownReader.read(text))));
    }

    /** @param target a page's name, with or without {@code #} and an anchor */
    Optional<Position> find(String target) {
        String[] parts = target.split("#", 2);
        return page(parts[0]).flatMap(page -> page.find(parts.length > 1 ? parts[1] : ""));
    }

    /** Those under {@code docs}, in the order of the README's table. */
    List<ManualPage> pages() {
        return listed().flatMap(row -> pageOf(row).stream()).toList();
    }

    /** A link of a page as a path from the top of the installation. */
    static String resolve(ManualPage from, String link) {
        if (link.startsWith("#")) {
            return from.name() + link;
        }
        Deque<String> steps = new ArrayDeque<>(List.of(from.name().split("/")));
        steps.removeLast();
        for (String step : link.split("/")) {
            if (step.equals("..")) {
                steps.pollLast();
            } else {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** A file beside the program comes first; a plug-in in another Eclipse carries its own. */
    static Optional<byte[]> bytes(String name) {
        String home = System.getProperty("refluo.home");
        try {
            if (home != null && Files.isRegularFile(Path.of(home, name))) {
                return Optional.of(Files.readAllBytes(Path.of(home, name)));
            }
            URL carried = FrameworkUtil.getBundle(Manual.class).getEntry(name);
            if (carried == null) {
                return Optional.empty();
            }
            try (InputStream in = carried.openStream()) {
                return Optional.of(in.readAllBytes());
            }
        } catch (IOException unreadable) {
            Ui.log(unreadable);
            return Optional.empty();
        }
    }

    private ManualPage contents() {
        List<Passage> passages = new ArrayList<>(List.of(Passage.of(Kind.HEADING, 1, List.of(Run.plain("Manual")))));
        listed().forEach(row -> pageOf(row).ifPresent(page -> {
            List<Run> entry = new ArrayList<>(
                    List.of(Run.link(Passage.text(row.cells().get(0)), page.name(), true), Run.plain(": ")));
            entry.addAll(row.cells().get(row.cells().size() - 1));
            passages.add(Passage.of(Kind.PARAGRAPH, 0, entry));
            List<Run> sections = page.passages().stream()
                    .filter(one -> one.kind() == Kind.HEADING && one.level() == 2)
                    .flatMap(one ->
                            Stream.of(Run.plain(" · "), Run.link(one.text(), page.name() + "#" + one.anchor(), false)))
                    .skip(1)
                    .toList();
            if (!sections.isEmpty()) {
                passages.add(Passage.of(Kind.PARAGRAPH, 1, sections));
            }
        }));
        return new ManualPage(CONTENTS, passages);
    }

    private Stream<Passage> listed() {
        return page(README).stream()
                .flatMap(readme -> readme.passages().stream())
                .filter(row -> row.kind() == Kind.TABLE_ROW);
    }

    private Optional<ManualPage> pageOf(Passage row) {
        return row.cells().get(0).stream()
                .map(Run::link)
                .filter(link -> link.startsWith(DOCS))
                .findFirst()
                .flatMap(this::page);
    }
}
