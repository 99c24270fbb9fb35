package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;

/**
 * What a column of a survey asks: about one criterion, as in {@code price}, or about a pair, as in {@code price vs
 * homes}. Online forms put that in square brackets after the question.
 *
 * @param second null for a question about one
 */
record SurveyHeading(Part first, @Nullable Part second) {
    private static final int LONGEST = 400;
    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]+)]$");
    private static final Pattern BETWEEN =
            Pattern.compile("(?i)[ _](?:vs\\.?|versus|over|to|on)[ _]| ?(?:->|[/:>|_–-]) ?");

    /** @param name null for the words {@code best} and {@code worst} */
    record Part(Cell cell, @Nullable String name, int start, int end) {
        boolean is(String word) {
            return cell.text().substring(start, end).equalsIgnoreCase(word);
        }
    }

    static Optional<SurveyHeading> of(Cell cell, JudgedNames names) {
        String text = cell.text();
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher bracketed = BRACKETED.matcher(text);
        return within(cell, 0, text.length(), names)
                .or(() -> within(cell, 0, NameMatching.withoutUnit(text).length(), names))
                .or(() -> bracketed.find()
                        ? within(cell, bracketed.start(1), bracketed.end(1), names)
                        : Optional.empty());
    }

    private static Optional<SurveyHeading> within(Cell cell, int start, int end, JudgedNames names) {
        Optional<Part> whole = part(cell, start, end, names).filter(part -> part.name != null);
        if (whole.isPresent() || !Double.isNaN(cell.number())) {
            return whole.map(part -> new SurveyHeading(part, null));
        }
        Matcher between = BETWEEN.matcher(cell.text()).region(start, end);
        while (between.find()) {
            Optional<Part> first = part(cell, start, between.start(), names);
            Optional<Part> second = part(cell, between.end(), end, names);
            if (first.isPresent() && second.isPresent()) {
                return Optional.of(new SurveyHeading(first.get(), second.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Part> part(Cell cell, int start, int end, JudgedNames names) {
        Part part = new Part(cell, names.find(cell.text().substring(start, end)).orElse(null), start, end);
        return part.name != null || part.is("best") || part.is("worst") ? Optional.of(part) : Optional.empty();
    }

    /** Whether it has the form that a method's questions have. */
    boolean fits(WeightingMethod.Input input) {
        if (second == null) {
            return input == WeightingMethod.Input.VALUES;
        }
        return input == WeightingMethod.Input.BEST_AND_WORST
                ? (first.is("best") && second.name != null) || (first.name != null && second.is("worst"))
                : input.isMatrix() && names().size() == 2;
    }

    List<JudgmentSheet.NameInCell> names() {
        List<JudgmentSheet.NameInCell> names = new ArrayList<>();
        for (Part part : second == null ? List.of(first) : List.of(first, second)) {
            if (part.name != null) {
                names.add(new JudgmentSheet.NameInCell(part.cell, part.name, part.start, part.end));
            }
        }
        return names;
    }
}
