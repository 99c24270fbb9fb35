package org.refluo.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the sign between the cells of a text file. */
final class SeparatorDetector {
    /** The comma is last, because it also stands in numbers and titles. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private SeparatorDetector() {}

    /** The one that lays bare most of the expected headings; among equals, the one that splits most rows alike. */
    static char detect(String text, Set<String> expectedKeys) {
        char best = ',';
        long bestScore = 0;
        for (char candidate : CANDIDATES) {
            long score = score(text, candidate, expectedKeys);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static long score(String text, char separator, Set<String> expectedKeys) {
        for (int rows = Header.SEARCHED_ROWS; rows > 0; rows /= 2) {
            try {
                return score(DelimitedText.split(text, separator, rows).lines(), expectedKeys);
            } catch (TableException broken) {
                // The rows above the fault still tell the separator, and with it the fault's true place.
                continue;
            }
        }
        return 0;
    }

    private static long matches(SourceRow line, Set<String> expectedKeys) {
        return Heading.ofRow(line).stream()
                .flatMap(heading -> heading.spellings().stream()
                        .filter(expectedKeys::contains)
                        .limit(1))
                .distinct()
                .count();
    }

    private static long score(List<SourceRow> lines, Set<String> expectedKeys) {
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        long headings = 0;
        for (SourceRow line : lines) {
            if (line.width() > 1) {
                rowsByWidth.merge(line.width(), 1, Integer::sum);
                if (headings < expectedKeys.size()) {
                    headings = Math.max(headings, matches(line, expectedKeys));
                }
            }
        }
        int alike = rowsByWidth.isEmpty() ? 0 : Collections.max(rowsByWidth.values());
        return headings == 0 && 2 * alike <= lines.size() && alike < 2
                ? 0
                : headings * (Header.SEARCHED_ROWS + 1) + alike;
    }
}
