package org.refluo.ui.help;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** @param name its path from the top of the installation, such as {@code docs/language.md} */
record ManualPage(String name, List<Passage> passages) {
    /** A passage of a page. */
    record Position(ManualPage page, int index) {
        Passage passage() {
            return page.passages.get(index);
        }
    }

    String title() {
        return passages.isEmpty() ? name : passages.get(0).text();
    }

    /** The heading with an anchor, or the passage with that number; the top for an empty one. */
    Optional<Position> find(String anchor) {
        return positions()
                .filter(at -> anchor.isEmpty()
                        || anchor.equals("@" + at.index)
                        || (at.passage().kind() == Passage.Kind.HEADING
                                && at.passage().anchor().equals(anchor)))
                .findFirst();
    }

    /** A heading and all that stands under it, its subsections included. */
    List<Position> section(Position heading) {
        int level = heading.passage().level();
        return positions()
                .skip(heading.index)
                .takeWhile(at -> at.index == heading.index
                        || at.passage().kind() != Passage.Kind.HEADING
                        || at.passage().level() > level)
                .toList();
    }

    Stream<Position> positions() {
        return IntStream.range(0, passages.size()).mapToObj(index -> new Position(this, index));
    }
}
