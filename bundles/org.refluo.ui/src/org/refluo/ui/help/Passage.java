package org.refluo.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A paragraph of the manual, or what stands in place of one.
 *
 * @param level of a heading, from 1; for the others, how many lists lie around it
 * @param cells several in a table, and else one
 * @param detail a list item's bullet or number, a listing's language, or a picture's path
 */
record Passage(Kind kind, int level, List<List<Run>> cells, String detail) {
    enum Kind {
        HEADING,
        PARAGRAPH,
        ITEM,
        LISTING,
        TABLE_HEAD,
        TABLE_ROW,
        PICTURE
    }

    /** @param link where it leads, as the page writes that; empty if nowhere */
    record Run(String text, boolean bold, boolean italic, boolean code, String link) {
        static Run plain(String text) {
            return new Run(text, false, false, false, "");
        }

        static Run link(String text, String target, boolean bold) {
            return new Run(text, bold, false, false, target);
        }
    }

    static Passage of(Kind kind, int level, List<Run> runs) {
        return new Passage(kind, level, List.of(runs), "");
    }

    static String text(List<Run> runs) {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    String text() {
        return cells.stream().map(Passage::text).collect(Collectors.joining(" · "));
    }

    /** Of a heading, as links to it spell it. */
    String anchor() {
        return text().toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .strip()
                .replace(' ', '-');
    }
}
