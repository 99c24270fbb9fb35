package org.refluo.ui.help;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refluo.dsl.ide.service.HelpTopic;
import org.refluo.ui.help.ManualPage.Position;

/** Finds the passage that explains a word of the language: best the row of a table that it heads. */
final class TopicFinder {
    /** The pages that define words, as against those that only use them. */
    private static final List<String> REFERENCE = List.of("language.md", "data.md", "plans.md", "methods.md");

    /** The heading of the codes of faults, some of which are spelt like words of the language. */
    private static final String CODES = "Diagnostics";

    private TopicFinder() {}

    /** That of the first topic which the manual has. */
    static Optional<Position> find(Manual manual, List<HelpTopic> topics) {
        return topics.stream().flatMap(topic -> find(manual, topic).stream()).findFirst();
    }

    private static Optional<Position> find(Manual manual, HelpTopic topic) {
        Optional<Position> place = manual.find(Manual.DOCS + topic.place());
        if (topic.term().isEmpty()) {
            return place;
        }
        List<Position> near = place.map(at -> at.page().section(at)).orElse(List.of());
        List<Position> far = Stream.concat(Stream.of(topic.place().split("#", 2)[0]), REFERENCE.stream())
                .distinct()
                .flatMap(name -> manual.page(Manual.DOCS + name).stream())
                .flatMap(page ->
                        page.positions().takeWhile(at -> !at.passage().text().equals(CODES)))
                .toList();
        String word = Pattern.quote(topic.term()) + "(?![\\w.])";
        Pattern leading = Pattern.compile("^" + word);
        Pattern anywhere = Pattern.compile("(?<![\\w.])" + word);
        boolean inSection = topic.place().contains("#");
        return first(near, leading, true)
                .or(() -> first(inSection ? near : List.of(), anywhere, true))
                .or(() -> first(far, leading, true))
                .or(() -> first(near, leading, false))
                .or(() -> first(near, anywhere, false))
                .or(() -> first(far, leading, false));
    }

    /** @param heads whether the words must stand in the cell that says what a row of a table is about */
    private static Optional<Position> first(List<Position> among, Pattern words, boolean heads) {
        return among.stream()
                .filter(at -> (heads
                                ? head(at.passage())
                                : at.passage().cells().stream().flatMap(List::stream))
                        .anyMatch(run -> run.code() && words.matcher(run.text()).find()))
                .findFirst();
    }

    /** The first cell that has code, unless that is a row's last, which explains. */
    private static Stream<Passage.Run> head(Passage row) {
        return row.cells().subList(0, Math.min(2, row.cells().size() - 1)).stream()
                .filter(cell -> cell.stream().anyMatch(Passage.Run::code))
                .limit(1)
                .flatMap(List::stream);
    }
}
