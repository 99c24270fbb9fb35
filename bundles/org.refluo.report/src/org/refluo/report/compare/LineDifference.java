package org.refluo.report.compare;

import java.util.ArrayList;
import java.util.List;

/** The lines in which two texts differ, by their longest common subsequence. */
final class LineDifference {
    /** Of the table of lengths. A longer stretch of differences is paired line by line. */
    private static final long MOST_CELLS = 16_000_000;

    /**
     * @param number in the later text, from 1; for a line that is gone, that of the line after it
     * @param before empty for a new line, as {@code after} is for one that is gone
     */
    record Line(int number, String before, String after) {}

    private LineDifference() {}

    /** Indentation and empty lines do not count. */
    static List<Line> of(String earlier, String later) {
        List<String> before = earlier.lines().map(String::strip).toList();
        List<String> after = later.lines().map(String::strip).toList();
        int head = 0;
        while (head < Math.min(before.size(), after.size()) && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < Math.min(before.size(), after.size())
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        return walk(before.subList(head, before.size() - tail), after.subList(head, after.size() - tail), head + 1)
                .stream()
                .filter(line -> !line.before.equals(line.after))
                .toList();
    }

    private static List<Line> walk(List<String> before, List<String> after, int firstNumber) {
        int[][] common = (long) before.size() * after.size() > MOST_CELLS ? null : commonLengths(before, after);
        List<Line> lines = new ArrayList<>();
        int old = 0;
        int now = 0;
        while (old < before.size() || now < after.size()) {
            boolean both = old < before.size() && now < after.size();
            boolean paired = both
                    && (common == null
                            || before.get(old).equals(after.get(now))
                            || common[old + 1][now + 1] == common[old][now]);
            boolean gone = !paired
                    && (both && common != null ? common[old + 1][now] >= common[old][now + 1] : old < before.size());
            lines.add(new Line(firstNumber + now, paired || gone ? before.get(old) : "", gone ? "" : after.get(now)));
            old += paired || gone ? 1 : 0;
            now += gone ? 0 : 1;
        }
        return lines;
    }

    /** For each pair of places, how many lines the rests have in common. */
    private static int[][] commonLengths(List<String> before, List<String> after) {
        int[][] common = new int[before.size() + 1][after.size() + 1];
        for (int old = before.size() - 1; old >= 0; old--) {
            for (int now = after.size() - 1; now >= 0; now--) {
                common[old][now] = before.get(old).equals(after.get(now))
                        ? common[old + 1][now + 1] + 1
                        : Math.max(common[old + 1][now], common[old][now + 1]);
            }
        }
        return common;
    }
}
