package org.refluo.benchmark;

import java.io.PrintStream;
import org.refluo.optimization.value.Numbers;

/** A Markdown table that is printed as its rows are measured, followed by its targets. */
final class MarkdownTable {
    private final PrintStream out;

    MarkdownTable(PrintStream out, String title, String... headings) {
        this.out = out;
        out.println("\n### " + title + "\n");
        row(headings);
        out.println("| --- ".repeat(headings.length) + "|");
    }

    void row(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
    }

    /** A figure that should be no more than a limit; not a number if it was not measured. */
    void target(String what, double figure, double limit) {
        if (!Double.isFinite(figure)) {
            out.println("\n" + what + ": " + (Double.isNaN(figure) ? "not measured" : "not reached in time (MISSED)"));
            return;
        }
        out.println("\n" + what + ": " + Numbers.fixed(figure, figure < 0.1 ? 3 : 2) + " (at most "
                + Numbers.plain(limit) + ": " + (figure <= limit ? "met" : "MISSED") + ")");
    }

    /** A figure that should be no less than a limit. */
    void floor(String what, double figure, double limit) {
        out.println("\n" + what + ": " + Numbers.fixed(figure, 2) + " (at least " + Numbers.plain(limit) + ": "
                + (figure >= limit ? "met" : "MISSED") + ")");
    }

    static String seconds(double seconds) {
        return Numbers.fixed(seconds, seconds < 10 ? 2 : 1) + " s";
    }
}
