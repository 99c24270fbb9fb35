package org.refluo.report.html;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.refluo.optimization.decision.Phrases;

/** Lays out the runs of a ranking or plan: the first is open, the others folded, and very many are left to the workbook. */
final class RunSections {
    private static final int MOST = 24;

    private RunSections() {}

    static <T> void write(
            HtmlWriter page,
            String noun,
            List<T> runs,
            Function<T, String> label,
            Predicate<T> open,
            Consumer<T> content) {
        if (runs.size() == 1) {
            content.accept(runs.get(0));
            return;
        }
        for (T run : runs.subList(0, Math.min(MOST, runs.size()))) {
            page.fold(label.apply(run), run == runs.get(0) || open.test(run), () -> content.accept(run));
        }
        if (runs.size() > MOST) {
            page.note("These are the first " + MOST + " of " + Phrases.count(runs.size(), noun)
                    + "; the workbook and the CSV tables have them all.");
        } else if (runs.stream().skip(1).anyMatch(open.negate())) {
            page.element(
                    "p class=\"note paper\"",
                    "The workbook and the report on screen have the details of all " + Phrases.count(runs.size(), noun)
                            + ".");
        }
    }
}
