package org.refluo.dsl.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.scoping.Comparisons;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;
import org.refluo.tables.NameMatching;

/** Reads a number, a percentage, an interval, a fuzzy number, a term or a reciprocal from a text such as a cell. */
public final class CellReader {
    private final @Nullable Scale scale;
    private final Function<String, Optional<Scale>> scales;
    private final Map<String, Optional<Rating>> terms = new HashMap<>();

    /**
     * @param scale the one that all terms must be of, or null
     * @param scales finds the scale that stands before a dot, where there is no such one
     */
    public CellReader(@Nullable Scale scale, Function<String, Optional<Scale>> scales) {
        this.scale = scale;
        this.scales = scales;
    }

    /** @throws ModelException if the text is no value */
    public Rating read(String cell, Origin origin) {
        try {
            Uncertain figure = figure(cell);
            if (figure != null) {
                return Rating.of(figure, origin);
            }
            Optional<Rating> term = term(cell);
            if (term.isPresent()) {
                return new Rating(
                        term.get().value(), term.get().scale(), term.get().term(), origin);
            }
            int slash = cell.indexOf('/');
            if (slash < 0) {
                Optional<Uncertain> truth = Comparisons.truthOf(cell);
                if (truth.isPresent()) {
                    return Rating.of(truth.get(), origin);
                }
                throw unreadable(cell, "", cell, origin);
            }
            Uncertain dividend = operand(cell, 0, slash, origin);
            return Rating.of(dividend.dividedBy(operand(cell, slash + 1, cell.length(), origin)), origin);
        } catch (ArithmeticException | IllegalArgumentException fault) {
            throw ValueLiterals.fault(fault, cell, "", origin);
        }
    }

    public boolean isTerm(String cell) {
        return scale != null
                && !cell.isEmpty()
                && scale.terms().stream().anyMatch(term -> term.name().equals(cell));
    }

    /** False only for a text that {@link #read} does not take for a term. It is much quicker than that. */
    public boolean mayBeTerm(String cell) {
        if (scale != null) {
            return true;
        }
        // Without a scale of its own, a term has the name of one before a dot.
        for (int at = cell.indexOf('.') - 1; at >= 0; at--) {
            if ("0123456789([,; ".indexOf(cell.charAt(at)) < 0) {
                return true;
            }
        }
        return false;
    }

    public boolean isValue(String cell) {
        DiagnosticCollector faults = new DiagnosticCollector();
        faults.attempt(() -> read(cell, Origin.NONE));
        return !faults.hasErrors();
    }

    private Uncertain operand(String cell, int start, int end, Origin origin) {
        String text = cell.substring(start, end).strip();
        Uncertain figure = figure(text);
        return figure != null
                ? figure
                : term(text)
                        .orElseThrow(() -> unreadable(cell, cell.substring(0, start), text, origin))
                        .value();
    }

    /** Null for a text that is not made of numbers. */
    private static @Nullable Uncertain figure(String text) {
        boolean interval = text.startsWith("[") && text.endsWith("]");
        if (!interval && !(text.startsWith("(") && text.endsWith(")"))) {
            return number(text);
        }
        List<Uncertain> parts = new ArrayList<>(4);
        int start = 1;
        for (int end = start; end < text.length(); end++) {
            if (end == text.length() - 1 || text.charAt(end) == ',' || text.charAt(end) == ';') {
                Uncertain value = fraction(text.substring(start, end).strip());
                if (value == null) {
                    return null;
                }
                parts.add(value);
                start = end + 1;
            }
        }
        Uncertain[] values = parts.toArray(new Uncertain[0]);
        return interval ? ValueLiterals.interval(values) : ValueLiterals.fuzzy(values);
    }

    private static @Nullable Uncertain fraction(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return number(text);
        }
        Uncertain above = number(text.substring(0, slash).strip());
        Uncertain below = number(text.substring(slash + 1).strip());
        return above == null || below == null ? null : above.dividedBy(below);
    }

    private static @Nullable Uncertain number(String text) {
        boolean percent = text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
        for (int index = 0; index < digits.length(); index++) {
            char character = digits.charAt(index);
            if ((character < '0' || character > '9') && ".eE+-".indexOf(character) < 0) {
                return null;
            }
        }
        try {
            return ValueLiterals.number(digits, percent);
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private Optional<Rating> term(String text) {
        return terms.computeIfAbsent(text, unseen -> {
            Optional<Rating> own = scale == null ? Optional.empty() : termOf(scale, text);
            int dot = text.indexOf('.');
            if (own.isPresent() || dot < 0) {
                return own;
            }
            return scales.apply(text.substring(0, dot))
                    .filter(named -> scale == null || named.name().equals(scale.name()))
                    .flatMap(named -> termOf(named, text.substring(dot + 1)));
        });
    }

    private static Optional<Rating> termOf(Scale scale, String text) {
        return new LooseNames<>(scale.terms(), Scale.Term::name)
                .find(text)
                .map(term -> Rating.of(scale, term, Origin.NONE));
    }

    /** @param before what stands in the cell before the part that cannot be read */
    private ModelException unreadable(String cell, String before, String part, Origin origin) {
        if (scale != null && part.codePoints().anyMatch(Character::isLetter)) {
            return new ModelException(Suggestions.notAmong(
                    DiagnosticCodes.UNKNOWN_TERM,
                    Suggestions.quoted(part) + " is no term of the scale " + scale.name() + ".",
                    part,
                    scale.terms().stream().map(Scale.Term::name).toList(),
                    term -> before + term,
                    origin));
        }
        if (List.of("nan", "inf", "infinity", "∞").contains(NameMatching.key(part))) {
            return new ModelException(
                    DiagnosticCodes.NOT_FINITE,
                    Suggestions.quoted(cell) + " is not a finite number. Write one.",
                    origin);
        }
        boolean word = !part.isEmpty() && Character.isLetter(part.codePointAt(0));
        return new ModelException(
                DiagnosticCodes.MALFORMED_VALUE,
                Suggestions.quoted(cell) + " is no value. Write a number without a unit, such as 12.5, 81% or 1/3, an"
                        + " interval such as [2, 5], or a fuzzy number such as (1, 2, 3)."
                        + (word ? " A word needs a scale: name one with 'on' in its criterion or weights." : ""),
                origin);
    }
}
